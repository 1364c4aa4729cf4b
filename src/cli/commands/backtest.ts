import { EXIT } from '../../domain/exit-codes.js';
import { backtestText } from '../../reports/backtest.js';
import { type BacktestOptions, backtest } from '../../setup/backtest/backtest.js';
import type { Invocation } from '../invocation.js';

/** It has done its job whatever it finds, unless it could judge nothing. */
export default async function run(
  flags: BacktestOptions,
  { terminal, workspace, endProgress }: Invocation,
): Promise<number> {
  const report = await backtest(flags, workspace);
  endProgress();
  terminal.print(backtestText(report, terminal.paint));
  terminal.result(report);
  return report.summary.blocked === report.summary.total ? EXIT.BLOCKED : EXIT.PASS;
}
