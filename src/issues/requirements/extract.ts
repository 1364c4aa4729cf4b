import type { Issue, Requirement } from '../../domain/requirement.js';
import { comparable } from '../../domain/text.js';
import { splitFrontMatter } from './front-matter.js';
import { shortHashes } from './ids.js';
import { oneLine } from './markdown/line.js';
import { hasManualMark, withoutLabel, withoutManualMark } from './marks.js';
import { isUnfilled, type Passage, readPassages } from './passages.js';
import { rolesWith } from './roles.js';
import { type Candidate, selectRequirements } from './selection.js';
import { isLeftover, isNoAnswer } from './words/leftovers.js';

/** What an issue asks for, in its order. `headings` are more names for a criteria section. */
export function extractRequirements(issue: Issue, headings: readonly string[] = []): Requirement[] {
  const roles = rolesWith(headings);
  const read = (body: string): Passage[] => readPassages(splitFrontMatter(body).markdown, roles);
  const passages = read(issue.body);
  const stated = selectRequirements(passages);
  const current = stated.length > 0 || isUnfilled(passages) ? stated : fromTitle(issue.title);
  const earlier = (issue.earlier_bodies ?? []).flatMap((body) => selectRequirements(read(body))).map(asRemoved);

  const merged = mergeDuplicates([...current, ...earlier]);
  const hashes = shortHashes(merged.keys());
  return Array.from(merged, ([key, found]) => ({ id: `${issue.id}-${hashes.get(key)}`, issue: issue.id, ...found }));
}

function fromTitle(title: string): Candidate[] {
  // Templates put a tag before the title, and it is all there is when nobody typed one.
  const text = oneLine(title).replace(/^\[(?:bug|feature|feat|feature request|enhancement|task|story)\]:? ?/i, '');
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
