import type { Issue, ParsedIssues, Requirement } from '../../domain/requirement.js';
import { comparable } from '../../domain/text.js';
import { splitFrontMatter } from './front-matter.js';
import { shortHashes } from './ids.js';
import { kindOf } from './kinds.js';
import { oneLine } from './markdown/line.js';
import { hasManualMark, withoutLabel, withoutManualMark } from './marks.js';
import { isUnfilled, type Passage, readPassages } from './passages.js';
import { remainderOf } from './remainder.js';
import { rolesWith } from './roles.js';
import { type Candidate, selectRequirements } from './selection.js';
import { unreadIn } from './unread.js';
import { isLeftover, isNoAnswer } from './words/leftovers.js';

/** What a repository says about how its issues are written. */
export interface Conventions {
  /** More names for a criteria section. */
  headings?: readonly string[];
  /** The statements of its issue templates, in their comparable form. */
  templates?: ReadonlySet<string>;
}

/** What an issue asks for and all else that it says, each in its order. */
export function readIssue(issue: Issue, conventions: Conventions = {}): ParsedIssues {
  const { requirements, passages, current } = select(issue, conventions);
  const unread = unreadIn(passages, current, issue.title);
  const headings = passages.flatMap(({ heading }) => heading ?? []);
  const known = [...headings, ...current.map(({ text, source }) => ({ text, line: source.line ?? 0 })), ...unread];
  const remainder = remainderOf(
    splitFrontMatter(issue.body),
    known.sort(byLine).map(({ text }) => text),
  );
  return { requirements, unread: [...unread, ...remainder].sort(byLine).map((one) => ({ issue: issue.id, ...one })) };
}

/** What an issue asks for, in its order. `headings` are more names for a criteria section. */
export function extractRequirements(issue: Issue, headings: readonly string[] = []): Requirement[] {
  return select(issue, { headings }).requirements;
}

function select(
  issue: Issue,
  { headings = [], templates }: Conventions,
): { requirements: Requirement[]; passages: Passage[]; current: Candidate[] } {
  const roles = rolesWith(headings);
  const read = (body: string): Passage[] => readPassages(splitFrontMatter(body).markdown, roles, templates);
  const title = oneLine(issue.title);
  const passages = read(issue.body);
  const stated = selectRequirements(passages, withoutTag(title));
  const current = stated.length > 0 || isUnfilled(passages) ? stated : fromTitle(title);
  const earlier = (issue.earlier_bodies ?? []).flatMap((body) => selectRequirements(read(body), withoutTag(title)));
  return { requirements: identify(issue.id, [...current, ...earlier.map(asRemoved)]), passages, current };
}

/** Gives each distinct candidate its id and kind. None gets an id that one of `others` has. */
export function identify(
  issue: string,
  candidates: readonly Candidate[],
  others: readonly Requirement[] = [],
): Requirement[] {
  const merged = mergeDuplicates(candidates);
  const taken = others.map(({ text }) => comparable(text));
  for (const key of taken) merged.delete(key);
  const hashes = shortHashes([...merged.keys(), ...taken]);
  return Array.from(merged, ([key, { text, manual, source, proposed_by }]) => {
    const kind = manual ? 'manual' : kindOf(text, source.kind);
    return {
      id: `${issue}-${hashes.get(key)}`,
      issue,
      text,
      kind,
      manual,
      source,
      ...(proposed_by && { proposed_by }),
    };
  });
}

function byLine(a: { line: number }, b: { line: number }): number {
  return a.line - b.line;
}

/** Templates put a tag before the title, and it is all there is when nobody typed one. */
function withoutTag(title: string): string {
  return title.replace(/^\[(?:bug|feature|feat|feature request|enhancement|task|story)\]:? ?/i, '');
}

function fromTitle(title: string): Candidate[] {
  const text = withoutTag(title);
  return isNoAnswer(text) || isLeftover(text) ? [] : [{ text, manual: false, source: { kind: 'title' } }];
}

function asRemoved(candidate: Candidate): Candidate {
  return { ...candidate, source: { ...candidate.source, removed: true } };
}

/** The first of equal texts stays, and is manual if any of them is. */
function mergeDuplicates(candidates: readonly Candidate[]): Map<string, Candidate> {
  const merged = new Map<string, Candidate>();
  for (const candidate of candidates) {
    const isMarked = hasManualMark(candidate.text);
    // A mark at the start hides the label behind it until now.
    const text = isMarked ? withoutLabel(withoutManualMark(candidate.text)) : candidate.text;
    const key = comparable(text);
    if (key === '') continue;
    const first = merged.get(key) ?? { ...candidate, text };
    merged.set(key, { ...first, manual: first.manual || candidate.manual || isMarked });
  }
  return merged;
}
