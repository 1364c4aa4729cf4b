import { testLabel } from '../../src/domain/verification.js';
import { runCommand } from '../../src/verify/run-command.js';
import { repository } from './project.js';
import { workspaceIn } from './workspace.js';

/** The result of a command in a repository with these files. `reports` are its `report` or `sarif` keys. */
export function resultOf(run, reports, files = {}, env = {}) {
  const workspace = workspaceIn(repository({ '.gitignore': 'out\n', ...files }).folder, env);
  const command = { name: 'tests', run, junit: [], sarif: [], timeout: 120_000, ...reports };
  return runCommand(command, workspace.cwd, workspace);
}

/** The result of a command that writes this report and exits. */
export function reported(content, { key = 'report', exit = 0, files = {}, env = {} } = {}) {
  const run = `mkdir out; cp given out/report; exit ${exit}`;
  return resultOf(run, { [key]: ['out/report'] }, { given: content, ...files }, env);
}

/** One line for each test: its status, its label, and its place where it has one. */
export const listed = ({ tests }) =>
  tests.map((test) =>
    [test.status, testLabel(test), test.path && `@ ${[test.path, test.line].filter(Boolean).join(':')}`]
      .filter(Boolean)
      .join(' '),
  );

export const messagesOf = ({ problems }) => problems.map(({ message }) => message);
