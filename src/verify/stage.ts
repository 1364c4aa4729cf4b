import type { Baseline } from '../checkouts/baseline.js';
import { type Change, renamesOf } from '../domain/change.js';
import type { Finding } from '../domain/finding.js';
import type { Problem } from '../domain/problem.js';
import type { VerifyCommand } from '../domain/settings.js';
import { testsRun } from '../domain/test-selection.js';
import { count } from '../domain/text.js';
import {
  type CommandResult,
  type CommandRun,
  failedTests,
  hasPassed,
  type TestResult,
} from '../domain/verification.js';
import { ChangedLines } from '../system/git/changed-lines.js';
import type { Git } from '../system/git/git.js';
import { stopIfInterrupted, type Workspace } from '../system/workspace.js';
import { type StageFacts, stageOff } from '../verdict/facts.js';
import { commandFindings, unplacedNotes } from './findings.js';
import { baseResult, brokenRun } from './old-failures.js';
import { runCommand } from './run-command.js';

/** What the project's own commands came to. */
export interface Verification {
  facts: StageFacts;
  findings: Finding[];
  notes: string[];
  runs: CommandRun[];
}

export interface VerifyInput {
  git: Git;
  change: Change;
  /** Missing where the config switches it off. */
  baseline?: Baseline;
  /** Those of these tests that a claim names. Their failure is never excused as old. */
  claimedAmong(tests: readonly TestResult[]): TestResult[];
}

/** Runs each verify command in turn. */
export async function runCommands(
  commands: readonly VerifyCommand[],
  { git, change, baseline, claimedAmong }: VerifyInput,
  workspace: Workspace,
): Promise<Verification> {
  const [runs, findings, notes]: [CommandRun[], Finding[][], string[]] = [[], [], []];
  const broken: Problem[] = [];
  const context = {
    root: change.root,
    lines: new ChangedLines(git, change.files),
    hasRenames: renamesOf(change).size > 0,
  };
  for (const command of commands) {
    workspace.progress({ type: 'step', title: `verify: ${command.name}` });
    const result = await runCommand(command, change.root, workspace);
    stopIfInterrupted(workspace);
    const claimed = new Set(claimedAmong(failedTests(result)));
    const onBase = async (): Promise<CommandResult | undefined> =>
      baseline && baseResult({ command, result }, baseline, notes);
    const found = await commandFindings(result, { ...context, isClaimed: (test) => claimed.has(test), onBase });
    findings.push(found);
    broken.push(...brokenRun(result, found));
    notes.push(...(result.notes ?? []), ...unplacedNotes(result));
    runs.push({ command, result });
  }
  return {
    facts: factsOf(
      runs.map(({ result }) => result),
      broken,
    ),
    findings: findings.flat(),
    notes,
    runs,
  };
}

function factsOf(results: readonly CommandResult[], broken: readonly Problem[]): StageFacts {
  if (results.length === 0) return stageOff('no commands');
  const tests = results.flatMap(testsRun);
  const summary = [
    `${results.filter(hasPassed).length} of ${count(results.length, 'command')} passed`,
    ...(tests.length > 0
      ? [`${tests.filter(({ status }) => status === 'passed').length} of ${count(tests.length, 'test')}`]
      : []),
  ].join(', ');
  // The finding for a command that failed says what became of its reports.
  return {
    state: 'ran',
    summary,
    problems: [...results.flatMap(({ code, problems }) => (code === 0 ? problems : [])), ...broken],
  };
}
