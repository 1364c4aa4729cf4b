import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { AGENT_KINDS } from '../../src/domain/agent-settings.js';
import { agentProject, LOOKUP, runAgent } from '../support/agents.js';
import { call, say, scriptedResponses } from '../support/codex.js';
import { ROOT } from '../support/project.js';
import { scriptedModel } from '../support/servers.js';

const sections = readFileSync(join(ROOT, 'docs/agents.md'), 'utf8').split(/^## /m);

test.each(AGENT_KINDS)("the manual's example of %s passes", async (kind) => {
  const section = sections.find((text) => text.startsWith(`${kind}\n`));
  const { agent } = parse(/^```yaml\n([\s\S]*?)^```/m.exec(section)[1]);
  const files = [...section.matchAll(/^```\w+\n(?:\/\/|#) (\S+)\n([\s\S]*?)^```/gm)].map(([, name, text]) => [
    name,
    text,
  ]);
  const app = agentProject(agent, [LOOKUP], Object.fromEntries(files));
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
