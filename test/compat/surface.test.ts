import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { CLEAN_ENV, DIST, project, ROOT } from '../support/project.js';
import { expectKept, library, RELEASES } from './releases.js';
import { shopOf } from './samples.js';
import { actionFacts, commandFacts, connect, exportFacts, schemaFacts, toolFacts } from './surface.js';

const TOKEN = 'a-token-for-this-test';
const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', lib: ['es2022'], types: [] };

/** A program with the release's declarations in `released/`, and the build's in `today/`. */
function typedProgram(release) {
  const lines = release
    .json('surface/types.json')
    .map((name) => `export type Kept${name} = Nothing<Lost<Released.${name}, Today.${name}, '${name}'>>;`);
  const app = project({
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions, files: ['kept.ts', 'names.ts'] },
    'names.ts': [
      "import type { Lost, Nothing } from './kept.js';",
      "import type * as Released from './released/index.js';",
      "import type * as Today from './today/index.js';",
      ...lines,
    ].join('\n'),
  });
  cpSync(join(ROOT, 'test/compat/kept-types.ts'), app.path('kept.ts'));
  cpSync(release.path('declarations'), app.path('released'), { recursive: true });
  for (const part of ['index.d.ts', 'domain']) cpSync(join(DIST, part), app.path(`today/${part}`), { recursive: true });
  return app;
}

/** Gives the port. */
async function serveMcpOverHttp() {
  const { child, finished } = project().start(['mcp', '--http'], { env: { GREENPROOF_MCP_TOKEN: TOKEN } });
  onTestFinished(() => child.kill() && finished);
  let log = '';
  child.stderr.on('data', (text) => {
    log += text;
  });
  return vi.waitUntil(() => /127\.0\.0\.1:(\d+)\D/.exec(log)?.[1], { timeout: 60_000 });
}

describe.each(RELEASES)('what $name offered', (release) => {
  const released = (part) => release.json(`surface/${part}.json`);

  test('each command and flag is there, with its arity and choices', async () => {
    expectKept(released('commands'), await commandFacts());
  });

  test('each function and class is exported', async () => {
    expectKept(released('exports'), await exportFacts());
  });

  test('each type is exported with its fields, and each function takes its arguments', () => {
    const options = { cwd: typedProgram(release).folder, env: CLEAN_ENV, encoding: 'utf8' };
    const { status, stdout } = spawnSync(join(ROOT, 'node_modules/.bin/tsc'), ['--noErrorTruncation'], options);
    expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
  });

  test('the library loads, replays and checks with the same arguments', async () => {
    const { loadScenarios, replay, evaluateChecks, BlockedError } = await library();
    const place = { cwd: shopOf(release).folder, env: CLEAN_ENV };
    const results = await replay(await loadScenarios(place), { ...place, stage: 'repair', repeat: 1 });
    const outcomes = (list) => list.map(({ scenario_id, passed }) => [scenario_id, passed]);
    expect(outcomes(results)).toEqual(outcomes(release.json('stored/run/latest.json').results));
    const checks = await evaluateChecks('Hi', [{ type: 'duration_at_most', max: 10 }], { duration_ms: 5 });
    expect(checks).toMatchObject([{ check_type: 'duration_at_most', passed: true }]);
    await expect(loadScenarios({ ...place, scenarios: ['missing'] })).rejects.toBeInstanceOf(BlockedError);
  });

  test('the action has each input with its default, and each output', () => {
    expectKept(released('action'), actionFacts(join(ROOT, 'action.yml')));
  });

  test('each MCP tool is served at /mcp, with its arguments', async () => {
    const url = new URL(`http://127.0.0.1:${await serveMcpOverHttp()}/mcp`);
    const requestInit = { headers: { authorization: `Bearer ${TOKEN}` } };
    const client = await connect(new StreamableHTTPClientTransport(url, { requestInit }));
    expectKept(released('tools'), await toolFacts(client));
  });

  test.each(['config', 'scenario'])('the %s schema has each key, with its types, choices and default', (name) => {
    expectKept(released(name), schemaFacts(name));
  });
});
