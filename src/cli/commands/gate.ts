import { posix } from 'node:path';
import { EXIT, jobOutcome } from '../../domain/exit-codes.js';
import type { Verdict } from '../../domain/verdict.js';
import { gateLocally, type LocalGateOptions } from '../../gate/local.js';
import { printable, unpainted } from '../../reports/plain-text.js';
import { VERDICT_FILES } from '../../reports/verdict/files.js';
import { verdictText } from '../../reports/verdict/terminal.js';
import { DEFAULT_REPORT_DIR } from '../../system/report-folder.js';
import type { Invocation } from '../invocation.js';

type Flags = LocalGateOptions & { pr?: number };

export default async function gate(flags: Flags, invocation: Invocation): Promise<number> {
  const verdict =
    flags.pr === undefined
      ? await gateLocally(flags, invocation.workspace)
      : await (await import('./gate-pull.js')).gatePullFromCli(flags.pr, flags, invocation);
  showVerdict(verdict, invocation);
  const { terminal } = invocation;
  if (verdict.head !== '')
    terminal.print(printable(`Report: ${posix.join(flags.reportDir ?? DEFAULT_REPORT_DIR, VERDICT_FILES.markdown)}`));
  terminal.result(verdict);
  return EXIT[jobOutcome(verdict)];
}

/** A verdict that is nothing but an error goes to stderr, like every other command's errors. */
export function showVerdict(verdict: Verdict, { terminal, endProgress }: Invocation): void {
  endProgress();
  terminal.boundaryOf(verdict.problems);
  if (verdict.head !== '') terminal.print(`\n${verdictText(verdict, terminal.paint)}`);
  else terminal.remark(verdictText(verdict, unpainted));
}
