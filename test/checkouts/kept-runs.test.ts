import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { changed, gate, LIBRARY, NODE_TESTS } from '../support/quick-shop.js';

const CONFIG = {
  verify: [{ name: 'tests', run: `echo "run$GREENPROOF_CACHE_KEY" >> "$LOG"; ${NODE_TESTS}`, report: 'junit.xml' }],
  gate: { require_issue: false },
};
const BASE = {
  ...LIBRARY,
  'greenproof.yml': CONFIG,
  'test/more.test.mjs': "import test from 'node:test';\ntest('more', () => {});",
};

function cached(env) {
  const [cache, marks] = [project(), project()];
  async function judged(repo) {
    const LOG = marks.write({ log: '' }).path('log');
    const verdict = await gate(repo, [], { issue: false, env: { ...env, LOG, GREENPROOF_CACHE_DIR: cache.folder } });
    return { ...verdict, runs: marks.read('log').trim().split('\n').join() };
  }
  return { cache, judged };
}

test('a signed list serves another clone of the same base, and the tests never see the key', async () => {
  const { judged } = cached({ GREENPROOF_CACHE_KEY: 'a shared secret' });
  expect(await judged(changed(BASE, { 'a.txt': '' }))).toMatchObject({ verdict: 'PASS', runs: 'run,run' });
  expect(await judged(changed(BASE, { 'b.txt': '' }))).toMatchObject({ verdict: 'PASS', runs: 'run', notes: [] });
  expect(await judged(changed({ ...BASE, 'c.txt': '' }, { 'a.txt': '' }))).toMatchObject({ runs: 'run,run' });
});

test('a list that was shortened, or that comes from elsewhere without a key, is not believed', async () => {
  const { cache, judged } = cached({});
  const repo = changed(BASE, { 'a.txt': '' });
  await judged(repo);
  const [file] = readdirSync(cache.folder);
  const list = JSON.parse(cache.read(file));
  cache.write({ [file]: { ...list, tests: list.tests.filter(({ name }) => name !== 'more') } });
  repo.commit({ 'test/more.test.mjs': null });
  const refused = { notes: [expect.stringContaining('GREENPROOF_CACHE_KEY')] };
  expect(await judged(repo)).toMatchObject({ open: ['P0 exam/test-missing'], ...refused });
  expect(await judged(changed(BASE, { 'a.txt': '' }))).toMatchObject({ runs: 'run,run', ...refused });
});
