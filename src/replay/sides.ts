import { tallyOf } from '../domain/pass-rates.js';
import type { ScenarioResult } from '../domain/result.js';
import type { Cost, PassRates, Spending } from '../domain/verdict.js';

// The head's results beside the base's, for the reports.

const MAX_RATES = 200;

type Results = ReadonlyMap<string, ScenarioResult>;

/** The scenarios whose rates say something, those that did not simply pass first. */
export function passRatesOf(
  head: Results,
  base: Results,
  outcomes: ReadonlyMap<string, PassRates['outcome']>,
): PassRates[] {
  const rates = [...head.values()]
    .filter(({ scenario_id, repeats }) => repeats.passed < repeats.total || base.has(scenario_id))
    .map(({ scenario_id, repeats, passed }): PassRates => {
      const there = base.get(scenario_id)?.repeats;
      const outcome = outcomes.get(scenario_id) ?? (passed ? 'passed' : 'failed');
      return { scenario_id, outcome, head: tallyOf(repeats), base: there && tallyOf(there) };
    });
  const rank = ({ outcome }: PassRates): number => ['noise', 'passed'].indexOf(outcome);
  return rates.sort((a, b) => rank(a) - rank(b)).slice(0, MAX_RATES);
}

/** The sides ran different scenarios, and not equally often, so only the mean run of those on both compares. */
export function comparedCosts(head: Results, base: Results): Spending['compared'] {
  const both = [...head.keys()].filter((id) => base.has(id));
  if (both.length === 0) return undefined;
  const on = (side: Results): Cost => meanCost(both.flatMap((id) => side.get(id) ?? []));
  return { scenarios: both.length, head: on(head), base: on(base) };
}

function meanCost(results: readonly ScenarioResult[]): Cost {
  let [calls, tokens] = [0, 0];
  for (const { conversations, repeats } of results) {
    const sent = conversations.flatMap(({ turns }) => turns).filter(({ fault }) => fault !== 'blocked');
    calls += sent.length / repeats.total;
    for (const { usage } of sent) tokens += (usage?.total_tokens ?? Number.NaN) / repeats.total;
  }
  return { calls: Math.round(calls * 10) / 10, tokens: Number.isNaN(tokens) ? undefined : Math.round(tokens) };
}
