import { expect, test } from 'vitest';
import { declarationsOf, importsOf } from '../../src/syntax/source/declarations.js';
import { functionsIn } from '../../src/syntax/source/functions.js';
import { calleesAround, isChosenBy, literalsIn } from '../../src/syntax/source/literals.js';
import { parseSource } from '../../src/syntax/source/parse.js';
import { codeOfNode } from '../../src/syntax/source/tree.js';

// In each file: an import, the value X, and a function f of `a` that chooses by "é" and 7 and hands 2 to g.
const FILES = {
  'a.js': `import b from 'b'; const X = 1; export const f = (a) => (a === 'é' || [7].includes(a) ? g(2) : 3);`,
  'a.tsx': `import b from 'b'; const X = <i />; export function f(a: string): number { switch (a) { case 'é': return { 7: g(2) }; } }`,
  'a.py': `import b\nX = 1\ndef f(a: int) -> int:\n    """Text."""\n    if a == "é" or a in (7,):\n        return g(2)\n`,
  'a.go': `import "b"\nconst X = 1\nfunc f(a int) int { switch a { case 7: return map[string]int{"é": g(2)}[a] }; return 3 }`,
  'A.java': `import b.B; class A { static int X = 1; static int f(String a) { return "é".equals(a) || a == 7L ? g(2) : 3; } }`,
  'a.rs': `use b::B; const X: u8 = 1; fn f(a: &str) -> u8 { match a { "é" | 7u8 => assert!(g(2)), _ => 3 } }\n#[cfg(test)]\nmod tests { fn t() {} }`,
};

test.each(Object.entries(FILES))('%s', async (path, text) => {
  const source = await parseSource(path, text);
  const literals = literalsIn(source);
  expect(importsOf(source)).toHaveLength(1);
  const declared = declarationsOf(source).filter(({ kind }) => kind !== 'inert');
  expect(declared.map(({ kind, name }) => `${kind} ${name}`)).toEqual(['value X', 'function f']);
  expect(functionsIn(source)[0]).toMatchObject({ name: 'f', parameters: [{ names: ['a'] }], isMethod: false });
  expect(
    literals
      .filter((one) => isChosenBy(source, one))
      .map(({ value }) => value)
      .sort(),
  ).toEqual(['7', 'é']);
  expect(
    calleesAround(
      source,
      literals.find(({ value }) => value === '2'),
    )[0],
  ).toBe('g');
});

test.each([
  ['a.js', 'f(1) // one', 'f( 1 )', true],
  ['a.js', 'f("a b")', 'f("a  b")', false],
  ['a.py', 'if a:\n  b()\nc()', 'if a:\n    b()\nc()  # c', true],
  ['a.py', 'if a:\n  b()\nc()', 'if a:\n  b()\n  c()', false],
])('in %s, %j and %j are the same code: %s', async (path, one, other, isSame) => {
  const [a, b] = await Promise.all([one, other].map((text) => parseSource(path, text)));
  expect(codeOfNode(a, a.root) === codeOfNode(b, b.root)).toBe(isSame);
});

test('another language is not parsed, and broken code says so', async () => {
  expect(await parseSource('a.rb', 'puts 1')).toBeUndefined();
  expect((await parseSource('a.js', 'function (')).hasError).toBe(true);
  expect((await parseSource('a.js', `${'['.repeat(20_000)}${']'.repeat(20_000)}`)).hasError).toBe(false);
});
