import { join } from 'node:path';
import { readBaseSuite } from '../../baseline/base-suite.js';
import { Baseline, type Runners } from '../../baseline/baseline.js';
import { sortUntracked } from '../../baseline/checkout/untracked.js';
import { Crossings } from '../../baseline/crossings.js';
import { type ScenarioEdit, scenarioEdits } from '../../baseline/exam/scenario-edits.js';
import type { Stage } from '../../domain/agent.js';
import { fromRoot, renamesOf } from '../../domain/change.js';
import { repeatsOf, type Settings, verifyReports } from '../../domain/settings.js';
import type { Submission } from '../../domain/submission.js';
import type { ReportFolder } from '../../reports/report-folder.js';
import { matcherOf } from '../../system/find-files.js';
import type { Workspace } from '../../system/workspace.js';
import { runCommand } from '../../verify/run-command.js';
import { type PlayOptions, playScenarios } from '../play.js';
import type { Inputs, JudgeOptions } from './inputs.js';

/** One run of the gate: what each of its steps is handed. */
export interface Run extends Inputs {
  options: JudgeOptions;
  submission: Submission;
  workspace: Workspace;
  folder: ReportFolder;
  crossings: Crossings;
  /** Missing where the config switches it off. */
  baseline?: Baseline;
  /** What became of each scenario of the base. */
  edits: ScenarioEdit[];
}

export async function prepareRun(
  inputs: Inputs,
  surroundings: Pick<Run, 'options' | 'submission' | 'workspace' | 'folder'>,
): Promise<Run> {
  const { repository, change, config, baseConfigs, policy } = inputs;
  const configs = [config.settings, baseConfigs.base?.settings].filter((settings) => settings !== undefined);
  const [crossings, edits] = await Promise.all([
    Crossings.of(repository.git, change, configs, policy),
    editsOf(inputs),
  ]);
  return { ...inputs, ...surroundings, crossings, edits, baseline: await baselineOf(inputs, crossings, surroundings) };
}

/** How the config has a stage played. */
export function playOptions(settings: Settings, stage: Stage): Omit<PlayOptions, 'agent'> {
  const { timeout, concurrency } = settings;
  return { title: stage, stage, timeout, concurrency, ...repeatsOf(stage, settings) };
}

async function editsOf({ repository, change, baseConfigs, suite, suiteProblems }: Inputs): Promise<ScenarioEdit[]> {
  const baseSuite = await readBaseSuite(repository.git, change, baseConfigs.base?.settings?.scenarios ?? [], suite);
  // A file that does not load blocks the gate by itself. Its scenarios are not known to be gone.
  const broken = new Set(
    suiteProblems.flatMap(({ file, line }) => (file && (line || isStillThere(file)) ? fromRoot(change, file) : [])),
  );
  const renames = renamesOf(change);
  const isBroken = (path: string): boolean => broken.has(renames.get(path) ?? path);
  return scenarioEdits(
    baseSuite.filter(({ file }) => !isBroken(fromRoot(change, file))),
    suite,
  );

  function isStillThere(file: string): boolean {
    return change.files.some(({ after }) => after?.path === fromRoot(change, file));
  }
}

async function baselineOf(
  { repository, change, config: { settings }, ignored }: Inputs,
  crossings: Crossings,
  { workspace, folder }: Pick<Run, 'workspace' | 'folder'>,
): Promise<Baseline | undefined> {
  if (!settings.baseline) return undefined;
  const isWritten = await matcherOf(verifyReports(settings).map((pattern) => fromRoot(change, pattern)));
  const isReport = (path: string): boolean => isWritten(path) || folder.covers(join(change.root, path));
  const runners: Runners = {
    play: ({ stage, agent, scenarios }, title, inside) =>
      playScenarios(scenarios, { ...playOptions(settings, stage), agent, title }, inside),
    run: runCommand,
  };
  const untracked = (): ReturnType<typeof sortUntracked> => sortUntracked(change.root, ignored, isReport);
  return new Baseline({ repository, crossings, settings: settings.baseline, untracked }, runners, workspace);
}
