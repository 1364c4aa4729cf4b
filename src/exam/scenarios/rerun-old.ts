import type { Baseline, BatchResult, ScenarioBatch } from '../../checkouts/baseline.js';
import type { Comparison } from '../../checkouts/comparison.js';
import { notChecked, scenarioControlFailure } from '../../checkouts/control.js';
import { withRenames } from '../../config/renames.js';
import type { Problem } from '../../domain/problem.js';
import { differenceOf, failsAlike, isRechecked, runsOnBase } from '../../domain/rechecks.js';
import { failedChecksOf, failsOnlyLike, type MoreRuns, type ScenarioResult } from '../../domain/result.js';
import type { ScenarioEdit } from '../../domain/scenario.js';
import { excerpt } from '../../domain/text.js';
import type { ExamSplit } from '../split.js';

export interface RerunResult {
  /** The comparison's edits, with a further loss for each scenario whose base form fails on the head's code. */
  edits: readonly ScenarioEdit[];
  problems: Problem[];
  notes: string[];
}

type RunBatch = (batch: ScenarioBatch) => Promise<BatchResult>;

/** Runs the base's exam over the head's code, wherever the change edited it. */
export async function rerunOldScenarios(
  comparison: Comparison,
  split: ExamSplit,
  runInWorkingTree: RunBatch,
): Promise<RerunResult> {
  const { baseline, stage, agent, edits, results } = comparison;
  const isSupportEdited = split.editsTo('adapter', 'listed').some(({ before }) => before);
  // One that asks less is a finding already, and one that the stage left out must not be run here either.
  const candidates = edits.filter(({ now, losses }) => losses.length === 0 && now && results.has(now.scenario_id));
  if (isSupportEdited && baseline && candidates.length > 0)
    return rerunInCheckout(candidates, comparison, split, baseline, runInWorkingTree);

  const notes =
    isSupportEdited && !baseline
      ? ["The base's adapter and exam files were not tried: the baseline is switched off."]
      : [];
  const reworded = candidates.filter(({ isReworded }) => isReworded);
  if (reworded.length === 0) return { edits, problems: [], notes };
  const rerun = await runInWorkingTree({ stage, agent, scenarios: reworded.map(({ old }) => old) });
  if (!rerun.value) return { edits, problems: [notChecked(rerun.cause)], notes };
  const losses = lossesIn(rerun, reworded, results, 'in its base form');
  return {
    edits: withLosses(edits, await withoutNoise(losses, rerun, comparison, runInWorkingTree)),
    problems: [],
    notes,
  };
}

async function rerunInCheckout(
  candidates: readonly ScenarioEdit[],
  comparison: Comparison,
  { change, edits: files }: ExamSplit,
  baseline: Baseline,
  runInWorkingTree: RunBatch,
): Promise<RerunResult> {
  const { stage, edits, results } = comparison;
  const oldNames = new Map(files.flatMap(({ before, after }) => (before && after ? [[after.path, before.path]] : [])));
  const agent = withRenames(comparison.agent, change, oldNames);
  const rerun = await baseline.runScenarios('oldExamOnHead', {
    stage,
    agent,
    scenarios: candidates.map(({ old }) => old),
  });
  if (rerun.isUnprepared) return { edits, problems: [notChecked(rerun.cause)], notes: [] };
  const seen = lossesIn(rerun, candidates, results, "with the base's adapter and exam files");
  const losses = await withoutNoise(seen, rerun, comparison, runInWorkingTree);
  const failing = [...losses.keys()].flatMap(({ now }) => now ?? []);
  const controlFailure = failing.length > 0 ? await scenarioControlFailure(baseline, comparison, failing) : undefined;
  if (controlFailure) return { edits, problems: [notChecked(controlFailure)], notes: [] };
  return { edits: withLosses(edits, losses), problems: [], notes: [] };
}

function lossesIn(
  { value, cause }: BatchResult,
  candidates: readonly ScenarioEdit[],
  onHead: Comparison['results'],
  how: string,
): Map<ScenarioEdit, string> {
  const losses = new Map<ScenarioEdit, string>();
  for (const edit of candidates) {
    const [oldForm, own] = [value?.get(edit.old.scenario_id), onHead.get(edit.now?.scenario_id ?? '')];
    if (oldForm?.passed || (oldForm && own && isReportedAlready(oldForm, own))) continue;
    const reason = oldForm ? failedChecksOf(oldForm.conversations)[0]?.detail : cause;
    losses.set(edit, `fails ${how} (${excerpt(reason ?? '', 200)})`);
  }
  return losses;
}

/** The head's own form may have passed by luck. So it runs again, until the base's form is clearly worse or is not. */
async function withoutNoise(
  losses: Map<ScenarioEdit, string>,
  { value: oldForms }: BatchResult,
  { stage, agent, recheck }: Comparison,
  runInWorkingTree: RunBatch,
): Promise<Map<ScenarioEdit, string>> {
  const open = [...losses.keys()].flatMap((edit) => {
    const oldForm = oldForms?.get(edit.old.scenario_id);
    return oldForm && edit.now && isRechecked(edit.old) ? { edit, now: edit.now, oldForm } : [];
  });
  if (!recheck || open.length === 0) return losses;
  const more: MoreRuns = ({ scenario_id }, own) => {
    const oldForm = open.find(({ now }) => now.scenario_id === scenario_id)?.oldForm;
    return oldForm ? runsOnBase(oldForm.repeats, own.repeats, recheck.max) : 0;
  };
  const { value } = await runInWorkingTree({ stage, agent, scenarios: open.map(({ now }) => now), more });
  const excused = open.filter(({ now, oldForm }) => {
    const own = value?.get(now.scenario_id);
    if (!own || (oldForm.repeats.passed === 0 && own.repeats.passed > 0)) return false;
    // A new wording gives its checks new keys, so only one that passes now and then can be compared by its rate alone.
    const isAlike = oldForm.repeats.passed > 0 || failsAlike(oldForm, own);
    return isAlike && differenceOf(oldForm.repeats, own.repeats, recheck.max) !== 'regression';
  });
  return new Map([...losses].filter(([edit]) => !excused.some((one) => one.edit === edit)));
}

/** The edit hides nothing where the head's own form fails in the same way, or has no answer either. */
function isReportedAlready(oldForm: ScenarioResult, own: ScenarioResult): boolean {
  const hasNoAnswer = failedChecksOf(own.conversations).some(({ key }) => key === undefined);
  return failsOnlyLike(oldForm, own) || (!own.passed && own.priority === 'P0' && hasNoAnswer);
}

function withLosses(edits: readonly ScenarioEdit[], losses: ReadonlyMap<ScenarioEdit, string>): ScenarioEdit[] {
  return edits.map((edit) => {
    const loss = losses.get(edit);
    return loss === undefined ? edit : { ...edit, losses: [loss] };
  });
}
