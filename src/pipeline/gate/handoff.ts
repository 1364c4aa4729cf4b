import { examOf } from '../../baseline/exam/files.js';
import type { Handoff } from '../../domain/repair.js';
import type { ScenarioResult } from '../../domain/result.js';
import type { Verdict } from '../../domain/verdict.js';
import { handoffOf } from '../../repair/handoff.js';
import { repairTargets } from '../../replay/repair-targets.js';
import { findingDetails } from '../../reports/verdict/terminal.js';
import { placeOf } from '../../review/scan/places.js';
import { commandLine, flagsToRepeat } from '../options.js';
import type { Run } from './run.js';

/** The handoff of a FAIL, from what its run knows. */
export async function handoffFor(verdict: Verdict, results: readonly ScenarioResult[], run: Run): Promise<Handoff> {
  const { change, config, policy, repository, submission } = run;
  const examPartOf = await examOf(change, [config.settings], policy);
  const isCode = (path: string): boolean =>
    !examPartOf(path) && placeOf(path, []) !== 'generated' && !verdict.issues.some((issue) => issue.path === path);
  const commands = config.settings.verify.map(({ run: command }) => command);
  const flags = flagsToRepeat({ config: run.options.config });
  const failing = new Set(verdict.findings.map(({ rerun }) => rerun));
  return handoffOf(verdict, {
    causes: repairTargets(results),
    mustStayGreen: {
      scenarios: results.filter(({ passed }) => passed).map(({ scenario_id }) => scenario_id),
      commands: commands.filter((command) => !failing.has(command)),
    },
    validate: [
      ...(config.settings.agent ? [commandLine('confirm', ...flags)] : []),
      ...commands,
      submission.rerun ?? commandLine('review', ...flags),
    ],
    changed: change.files.flatMap(({ after }) => after?.path ?? []).filter(isCode),
    async search(texts) {
      const found = await repository.git.ask([
        'grep',
        '-z',
        '-l',
        '-I',
        '-F',
        ...texts.flatMap((text) => ['-e', text]),
        change.tree,
      ]);
      return (found?.split('\0').slice(0, -1) ?? []).map((entry) => entry.slice(change.tree.length + 1)).filter(isCode);
    },
    describe: (finding) => findingDetails({ ...finding, rerun: undefined }),
  });
}
