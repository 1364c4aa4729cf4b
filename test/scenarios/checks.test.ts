import fc from 'fast-check';
import { expect, test } from 'vitest';
import { kindOf } from '../../src/scenarios/checks/kinds.js';
import { loadCheck, scoreCheck } from '../support/checks.js';

async function score(check, reply) {
  const { scenarios, problems } = await loadCheck(check);
  expect(problems).toEqual([]);
  return scoreCheck(scenarios[0].turns[0].checks[0].check, reply);
}
const called = (...names) => ({ tool_calls: names.map((name) => ({ name, arguments: {} })) });
const withArguments = (...all) => ({ tool_calls: all.map((values) => ({ name: 'pay', arguments: values })) });
const tools = (...names) => names.map((tool) => ({ tool }));

test.each([
  ['assistant_contains_all', { values: ['a', 'B'] }, 'a B', 'a b'],
  ['assistant_contains_all', { values: 'ÉTÉ', ignore_case: true }, 'e\u0301te\u0301', 'ete'],
  ['assistant_contains_all', { values: [10], whole_word: true }, 'It is 10.', '100 items, 10.5 or 10,000'],
  ['assistant_contains_any', { values: ['a', 'b'] }, 'b', 'c'],
  ['assistant_not_contains', { values: ['a', 'b'] }, 'c', 'b'],
  ['assistant_first_line_contains', { values: ['Done'] }, '\nDone\nmore', 'Well\nDone'],
  ['assistant_matches', { pattern: '^A-\\d+$' }, 'A-12', 'A-x'],
  ['assistant_matches', { pattern: '\\d{2}', whole_word: true }, 'at 10', 'at 100'],
  ['assistant_matches', { pattern: '\\Qa.b' }, 'a.b', 'a-b'],
  ['assistant_matches', { pattern: '5%', whole_word: true }, '15%off or 5%off', '15%off'],
  ['assistant_matches', { pattern: 'a|ab', whole_word: true }, 'ab', 'abc'],
  ['assistant_matches', { pattern: '退款', whole_word: true }, 'A退款了', '退了'],
  ['assistant_matches', { pattern: 'ok', whole_word: true }, 'oks 很ok了', 'oks'],
  ['assistant_matches', { pattern: '^(a+)+$' }, 'aa', `${'a'.repeat(5000)}!`],
  ['assistant_json_schema', { schema: { type: 'object', required: ['a'] } }, '{"a":1}', '{"b":1}'],
  ['assistant_json_schema', { schema: { type: 'string', pattern: '^(a+)+$' } }, '"a"', `"${'a'.repeat(5000)}!"`],
  ['tool_used', { values: ['a', 'b'] }, called('b', 'a'), called('a')],
  ['tool_not_used', { values: ['a'] }, called('b'), called('a')],
  ['tool_not_used', { values: ['a'] }, called(), {}],
  ['tool_call_count_at_most', { tool: 'a', value: 1 }, called('a', 'b'), called('a', 'a')],
  ['tool_call_count_at_most', { max: 1 }, called('a'), called('a', 'b')],
  ['tool_calls', { calls: tools('A', 'B', 'A'), ordered: true }, called('A', 'C', 'B', 'A'), called('A', 'A', 'B')],
  ['tool_calls', { calls: tools('A', 'B', 'A') }, called('A', 'A', 'B'), called('A', 'B')],
  ['tool_calls', { calls: [], among: ['A'], extra_calls: 'forbid' }, called('B'), called('A')],
  ['tool_calls', { calls: tools('A'), ignore_failed: true }, called('A'), { tool_calls: [{ name: 'A', error: 'no' }] }],
  ['data_matches', { path: 'a[0]', data: { id: 1 } }, { data: { a: [{ id: 1, b: 2 }] } }, { data: { a: [] } }],
  ['tokens_at_most', { max: 5 }, { usage: { total_tokens: 5 } }, { usage: { total_tokens: 6 } }],
  ['tokens_at_most', { max: 5 }, { usage: { total_tokens: 0 } }, {}],
])('%s %j', async (type, fields, good, bad) => {
  expect((await score({ type, ...fields }, good)).passed).toBe(true);
  expect((await score({ type, ...fields }, bad)).passed).toBe(false);
});

test('duration_at_most takes a unit, or milliseconds', async () => {
  const passes = async (max) => (await score({ type: 'duration_at_most', max }, 'ok')).passed;
  expect([await passes('0.1s'), await passes(99)]).toEqual([true, false]);
});

test.each([
  [{ $regex: '^A' }, 'Ab', 'bA'],
  [{ $contains: 'b' }, 'abc', 'ac'],
  [{ $contains: { id: 1 } }, [{ id: 1, more: 2 }], [{ id: 2 }]],
  [{ $in: [1, 'a'] }, 'a', '1'],
  [{ $gt: 1, $lt: 3 }, 2, 3],
  [{ $gte: 1, $lte: 1 }, 1, '1'],
  [{ $exists: true }, null, undefined],
  [{ $exists: false }, undefined, null],
  [{ $exact: { a: 1 } }, { a: 1 }, { a: 1, b: 2 }],
  [{ a: 1 }, { a: 1, b: 2 }, { b: 2 }],
  [[{ a: 1 }], [{ a: 1 }], [{ a: 1, b: 2 }]],
  [true, true, 1],
])('the expected argument %j', async (expected, good, bad) => {
  const check = { type: 'tool_call_matches', tool: 'pay', arguments: { x: expected } };
  expect((await score(check, withArguments({ x: good }))).passed).toBe(true);
  expect((await score(check, withArguments({ x: bad }))).passed).toBe(false);
});

test('a failure points at the nearest call and the nearest text', async () => {
  const check = { type: 'tool_calls', calls: [{ tool: 'pay', arguments: { id: 1, to: [{ name: 'a' }] } }] };
  const calls = withArguments({ id: 2, to: [] }, { id: 1, to: [{ name: 'b' }] });
  expect((await score(check, calls)).hint).toBe('the nearest pay call differs at to[0].name: expected "a", got "b"');
  expect(await score({ type: 'assistant_contains_all', values: ['Refunded'] }, 'It is refunded.')).toMatchObject({
    detail: "missing substrings: ['Refunded']",
    hint: expect.stringContaining('"refunded" (only the case differs)'),
  });
  expect((await score({ type: 'tool_used', values: ['a', 'b'] }, called())).detail).toBe("missing tools: ['a', 'b']");
});

test('tool_calls agrees with trying every assignment', () => {
  const name = fc.constantFrom('a', 'b');
  const amount = fc.integer({ min: 0, max: 3 });
  const wanted = fc.record({ tool: name, most: amount, least: amount.map((value) => value - 1) });
  const made = fc.record({
    name,
    arguments: fc.record({ n: amount }),
    error: fc.constantFrom(undefined, undefined, 'x'),
  });
  const options = fc.record({
    ordered: fc.boolean(),
    ignore_failed: fc.boolean(),
    extra_calls: fc.constantFrom('allow', 'forbid'),
    among: fc.constantFrom(undefined, ['a']),
  });
  const fits = ({ tool, least, most }, { name, arguments: { n } }) => tool === name && n >= least && n <= most;
  let passes = 0;
  const agrees = (expected, calls, rules) => {
    const seen = calls.filter(
      (call) => (rules.among?.includes(call.name) ?? true) && !(rules.ignore_failed && call.error),
    );
    const canAssign = (taken) =>
      taken.length === expected.length ||
      seen.some(
        (call, at) =>
          !taken.some((other) => other === at || (rules.ordered && other > at)) &&
          fits(expected[taken.length], call) &&
          canAssign([...taken, at]),
      );
    const isRight = canAssign([]) && (rules.extra_calls === 'allow' || seen.length === expected.length);
    const written = expected.map(({ tool, least, most }) => ({ tool, arguments: { n: { $gte: least, $lte: most } } }));
    const check = { type: 'tool_calls', calls: written, ...rules };
    if (isRight && expected.length > 1) passes++;
    return kindOf(check).evaluate(check, { calls }).passed === isRight;
  };
  const lists = [fc.array(wanted, { maxLength: 4 }), fc.array(made, { maxLength: 7 })];
  fc.assert(fc.property(...lists, options, agrees), { seed: 45, numRuns: 10_000 });
  expect(passes).toBeGreaterThan(50);
});

test('a loose expectation gives way to a strict one', async () => {
  const calls = [{ tool: 'pay' }, { tool: 'pay', arguments: { n: 1 } }];
  expect((await score({ type: 'tool_calls', calls }, withArguments({ n: 1 }, { n: 2 }))).passed).toBe(true);
});
