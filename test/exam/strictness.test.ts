import { expect, test } from 'vitest';
import { isImplied } from '../../src/exam/scenarios/check-strictness.js';
import { narrows, narrowsSchema } from '../../src/exam/scenarios/value-strictness.js';

const text = (type) => (values, more) => ({ type: `assistant_${type}`, values: values.split(','), ...more });
const [all, any, none, first] = ['contains_all', 'contains_any', 'not_contains', 'first_line_contains'].map(text);
const matches = (pattern, more) => ({ type: 'assistant_matches', pattern, ...more });
const used = (values) => ({ type: 'tool_used', values: [...values] });
const unused = (values) => ({ type: 'tool_not_used', values: [...values] });
const most = (max, tool) => ({ type: 'tool_call_count_at_most', max, tool });
const call = (tool, values) => ({ type: 'tool_call_matches', tool, arguments: values });
const calls = (tools, more) => ({ type: 'tool_calls', calls: [...tools].map((tool) => ({ tool })), ...more });
const only = (tools, more) => calls(tools, { extra_calls: 'forbid', ...more });
const data = (value, path) => ({ type: 'data_matches', data: value, path });
const limit = (type, max) => ({ type: `${type}_at_most`, max });
const schema = (value) => ({ type: 'assistant_json_schema', schema: value });
const SUCCESSFUL = { ignore_failed: true };

/** Each row is `[a, relation, b]`: `>` where a asks more than b, `=` where the same, and `x` where neither implies the other. */
function holds(implies, rows) {
  test.each(rows)('%j %s %j', (a, relation, b) => {
    expect([implies(a, b), implies(b, a)]).toEqual([relation !== 'x', relation === '=']);
  });
}

holds(
  (tight, loose) => isImplied(loose, [limit('tokens', 1e9), tight]),
  [
    [all('a,b'), '>', all('a')],
    [all('a,b'), '=', all('b,a')],
    [all('ab'), '>', all('a')],
    [all('can’t'), '=', all("can't")],
    [none('5\u00a0kg'), '=', none('5 kg')],
    [matches('can’t'), '=', matches("can't")],
    [matches('^[^’]*$'), 'x', matches("^[^']*$")],
    [none('think'), 'x', none('<think>')],
    [all('<think>a'), 'x', all('a')],
    [all('a'), '=', any('a')],
    [all('a'), '>', any('a,b')],
    [any('a,b'), '>', any('a,b,c')],
    [any('ab,ca'), '>', all('a')],
    [first('a'), '>', all('a')],
    [first('a,b'), '>', first('a')],
    [all('a'), '>', all('a', { ignore_case: true })],
    [all('a', { whole_word: true }), '>', all('a')],
    [all('a b', { whole_word: true, ignore_case: true }), '>', all('a', { whole_word: true, ignore_case: true })],
    [all('x {{t.id}}'), '>', all('x')],
    [all('x {{t.id}}'), '>', all('{{t.id}}')],
    [all('{{t.id}}'), 'x', all('id')],
    [all('a'), 'x', none('a')],
    [any('a,b'), 'x', none('a,b')],
    [none('a'), '>', none('ab')],
    [none('a,b'), '>', none('a')],
    [none('a', { ignore_case: true }), '>', none('a')],
    [matches('a'), '>', matches('a', { ignore_case: true })],
    [matches('a'), 'x', matches('b')],
    [calls('ab', { ordered: true }), '>', calls('ab')],
    [any('a,b'), 'x', all('a,b', { whole_word: true, ignore_case: true })],
    [used('ab'), '>', used('a')],
    [used('a'), '=', call('a')],
    [used('a'), '=', calls('a')],
    [used('a'), 'x', unused('a')],
    [call('a', { n: 1 }), '>', used('a')],
    [call('a', { n: 1 }), 'x', call('a', { n: 2 })],
    [call('a'), 'x', call('b')],
    [call('a'), 'x', calls('b')],
    [any('a,ab'), '>', any('a,c')],
    [call('a', { n: 1, m: 1 }), '>', call('a', { n: 1 })],
    [call('a', { n: 1 }), '>', calls('a')],
    [any('a,b'), 'x', any('a,c')],
    [unused('a'), '=', most(0, 'a')],
    [unused('ab'), '>', unused('a')],
    [most(1, 'a'), '>', most(2, 'a')],
    [most(1), '>', most(1, 'a')],
    [most(1, 'a'), 'x', most(1, 'b')],
    [most(1), 'x', limit('duration', 1)],
    [calls('aa'), '>', calls('a')],
    [calls('ab'), '=', calls('ba')],
    [calls('ab', { ordered: true }), '>', calls('ba')],
    [calls('ab', { ordered: true }), 'x', calls('ba', { ordered: true })],
    [calls('acb', { ordered: true }), '>', calls('ab', { ordered: true })],
    [calls('a', { ordered: true, ...SUCCESSFUL }), '=', calls('a', SUCCESSFUL)],
    [calls('a', SUCCESSFUL), '>', calls('a')],
    [calls('ab', SUCCESSFUL), '>', calls('a', SUCCESSFUL)],
    [only('a'), '>', calls('a')],
    [only('ab'), '>', calls('ab')],
    [only('a'), 'x', only('ab')],
    [only('a'), '>', only('a', { among: ['a'] })],
    [only('ab'), '>', only('a', { among: ['a'] })],
    [only('ab'), '=', only('ba')],
    [only('a', { among: ['a', 'b'] }), '>', only('a', { among: ['a'] })],
    [only('a', SUCCESSFUL), 'x', only('a')],
    [only('ab', SUCCESSFUL), '=', only('ba', SUCCESSFUL)],
    [only(''), '>', only('', SUCCESSFUL)],
    [only('ab'), '>', most(1, 'a')],
    [only('ab'), '>', most(2)],
    [only('ab'), 'x', most(1)],
    [only('ab'), 'x', unused('a')],
    [only('a', { among: ['a', 'b'] }), '>', unused('b')],
    [only('a', SUCCESSFUL), 'x', most(1, 'a')],
    [calls('a'), 'x', most(1, 'a')],
    [data({ a: 1, b: 2 }), '>', data({ a: 1 })],
    [data(1, 'a'), 'x', data(1, 'b')],
    [limit('tokens', 1), '>', limit('tokens', 2)],
    [limit('tokens', 1), 'x', limit('duration', 1)],
    [{ ...limit('tokens', 1), extra: 1 }, '=', limit('tokens', 1)],
    [schema({ required: ['a'] }), '>', schema({})],
  ],
);

holds(narrows, [
  [1, '>', { $in: [1, 2] }],
  [null, '>', { $in: [null, 2] }],
  [null, 'x', undefined],
  [{ $exists: false }, 'x', undefined],
  ['{{t.id}}', '=', '{{t.id}}'],
  [{ $in: '{{t.ids}}' }, '>', { $exists: true }],
  [{ $in: [1, 2] }, '>', { $lte: 2 }],
  [{ $in: [1, 3] }, 'x', { $lte: 2 }],
  [{ $exact: { a: 1 } }, '>', { a: 1 }],
  ['abc', '>', { $contains: 'b' }],
  ['{{t.id}}', 'x', { $contains: 'id' }],
  ['{{t.id}}', '>', { $exists: true }],
  [{ $gt: 1 }, '>', { $exists: true }],
  [{ $exists: false }, 'x', { $exists: true }],
  [{ a: 1 }, 'x', { $exists: false }],
  [{ a: 1 }, 'x', { $exact: true }],
  [{ $gt: 1 }, 'x', {}],
  [{ $contains: 'a', $gt: 'a' }, '>', { $contains: 'a' }],
  [{ $gte: 1 }, 'x', { $contains: 1 }],
  ...[
    ['$lt', '$lte', 0],
    ['$gt', '$gte', 2],
  ].flatMap(([strict, loose, tighter]) => [
    [{ [strict]: 1 }, '>', { [loose]: 1 }],
    [{ [strict]: tighter }, '>', { [strict]: 1 }],
    [{ [loose]: tighter }, '>', { [strict]: 1 }],
    [{ [loose]: tighter }, '>', { [loose]: 1 }],
    [{ [strict]: 1, [loose]: 2 - tighter }, '=', { [strict]: 1 }],
  ]),
  [{ $lt: 1 }, 'x', { $gt: 1 }],
  [[1, 1], '>', [1, { $gt: 0 }]],
  [[{ a: 1 }], '=', [{ a: 1 }]],
  [[], 'x', ''],
  [{ length: 0 }, 'x', []],
  [{ $gte: 5 }, 'x', { $contains: 1 }],
  [{ a: 1 }, 'x', { $lt: 1 }],
  [[1], 'x', [1, 2]],
  [[1], 'x', { 0: 1 }],
  [[{ a: 1, b: 2 }], 'x', [{ a: 1 }]],
]);

const CLOSED = { additionalProperties: false };
holds(narrowsSchema, [
  [{ type: 'string', title: 'a' }, '=', { type: 'string', title: 'b' }],
  [{ type: 'string' }, 'x', { type: 'number' }],
  [true, 'x', {}],
  [{ required: ['a', 'b'] }, '>', { required: ['a'] }],
  [{ enum: [1] }, '>', { enum: [1, 2] }],
  [{ enum: [1] }, '>', {}],
  [{ minimum: 2, maxItems: 1 }, '>', { minimum: 1, maxItems: 1 }],
  [{ minimum: 1, maxItems: 1 }, '>', { minimum: 1, maxItems: 2 }],
  [{ items: { minimum: 2 } }, '>', { items: { minimum: 1 } }],
  [{ properties: { a: { minimum: 2 }, b: true } }, '>', { properties: { a: { minimum: 1 }, b: true } }],
  [{ const: { a: 1, b: 2 } }, 'x', { const: { a: 1 } }],
  [CLOSED, '>', {}],
  [{ properties: { a: {}, b: {} } }, '>', { properties: { a: {} } }],
  [{ ...CLOSED, minProperties: 1 }, '>', CLOSED],
  [{ ...CLOSED, nullable: true }, 'x', {}],
  [{ unevaluatedProperties: false }, '>', {}],
  [{ nullable: false }, 'x', { nullable: true }],
  [{ additionalProperties: { type: 'string' } }, 'x', {}],
  [{ ...CLOSED, properties: { a: {} } }, 'x', CLOSED],
  [{ unevaluatedProperties: false, patternProperties: { a: {} } }, 'x', { unevaluatedProperties: false }],
]);
