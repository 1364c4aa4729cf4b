import { expect, test } from 'vitest';
import { KEY, say, scriptedResponses, shell } from '../support/codex.js';
import { connect, startConsole, until } from '../support/console.js';
import { harness, one, turn } from '../support/harness.js';

test("a chat's and a run's Codex each ask for themselves, and a cancelled run withdraws its request", async () => {
  const model = await scriptedResponses((text, [output]) => (output ? say(output) : shell(`printf %s-ran ${text}`)));
  const agent = { codex: { ...model.settings, approval_policy: 'untrusted' } };
  const app = harness([one('asks', turn('run'))], { 'greenproof.yml': `agent: ${JSON.stringify(agent)}` });
  const page = await connect((await startConsole(app, [], { OPENAI_API_KEY: KEY })).url);
  const replied = page.say('chat');
  await page.start('run');
  await until(() => page.views('approval').length === 2);
  for (const { source, subject } of page.views('approval')) expect(subject).toContain(`%s-ran ${source}`);
  await page.send({ type: 'cancel' });
  await page.ended();
  expect(page.views('approval')).toMatchObject([{ source: 'chat', kind: 'commands' }]);
  await page.send({ type: 'approve', key: page.all('approval')[0].key, granted: true });
  expect((await replied).turn.tool_traces).toMatchObject([{ tool_name: 'exec_command', raw_result: 'chat-ran' }]);
});
