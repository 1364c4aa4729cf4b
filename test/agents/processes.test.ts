import { existsSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { parseConfig } from '../../src/config/load.js';
import { AWKWARD, agentProject, runAgent, runFaults, saying } from '../support/agents.js';

const BEHAVIOUR = `
import { spawn } from 'node:child_process';
import { appendFileSync, writeFileSync } from 'node:fs';
export async function answer(text) {
  appendFileSync('heard', text + '\\n');
  if (text === 'crash') { console.error('last words'); process.exit(3); }
  if (text === 'quit') process.exit(0);
  if (text === 'spin') for (;;);
  if (text === 'hang') {
    writeFileSync('pid', String(spawn('sleep', ['600'], { detached: true }).pid));
    await new Promise(() => {});
  }
  if (text === 'huge') return 'x'.repeat(17 * 2 ** 20);
  if (text === 'number') return 7;
  if (text === 'env') return JSON.stringify(process.env);
  return text;
}`;
const FILES = {
  'behaviour.mjs': BEHAVIOUR,
  'adapter.mjs': `import { answer } from './behaviour.mjs';
    export default () => ({ send: ({ text }) => (console.log('[log] {"reply":"no"}'), answer(text)) });`,
  'lines.mjs': `import { createInterface } from 'node:readline'; import { answer } from './behaviour.mjs';
    createInterface({ input: process.stdin }).on('line', async (line) => {
      const { id, turn } = JSON.parse(line);
      console.log('[log] hi'); console.log(JSON.stringify({ level: 'info', id }));
      console.log(JSON.stringify({ id, reply: await answer(turn.text) }));
    });`,
  'once.mjs': "import { answer } from './behaviour.mjs'; console.log(await answer(process.argv[2]));",
  'adapter.py': `
import json, os, subprocess, sys, time
class Agent:
    def send(self, turn):
        print('[log] é')
        if turn.text == 'crash': print('last words', file=sys.stderr); os._exit(3)
        if turn.text == 'quit': sys.exit(0)
        while turn.text == 'spin': pass
        if turn.text == 'hang':
            with open('pid', 'w') as file: file.write(str(subprocess.Popen(['sleep', '600'], start_new_session=True).pid))
            time.sleep(600)
        return {'huge': 'x' * 17 * 2**20, 'number': 7, 'env': json.dumps(dict(os.environ))}.get(turn.text, turn['text'])
`,
};
const KINDS = Object.entries({
  module: 'adapter.mjs',
  python: 'adapter.py:Agent',
  command: ['node', 'lines.mjs'],
  exec: ['node', 'once.mjs', '{{text}}'],
}).map(([kind, setting]) => [kind, { [kind]: setting }]);

/** A killed process may stay a zombie where nothing reaps it, which only /proc tells apart. */
function isAlive(pid) {
  try {
    if (!existsSync('/proc/self/stat')) return process.kill(Number(pid), 0);
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

test.each(KINDS)('%s: each fault fails its own conversation, and no other', async (kind, agent) => {
  const expected = {
    before: /^before$/,
    crash: /^adapter_runtime: .*code 3[\s\S]*last words/,
    quit: /^adapter_runtime: .*code 0/,
    huge: /^adapter_runtime: .*16 MiB/,
    ...(kind !== 'exec' && { number: /^adapter_runtime: .*malformed/ }),
    after: /^after$/,
  };
  const { wrong, code } = await runFaults(agent, expected, { files: FILES });
  expect([wrong, code]).toEqual([[], 1]);
});

/** A run has one limit for all its turns. Loaded into the CLI, this makes 77s pass in one for the first turn alone. */
const HURRY_FIRST_TURN = `
const real = setTimeout;
globalThis.setTimeout = (fire, ms, ...rest) => {
  if (ms !== 77_000) return real(fire, ms, ...rest);
  globalThis.setTimeout = real;
  return real(fire, 1000, ...rest);
};`;

test.each(KINDS)('%s: a busy loop is ended from outside', async (_kind, agent) => {
  const env = { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(HURRY_FIRST_TURN)}` };
  const options = { files: FILES, env, args: ['--timeout', '77s', '--concurrency', '1'] };
  expect((await runFaults(agent, { spin: /timed out/, after: /^after$/ }, options)).wrong).toEqual([]);
});

test.each(KINDS)('%s: text stays data in any locale, and secrets stay out', async (_kind, agent) => {
  const env = {
    LC_ALL: 'C',
    GITHUB_TOKEN: 'host-token-1',
    INPUT_NAME: 'x',
    GITHUB_OUTPUT: '/out',
    MY_API_KEY: 'own-key-123',
  };
  const files = { ...FILES, '.env': 'FILE_SECRET=from-the-file\nPLAIN=shown' };
  const { turns, app } = await runAgent({ ...agent, env_files: '.env' }, [saying(AWKWARD, 'env')], { files, env });
  expect([turns[0].assistant, app.exists('pwned')]).toEqual([AWKWARD, false]);
  const seen = JSON.parse(turns[1].assistant);
  expect(seen).toMatchObject({ MY_API_KEY: '***', FILE_SECRET: '***', PLAIN: 'shown' });
  expect(Object.keys(seen).filter((name) => /^(?:GITHUB|INPUT)_/.test(name))).toEqual([]);
});

test.each(KINDS)('%s: SIGTERM ends the whole tree, and reports what had finished', async (_kind, agent) => {
  const app = agentProject(agent, [saying('first'), saying('hang')], FILES);
  const { child, finished } = app.start(['run', '--concurrency', '1']);
  await vi.waitUntil(() => app.exists('pid') && app.read('pid'), { timeout: 60_000 });
  child.kill('SIGTERM');
  expect((await finished).code).toBe(2);
  expect(app.report().results).toMatchObject([{ scenario_id: 'first', passed: true }]);
  await vi.waitUntil(() => !isAlive(app.read('pid')), { timeout: 10_000 });
});

test('a destructive conversation is never run twice', async () => {
  const scenarios = [{ ...saying('crash'), destructive: true }, saying('other')];
  const { app } = await runAgent({ module: 'adapter.mjs' }, scenarios, { files: FILES, args: ['--allow-destructive'] });
  expect(app.read('heard')).toBe('other\ncrash\n');
});

test('TypeScript, a list of messages, and arguments that do not parse', async () => {
  const adapter = `enum Role { Bot = 'assistant' }
    export const make = (): object => ({ send: () => [{ role: Role.Bot, content: 'ok', tool_calls: [{ id: '1', function: { name: 'a', arguments: '{"x' } }] }] });`;
  const { turns } = await runAgent({ module: 'a.ts:make' }, [saying('hi')], { files: { 'a.ts': adapter } });
  expect(turns[0].tool_traces).toMatchObject([
    { arguments: '{"x', arguments_error: expect.stringContaining('not JSON') },
  ]);
});

test("exec: a trace that is missing or broken is not 'no calls', and an empty one is", async () => {
  const script =
    'echo ok; [ "$1" = missing ] || case "$1" in broken) echo "[{" ;; lines) echo \'{"name":"a"}\n{"name":"b"}\' ;; esac > "$TINKERLOOP_TRACE_FILE"';
  const scenarios = ['broken', 'empty', 'lines', 'missing'].map((text) => ({
    ...saying(text),
    checks: [{ type: 'tool_not_used', values: 'b' }],
  }));
  const { outcomes } = await runAgent({ exec: ['sh', '-c', script, 'sh', '{{text}}'] }, scenarios);
  expect(Object.values(outcomes).map((outcome) => outcome.split(':')[0])).toEqual([
    'trace_capture',
    'ok',
    'tool_not_used',
    'trace_capture',
  ]);
});

test.each([
  [
    { module: 'a.mjs' },
    { 'a.mjs': "export default () => ({ send() {}, preflight: () => ({ status: 'blocked', summary: 'No key' }) })" },
    /No key/,
  ],
  [{ python: 'a.py:make' }, { 'a.py': '\nimport nowhere' }, /a\.py:2: ModuleNotFoundError/],
  [{ python: 'a:make' }, { 'a.py': 'def make(): return 1' }, /no send method/],
  [{ command: ['no-such-program'] }, {}, /cannot be found/],
  [{ command: ['sh', '-c', 'echo no config >&2; exit 1'] }, {}, /before its first turn[\s\S]*no config/],
])('%j that cannot start is BLOCKED', async (agent, files, message) => {
  expect(await runAgent(agent, [saying('hi')], { files })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});

test.each([
  ['{}', /names no kind/],
  ['{ module: a, python: b }', /second kind/],
  ['{ module: a, start: { run: b } }', /does not go with "module"/],
  ['{ exec: [bash, -lc, "bot {{text}}"] }', /into a shell script/],
  ['{ http: { url: "http://a", body: { m: "{{txt}}" } } }', /Did you mean "text"/],
  ['{ http: "http://a:{{port}}" }', /starts no server/],
])('the agent %s is a config error', async (agent, message) => {
  await expect(parseConfig('greenproof.yml', `agent: ${agent}`)).rejects.toThrow(message);
});
