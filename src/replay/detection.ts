import type { Tally } from '../domain/pass-rates.js';
import { passesReliably, runsToSettle } from '../domain/rechecks.js';
import type { ConfirmSettings, RecheckSettings } from '../domain/settings.js';
import { count } from '../domain/text.js';
import type { Sampling } from '../domain/verdict.js';

const DROPS = [0, 0.3, 0.7];
/** The rate of a good agent that varies. */
const USUAL_RATE = 0.95;
const NEGLIGIBLE = 1e-12;

const RECORDED =
  'This run could detect a change in what the agent asks the model, or in what it does with a recorded answer. It could not detect how the model answers today.';

/** How the scenarios of a stage were run. */
export interface RunPolicy {
  recheck?: RecheckSettings;
  confirm: Pick<ConfirmSettings, 'repeat' | 'min_pass'>;
  isRecorded: boolean;
}

/** What a run of so many scenarios could and could not have detected. The chances are computed from the rule itself. */
export function detectionOf(policy: RunPolicy, scenarios: number): Pick<Sampling, 'summary' | 'detection'> {
  if (policy.isRecorded) return { summary: RECORDED, detection: [] };
  const detection = DROPS.map((pass_rate) => ({ pass_rate, chance: rounded(chanceOfFailing(pass_rate, policy)) }));
  const [, often, seldom] = detection.map(({ chance }) => percent(chance));
  const sentences = [
    howItRan(policy),
    `That detects a scenario that now always fails. It detects one that now passes 30% of the time in about ${often} of runs, and one that passes 70% in about ${seldom}; a smaller drop mostly goes unseen.`,
  ];
  if (!policy.recheck) {
    const alarm = percent(1 - (1 - chanceOfFailing(USUAL_RATE, policy)) ** scenarios);
    sentences.push(`If each scenario passes 95% of the time, chance alone fails ${alarm} of such runs.`);
    sentences.push(
      'For an agent that varies, leave out confirm.repeat and confirm.recheck, so that failures are rechecked.',
    );
  }
  return { summary: sentences.join(' '), detection };
}

function howItRan({ recheck, confirm: { repeat, min_pass = repeat } }: RunPolicy): string {
  const times = (runs: number): string => (runs === 1 ? 'once' : count(runs, 'time'));
  if (recheck)
    return `Each scenario ran at least ${times(recheck.min)}, and up to ${recheck.max} times where it failed or claims a requirement.`;
  return `Each scenario ran ${times(repeat)}${repeat > 1 ? ` and had to pass ${min_pass}` : ''}, with no rechecks.`;
}

/** Follows every way in which the runs of one scenario can go, a run at a time. */
function chanceOfFailing(rate: number, { recheck, confirm: { repeat, min_pass = repeat } }: RunPolicy): number {
  const goesOn = (tally: Tally): boolean => (recheck ? runsToSettle(tally, recheck, false) > 0 : tally.total < repeat);
  const passes = (tally: Tally): boolean => (recheck ? passesReliably(tally) : tally.passed >= min_pass);
  let failing = 0;
  let byPasses = new Map([[0, 1]]);
  for (let total = 0; byPasses.size > 0; total++) {
    const next = new Map<number, number>();
    const reach = (passed: number, chance: number): void => {
      if (chance > NEGLIGIBLE) next.set(passed, (next.get(passed) ?? 0) + chance);
    };
    for (const [passed, chance] of byPasses) {
      if (goesOn({ passed, total })) {
        reach(passed + 1, chance * rate);
        reach(passed, chance * (1 - rate));
      } else if (!passes({ passed, total })) failing += chance;
    }
    byPasses = next;
  }
  return failing;
}

function rounded(chance: number): number {
  return Math.round(chance * 1000) / 1000;
}

function percent(chance: number): string {
  return `${Math.round(chance * 100)}%`;
}
