import type { Baseline, BatchResult, ScenarioBatch } from '../checkouts/baseline.js';
import type { Comparison } from '../checkouts/comparison.js';
import type { CommittedConfig } from '../config/at-commit.js';
import type { VerifyCommand } from '../domain/settings.js';
import type { CommandRun } from '../domain/verification.js';
import { emptyOutput, type StageOutput } from '../verdict/facts.js';
import { configFindings, type HeadConfig } from './config-changes.js';
import type { Exam } from './read-exam.js';
import { rerunOldScenarios } from './scenarios/rerun-old.js';
import { weakenedScenarios } from './scenarios/weakened.js';
import type { ExamSplit } from './split.js';
import { lossFinding, testLosses } from './tests/losses.js';
import { missingTests } from './tests/missing.js';
import { isEdited, rerunOldTests } from './tests/rerun-old.js';
import { rewrittenTests } from './tests/rewritten.js';
import type { UpkeepInput } from './tests/upkeep/upkeep.js';
import { workflowFindings } from './workflow-changes.js';

/** What the change's own run gave, and the means to run the base's exam beside it. */
export interface HeadResults extends Pick<UpkeepInput, 'runsNoProduct'> {
  /** Missing where the config switches it off. */
  baseline?: Baseline;
  /** Missing where no scenario ran. */
  comparison?: Comparison;
  commands: readonly CommandRun[];
  runInWorkingTree(batch: ScenarioBatch): Promise<BatchResult>;
  /** The working tree as a git tree, as it is by now. */
  snapshot(): Promise<string>;
}

/** Whether the change weakened what judges it. A base with no config has no exam. */
export async function checkExam(
  { split, edits }: Exam,
  { base, head }: { base?: CommittedConfig; head: HeadConfig },
  results: HeadResults,
): Promise<StageOutput> {
  if (!base) return emptyOutput();
  const { git, change } = split;
  const scenarios = results.comparison
    ? await rerunOldScenarios(results.comparison, split, results.runInWorkingTree)
    : { edits, problems: [], notes: [] };
  const tests = await checkTests(split, base.settings?.verify ?? [], results);
  const deleted = new Set(
    change.files.flatMap(({ before, after }) => (before && before.path !== after?.path ? before.path : [])),
  );
  return {
    findings: [
      ...configFindings(change, base, head, edits),
      ...(await workflowFindings(git, change)),
      ...weakenedScenarios(scenarios.edits, change),
      ...tests.findings,
    ].map((finding) => (deleted.has(finding.path ?? '') ? { ...finding, deleted: true } : finding)),
    problems: [...scenarios.problems, ...tests.problems],
    notes: [...scenarios.notes, ...tests.notes],
  };
}

async function checkTests(
  split: ExamSplit,
  baseCommands: readonly VerifyCommand[],
  { baseline, commands, snapshot, runsNoProduct }: HeadResults,
): Promise<StageOutput> {
  const losses = await testLosses(split);
  // A command that the change brings along was no part of the base's exam.
  const ofBase = commands.filter(({ command }) =>
    baseCommands.some(({ name, run }) => name === command.name || run === command.run),
  );
  const edited = ofBase.filter(({ command }) => isEdited(command, split));
  const listed = split.change.files.length > 0 ? ofBase.filter(isWholeRun) : [];
  const outputs: Partial<StageOutput>[] = [{ notes: split.scripts.notes }];
  if (listed.length > 0) outputs.push({ findings: await rewrittenTests(split, listed, await snapshot()) });
  if (baseline) {
    for (const run of listed) outputs.push(await missingTests(run, split, baseline));
    for (const run of edited) outputs.push(await rerunOldTests(run, losses, split, { baseline, runsNoProduct }));
  } else if (edited.length > 0)
    outputs.push({ notes: ["The base's tests were not tried: the baseline is switched off."] });

  const findings = outputs.flatMap((output) => output.findings ?? []);
  const reported = new Set(findings.map(({ path }) => path));
  return {
    findings: [...findings, ...losses.map(lossFinding).filter(({ path }) => !reported.has(path))],
    problems: outputs.flatMap((output) => output.problems ?? []),
    notes: outputs.flatMap((output) => output.notes ?? []),
  };
}

/** A run that hung or lost its report fails or blocks by itself, and says nothing of which tests are left. */
function isWholeRun({ result }: CommandRun): boolean {
  return result.code !== undefined && result.problems.length === 0 && result.tests.length > 0;
}
