import type { Comparison } from '../checkouts/comparison.js';
import { type Change, fromRoot } from '../domain/change.js';
import { commandLine, flagsToRepeat } from '../domain/command-line.js';
import type { Finding } from '../domain/finding.js';
import { formatProblem, withAdvice } from '../domain/problem.js';
import type { ScenarioResult, StageError, StageResult } from '../domain/result.js';
import type { Scenario } from '../domain/scenario.js';
import { count, someOf } from '../domain/text.js';
import { silentErrors } from '../scenarios/lint/lint.js';
import type { StageFacts } from '../verdict/facts.js';
import { blockedProblem, scenarioFinding } from './findings.js';
import { scenarioOrigins } from './old-failures.js';

const MAX_LINT_NOTES = 5;

/** What one scenario stage adds to the verdict. */
export interface ScenarioFindings {
  facts: StageFacts;
  findings: Finding[];
  notes: string[];
  /** How its regressions went on the base. */
  onBase?: ScenarioResult[];
}

export interface FindingsInput {
  change: Change;
  /** The ids of the scenarios that claim a requirement. */
  claimed: ReadonlySet<string>;
  /** The config file, where a suggested command has to name it. */
  config?: string;
}

/** Turns the failures of a stage that ran into findings, after comparing them with the base. */
export async function stageFindings(
  result: StageResult,
  comparison: Comparison,
  { change, claimed, config }: FindingsInput,
): Promise<ScenarioFindings> {
  const { stage, results } = result;
  const failures = results.filter(({ passed, status }) => !passed && status !== 'blocked');
  const { origins, onBase, notes } = await scenarioOrigins(failures, comparison);
  const command = [stage === 'repair' ? 'run' : 'confirm', ...flagsToRepeat({ config })];
  const findings = failures.map((failure) => {
    const { scenario_id: id, file, destructive } = failure;
    return scenarioFinding(failure, {
      gate: stage,
      path: fromRoot(change, file),
      origin: origins.get(id),
      isClaimed: claimed.has(id),
      rerun: commandLine(...command, '--scenario', id, ...flagsToRepeat({ allowDestructive: destructive })),
    });
  });
  const problems = results.filter(({ status }) => status === 'blocked').map(blockedProblem);
  return {
    facts: { state: 'ran', summary: summaryOf(result), problems },
    findings,
    notes: [...notes, ...remarksOn(result), ...lintNotes(comparison.scenarios)],
    onBase,
  };
}

/** A stage that stopped short. `advice` is for where the agent, and not the config, is the cause. */
export function stoppedStage({ step, problems }: StageError, advice: string | undefined): ScenarioFindings {
  const advised = step === 'config' ? problems : problems.map((one) => withAdvice(one, advice));
  return { facts: { state: 'ran', summary: 'could not run', problems: advised }, findings: [], notes: [] };
}

/** Where `confirm.min_pass` allows failures, one in the repair stage decides nothing yet. */
export function deferredStage(result: StageResult): ScenarioFindings {
  const rest = result.results.every(({ passed }) => passed) ? '' : '; confirm decides on the rest';
  return { facts: { state: 'ran', summary: summaryOf(result) + rest, problems: [] }, findings: [], notes: [] };
}

function summaryOf({ results, skipped }: StageResult): string {
  const repeats = results[0]?.repeats.total ?? 1;
  const passed = `${results.filter((result) => result.passed).length} of ${count(results.length, 'scenario')} passed`;
  return [passed, repeats > 1 && `${repeats} repeats each`, skipped.length > 0 && `${skipped.length} skipped`]
    .filter(Boolean)
    .join(', ');
}

function lintNotes(scenarios: readonly Scenario[]): string[] {
  const errors = new Set(silentErrors(scenarios).map(formatProblem));
  return [...errors].slice(0, MAX_LINT_NOTES);
}

function remarksOn({ results, skipped }: StageResult): string[] {
  const flaky = results
    .filter(({ passed, repeats }) => passed && repeats.flaky)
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
