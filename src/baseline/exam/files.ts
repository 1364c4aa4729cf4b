import { posix } from 'node:path';
import { entryFilesOf } from '../../config/agent-identity.js';
import { type Change, fromRoot, fromWorkingDirectory } from '../../domain/change.js';
import { isAdapterName, isRunnerConfig, isTestFile } from '../../domain/file-kinds.js';
import type { Policy, Settings } from '../../domain/settings.js';
import { isScenarioFile } from '../../scenarios/load.js';
import { matcherOf } from '../../system/find-files.js';
import { relativePath } from '../../system/paths.js';

/**
 * The part of the exam that a file belongs to. `adapter` is the agent's entry file, `runner` says how tests are run,
 * and `listed` is named by `gate.exam`.
 */
export type ExamPart = 'scenario' | 'adapter' | 'listed' | 'test' | 'runner';

/** Takes a path from the repository's root. Code belongs to no part. */
export type ExamPartOf = (path: string) => ExamPart | undefined;

/** What belongs to the exam under any of these configs, the base's and the head's. */
export async function examOf(change: Change, configs: readonly Settings[], policy: Policy): Promise<ExamPartOf> {
  const cwd = posix.join(change.root, change.prefix);
  const isUnderSuite = await matcherOf(
    configs.flatMap(({ scenarios }) => scenarios.map((one) => relativePath(cwd, one))),
  );
  const isListed = await matcherOf(policy.exam);
  const entries = configs
    .flatMap(({ agent, repair }) => [agent, repair.agent])
    .flatMap((agent) => (agent ? entryFilesOf(agent) : []))
    .map((file) => fromRoot(change, relativePath(cwd, file)));
  return (path) => {
    const local = fromWorkingDirectory(change, path);
    const isEntry = entries.includes(path);
    if (isEntry && isAdapterName(path)) return 'adapter';
    if (isScenarioFile(path) && isUnderSuite(local)) return 'scenario';
    if (isListed(local)) return 'listed';
    // An agent that lives beside the tests is still the code under test.
    if (isEntry) return undefined;
    if (isRunnerConfig(path)) return 'runner';
    return isTestFile(local.startsWith('../') ? path : local) ? 'test' : undefined;
  };
}
