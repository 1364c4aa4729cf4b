import { listIgnored } from '../../baseline/checkout/untracked.js';
import { type BaseConfigs, readBaseConfigs } from '../../config/at-commit.js';
import { type Config, loadConfig } from '../../config/load.js';
import { defaultSettings } from '../../config/schema.js';
import type { Change } from '../../domain/change.js';
import { BlockedError, type Problem } from '../../domain/problem.js';
import type { Scenario } from '../../domain/scenario.js';
import type { Policy } from '../../domain/settings.js';
import { readSuite } from '../../scenarios/load.js';
import { type Ends, readChange, requireRepository } from '../../system/git/change.js';
import type { Repository } from '../../system/git/git.js';
import { readTextFile } from '../../system/text-file.js';
import type { Workspace } from '../../system/workspace.js';
import { workingTree } from '../fingerprint.js';
import type { CommonOptions } from '../options.js';

export interface JudgeOptions extends CommonOptions {
  /** A folder of shard reports, which stand for the stages that they hold. */
  shards?: string;
}

/** Finds the commits of the change. It may fetch. */
export type FindEnds = (repository: Repository) => Promise<Ends>;

/** All that is read before any of the change's code runs, since that code could alter it. */
export interface Inputs {
  repository: Repository;
  change: Change;
  config: Config & { text?: string };
  baseConfigs: BaseConfigs;
  policy: Policy;
  /** The scenarios that could be read, and what is wrong with the others. */
  suite: Scenario[];
  suiteProblems: Problem[];
  ignored: string[];
  notes: string[];
}

export async function readInputs(findEnds: FindEnds, options: JudgeOptions, { cwd, env }: Workspace): Promise<Inputs> {
  const repository = await requireRepository(cwd, env);
  const config = await loadConfig(cwd, options.config);
  const ends = await findEnds(repository);
  const change = await readChange(repository, ends, await workingTree(repository, config.settings, options));
  const { scenarios } = config.settings;
  const [baseConfigs, ignored, suite] = await Promise.all([
    readBaseConfigs(repository.git, change, config),
    listIgnored(repository.git),
    scenarios.length > 0 ? readSuite(cwd, scenarios) : { scenarios: [], problems: [] },
  ]);
  if (config.file === undefined && !baseConfigs.base) {
    const fix = 'Add one that names an "agent" or "verify" commands, or pass --config.';
    throw new BlockedError({ message: 'There is no greenproof.yml, here or in .github/', fix });
  }
  const { policy, notes } = policyOf(baseConfigs, config);
  return {
    repository,
    change,
    config: { ...config, text: config.file && readTextFile(cwd, config.file) },
    baseConfigs,
    policy,
    notes: ends.note === undefined ? notes : [ends.note, ...notes],
    suite: suite.scenarios,
    suiteProblems: suite.problems,
    ignored,
  };
}

export function policyOf({ tip }: BaseConfigs, head: Config): Pick<Inputs, 'policy' | 'notes'> {
  if (!tip) return { policy: head.settings.gate, notes: ["The base has no config yet, so this change's own applies."] };
  if (tip.settings) return { policy: tip.settings.gate, notes: [] };
  return { policy: defaultSettings().gate, notes: ["The base's config is not valid, so the default policy applies."] };
}
