import type { Requirement } from '../../domain/requirement.js';
import { isNumber, stemsOf } from '../../domain/stems.js';
import { hasWord } from '../../domain/text.js';
import type { Literal } from '../../syntax/source/literals.js';

// What a requirement's own words say about the check that it needs. They are English; in another language, only names count.

const OF_DECLARATION =
  /\b(?:(?:re-?)?export|expos|import|deprecat|renam|alias|declar)\w*|\b(?:constant|enum|type|field|attribute|property|signature|interface|trait|schema|manifest|version|setting|config\w*|default|documented|translation)s?\b/i;
const NEGATION =
  /n't\b|\b(?:no|not|never|none|nothing|nobody|cannot|without|only|instead|stop|avoid|refus|declin|reject|hid|mask|redact|omit|remov|drop|ignor|skip|strip|prevent|forbid|block)(?:e|s|es|ed|ing|den)?\b/i;
const OF_ANY_MESSAGE =
  /\b(?:(?:every|each|all|any)(?: \w+)? (?:repl|answer|response|message|turn|conversation|question|input|request)\w*|always|other|otherwise|anything|everything|unknown|unrecogni[sz]ed|unclear|unrelated|unsupported|off-topic|out of scope|nonsense|gibberish|fall(?:s )?back|default|greet\w*|welcome\w*|first (?:repl|message|turn)\w*|understand|by itself)\b/i;
const OF_ONE_ANSWER = /\b(?:always|never|regardless|whatever|no-?op|stub|placeholder|default|for now|ignores?)\b/i;
const OF_ALL_INPUTS = /\b(?:any|every|all|each|arbitrary|whatever)\b/i;
const OF_ALL_NUMBERS =
  /\b(?:any|every|all|each|arbitrary)(?: [\w-]+){0,2} (?:number|integer|amount|value|input|year|n)s?\b|\b(?:always|never)\b/i;

/** A name after one of these is a comparison, or something to do without. */
const ASIDE = /\b(?:like|unlike|as|than|to|of|without|replaces?|(?:not|never|no longer) \w+)\s+(?:the\s+)?`?[\w.$]*$/i;
const IDENTIFIER =
  /`([^`\s]+)[^`]*`|\b([A-Za-z_$][\w$]*)\(|\b([A-Za-z][a-z\d]*(?:[A-Z][a-z\d]+|_[a-z\d]+)+)\b|(?<![\w/])(\/[\w/:{}-]+)/g;
const SUBJECT =
  /^`?(?:[\w$]+(?:\.|::))?([A-Za-z_$][\w$]*)(?:\(\))?`? (?:\w*[^s\W]s|must|should|can|will|now|never|always|no longer|only)\b/;
const NAMED_THING = /\b([a-z][\w-]*) (?:command|subcommand|tool|function|method)\b/gi;

/** Whether it asks for a value, a declaration or a file, and not for what the code does with it. */
export function isAboutValue({ kind, text }: Requirement, names: readonly string[] = []): boolean {
  return kind !== 'behaviour' || OF_DECLARATION.test(text) || hasWord(text, names);
}

export function isNegative({ text }: Requirement): boolean {
  return NEGATION.test(text);
}

/** Whether it holds whatever the user says. */
export function isOfAnyMessage({ text }: Requirement): boolean {
  return OF_ANY_MESSAGE.test(text);
}

export function asksForOneAnswer({ text }: Requirement): boolean {
  return OF_ONE_ANSWER.test(text);
}

/** Whether it speaks of more inputs of this kind than a table could list. */
export function isOfAllInputs(requirement: Requirement, kind: Literal['kind']): boolean {
  if (kind !== 'number') return OF_ALL_INPUTS.test(requirement.text);
  return OF_ALL_NUMBERS.test(requirement.text) || limitsOf(requirement).length > 0;
}

/** The words in it that may name a function, a command, a route or a tool. */
export function namesOf({ text }: Requirement): string[] {
  const marked = [...text.matchAll(IDENTIFIER)]
    .filter(({ index }) => !ASIDE.test(text.slice(0, index)))
    .flatMap((match) => match.slice(1).filter((name) => name !== undefined));
  const things = [...text.matchAll(NAMED_THING)].map(([, name = '']) => name);
  const bare = (name: string): string => (name.startsWith('/') ? name : (/([\w$-]+)(?:\(.*)?$/.exec(name)?.[1] ?? ''));
  return [...new Set([...marked, ...things, subjectOf(text)].map(bare))].filter(({ length }) => length > 2);
}

/** The first word of a sentence, where a verb follows it. */
export function subjectOf(text: string): string {
  return SUBJECT.exec(text)?.[1] ?? '';
}

/** The starts of its words that the other requirements do not have. */
export function distinctiveStems(requirement: Requirement, others: readonly Requirement[]): string[] {
  const shared = new Set(others.flatMap(({ text }) => shortStems(text)));
  return shortStems(requirement.text).filter((stem) => !shared.has(stem));
}

/** Short enough for a word to be found in an abbreviation of the code. */
export function shortStems(text: string): string[] {
  return stemsOf(text)
    .filter((stem) => stem.length > 2 || isNumber(stem))
    .map((stem) => stem.slice(0, 4));
}

/** A number at which a requirement divides its inputs. */
export interface Limit {
  value: number;
  /** The number itself goes with those above it, as in `>=` and `<`. */
  goesUp: boolean;
}

const AMOUNT = String.raw`[$€£]?(\d+(?:\.\d+)?)(?![\d,]*\d)`;
const LIMITS: [pattern: RegExp, goesUp: boolean][] = [
  [
    new RegExp(String.raw`${AMOUNT}(?: \w+)? (?:or|and) (?:more|above|over|higher|greater|older|longer|up)\b`, 'gi'),
    true,
  ],
  [
    new RegExp(
      String.raw`\b(?:at least|(?<!no |not )(?:(?:less|fewer|shorter) than|(?<!or )(?:under|below))) ${AMOUNT}`,
      'gi',
    ),
    true,
  ],
  [
    new RegExp(String.raw`${AMOUNT}(?: \w+)? (?:or|and) (?:less|fewer|below|under|lower|younger|shorter)\b`, 'gi'),
    false,
  ],
  [new RegExp(String.raw`\b(?:at most|(?:more|longer|greater) than|(?<!or )(?:over|above)) ${AMOUNT}`, 'gi'), false],
];

export function limitsOf({ text }: Requirement): Limit[] {
  return LIMITS.flatMap(([pattern, goesUp]) =>
    [...text.matchAll(pattern)].map(([, value]) => ({ value: Number(value), goesUp })),
  );
}
