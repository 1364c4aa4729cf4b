import { doubtAboutCommand, notCompared, OTHER_DEPENDENCIES } from '../../baseline/control.js';
import type { Verified } from '../../baseline/test-proof.js';
import { testsNamed } from '../../coverage/test-names.js';
import { renamesOf } from '../../domain/change.js';
import type { Finding } from '../../domain/finding.js';
import { count } from '../../domain/text.js';
import { type CommandResult, failedTests, hasPassed, testKey } from '../../domain/verification.js';
import { ChangedLines } from '../../system/git/changed-lines.js';
import { stopIfInterrupted } from '../../system/workspace.js';
import { type StageAccount, stageOff } from '../../verdict/facts.js';
import { commandFindings, unplacedNotes } from '../../verify/findings.js';
import { runCommand } from '../../verify/run-command.js';
import type { Run } from './run.js';

/** What the project's own commands came to. */
export interface Commands {
  account: StageAccount;
  findings: Finding[];
  notes: string[];
  verified: Verified[];
}

/** Runs each verify command in turn. `claimed` holds the names by which claims call tests. */
export async function runCommands(run: Run, claimed: readonly string[]): Promise<Commands> {
  const { change, workspace } = run;
  const commands: Commands = { account: stageOff('no commands'), findings: [], notes: [], verified: [] };
  const lines = new ChangedLines(run.repository.git, change.files);
  const hasRenames = renamesOf(change).size > 0;
  for (const command of run.config.settings.verify) {
    workspace.progress({ type: 'step', title: `verify: ${command.name}` });
    const verified = { command, result: await runCommand(command, change.root, workspace) };
    stopIfInterrupted(workspace);
    const failed = failedTests(verified.result).map((test) => ({ test }));
    const claimedKeys = new Set(claimed.flatMap((name) => testsNamed(name, failed)).map(({ test }) => testKey(test)));
    const findings = await commandFindings(verified.result, {
      root: change.root,
      lines,
      hasRenames,
      isClaimed: (test) => claimedKeys.has(testKey(test)),
      onBase: () => onBase(verified, run, commands.notes),
    });
    commands.findings = commands.findings.concat(findings);
    commands.notes.push(...unplacedNotes(verified.result));
    commands.verified.push(verified);
  }
  return commands.verified.length === 0
    ? commands
    : { ...commands, account: accountOf(commands.verified.map(({ result }) => result)) };
}

/** The base's run of a command, where it can be believed. A pass there needs no further witness. */
async function onBase(
  { command, result }: Verified,
  { baseline }: Run,
  notes: string[],
): Promise<CommandResult | undefined> {
  if (!baseline) return undefined;
  const { value, cause } = await baseline.run('base', command);
  if (value && hasPassed(value)) return value;
  const doubt =
    cause ?? (baseline.lacksOwnDependencies ? OTHER_DEPENDENCIES : await doubtAboutCommand(baseline, command, result));
  if (doubt === undefined) return value;
  notes.push(notCompared(doubt));
  return undefined;
}

function accountOf(results: readonly CommandResult[]): StageAccount {
  const tests = results.flatMap((result) => result.tests).filter(({ status }) => status !== 'skipped');
  const summary = [
    `${results.filter(hasPassed).length} of ${count(results.length, 'command')} passed`,
    ...(tests.length > 0
      ? [`${tests.filter(({ status }) => status === 'passed').length} of ${count(tests.length, 'test')}`]
      : []),
  ].join(', ');
  // The finding for a command that failed says what became of its reports.
  return { state: 'ran', summary, problems: results.flatMap(({ code, problems }) => (code === 0 ? problems : [])) };
}
