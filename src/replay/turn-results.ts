import type { Stage, ToolCall, Turn } from '../domain/agent.js';
import { commandLine } from '../domain/command-line.js';
import type { CheckResult, ToolTrace, TurnResult } from '../domain/result.js';
import type { ScenarioTurn } from '../domain/scenario.js';
import { isInside, relativePath } from '../system/paths.js';
import type { Secrets } from '../system/secrets.js';
import type { Workspace } from '../system/workspace.js';
import { type TimedReply, unscored } from './scoring.js';

export type TurnPlace = Pick<ScenarioTurn, 'id' | 'line'>;

/** The result of a message that was answered, before its turn's checks are added. */
export function answered(turn: TurnPlace, sent: Turn, answer: TimedReply): TurnResult {
  const { reply, tool_calls = [], trace_error, data, usage } = answer.reply;
  return {
    turn_id: turn.id,
    user: sent.text,
    assistant: reply,
    tool_traces: tool_calls.map((call) => traceOf(call, sent.correlation_id)),
    checks: trace_error === undefined ? [] : [unscored('trace_capture', trace_error, turn.line)],
    passed: trace_error === undefined,
    duration_ms: answer.duration_ms,
    data,
    usage,
  };
}

export function unanswered(
  { id: turn_id }: TurnPlace,
  user: string,
  fault: TurnResult['fault'],
  check: CheckResult,
  duration_ms: number,
): TurnResult {
  return { turn_id, user, assistant: '', tool_traces: [], checks: [check], passed: false, duration_ms, fault };
}

/** Lists checks with the last of these results, before or after those that it has. */
export function addChecks(turns: readonly TurnResult[], checks: CheckResult[], place: 'first' | 'last' = 'last'): void {
  const last = turns.at(-1);
  if (!last) return;
  last.checks = place === 'first' ? checks.concat(last.checks) : last.checks.concat(checks);
  last.passed &&= checks.every((check) => check.passed);
}

export function overSeveralTurns(check: CheckResult): CheckResult {
  return { ...check, scope: 'conversation' };
}

/** A model says other things each time, so the first failure of its conversation tells how to keep that one. */
export function adviseSaving(
  turns: readonly TurnResult[],
  scenarioId: string,
  stage: Stage,
  { cwd, logFolder }: Workspace,
): void {
  const failed = turns.flatMap(({ checks }) => checks).find(({ passed }) => !passed);
  if (!failed || failed.check_type === 'placeholder' || logFolder === undefined) return;
  // From a scratch checkout, the way to the reports would name a temporary folder.
  const folder = isInside(cwd, logFolder) ? relativePath(cwd, logFolder) : 'REPORT_DIR';
  const report = `${folder}/${stage === 'confirm' ? 'confirm-' : ''}latest.json`;
  const advice = `a model played the user; save this conversation with: ${commandLine('import', report, '--scenario', scenarioId)}`;
  failed.hint = [failed.hint, advice].filter(Boolean).join('; ');
}

/** The types of the checks stay, since the verdict goes by them, and a dummy key may be a word such as "placeholder". */
export function redacted(turn: TurnResult, secrets: Secrets): TurnResult {
  const safe = secrets.redactAll(turn);
  if (safe === turn) return turn;
  return {
    ...safe,
    checks: turn.checks.map(({ check_type, ...rest }) => ({ check_type, ...secrets.redactAll(rest) })),
  };
}

function traceOf(call: ToolCall, correlation_id: string): ToolTrace {
  return {
    tool_name: call.name,
    arguments: call.arguments,
    correlation_id,
    duration_ms: call.trace?.duration_ms ?? 0,
    status: call.trace?.status ?? (call.error === undefined ? 'ok' : 'error'),
    user_safe_summary: call.trace?.user_safe_summary ?? null,
    raw_result: call.result ?? null,
    error: call.error,
    arguments_error: call.arguments_error,
  };
}
