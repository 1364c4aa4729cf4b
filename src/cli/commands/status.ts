import { EXIT } from '../../domain/exit-codes.js';
import type { CommonOptions } from '../../pipeline/options.js';
import { outcomeOfStatus, readStatus } from '../../pipeline/status.js';
import { printable } from '../../reports/plain-text.js';
import type { Invocation } from '../invocation.js';

export default async function status(flags: CommonOptions, { terminal, workspace }: Invocation): Promise<number> {
  const standing = await readStatus(flags, workspace);
  terminal.print(
    printable(`Confirmation: ${standing.confirmation_status}\n${standing.summary}\nNext: ${standing.next_command}`),
  );
  terminal.result(standing);
  return EXIT[outcomeOfStatus(standing)];
}
