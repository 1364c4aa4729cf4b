import { tallyText } from '../../domain/pass-rates.js';
import type { RootCause, Target } from '../../domain/repair.js';
import type { ScenarioResult, ToolTrace } from '../../domain/result.js';
import { excerpt, someOf } from '../../domain/text.js';

const EMPTY_RESULT = /^(?:\[\]|\{\}|"(?:\[\]|\{\})?")$/;

/** The root cause that the runs of a target's first scenario point to. Other targets have no runs to go by. */
export function observedCause({ kind, ids }: Target, results: readonly ScenarioResult[]): RootCause | undefined {
  const result = kind === 'scenarios' ? results.find(({ scenario_id }) => scenario_id === ids[0]) : undefined;
  const cause = result && causeOf(result);
  return cause && { kind: cause[0], reason: excerpt(cause[1], 300) };
}

/** From the plainest sign to the least plain. Only the first failed turn counts, since the rest mostly follows from it. */
function causeOf({ conversations, missing_tools, repeats }: ScenarioResult): [RootCause['kind'], string] {
  const turn = conversations.flatMap(({ turns }) => turns).find(({ passed }) => !passed);
  const failed = turn?.checks.filter(({ passed }) => !passed) ?? [];
  const calls = turn?.tool_traces ?? [];
  const unfilled = failed.find(({ check_type }) => check_type === 'placeholder');
  if (unfilled) return ['scenario', `A placeholder has no value: ${unfilled.detail}`];
  const unscored = failed.find(({ key }) => key === undefined);
  if (unscored) return ['harness', `There was no answer to check: ${unscored.detail}`];
  if (missing_tools) return ['tool', `The agent has no tool ${someOf(missing_tools)}.`];
  const broken = calls.find(({ error }) => error);
  if (broken) return ['tool', `The call of ${broken.tool_name} failed: ${broken.error}`];
  if (repeats.passed > 0) return ['model', `The same messages pass in ${tallyText(repeats)} runs.`];
  const empty = calls.find(isEmpty);
  if (empty) return ['data', `The call of ${empty.tool_name} found nothing.`];
  if (failed.some(({ check_type }) => check_type === 'data_matches'))
    return ['data', "The reply's data is not as expected."];
  return ['prompt', 'The agent answered and no tool failed, but it never did what the check asks.'];
}

/** A result of null is one that the agent did not report. */
function isEmpty({ raw_result }: ToolTrace): boolean {
  return EMPTY_RESULT.test(JSON.stringify(raw_result ?? null));
}
