import { cpSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { harness, one, PARROT, turn } from '../support/harness.js';
import { BREAKING, CONFIG, changed, gate, SHOP, SOLVED, scenario } from '../support/quick-shop.js';
import { some } from '../support/soak.js';

/** Runs each shard into a folder of its own, and then downloads it into the repository as an artifact would be. */
async function playShards(repo, total, command = 'confirm', flags = []) {
  for (let index = 1; index <= total; index++) {
    await repo.run([command, '--shard', `${index}/${total}`, '--report-dir', `.git/shards/${index}`, ...flags]);
  }
  cpSync(repo.path('.git/shards'), repo.path('shards'), {
    recursive: true,
    filter: (path) => !path.endsWith('.gitignore'),
  });
  return repo;
}

const essence = ({ verdict, gates, findings, coverage, next_action }) => ({
  verdict,
  gates,
  findings,
  coverage,
  next_action,
});

test.each(
  some(2, [
    ['a PASS', SOLVED, 2, 'confirm'],
    ['a FAIL, with a shard that has nothing to run', BREAKING, 4, 'confirm'],
    ['shards of repair alone', SOLVED, 2, 'run'],
  ]),
)('the merged verdict equals the unsharded one: %s', async (_name, change, total, command) => {
  const repo = changed({ ...SHOP, 'greenproof.yml': `${CONFIG}confirm: { repeat: 2 }\n` }, change);
  const whole = await gate(repo);
  expect(essence(await gate(await playShards(repo, total, command), ['--shards', 'shards']))).toEqual(essence(whole));
});

test('merge writes the reports of a whole run, and refuses a doubled, missing, foreign or damaged shard', async () => {
  const repo = await playShards(changed(SHOP, SOLVED), 2);
  expect(repo.report('../../shards/1/confirm-latest.json').metadata.confirmation_status).toBe('partial');
  const merged = await repo.run(['merge', 'shards', '--json']);
  expect(merged.code).toBe(0);
  expect(merged.json().results.map(({ scenario_id }) => scenario_id)).toEqual(['hello', 'hours', 'refund']);
  expect(repo.report('confirm-latest.json').metadata.confirmation_status).toBe('passing');
  const refusal = async () => {
    const { code, stderr } = await repo.run(['merge', 'shards']);
    return `${code} ${stderr}`;
  };
  cpSync(repo.path('shards/2'), repo.path('shards/again'), { recursive: true });
  expect(await refusal()).toMatch(/^2 Shard 2\/2 is doubled/);
  expect(repo.exists('artifacts/reports/confirm-latest.json')).toBe(false);
  rmSync(repo.path('shards'), { recursive: true });
  repo.commit({ 'README.md': 'Later' });
  await repo.run(['confirm', '--shard', '2/2', '--report-dir', 'shards/2']);
  expect(await refusal()).toMatch(/^2 .*missing shard 1\/2/);
  cpSync(repo.path('.git/shards/1'), repo.path('shards/1'), { recursive: true });
  expect(await refusal()).toMatch(/^2 .*foreign: it was run with another tree/);
  expect((await gate(repo, ['--shards', '.git/shards'])).next_action).toContain('another tree');
  repo.write({ 'shards/1/confirm-latest-shard-1-of-2.json': '{"schema_version":' });
  expect(await refusal()).toMatch(/^2 .*not a shard report/);
});

test('shards of a part of the suite satisfy no gate', async () => {
  const repo = await playShards(changed(SHOP, BREAKING), 1, 'confirm', ['--scenario', 'refund']);
  expect(await gate(repo, ['--shards', 'shards'])).toMatchObject({
    verdict: 'BLOCKED',
    next_action: expect.stringContaining('left out hello, hours'),
  });
});

test.each([
  ['easier scenarios under the same ids', 'run', ['--scenarios', 'easy']],
  ['a longer time limit', 'confirm', ['--timeout', '5m']],
])('shards with %s satisfy no gate', async (_name, command, flags) => {
  const easy = { 'easy/all.json': ['hello', 'hours', 'refund'].map((id) => scenario(id, 'e')) };
  const repo = await playShards(changed(SHOP, { ...BREAKING, ...easy }), 1, command, flags);
  expect(await gate(repo, ['--shards', 'shards'])).toMatchObject({
    verdict: 'BLOCKED',
    next_action: expect.stringContaining('on its terms'),
  });
});

test('shards that ran on different models are refused, though the first had nothing to say of one', async () => {
  const app = harness([one('a', turn('a')), one('b', turn('b')), one('c', turn('c'))]);
  const runShard = (index, env) =>
    app.run(['confirm', '--shard', `${index}/3`, '--report-dir', `shards/${index}`], { env });
  app.write({ 'adapter.mjs': `if (process.env.BROKEN) throw 1;\n${PARROT}` });
  for (const [index, env] of [{ BROKEN: '1' }, { MODEL: 'one' }, { MODEL: 'two' }].entries())
    await runShard(index + 1, env);
  expect(await app.run(['merge', 'shards'])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/shard-3-of-3.*another model/),
  });
});
