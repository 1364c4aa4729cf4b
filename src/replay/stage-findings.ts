import type { Comparison } from '../checkouts/comparison.js';
import { type Change, fromRoot } from '../domain/change.js';
import { commandLine, flagsToRepeat } from '../domain/command-line.js';
import type { Finding } from '../domain/finding.js';
import { formatProblem, withAdvice } from '../domain/problem.js';
import { byScenarioId, type ScenarioResult, type StageError, type StageResult } from '../domain/result.js';
import type { Scenario } from '../domain/scenario.js';
import { count, someOf } from '../domain/text.js';
import { silentErrors } from '../scenarios/lint/lint.js';
import type { StageFacts } from '../verdict/facts.js';
import { blockedProblem, scenarioFinding } from './findings.js';
import { type Origins, type RunAgain, scenarioOrigins } from './old-failures.js';

const MAX_LINT_NOTES = 5;

/** What one scenario stage adds to the verdict. */
export interface ScenarioFindings {
  facts: StageFacts;
  findings: Finding[];
  notes: string[];
  /** Its results once all rechecks are done, and how its failures went on the base. */
  compared?: { results: ScenarioResult[]; origins: Origins['origins']; onBase: ScenarioResult[] };
}

export interface FindingsInput {
  change: Change;
  /** The ids of the scenarios that claim a requirement. */
  claimed: ReadonlySet<string>;
  /** The config file, where a suggested command has to name it. */
  config?: string;
  runAgain: RunAgain;
}

/** Turns the failures of a stage that ran into findings, after comparing them with the base. */
export async function stageFindings(
  first: StageResult,
  comparison: Comparison,
  { change, claimed, config, runAgain }: FindingsInput,
): Promise<ScenarioFindings> {
  const isRechecked = comparison.recheck !== undefined;
  const hasFailed = ({ passed, status, repeats }: ScenarioResult): boolean =>
    status !== 'blocked' && (!passed || (isRechecked && repeats.flaky));
  const compared = await scenarioOrigins(first.results.filter(hasFailed), comparison, runAgain);
  const { origins, onBase = [], notes } = compared;
  const [again, there] = [byScenarioId(compared.onHead ?? []), byScenarioId(onBase)];
  const result = { ...first, results: first.results.map((one) => again.get(one.scenario_id) ?? one) };
  const { stage, results } = result;
  const always = new Set(comparison.scenarios.filter((one) => one.always).map(({ scenario_id }) => scenario_id));
  const command = [stage === 'repair' || comparison.isRecorded ? 'run' : 'confirm', ...flagsToRepeat({ config })];
  const findings = results.filter(hasFailed).map((failure) => {
    const { scenario_id: id, file, destructive, repeats } = failure;
    // One run would mostly not show the failure of a scenario that varies.
    const runs = isRechecked && repeats.flaky ? ['--repeat', String(repeats.total)] : [];
    return scenarioFinding(failure, {
      gate: stage,
      path: fromRoot(change, file),
      origin: origins.get(id),
      mustPass: claimed.has(id) || always.has(id),
      isRecorded: comparison.isRecorded,
      base: there.get(id)?.repeats,
      rerun: commandLine(...command, '--scenario', id, ...runs, ...flagsToRepeat({ allowDestructive: destructive })),
    });
  });
  // Noise is no excuse for a scenario that has to pass, and does not.
  for (const { scenario_id: id, passed } of results)
    if (!passed && claimed.has(id) && origins.get(id) === 'noise') origins.delete(id);
  const problems = results.filter(({ status }) => status === 'blocked').map(blockedProblem);
  return {
    facts: { state: 'ran', summary: summaryOf(result, comparison), problems },
    findings,
    notes: [...notes, ...remarksOn(result, isRechecked), ...lintNotes(comparison.scenarios)],
    compared: { results, origins, onBase },
  };
}

/** A stage that stopped short. `advice` is for where the agent, and not the config, is the cause. */
export function stoppedStage({ step, problems }: StageError, advice: string | undefined): ScenarioFindings {
  const advised = ['config', 'budget'].includes(step) ? problems : problems.map((one) => withAdvice(one, advice));
  return { facts: { state: 'ran', summary: 'could not run', problems: advised }, findings: [], notes: [] };
}

/** Where `confirm.min_pass` allows failures, one in the repair stage decides nothing yet. */
export function deferredStage(result: StageResult): ScenarioFindings {
  const rest = result.results.every(({ passed }) => passed) ? '' : '; confirm decides on the rest';
  return { facts: { state: 'ran', summary: summaryOf(result, {}) + rest, problems: [] }, findings: [], notes: [] };
}

function summaryOf(
  { results, skipped }: StageResult,
  { recheck, isRecorded }: Pick<Comparison, 'recheck' | 'isRecorded'>,
): string {
  const repeats = recheck ? 1 : (results[0]?.repeats.total ?? 1);
  const passing = results.filter((result) => result.passed);
  const noisy = recheck ? passing.filter((result) => result.repeats.flaky).length : 0;
  return [
    `${passing.length} of ${count(results.length, 'scenario')} passed${isRecorded ? ' on recordings' : ''}`,
    noisy > 0 && `${noisy} after rechecks`,
    repeats > 1 && `${repeats} repeats each`,
    skipped.length > 0 && `${skipped.length} skipped`,
  ]
    .filter(Boolean)
    .join(', ');
}

function lintNotes(scenarios: readonly Scenario[]): string[] {
  const errors = new Set(silentErrors(scenarios).map(formatProblem));
  return [...errors].slice(0, MAX_LINT_NOTES);
}

function remarksOn({ results, skipped }: StageResult, isRechecked: boolean): string[] {
  const flaky = results
    .filter(({ passed, repeats }) => passed && repeats.flaky && !isRechecked)
    .map(({ scenario_id, repeats }) => `${scenario_id} (${repeats.passed} of ${repeats.total})`);
  const rerun = results
    .filter(({ passed, conversations }) => passed && conversations.some(({ replayed_after }) => replayed_after))
    .map(({ scenario_id }) => scenario_id);
  return [
    ...(rerun.length > 0 ? [`Passed alone, after the agent's process was lost under them: ${someOf(rerun, 20)}.`] : []),
    ...(skipped.length > 0 ? [`Destructive scenarios were skipped, and prove nothing: ${someOf(skipped, 20)}.`] : []),
    ...(flaky.length > 0 ? [`Flaky, but within confirm.min_pass: ${someOf(flaky, 20)}.`] : []),
  ];
}
