import type { Stage } from '../domain/agent.js';
import type { FailedTurn, Finding, Origin } from '../domain/finding.js';
import { type Tally, tallyText } from '../domain/pass-rates.js';
import type { Problem } from '../domain/problem.js';
import { failedChecksOf, type ScenarioResult, type ToolTrace, type TurnResult } from '../domain/result.js';
import { excerpt, truncate } from '../domain/text.js';
import { createFinding } from '../verdict/finding.js';

const MAX_TURNS = 5;
const MAX_CALLS = 30;
const MAX_TEXT_LENGTH = 2000;

const EXCUSES: Partial<Record<Origin | 'noise', string>> = {
  already_failing: 'It fails without this change too; fix it when you can.',
  noise: 'Nothing shows that this change made it worse. Make the agent or the check steadier when you can.',
};

const RECORDED_FIX =
  'Change the agent so that these checks pass. If the recorded answer was bad luck, run it again with --record.';

export interface FailureContext {
  gate: Stage;
  /** The scenario's file, from the repository's root. */
  path: string;
  origin?: Origin | 'noise';
  /** Nothing that the base does excuses it: it claims a requirement, or must always pass. */
  mustPass: boolean;
  /** How it went on the base, where it ran there. */
  base?: Tally;
  /** It failed on recordings alone. */
  isRecorded?: boolean;
  rerun: string;
}

/** The finding for a scenario that failed in any of its runs. */
export function scenarioFinding(result: ScenarioResult, context: FailureContext): Finding {
  const { scenario_id, description, repeats } = result;
  const { mustPass, base, origin, isRecorded, ...fields } = context;
  const failed = failedChecksOf(result.conversations);
  const excuse = (result.passed || !mustPass) && origin !== undefined ? EXCUSES[origin] : undefined;
  const how = howItFails(result, base, excuse === EXCUSES.noise);
  const hint = failed[0]?.hint ? ` (${excerpt(failed[0].hint, 200)})` : '';
  const diagnosis = {
    scenario_id,
    description,
    turns: failedTurns(result).slice(0, MAX_TURNS),
    repeats: repeats.total > 1 ? { passed: repeats.passed, total: repeats.total } : undefined,
  };
  return createFinding(
    {
      priority: excuse && result.priority === 'P0' ? 'P1' : result.priority,
      rule: repeats.flaky ? 'scenario/flaky' : 'scenario/failed',
      line: failed[0]?.line ?? result.line,
      message: `The scenario ${scenario_id} ${how}: ${excerpt(failed[0]?.detail ?? result.status, 300)}${hint}`,
      fix: excuse ?? (isRecorded ? RECORDED_FIX : fixFor(result)),
      ...fields,
      origin: origin === 'noise' ? undefined : origin,
      diagnosis,
    },
    [scenario_id, [...new Set(failed.map(({ key, check_type }) => key ?? check_type))].sort()],
  );
}

/** Where both sides give the same result each time, their rates say nothing more. */
function howItFails({ repeats }: ScenarioResult, base: Tally | undefined, isNoise: boolean): string {
  const onBase = base ? `, and ${tallyText(base)} on the base` : '';
  if (isNoise) return `varies, which looks like noise. It passes ${tallyText(repeats)} times${onBase}`;
  const baseVaries = base && base.passed > 0 && base.passed < base.total;
  return repeats.flaky || baseVaries ? `passes only ${tallyText(repeats)} times${onBase}` : 'fails';
}

/** A scenario whose turns could not be sent has neither passed nor failed. */
export function blockedProblem({ scenario_id, file, line, conversations }: ScenarioResult): Problem {
  const [check] = failedChecksOf(conversations);
  const message = `The scenario ${scenario_id} could not be run: ${check?.detail}`;
  return {
    file,
    line: check?.line ?? line,
    message,
    fix: 'Add the binding, or have the earlier turn return that data.',
  };
}

function fixFor({ missing_tools, repeats, conversations }: ScenarioResult): string {
  const failed = conversations.flatMap(({ turns }) => turns.filter(({ passed }) => !passed));
  if (failed.every(({ fault }) => fault === 'network'))
    return "The agent's server or its model gave no answer. Check that it is up, and run again.";
  if (missing_tools) return `Give the agent the tool ${missing_tools.join(' and ')}.`;
  return repeats.flaky ? 'Make the agent do this every time.' : 'Change the agent so that these checks pass.';
}

/** A turn that fails alike in several repeats or branches is listed once. */
function failedTurns({ conversations }: ScenarioResult): FailedTurn[] {
  const found = new Map<string, FailedTurn>();
  for (const { family, turns } of conversations) {
    for (const [index, turn] of turns.entries()) {
      const key = JSON.stringify([
        turn.turn_id,
        turn.checks.filter(({ passed }) => !passed).map(({ detail }) => detail),
      ]);
      if (!turn.passed && !found.has(key))
        found.set(key, { turn_index: index + 1, family, ...describeTurn(turn, turns) });
    }
  }
  return [...found.values()];
}

function describeTurn(turn: TurnResult, all: readonly TurnResult[]): Omit<FailedTurn, 'turn_index' | 'family'> {
  const failed = turn.checks.filter(({ passed }) => !passed);
  const traces = failed.some(({ scope }) => scope) ? all.flatMap(({ tool_traces }) => tool_traces) : turn.tool_traces;
  const cut = (text: string): string => truncate(text, MAX_TEXT_LENGTH);
  return {
    user: cut(turn.user),
    assistant: turn.fault ? undefined : cut(turn.assistant),
    calls: traces.slice(0, MAX_CALLS).map(describeCall),
    checks: failed.map(({ check_type, expected, detail, hint, line }) => ({
      check_type,
      expected: expected && cut(expected),
      detail: cut(detail),
      hint: hint && cut(hint),
      line,
    })),
  };
}

function describeCall(trace: ToolTrace): FailedTurn['calls'][number] {
  const error = trace.error ?? trace.arguments_error;
  return {
    tool: trace.tool_name,
    arguments: truncate(JSON.stringify(trace.arguments) ?? '', 400),
    error: error && excerpt(error, 200),
  };
}
