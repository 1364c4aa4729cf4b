import { EXIT } from '../../domain/exit-codes.js';
import type { CommonOptions } from '../../domain/options.js';
import { printable } from '../../reports/plain-text.js';
import { outcomeOfStatus, readStatus } from '../../standalone/status.js';
import type { Invocation } from '../invocation.js';

export default async function status(flags: CommonOptions, { terminal, workspace }: Invocation): Promise<number> {
  const current = await readStatus(flags, workspace);
  terminal.print(
    printable(`Confirmation: ${current.confirmation_status}\n${current.summary}\nNext: ${current.next_command}`),
  );
  terminal.result(current);
  return EXIT[outcomeOfStatus(current)];
}
