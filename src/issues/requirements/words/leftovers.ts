import { anywhere, atStart, shareBeyond, whole } from './pattern.js';

/** No template's line is longer, and the bound keeps the patterns cheap. */
const MAX_LEFTOVER_LENGTH = 400;

const NO_ANSWER = whole(
  'no response|none|n/?a|nothing|tb[dac]|to ?do|to be (?:defined|determined|decided)|wip|x{1,5}|not applicable|@[\\w-]{1,39}',
  'ninguno|por definir|nenhum|a definir|aucun|à définir|keine|нет|无|暂无|待定|なし|特になし|未定|없음|미정',
);

const TEMPLATE_NOUN =
  'criteri(?:a|on)|conditions?|requirements?|summary|description|details|steps?|tasks?|todo|items?|context|behaviou?r|' +
  'solution|problem|story|text|feature|bug|issue';
const FILLER =
  '(?:(?:an?|the|your|any|all|other|more|short|brief|clear|detailed|specific|testable|acceptance|expected|user) ){0,4}';

/** Every pattern needs words about the issue itself: "List the open orders here" is a real criterion. */
const INSTRUCTION = whole(
  `(?:please )?(?:write|list|add|enter|insert|put|describe|provide|fill in|type|define) ${FILLER}(?:${TEMPLATE_NOUN})` +
    '(?: (?:or|for|of|about|that|to|you) .{1,80})? (?:here|below)',
  `${FILLER}(?:${TEMPLATE_NOUN}) (?:go(?:es)? )?here`,
  `(?:please |briefly )?(?:describe|explain|tell us) (?:what (?:you (?:want|expect|would)|happened).{0,60}|what should happen|` +
    'the (?:problem|bug|feature|solution|issue|expected behaviou?r)(?: (?:you|in detail|briefly|and the).{0,60})?)',
  'e\\.g\\.,? .{1,120}|what (?:must|needs to|has to) be true .{0,60}\\?',
  `(?:please )?(?:list|define|write|add) (?:the |your )?acceptance criteria`,
  `(?:${TEMPLATE_NOUN}|acceptance criteri(?:a|on)|crit[eé]rio|critère|kriterium|критерий|tarea|tarefa|tâche|aufgabe|задача|` +
    '条件|标准|任务|基準|タスク|조건|기준) ?#?(?:\\d{1,2}|one|two|three|[abc])',
  '(?:first|second|third) (?:criterion|requirement|task|item|step)',
  'a (?:clear and concise|concise|clear and short) description of (?:what|any|the (?:bug|problem|feature|issue)).{0,120}',
  "ex\\. i['’]m always frustrated when.{0,10}|if applicable, add screenshots.{0,60}",
  '(?:go to|click on|scroll down to) [\'‘"][.…]{1,4}[\'’"]|see error|[\\w ]{1,20}:? \\[e\\.g\\.[^\\]]{0,60}\\]',
  '(?:una descripción clara y concisa|uma descrição clara e concisa|une description claire et concise) .{0,160}',
  '(?:eine klare und (?:präzise|prägnante|kurze) beschreibung|ч[её]ткое и краткое описание).{0,160}',
  '(?:escrib[ae]|describ[ae]|añad[ae]|escreva|descreva|liste|décrivez|listez|опишите|перечислите|укажите) ' +
    '(?:aqu[ií]|ici|здесь) .{0,80}',
  '(?:escrib[ae]|describ[ae]|escreva|descreva|liste|décrivez|listez) .{0,10}(?:crit|descri|requisit).{0,60} (?:aqu[ií]|ici)',
  '(?:beschreibe|beschreiben sie) hier .{0,80}|请?在(?:此处?|这里)(?:填写|描述|列出).{0,40}|.{0,4}(?:清晰|清楚).{0,3}简[洁明].{0,2}描述.{0,40}',
  'ここに.{0,30}(?:記入|記載|記述|書いて)(?:して)?ください|여기에 .{0,30}(?:작성|적어)(?:해)? ?주세요',
);

/** Outside the things asked for, a sentence with all three of these tells the reporter how to report. */
const TO_THE_REPORTER = [
  anywhere(
    'fill|complete|provide|describe|attach|include|paste|share|search|check|read|answer|tell|delete|remove|replace|list|use',
  ),
  anywhere(
    'fields?|sections?|template|form|questions?|issues?|reports?|logs?|screenshots?|steps|details|information|traceback|text',
  ),
  anywhere(
    'your (?:issue|report|problem|bug|request|question|answer)|(?:help|tell|for) us|we can (?:help|reproduce|triage)|if applicable',
    '(?:fields?|sections?|template|form|questions?|information|details) below|this (?:template|section|text|line)',
    'before (?:you )?(?:fil|submit|open|post|report)\\p{L}{0,5} (?:an?|this|the|your) (?:new )?(?:issue|bug|report|request)',
  ),
];
const THANKS_THE_REPORTER = atStart(
  'thank(?:s| you) for (?:taking the time to )?(?:writing in|report|fil|submit|open)\\p{L}{0,5}',
);

const SLOT = /\[[^[\]]*\]|<[^<>]*>|\{[^{}]*\}|_{3,}|\.{3,}|…/g;
const SLOT_NAME = anywhere(
  `${TEMPLATE_NOUN}|role|persona|type of user|user type|goal|benefit|reason|action|outcome|result|state|precondition|event`,
  'capability|response|title|name|something|scenario|metric|e\\.g|rol|papel|acción|ação|resultado|contexto|rôle|rolle|роль|角色|役割|역할',
);
/** The words of a story, a scenario or a formal requirement that has nothing in its slots. */
const SCAFFOLD = anywhere(
  'as(?: an?)?|i (?:want|need|can)|to|so that|given|when|then|and|if|while|the|system|users?|must|shall|should|be able|scenario',
  'como|quiero|quero|para|que|dado|cuando|quando|entonces|então|en tant|je veux|afin de|als|möchte ich|damit|как|я хочу|чтобы',
);

const CONSENT = atStart(
  "(?:yes, )?i(?: have|['’]ve| had)? (?:already |also |carefully )?(?:searched|read|checked|looked|reviewed|verified|confirmed|tried)",
  "i (?:agree|confirm|understand|acknowledge|accept)|(?:yes,? )?i(?: am|['’]m|['’]d be| would be) (?:willing|using|running|on the latest)",
  "i(?: would|['’]d) like to (?:work on|submit|contribute)|this (?:issue )?is not a duplicate|(?:there is )?no (?:existing|similar) issue",
  "he (?:buscado|leído|revisado)|acepto|(?:eu )?(?:li|pesquisei|procurei|concordo)|j[’']ai (?:lu|cherché|recherché|vérifié)|j[’']accepte",
  'ich habe .{0,80}(?:gesucht|gelesen|geprüft)|ich stimme|я (?:прочитал|искал|проверил|соглас)\\p{L}{0,3}|我已|我同意|我确认',
  '.{0,40}(?:検索しました|確認しました|読みました|同意します|검색했습니다|확인했습니다|읽었습니다|동의합니다)',
);

const ABOUT_THE_TRACKER = /\b(?:(?:existing|open|closed|similar) issues|code of conduct|contribut\w{1,4} guide)/i;

/** What a form shows for a field that was left empty, or what people type to the same end. */
export function isNoAnswer(text: string): boolean {
  return !/[\p{L}\d]/u.test(text) || NO_ANSWER.test(text);
}

/** A line that came with the template. */
export function isLeftover(text: string): boolean {
  return text.length <= MAX_LEFTOVER_LENGTH && (INSTRUCTION.test(text) || isAllSlots(text));
}

/** A template's own words to whoever fills it in. */
export function addressesReporter(text: string): boolean {
  if (text.length > MAX_LEFTOVER_LENGTH) return false;
  return (
    THANKS_THE_REPORTER.test(text) ||
    (!/\b(?:I|should)\b/.test(text) && TO_THE_REPORTER.every((part) => part.test(text)))
  );
}

/** Some people fill a template in between its brackets, so a slot must also read as one. */
function isAllSlots(text: string): boolean {
  const slots = text.match(SLOT) ?? [];
  if (slots.length === 0 || shareBeyond(text.replace(SLOT, ' '), SCAFFOLD) > 0) return false;
  const named = slots.filter((slot) => !/\p{L}/u.test(slot) || SLOT_NAME.test(slot.split(' ', 4).join(' ')));
  return named.length * 2 >= slots.length;
}

/** "I have searched the existing issues". */
export function isConsent(text: string): boolean {
  return CONSENT.test(text);
}

/** Among criteria, "I accept an invitation in one click" is no consent box. */
export function isCertainConsent(text: string): boolean {
  return isConsent(text) && ABOUT_THE_TRACKER.test(text);
}
