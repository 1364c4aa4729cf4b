import { EXIT } from '../../domain/exit-codes.js';
import { printable } from '../../reports/plain-text.js';
import { findingsLines } from '../../reports/verdict/terminal.js';
import { type ReviewOptions, reviewAlone } from '../../standalone/review.js';
import type { Invocation } from '../invocation.js';

export default async function review(
  flags: ReviewOptions,
  { terminal, workspace, endProgress }: Invocation,
): Promise<number> {
  const report = await reviewAlone(flags, workspace);
  endProgress();
  const remarks = [
    ...report.requirements.map(({ id, status, reason }) => `${id} ${status}${reason ? `: ${reason}` : ''}`),
    ...report.filtered_findings.map(({ rule, path = '', reason }) => `Set aside: ${rule} ${path}. ${reason}`),
    ...report.notes,
    `${report.verdict}  ${report.summary}`,
  ];
  terminal.problems(report.problems);
  terminal.print([...findingsLines(report.findings, terminal.paint), ...remarks.map(printable)].join('\n'));
  terminal.result(report);
  return EXIT[report.verdict];
}
