import { expect, test } from 'vitest';
import { BREAKING, CONFIG, changed, SHOP, SOLVED } from '../support/quick-shop.js';

test('repair starts from the results of shards, also where they lie in the working tree', async () => {
  const fix = `fs.writeFileSync(path.join('agent', 'bot.mjs'), ${JSON.stringify(SOLVED['agent/bot.mjs'])})`;
  const config = `${CONFIG}repair: ${JSON.stringify({ mode: 'auto', coder: { command: ['node', '-e', fix] } })}\n`;
  const repo = changed({ ...SHOP, 'greenproof.yml': config }, BREAKING);
  await repo.run(['confirm', '--shard', '1/1']);
  const name = 'confirm-latest-shard-1-of-1.json';
  repo.write({ [`downloads/${name}`]: repo.report(name) });
  const { json, stderr } = await repo.run(['repair', '--issue', 'issues/1.md', '--shards', 'downloads', '--json']);
  expect(json()).toMatchObject({ status: 'accepted', applied: true });
  // Only the patched tree's scenarios were run.
  expect(stderr.match(/^repair: running/gm)).toHaveLength(1);
});
