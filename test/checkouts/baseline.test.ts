import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Baseline } from '../../src/checkouts/baseline.js';
import { splitOf } from '../support/baseline.js';
import { workspaceIn } from '../support/workspace.js';

async function baselineOf(files, settings, dependencies = []) {
  const { repo, repository, split } = await splitOf({ 'a.lock': 'old' }, files);
  repo.write({ 'node_modules/a': '' });
  const runners = {
    command: async (_command, _selection, root) => ({
      tests: [],
      problems: [],
      root,
      isSetUp: existsSync(`${root}/../set-up`),
      hasModules: existsSync(`${root}/node_modules/a`),
    }),
    scenarios: async (_batch, _title, { cwd }) => ({
      results: [],
      error: { problems: [{ message: `No ${cwd}/a`, fix: 'b' }] },
    }),
  };
  const plan = {
    repository,
    change: split.change,
    treeOf: (side) => split.tree(side),
    settings: { timeout: 60_000, ...settings },
    untracked: () => ({ dependencies, inputs: [], missingFiles: [] }),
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
  for (const side of ['base', 'newExamOnBase', 'oldExamOnHead', 'head'])
    runs.push((await baseline.runCommand(side, { name: side })).value);
  expect(await baseline.runScenarios('base', { agent: {} })).toEqual({ cause: 'No a' });
  baseline.close();
  expect(runs.map(({ root, isSetUp }) => [root === runs[0].root, isSetUp])).toEqual(
    [true, true, false, false].map((is) => [is, is]),
  );
});

test('without a setup, the base gets the installed dependencies, whatever its lock file says', async () => {
  const baseline = await baselineOf({ 'a.lock': 'new' }, {}, ['node_modules']);
  expect((await baseline.runCommand('base', {})).value.hasModules).toBe(true);
  baseline.close();
});

test('a checkout that cannot be built is told from an agent that fails', async () => {
  const baseline = await baselineOf({}, { build: 'exit 3' });
  expect(await baseline.runScenarios('oldExamOnHead', { agent: {} })).toEqual({
    cause: 'baseline.build exited with code 3',
    isUnprepared: true,
  });
  baseline.close();
});
