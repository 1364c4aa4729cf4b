import { issueLabel } from '../../domain/claim.js';
import { EXIT } from '../../domain/exit-codes.js';
import type { CommonOptions } from '../../domain/options.js';
import type { Requirement } from '../../domain/requirement.js';
import { count } from '../../domain/text.js';
import { printable } from '../../reports/plain-text.js';
import { readRequirementsFile } from '../../standalone/requirements.js';
import type { Invocation } from '../invocation.js';

export default async function requirements(
  flags: CommonOptions,
  { terminal, workspace }: Invocation,
  [file = '']: string[],
): Promise<number> {
  const found = await readRequirementsFile(file, flags, workspace);
  const title = `${issueLabel(found.issue.id)} ${found.issue.title}: ${count(found.requirements.length, 'requirement')}`;
  terminal.print(printable([title, ...found.requirements.map(describe)].join('\n')));
  terminal.result(found);
  if (found.requirements.length > 0) return EXIT.PASS;
  terminal.problems([
    { file, message: 'The issue states no requirements', fix: 'List them under a heading "Acceptance criteria".' },
  ]);
  return EXIT.BLOCKED;
}

function describe({ id, text, manual, source }: Requirement): string {
  const place = [
    source.kind,
    source.heading && `under "${source.heading}"`,
    source.line && `line ${source.line}`,
    manual && 'manual',
  ];
  return `\n${id}  ${text}\n${' '.repeat(id.length)}  (${place.filter(Boolean).join(', ')})`;
}
