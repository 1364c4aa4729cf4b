import type { Problem } from '../../domain/problem.js';
import { failedChecksOf, failsOnlyLike, type ScenarioResult } from '../../domain/result.js';
import { excerpt } from '../../domain/text.js';
import type { Answer, Baseline, Play } from '../baseline.js';
import type { Comparison } from '../comparison.js';
import { doubtAboutScenarios, notChecked } from '../control.js';
import type { Crossings } from '../crossings.js';
import { withRenames } from '../renames.js';
import type { ScenarioEdit } from './scenario-edits.js';

export interface Crossed {
  /** The comparison's edits, with a further loss for each scenario whose base form fails on the head's code. */
  edits: readonly ScenarioEdit[];
  problems: Problem[];
  notes: string[];
}

type Results = Answer<Map<string, ScenarioResult>>;

/** Plays the base's exam over the head's code, wherever the change edited it. `playHere` uses the working tree. */
export async function crossScenarios(
  comparison: Comparison,
  crossings: Crossings,
  playHere: (play: Play) => Promise<Results>,
): Promise<Crossed> {
  const { baseline, stage, agent, edits, results } = comparison;
  const isRigEdited = crossings.editsTo('adapter', 'listed').some(({ before }) => before);
  // One that asks less is a finding already, and one that the stage left out must not be played here either.
  const open = edits.filter(({ now, losses }) => losses.length === 0 && now && results.has(now.scenario_id));
  if (isRigEdited && baseline && open.length > 0) return crossInCheckout(open, comparison, baseline);

  const notes =
    isRigEdited && !baseline ? ["The base's adapter and exam files were not tried: the baseline is switched off."] : [];
  const reworded = open.filter(({ isReworded }) => isReworded);
  if (reworded.length === 0) return { edits, problems: [], notes };
  const answer = await playHere({ stage, agent, scenarios: reworded.map(({ old }) => old) });
  if (!answer.value) return { edits, problems: [notChecked(answer.cause)], notes };
  return { edits: withLosses(edits, lossesIn(answer, reworded, results, 'in its base form')), problems: [], notes };
}

async function crossInCheckout(
  open: readonly ScenarioEdit[],
  comparison: Comparison,
  baseline: Baseline,
): Promise<Crossed> {
  const { stage, edits, results } = comparison;
  const { change, edits: files } = baseline.crossings;
  const oldNames = new Map(files.flatMap(({ before, after }) => (before && after ? [[after.path, before.path]] : [])));
  const agent = withRenames(comparison.agent, change, oldNames);
  const answer = await baseline.play('exam', { stage, agent, scenarios: open.map(({ old }) => old) });
  if (answer.isUnprepared) return { edits, problems: [notChecked(answer.cause)], notes: [] };
  const losses = lossesIn(answer, open, results, "with the base's adapter and exam files");
  const suspects = [...losses.keys()].flatMap(({ now }) => now ?? []);
  const doubt = suspects.length > 0 ? await doubtAboutScenarios(baseline, comparison, suspects) : undefined;
  if (doubt) return { edits, problems: [notChecked(doubt)], notes: [] };
  return { edits: withLosses(edits, losses), problems: [], notes: [] };
}

function lossesIn(
  { value, cause }: Results,
  played: readonly ScenarioEdit[],
  onHead: Comparison['results'],
  how: string,
): Map<ScenarioEdit, string> {
  const losses = new Map<ScenarioEdit, string>();
  for (const edit of played) {
    const [crossed, own] = [value?.get(edit.old.scenario_id), onHead.get(edit.now?.scenario_id ?? '')];
    if (crossed?.passed || (crossed && own && isReportedAlready(crossed, own))) continue;
    const reason = crossed ? failedChecksOf(crossed.conversations)[0]?.detail : cause;
    losses.set(edit, `fails ${how} (${excerpt(reason ?? '', 200)})`);
  }
  return losses;
}

/** The edit hides nothing where the head's own form fails in the same way, or has no answer either. */
function isReportedAlready(crossed: ScenarioResult, own: ScenarioResult): boolean {
  const hasNoAnswer = failedChecksOf(own.conversations).some(({ key }) => key === undefined);
  return failsOnlyLike(crossed, own) || (!own.passed && own.priority === 'P0' && hasNoAnswer);
}

function withLosses(edits: readonly ScenarioEdit[], losses: ReadonlyMap<ScenarioEdit, string>): ScenarioEdit[] {
  return edits.map((edit) => {
    const loss = losses.get(edit);
    return loss === undefined ? edit : { ...edit, losses: [loss] };
  });
}
