import { beforeAll, expect, test } from 'vitest';
import { isImplied } from '../../src/exam/scenarios/check-strictness.js';
import { loadPatternEngine } from '../../src/scenarios/matching/patterns.js';
import { answerIn } from '../../src/scenarios/matching/thinking.js';
import { loadCheck, scoreCheck } from '../support/checks.js';

const text = (type) => (value, more) => ({ type: `assistant_${type}`, values: [value], ...more });
const [all, any, none, first] = ['contains_all', 'contains_any', 'not_contains', 'first_line_contains'].map(text);
const matches = (pattern) => ({ type: 'assistant_matches', pattern });
const EXACT = { exact: true };
const REFUSAL = 'Sorry, I can’t help with that.';
const THINKING = '<think>\nA refund is due.\n</think>\n\nPlease call us.';

beforeAll(loadPatternEngine);

test.each([
  [none("can't help"), REFUSAL, false],
  [all("can't help"), REFUSAL, true],
  [any("CAN'T", { ignore_case: true, whole_word: true }), REFUSAL, true],
  [first('can’t'), "I can't", true],
  [all('"5 kg"'), '“5\u202fkg”', true],
  [all("can't"), 'I cant', false],
  [matches("can't\\shelp"), 'I can’t\u00a0help', true],
  [matches('can’t'), "I can't", true],
  [matches('\\x{2019}'), REFUSAL, true],
  [matches('[‘-“]'), 'plain', false],
  [matches('^[^’]*$'), REFUSAL, false],
  [none('cafe\u0301'), 'café', false],
  [none('café'), 'cafe\u0301', false],
  [matches('cafe\u0301'), 'café', true],
  [none("can't help", EXACT), REFUSAL, true],
  [all('can’t help', EXACT), REFUSAL, true],
  [any('5 kg', EXACT), '5\u00a0kg', false],
  [all('café', EXACT), 'cafe\u0301', false],
  [first('cafe\u0301', EXACT), 'cafe\u0301', true],
  [{ ...matches("can't"), ...EXACT }, REFUSAL, false],
  [all('refund', EXACT), THINKING, false],
  [all('refund'), THINKING, false],
  [any('refund'), THINKING, false],
  [matches('refund'), THINKING, false],
  [none('refund'), THINKING, true],
  [first('Please'), THINKING, true],
  [matches('^Please'), THINKING, true],
  [none('<think>'), THINKING, false],
  [matches('</think>\\s+Please'), THINKING, true],
  [{ type: 'assistant_contains_all', values: ['<think>', 'refund'] }, THINKING, false],
])('%j on %j passes: %s', (check, reply, passed) => {
  expect(scoreCheck(check, reply).passed).toBe(passed);
});

test('a match is quoted as the reply wrote it', () => {
  expect(scoreCheck(none("can't help"), REFUSAL).matches).toEqual([{ text: 'can’t help', at: 9 }]);
  expect(scoreCheck(matches("can't"), REFUSAL).matches).toEqual([{ text: 'can’t', at: 9 }]);
});

test('an exact check says where only the typography differs', async () => {
  expect((await loadCheck(all("can't help", EXACT))).problems).toEqual([]);
  expect(scoreCheck(all("can't help", EXACT), REFUSAL).hint).toContain('only a quote');
});

test('to drop "exact" weakens a check that looks for text, and to add it weakens one that forbids text', () => {
  const [loose, exact] = [(make) => make("can't"), (make) => make("can't", EXACT)];
  expect([isImplied(exact(all), [loose(all)]), isImplied(loose(all), [exact(all)])]).toEqual([false, true]);
  expect([isImplied(loose(none), [exact(none)]), isImplied(exact(none), [loose(none)])]).toEqual([false, true]);
});

test('a schema is held against the answer', async () => {
  const check = { type: 'assistant_json_schema', schema: { type: 'object' } };
  await loadCheck(check);
  expect(scoreCheck(check, '<think>Hm.</think>\n{}').passed).toBe(true);
});

test.each([
  [' <THINKING>a</THINKING> b', 'b'],
  ['<think>a</think>One moment.<think>b</think>Done.', 'One moment.Done.'],
  ['<think>cut off', ''],
  ['opened by the prompt\n</think>\n\nb', 'b'],
  ['<think>a ``` b</think>c', 'c'],
  ['Put it between <think> and </think>.', 'Put it between <think> and </think>.'],
  ['Like this:\n```\n<think>a</think>\n```', 'Like this:\n```\n<think>a</think>\n```'],
  ['No.\n<think> is never closed', 'No.\n<think> is never closed'],
])('the answer in %j is %j', (reply, answer) => {
  expect(answerIn(reply)).toBe(answer);
});
