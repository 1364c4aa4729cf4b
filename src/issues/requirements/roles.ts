import { distance } from 'fastest-levenshtein';
import { isClause } from './words/grammar.js';
import { CRITERIA_PHRASES, HEADINGS, type Role } from './words/headings.js';
import { roleByHeadNoun, roleByTopic } from './words/near-headings.js';
import { isCommand } from './words/wishes.js';

/** Tells what the section under a heading or label is for. */
export interface Roles {
  /** The text is a known name and nothing more. */
  exact(text: string): Role | undefined;
  /** The text holds a known name, as "Acceptance criteria for the export" and "Notes / links" do. */
  loose(text: string): Role | undefined;
  /** The text is no known name, but close to one: a typing error, a question of a form, or a name with more words. */
  near(text: string): Role | undefined;
}

const MAX_HEADING_LENGTH = 120;
const MAX_PROMPT_LENGTH = 400;
const MAX_PHRASE_WORDS = 5;
/** One typing error is forgiven for this many letters. */
const LETTERS_PER_TYPO = 8;
/** A name with more words, such as "Test requirements", is less sure, so it displaces nothing. */
const WEAKER: Partial<Record<Role, Role>> = {
  criteria: 'part',
  requirements: 'part',
  extra: 'part',
  proposal: 'part',
  tasks: 'part',
  fix: 'part',
};
const NUMBERING =
  /^[^\p{L}\d]{0,8}(?:\d{1,2}(?:\.\d{1,2}){0,3}|(?:[ivx]{1,4}|[a-z]|[一二三四五六七八九十]{1,2})[.、)])/u;
const SEPARATOR = /[/|:,&?]| [-–—] | and /;

const KNOWN = new Map<string, Role>(
  Object.entries(HEADINGS).flatMap(([role, lists]) =>
    lists.flatMap((list) => list.split('|').map((name): [string, Role] => [keyOf(name), role as Role])),
  ),
);
const CRITERIA_KEYS = CRITERIA_PHRASES.split('|').map(keyOf);
const OPENINGS: readonly (readonly [string, Role])[] = [
  ...['out of scope', 'not in scope', 'non-goal', 'alternative solution'].map((name) => opening(name, 'rejected')),
  ...['steps to repro', 'how to repro'].map((name) => opening(name, 'steps')),
  opening('open question', 'never'),
  ...['expected behavio', 'expected result', 'what did you expect'].map((name) => opening(name, 'expected')),
  opening('definition of done', 'done'),
];

/** `moreCriteria` are further names for criteria, and outrank the built-in names. */
export function rolesWith(moreCriteria: readonly string[]): Roles {
  const own = new Set(moreCriteria.map(nameOf).filter((name) => name !== ''));
  const exact = (text: string): Role | undefined => {
    if (text.length > MAX_HEADING_LENGTH) return undefined;
    const name = nameOf(text);
    return own.has(name) ? 'criteria' : KNOWN.get(name);
  };
  const loose = (text: string): Role | undefined => {
    if (text.length > MAX_HEADING_LENGTH) return undefined;
    const key = keyOf(text);
    const [first, ...others] = text.normalize('NFKC').split(SEPARATOR).map(exact);
    return (
      exact(text) ??
      OPENINGS.find(([start]) => key.startsWith(start))?.[1] ??
      (CRITERIA_KEYS.some((phrase) => key.includes(phrase)) ? 'criteria' : undefined) ??
      first ??
      others.find((role) => hasRole(role, 'criteria', 'requirements', 'extra', 'expected'))
    );
  };
  return { exact, loose, near };
}

function near(text: string): Role | undefined {
  if (text.length > MAX_PROMPT_LENGTH) return undefined;
  return roleByTopic(text) ?? misspelt(nameOf(text)) ?? byLastWords(text);
}

function misspelt(name: string): Role | undefined {
  const allowed = Math.floor(name.length / LETTERS_PER_TYPO);
  if (allowed === 0) return undefined;
  for (const [key, role] of KNOWN) {
    const isClose = key[0] === name[0] && Math.abs(key.length - name.length) <= allowed;
    if (isClose && distance(key, name) <= allowed) return role;
  }
  return undefined;
}

/** A noun phrase is named by its end: "Detailed description" is a description. */
function byLastWords(text: string): Role | undefined {
  const words = text.replace(/\([^()]*\)| \/ .*/g, '').match(/[\p{L}\d'’-]+/gu) ?? [];
  const phrase = words.join(' ').toLowerCase();
  if (words.length > MAX_PHRASE_WORDS || isClause(phrase) || isCommand(phrase)) return undefined;
  const known = words.map((_, index) => KNOWN.get(keyOf(words.slice(index).join(' ')))).find(Boolean);
  if (hasRole(known, 'done', 'expected', 'rejected', 'consent')) return undefined;
  if (known && /^(?:system|hardware|software|minimum) requirements?$/.test(phrase)) return 'aside';
  const byNoun = roleByHeadNoun(phrase);
  return byNoun === 'any' ? undefined : (byNoun ?? (known && (WEAKER[known] ?? known)));
}

export function hasRole(role: Role | undefined, ...among: Role[]): boolean {
  return role !== undefined && among.includes(role);
}

export function isCriteria(role: Role | undefined): boolean {
  return hasRole(role, 'criteria', 'requirements');
}

/** The section lists things that the issue asks for. */
export function isAsked(role: Role | undefined): boolean {
  return isCriteria(role) || hasRole(role, 'extra', 'done', 'expected', 'proposal', 'tasks');
}

function opening(name: string, role: Role): [string, Role] {
  return [keyOf(name), role];
}

/** A heading without its numbering, emoji and remarks in brackets. */
function nameOf(text: string): string {
  const bare = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/:[a-z_]{2,30}:/g, '')
    .replace(NUMBERING, '');
  return keyOf(bare.replace(/\([^()]*\)|\[[^[\]]*\]/g, '')) || keyOf(bare);
}

function keyOf(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}|ℹ/gu, '')
    .replace(/(?<=[a-z]{3})s\b/g, '')
    .replace(/[^\p{L}\d]+/gu, '');
}
