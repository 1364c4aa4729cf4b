import { issueLabel } from '../../domain/claim.js';
import type { UnreadText } from '../../domain/requirement.js';
import { count } from '../../domain/text.js';
import type { Verdict } from '../../domain/verdict.js';
import { code, folded, plain } from '../markdown-text.js';
import { demandAdvice } from './words.js';

const MAX_FOLDED_BYTES = 8000;

/** The head of the demands that are no requirements, and a line for each. */
export function demandList(verdict: Verdict): { head: string; items: string[] } {
  const demands = verdict.unread.filter(({ demand }) => demand);
  return {
    head: `### Not read as requirements\n\n${demandAdvice(demands)}\n\n`,
    items: demands.map((one) => unreadLine(one, verdict, 300)),
  };
}

/** All the other unread text, as one fold or none. */
export function unreadFold(verdict: Verdict): string[] {
  const rest = verdict.unread.filter(({ demand }) => !demand);
  let size = 0;
  const lines = rest
    .map((one) => unreadLine(one, verdict, 160))
    .filter((line) => {
      size += Buffer.byteLength(line);
      return size <= MAX_FOLDED_BYTES;
    });
  const cut =
    rest.length > lines.length
      ? [`- and ${rest.length - lines.length} more, under ${code('unread')} in the verdict's JSON`]
      : [];
  return rest.length > 0
    ? [folded(`Unread: ${count(rest.length, 'part')} of the issue's text`, [...lines, ...cut].join('\n'))]
    : [];
}

function unreadLine({ issue, text, line, reason }: UnreadText, { issues }: Verdict, limit: number): string {
  const place = issues.length > 1 ? `${code(issueLabel(issue), 100)} line ${line}` : `line ${line}`;
  return `- ${plain(text, limit)} <sub>(${place}, ${reason})</sub>`;
}
