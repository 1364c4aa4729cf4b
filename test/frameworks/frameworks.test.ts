import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LOOKUP, runAgent } from '../support/agents.js';
import { ROOT } from '../support/project.js';
import { scriptedModel } from '../support/servers.js';

test.each([
  'vercel-ai.mjs',
  'vercel-ai.mjs:streamed',
  'openai-agents.mjs',
  'openai-agents.mjs:streamed',
  'langgraph.mjs',
])("each turn's text and calls are read from the result of %s", async (adapter) => {
  const { url, requests } = await scriptedModel();
  const { code, turns, stdout } = await runAgent({ module: join(ROOT, 'test/frameworks', adapter) }, [LOOKUP], {
    env: { MODEL_URL: url },
  });
  expect(code, stdout).toBe(3);
  expect(turns[0].tool_traces).toMatchObject([{ tool_name: 'lookup', raw_result: 'A-1 has shipped' }]);
  expect(turns[0].usage.total_tokens).toBe(20);
  expect(JSON.stringify(requests.at(-1).body.messages)).toMatch(/Where is A-1.*Voilà.*Thanks/);
});
