import { expect, test } from 'vitest';
import { withRenames } from '../../src/config/renames.js';
import { readBaseSuite } from '../../src/exam/scenarios/base-suite.js';
import { readSuite } from '../../src/scenarios/load.js';
import { changeOf, splitOf } from '../support/baseline.js';
import { one, turn } from '../support/harness.js';
import { link, project } from '../support/project.js';

// What each side is made of.

const file = (id, text = 'old') => one(id, turn(text));

async function baseSuite(base, files, patterns, headPatterns = patterns) {
  const { repo, git, change } = await changeOf(base, files);
  const { scenarios } = await readSuite(repo.folder, headPatterns);
  const suite = await readBaseSuite(git, change, patterns, scenarios);
  return suite.map((one) => `${one.scenario_id} ${one.turns[0].user}${scenarios.includes(one) ? ' (shared)' : ''}`);
}

test("the base's suite is what a search of its tree would find", async () => {
  const hidden = { 's/.old/h.json': file('h'), 's/c.txt': file('c'), 'other/o.json': file('o'), 's/bad.json': '{' };
  const base = { 's/a.json': file('a'), 's/b.json': file('b'), '.t/d.json': file('d'), 'e.txt': file('e'), ...hidden };
  const edit = { 's/b.json': file('b', 'new') };
  expect(await baseSuite(base, edit, ['s', '.t', 'e.txt'], ['s'])).toEqual([
    'd old',
    'e old',
    'a old (shared)',
    'b old',
  ]);
  expect(await baseSuite({ '.h.json': file('h'), 'a.json': file('a') }, {}, ['.'], [])).toEqual(['a old']);
});

test('links lead to files and folders as the base had them', async () => {
  const base = {
    'lib/a.json': file('a'),
    'lib/deep/b.json': file('b'),
    'lib/deeper.json': file('no'),
    'lib/new.json': file('a', 'new'),
    's/a.json': link('../lib/a.json'),
    's/folder': link('../lib/deep/'),
    's/same.json': link('../lib/same.json'),
    'lib/same.json': file('same'),
    's/text.json': '../lib/deeper.json',
  };
  const { repo, git, change } = await changeOf(base, { 's/a.json': null });
  const head = (await readSuite(repo.write({ 's/a.json': link('../lib/new.json') }).folder, ['s'])).scenarios;
  const suite = await readBaseSuite(git, change, ['s'], head);
  expect(suite.map(({ file, turns }) => `${file} ${turns[0].user}`)).toEqual([
    's/a.json old',
    's/folder/b.json old',
    's/same.json old',
  ]);
});

test('scenarios outside the repository are the same on both sides, unless the base had no suite', async () => {
  const outside = project({ 'x.json': file('x') }).folder;
  expect(await baseSuite({ a: '' }, { 's/a.json': file('a') }, ['s', outside])).toEqual(['x old (shared)']);
  expect(await baseSuite({ a: '' }, {}, [], [outside])).toEqual([]);
});

const long = (word) => `${word}\n`.repeat(20);
const listing = (repo, tree) =>
  Object.fromEntries(
    repo
      .git('ls-tree', '-r', '--format=%(path) %(objectmode)', tree)
      .split('\n')
      .map((line) => {
        const [path, mode] = line.split(' ');
        return [path, `${mode === '120000' ? '-> ' : ''}${repo.git('show', `${tree}:${path}`).split('\n')[0]}`];
      }),
  );

test("each combined tree has one side's exam, the other's code, and links for renamed modules", async () => {
  const moved = { 'from.js': 'to.js', 'from.txt': 'to.txt', 'test/out.js': 'out.js', 'in.js': 'test/in.js' };
  const both = (pick, text) =>
    Object.fromEntries(Object.entries(moved).map((pair) => [pair[pick], text && long(pair[0])]));
  const { repo, split } = await splitOf(
    { 'code.js': 'old', 'gone.js': 'gone', 'test/a.js': 'old', ...both(0, true) },
    { 'code.js': 'new', 'gone.js': null, 'added.js': 'added', 'test/a.js': 'new', ...both(0, null), ...both(1, true) },
  );
  expect(listing(repo, await split.tree('newExamOnBase'))).toEqual({
    ...{ 'code.js': 'old', 'gone.js': 'gone', 'from.js': 'from.js', 'from.txt': 'from.txt', 'in.js': 'in.js' },
    ...{ 'test/a.js': 'new', 'test/in.js': 'in.js', 'to.js': '-> from.js' },
  });
  expect(listing(repo, await split.tree('oldExamOnHead'))).toEqual({
    ...{ 'code.js': 'new', 'added.js': 'added', 'to.js': 'from.js', 'to.txt': 'from.txt', 'out.js': 'test/out.js' },
    ...{ 'test/a.js': 'old', 'test/out.js': 'test/out.js', 'from.js': '-> to.js' },
  });
  const { base, tree } = split.change;
  expect([await split.tree('base'), await split.tree('head')]).toEqual([base, tree]);
});

test('settings follow a rename, also inside a command', () => {
  const renames = new Map([['app/a.js', 'app/b.js']]);
  expect(withRenames(['a.js', 'node ./a.js:x c.js'], { prefix: 'app/' }, renames)).toEqual([
    'b.js',
    'node ./b.js:x c.js',
  ]);
});
