import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { AGENT_KINDS } from '../../src/domain/agent-settings.js';
import { exampleIn } from '../frameworks/manual.js';
import { agentProject, LOOKUP, runAgent } from '../support/agents.js';
import { call, say, scriptedResponses } from '../support/codex.js';
import { ROOT } from '../support/project.js';
import { scriptedModel } from '../support/servers.js';

test.each(AGENT_KINDS)("the manual's example of %s passes", async (kind) => {
  const { agent, files } = exampleIn('agents.md', kind);
  const app = agentProject(agent, [LOOKUP], files);
  symlinkSync(join(ROOT, 'node_modules'), app.path('node_modules'));
  const script = (text, outputs) => {
    if (!text.includes('A-1')) return say('Bye');
    return outputs.length > 0 ? say(outputs[0]) : call('lookup', { id: 'A-1' });
  };
  const { url } = await (kind === 'codex' ? scriptedResponses(script) : scriptedModel());
  const env = { MODEL_URL: url, MODEL_KEY: 'a-key-for-tests' };
  const { code, stdout, stderr } = await runAgent(agent, [], { app, env });
  expect(code, stdout + stderr).toBe(3);
});
