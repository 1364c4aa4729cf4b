import { expect, test } from 'vitest';
import { formatProblem } from '../../src/domain/problem.js';
import { kindOf } from '../../src/scenarios/checks/kinds.js';
import { pairInAnyOrder } from '../../src/scenarios/matching/pairing.js';
import { loadPatternEngine } from '../../src/scenarios/matching/patterns.js';
import { pythonRepr } from '../../src/scenarios/matching/python-repr.js';
import { findText } from '../../src/scenarios/matching/text.js';
import { literally, mismatchesOf } from '../../src/scenarios/matching/values.js';
import { loadCheck } from '../support/checks.js';

await loadPatternEngine();

test.each([
  [{ $gt: 1 }, [2], [1, 0, '2']],
  [{ $gt: 'b' }, ['c'], ['b', 'a', 3]],
  [{ $lt: 'b' }, ['a'], ['b', 'c']],
  [{ $gte: 'b', $lte: 'b' }, ['b'], ['a', 'c']],
  [{ $lt: '5' }, [], [1]],
  [{ $regex: '1' }, ['1'], [1]],
  [{ $contains: 1 }, ['a1', [1]], [1, 'a']],
  [{ $contains: null }, [[null]], ['null']],
  [{ $exact: 'é' }, ['e\u0301'], [1, {}]],
  [{ $exact: null }, [null], [undefined]],
  ['é', ['e\u0301'], [1]],
  [['a'], [['a']], ['a', ['a', 'b']]],
  [{ a: { $exists: false } }, [{}], ['text', []]],
])('%j takes %j, and not %j', (expected, good, bad) => {
  expect([...good, ...bad].filter((actual) => mismatchesOf(expected, actual).length === 0)).toEqual(good);
});

test.each([
  ['000', '10,000 and 000', 11],
  ['a a', 'ba a a', 3],
  ['𐐀', 'x𐐀 𐐀', 4],
  ['a', 'A a', 2],
  ['v', 'v.5', 0],
  ['1.', '1. a', 0],
  ['- ', '-- ', 1],
])('the whole word %s is in "%s" at %i', (value, text, at) => {
  expect(findText(text, value, { whole_word: true }).at).toBe(at);
});

test('the search steps over a letter of two code units, in any case', () => {
  expect(findText('x𐐀 𐐀', '𐐨', { whole_word: true, ignore_case: true }).at).toBe(4);
});

test('of two expectations that fit one call alone, the later is the one that is missing', () => {
  expect(pairInAnyOrder(['a', 'a'], ['a'], Object.is)).toEqual([0, undefined]);
});

const pays = (n, more) => ({ name: 'pay', arguments: { n }, ...more });
const wanting = (amounts, more) => ({
  type: 'tool_calls',
  calls: amounts.map((n) => ({ tool: 'pay', arguments: { n } })),
  ...more,
});
const texts = (type, value, more) => ({ type: `assistant_${type}`, values: [value], ...more });
const list = { name: 'list', arguments: {} };

test.each([
  [wanting([1]), [list], 'the agent called list', 'pay is not called'],
  [wanting([1, 1]), [list, pays(1)], 'each pay call is taken by another expected call', 'too few calls to pay'],
  [
    wanting([1], { ignore_failed: true }),
    [{ ...list, error: 'x' }, pays(1, { error: 'no funds' })],
    'a pay call failed and was left out: no funds',
    'pay fails',
  ],
  [{ type: 'tool_used', values: ['pay'] }, [list], 'the agent called list', 'pay is not called'],
  [
    { type: 'tool_call_count_at_most', tool: 'list', max: 1 },
    [list, list],
    'the agent called list, list',
    'too many calls to list',
  ],
  [
    { type: 'tool_call_count_at_most', max: 0 },
    [list],
    'the agent called list',
    'list is called when it should not be',
  ],
  [
    texts('first_line_contains', 'Done'),
    'Well\nDone',
    '"Done" comes only on a later line',
    'the first line lacks "Done"',
  ],
  [texts('first_line_contains', 'Done'), 'Hi', 'the first line is "Hi"', 'the first line lacks "Done"'],
  [texts('contains_all', 'refund'), 'xyz', undefined, 'the reply lacks "refund"'],
  [
    texts('contains_all', 'refund'),
    'a refond',
    'nearest to "refund" is "refond", in "a refond"',
    'the reply lacks "refund"',
  ],
  [
    texts('contains_all', '10', { whole_word: true }),
    '100',
    'nearest to "10" is "10" (not a whole word), in "100"',
    'the reply lacks "10"',
  ],
  [
    texts('not_contains', 'no'),
    `${'a'.repeat(31)}no${'b'.repeat(31)}`,
    `found in "...${'a'.repeat(30)}no${'b'.repeat(30)}..."`,
    'the reply says "no"',
  ],
  [{ type: 'assistant_matches', pattern: 'a' }, 'A', 'only the case differs in "A"', 'the reply does not match /a/'],
  [{ type: 'assistant_matches', pattern: 'a' }, 'b', undefined, 'the reply does not match /a/'],
  [{ type: 'assistant_json_schema', schema: {} }, 'Hi', undefined, 'the reply is not JSON'],
  [
    { type: 'assistant_json_schema', schema: { items: { type: 'string' } } },
    '[1]',
    '{"type":"string"}',
    '/0 must be string',
  ],
  [
    { type: 'data_matches', data: { $exists: false } },
    {},
    'return it from the adapter, as { reply, data }',
    'the reply has no data',
  ],
  [{ type: 'data_matches', data: { a: 1 } }, { data: {} }, undefined, 'wrong data at a'],
  [{ type: 'data_matches', data: 1 }, { data: 2 }, undefined, 'wrong data at the top'],
  [
    { type: 'assistant_json_schema', schema: {} },
    '```{}```',
    'the reply has a code fence, which a JSON parser rejects',
    'the reply is not JSON',
  ],
  [{ type: 'assistant_json_schema', schema: { type: 'string' } }, '1', '{"type":"string"}', 'the reply must be string'],
  [wanting([1]), [], 'the agent called no tool', 'pay is not called'],
  [wanting([1]), [{ name: 'Pay' }], 'the nearest call is to Pay', 'pay is not called'],
  [
    wanting([1]),
    [{ name: 'pay', arguments: 5 }, pays(2)],
    'the nearest pay call differs at n: expected 1, got 2',
    'pay gets a wrong n',
  ],
  [wanting([1]), [{ name: 'pay', arguments: 5 }], expect.stringContaining('got 5'), 'pay gets a wrong value'],
  [
    wanting([1]),
    [pays(2, { arguments_error: 'cut' })],
    'pay was called with arguments that do not parse: cut',
    'pay gets unreadable arguments',
  ],
  [
    { type: 'tool_not_used', values: ['a'] },
    Array(4).fill({ name: 'a' }),
    'the agent called a, a, a and 1 more',
    'a is called when it should not be',
  ],
])('the failure of %j is explained', async (check, given, hint, cause) => {
  await loadCheck(check);
  const observed =
    typeof given === 'string' ? { text: given, lastText: given } : Array.isArray(given) ? { calls: given } : given;
  const outcome = kindOf(check).evaluate(check, observed);
  expect([outcome.passed, outcome.hint, outcome.cause]).toEqual([false, hint, cause]);
});

test('details name the match, the arguments and the place; missing usage is no verdict', () => {
  const outcomeOf = (check, observed) => kindOf(check).evaluate(check, observed);
  expect(outcomeOf({ type: 'assistant_matches', pattern: 'b+' }, { text: 'abb' }).matches).toEqual([
    { text: 'bb', at: 1 },
  ]);
  expect(outcomeOf({ type: 'tool_call_matches', tool: 'a', arguments: { n: 1 } }, { calls: [] }).detail).toContain(
    "args={'n': 1}",
  );
  expect(outcomeOf({ type: 'data_matches', data: 1 }, { data: 2 }).detail).toBe('data differs: expected 1, got 2');
  expect(outcomeOf({ type: 'data_matches', data: [1] }, { data: [2] }).detail).toMatch(/^data differs at \[0\]/);
  expect(outcomeOf({ type: 'tool_call_matches', tool: 'a' }, { calls: [{ name: 'a', arguments: 5 }] }).passed).toBe(
    true,
  );
  expect(outcomeOf({ type: 'tokens_at_most', max: 1 }, {})).toMatchObject({ passed: false, unscored: true });
});

test.each([
  [wanting([], { extra_calls: 'forbid' }), 'no call'],
  [wanting([1]), 'a call to pay({"n":1})'],
  [wanting([], { among: ['a'] }), 'no call to a'],
  [{ type: 'tool_calls', calls: [{ tool: 'a' }, { tool: 'b' }], ordered: true }, 'calls to a, then b'],
  [{ type: 'data_matches', data: 1 }, 'the data matches 1'],
  [{ type: 'data_matches', data: 1, path: 'a' }, 'the data at a matches 1'],
  [
    texts('contains_all', 'a', { whole_word: true, ignore_case: true }),
    'the reply contains "a", as whole words, in any case',
  ],
  [wanting([1, 2], { extra_calls: 'forbid' }), 'calls to pay({"n":1}), pay({"n":2}), and no other call'],
  [{ type: 'tool_call_count_at_most', max: 0 }, 'no call to any tool'],
  [{ type: 'tool_call_count_at_most', max: 2 }, 'at most 2 calls to any tool'],
])('%j expects %s', (check, words) => {
  expect(kindOf(check).expected(check)).toBe(words);
});

test.each([
  [{ type: 'assistant_contains_all' }, { values: [' '] }, { values: [' ', 'a'] }],
  [{ type: 'assistant_contains_any' }, { values: [' ', 'a'] }, { values: ['a'] }],
  [{ type: 'data_matches' }, { data: {} }, { data: { a: 1 } }],
  [{ type: 'data_matches' }, { data: {} }, { data: [] }],
  [{ type: 'assistant_matches' }, { pattern: 'a*' }, { pattern: 'a' }],
  [{ type: 'tool_call_count_at_most' }, { max: 10_000 }, { max: 9999 }],
])('%j cannot fail with %j, and can with %j', (kind, ...fields) => {
  expect(fields.map((more) => Boolean(kindOf(kind).cannotFail({ ...kind, ...more })))).toEqual([true, false]);
});

const data = (value) => ({ type: 'data_matches', data: value });
test.each([
  [wanting([]), 'cannot fail'],
  [wanting([1], { among: ['list'] }), 'leaves out the expected tool'],
  [{ ...data(1), path: 'a b' }, 'is not a path'],
  [{ type: 'assistant_matches', pattern: 'a)(b', whole_word: true }, 'is invalid'],
  [data({ a: { $regexp: 'a' } }), 'Unknown matcher'],
  [data([{ $in: [] }]), 'cannot take'],
  [{ type: 'assistant_json_schema', schema: { $async: true } }, 'not supported'],
  [data({ $gt: 1, other: 2 }), 'stands beside a matcher'],
  [data({ $regex: '(' }), 'is invalid'],
  [data({ $contains: { $in: [] } }), 'cannot take'],
  ...[{ $regex: 1 }, { $in: 'a' }, { $exists: 1 }, { $contains: '' }, { $gt: true }].map((matcher) => [
    data(matcher),
    'cannot take',
  ]),
  ['text', 'It must be an object'],
])('%j is refused', async (check, message) => {
  expect((await loadCheck(check)).problems.map(formatProblem).join()).toContain(message);
});

test.each([
  wanting([1], { among: ['pay'] }),
  data({ $gt: '(', $exact: { $in: [] } }),
  data({ regex: 'a', contains: 'b' }),
  ...[
    { prefixItems: [true] },
    { $schema: 'http://json-schema.org/draft-07/schema#', items: [true] },
    { $schema: 'https://json-schema.org/draft/2019-09/schema', items: [true], unevaluatedItems: false },
  ].map((schema) => ({ type: 'assistant_json_schema', schema })),
  { type: 'tool_used', values: ['a'], value: null, tool: null, arguments: {}, pattern: null, max: null },
  { type: 'tool_call_count_at_most', values: [], value: null, tool: '', arguments: {}, pattern: null, max: 2 },
])('%j loads', async (check) => {
  const { problems, scenarios } = await loadCheck(check);
  expect([problems, scenarios[0].turns[0].checks[0].check.max ?? null]).toEqual([[], check.max ?? null]);
});

test('any case finds a part of a word too', () => {
  expect(findText('Refunded', 'FUND', { ignore_case: true })).toEqual({ text: 'fund', at: 2 });
});

test("an agent's value is taken literally at any depth, and may still have more keys", () => {
  const takes = (value, actual) => mismatchesOf(literally(value), actual).length === 0;
  expect([takes([{ $gt: 1 }], [2]), takes([{ $gt: 1 }], [{ $gt: 1 }]), takes({ a: 1 }, { a: 1, b: 2 })]).toEqual([
    false,
    true,
    true,
  ]);
});

test('values are shown as Python prints them', () => {
  expect(pythonRepr([true, false, null, undefined, "a'b", `a'"`])).toBe(`[True, False, None, None, "a'b", 'a\\'"']`);
});
