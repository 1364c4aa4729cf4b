import { expect, test } from 'vitest';
import { retryAfter, transientStatus, withRetries } from '../../src/system/retry.js';

/** How often a call is made whose answers have these statuses in turn, and then 200. */
async function tries(statuses, policy = {}, headers = {}) {
  let made = 0;
  const attempt = async () => {
    const status = statuses[made++];
    if (status) throw Object.assign(new Error(`HTTP ${status}`), { status });
  };
  const classify = ({ status }) => transientStatus(status, headers);
  const outcome = await withRetries(attempt, {
    classify,
    isRepeatable: false,
    deadline: Infinity,
    factor: 0,
    ...policy,
  }).then(
    () => 'ok',
    ({ message }) => message,
  );
  return `${made}: ${outcome}`;
}

test.concurrent.each([
  [[408, 429, 503], {}, '4: ok'],
  [[500], {}, '1: HTTP 500'],
  [[504], {}, '1: HTTP 504'],
  [[500, 502, 529], { isRepeatable: true }, '4: ok'],
  [[500, 500, 500, 500], { isRepeatable: true }, '4: HTTP 500'],
  [[429, 429, 429, 429, 429], {}, '6: ok'],
  [[429, 429], { maxRetries: 1 }, '2: HTTP 429'],
  [[400], { isRepeatable: true }, '1: HTTP 400'],
  [[429], { signal: AbortSignal.abort() }, '1: HTTP 429'],
])('%j with %j: %s', async (statuses, policy, outcome) => {
  expect(await tries(statuses, policy)).toBe(outcome);
});

test.each([{ 'retry-after': '3600' }, { 'retry-after-ms': '3600000' }])(
  'a wait of %j is past the deadline',
  async (headers) => {
    const policy = { deadline: performance.now() + 600_000, whenLate: () => new Error('late') };
    expect(await tries([429], policy, headers)).toBe('1: late');
  },
);

test.each([
  [{ 'retry-after': '2' }, 2000],
  [{ 'retry-after': '0.5' }, 500],
  [{ 'retry-after': '2', 'retry-after-ms': '30' }, 30],
  [{ 'retry-after': 'Wed, 21 Oct 2015 07:28:00 GMT' }, 0],
  [{ 'retry-after': 'soon' }, undefined],
  [{}, undefined],
])('the headers %j ask for a wait of %s', (headers, wait) => {
  expect(retryAfter(headers)).toBe(wait);
});
