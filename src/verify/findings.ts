import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Finding, Origin } from '../domain/finding.js';
import { count, someOf } from '../domain/text.js';
import {
  type CommandResult,
  failedTests,
  type TestResult,
  type ToolResult,
  testKey,
  testLabel,
  testsByKey,
} from '../domain/verification.js';
import type { ChangedLines } from '../system/git/changed-lines.js';
import { createFinding } from '../verdict/finding.js';
import { exitFinding } from './exit-finding.js';
import { newFailures } from './new-failures.js';

export interface VerifyContext {
  root: string;
  lines: ChangedLines;
  /** The change renames a file, so tests may run in another order. */
  hasRenames: boolean;
  isClaimed(test: TestResult): boolean;
  /** The same command on the base; nothing where the base cannot be asked or trusted. */
  onBase(): Promise<CommandResult | undefined>;
}

/** What is wrong with one command's run. The base is asked only about failures. */
export async function commandFindings(result: CommandResult, context: VerifyContext): Promise<Finding[]> {
  const reported: ToolResult[] = [];
  const toolFindings: Finding[] = [];
  for (const one of result.toolResults) {
    const path = await changedFileOf(one, context.lines);
    if (path === undefined) continue;
    reported.push(one);
    toolFindings.push(toolFinding({ ...one, path }, result, context.root));
  }
  const failed = failedTests(result);
  if (failed.length === 0 && result.code === 0) return toolFindings;

  const base = await context.onBase();
  const originOf = base && originsIn(result, base, context.hasRenames);
  const testFindings = failed.map((test) => testFinding(test, result, originOf?.(test), context.isClaimed(test)));
  const isExplained = result.code !== undefined && testFindings.some(({ priority }) => priority === 'P0');
  const ofExit = result.code === 0 || isExplained ? undefined : exitFinding(result, base, reported);
  return [...testFindings, ...toolFindings, ...(ofExit ? [ofExit] : [])];
}

/** The file in which the change touches the lines of a tool's result, if it does. */
async function changedFileOf(one: ToolResult, lines: ChangedLines): Promise<string | undefined> {
  for (const path of one.path ? [one.path] : (one.candidates ?? []))
    if (await lines.includes(path, one.line, one.endLine)) return path;
  return undefined;
}

function originsIn(result: CommandResult, base: CommandResult, hasRenames: boolean): (failure: TestResult) => Origin {
  const fresh = new Set(newFailures(result, base, hasRenames));
  const onBase = testsByKey(base);
  return (failure) => {
    if (!fresh.has(failure)) return 'already_failing';
    return onBase.get(testKey(failure))?.status === 'passed' ? 'regression' : 'new';
  };
}

function testFinding(
  test: TestResult,
  { name, run }: CommandResult,
  origin: Origin | undefined,
  isClaimed: boolean,
): Finding {
  const isExcused = origin === 'already_failing' && !isClaimed;
  const finding = createFinding(
    {
      priority: isExcused ? 'P1' : 'P0',
      rule: 'verify/failed',
      gate: 'verify',
      // Whether a file can be inferred depends on other files, which must not void a waiver. So it is no part of the id.
      path: test.isPathInferred ? undefined : test.path,
      line: test.line,
      message: `The test "${testLabel(test)}" fails${test.message ? `: ${test.message}` : ''}`,
      fix: isExcused ? 'It fails without this change too; fix it when you can.' : 'Make the test pass.',
      rerun: run,
      origin,
      output: test.output,
    },
    [name, testKey(test)],
  );
  return { ...finding, path: test.path };
}

function toolFinding(reported: ToolResult, { run }: CommandResult, root: string): Finding {
  const { tool, rule, priority, path = '', line, message } = reported;
  const code = line && readFileSync(join(root, path), 'utf8').split('\n', line)[line - 1]?.trim();
  const fix = `Change the code so that ${tool} accepts it.`;
  return createFinding(
    { priority, rule: `sarif/${rule}`, gate: 'verify', path, line, message, fix, rerun: run },
    code ?? message,
  );
}

/** A tool's errors that name no file of the repository cannot be held against the diff, and must not vanish. */
export function unplacedNotes({ name, toolResults }: CommandResult): string[] {
  const unplaced = toolResults.filter(({ path, candidates }) => !path && !candidates);
  const rules = unplaced.filter(({ priority }) => priority === 'P0').map(({ rule }) => rule);
  if (rules.length === 0) return [];
  return [
    `"${name}" reports ${count(rules.length, 'error')} in no file of the repository: ${someOf([...new Set(rules)])}.`,
  ];
}
