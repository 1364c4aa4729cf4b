import { intervalOf, rateOf, type Tally } from '../../../domain/pass-rates.js';
import type { PassRates, Verdict } from '../../../domain/verdict.js';
import { OUTCOME_WORDS, rateText, spendingText } from '../../verdict/sampling.js';
import { badge, type Child, el, paged, section } from './dom.js';

const LEGEND =
  'Each line goes from 0% to 100%. The dot is the share of runs that passed, and the band its 95% interval.';

/** What the run could detect and what it cost, with a plot of head and base for each scenario that was compared. */
export function passRatesSection({ sampling, usage }: Verdict): Child {
  const rates = sampling?.scenarios ?? [];
  return (
    (sampling ?? usage) &&
    section(
      'Pass rates and cost',
      sampling && el('p', sampling.summary),
      usage && el('p', spendingText(usage)),
      rates.length > 0 && [el('small', LEGEND), paged(rates, plotOf)],
    )
  );
}

function plotOf({ scenario_id, outcome, head, base }: PassRates): HTMLElement {
  const caption = el('figcaption', el('code', scenario_id), ' ', badge(OUTCOME_WORDS[outcome]));
  const tone = outcome === 'passed' ? 'good' : outcome === 'noise' || outcome === 'already_failing' ? 'warn' : 'bad';
  return el('figure.rates', caption, sideOf('Head', head, tone), sideOf('Base', base, 'plain'));
}

function sideOf(side: string, tally: Tally | undefined, tone: string): Child {
  const scale = el(`span.scale.${tone}`, tally && marksOf(tally));
  scale.setAttribute('aria-hidden', 'true');
  return [el('small', side), scale, el('small', rateText(tally))];
}

function marksOf(tally: Tally): Child {
  const [low, high] = intervalOf(tally);
  const [band, dot] = [el('span.band'), el('span.dot')];
  band.style.left = `${100 * low}%`;
  band.style.width = `${100 * (high - low)}%`;
  dot.style.left = `${100 * rateOf(tally)}%`;
  return [band, dot];
}
