export const id = 481;
export const ids = [481];
export const modules = {

/***/ 20481:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ extractRequirements)
});

// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: ./build/coverage/requirements/front-matter.js
var front_matter = __webpack_require__(61181);
// EXTERNAL MODULE: ./build/system/hash.js
var hash = __webpack_require__(94158);
;// CONCATENATED MODULE: ./build/coverage/requirements/ids.js


const SHORTEST = 4;
/** A short hash for each distinct key. All that collide grow, so that their order does not matter. */
function shortHashes(keys) {
    const sorted = Array.from(keys, (key) => ({ key, hash: (0,hash/* digest */.b)(key) })).sort((a, b) => (0,domain_text/* byText */.z4)(a.hash, b.hash));
    return new Map(sorted.map(({ key, hash }, index) => {
        const shared = Math.max(sharedLength(hash, sorted[index - 1]?.hash), sharedLength(hash, sorted[index + 1]?.hash));
        return [key, hash.slice(0, Math.max(SHORTEST, shared + 1))];
    }));
}
function sharedLength(hash, other = '') {
    let length = 0;
    while (length < hash.length && hash[length] === other[length])
        length += 1;
    return length;
}

// EXTERNAL MODULE: ./build/coverage/requirements/markdown/line.js
var markdown_line = __webpack_require__(38532);
;// CONCATENATED MODULE: ./build/coverage/requirements/marks.js
const CRITERION_NAMES = 'AC|CA|AK|FR|NFR|RF|RNF|SC|REQ|КП';
const OTHER_NAMES = 'R|C|T|TC|EC|US|BR|RN|(?:acceptance )?criteri(?:on|a)|requirement|crit[eé]rio|critère|requisito|kriterium|критерий';
const NUMBER = '[ _#-]{0,2}\\d{1,4}(?:[.-]\\d{1,3}){0,3}[a-z]?';
const AFTER = '(?: ?[:：)\\]】]{1,2} ?|[.．](?: |$)| [-–—] |$)';
const CRITERION_LABEL = new RegExp(`^[[(【]?(?:${CRITERION_NAMES})${NUMBER}(?:${AFTER}| )`, 'iu');
const OTHER_LABEL = new RegExp(`^[[(【]?(?:${OTHER_NAMES})${NUMBER}${AFTER}`, 'iu');
/** A bare `1.5` may be a quantity, so it goes only before a capitalised word. */
const NUMBER_LABEL = /^(?:#\d{1,3}[:.]? (?!(?:is|are|has|and|no longer) )|T\d{3} |\d{1,3}(?:\.\d{1,3}){0,3}[.)] |\d{1,2}(?:\.\d{1,2}){1,3}:? (?=\p{Lu}\p{Ll}))/u;
/** Code spans are matched too, so that a mark inside one is passed over. */
const MANUAL = /`[^`]*`| ?[([（【] ?manual ?[)\]）】]/gi;
/** The text starts with a label that only a criterion has, such as `AC1:` or `FR-001`. */
function hasCriterionLabel(text) {
    return CRITERION_LABEL.test(text);
}
/** Labels change when a list is renumbered, so they are no part of a requirement. */
function withoutLabel(text) {
    return text.replace(NUMBER_LABEL, '').replace(CRITERION_LABEL, '').replace(OTHER_LABEL, '');
}
function withoutManualMark(text) {
    const rest = text.replace(MANUAL, (match) => (match.startsWith('`') ? match : ''));
    return rest === text ? text : rest.replace(/^ ?[:：–—-]? | [–—-]$/g, '').trim();
}
function hasManualMark(text) {
    return withoutManualMark(text) !== text;
}

// EXTERNAL MODULE: ./build/coverage/requirements/markdown/lines.js + 2 modules
var lines = __webpack_require__(8224);
;// CONCATENATED MODULE: ./build/coverage/requirements/words/headings.js
/** A heading that merely holds one of these names criteria too. */
const CRITERIA_PHRASES = 'acceptance criteria|acceptance criterion|acceptance criterias|acceptance scenarios|acceptance conditions|' +
    'success criteria|completion criteria|conditions of satisfaction|' +
    "criterios de aceptación|critérios de aceitação|critérios de aceite|critères d'acceptation|critères d'acceptance|" +
    'akzeptanzkriterien|abnahmekriterien|критерии приёмки|критерии приемки|критерии готовности|' +
    '验收标准|验收条件|驗收標準|驗收條件|受け入れ条件|受け入れ基準|受入条件|受入基準|完了条件|' +
    '인수 조건|인수 기준|수용 기준|수락 기준|완료 조건|완료 기준';
/** Names by role, split at `|`. Case, accents, spaces, punctuation and a plural's s do not matter. */
const HEADINGS = {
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
        'dev notes|approach|technical approach|possible solution|possible fix|suggested fix|suggested solution|proposed fix',
        'notas técnicas|implementación|implementação|notes techniques|implémentation|umsetzung|technische hinweise',
        'реализация|технические детали|实现方案|技术说明|実装方針|実装メモ|구현 계획',
    ],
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
    never: [
        'steps to reproduce|to reproduce|how to reproduce|reproduction|reproduction steps|repro|repro steps|reproduce',
        'steps to reproduce the behavior|steps to reproduce the problem|steps to reproduce the issue|minimal reproduction',
        'dependencies|dependency|depends on|blocked by|blocks|blockers|related|related issues|references|see also|parent|epic',
        'open questions|questions|clarifications|assumptions|risks|workaround|root cause|estimate|estimation|story points|effort',
        'sprint|milestone|assignee|owner|reporter|due date|deadline',
        'key entities|glossary|why this priority|independent test|definition of ready|final summary|how to test|attachments',
        'review & acceptance checklist|execution flow|execution status|quick guidelines',
        'pasos para reproducir|dependencias|bloqueado por|depende de|preguntas abiertas|preguntas|referencias|estimación',
        'passos para reproduzir|como reproduzir|perguntas em aberto|questões em aberto|dúvidas',
        'étapes pour reproduire|étapes de reproduction|pour reproduire|dépendances|bloqué par|questions ouvertes',
        'schritte zum reproduzieren|schritte zur reproduktion|reproduktion|abhängigkeiten|offene fragen|referenzen',
        'шаги воспроизведения|шаги для воспроизведения|как воспроизвести|зависимости|открытые вопросы|вопросы|ссылки',
        '复现步骤|重现步骤|如何复现|依赖|依赖项|待确认问题|待定问题|参考|参考资料|相关链接',
        '再現手順|再現方法|依存関係|未決事項|質問|関連|関連issue|参考資料|재현 방법|재현 단계|재현 절차|의존성|질문|참고|참고 자료|관련 이슈',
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

;// CONCATENATED MODULE: ./build/coverage/requirements/roles.js

const LONGEST_HEADING = 120;
const NUMBERING = /^[^\p{L}\d]{0,8}(?:\d{1,2}(?:\.\d{1,2}){0,3}|(?:[ivx]{1,4}|[a-z]|[一二三四五六七八九十]{1,2})[.、)])/u;
const SEPARATOR = /[/|:,&?]| [-–—] | and /;
const KNOWN = new Map(Object.entries(HEADINGS).flatMap(([role, lists]) => lists.flatMap((list) => list.split('|').map((name) => [keyOf(name), role]))));
const CRITERIA_KEYS = CRITERIA_PHRASES.split('|').map(keyOf);
const OPENINGS = [
    ...['out of scope', 'not in scope', 'non-goal', 'alternative solution'].map((name) => opening(name, 'rejected')),
    ...['steps to repro', 'how to repro', 'open question'].map((name) => opening(name, 'never')),
    ...['expected behavio', 'expected result', 'what did you expect'].map((name) => opening(name, 'expected')),
    opening('definition of done', 'done'),
];
/** `moreCriteria` are further names for criteria, and outrank the built-in names. */
function rolesWith(moreCriteria) {
    const own = new Set(moreCriteria.map(nameOf).filter((name) => name !== ''));
    const exact = (text) => {
        if (text.length > LONGEST_HEADING)
            return undefined;
        const name = nameOf(text);
        return own.has(name) ? 'criteria' : KNOWN.get(name);
    };
    const loose = (text) => {
        if (text.length > LONGEST_HEADING)
            return undefined;
        const key = keyOf(text);
        const [first, ...others] = text.normalize('NFKC').split(SEPARATOR).map(exact);
        return (exact(text) ??
            OPENINGS.find(([start]) => key.startsWith(start))?.[1] ??
            (CRITERIA_KEYS.some((phrase) => key.includes(phrase)) ? 'criteria' : undefined) ??
            first ??
            others.find((role) => hasRole(role, 'criteria', 'requirements', 'extra', 'expected')));
    };
    return { exact, loose };
}
function hasRole(role, ...among) {
    return role !== undefined && among.includes(role);
}
function isCriteria(role) {
    return hasRole(role, 'criteria', 'requirements');
}
/** The section lists things that the issue asks for. */
function isAsked(role) {
    return isCriteria(role) || hasRole(role, 'extra', 'done', 'expected', 'proposal', 'tasks');
}
function opening(name, role) {
    return [keyOf(name), role];
}
/** A heading without its numbering, emoji and remarks in brackets. */
function nameOf(text) {
    const bare = text
        .normalize('NFKC')
        .toLowerCase()
        .replace(/:[a-z_]{2,30}:/g, '')
        .replace(NUMBERING, '');
    return keyOf(bare.replace(/\([^()]*\)|\[[^[\]]*\]/g, '')) || keyOf(bare);
}
function keyOf(text) {
    return text
        .normalize('NFKD')
        .toLowerCase()
        .replace(/\p{M}|ℹ/gu, '')
        .replace(/(?<=[a-z]{3})s\b/g, '')
        .replace(/[^\p{L}\d]+/gu, '');
}

// EXTERNAL MODULE: ./build/coverage/requirements/words/gherkin.js
var gherkin = __webpack_require__(4780);
;// CONCATENATED MODULE: ./build/coverage/requirements/scenarios.js

/** Joins each Given, When and Then into one statement. Steps that never reach a Then stay as they are. */
function joinScenarios(statements) {
    const runs = [];
    for (const statement of statements) {
        const { text } = statement;
        const step = (0,gherkin/* stepOf */.cg)(text);
        let run = runs.at(-1);
        if (!run || !step || statement.labelled || !continues(run, step)) {
            run = { statements: [], name: (0,gherkin/* scenarioName */.ic)(text), steps: new Set() };
            runs.push(run);
        }
        run.statements.push(statement);
        if (step)
            run.steps.add(step);
        if (step === 'given' || run.name !== undefined) {
            if ((0,gherkin/* holdsWhen */.pe)(text) && (0,gherkin/* holdsThen */.Ag)(text))
                run.steps.add('when').add('then');
        }
        else if (step === 'when' && (0,gherkin/* holdsThen */.Ag)(text))
            run.steps.add('then');
    }
    const hasScenario = runs.some(isScenario);
    return runs
        .flatMap(statementsOf)
        .filter(({ kind, text }) => !(hasScenario && kind === 'prose' && (0,gherkin/* isGherkinFrame */.Kz)(text)));
}
function continues({ name, steps }, step) {
    const isNamed = name !== undefined;
    if (!isNamed && !steps.has('given') && !steps.has('when'))
        return false;
    if (step === 'given')
        return !steps.has('when') && !steps.has('then');
    if (step === 'when')
        return isNamed || (!steps.has('when') && !steps.has('then'));
    return true;
}
function isScenario({ name, steps }) {
    return steps.has('then') && (name !== undefined || steps.has('given') || steps.has('when'));
}
function statementsOf(run) {
    const [first, ...others] = run.statements;
    if (!first)
        return [];
    const { name, steps } = run;
    const opening = name ?? first.text;
    if (!isScenario(run))
        return opening === '' ? others : [{ ...first, text: opening }, ...others];
    const joint = name && others.length > 0 && !/[.:。：]$/.test(name) ? ': ' : ' ';
    const text = `${opening}${joint}${others.map((step) => step.text).join(' ')}`.trim();
    // "When I save, then it crashes" is how bugs are told, so a bare When and Then must be shouted to be a scenario.
    const isCertain = name !== undefined || steps.has('given') || first.text.startsWith('WHEN');
    return [{ ...first, text, kind: isCertain ? 'scenario' : first.kind }];
}

;// CONCATENATED MODULE: ./build/coverage/requirements/labels.js




const LONGEST_UNKNOWN_LABEL = 60;
function labelOf(line, roles) {
    const { kind, text, level = markdown_line/* PLAIN_LEVEL */.UA } = line;
    if (kind === 'heading') {
        // A first-level heading is mostly the title, and "Add acceptance criteria to cards" starts no criteria.
        const role = roles.loose(text);
        const isTitle = level === 1 && !(role === 'criteria' && /[/:]/.test(text));
        return { text, level, role: isTitle ? roles.exact(text) : role };
    }
    const isNested = !line.outdented && line.depth > (kind === 'item' ? 1 : 0);
    if (line.row || line.fenced || line.checkbox || isNested)
        return undefined;
    if (text === '' || (0,gherkin/* stepOf */.cg)(text) === 'given' || (0,gherkin/* scenarioName */.ic)(text) !== undefined)
        return undefined;
    return inlineLabel(line, roles) ?? wholeLabel(line, roles);
}
function wholeLabel({ kind, text, bold = '' }, roles) {
    const isBold = bold !== '' && text.startsWith(bold) && /^ ?(?:\([^()]*\))?[:：]?$/.test(text.slice(bold.length));
    const name = text.replace(/ ?[:：]$/, '');
    const isSentence = /[.。!！]$/.test(text) && !text.includes('?');
    const mayBeLoose = kind === 'text' && !isSentence && (isBold || (name !== text && !/[,?]/.test(name)));
    const role = mayBeLoose ? roles.loose(name) : roles.exact(name);
    if (role)
        return { text: name, level: isBold ? markdown_line/* BOLD_LEVEL */.zS : markdown_line/* PLAIN_LEVEL */.UA, role };
    const isName = isBold && kind === 'text' && !isSentence && text.length <= LONGEST_UNKNOWN_LABEL && !(0,gherkin/* stepOf */.cg)(text);
    return isName ? { text: name, level: markdown_line/* BOLD_LEVEL */.zS, role } : undefined;
}
function inlineLabel({ text, bold = '' }, roles) {
    if (hasCriterionLabel(text))
        return undefined;
    const parts = /^([^:：]{1,60})[:：](?!\/\/) ?(.+)/.exec(text) ?? /^【([^】]{1,30})】 ?(.+)/.exec(text);
    const [, name = '', rest = ''] = parts ?? [];
    const role = parts ? roles.exact(name) : undefined;
    if (!role || !/[\p{L}\d]/u.test(rest))
        return undefined;
    // "Scope: frontend" files the issue and asks for nothing.
    const isField = hasRole(role, 'proposal', 'tasks', 'done') && isFieldValue(rest);
    return { text: name.trim(), level: bold === '' ? markdown_line/* PLAIN_LEVEL */.UA : markdown_line/* BOLD_LEVEL */.zS, role: isField ? 'aside' : role, rest };
}
/** A word or two, as in `Priority: high`. Scripts without spaces fit a whole sentence in that, so only ASCII counts. */
function isFieldValue(text) {
    return /^[!-~]+(?: [!-~]+)?$/.test(text);
}

// EXTERNAL MODULE: ./build/coverage/requirements/words/pattern.js
var pattern = __webpack_require__(29672);
;// CONCATENATED MODULE: ./build/coverage/requirements/words/wishes.js

const WISH = (0,pattern/* anywhere */.Mp)("should(?:n['’]t)?|must(?:n['’]t)?|shall|ought to|needs? to|ha(?:s|ve) to be|(?:we|i|users) (?:also |really )?(?:need|want)", "(?:would|['’]d) (?:really |also )?(?:like|love|prefer|expect)|(?:would|['’]d) be (?:\\w{1,12} )?(?:nice|great|good|helpful|useful|better|handy|cool|awesome)", "would help|please|i (?:wish|expect(?:ed)?|propose|suggest)|(?:is|are) expected to|let['’]s|(?:can|could) (?:we|you)|nice to have", 'deber[ií]an?|deben?|tienen? que|hay que|quiero|queremos|necesit(?:o|amos|a)|gustaría|sería (?:bueno|útil|genial|ideal)|por favor', 'deveriam?|devem?|precis(?:o|amos|am?)|quero|gostaria|gostaríamos|seria (?:bom|útil|ótimo|legal|interessante)', 'devrai(?:t|ent)|doi(?:t|vent)|faudrait|il faut|veux|voudrais|aimerais|aimerions|souhaite(?:rais)?|serait (?:bien|utile|pratique)|merci de', 'soll(?:te|ten|en)?|muss|müssen|darf|dürfen|möchten?|wünsche|wäre (?:\\p{L}{1,8} ){0,2}(?:schön|gut|toll|hilfreich|praktisch)|bitte', 'долж(?:ен|на|но|ны)|нуж(?:но|ен|на|ны)|надо|необходимо|следует|хочу|хотим|хотелось бы|было бы|прошу|предлагаю|пожалуйста', '应该|应当|應該|(?<![响对相反适供效])应(?![用答])|必须|必須|需要|希望|建议|建議|想要|能否|请(?!求)|請(?!求)', 'べき|ほしい|欲しい|[しきみりえめせれい]たい|必要があ|が必要|なければな|ください|ようにする|[るいす]こと。?$|と嬉しい|と便利', '[가-힣]야 ?(?:한다|합니다|함|해요|된다|됩니다)|좋겠|싶[다습어]|주세요|필요(?:하다|합니다|해요|함)|바랍니다|원합니다');
const COMMAND = (0,pattern/* atStart */.M5)('(?:also |and |then |just )?(?:add|allow|make|let|show|display|hide|remove|delete|drop|rename|replace|move|implement|create|' +
    'provide|expose|enable|disable|ensure|prevent|fix|update|upgrade|change|convert|migrate|refactor|extend|introduce|' +
    'support|use|keep|return|reject|accept|validate|handle|include|skip|ignore|sort|store|save|send|write|document|warn|' +
    "give|stop|limit|do not|don['’]t|never)" +
    '(?! (?:is|was|are|has|does|did|fails?|failed|button|me|us|know|cases?|of|to|for some)\\b)(?= )', 'añadir|agregar|permitir|mostrar|crear|implementar|eliminar|adicionar|criar|remover|ajouter|permettre|afficher|créer|supprimer', 'добавить|сделать|реализовать|удалить|исправить|添加|新增|增加|实现|支持');
/** Courtesy, pointers and signatures, which are often worded as wishes. */
const CHATTER = (0,pattern/* atStart */.M5)('thanks?(?: you)?|thx|cheers|regards|hi|hello|hey|cc|/cc|fyi|let me know|any (?:help|ideas|thoughts)|what do you think', '(?:please|(?:can|could) you(?: please)?) (?:help|advise|see|find|note|let (?:me|us) know|take a look|have a look|look into)', "please fix(?: (?:this|it))?[.!]{0,3}$|i(?: am|['’]m|['’]d be| would be)? (?:happy|willing|glad) to|i can (?:open|send|submit)", "i(?:['’]d| would) (?:like|love) to (?:work on|contribute|help)|i (?:should|must) (?:mention|say|admit|note|add that)", 'see (?:also|above|below|attached|https?)|(?:see|refs?|closes|fixes|resolves|part of|related to|depends on|blocked by|waits on):? #\\d+', '(?:created|migrated|imported|reported|synced) (?:from|by|via) \\S{1,60}(?: \\S{1,30}){0,3}$', 'originally posted|generated (?:with|by) \\S{1,30}(?: \\S{1,30})?$|gracias|obrigad[oa]|merci(?! de)|danke|спасибо|谢谢|感谢|よろしく|ありがとう|감사합니다');
const PRESENT = (0,pattern/* atStart */.M5)('currently|at the moment|at present|right now|today|actualmente|atualmente|actuellement|aktuell|derzeit|momentan', 'сейчас|目前|当前|現在|現状|현재');
const STORY = (0,pattern/* atStart */.M5)("(?:as an?|as the|como|en tant qu[e’']|als|как) ?.{1,120}?(?:i (?:want|need|can|would)|i[’']d like|quiero|necesito|quero|gostaria|je (?:veux|souhaite)|möchte|will ich|хочу)");
const STORY_ROLE = (0,pattern/* atStart */.M5)("as an?|as the|como|en tant qu[e’']\\p{L}{0,20}|als|как");
const STORY_REST = (0,pattern/* atStart */.M5)('i (?:want|need|can|would)|so(?: that)?|in order to|quiero|necesito|(?:eu )?quero|para|je (?:veux|souhaite)|afin', 'möchte ich|will ich|damit|um|(?:я )?хочу|чтобы');
const UNDECIDED = (0,pattern/* atStart */.M5)('(?:should|shall|do|can|could) we|what (?:happens|about|if|should)|how (?:should|do we|does (?:the )?system)|maybe|tbd', '¿?(?:deberíamos|qué pasa)|devemos|o que acontece|faut-il|que se passe|soll(?:t?en) wir|was passiert|нужно ли|что если');
const QUESTION_LABEL = (0,pattern/* atStart */.M5)('(?:open question|question|q|tbd|to be decided) ?[:：]');
const POINTS_TO_LIST = (0,pattern/* anywhere */.Mp)('(?:following|these|below) (?:criteri\\w{1,2}|conditions|requirements|items|points|checks|scenarios)|as follows', 'the following(?= (?:must|should|are|is|holds?|needs?)|[.:]?$)|(?:criteria|conditions|items|list|everything) below', 'siguientes (?:criterios|condiciones)|seguintes (?:critérios|condições)|(?:critères|conditions) suivante?s', 'folgenden? (?:kriterien|bedingungen|punkte)|следующие (?:критерии|условия)|^(?:以下|下記|다음|아래)|如下');
/** The text asks for something, by a word such as "should" or as a command. */
function isWish(text) {
    return WISH.test(text) || COMMAND.test(text);
}
/** The text says what should be. In a report of what happens, a bare verb is a step and not a command. */
function hasWishWord(text) {
    return WISH.test(text);
}
function isChatter(text) {
    if (/^(?:https?:\/\/|@)\S+$/.test(text))
        return true;
    const opening = CHATTER.exec(text)?.[0];
    if (opening === undefined)
        return false;
    // "Hi, please add a dark theme" still asks, and so does "Thank you page shows the order".
    const isOneWord = /^(?:thank you|\S+)$/i.test(opening);
    return !isOneWord || !(WISH.test(text) || /^ \p{L}+ \p{L}+s /u.test(text.slice(opening.length)));
}
/** A pasted error, whose "must be" is the program's wish and not the author's. */
function isLogLine(text) {
    return /^[\w.]{0,60}(?:error|exception|warning|fatal|panic):/i.test(text);
}
/** "The export must be valid CSV:" asks for something even without its list, unlike "The export must have:". */
function isCompleteWish(text) {
    return (/\b(?:must|should|shall)(?: \S{1,40}){3}/i.test(text) &&
        !/\b(?:following|these|to|of|for|with|when|if|as)[ :]{0,2}$/i.test(text));
}
function tellsThePresent(text) {
    return PRESENT.test(text) && !WISH.test(text);
}
/** "As a reader, I want ...". */
function isStory(text) {
    return STORY.test(text);
}
/** A story is often set out on three lines. */
function continuesStory(first, text) {
    return STORY_ROLE.test(first) && STORY_REST.test(text);
}
function isQuestion(text) {
    return /[?？]$/.test(text) || QUESTION_LABEL.test(text);
}
/** A question about what to build, unlike the check "Does the page load?". */
function isOpenQuestion(text) {
    return QUESTION_LABEL.test(text) || (isQuestion(text) && UNDECIDED.test(text));
}
/** "Could you add a dark theme?" is a question in form only. */
function isPoliteRequest(text) {
    return /\b(?:(?:can|could|would) (?:we|you)|would it be possible|is it possible|any chance)\b|能否/i.test(text);
}
/** As in "All of the following must hold". */
function pointsToList(text) {
    return POINTS_TO_LIST.test(text);
}

;// CONCATENATED MODULE: ./build/coverage/requirements/sections.js





function readSections(lines, roles) {
    const outline = new Outline();
    for (const [index, line] of lines.entries()) {
        if (line.kind === 'enter')
            outline.enter();
        else if (line.kind === 'leave')
            outline.leave();
        else
            outline.add(line, labelOf(line, roles), lines[index + 1]);
    }
    return outline.sections;
}
class Outline {
    root = { role: undefined, manual: false, hasSubsections: false, lines: [] };
    sections = [this.root];
    path = [];
    /** The paths to go back to when the open `<details>` and table cells end. */
    outer = [];
    /** The open label stands in a paragraph or list item, and ends with it. */
    passing;
    get current() {
        return this.path.at(-1) ?? this.root;
    }
    enter() {
        this.outer.push(this.path);
    }
    leave() {
        this.passing = undefined;
        this.path = this.outer.pop() ?? this.path;
    }
    add(line, label, next) {
        if (this.passing && (label || this.endsPassing(line))) {
            this.path = this.passing.before;
            this.passing = undefined;
        }
        if (!label && this.endsLabelledList(line))
            this.path = this.path.slice(0, -1);
        if (label && this.starts(label, line, next))
            this.open(label, line, next);
        else
            this.current.lines.push(this.passing?.isItem ? { ...line, depth: Math.max(line.depth - 1, 0) } : line);
    }
    endsPassing(line) {
        if (this.passing?.isItem)
            return line.depth < (line.kind === 'item' ? 2 : 1);
        const { role } = this.current;
        if (line.depth > 0)
            return !isAsked(role) || isAsked(this.passing?.before.at(-1)?.role);
        return !line.continues || !(isAsked(role) || /^\p{Ll}/u.test(line.text));
    }
    /** Nothing closes "Steps to reproduce:", so the paragraph after its list is the issue's own again. */
    endsLabelledList({ kind, depth }) {
        const { role, lines, heading } = this.current;
        const isLabel = heading?.known && heading.level > markdown_line/* SUMMARY_LEVEL */.MK && hasRole(role, 'never', 'aside');
        const followsList = lines.at(-1)?.kind === 'code' || (lines.at(-1)?.depth ?? 0) > 0;
        return !!isLabel && followsList && kind === 'text' && depth === 0 && !isAsked(this.path.at(-2)?.role);
    }
    /** Among the things asked for, "Logs: no secret is written" is one more of them. */
    starts({ role, rest }, line, next) {
        const asked = isAsked(this.current.role);
        if (line.kind !== 'item') {
            if (!asked || rest === undefined)
                return true;
            if (role === 'aside' && isFieldValue(rest))
                return true;
            if (hasRole(role, 'expected', 'proposal'))
                return !isCriteria(this.current.role);
            return (!hasRole(role, 'aside', 'extra', 'consent') && !(role === 'context' && hasWishWord(rest) && !isStory(rest)));
        }
        if (rest === undefined && (next?.depth ?? 0) < 2)
            return false;
        if (!asked)
            return true;
        return role === 'rejected' || role === 'criteria' || (role === 'actual' && this.current.role === 'expected');
    }
    open(label, line, next) {
        const isItem = line.kind === 'item';
        if (isItem || (label.rest !== undefined && !isCriteria(label.role)))
            this.passing = { before: this.path, isItem };
        const parents = this.passing ? this.path : this.parentsOf(label, next);
        const parent = parents.at(-1);
        const section = {
            role: roleUnder(parent, label, next),
            heading: { text: label.text, level: label.level, line: line.line, known: label.role !== undefined },
            manual: (parent?.manual ?? false) || hasManualMark(label.text),
            hasSubsections: false,
            lines: label.rest ? [(0,markdown_line/* tidyLine */.vO)({ kind: 'text', text: label.rest, line: line.line, depth: 0 })] : [],
        };
        if (parent)
            parent.hasSubsections = true;
        this.path = [...parents, section];
        this.sections.push(section);
    }
    parentsOf({ level, role }, next) {
        const above = this.path.filter((section) => levelOf(section) < level);
        if (role !== undefined && role !== 'aside')
            return above;
        // Labels have no levels to show nesting, so "**Criteria**" and then "**On phones**" is told by what follows.
        const criteria = this.path.find((section) => levelOf(section) >= level && isCriteria(section.role));
        if (!criteria?.heading?.known || level < markdown_line/* SUMMARY_LEVEL */.MK)
            return above;
        const isGroup = criteria.lines.length === 0 || next?.checkbox;
        return isGroup ? [...above, criteria] : above;
    }
}
function levelOf({ heading }) {
    return heading?.level ?? 0;
}
function roleUnder(parent, { role, level, rest }, next) {
    // A field such as "Priority: High" is no group of criteria, wherever it stands.
    if (!parent || (role === 'aside' && rest !== undefined))
        return role;
    if (parent.role === 'rejected')
        return role === 'criteria' && level > markdown_line/* SUMMARY_LEVEL */.MK ? role : parent.role;
    // A title such as "Logs" says nothing about the sections below it.
    if (levelOf(parent) === 1 && !isAsked(parent.role))
        return role;
    if (role === undefined)
        return parent.role;
    if (!isCriteria(parent.role) && !(role === 'aside' && isAsked(parent.role) && next?.checkbox))
        return role;
    const listsCriteria = next?.checkbox || (next?.kind === 'item' && parent.lines.length === 0 && !parent.hasSubsections);
    const isGroup = hasRole(role, 'aside', 'consent', 'expected', 'proposal') ||
        (listsCriteria && hasRole(role, 'context', 'goal', 'plan'));
    return isGroup ? parent.role : role;
}

;// CONCATENATED MODULE: ./build/coverage/requirements/sentences.js

/** Code spans and quotations are matched too, so that a full stop inside one is passed over. */
const END = /`[^`]*`|"[^"]{0,200}"|“[^“”]{0,200}”|「[^「」]{0,200}」|[.!?] |[。！？] ?/g;
const ABBREVIATION = /(?:^|[ (.])(?:\p{L}|etc|vs|cf|ex|ej|approx|incl|max|min|mrs?|dr|fig|bzw|ggf|ca|напр|\.)\.$/iu;
/** Cuts prose into its sentences. Items, scenarios and labelled criteria stay whole. */
function sentencesOf(statement) {
    if (statement.kind !== 'prose' || statement.labelled)
        return [statement];
    return split(statement.text).map((text) => ({ ...statement, text }));
}
function split(text) {
    const sentences = [];
    let start = 0;
    for (const { 0: mark, index } of text.matchAll(END)) {
        if (!/^[.!?。！？]/.test(mark) || ABBREVIATION.test(text.slice(Math.max(0, index - 8), index + 1)))
            continue;
        const end = index + mark.length + manualMarkAt(text, index + mark.length);
        sentences.push(text.slice(start, end).trim());
        start = end;
    }
    return [...sentences, text.slice(start).trim()].filter((sentence) => sentence !== '');
}
/** The length of a `(manual)` at this place, which belongs to the sentence before it. */
function manualMarkAt(text, index) {
    const next = text.slice(index, index + '(manual)'.length);
    return withoutManualMark(next) === '' ? next.length : 0;
}

;// CONCATENATED MODULE: ./build/coverage/requirements/statements.js



/** No author wraps lines shorter than this, so a shorter line ended because its thought did. */
const NARROWEST_WRAP = 55;
const DANGLING = /(?:[,，、]| (?:an?|the|of|to|and|or|with|for|that|than|is|are|be|must|should))$/i;
/** Joins sub-bullets to their parents and wrapped lines to their beginnings. */
function readStatements(lines) {
    const groups = [];
    for (const line of lines) {
        if (line.kind === 'code' || (line.text === '' && line.kind !== 'item'))
            continue;
        const group = groups.at(-1);
        if (group && belongsTo(group, line))
            group.push(line);
        else
            groups.push([line]);
    }
    return groups.flatMap(statementOf);
}
function belongsTo(group, line) {
    const [first] = group;
    const last = group.at(-1);
    if (!first || !last)
        return false;
    if (first.kind === 'item') {
        if (line.kind === 'item')
            return line.depth > first.depth;
        return line.depth >= first.depth && !hasCriterionLabel(line.text);
    }
    if ((0,gherkin/* isBareStep */.hf)(first.text))
        return line.kind === 'item' || (group.length === 1 && !(0,gherkin/* stepOf */.cg)(line.text));
    if (line.kind === 'item')
        return hasCriterionLabel(first.text) && !line.checkbox && !isOwnThought(line.text);
    return continuesStory(first.text, line.text) || (line.continues === true && wraps(last.text, line.text));
}
function isOwnThought(text) {
    return hasCriterionLabel(text) || (0,gherkin/* scenarioName */.ic)(text) !== undefined;
}
function wraps(above, text) {
    if (isOwnThought(text) || /[.!?。！？]$/.test(above.slice(-1)))
        return false;
    if (DANGLING.test(above.slice(-10)))
        return true;
    return /^[\p{Ll}`(]/u.test(text) && (above.length >= NARROWEST_WRAP || (!!(0,gherkin/* stepOf */.cg)(above) && !(0,gherkin/* stepOf */.cg)(text)));
}
function statementOf(group) {
    const [first] = group;
    if (!first)
        return [];
    const parts = group.map((line) => ({ ...line, text: line.continues ? line.text : withoutLabel(line.text) }));
    parts[0] = { ...first, text: withoutLabel(first.text) };
    const text = parts
        .filter((part) => part.text !== '')
        .map((part, index, all) => `${separator(all[index - 1], part)}${part.text}`)
        .join('');
    const { line, checkbox, row } = first;
    const kind = first.kind === 'item' ? 'item' : 'prose';
    return [{ kind, text, line, checkbox, row, labelled: hasCriterionLabel(first.text) }];
}
function separator(above, line) {
    if (!above)
        return '';
    if (line.kind !== 'item' || /[.:;,!?。：；，！？]/.test(above.text.slice(-1)))
        return ' ';
    if ((0,gherkin/* isBareStep */.hf)(above.text) || ((0,gherkin/* stepOf */.cg)(above.text) && (0,gherkin/* stepOf */.cg)(line.text)))
        return ' ';
    return line.depth > above.depth ? ': ' : '; ';
}

;// CONCATENATED MODULE: ./build/coverage/requirements/tables.js





/** Columns that track a requirement and say nothing of what it is. */
const BOOKKEEPING = (0,pattern/* whole */.WQ)('#|id|no|nr|n[°º]|ref|status|state|done|met|pass(?:/fail)?|priority|owner|assignee|notes?|comments?|estimate', 'verification|verified(?: by)?|estado|prioridade?|statut|priorité|priorität|№|статус|приоритет', '编号|序号|状态|优先级|番号|状態|優先度|번호|상태|우선순위');
/** Rewrites each table as the headings and list items that it stands for. */
function flattenTables(lines, roles) {
    return lines.flatMap((line) => (line.rows ? flatten(line, line.rows, roles) : [line]));
}
function flatten(table, rows, roles) {
    const [first = [], ...rest] = rows;
    const asksFor = (cell) => {
        const role = roles.exact(textOf(cell));
        return isCriteria(role) || role === 'expected';
    };
    const allHeaders = first.every(({ header, lines }) => header || lines.every(({ bold, text }) => bold === text));
    const isForm = rows.some((row, index) => row.length === 2 && asksFor(row[0]) && !(index === 0 && allHeaders));
    if (isForm)
        return rows.flatMap(([label, value]) => under(table, textOf(label), value?.lines ?? []));
    const hasHeader = allHeaders || first.some((cell) => asksFor(cell) || BOOKKEEPING.test(textOf(cell)));
    const names = hasHeader ? first.map(textOf) : [];
    const items = (hasHeader ? rest : rows).flatMap((row) => rowItems(table, row, names));
    const name = names.find((text) => isCriteria(roles.exact(text)));
    // "Requirement | Version" lists what must be installed.
    const listsVersions = names.some((text) => /^versi[oó]n$/i.test(text));
    return name === undefined || listsVersions ? items : under(table, name, items);
}
function under({ line }, heading, lines) {
    const place = { text: '', line, depth: 0 };
    return [
        { ...place, kind: 'enter' },
        { ...place, kind: 'heading', text: heading, level: markdown_line/* SUMMARY_LEVEL */.MK },
        ...lines,
        { ...place, kind: 'leave' },
    ];
}
/** A row is one item, unless a cell holds a list of its own. */
function rowItems(table, row, names) {
    const cells = row
        .map((cell, column) => ({ lines: cell.lines, text: textOf(cell), name: names[column] ?? '' }))
        .filter(({ text, name }) => !BOOKKEEPING.test(name) && !isRowLabel(text));
    const listed = cells.flatMap(({ lines }) => (lines.some(({ kind }) => kind === 'item') ? lines : []));
    if (listed.length > 0)
        return listed;
    const isScenario = cells.some(({ name }) => (0,gherkin/* isBareStep */.hf)(name));
    const text = cells
        .map(({ text, name }) => ((0,gherkin/* isBareStep */.hf)(name) ? `${name} ${text}` : text))
        .join(isScenario ? ' ' : ' — ');
    return [{ kind: 'item', text, line: cells[0]?.lines[0]?.line ?? table.line, depth: table.depth + 1, row: true }];
}
function isRowLabel(text) {
    return !/[\p{L}\d]/u.test(text) || /^\d{1,2}\.?$/.test(text) || (hasCriterionLabel(text) && !withoutLabel(text));
}
function textOf(cell) {
    return (cell?.lines ?? [])
        .map(({ text }) => text)
        .join(' ')
        .trim();
}

;// CONCATENATED MODULE: ./build/coverage/requirements/words/leftovers.js

/** No template's line is longer, and the bound keeps the patterns cheap. */
const LONGEST_LEFTOVER = 400;
const NO_ANSWER = (0,pattern/* whole */.WQ)('no response|none|n/?a|nothing|tb[dac]|to ?do|to be (?:defined|determined|decided)|wip|x{1,5}|not applicable|@[\\w-]{1,39}', 'ninguno|por definir|nenhum|a definir|aucun|à définir|keine|нет|无|暂无|待定|なし|特になし|未定|없음|미정');
const TEMPLATE_NOUN = 'criteri(?:a|on)|conditions?|requirements?|summary|description|details|steps?|tasks?|todo|items?|context|behaviou?r|' +
    'solution|problem|story|text|feature|bug|issue';
const FILLER = '(?:(?:an?|the|your|any|all|other|more|short|brief|clear|detailed|specific|testable|acceptance|expected|user) ){0,4}';
/** Every pattern needs words about the issue itself: "List the open orders here" is a real criterion. */
const INSTRUCTION = (0,pattern/* whole */.WQ)(`(?:please )?(?:write|list|add|enter|insert|put|describe|provide|fill in|type|define) ${FILLER}(?:${TEMPLATE_NOUN})` +
    '(?: (?:or|for|of|about|that|to|you) .{1,80})? (?:here|below)', `${FILLER}(?:${TEMPLATE_NOUN}) (?:go(?:es)? )?here`, `(?:please |briefly )?(?:describe|explain|tell us) (?:what (?:you (?:want|expect|would)|happened).{0,60}|what should happen|` +
    'the (?:problem|bug|feature|solution|issue|expected behaviou?r)(?: (?:you|in detail|briefly).{0,60})?)', 'e\\.g\\.,? .{1,120}|what (?:must|needs to|has to) be true .{0,60}\\?', `(?:please )?(?:list|define|write|add) (?:the |your )?acceptance criteria`, `(?:${TEMPLATE_NOUN}|acceptance criteri(?:a|on)|crit[eé]rio|critère|kriterium|критерий|tarea|tarefa|tâche|aufgabe|задача|` +
    '条件|标准|任务|基準|タスク|조건|기준) ?#?(?:\\d{1,2}|one|two|three|[abc])', '(?:first|second|third) (?:criterion|requirement|task|item|step)', 'a (?:clear and concise|concise|clear and short) description of (?:what|any|the (?:bug|problem|feature|issue)).{0,120}', "ex\\. i['’]m always frustrated when.{0,10}|if applicable, add screenshots.{0,60}", '(?:go to|click on|scroll down to) [\'‘"][.…]{1,4}[\'’"]|see error|[\\w ]{1,20}:? \\[e\\.g\\.[^\\]]{0,60}\\]', '(?:una descripción clara y concisa|uma descrição clara e concisa|une description claire et concise) .{0,160}', '(?:eine klare und (?:präzise|prägnante|kurze) beschreibung|ч[её]ткое и краткое описание).{0,160}', '(?:escrib[ae]|describ[ae]|añad[ae]|escreva|descreva|liste|décrivez|listez|опишите|перечислите|укажите) ' +
    '(?:aqu[ií]|ici|здесь) .{0,80}', '(?:escrib[ae]|describ[ae]|escreva|descreva|liste|décrivez|listez) .{0,10}(?:crit|descri|requisit).{0,60} (?:aqu[ií]|ici)', '(?:beschreibe|beschreiben sie) hier .{0,80}|请?在(?:此处?|这里)(?:填写|描述|列出).{0,40}|.{0,4}(?:清晰|清楚).{0,3}简[洁明].{0,2}描述.{0,40}', 'ここに.{0,30}(?:記入|記載|記述|書いて)(?:して)?ください|여기에 .{0,30}(?:작성|적어)(?:해)? ?주세요');
const SLOT = /\[[^[\]]*\]|<[^<>]*>|\{[^{}]*\}|_{3,}|\.{3,}|…/g;
const SLOT_NAME = (0,pattern/* anywhere */.Mp)(`${TEMPLATE_NOUN}|role|persona|type of user|user type|goal|benefit|reason|action|outcome|result|state|precondition|event`, 'capability|response|title|name|something|scenario|metric|e\\.g|rol|papel|acción|ação|resultado|contexto|rôle|rolle|роль|角色|役割|역할');
/** The words of a story, a scenario or a formal requirement that has nothing in its slots. */
const SCAFFOLD = (0,pattern/* anywhere */.Mp)('as(?: an?)?|i (?:want|need|can)|to|so that|given|when|then|and|if|while|the|system|users?|must|shall|should|be able|scenario', 'como|quiero|quero|para|que|dado|cuando|quando|entonces|então|en tant|je veux|afin de|als|möchte ich|damit|как|я хочу|чтобы');
const CONSENT = (0,pattern/* atStart */.M5)("(?:yes, )?i(?: have|['’]ve| had)? (?:already |also |carefully )?(?:searched|read|checked|looked|reviewed|verified|confirmed|tried)", "i (?:agree|confirm|understand|acknowledge|accept)|(?:yes,? )?i(?: am|['’]m|['’]d be| would be) (?:willing|using|running|on the latest)", "i(?: would|['’]d) like to (?:work on|submit|contribute)|this (?:issue )?is not a duplicate|(?:there is )?no (?:existing|similar) issue", "he (?:buscado|leído|revisado)|acepto|(?:eu )?(?:li|pesquisei|procurei|concordo)|j[’']ai (?:lu|cherché|recherché|vérifié)|j[’']accepte", 'ich habe .{0,80}(?:gesucht|gelesen|geprüft)|ich stimme|я (?:прочитал|искал|проверил|соглас)\\p{L}{0,3}|我已|我同意|我确认', '.{0,40}(?:検索しました|確認しました|読みました|同意します|검색했습니다|확인했습니다|읽었습니다|동의합니다)');
const ABOUT_THE_TRACKER = /\b(?:(?:existing|open|closed|similar) issues|code of conduct|contribut\w{1,4} guide)/i;
/** What a form shows for a field that was left empty, or what people type to the same end. */
function isNoAnswer(text) {
    return !/[\p{L}\d]/u.test(text) || NO_ANSWER.test(text);
}
/** A line that came with the template. */
function isLeftover(text) {
    return text.length <= LONGEST_LEFTOVER && (INSTRUCTION.test(text) || isAllSlots(text));
}
/** Some people fill a template in between its brackets, so a slot must also read as one. */
function isAllSlots(text) {
    const slots = text.match(SLOT) ?? [];
    if (slots.length === 0 || (0,pattern/* shareBeyond */.LK)(text.replace(SLOT, ' '), SCAFFOLD) > 0)
        return false;
    const named = slots.filter((slot) => !/\p{L}/u.test(slot) || SLOT_NAME.test(slot.split(' ', 4).join(' ')));
    return named.length * 2 >= slots.length;
}
/** "I have searched the existing issues". */
function isConsent(text) {
    return CONSENT.test(text);
}
/** Among criteria, "I accept an invitation in one click" is no consent box. */
function isCertainConsent(text) {
    return isConsent(text) && ABOUT_THE_TRACKER.test(text);
}

;// CONCATENATED MODULE: ./build/coverage/requirements/passages.js











function readPassages(markdown, roles) {
    return readSections(flattenTables((0,lines/* readLines */.S)(markdown), roles), roles).map(passageOf);
}
function passageOf(section) {
    const isFormBox = isCriteria(section.role) ? isCertainConsent : isConsent;
    const all = joinScenarios(readStatements([...headingAsContent(section), ...section.lines]))
        .flatMap((statement) => (isLeftover(statement.text) ? [statement] : sentencesOf(statement)))
        .filter(({ text }) => !isNoAnswer(text))
        .filter(({ text, checkbox }) => !(checkbox && isFormBox(text)));
    const statements = all.filter(({ text }) => !isLeftover(text));
    return { ...section, statements, leftovers: all.length - statements.length };
}
/** A heading may be a scenario's name, or be the criterion itself. */
function headingAsContent({ heading, role, lines, hasSubsections }) {
    if (!heading || heading.known || hasSubsections)
        return [];
    const { text, line, level } = heading;
    const standsAlone = lines.length === 0 && (isCriteria(role) || level === markdown_line/* BOLD_LEVEL */.zS);
    const headsProse = hasCriterionLabel(text) && withoutLabel(text) !== '' && lines.every(isPlainProse);
    return standsAlone || headsProse || (0,gherkin/* scenarioName */.ic)(text) !== undefined ? [{ kind: 'text', text, line, depth: 0 }] : [];
}
function isPlainProse({ kind, text }) {
    return kind === 'text' && (0,gherkin/* stepOf */.cg)(text) === undefined;
}
/** The text is a template that nobody filled in. One or two lines may be leftovers that no rule knows. */
function isUnfilled(passages) {
    const fields = passages.filter(({ role }) => role !== 'consent');
    const sum = (count) => fields.reduce((total, each) => total + count(each), 0);
    const leftovers = sum((passage) => passage.leftovers);
    const written = sum(({ statements, lines }) => statements.length + lines.filter(({ kind }) => kind === 'code').length);
    if (written > 0)
        return written <= 2 && leftovers >= 4 * written;
    return leftovers > 0 || passages.some(({ heading }) => heading?.known && heading.level > 1);
}

;// CONCATENATED MODULE: ./build/coverage/requirements/readings.js


/** All that a criteria section says, but for its introductions, stories and open questions. */
function criteriaIn({ statements, heading, hasSubsections, role }) {
    const hasList = statements.some(({ kind }) => kind !== 'prose');
    // Nothing closes a label, so the prose after its list is as likely the rest of the issue.
    const isOpenEnded = hasList && (heading?.level ?? 0) > markdown_line/* SUMMARY_LEVEL */.MK;
    const needsWish = isOpenEnded || (role === 'requirements' && (hasList || hasSubsections));
    return statements.filter((statement, index) => {
        const { kind, text, labelled } = statement;
        if (isOpenQuestion(text))
            return false;
        if (kind !== 'prose' || labelled)
            return true;
        if (isChatter(text))
            return false;
        if (introduces(statement, statements[index + 1], hasSubsections))
            return isCompleteWish(text) && !pointsToList(text);
        if (isStory(text))
            return !hasList && !hasSubsections;
        return !needsWish || isWish(text);
    });
}
/** What a section says that is wanted as a whole, such as the expected behaviour. */
function statedIn({ statements, hasSubsections }) {
    const hasList = statements.some(({ kind, row }) => kind !== 'prose' && !row);
    return statements.filter((statement, index) => {
        const { kind, text } = statement;
        if (isQuestion(text) && !(isPoliteRequest(text) && !isOpenQuestion(text)))
            return false;
        if (kind !== 'prose')
            return true;
        if (isChatter(text) || tellsThePresent(text))
            return false;
        return !introduces(statement, statements[index + 1], hasSubsections) && (!hasList || isWish(text));
    });
}
/** The sentences that ask for something, and the lists that such a sentence introduces. */
function wishesIn({ statements, role }) {
    let listIsWanted = false;
    return statements.filter((statement, index) => {
        const { kind, text, row } = statement;
        const asks = role === 'actual' ? hasWishWord(text) : isWish(text) || isStory(text);
        const isWanted = isQuestion(text) ? isPoliteRequest(text) : asks && !isLogLine(text);
        if (kind !== 'prose')
            return listIsWanted || (isWanted && !row);
        const isIntroduction = introduces(statement, statements[index + 1], false);
        listIsWanted = isIntroduction && isWanted && !isChatter(text);
        return isWanted && !isIntroduction && !isChatter(text);
    });
}
function itemsIn({ statements }) {
    return statements.filter(({ kind, text, row }) => kind === 'item' && !row && !isQuestion(text));
}
function introduces({ text }, next, hasSubsections) {
    const listFollows = next ? next.kind !== 'prose' || next.labelled === true : hasSubsections;
    if (pointsToList(text))
        return listFollows;
    if (!/[:：]$/.test(text))
        return false;
    return listFollows || (next !== undefined && text.split(' ').length <= 2);
}

;// CONCATENATED MODULE: ./build/coverage/requirements/words/process.js

const STEMS = [
    'test|review|approv|merg|deploy|releas|document|lint|format|type ?check|build|compil|coverage|demo|sprint|staging',
    'guideline|convention|standard|accessib|requirement|no (?:new )?(?:bug|error)|up to date',
    'changelog|readme|pipeline|regression|sign(?:ed)?[ -]off|acceptance|criteri|product owner|stakeholder|pull request|commit',
    'prueba|revis|aprob|aprov|despleg|desplieg|implant|cobertura|código|revue|relu|approuv|déploy|fusionn|critère',
    'getestet|geprüft|dokument|freigegeben|abgenommen|gemerg|akzeptanz|тест|протест|ревью|документ|задокумент|развёрн|критери',
];
const WORDS = [
    `(?:${STEMS.join('|')})\\p{L}{0,12}|code|docs?|ci|cd|qa|prs?|po|uat|warnings|known (?:bugs|defects|issues)|код`,
    '测试|评审|审查|文档|部署|合并|代码|テスト|レビュー|ドキュメント|デプロイ|マージ|コード|테스트|리뷰|문서|배포|머지|코드',
];
const FILLERS = [
    'an?|the|all|is|are|has|have|been|be|by|to|in|on|at|of|and|or|no|new|with|for|as|if|needed|unit|integration|peer|second',
    'developer|team|main|master|branch|production|pass(?:es|ed|ing)?|green|clean|written|added|updated|done|met|run|shown',
    'complete[d]?|succeeds|successful(?:ly)?|errors|standards|follows|automated|existing|relevant|least|one',
    '(?:actualiz|atualiz|unit[aá]ri|pas|escrit|aktualisiert|bestanden|пройден|обновл|написан|проход)\\p{L}{0,6}|mise à jour',
    '单元|通过|完成|更新|已|完了|済み|通る|단위|통과|완료|작성|업데이트',
];
const PROCESS = (0,pattern/* anywhere */.Mp)(...WORDS);
const PROCESS_OR_FILLER = (0,pattern/* anywhere */.Mp)(...WORDS, ...FILLERS);
/** The text touches on how a team works: review, tests, release. */
function mentionsProcess(text) {
    return PROCESS.test(text) && !text.includes('`') && (0,pattern/* shareBeyond */.LK)(text, PROCESS_OR_FILLER) < 0.75;
}
/** The text is about little else, so it would fit any issue. */
function isOnlyProcess(text) {
    return PROCESS.test(text) && (0,pattern/* shareBeyond */.LK)(text, PROCESS_OR_FILLER) < 0.3;
}

;// CONCATENATED MODULE: ./build/coverage/requirements/selection.js




const FREE_TEXT = [undefined, 'context', 'goal'];
const WHAT_TO_DO = [...FREE_TEXT, 'expected', 'proposal'];
/** Beside criteria, these tell how to meet or check them. */
const HOW_TO_DO_IT = ['tasks', 'plan', 'aside'];
/** The requirements of a text, in its order: from the most explicit kind of section that has any. */
function selectRequirements(passages) {
    const pick = (kind, roles, read) => passages
        .filter(({ role }) => roles.includes(role))
        .flatMap((passage) => read(passage).map((statement) => candidateOf(statement, passage, kind)));
    const criteria = [
        ...pick('criteria', ['criteria', 'requirements'], criteriaIn),
        ...pick('criteria', WHAT_TO_DO, ({ statements }) => statements.filter(({ labelled }) => labelled)),
    ];
    const isGeneric = criteria.length > 0 ? mentionsProcess : isOnlyProcess;
    const done = pick('criteria', ['done'], (passage) => criteriaIn(passage).filter(({ text }) => !isGeneric(text)));
    const withScenarios = criteria.length > 0 ? WHAT_TO_DO : [...WHAT_TO_DO, ...HOW_TO_DO_IT];
    const scenarios = pick('scenario', withScenarios, ({ statements }) => statements.filter(selection_isScenario));
    const extras = pick('criteria', ['extra'], statedIn);
    const implied = criteria.length > 0 ? [] : withoutCriteria(pick, scenarios.length + done.length > 0);
    return [...criteria, ...done, ...scenarios, ...extras, ...implied].sort((a, b) => (a.source.line ?? 0) - (b.source.line ?? 0));
}
/** Scenarios and a specific definition of done stand in for the story and the tasks, as criteria do. */
function withoutCriteria(pick, hasStandIn) {
    const stated = [...pick('expected', ['expected'], statedIn), ...pick('list', ['proposal'], statedIn)];
    if (hasStandIn)
        return stated;
    const listed = [...stated, ...pick('list', ['tasks'], statedIn), ...pick('list', FREE_TEXT, looseCheckboxes)];
    if (listed.length > 0)
        return listed;
    const wished = [...pick('list', [undefined], bareList), ...pick('prose', [...FREE_TEXT, 'actual'], wishesIn)];
    if (wished.length > 0)
        return wished;
    const goals = pick('list', ['goal'], statedIn);
    return goals.length > 0 ? goals : pick('list', ['plan'], itemsIn);
}
/** Boxes outside any known section, unless they are a form's options, as "Linux" and "Windows" are. */
function looseCheckboxes(passage) {
    const boxes = itemsIn(passage).filter(({ checkbox }) => checkbox);
    const isChoice = boxes.every(({ text }) => isFieldValue(text) && !isWish(text));
    return isChoice && passage.heading ? [] : boxes;
}
/** An issue that opens with a list and says no more is that list, unless the list gives facts such as `OS: Linux`. */
function bareList(passage) {
    const { heading, statements } = passage;
    if ((heading?.level ?? 1) > 1 || statements.some(({ kind }) => kind !== 'item'))
        return [];
    return itemsIn(passage).filter(({ text }) => !/^[^:]{1,20}: \S+(?: \S+)?$/.test(text));
}
function selection_isScenario({ kind }) {
    return kind === 'scenario';
}
function candidateOf(statement, passage, kind) {
    const { heading, manual } = passage;
    const isProse = kind === 'list' && statement.kind === 'prose';
    const isListed = kind === 'prose' && statement.kind === 'item';
    const source = {
        kind: selection_isScenario(statement) ? 'scenario' : isProse ? 'prose' : isListed ? 'list' : kind,
        ...(heading && { heading: heading.text }),
        line: statement.line,
    };
    return { text: statement.text, manual, source };
}

;// CONCATENATED MODULE: ./build/coverage/requirements/extract.js









/** What an issue asks for, in its order. `headings` are more names for a criteria section. */
function extractRequirements(issue, headings = []) {
    const roles = rolesWith(headings);
    const read = (body) => readPassages((0,front_matter/* splitFrontMatter */.v)(body).markdown, roles);
    const passages = read(issue.body);
    const stated = selectRequirements(passages);
    const current = stated.length > 0 || isUnfilled(passages) ? stated : fromTitle(issue.title);
    const earlier = (issue.earlier_bodies ?? []).flatMap((body) => selectRequirements(read(body))).map(asRemoved);
    const merged = mergeDuplicates([...current, ...earlier]);
    const hashes = shortHashes(merged.keys());
    return Array.from(merged, ([key, found]) => ({ id: `${issue.id}-${hashes.get(key)}`, issue: issue.id, ...found }));
}
function fromTitle(title) {
    // Templates put a tag before the title, and it is all there is when nobody typed one.
    const text = (0,markdown_line/* oneLine */.TN)(title).replace(/^\[(?:bug|feature|feat|feature request|enhancement|task|story)\]:? ?/i, '');
    return isNoAnswer(text) || isLeftover(text) ? [] : [{ text, manual: false, source: { kind: 'title' } }];
}
function asRemoved(candidate) {
    return { ...candidate, source: { ...candidate.source, removed: true } };
}
/** The first of equal texts stays, and is manual if any of them is. */
function mergeDuplicates(candidates) {
    const merged = new Map();
    for (const candidate of candidates) {
        const isMarked = hasManualMark(candidate.text);
        // A mark at the start hides the label behind it until now.
        const text = isMarked ? withoutLabel(withoutManualMark(candidate.text)) : candidate.text;
        const key = (0,domain_text/* comparable */.Zm)(text);
        if (key === '')
            continue;
        const first = merged.get(key) ?? { ...candidate, text };
        merged.set(key, { ...first, manual: first.manual || candidate.manual || isMarked });
    }
    return merged;
}


/***/ }),

/***/ 61181:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ frontMatterValue),
/* harmony export */   v: () => (/* binding */ splitFrontMatter)
/* harmony export */ });
function splitFrontMatter(text) {
    const lines = text.replace(/^\ufeff/, '').split(/\r\n?|\n/);
    const opens = lines[0]?.trimEnd() === '---';
    const end = opens ? lines.findIndex((line, index) => index > 0 && /^(?:---|\.\.\.)$/.test(line.trimEnd())) : -1;
    const frontMatter = lines.slice(1, Math.max(end, 0));
    if (!looksLikeYaml(frontMatter))
        return { frontMatter: [], markdown: lines.join('\n') };
    return { frontMatter, markdown: lines.fill('', 0, end + 1).join('\n') };
}
/** An issue may also open with a horizontal rule, and what follows that must be read. */
function looksLikeYaml(lines) {
    const first = lines.find((line) => line.trim() !== '' && !line.startsWith('#'));
    return /^["']?(?:[a-z_][\w-]*|I[Dd]|Title|Status)["']? ?:(?:\s|$)/.test(first ?? '');
}
/**
 * A top-level value as it was typed. A YAML parser would turn `007` into 7, and refuse the
 * `title: Fix: the export` that people write.
 */
function frontMatterValue(lines, key) {
    const opening = new RegExp(`^["']?${key}["']? ?:(?=\\s|$)`, 'i');
    const start = lines.findIndex((line) => opening.test(line));
    if (start < 0)
        return undefined;
    const end = lines.findIndex((line, index) => index > start && /^\S/.test(line));
    const folded = lines.slice(start, end < 0 ? undefined : end).join(' ');
    return scalar(folded.replace(opening, '').replace(/\s+/g, ' ').trim()) || undefined;
}
function scalar(value) {
    const single = /^'((?:[^']|'')*)'(?: #|$)/.exec(value)?.[1];
    if (single !== undefined)
        return single.replaceAll("''", "'");
    const double = /^"((?:[^"\\]|\\.)*)"(?: #|$)/.exec(value)?.[1];
    if (double !== undefined)
        return double.replace(/\\(["\\/])/g, '$1');
    if (/^[>|][+-]?(?: |$)/.test(value))
        return value.replace(/^\S+ ?/, '');
    const plain = value.replace(/(?:^| )#(?!\d).*/, '');
    return /^(?:null|~)$/.test(plain) ? '' : plain;
}


/***/ }),

/***/ 38532:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MK: () => (/* binding */ SUMMARY_LEVEL),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   UA: () => (/* binding */ PLAIN_LEVEL),
/* harmony export */   vO: () => (/* binding */ tidyLine),
/* harmony export */   zS: () => (/* binding */ BOLD_LEVEL)
/* harmony export */ });
/** Below Markdown's six levels of heading come the things that people use as headings. */
const SUMMARY_LEVEL = 7;
const BOLD_LEVEL = 8;
const PLAIN_LEVEL = 9;
const TYPED_BULLET = /^(?:[•・●○◦▪■‣·–—①-⑳] ?|[-*+] |-(?=\[|\p{L}{2})|[(（]?\d{1,3}(?:[)）、．]|\.(?!\d)) ?|[a-z]\) )/u;
const CHECKBOX = /^(?:\[ ?[xX✓✔~-]? ?\](?: |$|(?=\p{L}))|[☐☑☒✅✔✓⬜□]\ufe0f? ?)/u;
/** Tidies a line's text, and recognises the bullets, boxes and bold that Markdown does not. */
function tidyLine(raw) {
    const line = { ...raw, text: oneLine(raw.text), bold: oneLine(raw.bold ?? '') };
    if (line.kind === 'heading')
        return line;
    // Markdown leaves bold unparsed when a CJK letter follows its closing punctuation.
    const unparsed = /^\*\*([^*]{1,80})\*\*/.exec(line.text);
    if (unparsed?.[1]) {
        line.bold = unparsed[1].trim();
        line.text = oneLine(unparsed[1] + line.text.slice(unparsed[0].length));
    }
    const hashes = /^(#{2,6})(?=\p{L})/u.exec(line.text)?.[1]?.length;
    if (hashes && line.depth === 0)
        return { ...line, kind: 'heading', level: hashes, text: line.text.slice(hashes) };
    return line.kind === 'text' && line.bold === line.text ? line : withoutBullet(line);
}
function withoutBullet(line) {
    const unbulleted = line.kind === 'text' ? line.text.replace(TYPED_BULLET, '') : line.text;
    const text = unbulleted.replace(CHECKBOX, '');
    if (text === line.text)
        return line;
    return { ...line, kind: 'item', depth: Math.max(line.depth, 1), text, checkbox: text !== unbulleted };
}
function oneLine(text) {
    return text
        .replace(/[\u200b\ufeff]/g, '')
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim()
        .normalize('NFC');
}


/***/ }),

/***/ 8224:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ readLines)
});

// EXTERNAL MODULE: ./node_modules/markdown-it/dist/markdown-it.mjs + 12 modules
var markdown_it = __webpack_require__(65251);
;// CONCATENATED MODULE: ./build/coverage/requirements/markdown/events.js

const markdown = new markdown_it/* default */.A({ html: true });
/** Reads the inside of an HTML block, where people go on writing Markdown and indent freely. */
const insideHtml = new markdown_it/* default */.A({ html: true }).disable(['html_block', 'code']);
const INLINE_TAGS = new Set('a b strong i em u s del strike ins code kbd tt span sub sup small mark font'.split(' '));
const BLOCK_TAGS = new Set('p div section center blockquote pre h1 h2 h3 h4 h5 h6 ul ol li table thead tbody tfoot tr td th details summary'.split(' '));
/** HTML lets these go unclosed inside their container. */
const CONTAINERS = new Map([
    ['li', ['ul', 'ol']],
    ['tr', ['table']],
    ['td', ['table']],
    ['th', ['table']],
    ['details', ['summary']],
]);
function readEvents(text) {
    const stream = { events: [], closed: closedTags(text) };
    addBlocks(stream, markdown.parse(text, {}), 1, true);
    return stream.events;
}
function closedTags(text) {
    return new Set(Array.from(text.toLowerCase().matchAll(/<\/([a-z]{1,10}\d?)>/g), (match) => match[1] ?? ''));
}
function addBlocks(stream, tokens, firstLine, outermost) {
    let line = firstLine;
    for (const [index, token] of tokens.entries()) {
        if (token.map)
            line = firstLine + token.map[0];
        if (token.type === 'inline')
            addInline(stream, token.children ?? [], line);
        else if (outermost && holdsMarkup(token))
            addBlocks(stream, reparse(token.content), line, false);
        else if (token.type === 'fence' || token.type === 'code_block')
            addCode(stream, token, line);
        else {
            const tag = isAccidentalHeading(token, tokens[index + token.nesting]) ? 'p' : token.tag;
            stream.events.push({ type: token.nesting < 0 ? 'close' : 'open', value: tag, line });
        }
    }
}
/** A list that is indented too far is code to Markdown, but still a list to its author. */
function holdsMarkup({ type, content }) {
    if (type === 'html_block')
        return true;
    return type === 'code_block' && /^(?:[-*+] |\d{1,3}[.)] |<\/?(?:li|ul|ol|t[rdh])\b|Given )/.test(content.trimStart());
}
/** A rule typed right under a sentence turns the sentence into a heading. */
function isAccidentalHeading(token, inline) {
    return token.type.startsWith('heading_') && token.markup === '-' && /\n|[.。]$|: \S/.test(inline?.content ?? '');
}
function reparse(html) {
    const visible = html.replace(/<!--[\s\S]*?(?:-->|$)/g, (comment) => comment.replace(/[^\n]+/g, ''));
    return insideHtml.parse(visible, {});
}
function addCode({ events }, token, line) {
    const language = token.info.trim().toLowerCase();
    events.push({ type: 'code', value: token.content, line: token.type === 'fence' ? line + 1 : line, language });
}
function addInline(stream, tokens, firstLine) {
    const closedHere = closedTags(tokens.map(({ type, content }) => (type === 'html_inline' ? content : '')).join(''));
    let line = firstLine;
    for (const [index, token] of tokens.entries()) {
        const isHtml = token.type === 'html_inline' && !isMentioned(token, tokens[index - 1], tokens[index + 1]);
        const event = isHtml ? htmlEvent(token.content, stream.closed, closedHere) : inlineEvent(token);
        if (event)
            stream.events.push({ ...event, line });
        if (token.type.endsWith('break'))
            line += 1;
        else if (isHtml)
            line += token.content.split('\n').length - 1;
    }
}
/** As in "a <br> is kept": a bare tag between the words of a sentence, after one that no line would end with. */
function isMentioned({ content }, before, after) {
    if (!/^<\w+>$/.test(content) || !after?.content.startsWith(' '))
        return false;
    return (/(?:^| )(?:an?|the|each|no|of|as|with|in) $/i.test(before?.content.slice(-6) ?? '') ||
        /^ (?:tags?|elements?)\b/.test(after.content));
}
function inlineEvent({ type, tag, content, markup, nesting }) {
    if (type.endsWith('break'))
        return { type: 'break', value: '\n' };
    if (type === 'image')
        return { type: 'open', value: 'img' };
    if (type === 'code_inline')
        return { type: 'text', value: `${markup}${content}${markup}` };
    if (nesting === 0)
        return { type: 'text', value: content };
    return { type: nesting > 0 ? 'open' : 'close', value: tag };
}
/** A tag that is never closed is being talked about, as in "escapes <script> and <b>", so it stays in the text. */
function htmlEvent(html, closed, closedHere) {
    if (html.startsWith('<!--'))
        return undefined;
    const tag = /^<\/?([a-z][a-z\d-]*)/i.exec(html)?.[1]?.toLowerCase() ?? '';
    if (tag === 'br')
        return { type: 'break', value: '' };
    if (tag === 'input' && html.includes('checkbox'))
        return { type: 'text', value: '[ ] ' };
    const isMarkup = tag === 'hr' ||
        (tag === 'img' && html.includes('src=')) ||
        (INLINE_TAGS.has(tag) && closedHere.has(tag)) ||
        (BLOCK_TAGS.has(tag) && [tag, ...(CONTAINERS.get(tag) ?? [])].some((name) => closed.has(name)));
    if (!isMarkup)
        return { type: 'text', value: html };
    if (tag === 'code')
        return { type: 'text', value: '`' };
    return { type: html.startsWith('</') ? 'close' : 'open', value: tag };
}

// EXTERNAL MODULE: ./build/coverage/requirements/words/gherkin.js
var gherkin = __webpack_require__(4780);
;// CONCATENATED MODULE: ./build/coverage/requirements/markdown/gherkin-fence.js

/** Many authors leave out the fence's language. */
function isGherkin(language, texts) {
    if (/^(?:gherkin|feature|cucumber)\b/.test(language))
        return true;
    const steps = new Set(texts.map(gherkin/* stepOf */.cg));
    return /^(?:|text|txt|plain)$/.test(language) && steps.has('given') && steps.has('then');
}
/** Blanks what only frames the scenarios: the feature's story, the background, examples, tags and comments. */
function withoutFrames(texts) {
    let inFrame = false;
    let inBackground = false;
    let inString = false;
    return texts.map((text) => {
        if (text.startsWith('"""'))
            inString = !inString;
        if (inString || /^(?:[#@|]|""")/.test(text))
            return '';
        if ((0,gherkin/* isGherkinFrame */.Kz)(text))
            [inFrame, inBackground] = [true, (0,gherkin/* isBackground */.ft)(text)];
        else if ((0,gherkin/* scenarioName */.ic)(text) !== undefined || (!inBackground && /given|when/.test((0,gherkin/* stepOf */.cg)(text) ?? '')))
            inFrame = false;
        return inFrame ? '' : text;
    });
}

// EXTERNAL MODULE: ./build/coverage/requirements/markdown/line.js
var markdown_line = __webpack_require__(38532);
;// CONCATENATED MODULE: ./build/coverage/requirements/markdown/lines.js



/** What a reader sees of a Markdown text: no comments, no struck words, and no code but Gherkin. */
function readLines(markdown) {
    const writer = new LineWriter(markdown.split('\n'));
    for (const event of readEvents(markdown))
        writer.take(event);
    return writer.finish();
}
class LineWriter {
    source;
    lines = [];
    current;
    /** What the next text will start. */
    next = {};
    depth = 0;
    bold = false;
    struck = false;
    preformatted = false;
    openTables = 0;
    rows = [];
    cell;
    constructor(source) {
        this.source = source;
    }
    take(event) {
        if (event.type === 'text')
            this.write(event);
        else if (event.type === 'code')
            this.writeCode(event);
        else if (event.type === 'break')
            this.breakLine(event);
        else
            this.tag(event.value, event.type === 'open', event.line);
    }
    finish() {
        this.endLine();
        return this.lines;
    }
    write({ value, line }) {
        if (this.struck || (!this.current && value.trim() === ''))
            return;
        const kind = this.preformatted ? 'code' : 'text';
        this.current ??= { kind, text: '', bold: '', line, depth: this.depth, ...this.next };
        this.next = {};
        if (this.bold && this.current.bold?.length === this.current.text.length)
            this.current.bold += value;
        this.current.text += value;
    }
    writeCode({ value, line, language = '' }) {
        this.endLine();
        const texts = value.split('\n').map(markdown_line/* oneLine */.TN);
        if (!isGherkin(language, texts)) {
            this.add({ kind: 'code', text: '', line, depth: this.depth });
            return;
        }
        for (const [index, text] of withoutFrames(texts).entries()) {
            if (text !== '')
                this.add({ kind: 'text', text, line: line + index, depth: this.depth, fenced: true });
        }
    }
    breakLine({ value, line }) {
        if (!this.current)
            return;
        this.endLine();
        this.next = { continues: true, outdented: value === '\n' && /^\S/.test(this.source[line] ?? '') };
    }
    tag(tag, opens, line) {
        if (/^(?:b|strong)$/.test(tag))
            this.bold = opens;
        else if (/^(?:s|del|strike)$/.test(tag))
            this.struck = opens;
        else if (tag === 'img' && !this.current)
            this.add({ kind: 'code', text: '', line, depth: this.depth });
        else if (/^(?:p|div|section|center|blockquote|pre|h[1-6r]|[uo]l|li|table|t[rdh]|details|summary)$/.test(tag)) {
            this.endLine();
            this.block(tag, opens, line);
        }
    }
    block(tag, opens, line) {
        if (tag === 'ul' || tag === 'ol')
            this.depth = Math.max(0, this.depth + (opens ? 1 : -1));
        else if (tag === 'li')
            this.next = opens ? { kind: 'item', depth: Math.max(this.depth, 1) } : {};
        else if (tag === 'pre')
            this.preformatted = opens;
        else if (tag === 'details')
            this.add({ kind: opens ? 'enter' : 'leave', text: '', line, depth: 0 });
        else if (tag.startsWith('t'))
            this.tablePart(tag, opens, line);
        else if (/^(?:h\d|summary)$/.test(tag) && this.depth === 0) {
            this.next = opens ? { kind: 'heading', level: Number(tag[1]) || markdown_line/* SUMMARY_LEVEL */.MK } : {};
        }
        else if (this.next.continues)
            this.next = {};
    }
    /** A table inside a cell is read as that cell's lines. */
    tablePart(tag, opens, line) {
        if (tag === 'table')
            this.openTables = Math.max(0, this.openTables + (opens ? 1 : -1));
        if (this.openTables > 1 || (tag === 'table' && !opens && this.openTables === 1))
            return;
        this.cell = undefined;
        if (!opens || this.openTables === 0)
            return;
        if (tag === 'table') {
            this.rows = [];
            this.add({ kind: 'table', text: '', line, depth: this.depth, rows: this.rows });
        }
        else if (tag === 'tr')
            this.rows.push([]);
        else {
            if (this.rows.length === 0)
                this.rows.push([]);
            this.cell = { header: tag === 'th', lines: [] };
            this.rows.at(-1)?.push(this.cell);
        }
    }
    endLine() {
        if (this.current)
            this.add(this.current.kind === 'code' ? { ...this.current, text: '' } : (0,markdown_line/* tidyLine */.vO)(this.current));
        this.current = undefined;
    }
    add(line) {
        (this.cell?.lines ?? this.lines).push(line);
    }
}


/***/ }),

/***/ 4780:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ag: () => (/* binding */ holdsThen),
/* harmony export */   Kz: () => (/* binding */ isGherkinFrame),
/* harmony export */   cg: () => (/* binding */ stepOf),
/* harmony export */   ft: () => (/* binding */ isBackground),
/* harmony export */   hf: () => (/* binding */ isBareStep),
/* harmony export */   ic: () => (/* binding */ scenarioName),
/* harmony export */   pe: () => (/* binding */ holdsWhen)
/* harmony export */ });
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29672);

const GIVEN = 'given|dad[oa]s?|étant donnée?s?|etant donnée?s?|soit|sachant|angenommen|gegeben|дано|допустим|пусть|' +
    '假如|假设|假設|假定|给定|給定|前提(?!条件)|조건(?=[ :：])|먼저|주어진';
const WHEN = 'when|cuando|quando|quand|lorsque?|wenn|когда|если|当(?!前)|當(?!前)|もし|만일|만약';
const THEN = 'then|entonces|então|entao|alors|dann|тогда|то|那么|那麼|则|則|ならば|그러면';
const AND = 'and|but|y|pero|e|mas|et|mais|und|aber|и|но|а|而且|并且|並且|同时|但是|且|かつ|しかし|但し|ただし|그리고|하지만|단(?=[ ,])';
const STEPS = [
    ['given', (0,_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .atStart */ .M5)(GIVEN)],
    ['when', (0,_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .atStart */ .M5)(WHEN)],
    ['then', (0,_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .atStart */ .M5)(THEN)],
    ['and', (0,_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .atStart */ .M5)(`(?:${AND})(?!-)`)],
];
const HOLDS_WHEN = (0,_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .anywhere */ .Mp)(WHEN);
const HOLDS_THEN = (0,_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .anywhere */ .Mp)(THEN);
const SCENARIO = 'scenario(?: outline| template)?|esquema del escenario|escenario|esquema do cenário|cen[aá]rio|plan du scénario|' +
    'scénario|szenario(?:grundriss)?|структура сценария|сценарий|场景(?:大纲)?|場景|シナリオ(?:アウトライン)?|시나리오(?: 개요)?';
const TITLE = new RegExp(`^(?:(?:${SCENARIO})(?: ?#?\\d{1,3} ?[:：.)–—-]?| ?[:：]| [–—-])|example:) ?`, 'iu');
const BACKGROUND = (0,_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .atStart */ .M5)('(?:background|antecedentes|contexto|contexte|grundlage|hintergrund|предыстория|背景|배경) ?[:：]');
const FRAME = (0,_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .atStart */ .M5)('(?:feature|rule|examples|característica|ejemplos|funcionalidade|exemplos|fonctionnalité|exemples|funktionalität|' +
    'beispiele|функция|функционал|примеры|功能|例子|機能|フィーチャ|기능) ?[:：]');
/** The Gherkin keyword that a text starts with. */
function stepOf(text) {
    return STEPS.find(([, pattern]) => pattern.test(text))?.[0];
}
/** The text is a keyword alone, and its steps follow as a list. */
function isBareStep(text) {
    return STEPS.some(([, pattern]) => pattern.test(text) && /^ ?[:：]?$/.test(text.replace(pattern, '')));
}
function holdsWhen(text) {
    return HOLDS_WHEN.test(text);
}
function holdsThen(text) {
    return HOLDS_THEN.test(text);
}
/** What follows `Scenario:`, which may be nothing. */
function scenarioName(text) {
    return TITLE.test(text) ? text.replace(TITLE, '') : undefined;
}
/** `Feature:` and its like, which frame scenarios and ask for nothing. */
function isGherkinFrame(text) {
    return FRAME.test(text) || isBackground(text);
}
function isBackground(text) {
    return BACKGROUND.test(text);
}


/***/ }),

/***/ 29672:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LK: () => (/* binding */ shareBeyond),
/* harmony export */   M5: () => (/* binding */ atStart),
/* harmony export */   Mp: () => (/* binding */ anywhere),
/* harmony export */   WQ: () => (/* binding */ whole)
/* harmony export */ });
/** Letters of the scripts that put spaces between words and no particles after them. */
const SPACED = '[\\p{Script=Latin}\\p{Script=Cyrillic}]';
/** Like `\b`, which knows only ASCII. Any place next to Chinese, Japanese or Korean counts as an edge. */
const EDGE = `(?:(?<!${SPACED})|(?!${SPACED}))`;
/** Finds any of the alternatives as whole words. Each argument is a piece of a pattern, usually one language's. */
function anywhere(...alternatives) {
    return new RegExp(`${EDGE}(?:${alternatives.join('|')})${EDGE}`, 'iu');
}
/** Finds any of the alternatives as the first words. */
function atStart(...alternatives) {
    return new RegExp(`^(?:${alternatives.join('|')})${EDGE}`, 'iu');
}
/** Matches when one of the alternatives is the whole text, closing punctuation aside. */
function whole(...alternatives) {
    return new RegExp(`^(?:${alternatives.join('|')})[ .…。!！:：]{0,6}$`, 'iu');
}
/** The share of a text's letters that remain once the words are taken out. */
function shareBeyond(text, words) {
    const letters = (part) => part.replace(/\P{L}+/gu, '').length;
    return letters(text.replace(new RegExp(words, 'giu'), '')) / Math.max(letters(text), 1);
}


/***/ })

};
