import { anywhere, atStart } from './pattern.js';

// English has few function words and no end of verbs, so a command is told by the function words around its verb.

const DETERMINERS = 'the|an?|all|each|every|any|its|their|our|these|those|both';
const PREPOSITIONS =
  'in|on|at|to|of|for|from|with(?:out|in)?|by|into|onto|over|under|about|above|below|across|along|around|between|behind|' +
  'beyond|during|through(?:out)?|towards?|upon|via|per|inside|outside|despite|besides?|(?:un)?like|near|among|against|as';
const CONJUNCTIONS =
  'when(?:ever)?|if|unless|until|while|after|before|once|since|because|so|that|which|who|where|whether|(?:al)?though';
const AUXILIARIES =
  "(?:is|are|was|were|has|have|had|does|did|could|would|should|must|need)(?:n['’]?t)?|am|can(?:not|['’]?t)?|will|won['’]?t|" +
  "don['’]?t|shall|may|might|(?:it|that|there|here|what)['’]s|\\p{L}{1,5}['’](?:m|re|ve|ll|d)";
/** How reports say what a program does. After a bare noun they make a statement, as in "App crashes on save". */
const SYMPTOMS =
  '(?:fail|hang|break|freeze|throw|return|show|happen|occur|work|take|look|seem|appear|disappear|get|stop|run|load|give|' +
  'keep|stay|remain|become|cause|need|make|use|say|open|close|start|grow|exist|lack|contain|come)s|crashes|goes';

const NO_VERB = atStart(
  `(?:${[DETERMINERS, PREPOSITIONS, CONJUNCTIONS, AUXILIARIES].join('|')})(?!-)`,
  'i|we|you|he|she|it|they|this|there|here|my|your|his|her|no|not|none|some\\p{L}{0,5}|any\\p{L}{3,5}|every\\p{L}{3,5}|nobody',
  'what|why|how|and|or|but|nor|yet|also|then|now|today|just|even|still|such|same|other|another|only|maybe|perhaps|however',
  'often|again|instead|otherwise|therefore|thus|hence|most|many|much|more|less|few|half|quite|rather|almost|very|too|well',
  'one|two|three|first|second|third|next|last|yes|ok|hi|hello|hey|sorry|please|thank|given|worse|better|new|old|good|bad',
  // Irregular past forms, and verbs that speak to the reader.
  'found|got|saw|seen|made|ran|built|took|went|wrote|written|left|kept|sent|done|see|note|notice|imagine|suppose|say|try',
);
/** Articles and copulas of the other languages in Latin script, where a first word without an ending is no verb. */
const NOT_ENGLISH = anywhere(
  'el|la|los|las|una?|es|que|de|del|para|por|uma?|não|les?|une|est|du|des|der|die|das|eine?|ist|und|nicht|il|het|een',
);
const INFLECTED = /(?:[^su]s|[^e]ed|.{3}ing|[^p]ly|[^n]tion|ment|ness|ity)$/;
const VERB_ENDING = /^\p{L}{3,}(?:i[sz]e|ify)$/u;
const OBJECT = atStart(`(?:(?:up|out|down|off|back) )?(?:${DETERMINERS}|them|it)(?= |[.!]?$)(?! (?:time|day|once)\\b)`);
/** What follows a noun or an adjective. Before a plural, as in "failed calls", a participle is part of the object. */
const NO_OBJECT = /^(?:\S+(?:ed|ing)(?! [a-z]{3,}s\b)|\S+ly|not|of|to|and|or|i|we) /i;
const FINITE = anywhere(AUXILIARIES);
const SYMPTOM = new RegExp(`^(?:[^ ]+ ){1,3}(?<!\\b(?:${DETERMINERS}|${PREPOSITIONS}) )(?:${SYMPTOMS})\\b`, 'i');
const SUBORDINATE = new RegExp(` (?:${CONJUNCTIONS}) |[:;(]| [–—-] `, 'i');
const OPENING = new RegExp(
  `^(?:(?:also|and|then|just|always|finally|additionally),? |(?:${CONJUNCTIONS}|on|for|in) [^,]{1,120}, )`,
  'i',
);

const CONDITION = /^(?:\w+, )?(?:if|when|since|because|in (?:the )?case) [^,]{1,200}, (?=.*\w \w)/i;

const USER_ACTION = atStart(
  '(?:(?:right|double|left)[ -])?click|tap|press|hover|scroll|drag|type|navigate|go to|open|launch|visit|(?:log|sign) ?in',
  'observe|notice|see|wait|reload|resize',
);

/** The text up to its first subordinate clause, with its code spans and quotations as one word each. */
export function mainClause(text: string): string {
  return text.replace(/`[^`]*`|"[^"]*"/g, 'X').split(SUBORDINATE, 1)[0] ?? '';
}

/** The text without the condition or reason that it opens with. */
export function withoutCondition(text: string): string {
  return text.replace(CONDITION, '');
}

/** The text has a verb with a subject, so it states something. */
export function isClause(text: string): boolean {
  const clause = mainClause(text);
  return FINITE.test(clause) || SYMPTOM.test(clause);
}

/** "Paginate the list": a word that can be a verb's base form, and then its object. */
export function isImperative(text: string): boolean {
  const parts = verbAndRest(text.replace(OPENING, ''));
  return parts !== undefined && (OBJECT.test(parts.rest) || VERB_ENDING.test(parts.verb));
}

/** "Cache results for five minutes" has the form of a command, but so has "Search results for cats". */
export function mayBeImperative(text: string): boolean {
  const { rest = '' } = verbAndRest(text) ?? {};
  return rest.includes(' ') && !NO_OBJECT.test(rest);
}

function verbAndRest(text: string): { verb: string; rest: string } | undefined {
  const [, verb = '', rest = ''] = /^([A-Za-z][a-z]+(?:-[a-z]+)?) (.+)/.exec(text) ?? [];
  const isInflected = INFLECTED.test(verb) && !/^(?:imple|docu|incre|decre|com)ment$/i.test(verb);
  if (verb === '' || NO_VERB.test(verb) || isInflected || FINITE.test(mainClause(text))) return undefined;
  if (NOT_ENGLISH.test(mainClause(text))) return undefined;
  return !OBJECT.test(rest) && isClause(text) ? undefined : { verb, rest };
}

/** A step that a person takes in a running program, or the mark that reporters put on its wrong result. */
export function isUserStep(text: string): boolean {
  return USER_ACTION.test(text) || /:bug:|🐛|🐞/u.test(text);
}
