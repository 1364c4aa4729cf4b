import { expect, test } from 'vitest';
import { limitsOf, namesOf } from '../../src/proof/claims/wording.js';
import { declaredIn } from '../../src/proof/code/changed-code.js';
import { applyEdits } from '../../src/proof/code/edits.js';
import { faultsOf } from '../../src/proof/code/faults.js';
import { stubbed, throwing, withOldBody } from '../../src/proof/code/rewrites.js';
import { stubValues } from '../../src/proof/code/stub-values.js';
import { parseSource } from '../../src/syntax/source/parse.js';

const functionOf = async (path, text) =>
  declaredIn(await parseSource(path, text)).find(({ kind }) => kind === 'function');
const textAfter = (edits) => [...applyEdits(edits).values()].join('');

const FEES = [
  ['a.js', (body) => `const fee = (total) => ${body};`],
  ['a.ts', (body) => `export function fee(total: number): number {\n  return ${body};\n}`],
  ['a.py', (body) => `class A:\n    def fee(self, total):\n        """Doc."""\n        return ${body}\n`],
  ['a.go', (body) => `package a\n\nfunc Fee(total int) (int, error) {\n\treturn ${body}, nil\n}\n`],
  ['A.java', (body) => `class A {\n  static int fee(int total) {\n    return ${body};\n  }\n}\n`],
  ['a.rs', (body) => `pub fn fee(total: u32) -> u32 {\n    ${body}\n}\n`],
];

test.each(FEES)("each rewrite of %s parses, and keeps the head's text", async (path, fee) => {
  const [old, now] = [await functionOf(path, fee('555')), await functionOf(path, fee('total / 10'))];
  const stubs = Object.values(stubValues(now.source, now.function)).filter(Boolean);
  expect(textAfter(withOldBody(now, old))).toContain('555');
  expect(stubs.map(({ says }) => says)).toContain('returns its argument');
  for (const edits of [withOldBody(now, old), throwing(now), ...stubs.map((value) => stubbed(now, value))]) {
    expect(textAfter(edits)).toContain('total / 10');
    expect((await parseSource(path, textAfter(edits))).hasError).toBe(false);
  }
});

test.each([
  ['a.py', 'def is_open(a):\n    return check(a)\n', ['False', 'True']],
  ['a.py', 'def rows(a):\n    yield a\n    return a\n', ['']],
  ['a.js', 'function log(a) { [a].map((b) => { return b; }); }', ['']],
  ['a.go', 'package a\nfunc F(s string) (a, b int) { return 1, 2 }', ['*new(int), *new(int)', '113, *new(int)']],
  ['A.java', 'class A { List<String> f(int a) { return g(); } }', ['null', 'new java.util.ArrayList<>()']],
  ['a.rs', 'fn f(a: &str) -> Result<String, E> { g(a) }', ['Ok(Default::default())', 'Ok(a.to_string())']],
  ['a.rs', 'fn f(a: &str) -> Cart { g(a) }', []],
])('the stubs for %s %j fit its result', async (path, text, expected) => {
  const { source, function: own } = await functionOf(path, text);
  expect(Object.values(stubValues(source, own)).flatMap((value) => value?.code ?? [])).toEqual(expected);
});

test.each([
  ['import { g } from "g";\nfunction f(a) { return g(a); }', 'function f(a) { return a; }'],
  ['function f(a) { return a; }', 'function f(b) { return b + 1; }'],
])('an old body that needs what is gone is not put back: %j', async (old, now) => {
  expect(withOldBody(await functionOf('a.js', now), await functionOf('a.js', old))).toEqual([]);
});

test('faults are planted in changed lines only, and not in texts or types', async () => {
  const text = (line) => `function f(a: Array<string>) {\n  const b = a.length - 1;\n  ${line}\n}`;
  const now = await functionOf('a.ts', text("return b < 3 && 'x' + a;"));
  const faults = faultsOf({ declarations: [{ ...now, before: await functionOf('a.ts', text('return b;')) }] });
  expect(faults.map((fault) => fault.text)).toEqual(['<=', '||']);
});

test.each([
  ['parseQty throws on negative numbers', ['parseQty']],
  ['checkout refuses an empty cart', ['checkout']],
  ['`Cart.total()` rounds, like `price`', ['total']],
  ['GET /orders/:id answers 404', ['/orders/:id']],
  ['The export command writes CSV', ['export']],
  ['Big orders ship free', ['Big']],
  ['Shipping is free', ['Shipping']],
])('%j may name %j', (text, names) => {
  expect(namesOf({ text })).toEqual(names);
});

test.each([
  ['Free for 50 or more', [[50, true]]],
  [
    'Free over $50, and refused under 5 items',
    [
      [5, true],
      [50, false],
    ],
  ],
  ['No more than 3 tries', [[3, false]]],
  ['Free over 1,000', []],
])('%j has the limits %j', (text, limits) => {
  expect(limitsOf({ text }).map(({ value, goesUp }) => [value, goesUp])).toEqual(limits);
});
