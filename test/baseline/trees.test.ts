import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readBaseSuite } from '../../src/baseline/base-suite.js';
import { Baseline } from '../../src/baseline/baseline.js';
import { withRenames } from '../../src/baseline/renames.js';
import { readSuite } from '../../src/scenarios/load.js';
import { changeOf, crossingsOf } from '../support/baseline.js';
import { one, turn } from '../support/harness.js';
import { link, project } from '../support/project.js';
import { workspaceIn } from '../support/workspace.js';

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

test("each crossing has one side's exam, the other's code, and links for renamed modules", async () => {
  const moved = { 'from.js': 'to.js', 'from.txt': 'to.txt', 'test/out.js': 'out.js', 'in.js': 'test/in.js' };
  const both = (pick, text) =>
    Object.fromEntries(Object.entries(moved).map((pair) => [pair[pick], text && long(pair[0])]));
  const { repo, crossings } = await crossingsOf(
    { 'code.js': 'old', 'gone.js': 'gone', 'test/a.js': 'old', ...both(0, true) },
    { 'code.js': 'new', 'gone.js': null, 'added.js': 'added', 'test/a.js': 'new', ...both(0, null), ...both(1, true) },
  );
  expect(listing(repo, await crossings.tree('proof'))).toEqual({
    ...{ 'code.js': 'old', 'gone.js': 'gone', 'from.js': 'from.js', 'from.txt': 'from.txt', 'in.js': 'in.js' },
    ...{ 'test/a.js': 'new', 'test/in.js': 'in.js', 'to.js': '-> from.js' },
  });
  expect(listing(repo, await crossings.tree('exam'))).toEqual({
    ...{ 'code.js': 'new', 'added.js': 'added', 'to.js': 'from.js', 'to.txt': 'from.txt', 'out.js': 'test/out.js' },
    ...{ 'test/a.js': 'old', 'test/out.js': 'test/out.js', 'from.js': '-> to.js' },
  });
  const { base, tree } = crossings.change;
  expect([await crossings.tree('base'), await crossings.tree('head')]).toEqual([base, tree]);
});

test('settings follow a rename, also inside a command', () => {
  const renames = new Map([['app/a.js', 'app/b.js']]);
  expect(withRenames(['a.js', 'node ./a.js:x c.js'], { prefix: 'app/' }, renames)).toEqual([
    'b.js',
    'node ./b.js:x c.js',
  ]);
});

async function baselineOf(files, settings, dependencies = []) {
  const { repo, repository, crossings } = await crossingsOf({ 'a.lock': 'old' }, files);
  repo.write({ 'node_modules/a': '' });
  const runners = {
    run: async (_command, root) => ({
      root,
      isSetUp: existsSync(`${root}/../set-up`),
      hasModules: existsSync(`${root}/node_modules/a`),
    }),
    play: async (_play, _title, { cwd }) => ({
      results: [],
      error: { problems: [{ message: `No ${cwd}/a`, fix: 'b' }] },
    }),
  };
  const plan = {
    repository,
    crossings,
    settings: { timeout: 60_000, ...settings },
    untracked: () => ({ dependencies, inputs: [], leftBehind: [] }),
  };
  return new Baseline(plan, runners, workspaceIn(repo.folder));
}

test.each([
  [{ 'a.lock': 'new' }, undefined, ['node_modules'], true],
  [{ 'a.lock': 'new' }, 'true', ['node_modules'], false],
  [{ 'a.lock': 'new' }, undefined, [], false],
  [{ 'a.js': '' }, undefined, ['node_modules'], false],
])(
  'after %j, with setup %s and %j installed, the base lacks its dependencies: %s',
  async (files, setup, installed, lacks) => {
    expect((await baselineOf(files, { setup }, installed)).lacksOwnDependencies).toBe(lacks);
  },
);

test("the base's code and the head's have a checkout each, and only the base's is set up", async () => {
  const baseline = await baselineOf({ 'a.lock': 'new' }, { setup: 'touch ../set-up' });
  const runs = [];
  for (const side of ['base', 'proof', 'exam', 'head']) runs.push((await baseline.run(side, { name: side })).value);
  expect(await baseline.play('base', { agent: {} })).toEqual({ cause: 'No a' });
  baseline.close();
  expect(runs.map(({ root, isSetUp }) => [root === runs[0].root, isSetUp])).toEqual(
    [true, true, false, false].map((is) => [is, is]),
  );
});

test('without a setup, the base gets the installed dependencies, whatever its lock file says', async () => {
  const baseline = await baselineOf({ 'a.lock': 'new' }, {}, ['node_modules']);
  expect((await baseline.run('base', {})).value.hasModules).toBe(true);
  baseline.close();
});

test('a checkout that cannot be built is told from an agent that fails', async () => {
  const baseline = await baselineOf({}, { build: 'exit 3' });
  expect(await baseline.play('exam', { agent: {} })).toEqual({
    cause: 'baseline.build exited with code 3',
    isUnprepared: true,
  });
  baseline.close();
});
