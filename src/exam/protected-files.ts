import { posix } from 'node:path';
import { entryFilesOf } from '../config/agent-identity.js';
import type { Config } from '../config/load.js';
import { type Change, fromRoot, fromWorkingDirectory } from '../domain/change.js';
import { isAdapterName, isRunnerConfig, isTestFile } from '../domain/file-kinds.js';
import type { JudgingSettings } from '../domain/judging.js';
import type { ModelSettings } from '../domain/model.js';
import type { LoopSettings } from '../domain/repair.js';
import type { Scenario } from '../domain/scenario.js';
import type { Policy, Settings } from '../domain/settings.js';
import { checkModulesOf } from '../scenarios/check-modules.js';
import { isScenarioFile } from '../scenarios/load.js';
import { matcherOf, type PathTest } from '../system/find-files.js';
import { relativePath } from '../system/paths.js';

// The files that judge a change, and so may not be edited freely by it or by a coder. Paths are from the repository's root.

const WORKFLOW = /^\.(?:github|forgejo|gitea)\/workflows\/[^/]+\.ya?ml$/;
const CI_SETUP = /^\.(?:github|forgejo|gitea)\/(?:workflows|actions)\/|(?:^|\/)(?:greenproof\.ya?ml|CODEOWNERS)$/;
const SCRIPT = /\.(?:sh|bash|py|[cm]?[jt]s|rb)$/;
const SHELL_OR_TASKS =
  /\.(?:sh|bash|zsh|ps1|bat|cmd|mk)$|(?:^|\/)(?:\.?justfile|Taskfile\.ya?ml|Rakefile|(?:noxfile|tasks)\.py|tox\.ini|(?:turbo|nx)\.json|gulpfile\.\w+)$/i;
const SCRIPT_FOLDER = /^(?:scripts?|\.?ci|tools|hack)\//;

/**
 * The part of the exam that a file belongs to. `adapter` is the agent's entry file, `runner` says how tests are run,
 * `data` is read by tests, and `listed` is named by `gate.exam`, a `custom` check, the judge or the simulator.
 * `script` may be run by a command that could not be followed.
 */
export type ExamPart = 'scenario' | 'adapter' | 'listed' | 'test' | 'data' | 'runner' | 'script';

export interface ExamFiles {
  /** Code belongs to no part. */
  partOf(path: string): ExamPart | undefined;
  /** It is named as a `listed` file is, whichever part it belongs to. */
  isListed: PathTest;
}

/** What belongs to the exam under any of these configs, the base's and the head's. `named` are `judgingFiles`. */
export async function examFiles(
  change: Change,
  configs: readonly Settings[],
  policy: Policy,
  named: readonly string[] = [],
): Promise<ExamFiles> {
  const isUnderSuite = await matcherIn(
    change,
    configs.flatMap(({ scenarios }) => scenarios),
  );
  const isInPolicy = await matcherIn(change, policy.exam);
  const isListed: PathTest = (path) => named.includes(path) || isInPolicy(path);
  const entries = configs
    .flatMap(({ agent, repair }) => [agent, repair.agent])
    .flatMap((agent) => (agent ? entryFilesOf(agent) : []))
    .map((file) => fromRoot(change, localPath(change, file)));

  function partOf(path: string): ExamPart | undefined {
    const isEntry = entries.includes(path);
    if (isEntry && isAdapterName(path)) return 'adapter';
    if (isScenarioFile(path) && isUnderSuite(path)) return 'scenario';
    if (isListed(path)) return 'listed';
    // An agent that lives beside the tests is still the code under test.
    if (isEntry) return undefined;
    if (isRunnerConfig(path)) return 'runner';
    const local = fromWorkingDirectory(change, path);
    return isTestFile(local.startsWith('../') ? path : local) ? 'test' : undefined;
  }
  return { partOf, isListed };
}

/** The modules of `custom` checks, and the files that the judge and the simulator name in their commands. */
export function judgingFiles(change: Change, settings: JudgingSettings, scenarios: readonly Scenario[]): string[] {
  const modules = new Set(scenarios.flatMap(checkModulesOf).map(({ path }) => path));
  return [
    ...[...modules].map((path) => fromRoot(change, localPath(change, path))),
    ...scriptsOf(change, [settings.judge, settings.simulator]),
  ];
}

/** A file that other commands are run from, as far as its path tells. */
export function isScriptFile(path: string): boolean {
  return SHELL_OR_TASKS.test(path) || SCRIPT_FOLDER.test(path);
}

export function isWorkflow(path: string): boolean {
  return WORKFLOW.test(path);
}

/** The files that the reviewers, the judge and the simulator of a config name in their commands. */
export function reviewerScripts(change: Change, { review, judge, simulator }: Settings): Set<string> {
  return new Set(scriptsOf(change, [...review.reviewers, judge, simulator]));
}

function scriptsOf(change: Change, models: readonly (ModelSettings | undefined)[]): string[] {
  const words = models.flatMap((model) => (model ? [...(model.command ?? []), model.codex?.bin ?? ''] : []));
  return pathsIn(change, words);
}

/**
 * The files that a coder's patch may not touch at all. It may add scenarios and tests, so those are not among them.
 * `loop` is apart from the config, since on a pull request it is the base's.
 */
export async function protectedFiles(
  change: Change,
  { partOf, isListed }: ExamFiles,
  { file = '', settings }: Config,
  loop: LoopSettings,
): Promise<PathTest> {
  const commands = [...settings.verify.map(({ run }) => run), ...(loop.coder?.command ?? [])];
  const named = new Set([
    ...[file, settings.review.calibration ?? ''].map((path) => fromRoot(change, localPath(change, path))),
    ...reviewerScripts(change, settings),
    ...pathsIn(change, commands).filter((path) => SCRIPT.test(path)),
  ]);
  const isChosen: PathTest = loop.protect
    ? await matcherIn(change, loop.protect)
    : (path) => partOf(path) === 'adapter';
  return (path) => CI_SETUP.test(path) || isRunnerConfig(path) || named.has(path) || isListed(path) || isChosen(path);
}

/** Each word of these commands, taken for a path. */
function pathsIn(change: Change, commands: readonly string[]): string[] {
  const words = commands.flatMap((command) => [command, ...command.split(/[\s"'=;]+/)]);
  return words.map((word) => fromRoot(change, localPath(change, word)));
}

/** The config's patterns are relative to the working directory. */
async function matcherIn(change: Change, patterns: readonly string[]): Promise<PathTest> {
  const matches = await matcherOf(patterns.map((pattern) => localPath(change, pattern)));
  return (path) => matches(fromWorkingDirectory(change, path));
}

function localPath({ root, prefix }: Change, path: string): string {
  return relativePath(posix.join(root, prefix), path);
}
