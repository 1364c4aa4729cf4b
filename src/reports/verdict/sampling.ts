import { intervalOf, type Tally, tallyText } from '../../domain/pass-rates.js';
import { count } from '../../domain/text.js';
import type { PassRates, Spending } from '../../domain/verdict.js';

// The words for pass rates and costs, which the comment, the terminal and the HTML page share.

export const RECORDED_WARNING =
  'Judged on recordings. There was no key, so the answers of the model came from files in this change. They prove no requirement.';

export const OUTCOME_WORDS: Record<PassRates['outcome'], string> = {
  passed: 'passed',
  noise: 'noise',
  regression: 'regression',
  already_failing: 'already failing',
  new: 'new',
  failed: 'failed',
};

/** `7 of 8 (53% to 98%)`. */
export function rateText(tally: Tally | undefined): string {
  if (!tally) return 'not run';
  const [low, high] = intervalOf(tally).map((rate) => `${Math.round(rate * 100)}%`);
  return `${tallyText(tally)} (${low} to ${high})`;
}

export function spendingText({ calls, tokens, recorded_calls, compared }: Spending): string {
  const sentences = [
    `The agent took ${amountOf(calls, 'call')}${tokens === undefined ? '' : ` and ${amountOf(tokens, 'token')}`}.`,
  ];
  if (recorded_calls) sentences.push(`Recordings answered ${recorded_calls} more for free.`);
  if (compared) {
    const { scenarios, head, base } = compared;
    const costs = [against(head.calls, base.calls, 'call')];
    if (head.tokens !== undefined && base.tokens !== undefined) costs.push(against(head.tokens, base.tokens, 'token'));
    sentences.push(
      `One run of the ${count(scenarios, 'scenario')} that also ran on the base takes ${costs.join(' and ')}.`,
    );
  }
  return sentences.join(' ');
}

function against(head: number, base: number, noun: string): string {
  if (head === base) return `${amountOf(head, noun)} (as on the base)`;
  const change = base > 0 ? `${head > base ? '+' : '-'}${Math.round((100 * Math.abs(head - base)) / base)}%, ` : '';
  return `${amountOf(head, noun)} (${change}from ${base.toLocaleString('en-US')} on the base)`;
}

function amountOf(amount: number, noun: string): string {
  return `${amount.toLocaleString('en-US')} ${noun}${amount === 1 ? '' : 's'}`;
}
