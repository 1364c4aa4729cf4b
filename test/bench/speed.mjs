// Times whole processes, each interleaved with what it is compared to. See docs/performance.md.
// Usage: npm run bench -- [--rounds N] [--only TEXT] [--gate FOLDER --issue FILE]
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const FLOOR = fileURLToPath(new URL('floor.mjs', import.meta.url));
const options = Object.fromEntries(['rounds', 'only', 'gate', 'issue'].map((name) => [name, { type: 'string' }]));
const { rounds = 9, only = '', gate, issue } = parseArgs({ options }).values;
const scratch = mkdtempSync(join(tmpdir(), 'greenproof-bench-'));

function suite(scenarios, turns, config = 'agent: { module: adapter.mjs }') {
  const cwd = mkdtempSync(join(scratch, 'suite-'));
  mkdirSync(join(cwd, 'scenarios'));
  writeFileSync(join(cwd, 'greenproof.yml'), config);
  writeFileSync(join(cwd, 'adapter.mjs'), "export default () => ({ send: ({ text }) => 'You said: ' + text });");
  for (let n = 0; n < scenarios; n++) {
    const checks = [
      { type: 'assistant_contains_all', values: [`order ${n}`] },
      { type: 'assistant_contains_any', values: ['said', 'heard'] },
      { type: 'assistant_not_contains', values: ['sorry'] },
    ];
    const scenario = { scenario_id: `s${n}`, turns: Array(turns).fill({ user: `Where is order ${n}?`, checks }) };
    writeFileSync(join(cwd, `scenarios/s${n}.json`), JSON.stringify(scenario, null, 2));
  }
  return cwd;
}

function change(lines) {
  const cwd = mkdtempSync(join(scratch, 'change-'));
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.test', ...args], { cwd });
  git('init', '-qb', 'main');
  git('commit', '-qm', 'Empty', '--allow-empty');
  const kinds = ["const key = 'local';", 'items.skip(1); // TODO: page', 'if (a) b(c);', "log('only one');"];
  for (let file = 0; file < lines / 500; file++) {
    writeFileSync(
      join(cwd, `f${file}.js`),
      Array.from({ length: 500 }, (_, n) => `${kinds[n % 50] ?? 'a();'} // ${file}`).join('\n'),
    );
  }
  git('add', '-A');
  return { cwd, args: [CLI, 'review'], code: 0 };
}

async function time({ cwd, args, code = 0 }, env = {}) {
  const started = performance.now();
  const [exit] = await once(
    spawn(process.execPath, args, { cwd, stdio: 'ignore', env: { ...process.env, ...env } }),
    'exit',
  );
  if (exit !== code) throw new Error(`${args.join(' ')} exited with ${exit} in ${cwd}`);
  return performance.now() - started;
}

/** The peaks of Greenproof's process and of the agent's, added up. */
async function mebibytes(work) {
  const [hook, log] = ['peak.cjs', 'peaks'].map((name) => join(scratch, name));
  writeFileSync(log, '');
  writeFileSync(
    hook,
    `process.on('exit', () => require('fs').appendFileSync(${JSON.stringify(log)}, process.resourceUsage().maxRSS + ' '));`,
  );
  await time(work, { NODE_OPTIONS: `--require ${JSON.stringify(hook)}` });
  return Math.round(
    readFileSync(log, 'utf8')
      .trim()
      .split(' ')
      .reduce((sum, peak) => sum + Number(peak), 0) / 1024,
  );
}

const server = createServer(async (request, response) => {
  const { text } = JSON.parse((await request.toArray()).join(''));
  setTimeout(() => response.end(JSON.stringify({ reply: `You said: ${text}` })), 50);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const url = `http://127.0.0.1:${server.address().port}`;

const run = (cwd) => ({ cwd, args: [CLI, 'run'], code: 3 });
const againstFloor = (cwd, ...args) => [run(cwd), { cwd, args: [FLOOR, ...args] }];
const ROWS = [
  ['1 scenario', 3, () => againstFloor(suite(1, 1))],
  ['10,000 scenarios', 3.5, () => againstFloor(suite(10_000, 1))],
  ['http', 1.2, () => againstFloor(suite(200, 3, `agent: { http: "${url}" }\nconcurrency: 32`), url, '32')],
  ['100,000 scenarios', 11, () => [run(suite(100_000, 1)), run(suite(10_000, 1))]],
  ['review', 11, () => [change(100_000), change(10_000)]],
  ...(gate ? [['gate', 15, () => [{ cwd: gate, args: [CLI, 'gate', '--issue', issue] }, { args: ['-e', '0'] }]]] : []),
];

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
try {
  for (const [name, target, prepare] of ROWS.filter(([name]) => name.includes(only))) {
    const [work, comparison] = prepare();
    const memory = await mebibytes(work);
    const pairs = [];
    while (pairs.length < rounds) pairs.push([await time(work), await time(comparison)]);
    const [ours, theirs] = [0, 1].map((side) => Math.round(median(pairs.map((pair) => pair[side]))));
    const ratio = median(pairs.map(([a, b]) => a / b));
    console.log(
      `${name}: ${ours} ms against ${theirs} ms, ${ratio.toFixed(2)} times (target ${target}), ${memory} MiB`,
    );
  }
} finally {
  server.close();
  rmSync(scratch, { recursive: true });
}
