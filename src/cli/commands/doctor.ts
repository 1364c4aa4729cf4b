import { EXIT } from '../../domain/exit-codes.js';
import { hanging, printable } from '../../reports/plain-text.js';
import { type Checkup, type DoctorOptions, diagnose } from '../../setup/doctor.js';
import type { Invocation } from '../invocation.js';

const TONES = { ok: 'good', broken: 'bad', skipped: 'faint' } as const;

export default async function doctor(flags: DoctorOptions, { terminal, workspace }: Invocation): Promise<number> {
  const report = await diagnose(flags, workspace, process.env);
  for (const { status, boundary, evidence } of report.checks)
    terminal.print(
      `${terminal.paint(TONES[status], status.padEnd(7))}  ${boundary.padEnd(17)}  ${hanging(printable(evidence), 28)}`,
    );
  terminal.print(`\n${printable(conclusion(report.first_broken))}`);
  terminal.result(report);
  return EXIT[report.verdict];
}

function conclusion(broken: Checkup | undefined): string {
  if (!broken) return 'Nothing is broken.';
  const { boundary, fix = 'Correct what is shown above.', command } = broken;
  return `Broken boundary: ${boundary}\nFix: ${fix}\nCheck it with: ${command}`;
}
