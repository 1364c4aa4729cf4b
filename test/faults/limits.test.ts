import { chmodSync, readdirSync, statSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startLimit } from '../../src/agents/deadline.js';
import { sortUntracked } from '../../src/checkouts/untracked.js';
import { createLog } from '../../src/codex/log.js';
import { commandsIn } from '../../src/hosts/commands.js';
import { Jobs } from '../../src/mcp/jobs.js';
import { offerMarkdown, suggestionsOf } from '../../src/reports/patch-offer.js';
import { runFaults } from '../support/agents.js';
import { numbers } from '../support/harness.js';
import { project } from '../support/project.js';
import { openPull, verdictOf } from '../support/pull.js';
import { serve } from '../support/servers.js';
import { changed, gate, ISSUE, SHOP, SOLVED } from '../support/shop.js';
import { SOAK } from '../support/soak.js';
import { workspaceIn } from '../support/workspace.js';

// The rows of docs/limits.md, but for those in cuts.test.ts. What comes from outside is given to the built product, with a small heap.

const CAPPED = { env: { NODE_OPTIONS: '--max-old-space-size=192' } };
const DEEP = '['.repeat(2 ** 22);
const ENDLESS = `#!/usr/bin/env node
if (process.argv[2] === '--version') console.log('codex-cli 9.9.9');
else if (process.argv[2] === 'unasked') pour();
else process.stdin.once('data', pour);
function pour() {
  for (process.stdout.write('{'), process.stdout._handle.setBlocking(true); ; ) process.stdout.write('x'.repeat(2 ** 16));
}`;

const LARGE_TRACE = `head -c ${17 * 2 ** 20} /dev/zero > "$TINKERLOOP_TRACE_FILE"; echo ok`;

/** Files of so many MiB that take no room. */
function sparse(app, sizes) {
  for (const [file, mebibytes] of Object.entries(sizes))
    truncateSync(app.write({ [file]: 'text' }).path(file), mebibytes * 2 ** 20);
}

const aliases = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`).join('\n');

test('each limit of a file refuses within a small heap', async () => {
  const app = project({
    'huge.json': Buffer.alloc(33 * 2 ** 20, '['),
    'deep.json': DEEP,
    'deep-flow.yml': DEEP,
    'deep-block.yml': '- '.repeat(2 ** 21),
    'aliases.yml': `a0: &a0 [x]\n${aliases}`,
  });
  const { code, json } = await app.run(['lint', '.', '--json'], CAPPED);
  expect([
    code,
    json().problems.map(({ message }) => /alias|64 levels|32 MiB/i.exec(message)?.[0].toLowerCase()),
  ]).toEqual([2, ['alias', '64 levels', '64 levels', '64 levels', '32 mib']]);
});

test('a recording, an issue and a stored report that are too large or too deep are refused', async () => {
  const app = project({ 'deep.jsonl': DEEP });
  sparse(app, { 'issue.md': 33, 'shards/latest-shard-1-of-1.json': 401 });
  const refusals = {
    'import deep.jsonl': '64 levels',
    'requirements issue.md': '32 MiB',
    'merge shards': 'likely size',
    'run --concurrency 1001': '1000',
    'run --repeat 1001': '1000',
    'run --shard 1/1001': '1000',
  };
  for (const [command, reason] of Object.entries(refusals))
    expect(await app.run(command.split(' '), CAPPED)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(reason),
    });
});

test('a report of a verify command that nests too deeply is refused, and too much ignored data is left out', async () => {
  const verify = [
    { run: 'cp deep.txt deep.xml', junit: 'deep.xml' },
    { run: 'cp wide.txt wide.xml', junit: 'wide.xml' },
  ];
  const nested = (levels) => '<testsuite>'.repeat(levels) + '</testsuite>'.repeat(levels);
  const repo = changed(
    { 'greenproof.yml': { verify }, 'deep.txt': nested(2 ** 17), 'wide.txt': nested(70) },
    { a: '' },
  );
  const { code, problems } = await gate(repo, [], { ...CAPPED, issue: false });
  expect([code, ...problems.filter(({ file }) => file).map(({ message }) => message)]).toEqual([
    2,
    ...verify.map(() => expect.stringContaining('64 levels')),
  ]);

  const data = project({ 'few/a': '', ...Object.fromEntries(numbers(5001).map((n) => [`many/${n}`, ''])) });
  sparse(data, { large: 257, small: 255 });
  expect(sortUntracked(data.folder, ['few', 'many', 'large', 'small'], () => false)).toMatchObject({
    inputs: ['few', 'small'],
    missingFiles: ['many', 'large'],
  });
});

test('a reply without an end, or too deep, fails its turn', async () => {
  const pouring = await serve(({ body }, response) => {
    if (body.text === 'deep')
      return void response.end(`{"reply":"a","data":${'['.repeat(2 ** 20)}${']'.repeat(2 ** 20)}}`);
    const pour = () => response.write(' '.repeat(2 ** 20), (error) => error || pour());
    pour();
  });
  const options = { ...CAPPED, files: { 'endless.cjs': ENDLESS } };
  const results = await Promise.all([
    runFaults({ http: pouring.url }, { a: /16 MiB/, deep: /256 levels/ }, options),
    runFaults({ command: ['node', 'endless.cjs'] }, { a: /16 MiB/ }, options),
    runFaults({ exec: ['node', 'endless.cjs', 'unasked'] }, { a: /16 MiB/ }, options),
    runFaults({ exec: ['sh', '-c', LARGE_TRACE] }, { a: /trace file .* 16 MiB/ }, options),
  ]);
  expect(results.flatMap(({ wrong }) => wrong)).toEqual([]);
});

test('the limit is named as the cause, whether such a reply starts before the first turn or in it', async () => {
  const agent = { command: ['node', 'endless.cjs', 'unasked'] };
  const { outcomes, stderr } = await runFaults(agent, { a: /./ }, { files: { 'endless.cjs': ENDLESS } });
  expect(outcomes.a ?? stderr).toContain('16 MiB');
});

test('the limit also holds for the answer of a reviewer, and a message of Codex', async () => {
  const config = {
    review: { reviewers: [{ command: ['./endless.cjs'] }] },
    agent: { codex: { bin: './endless.cjs' } },
  };
  const repo = changed({ ...SHOP, 'greenproof.yml': config, 'endless.cjs': ENDLESS }, { a: 'a' });
  chmodSync(repo.path('endless.cjs'), 0o755);
  for (const command of ['review', 'run']) {
    const { code, stdout, stderr } = await repo.run([command], { env: { ...CAPPED.env, OPENAI_API_KEY: 'unused' } });
    expect([code, stdout + stderr]).toEqual([2, expect.stringContaining('16 MiB')]);
  }
});

const children = (server, parent) => numbers(201).map(() => server.addIssue({ parent, body: '' }));
test.each([
  // The sub-issues that were read are not covered, and a FAIL outranks BLOCKED.
  ['sub-issues', ({ server, issue }) => children(server, issue), 'More than 200 issues', 'FAIL'],
  ['sidebar issues', ({ server, pull }) => pull.linked.push(...children(server)), '100 issues or more'],
  [
    'edits of the issue',
    ({ server, issue }) => numbers(100).map((n) => server.edit(issue, `${ISSUE}${n}`, { by: 'dev' })),
    '100 times or more',
  ],
  [
    'pages',
    ({ server }) => {
      const user = { login: 'a', id: 9, type: 'User' };
      const body = [{ id: 1, body: 'a', user, html_url: '', created_at: '', updated_at: '' }];
      server.fail('issues/list-comments', { status: 200, body, headers: { link: '<a>; rel="next"' } }, { times: 1e6 });
    },
    'more than 200 pages',
  ],
])('too many %s are refused', async (_name, arrange, reason, expected = 'BLOCKED') => {
  const opened = await openPull(SOLVED);
  arrange(opened);
  const { verdict, problems } = verdictOf(await opened.run(CAPPED));
  expect([verdict, ...problems.map(({ message }) => message)]).toEqual([expected, expect.stringContaining(reason)]);
});

test('three redirects are followed, if they keep the method and the origin', async () => {
  const other = await serve(() => ({ reply: 'elsewhere' }));
  const agent = await serve(({ url, body }, response) => {
    const [status, hops, origin = ''] = body.text.split(' ');
    const followed = Number(url.slice(1));
    if (followed === Number(hops)) return { reply: 'arrived' };
    response.writeHead(Number(status), { location: `${origin && other.url}/${followed + 1}` }).end();
  });
  const expected = {
    '307 3': /arrived/,
    '308 3': /arrived/,
    '307 4': /HTTP 307/,
    '302 1': /HTTP 302/,
    '307 1 away': /HTTP 307/,
  };
  const { wrong } = await runFaults({ http: agent.url }, expected, CAPPED);
  expect([wrong, other.requests]).toEqual([[], []]);
});

test('an agent has two minutes to start, or the time of a turn if that is longer', () => {
  expect([1000, 180_000].map(startLimit)).toEqual([120_000, 180_000]);
});

test.runIf(SOAK > 1)('an agent that never finishes starting is BLOCKED', { timeout: 200_000 }, async () => {
  const app = project({
    ...SHOP,
    'agent/bot.mjs': 'export let answer;\nawait new Promise(() => setInterval(Date, 1000));',
  });
  expect(await app.run(['run'], CAPPED)).toMatchObject({ code: 2, stderr: expect.stringContaining('120s') });
});

test('commands, jobs, the log and the page keep to their sizes', async () => {
  expect(commandsIn({ body: '/greenproof help\n'.repeat(60) })).toHaveLength(50);

  const app = project();
  const workspace = workspaceIn(app.folder);
  const jobs = new Jobs(workspace);
  const start = () => jobs.start({ tool: 'a', input: {}, caller: { name: 'a' } }, () => async () => ({}));
  const [first, second] = numbers(200).map(start);
  await second.ended;
  start();
  expect(() => jobs.get(first.state.job_id)).toThrow('no such job');
  expect(jobs.get(second.state.job_id)).toBe(second);

  const log = createLog({ ...workspace, logFolder: app.folder });
  for (const operation of numbers(500)) log({ operation, texts: Array(15).fill('x'.repeat(2000)) });
  const sizes = readdirSync(app.folder).map((file) => statSync(app.path(file)).size / 2 ** 20);
  expect(sizes).toEqual([expect.closeTo(4, 1), expect.toSatisfy((size) => size < 4)]);

  const shop = project(SHOP);
  sparse(shop, { 'artifacts/reports/codex.jsonl': 65 });
  await shop.run(['run'], CAPPED);
  expect(shop.read('artifacts/reports/report.html')).toContain('id="codex.jsonl"></script>');
});

test('a large patch is not shown, and one of many parts is no suggestion', () => {
  const report = { status: 'accepted', iterations: [{}], claims: [] };
  const isShown = (bytes) => offerMarkdown(report, '', 'x'.repeat(bytes)).includes('xxx');
  expect([50_000, 50_001].map(isShown)).toEqual([true, false]);
  const side = { path: 'a', lines: ['a'] };
  const file = {
    path: 'a',
    before: side,
    after: side,
    hunks: [{ oldStart: 1, oldLines: 1, newStart: 1, newLines: 1 }],
  };
  expect([15, 16].map((parts) => suggestionsOf(Array(parts).fill(file))?.length)).toEqual([15, undefined]);
});
