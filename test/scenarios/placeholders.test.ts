import { expect, test } from 'vitest';
import { loadPatternEngine } from '../../src/scenarios/matching/patterns.js';
import { Secrets } from '../../src/system/secrets.js';
import { scoreCheck } from '../support/checks.js';

function score(check, named, reply, secrets = new Secrets()) {
  return scoreCheck(check, reply, { scope: new Map([['a', { value: named }]]), secrets });
}

test.each([
  ['{{a.value}}', { $exists: true }, { $exists: true }],
  ['{{a.value}}', { name: { $regex: '^a' } }, { name: { $regex: '^a' } }],
  [{ $exact: '{{a.value}}' }, { $gt: 1 }, { $gt: 1 }],
  [{ $in: '{{a.value}}' }, [{ $gt: 1 }], { $gt: 1 }],
  [{ $contains: '{{a.value}}' }, { $exists: true }, [{ $exists: true }]],
])('in %j, the value %j is data and no matcher', (data, named, fitting) => {
  const passes = (value) => score({ type: 'data_matches', data }, named, { data: value }).passed;
  expect([fitting, 5, [5], { name: 'ann' }].map(passes)).toEqual([true, false, false, false]);
});

test.each([
  { type: 'assistant_matches', pattern: 'token {{a.value}}' },
  { type: 'data_matches', data: { $regex: '{{a.value}}' } },
])('a secret that is escaped for the pattern of $type is masked', async (check) => {
  await loadPatternEngine();
  const token = 'made.up+Abcdef123456';
  const secrets = new Secrets({ MY_TOKEN: token });
  const shown = JSON.stringify(secrets.redactAll(score(check, token, { data: 'other' }, secrets)));
  expect([shown.includes('***'), shown.includes('Abcdef')]).toEqual([true, false]);
});
