import { expect, test } from 'vitest';
import { tempFolder } from '../support/project.js';
import { openPull } from '../support/pull.js';
import { BREAKING, CONFIG, SHOP, SOLVED } from '../support/quick-shop.js';
import { checkout } from '../support/runner.js';

// A file that the coder's command names is protected from it.
const FIX = `fs.writeFileSync(path.join('agent', 'bot.mjs'), ${JSON.stringify(SOLVED['agent/bot.mjs'])})`;
const withCoder = (more) => ({
  'greenproof.yml': `${CONFIG}repair: ${JSON.stringify({ coder: { command: ['node', '-e', FIX] }, ...more })}\n`,
});

async function onPull(change, options) {
  const scene = await openPull(change, options);
  const workspace = checkout(scene.server, scene.pull, { ref: 'head' });
  const env = { GITHUB_TOKEN: scene.server.addToken({ kind: 'pat' }), GITHUB_API_URL: scene.server.apiUrl };
  return {
    ...scene,
    workspace,
    repair: (...flags) => workspace.run(['repair', '--pr', '2', '--json', ...flags], { env }),
  };
}

test("repair --pr posts the verdict and hands over, by the pull request's waivers and the shards' results", async () => {
  const { server, pull, workspace, repair, state } = await onPull(BREAKING);
  expect((await repair('--waive', 'abc')).stderr).toContain('--waive cannot be used with --pr');
  const shards = tempFolder();
  await workspace.run(['confirm', '--shard', '1/1', '--report-dir', shards]);
  const failed = await repair('--shards', shards, '--name', 'shop');
  expect([failed.code, state(pull.headSha, 'shop')]).toEqual([1, 'failure']);
  expect(failed.json()).toMatchObject({
    status: 'handoff',
    command: expect.stringContaining('--pr 2 --name shop --shards'),
  });
  expect(failed.stderr).not.toContain('repair: running');
  expect(workspace.read('artifacts/reports/handoff.md')).toContain('hours');

  server.addComment(pull, `/greenproof waive ${workspace.report('verdict.json').findings[0].id} intended`);
  expect([(await repair()).json().status, state()]).toEqual(['accepted', 'success']);
});

test("repair --pr offers the patch, pushes none to a fork's branch name, and in a dry run posts nothing", async () => {
  const { server, pull, workspace, repair, state } = await onPull(BREAKING, {
    base: { ...SHOP, ...withCoder({ push: true }) },
    pull: { fork: 'stranger/shop', author: 'stranger' },
  });
  const head = pull.headSha;
  expect([(await repair('--dry-run')).json().status, server.statuses, pull.comments]).toEqual(['dry_run', [], []]);
  const repaired = await repair('--mode', 'auto');
  expect([repaired.code, repaired.json()]).toMatchObject([0, { status: 'accepted', applied: false }]);
  expect([state(), workspace.git('status', '--porcelain'), pull.headSha]).toEqual(['failure', '', head]);
  expect(JSON.stringify(pull.reviews.at(-1))).toContain('We open at nine');
  expect(pull.reviews.at(-1).body).not.toContain('pushed');
});
