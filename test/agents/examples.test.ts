import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { AGENT_KINDS } from '../../src/domain/agent-settings.js';
import { agentProject, LOOKUP, play } from '../support/agents.js';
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
  const env = { MODEL_URL: (await scriptedModel()).url, MODEL_KEY: 'a-key-for-tests' };
  const { code, stdout, stderr } = await play(agent, [], { app, env });
  expect(code, stdout + stderr).toBe(3);
});
