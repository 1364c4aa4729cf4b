import { isImperative, mainClause, withoutCondition } from './grammar.js';
import { anywhere, atStart } from './pattern.js';

const WISH = anywhere(
  "should(?:n['’]t)?|must(?:n['’]t)?|shall|ought to|(?<!no |not |n['’]t )needs? to|ha(?:s|ve) to be|(?:we|i|users) (?:also |really )?(?:need|want)",
  "(?:would|['’]d) (?:really |also )?(?:like|love|prefer|expect)|(?:would|['’]d) be (?:\\w{1,12} )?(?:nice|great|good|helpful|useful|better|handy|convenient|cool|awesome)",
  "(?:it would|it[’']d) be (?:\\w{1,15} ){1,3}if|(?:solution|approach|fix|option|way|idea) would be to",
  "would help|please|i (?:wish|expect(?:ed)?|propose|suggest)|(?:is|are) expected to|let['’]s|(?:can|could) (?:we|you)|nice to have",
  'deber[ií]an?|deben?|tienen? que|hay que|quiero|queremos|necesit(?:o|amos|a)|gustaría|sería (?:bueno|útil|genial|ideal)|por favor',
  'deveriam?|devem?|precis(?:o|amos|am?)|quero|gostaria|gostaríamos|seria (?:bom|útil|ótimo|legal|interessante)',
  'devrai(?:t|ent)|doi(?:t|vent)|faudrait|il faut|veux|voudrais|aimerais|aimerions|souhaite(?:rais)?|serait (?:bien|utile|pratique)|merci de',
  'soll(?:te|ten|en)?|muss|müssen|darf|dürfen|möchten?|wünsche|wäre (?:\\p{L}{1,8} ){0,2}(?:schön|gut|toll|hilfreich|praktisch)|bitte',
  'долж(?:ен|на|но|ны)|нуж(?:но|ен|на|ны)|надо|необходимо|следует|хочу|хотим|хотелось бы|было бы|прошу|предлагаю|пожалуйста',
  '应该|应当|應該|(?<![响对相反适供效])应(?![用答])|必须|必須|需要|希望|建议|建議|想要|能否|请(?!求)|請(?!求)',
  'べき|ほしい|欲しい|[しきみりえめせれい]たい|必要があ|が必要|なければな|ください|ようにする|[るいす]こと。?$|と嬉しい|と便利',
  '[가-힣]야 ?(?:한다|합니다|함|해요|된다|됩니다)|좋겠|싶[다습어]|주세요|필요(?:하다|합니다|해요|함)|바랍니다|원합니다',
);

const COMMAND = atStart(
  '(?:also |and |then |just )?(?:add|allow|make|let|show|display|hide|remove|delete|drop|rename|replace|move|implement|create|' +
    'provide|expose|enable|disable|ensure|prevent|fix|update|upgrade|change|convert|migrate|refactor|extend|introduce|' +
    'support|use|keep|return|reject|accept|validate|handle|include|skip|ignore|sort|store|save|send|write|document|warn|' +
    "give|stop|limit|do not|don['’]t|never)" +
    '(?! (?:is|was|are|has|does|did|fails?|failed|button|me|us|know|cases?|of|to|for some)\\b)(?= )',
  'add to(?= )|añadir|agregar|permitir|mostrar|crear|implementar|eliminar|adicionar|criar|remover|ajouter|permettre|afficher|créer|supprimer',
  'добавить|сделать|реализовать|удалить|исправить|添加|新增|增加|实现|支持',
);

/** Softer than a wish: too unsure to be a requirement, and too likely one to pass over in silence. */
const SUGGESTION = anywhere(
  "(?:we|you|it|this|that|one) (?:could|might|may want)|would (?:\\w{1,12} )?(?:be|make|allow|let|help)|(?:could|would|can|is)n?['’]t \\S{1,40} (?:have|be)",
  'why not|(?:what|how) about|consider|is there (?:a|any) (?:way|plan|reason)|(?:is|are) (?:needed|required|necessary|wanted|desired)',
  'needs|supposed to|ideally|(?:i|we|feature) request|requesting|propos\\p{L}{1,4}|suggest\\p{L}{0,4}|recommend|enhancement|hope|wants? to',
  'expect(?:s|ing)?|(?:goal|idea|aim|plan|task|fix|solution) is|may (?:not|only|never)|(?:is|are) not allowed|under no circumstances|^to-?do',
);

const QUOTED = /(?<=\S )(?:"[^"]{1,300}"|“[^“”]{1,300}”)/g;
const MENTIONED_NEED =
  /(?<!think|believe) (?:that|which|because|while|although|so(?! (?:we|i|it|the)\b)) .{0,200}\bneeds? to\b| (?:why|whether) \S+ (?:should|must)\b/gi;
/** What someone has to do today is the reason for an issue, and not its wish. */
const CHORE =
  /\b(?:must|needs? to)\b.{0,200}\b(?:manually|by hand)\b.*|\byou (?:must|need to)\b|(?<!\bwe )\b(?:will|would) need to\b|\bplease,? help\b|\blike to (?:know|ask|hear)\b/gi;

const OBLIGATION =
  /\b(?:must|shall)\b|\b(?:mustn['’]t|(?:should|may) never)\b|^(?:never|do not|don['’]t) (?!know|have|think|see|mind|worry)/i;
/** "Users must restart the app" tells of a chore that exists, and "it must be a race" guesses. */
const NO_RULE =
  /\b(?:currently|today|now|manually|by hand|must have been)\b|\b(?:i|we|you|they|one|it|this|there|users?|people|developers?) must(?! not| never)/i;

/** Courtesy, pointers and signatures, which are often worded as wishes. */
const CHATTER = atStart(
  'thanks?(?: you)?|thx|cheers|regards|hi|hello|hey|cc|/cc|fyi|let me know|any (?:help|ideas|thoughts)|what do you think',
  '(?:please|(?:can|could) you(?: guys)?(?: please)?) (?:share for|tell me|help|advise|suggest|explain|clarify|see|find|note|let (?:me|us) know|take a look|have a look|look into)',
  '(?:(?:hi|hello),? )?(?:can|could) (?:some|any)(?:one|body)|please,? (?:provide|give|tell|guide|show) me|i need (?:some )?help',
  "please fix(?: (?:this|it))?[.!]{0,3}$|i(?: am|['’]m|['’]d be| would be)? (?:happy|willing|glad) to|i can (?:open|send|submit)",
  "i(?:['’]d| would) (?:like|love) to (?:work on|contribute|help|(?:provide|submit|open|send|make) an? (?:pr|pull request|patch))|i (?:should|must) (?:mention|say|admit|note|add that)",
  'see (?:also|above|below|attached|https?)|(?:see|refs?|closes|fixes|resolves|part of|related to|depends on|blocked by|waits on):? #\\d+',
  '(?:created|migrated|imported|reported|synced) (?:from|by|via) \\S{1,60}(?: \\S{1,30}){0,3}$',
  'originally posted|generated (?:with|by) \\S{1,30}(?: \\S{1,30})?$|gracias|obrigad[oa]|merci(?! de)|danke|спасибо|谢谢|感谢|よろしく|ありがとう|감사합니다',
);

const PRESENT = atStart(
  'currently|at the moment|at present|right now|today|actualmente|atualmente|actuellement|aktuell|derzeit|momentan',
  'сейчас|目前|当前|現在|現状|현재',
);

const STORY = atStart(
  "(?:as an?|as the|como|en tant qu[e’']|als|как) ?.{1,120}?(?:i (?:want|need|can|would)|i[’']d like|quiero|necesito|quero|gostaria|je (?:veux|souhaite)|möchte|will ich|хочу)",
);

const STORY_ROLE = atStart("as an?|as the|como|en tant qu[e’']\\p{L}{0,20}|als|как");
const STORY_REST = atStart(
  'i (?:want|need|can|would)|so(?: that)?|in order to|quiero|necesito|(?:eu )?quero|para|je (?:veux|souhaite)|afin',
  'möchte ich|will ich|damit|um|(?:я )?хочу|чтобы',
);

const UNDECIDED = atStart(
  '(?:should|shall|do|can|could) we|what (?:happens|about|if|should)|how (?:should|do we|does (?:the )?system)|maybe|tbd',
  '¿?(?:deberíamos|qué pasa)|devemos|o que acontece|faut-il|que se passe|soll(?:t?en) wir|was passiert|нужно ли|что если',
);
const QUESTION_LABEL = atStart('(?:open question|question|q|tbd|to be decided) ?[:：]');

const POINTS_TO_LIST = anywhere(
  '(?:following|these|below) (?:criteri\\w{1,2}|conditions|requirements|items|points|checks|scenarios)|as follows',
  'the following(?= (?:must|should|are|is|holds?|needs?)|[.:]?$)|(?:criteria|conditions|items|list|everything) below',
  'siguientes (?:criterios|condiciones)|seguintes (?:critérios|condições)|(?:critères|conditions) suivante?s',
  'folgenden? (?:kriterien|bedingungen|punkte)|следующие (?:критерии|условия)|^(?:以下|下記|다음|아래)|如下',
);

/** The text asks for something, by a word such as "should" or as a command. */
export function isWish(text: string): boolean {
  return WISH.test(text) || isCommand(text);
}

/** A wish of the author's own, and not a need that a condition, a reason or a quotation mentions. */
export function assertsWish(text: string): boolean {
  return WISH.test(withoutCondition(text.replace(QUOTED, '""')).replace(MENTIONED_NEED, '').replace(CHORE, ''));
}

export function isCommand(text: string): boolean {
  return startsWithKnownVerb(text) || isImperative(text);
}

/** It starts with one of the verbs by which issues commonly ask for work. */
export function startsWithKnownVerb(text: string): boolean {
  return COMMAND.test(text);
}

/** "Passwords are never exported" and "Only admins may export" are rules, unless they tell of a fault. */
export function soundsLikeRule(text: string): boolean {
  return /\b(?:never|always|at (?:most|least)|no more than)\b|^only .{1,60} (?:may|can)\b|^no \w+s (?:in|on|may)\b/i.test(
    text,
  );
}

export function isSuggestion(text: string): boolean {
  return SUGGESTION.test(text) || isPoliteRequest(text);
}

/** "The export must never include passwords": a rule that holds whatever else the issue lists. */
export function isObligation(text: string): boolean {
  return OBLIGATION.test(mainClause(withoutCondition(text))) && !NO_RULE.test(text);
}

/** "We need:" and "I would like the command to:" ask for nothing by themselves. */
export function lacksObject(text: string): boolean {
  return WISH.test(text) && /\b(?:to|that|needs?|want|like|expect|(?:must|should|shall) \w+) ?[:：]$/i.test(text);
}

/** "The stop command should" is finished by the lines below it. */
export function endsInModal(text: string): boolean {
  return /\b(?:must|should|shall|will|needs? to|able to)(?: not| also)?[:…. ]{0,4}$/i.test(text) && !/\w\.$/.test(text);
}

/** The text says what should be. In a report of what happens, a bare verb is a step and not a command. */
export function hasWishWord(text: string): boolean {
  return WISH.test(text);
}

export function isChatter(text: string): boolean {
  if (/^(?:https?:\/\/|@)\S+$|^@[\w-]+,? (?:you|can you|could you|do you)\b/.test(text)) return true;
  const opening = CHATTER.exec(text)?.[0];
  if (opening === undefined) return false;
  // "Hi, please add a dark theme" still asks, and so does "Thank you page shows the order".
  const isOneWord = /^(?:thank you|\S+)$/i.test(opening);
  return !isOneWord || !(WISH.test(text) || /^ \p{L}+ \p{L}+s /u.test(text.slice(opening.length)));
}

/** A pasted error, whose "must be" is the program's wish and not the author's. */
export function isLogLine(text: string): boolean {
  return /^[\w.]{0,60}(?:error|exception|warning|fatal|panic):/i.test(text);
}

/** "The export must be valid CSV:" asks for something even without its list, unlike "The export must have:". */
export function isCompleteWish(text: string): boolean {
  return (
    /\b(?:must|should|shall)(?: \S{1,40}){3}/i.test(text) &&
    !/\b(?:following|these|to|of|for|with|when|if|as)[ :]{0,2}$/i.test(text)
  );
}

/** "I know that this is hard" is about its author, wherever it stands. */
export function isRemark(text: string): boolean {
  return (
    /^i(?: am|['’]m)? (?:know|imagine|understand|reali[sz]e|tried|not sure|aware|don['’]t know)\b/i.test(text) &&
    !WISH.test(text)
  );
}

/** Among steps, only these words turn from what to do to what ought to happen. */
export function statesExpectation(text: string): boolean {
  return /\b(?:should(?:n['’]t)?|i(?: would|['’]d)? expect(?:ed)?)\b/i.test(text) && !/\byou should\b/i.test(text);
}

export function tellsThePresent(text: string): boolean {
  return PRESENT.test(text) && !WISH.test(text);
}

/** "As a reader, I want ...". */
export function isStory(text: string): boolean {
  return STORY.test(text);
}

/** A story is often set out on three lines. */
export function continuesStory(first: string, text: string): boolean {
  return STORY_ROLE.test(first) && STORY_REST.test(text);
}

export function isQuestion(text: string): boolean {
  return /[?？]$/.test(text) || QUESTION_LABEL.test(text);
}

/** A question about what to build, unlike the check "Does the page load?". */
export function isOpenQuestion(text: string): boolean {
  return QUESTION_LABEL.test(text) || (isQuestion(text) && UNDECIDED.test(text));
}

/** "Could you add a dark theme?" is a question in form only. */
export function isPoliteRequest(text: string): boolean {
  return /\b(?:(?:can|could|would) (?:we|you)|would it be possible|is it possible|any chance)\b|能否/i.test(text);
}

/** As in "All of the following must hold". */
export function pointsToList(text: string): boolean {
  return POINTS_TO_LIST.test(text);
}
