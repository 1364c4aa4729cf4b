import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runAgent, saying } from '../support/agents.js';
import { ROOT } from '../support/project.js';
import { scriptedModel, toolCall } from '../support/servers.js';
import { SOAK } from '../support/soak.js';
import { exampleIn, expectRightAndWrong, RIGHT_AND_WRONG } from './manual.js';

const VENV = join(ROOT, 'test/frameworks/.venv');
// As for the test runners, CI turns a skip into a failure.
const hasPython = existsSync(join(VENV, 'ready')) || Boolean(process.env.GREENPROOF_ALL_RUNNERS);

function script({ messages, tools }, count) {
  const { role, content } = messages.at(-1);
  const id = /A-1|broken/.exec(JSON.stringify(content))?.[0];
  if (role !== 'tool' && id) return toolCall('lookup', JSON.stringify({ id }), `call_${count}`);
  if (tools.length > 1) return toolCall(tools[1].function.name, '{"status":"shipped"}', `call_${count}`);
  return { content: role === 'tool' ? `Voilà: ${content}` : 'Bye' };
}

async function runExample({ agent, files }, shop, scenarios, more = '') {
  const { url, requests } = await scriptedModel(script);
  const source = readFileSync(join(ROOT, `test/frameworks/python/${shop}_shop.py`), 'utf8') + more;
  const options = { files: { ...files, 'shop.py': source }, env: { MODEL_URL: url } };
  const run = await runAgent({ ...agent, interpreter: join(VENV, 'bin/python') }, scenarios, options);
  const turnOf = (id) => run.report.results.find(({ scenario_id }) => scenario_id === id).turns[0];
  return { ...run, requests, turnOf };
}

test.runIf(hasPython).each([
  ['frameworks.md', 'LangGraph', 'langgraph', 'ok'],
  ['frameworks.md', 'OpenAI Agents SDK', 'agents', 'error'],
  ['frameworks.md', 'Pydantic AI', 'pydantic', 'error'],
  ['traces.md', 'An agent in Python', 'agents', 'error'],
])('the example in %s for "%s" is judged by its calls, and keeps the history', async (page, heading, shop, failed) => {
  const run = await runExample(exampleIn(page, heading), shop, [...RIGHT_AND_WRONG, saying('broken')]);
  expectRightAndWrong(run);
  expect(run.turnOf('lookup')).toMatchObject({
    assistant: 'Voilà: A-1 has shipped',
    tool_traces: [{ tool_name: 'lookup', raw_result: 'A-1 has shipped', status: 'ok' }],
    usage: { total_tokens: 20 },
  });
  expect(run.turnOf('broken').tool_traces).toMatchObject([{ status: failed }]);
  const asked = run.requests.map(({ body }) => JSON.stringify(body.messages)).filter((text) => text.includes('Thanks'));
  expect(asked).toEqual(Array(2).fill(expect.stringMatching(/Where is A-1.*Voilà.*Thanks/)));
});

test.each(['LangGraph', 'OpenAI Agents SDK', 'Pydantic AI'])('%s connects in under ten lines', (heading) => {
  expect(exampleIn('frameworks.md', heading).files['adapter.py'].trim().split('\n').length).toBeLessThan(10);
});

const STRUCTURED = `
from pydantic import BaseModel
class Order(BaseModel):
    status: str
agent = Agent(agent.model, tools=[lookup], output_type=Order)`;

test.runIf(hasPython && SOAK > 1)("Pydantic AI's structured output is data, and no tool call", async () => {
  const run = await runExample(exampleIn('frameworks.md', 'Pydantic AI'), 'pydantic', [saying('A-1')], STRUCTURED);
  expect(run.turns[0]).toMatchObject({
    assistant: '{"status": "shipped"}',
    data: { status: 'shipped' },
    tool_traces: [{ tool_name: 'lookup' }],
  });
});
