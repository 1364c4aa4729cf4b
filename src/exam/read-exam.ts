import { withRenames } from '../config/renames.js';
import { type Change, fromRoot, renamesOf } from '../domain/change.js';
import type { Problem } from '../domain/problem.js';
import type { Scenario, ScenarioEdit, Suite } from '../domain/scenario.js';
import type { Policy, Settings } from '../domain/settings.js';
import type { Git } from '../system/git/git.js';
import { type ExamFiles, examFiles, judgingFiles } from './protected-files.js';
import { readBaseSuite } from './scenarios/base-suite.js';
import { scenarioEdits } from './scenarios/edits.js';
import { ExamSplit } from './split.js';

/** What a change did to the exam, as far as that shows without running anything. */
export interface Exam {
  files: ExamFiles;
  split: ExamSplit;
  /** What became of each scenario of the base. */
  edits: ScenarioEdit[];
}

/** `suite` holds the head's scenarios, and the problems of the files that could not be read. */
export async function readExam(
  git: Git,
  change: Change,
  configs: { head: Settings; base?: Settings; policy: Policy },
  suite: Suite,
): Promise<Exam> {
  const both = [configs.head, configs.base].filter((settings) => settings !== undefined);
  const baseSuite = await readBaseSuite(git, change, configs.base?.scenarios ?? [], suite.scenarios);
  const ofBase = judgingFiles(change, configs.base ?? {}, baseSuite);
  const ofHead = judgingFiles(change, configs.head, suite.scenarios).filter((path) => !wasCode(path, ofBase, change));
  const files = await examFiles(change, both, configs.policy, [...ofBase, ...ofHead]);
  const commands = both.flatMap(({ verify }) => verify);
  const split = await ExamSplit.of(git, change, files, commands);
  const renames = renamesOf(change);
  const moved = (module: string): string => withRenames(module, change, renames);
  const edits = scenarioEdits(withoutBrokenFiles(baseSuite, suite.problems, change), suite.scenarios, moved);
  return { files, split, edits };
}

/** A change may not take code that it edits out of the scans by naming it as a check. */
function wasCode(path: string, ofBase: readonly string[], { files }: Change): boolean {
  return files.some(({ before, after }) => after?.path === path && before && !ofBase.includes(before.path));
}

/** A file that does not load blocks the gate by itself. Its scenarios are not known to be gone. */
function withoutBrokenFiles(baseSuite: readonly Scenario[], problems: readonly Problem[], change: Change): Scenario[] {
  const isStillThere = (file: string): boolean =>
    change.files.some(({ after }) => after?.path === fromRoot(change, file));
  const broken = new Set(
    problems.flatMap(({ file, line }) => (file && (line || isStillThere(file)) ? fromRoot(change, file) : [])),
  );
  const renames = renamesOf(change);
  const isBroken = (path: string): boolean => broken.has(renames.get(path) ?? path);
  return baseSuite.filter(({ file }) => !isBroken(fromRoot(change, file)));
}
