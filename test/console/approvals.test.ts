import { expect, test } from 'vitest';
import { call, KEY, MCP_SERVER, say, scriptedResponses, shell } from '../support/codex.js';
import { connect, startConsole, until } from '../support/console.js';
import { harness, one, turn } from '../support/harness.js';

test("a chat's and a run's Codex each ask for themselves, and a cancelled run withdraws its request", async () => {
  const calls = {
    chat: shell('printf %s-ran chat'),
    run: call('lookup', { order: 'A-17' }, { namespace: 'mcp__shop' }),
  };
  const model = await scriptedResponses((text, [output]) => (output ? say(output) : calls[text]));
  const app = harness([one('asks', turn('run'))], { 'shop.mjs': MCP_SERVER.replace('readOnlyHint: true', '') });
  const mcp_servers = { shop: { command: process.execPath, args: [app.path('shop.mjs')] } };
  const agent = { codex: { ...model.settings, approval_policy: 'untrusted', mcp_servers } };
  app.write({ 'greenproof.yml': `agent: ${JSON.stringify(agent)}` });
  const page = await connect((await startConsole(app, [], { OPENAI_API_KEY: KEY })).url);
  const replied = page.say('chat');
  await page.start('run');
  await until(() => page.views('approval').length === 2);
  expect(Object.fromEntries(page.views('approval').map(({ source, subject }) => [source, subject]))).toEqual({
    chat: expect.stringContaining('printf %s-ran chat'),
    run: expect.stringMatching(/lookup.*"order": "A-17"/s),
  });
  await page.send({ type: 'cancel' });
  await page.ended();
  expect(page.views('approval')).toMatchObject([{ source: 'chat', kind: 'commands' }]);
  await page.send({ type: 'approve', key: page.all('approval')[0].key, granted: true });
  expect((await replied).turn.tool_traces).toMatchObject([{ tool_name: 'exec_command', raw_result: 'chat-ran' }]);
});
