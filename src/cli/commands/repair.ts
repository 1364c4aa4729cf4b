import { resolve } from 'node:path';
import { EXIT } from '../../domain/exit-codes.js';
import type { RepairReport } from '../../domain/repair.js';
import { shellWord } from '../../domain/text.js';
import { type RepairOptions, repairLocally } from '../../repair/local.js';
import { printable } from '../../reports/plain-text.js';
import type { Invocation } from '../invocation.js';

export default async function repair(flags: RepairOptions & { pr?: number }, invocation: Invocation): Promise<number> {
  const { terminal, workspace, endProgress } = invocation;
  const report =
    flags.pr === undefined
      ? await repairLocally(flags, workspace)
      : await (await import('./gate-pull.js')).repairPullFromCli(flags.pr, flags, invocation);
  endProgress();
  terminal.print(printable(describe(report, workspace.cwd)));
  terminal.result(report);
  if (report.status === 'accepted') return EXIT.PASS;
  return report.status === 'blocked' ? EXIT.BLOCKED : EXIT.FAIL;
}

function describe(
  { status, summary, iterations, remaining, claims, patch, applied }: RepairReport,
  cwd: string,
): string {
  return [
    ...iterations.map(({ iteration, outcome, reason }) => `Iteration ${iteration}: ${outcome}, ${reason}`),
    ...remaining.slice(0, 20).map((title) => `Open: ${title}`),
    ...(claims.length > 0 ? ['Put this into the commit message:', ...claims] : []),
    ...(patch && !applied
      ? [`The best patch, from the repository's root: git apply ${shellWord(resolve(cwd, patch))}`]
      : []),
    `${status}  ${summary}`,
  ].join('\n');
}
