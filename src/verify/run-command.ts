import { testReports, type VerifyCommand } from '../domain/settings.js';
import type { CommandResult } from '../domain/verification.js';
import { runShell } from '../system/processes/shell.js';
import type { Workspace } from '../system/workspace.js';
import { ReportPaths } from './reports/report-paths.js';
import { stampsOf } from './reports/written-files.js';

/** Runs a verify command in the checkout at `root`, and reads the reports that this very run wrote. */
export async function runCommand(command: VerifyCommand, root: string, workspace: Workspace): Promise<CommandResult> {
  const paths = new ReportPaths(root, workspace.cwd);
  const patterns = [...testReports(command), ...command.sarif];
  const before = await stampsOf(workspace.cwd, patterns);
  const ending = await runShell(command.run, command.timeout, { ...workspace, env: withRunnerSettings(workspace) });
  const result = { name: command.name, run: command.run, ...ending, output: paths.neutral(ending.output) };
  if (patterns.length === 0) return { ...result, tests: [], toolResults: [], problems: [] };
  const { readReports } = await import('./reports/read-reports.js');
  return { ...result, ...(await readReports({ command, code: ending.code, paths, before }, workspace)) };
}

/** Without these, a test file that cannot load hides the other tests (pytest), or leaves no trace (Jest). */
function withRunnerSettings({ env }: Workspace): Workspace['env'] {
  return {
    JEST_JUNIT_REPORT_TEST_SUITE_ERRORS: 'true',
    JEST_JUNIT_ADD_FILE_ATTRIBUTE: 'true',
    ...env,
    PYTEST_ADDOPTS: `${env.PYTEST_ADDOPTS ?? ''} --continue-on-collection-errors`.trim(),
    // Node's runner would take itself for a child of the one that started Greenproof, and report to that.
    NODE_TEST_CONTEXT: undefined,
  };
}
