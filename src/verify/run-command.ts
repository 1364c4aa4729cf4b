import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Problem, problemsOf } from '../domain/problem.js';
import type { VerifyCommand } from '../domain/settings.js';
import { type CommandResult, toldApart } from '../domain/verification.js';
import { findFiles } from '../system/find-files.js';
import { runShell } from '../system/processes/shell.js';
import { decodeText, readBytes } from '../system/text-file.js';
import type { Workspace } from '../system/workspace.js';
import { ReportPaths } from './report-paths.js';

/** A report's file, and what tells one writing of it from another. */
type Stamps = Map<string, string>;

/** Runs a verify command in the checkout at `root`, and reads the reports that this very run wrote. */
export async function runCommand(command: VerifyCommand, root: string, workspace: Workspace): Promise<CommandResult> {
  const { cwd, secrets } = workspace;
  const paths = new ReportPaths(root, cwd);
  const before = await stampsOf(cwd, [...command.junit, ...command.sarif]);
  const ending = await runShell(command.run, command.timeout, { ...workspace, env: withRunnerSettings(workspace) });
  const problems: Problem[] = [];

  async function read<T>(
    patterns: readonly string[],
    parse: (file: string, text: string) => Promise<T[]>,
  ): Promise<T[]> {
    const files = new Set<string>();
    for (const pattern of patterns) {
      const written = [...(await stampsOf(cwd, [pattern]))].filter(([file, stamp]) => before.get(file) !== stamp);
      if (written.length === 0) problems.push(notWritten(command, pattern));
      for (const [file] of written) files.add(file);
    }
    const parts: T[][] = [];
    for (const file of files) {
      try {
        // Redacted before it is cut into excerpts, which could halve a secret.
        parts.push(secrets.redactAll(await parse(file, secrets.redact(textOf(cwd, file)))));
      } catch (thrown) {
        problems.push(...problemsOf(thrown));
      }
    }
    return parts.flat();
  }

  const tests = await read(command.junit, async (file, text) =>
    (await import('./junit.js')).readJunit(file, text, paths),
  );
  const isEmpty =
    command.junit.length > 0 && problems.length === 0 && tests.every(({ status }) => status === 'skipped');
  if (isEmpty)
    problems.push({ message: `"${command.name}" ran no test`, fix: 'Check which files its runner looks for.' });
  const toolResults = await read(command.sarif, async (file, text) =>
    (await import('./sarif.js')).readSarif(file, text, paths),
  );
  return {
    name: command.name,
    run: command.run,
    ...ending,
    output: paths.neutral(ending.output),
    tests: toldApart(tests),
    toolResults,
    problems,
  };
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

/** A stray byte in a test's output must not cost the whole report. */
function textOf(cwd: string, file: string): string {
  const bytes = readBytes(cwd, file);
  try {
    return decodeText(bytes, file);
  } catch {
    return bytes.toString('utf8');
  }
}

async function stampsOf(cwd: string, patterns: readonly string[]): Promise<Stamps> {
  const isReport = (path: string): boolean => /\.(?:xml|sarif|json)$/i.test(path);
  const files = await Promise.all(patterns.map((pattern) => findFiles(cwd, pattern, isReport)));
  return new Map(
    files.flat().map((file) => {
      const { ino, mtimeNs, size } = statSync(resolve(cwd, file), { bigint: true });
      return [file, `${ino} ${mtimeNs} ${size}`];
    }),
  );
}

function notWritten({ name }: VerifyCommand, pattern: string): Problem {
  const fix = 'Have the command write it, or correct the path under "verify". A report of an earlier run is not read.';
  return { file: pattern, message: `"${name}" did not write this report`, fix };
}
