import type { RepairReport } from '../domain/repair.js';
import { count } from '../domain/text.js';
import type { FileDiff } from '../system/git/diff.js';
import { codeBlock, plain } from './markdown-text.js';

const MAX_PATCH_LENGTH = 50_000;
const MAX_SUGGESTIONS = 15;

export interface Suggestion {
  path: string;
  startLine: number;
  line: number;
  body: string;
}

/** A patch as suggestions on the old side's lines. Nothing unless all of it can be said so, since a part is not confirmed. */
export function suggestionsOf(diff: readonly FileDiff[]): Suggestion[] | undefined {
  if (diff.some(({ before, after, hunks }) => !before || before.path !== after?.path || hunks.length === 0))
    return undefined;
  const suggestions = diff.flatMap(({ path, before, after, hunks }) =>
    hunks.map(({ oldStart, oldLines, newStart, newLines }) => {
      const added = newLines === 0 ? [] : (after?.lines.slice(newStart - 1, newStart - 1 + newLines) ?? []);
      // A suggestion replaces lines, so an insertion repeats the one above it.
      const text = [...(oldLines === 0 ? (before?.lines.slice(oldStart - 1, oldStart) ?? []) : []), ...added].join(
        '\n',
      );
      const body = text === '' && added.length === 0 ? '```suggestion\n```' : codeBlock(text, 'suggestion');
      return {
        path,
        startLine: oldStart,
        line: oldStart + Math.max(oldLines, 1) - 1,
        body,
        isExact: body.includes(text) && oldStart > 0,
      };
    }),
  );
  return suggestions.length <= MAX_SUGGESTIONS && suggestions.every(({ isExact }) => isExact) ? suggestions : undefined;
}

/** What the bot says of a repair. `patch` is shown where it is given. */
export function offerMarkdown(report: RepairReport, how: string, patch?: string): string {
  const attempts = count(report.iterations.length, 'attempt');
  if (report.status !== 'accepted')
    return `**No confirmed fix** after ${attempts} (${plain(report.status)}). ${plain(report.summary)}\n`;
  const isLong = patch !== undefined && Buffer.byteLength(patch) > MAX_PATCH_LENGTH;
  return `${[
    `**A confirmed fix**, after ${attempts}: with this patch, the gate passes. The verdict stays FAIL until it is judged on the branch. ${how}`,
    ...(patch === undefined
      ? []
      : [
          isLong
            ? 'It is too long to show: see `repair.patch` among the reports.'
            : codeBlock(patch.replace(/\n$/, ''), 'diff'),
        ]),
    ...(report.claims.length > 0 ? ['Its commit message needs:', codeBlock(report.claims.join('\n'))] : []),
  ].join('\n\n')}\n`;
}
