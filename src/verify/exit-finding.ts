import { type Finding, locationOf, type Origin } from '../domain/finding.js';
import { surplusOver } from '../domain/lists.js';
import { testsRun } from '../domain/test-selection.js';
import { count, someOf } from '../domain/text.js';
import { type CommandResult, failedTests, type ToolResult } from '../domain/verification.js';
import { createFinding } from '../verdict/finding.js';

/**
 * The finding for a command that exits with a failure, though none of its tests fails anew. There is none where
 * old failures, or what its tool `reported` on changed lines, explain the exit in full.
 */
export function exitFinding(
  result: CommandResult,
  base: CommandResult | undefined,
  reported: readonly ToolResult[],
): Finding | undefined {
  const onChange = new Set(reported);
  const elsewhere = gravest(result.toolResults).filter((one) => !onChange.has(one));
  const symptoms = newSymptoms(result, base, elsewhere);
  const isClear = result.code !== undefined && symptoms.length === 0;
  if (isClear && elsewhere.length === 0 && reported.some(({ priority }) => priority === 'P0')) return undefined;
  // Another exit code than the base's means that something else failed as well.
  const isAsOnBase = isClear && base?.code === result.code;
  if (isAsOnBase && failedTests(result).length > 0) return undefined;

  const isExcused = isAsOnBase && elsewhere.length > 0;
  const origin: Origin | undefined = base && (base.code === 0 ? 'regression' : 'already_failing');
  return createFinding(
    {
      priority: isExcused ? 'P1' : 'P0',
      rule: 'verify/failed',
      gate: 'verify',
      message: [`The command "${result.name}" ${result.how}.`, ...symptoms].join(' '),
      fix: fixFor(isExcused, origin),
      rerun: result.run,
      origin,
      output: result.output || undefined,
    },
    // Times and counts differ from run to run, and must not void a waiver.
    [result.name, result.how, result.output.replace(/[\d.\s]+/g, '')],
  );
}

/** Signs that more is wrong than on the base. */
function newSymptoms(
  result: CommandResult,
  base: CommandResult | undefined,
  elsewhere: readonly ToolResult[],
): string[] {
  const fresh = surplusOver(base?.toolResults ?? [], elsewhere, keyOf).map(describe);
  // A runner that stops early may hide a regression behind an old failure.
  const unreached = base && result.problems.length === 0 ? testsRun(base).length - testsRun(result).length : 0;
  return [
    ...(fresh.length > 0 ? [`It reports ${someOf(fresh)}.`] : []),
    ...(unreached > 0 ? [`It ran ${count(unreached, 'test')} fewer than on the base.`] : []),
    ...result.problems.map(({ message, file }) => `${file ? `${file}: ` : ''}${message}.`),
  ];
}

function fixFor(isExcused: boolean, origin: Origin | undefined): string {
  if (isExcused) return 'All that it reports is on the base too; fix it when you can.';
  if (origin !== 'already_failing') return 'Make the command pass.';
  return 'Make the command pass. It fails on the base too, but only a junit or sarif report can show that the failures are the same.';
}

/** The results that a failing exit is about: the errors, or all where there is none. */
function gravest(results: readonly ToolResult[]): readonly ToolResult[] {
  const errors = results.filter(({ priority }) => priority === 'P0');
  return errors.length > 0 ? errors : results;
}

/** Lines move, so results are told apart by rule, file and message, and counted. */
function keyOf({ rule, path, message }: ToolResult): string {
  return JSON.stringify([rule, path, message]);
}

function describe(result: ToolResult): string {
  return [result.rule, locationOf(result)].filter(Boolean).join(' at ');
}
