import { EXIT } from '../../domain/exit-codes.js';
import { printable } from '../../reports/plain-text.js';
import { type InitOptions, initProject } from '../../setup/init/init.js';
import type { Invocation } from '../invocation.js';

export default async function init(flags: InitOptions, { terminal, workspace }: Invocation): Promise<number> {
  const report = await initProject(flags, workspace);
  const { found, written, kept, notes, next_command, before_enforcing } = report;
  const lines = [
    `Found: ${found.join('; ')}`,
    ...written.map((file) => `  wrote  ${file}`),
    ...kept.map((file) => `  kept   ${file}`),
    ...notes,
    `Next: ${next_command}`,
    ...before_enforcing,
  ];
  terminal.print(printable(lines.join('\n')));
  terminal.result(report);
  return EXIT.PASS;
}
