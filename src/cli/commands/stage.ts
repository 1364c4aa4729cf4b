import { posix } from 'node:path';
import type { Runtime, Stage } from '../../domain/agent.js';
import { commandLine } from '../../domain/command-line.js';
import type { StageReport } from '../../domain/confirmation.js';
import { EXIT } from '../../domain/exit-codes.js';
import type { CommonOptions } from '../../domain/options.js';
import { BlockedError } from '../../domain/problem.js';
import { outcomeOf } from '../../replay/confirmation.js';
import { printable } from '../../reports/plain-text.js';
import { stageDocuments } from '../../reports/stage/documents.js';
import { rerunFailures, stageFiles } from '../../reports/stage/files.js';
import { stageSummary } from '../../reports/stage/summary.js';
import { runStage, type StageOptions } from '../../standalone/run-stage.js';
import { DEFAULT_REPORT_DIR } from '../../system/report-folder.js';
import type { Invocation } from '../invocation.js';

type Flags = StageOptions & { nonInteractive?: boolean; watch?: boolean };

/** `run` and `confirm`. */
export function stageCommand(stage: Stage): (flags: Flags, invocation: Invocation) => Promise<number> {
  return async (flags, invocation) => {
    const mayAsk = invocation.interactive && !flags.nonInteractive;
    const chooseRuntime = mayAsk ? (candidates: Runtime[]) => askForRuntime(candidates, invocation) : undefined;
    const once = async (): Promise<number> =>
      showStage(await runStage(stage, { ...flags, chooseRuntime }, invocation.workspace), flags, invocation);
    return flags.watch ? watch(once, flags, invocation) : once();
  };
}

/** Gives the exit code of the last run. */
async function watch(once: () => Promise<number>, flags: Flags, { terminal, workspace }: Invocation): Promise<number> {
  if (terminal.json)
    throw new BlockedError({ message: '--watch gives many results, and --json only one', fix: 'Leave one out.' });
  let code: number = EXIT.BLOCKED;
  await (await import('../../standalone/watch.js')).watchTree(flags, workspace, async () => {
    code = await once();
    terminal.remark('\nWaiting for a change. Ctrl-C ends it.');
  });
  return code;
}

/** Prints how a stage went, and gives its exit code. */
export function showStage(
  report: StageReport,
  flags: CommonOptions & Pick<StageOptions, 'record'>,
  { terminal }: Invocation,
): number {
  const { stage } = report.stage;
  const reportDir = flags.reportDir ?? DEFAULT_REPORT_DIR;
  const outcome = outcomeOf(report.stage);
  const where = `Report: ${posix.join(reportDir, stageFiles(stage).report)}`;

  if (report.stage.results.length > 0) terminal.print(stageSummary(report, terminal.paint));
  if (report.stage.error) {
    terminal.problems(report.stage.error.problems);
    terminal.remark(where);
  } else {
    terminal.print(printable(`\nConfirmation: ${report.facts.confirmation_status}\n${where}`));
    // Without the flag, the rerun would only replay the failures that were just recorded.
    const again = [...report.facts.flags, ...(flags.record ? ['--record'] : [])];
    const advice = outcome === 'PASS' ? adviceAfterPass(report) : `Next: ${rerunFailures(stage, again, reportDir)}`;
    if (advice) terminal.remark(advice);
  }
  if (terminal.json) terminal.result(stageDocuments(report).report);
  return outcome === 'PASS' && stage === 'repair' ? EXIT.UNCONFIRMED : EXIT[outcome];
}

function adviceAfterPass({ stage, facts }: StageReport): string | undefined {
  if (facts.confirmation_status === 'passing') return undefined;
  if (stage.stage === 'confirm') return 'Only a part of what the config asks was confirmed, which satisfies no gate.';
  return `Repair loop passed. That proves nothing until it is confirmed.\nNext: ${commandLine('confirm', ...facts.flags)}`;
}

async function askForRuntime(candidates: readonly Runtime[], { terminal, workspace }: Invocation): Promise<number> {
  const { createInterface } = await import('node:readline/promises');
  const choices = candidates.map(({ provider, model }, index) => `${index + 1}. ${provider} / ${model}`);
  terminal.remark(['Select the inner runtime for the target app:', ...choices].join('\n'));
  const prompt = createInterface({ input: process.stdin, terminal: false, signal: workspace.signal });
  try {
    process.stderr.write('Choice: ');
    for await (const answer of prompt) {
      if (/^(?:q|quit|exit)$/i.test(answer.trim())) break;
      if (candidates[Number(answer) - 1]) return Number(answer) - 1;
      process.stderr.write('Type a number from the list, or q to cancel: ');
    }
    throw new BlockedError({ message: 'No runtime was selected', fix: 'Pass --inner-provider and --inner-model.' });
  } finally {
    prompt.close();
  }
}
