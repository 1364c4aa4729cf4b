import type { IssueEdit } from '../domain/requirement.js';
import { isSameName, type Pull, type Revision } from './host.js';

/**
 * The issue's text before each edit that the pull request's author made after opening it. A line that the author
 * kept and someone else removed later is left out. The list is not complete where a revision was deleted.
 * `edits` has the same texts whole, since a block of code with lines left out means something else.
 */
export function textsBeforeEditsBy(
  pull: Pull,
  revisions: readonly Revision[],
  current: string,
): { texts: string[]; edits: IssueEdit[]; isComplete: boolean } {
  const linesOf = (text = ''): string[] => text.split(/\r?\n/);
  const now = new Set(linesOf(current));
  const texts: string[] = [];
  const edits: IssueEdit[] = [];
  let isComplete = true;
  for (const [index, { by, at, body }] of revisions.entries()) {
    // GraphQL gives a bot's name without its suffix.
    const isAuthor = isSameName(by, pull.author) || isSameName(`${by}[bot]`, pull.author);
    if (index === 0 || !isAuthor || Date.parse(at) < Date.parse(pull.createdAt)) continue;
    isComplete &&= revisions[index - 1]?.body !== undefined;
    const before = revisions.slice(0, index).findLast((revision) => revision.body !== undefined);
    const kept = new Set(body === undefined ? [] : linesOf(body));
    if (before) edits.push({ before: before.body ?? '', after: body ?? current });
    if (before)
      texts.push(
        linesOf(before.body)
          .filter((line) => now.has(line) || !kept.has(line))
          .join('\n'),
      );
  }
  return { texts, edits, isComplete };
}
