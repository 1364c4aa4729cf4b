import { listIgnored } from '../checkouts/untracked.js';
import { workingTree } from '../checkouts/working-tree.js';
import { type BaseConfigs, readBaseConfigs, sameOnBase } from '../config/at-commit.js';
import { type Config, loadConfig } from '../config/load.js';
import { policyOf } from '../config/policy.js';
import type { Change } from '../domain/change.js';
import type { Finding } from '../domain/finding.js';
import type { JudgeOptions } from '../domain/options.js';
import { BlockedError } from '../domain/problem.js';
import type { Suite } from '../domain/scenario.js';
import type { Policy } from '../domain/settings.js';
import { type GateTerms, gateTerms } from '../replay/gate-terms.js';
import { readStage } from '../reports/stage/files.js';
import { GATE_FILES } from '../reports/verdict/files.js';
import { readSuite } from '../scenarios/load.js';
import { type ChangeCommits, readChange, requireRepository } from '../system/git/change.js';
import type { Repository } from '../system/git/git.js';
import { ReportFolder } from '../system/report-folder.js';
import { readTextFile } from '../system/text-file.js';
import type { Workspace } from '../system/workspace.js';

/** What reports call a config that is in no file of the change. */
const FIXED_CONFIG = 'greenproof.yml';

/** Finds the commits of the change. It may fetch. */
export type FindCommits = (repository: Repository) => Promise<ChangeCommits>;

export interface GateRunOptions extends JudgeOptions {
  /** The ids of scenarios that are known to have failed, so that one pass does not clear them. */
  doubted?: readonly string[];
  /** Findings that were reproduced before a patch. They run again, so that a reviewer's silence does not clear them. */
  reproduced?: readonly Finding[];
}

/** All that is read before any of the change's code runs, since that code could alter it. No stage is handed it whole. */
export interface Inputs {
  options: GateRunOptions;
  repository: Repository;
  change: Change;
  config: Config & { text?: string };
  baseConfigs: BaseConfigs;
  policy: Policy;
  /** How the agent is called, and what that has cost so far. */
  terms: GateTerms;
  suite: Suite;
  /** The files and folders that git ignores. */
  ignored: string[];
  folder: ReportFolder;
  /** The ids of the scenarios that failed in the last run. */
  lastFailures: ReadonlySet<string>;
  notes: string[];
}

/** It first removes the last verdict's files, so that none outlives a run that does not finish. */
export async function readInputs(
  findCommits: FindCommits,
  options: GateRunOptions,
  workspace: Workspace,
): Promise<Inputs> {
  const { cwd, env } = workspace;
  const folder = new ReportFolder(cwd, options.reportDir);
  const lastFailures = new Set(
    (['repair', 'confirm'] as const).flatMap((stage) => readStage(folder, stage)?.failedIds ?? []),
  );
  folder.prepare(GATE_FILES);
  const repository = await requireRepository(cwd, env);
  const { fixedSettings } = options;
  const loaded = fixedSettings
    ? { file: FIXED_CONFIG, settings: fixedSettings }
    : await loadConfig(cwd, options.config);
  const commits = await findCommits(repository);
  const change = await readChange(repository, commits, await workingTree(repository, loaded.settings, options));
  const { scenarios } = loaded.settings;
  const [baseConfigs, ignored, suite] = await Promise.all([
    fixedSettings ? sameOnBase(FIXED_CONFIG, fixedSettings) : readBaseConfigs(repository.git, change, loaded),
    listIgnored(repository.git),
    scenarios.length > 0 ? readSuite(cwd, scenarios) : { scenarios: [], problems: [] },
  ]);
  if (loaded.file === undefined && !baseConfigs.base) {
    const fix = 'Add one that names an "agent" or "verify" commands, or pass --config.';
    throw new BlockedError({ message: 'There is no greenproof.yml, here or in .github/', fix });
  }
  const config = { ...loaded, text: fixedSettings ? '' : loaded.file && readTextFile(cwd, loaded.file) };
  const { policy, notes } = policyOf(baseConfigs, loaded);
  if (commits.note !== undefined) notes.unshift(commits.note);
  const terms = await gateTerms(loaded.settings, (baseConfigs.tip ?? loaded).settings, workspace);
  return {
    options,
    repository,
    change,
    config,
    baseConfigs,
    policy,
    terms,
    suite,
    ignored,
    folder,
    lastFailures,
    notes,
  };
}
