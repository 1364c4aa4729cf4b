import { issueLabel } from '../../domain/claim.js';
import { EXIT } from '../../domain/exit-codes.js';
import type { CommonOptions } from '../../domain/options.js';
import type { Requirement, UnreadText } from '../../domain/requirement.js';
import { count, excerpt } from '../../domain/text.js';
import { printable } from '../../reports/plain-text.js';
import { demandAdvice } from '../../reports/verdict/words.js';
import { readRequirementsFile } from '../../standalone/requirements.js';
import type { Invocation } from '../invocation.js';

export default async function requirements(
  flags: CommonOptions,
  { terminal, workspace }: Invocation,
  [file = '']: string[],
): Promise<number> {
  const found = await readRequirementsFile(file, flags, workspace);
  const title = `${issueLabel(found.issue.id)} ${found.issue.title}: ${count(found.requirements.length, 'requirement')}`;
  terminal.print(printable([title, ...found.requirements.map(describe), ...unreadLines(found.unread)].join('\n')));
  terminal.result(found);
  if (found.requirements.length > 0) return EXIT.PASS;
  terminal.problems([
    { file, message: 'The issue states no requirements', fix: 'List them under a heading "Acceptance criteria".' },
  ]);
  return EXIT.BLOCKED;
}

function describe({ id, text, kind, source }: Requirement): string {
  const place = [source.kind, source.heading && `under "${source.heading}"`, source.line && `line ${source.line}`];
  return `\n${id}  ${text}\n${' '.repeat(id.length)}  ${kind} (${place.filter(Boolean).join(', ')})`;
}

function unreadLines(unread: readonly UnreadText[]): string[] {
  const demands = unread.filter(({ demand }) => demand);
  const rest = unread.filter(({ demand }) => !demand);
  const listed = (title: string, some: readonly UnreadText[]): string[] =>
    some.length > 0
      ? [`\n${title}`, ...some.map(({ line, reason, text }) => `  line ${line}, ${reason}: ${excerpt(text, 160)}`)]
      : [];
  return [...listed('Unread:', rest), ...listed(demandAdvice(demands), demands)];
}
