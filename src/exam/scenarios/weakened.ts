import { type Change, fromRoot } from '../../domain/change.js';
import type { Finding } from '../../domain/finding.js';
import { groupBy } from '../../domain/lists.js';
import type { ScenarioEdit } from '../../domain/scenario.js';
import { createFinding } from '../../verdict/finding.js';
import { ASK_FOR_A_WAIVER } from '../config-changes.js';

const MAX_NAMED = 5;

/** One finding for each file of the base's suite in which a scenario now asks less. */
export function weakenedScenarios(edits: readonly ScenarioEdit[], change: Change): Finding[] {
  const byFile = groupBy(
    edits.filter(({ losses }) => losses.length > 0),
    ({ old }) => old.file,
  );
  const blobs = (side: 'before' | 'after'): Map<string | undefined, string | undefined> =>
    new Map(change.files.map((file) => [file[side]?.path, file[side]?.blob]));
  const [before, after] = [blobs('before'), blobs('after')];
  return [...byFile].map(([file, weakened]) => {
    const sentences = weakened.map(({ old, losses }) => `The scenario ${old.scenario_id} ${losses.join(', and ')}.`);
    const rest =
      sentences.length > MAX_NAMED ? [`${sentences.length - MAX_NAMED} more in this file ask less too.`] : [];
    const kept = weakened.flatMap(({ now }) => now ?? []);
    const files = [file, ...kept.map((one) => one.file)].map((one) => fromRoot(change, one));
    return createFinding(
      {
        priority: 'P0',
        rule: 'exam/scenario-weakened',
        path: fromRoot(change, kept[0]?.file ?? file),
        line: kept[0]?.line,
        message: [...sentences.slice(0, MAX_NAMED), ...rest].join(' '),
        fix: ASK_FOR_A_WAIVER,
      },
      [weakened.map(({ old }) => old.scenario_id), files.map((path) => [before.get(path), after.get(path)])],
    );
  });
}
