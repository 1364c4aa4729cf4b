/** What a section of an issue is for. */
export type Role =
  /** What must hold. Where there are criteria, the less explicit sections are not read. */
  | 'criteria'
  /** As criteria, but often the parent of stories and explanations. */
  | 'requirements'
  /** Edge cases and constraints: they add to whatever else is asked. */
  | 'extra'
  | 'done'
  | 'expected'
  | 'proposal'
  | 'tasks'
  /** Close to a proposal, as "Test requirements" is. It adds to what else is asked, short of criteria and an expected result. */
  | 'part'
  /** Story, description and notes, which may hold a wish. */
  | 'context'
  /** As context, but read as a whole when nothing in the issue is worded as a wish. */
  | 'goal'
  /** A way to do it, read only when nothing says what to do. */
  | 'plan'
  /** A suggested fix. As a plan, but its prose counts too. */
  | 'fix'
  /** What happens now. It may still say what should. */
  | 'actual'
  /** Not read, unless it names a group inside the criteria. */
  | 'aside'
  /** Steps to reproduce. */
  | 'steps'
  | 'never'
  /** A form's boxes, which are there whether or not the form was filled in. */
  | 'consent'
  /** Not read, and nor is anything under it. */
  | 'rejected';

/** A heading that merely holds one of these names criteria too. */
export const CRITERIA_PHRASES =
  'acceptance criteria|acceptance criterion|acceptance criterias|acceptance scenarios|acceptance conditions|' +
  'success criteria|completion criteria|conditions of satisfaction|' +
  "criterios de aceptación|critérios de aceitação|critérios de aceite|critères d'acceptation|critères d'acceptance|" +
  'akzeptanzkriterien|abnahmekriterien|критерии приёмки|критерии приемки|критерии готовности|' +
  '验收标准|验收条件|驗收標準|驗收條件|受け入れ条件|受け入れ基準|受入条件|受入基準|完了条件|' +
  '인수 조건|인수 기준|수용 기준|수락 기준|완료 조건|완료 기준';

/** Names by role, split at `|`. Case, accents, spaces, punctuation and a plural's s do not matter. */
export const HEADINGS: Readonly<Record<Exclude<Role, 'part'>, readonly string[]>> = {
  criteria: [
    CRITERIA_PHRASES,
    'ac|acs|a/c|acceptance|acceptance tests|acceptance checklist|acceptance checks|criteria|exit criteria|done criteria',
    'done when|done means|complete when|this is done when|what done looks like|definition of success|must have',
    'criterio de aceptación|critério de aceitação|critério de aceite|critère d’acceptation',
    'criterios|criterios de éxito|condiciones de aceptación|critérios de sucesso|condições de aceitação',
    "critères|critères de validation|critères de réussite|critères de succès|conditions d'acceptation",
    'kriterien|akzeptanzkriterium|erfolgskriterien|annahmekriterien|fertig wenn',
    'критерии|критерии принятия|критерии успеха|критерии выполнения|условия приёмки|приёмочные критерии',
    '验收|验收准则|验收要求|接受标准|完成标准|完成条件|成功标准|受け入れ要件|達成条件|完了基準|終了条件|成功基準',
    '수용 조건|수락 조건|승인 기준|승인 조건|검수 기준|성공 기준',
  ],
  requirements: [
    'requirements|functional requirements|business requirements|product requirements|user requirements|feature requirements',
    'requisitos|requisitos funcionales|requerimientos|requisitos funcionais|exigences|exigences fonctionnelles',
    'anforderungen|funktionale anforderungen|требования|функциональные требования',
    '需求|要求|功能需求|功能要求|要件|機能要件|요구사항|기능 요구사항',
  ],
  extra: [
    'edge cases|corner cases|error cases|error handling|constraints|business rules',
    'non-functional requirements|technical requirements|security requirements|performance requirements|additional requirements',
    'casos límite|casos borde|casos extremos|restricciones|reglas de negocio|requisitos no funcionales',
    'casos de borda|restrições|regras de negócio|requisitos não funcionais',
    'cas limites|contraintes|règles métier|règles de gestion|exigences non fonctionnelles',
    'randfälle|sonderfälle|grenzfälle|nichtfunktionale anforderungen|граничные случаи|крайние случаи|нефункциональные требования',
    '边界情况|边界条件|非功能需求|エッジケース|非機能要件|制約|엣지 케이스|예외 상황|비기능 요구사항|제약 사항',
  ],
  done: [
    'definition of done|dod|done|definición de hecho|definición de terminado|definição de pronto|definição de feito',
    'définition de terminé|définition de fini|définition du fini|definition von fertig|определение готовности',
    '完成定义|完成的定义|完了の定義|doneの定義|완료 정의|완료의 정의',
  ],
  expected: [
    'expected|expectation|expected behavior|expected behaviour|expected result|expected outcome|expected output',
    'desired behavior|desired behaviour|desired outcome|desired result|desired state|desired solution|intended behavior',
    'intended behaviour|proposed behavior|proposed behaviour|new behavior|new behaviour|what should happen|to be',
    'what did you expect|what did you expect to happen|what did you expect to see|what you expected to happen|what i expected',
    'what is the expected behavior|what is expected|what do you expect to happen|what would you like to be added',
    "describe the solution you'd like|describe the solution you would like|describe the expected behavior|what would you like",
    "describe the feature you'd like|describe the solution|what do you want to happen|what should have happened",
    'esperado|comportamiento esperado|resultado esperado|comportamiento deseado|describe la solución que te gustaría',
    'comportamento esperado|comportamento desejado|descreva a solução que você gostaria|solución deseada|solução desejada',
    'attendu|comportement attendu|résultat attendu|comportement souhaité|solution souhaitée|décrivez la solution souhaitée',
    'décrivez la solution que vous souhaitez|erwartet|erwartetes verhalten|erwartetes ergebnis|gewünschtes verhalten',
    'gewünschte lösung|soll|soll-zustand|ожидаемое поведение|ожидаемый результат|ожидание|ожидается|желаемое поведение',
    '期望|预期|期望行为|预期行为|期望结果|预期结果|期望的行为|预期的行为|期望效果|预期效果|預期行為|預期結果|描述你想要的解决方案',
    '期待する動作|期待される動作|期待する挙動|期待される挙動|期待する結果|期待される結果|期待結果|期待動作|期待値|あるべき姿',
    '기대 동작|기대 결과|예상 동작|예상 결과|기대하는 동작|예상되는 동작|기대한 동작|원하는 동작|원하는 해결책',
  ],
  proposal: [
    'proposal|proposed solution|proposed changes|proposed feature|solution|changes|required changes|changes needed|scope',
    'in scope|scope of work|deliverables|what to build|what to do|what needs to be done|specification|spec|features',
    'propuesta|solución propuesta|solución|alcance|qué construir|proposta|solução proposta|solução|escopo',
    'proposition|solution proposée|périmètre|vorschlag|lösungsvorschlag|lösung|umfang',
    'предложение|предлагаемое решение|решение|что нужно сделать|что сделать',
    '提案|建议|方案|解决方案|建议方案|提案内容|解決策|対応内容|対応案|変更内容|実装内容|仕様|제안|제안 사항|해결 방안|구현 내용',
  ],
  tasks: [
    'tasks|task list|subtasks|to do|todo list|checklist|action items|work items|implementation tasks|technical tasks|next steps',
    'tareas|subtareas|tarefas|subtarefas|tâches|à faire|aufgaben|задачи|подзадачи',
    '任务|任务列表|任务清单|待办|待办事项|タスク|やること|作業内容|할 일|작업|작업 내용|작업 목록|작업 상세 내용|작업 세부사항',
  ],
  context: [
    'description|summary|overview|background|context|motivation|problem|problem statement|story|user story|user stories',
    'purpose|why|use case|introduction|rationale|details|feature|feature request|feature description',
    'describe the feature|is your feature request related to a problem|request|idea|suggestion|notes|additional context',
    'additional information|additional notes|anything else|comments|remarks',
    'descripción|resumen|contexto|problema|historia de usuario|notas|observaciones|contexto adicional',
    'descrição|resumo|história de usuário|observações|résumé|contexte|problème|récit utilisateur|remarques',
    'beschreibung|zusammenfassung|hintergrund|kontext|hinweise|anmerkungen|notizen',
    'описание|контекст|проблема|предыстория|примечания|примечание|заметки',
    '描述|背景|概述|用户故事|功能描述|需求描述|备注|补充说明|概要|目的|説明|課題|ユーザーストーリー|備考|補足|メモ',
    '설명|개요|배경|목적|사용자 스토리|비고|참고 사항',
  ],
  goal: ['goal|objective|what|outcome|objetivo|objectif|ziel|ziele|цель|цели|目标|ゴール|목표'],
  plan: [
    'plan|implementation|implementation plan|implementation notes|implementation details|technical notes|technical details',
    'dev notes|approach|technical approach',
    'notas técnicas|implementación|implementação|notes techniques|implémentation|umsetzung|technische hinweise',
    'реализация|технические детали|实现方案|技术说明|実装方針|実装メモ|구현 계획',
  ],
  fix: ['possible solution|possible fix|suggested fix|suggested solution|proposed fix'],
  actual: [
    'actual|actual behavior|actual behaviour|actual result|actual output|current behavior|current behaviour|current state',
    'observed|observed behavior|observed behaviour|what happened|what happens|what actually happened|describe the bug|bug',
    'bug description|as is|comportamiento actual|resultado actual|comportamento atual|resultado atual|comportement actuel',
    'comportement observé|résultat obtenu|tatsächliches verhalten|aktuelles verhalten|ist-zustand|fehlerbeschreibung',
    'фактическое поведение|фактический результат|текущее поведение|实际行为|实际结果|当前行为|问题描述|现状',
    '実際の動作|実際の挙動|実際の結果|現状|실제 동작|실제 결과|현재 동작|버그 설명',
  ],
  aside: [
    'logs|log output|relevant log output|error logs|stack trace|traceback|output|environment|version|system|system info',
    'system information|platform|os|operating system|browser|desktop|smartphone|hosting|configuration|screenshots|mockups',
    'design|links|resources|examples|testing|tests|test plan|verification|files|priority|status|type|area|component|labels|impact|severity',
    'entorno|registros|capturas de pantalla|ambiente|capturas de tela|environnement|journaux|captures d’écran|umgebung',
    'окружение|логи|скриншоты|环境|日志|截图|版本|環境|ログ|スクリーンショット|환경|로그|스크린샷',
  ],
  steps: [
    'steps to reproduce|to reproduce|how to reproduce|reproduction|reproduction steps|repro|repro steps|reproduce',
    'steps to reproduce the behavior|steps to reproduce the problem|steps to reproduce the issue|minimal reproduction',
    'pasos para reproducir|passos para reproduzir|como reproduzir|étapes pour reproduire|étapes de reproduction|pour reproduire',
    'schritte zum reproduzieren|schritte zur reproduktion|reproduktion',
    'шаги воспроизведения|шаги для воспроизведения|как воспроизвести',
    '复现步骤|重现步骤|如何复现|再現手順|再現方法|재현 방법|재현 단계|재현 절차',
  ],
  never: [
    'dependencies|dependency|depends on|blocked by|blocks|blockers|related|related issues|references|see also|parent|epic',
    'open questions|questions|clarifications|assumptions|risks|workaround|root cause|estimate|estimation|story points|effort',
    'sprint|milestone|assignee|owner|reporter|due date|deadline',
    'key entities|glossary|why this priority|independent test|definition of ready|final summary|how to test|attachments',
    'review & acceptance checklist|execution flow|execution status|quick guidelines',
    'dependencias|bloqueado por|depende de|preguntas abiertas|preguntas|referencias|estimación',
    'perguntas em aberto|questões em aberto|dúvidas',
    'dépendances|bloqué par|questions ouvertes',
    'abhängigkeiten|offene fragen|referenzen',
    'зависимости|открытые вопросы|вопросы|ссылки',
    '依赖|依赖项|待确认问题|待定问题|参考|参考资料|相关链接',
    '依存関係|未決事項|質問|関連|関連issue|参考資料|의존성|질문|참고|참고 자료|관련 이슈',
  ],
  consent: [
    'code of conduct|terms|prerequisites|preflight checklist|pre-submission checklist|before submitting|confirmation|checks',
    'validations|self checks|is there an existing issue for this|search before asking|contribution|contact details',
    'are you willing to submit a pr|would you like to work on this|código de conducta|código de conduta|code de conduite',
    'verhaltenskodex|кодекс поведения|行为准则|提交前检查|行動規範|행동 강령',
  ],
  rejected: [
    'out of scope|not in scope|non-goals|not included|excluded|exclusions|not doing|won’t do|won’t have|future work|future',
    "future enhancements|follow-ups|later|alternatives|alternatives considered|describe alternatives you've considered",
    'alternative solutions|non-requirements|fuera de alcance|fuera del alcance|alternativas|alternativas consideradas',
    'fora de escopo|fora do escopo|descreva alternativas que você considerou|hors périmètre|hors scope|hors champ',
    'alternatives envisagées|nicht im umfang|nicht im scope|nicht-ziele|außerhalb des umfangs|abgrenzung|alternativen',
    'вне рамок|вне области|вне скоупа|не входит|не входит в задачу|альтернативы|范围外|不在范围内|非目标|不包含|替代方案',
    'スコープ外|対象外|やらないこと|代替案|범위 외|범위 밖|제외 범위|미포함 범위|제외 사항|대안',
  ],
};
