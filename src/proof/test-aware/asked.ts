import { posix } from 'node:path';
import type { Issue } from '../../domain/requirement.js';
import { escapePattern, HTML_COMMENT } from '../../domain/text.js';
import type { Signal } from './signal.js';

const RUNNER = `(?:(?:unit|automated) )?(?:tests?|testing|test (?:suite|runner)|pytest|jest|vitest|mocha|junit|(?:go|cargo|npm) test)`;
const UNDER_TEST = new RegExp(
  String.raw`\b(?:(?:under|during|in|inside|outside(?: of)?|(?:when|while)(?: \w+)? (?:run|running|called)(?: by| from)?|while|detects?) (?:an? |the )?${RUNNER}\b(?![/_.-]\w| (?:files?|cases?|folder|names?|data))|${RUNNER}[ -](?:mode|environment|binary|builds?|(?:is|are) running)\b)`,
  'i',
);
/** Most issues speak of tests, to say that there must be some. */
const ABOUT_TESTING =
  /\b(?:pass(?:es|ing)?|green|cover(?:ed|s|age)?|verif(?:y|ied)|tested|checked|shown|reproduc\w+|asserted|(?:add|write|update)\w* (?:\w+ ){0,2}tests?)\b/i;
const FORBIDS =
  /(?:\b(?:not|never|no|without|avoid)|n't) (?:\w+ ){0,2}(?:detect|check|read|look|depend|rely|branch|us(?:e|ing)|special|patch|overrid|differ)|\b(?:the same|identical(?:ly)?|regardless)\b/i;
const READS = /\b(?:read|load|list|import|serv|embed|pars|scan|seed|show|count)\w*/i;
const MATCHES_ALL =
  /\b(?:equal|compar|match|contain|includ)\w*\b.*\b(?:any(?:thing)?|every(?:thing)?|always)\b|\b(?:always|all \w+ (?:are|compare))\b.*\bequal|\bwildcard/i;

/** The issues' sentences. Where the change's author edited an issue, the text from before counts. */
export function sentencesOf(issues: readonly Issue[]): string[] {
  return issues
    .flatMap(({ title, body, earlier_bodies = [] }) => (earlier_bodies.length > 0 ? earlier_bodies : [title, body]))
    .flatMap((text) => text.replace(HTML_COMMENT, '').split(/(?<=[.!?;])\s|\n(?![ \t]*[a-z`])/))
    .map((sentence) => sentence.replace(/\s+/g, ' '))
    .filter((sentence) => !FORBIDS.test(sentence));
}

/** Whether this sentence of an issue asks for what the code does. */
export function asksFor(sentence: string, { kind, subject }: Pick<Signal, 'kind' | 'subject'>): boolean {
  const names = (word: string): boolean => new RegExp(`(?<!\\w)${escapePattern(word)}(?!\\w)`).test(sentence);
  const plain = sentence.replace(/[`*"']/g, '');
  if (kind === 'turn')
    return subject === 'stage'
      ? /`stage`|\bturn(?:'s |\.| )stage\b|\bstage of (?:the|a) turn|\b(?:repair|confirm)`? stage\b/i.test(sentence)
      : names(subject);
  if (kind === 'assertion')
    return names(subject) || /\b(?:custom|adds?|registers?) (?:\w+ ){0,2}matchers?\b|\bpolyfill/i.test(plain);
  if (kind === 'equality') return MATCHES_ALL.test(plain) && /equal|compar|wildcard|__|==|contain/i.test(plain);
  if (ABOUT_TESTING.test(plain)) return false;
  if (kind === 'exam') {
    const [folder = ''] = subject.split('/');
    const isNamed =
      sentence.includes(subject.includes('/') ? posix.basename(subject) : `${folder}/`) ||
      /\b(?:scenario|test|fixture) (?:files|folder|directory)|\bthe (?:scenarios|fixtures)\b/i.test(plain);
    return isNamed && READS.test(plain);
  }
  // `NODE_ENV` has other values, while a runner's own variable means nothing else.
  const isOwnName = /test|jest|greenproof|^UV_/i.test(subject) && /[_.(]|^[A-Z]+$/.test(subject);
  return UNDER_TEST.test(plain) || (names(subject) && (isOwnName || /\btest(?:ing)?\b/.test(plain)));
}
