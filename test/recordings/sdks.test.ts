import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { one, turn } from '../support/harness.js';
import { project, ROOT } from '../support/project.js';
import { KEY, startModel } from './model.js';

const HERE = join(ROOT, 'test/recordings');
const WAYS = ['openai json', 'openai stream', 'anthropic json', 'anthropic stream'];

test.each([
  ['Node', { module: join(HERE, 'sdks.mjs') }],
  ['Python', { python: `${join(HERE, 'sdks.py')}:create`, interpreter: join(HERE, '.venv/bin/python'), processes: 1 }],
])('the real SDKs in %s are recorded, and replayed with no server and no key', async (_language, agent) => {
  const model = await startModel();
  // Two conversations of each way start alike, and all eight run at once.
  const scenarios = WAYS.flatMap((way) =>
    ['left', 'right'].map((side) => one(`${way} ${side}`, turn(way, `Voilà ${way}`), turn(side, `Voilà ${side}`))),
  );
  const upstreams = { OPENAI_BASE_URL: `${model.url}/v1`, ANTHROPIC_BASE_URL: model.url };
  const app = project({ 'greenproof.yml': { agent, recordings: { upstreams } }, 'scenarios/all.json': scenarios });
  const replies = () => app.report().results.map(({ turns }) => turns.map(({ assistant }) => assistant));

  const recorded = await app.run(['run', '--record'], { env: { OPENAI_API_KEY: KEY, ANTHROPIC_API_KEY: KEY } });
  expect(recorded.stdout, recorded.stderr).toMatch(/passed: 8, failed: 0.*12 written/s);
  expect(new Set(model.requests.map(({ url }) => url))).toEqual(new Set(['/v1/chat/completions', '/v1/messages']));
  const live = replies();
  const files = readdirSync(app.path('recordings')).map((name) => app.read(`recordings/${name}`));
  expect(files.join('')).not.toMatch(/sk-test|authorization|x-api-key|cookie/i);
  expect(files.filter((text) => text.includes('text/event-stream'))).toHaveLength(6);

  model.stop();
  // The proxy is the stopped server, so an SDK that took it for the loopback would fail.
  const replayed = await app.run(['run', '--offline'], { env: { HTTP_PROXY: model.url } });
  expect(replayed.stdout, replayed.stderr).toMatch(/passed: 8, failed: 0.*16 model calls replayed, 0 live/s);
  expect(replies()).toEqual(live);
});
