import { join } from 'node:path';
import { Baseline, type BaselinePlan, type Runners } from '../checkouts/baseline.js';
import { sortUntracked } from '../checkouts/untracked.js';
import { fromRoot } from '../domain/change.js';
import { formatProblem } from '../domain/problem.js';
import { byScenarioId } from '../domain/result.js';
import { type Settings, type VerifyCommand, verifyReports } from '../domain/settings.js';
import type { ExamSplit } from '../exam/split.js';
import type { HeadResults } from '../exam/stage.js';
import { type GateTerms, liveOptions } from '../replay/gate-terms.js';
import { runScenarios } from '../replay/run-scenarios.js';
import { matcherOf } from '../system/find-files.js';
import type { Workspace } from '../system/workspace.js';
import { runSelected } from '../verify/selection/run-selected.js';
import type { Inputs } from './inputs.js';

// The baseline and the exam run scenarios and commands too. They may not import those stages, so they are joined here.

/** What it takes to run the project's checks in a checkout. */
export type CheckoutInputs = Pick<
  Inputs,
  'repository' | 'change' | 'config' | 'baseConfigs' | 'terms' | 'ignored' | 'folder'
>;

/** Nothing where the config switches the baseline off. */
export async function createBaseline(
  inputs: Inputs,
  split: ExamSplit,
  workspace: Workspace,
): Promise<Baseline | undefined> {
  const { repository, change, config } = inputs;
  if (!config.settings.baseline) return undefined;
  const plan: BaselinePlan = {
    repository,
    change,
    settings: config.settings.baseline,
    treeOf: (side) => split.tree(side),
    untracked: await untrackedOf(inputs),
  };
  return new Baseline(plan, runnersOf(inputs), workspace);
}

export async function untrackedOf({
  change,
  config,
  ignored,
  folder,
}: CheckoutInputs): Promise<BaselinePlan['untracked']> {
  const isWritten = await matcherOf(verifyReports(config.settings).map((pattern) => fromRoot(change, pattern)));
  const isReport = (path: string): boolean => isWritten(path) || folder.covers(join(change.root, path));
  return () => sortUntracked(change.root, ignored, isReport);
}

export function runnersOf({ config, baseConfigs, terms }: CheckoutInputs): Runners {
  // A change that could say how a few tests are run could make them fail on the base at will.
  const onlyOf = ({ run }: VerifyCommand): string | undefined =>
    baseConfigs.base?.settings?.verify.find((one) => one.run === run)?.only;
  const command: Runners['command'] = (given, ...rest) => runSelected({ ...given, only: onlyOf(given) }, ...rest);
  return { scenarios: scenarioRunner(config.settings, terms), command };
}

/** Runs the base's wording of scenarios, which needs no checkout. */
export function workingTreeRunner(
  settings: Settings,
  terms: GateTerms,
  workspace: Workspace,
): HeadResults['runInWorkingTree'] {
  return async (batch) => {
    const { results, error } = await scenarioRunner(settings, terms)(
      batch,
      "the base's wording on the head",
      workspace,
    );
    return error ? { cause: error.problems.map(formatProblem).join('\n') } : { value: byScenarioId(results) };
  };
}

function scenarioRunner(settings: Settings, terms: GateTerms): Runners['scenarios'] {
  return ({ stage, agent, scenarios, more }, title, workspace) => {
    const options = liveOptions(settings, stage, terms);
    return runScenarios(scenarios, { ...options, agent, title, more: more ?? options.more }, workspace);
  };
}
