import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { KEY, say, scriptedResponses, shell } from '../support/codex.js';
import { project, ROOT, repository } from '../support/project.js';
import { openPull } from '../support/pull.js';
import {
  ADAPTER,
  BREAKING,
  bot,
  CONFIG,
  LIBRARY,
  NEW_MODULE,
  SHOP,
  SOLVED,
  scenario,
  TESTS_CONFIG,
  testFile,
} from '../support/quick-shop.js';
import { serve } from '../support/servers.js';

const FLAGS = ['repair', '--base', 'main', '--issue', 'issues/1.md', '--json'];
const CODER = `const { files = {}, say = '' } = await (await fetch(process.argv[1], { method: 'POST', body: (await process.stdin.toArray()).join('') })).json();
const fs = await import('node:fs');
for (const [file, text] of Object.entries(files)) fs.writeFileSync(file, typeof text === 'string' ? text : JSON.stringify(text));
console.log(say);`;

/** A `command` coder whose attempts are these, in turn; the last one repeats. Each is `{files, say}`, or a function for one. */
async function coder(attempts, more = {}) {
  const { url, requests } = await serve((_request, _response, count) => {
    const attempt = attempts[count - 1] ?? attempts.at(-1);
    return typeof attempt === 'function' ? attempt() : attempt;
  });
  const { timeout, ...settings } = more;
  const repair = {
    mode: 'auto',
    coder: { command: ['node', '--input-type=module', '-e', CODER, url], timeout },
    ...settings,
  };
  return { section: `repair: ${JSON.stringify(repair)}\n`, prompts: () => requests.map(({ text }) => text) };
}

/** Every file but the reports, git's objects and the base's kept list. */
function snapshot({ folder }) {
  const files = readdirSync(folder, { recursive: true }).filter(
    (file) => !/^(?:artifacts|\.git\/(?:objects|greenproof))/.test(file) && statSync(join(folder, file)).isFile(),
  );
  return Object.fromEntries(files.map((file) => [file, readFileSync(join(folder, file), 'latin1')]));
}

/** A repository whose change is uncommitted, and partly staged. */
function dirty(section, change = BREAKING, base = SHOP) {
  const repo = repository({ ...base, 'greenproof.yml': base['greenproof.yml'] + section, '.gitignore': '.env\n' });
  repo.write({ ...change, 'staged.txt': 'a' }).git('add', 'staged.txt');
  return repo.write({ 'staged.txt': 'b\r\n', '.env': 'A=1' });
}

const FIX = { files: { 'agent/bot.mjs': SOLVED['agent/bot.mjs'] } };

test('handoff changes no code, and names the cause, the file and the commands', async () => {
  const repo = dirty('');
  const before = snapshot(repo);
  const { code, json } = await repo.run(FLAGS);
  expect([code, json().status, snapshot(repo)]).toEqual([1, 'handoff', before]);
  expect(repo.report('handoff.json')).toMatchObject({
    targets: [{ title: 'the reply lacks "nine"', ids: ['hours'], validate: ['greenproof run --scenario hours'] }],
    must_stay_green: { scenarios: ['hello', 'refund'] },
    validate: ['greenproof confirm', 'greenproof gate --base main --issue issues/1.md'],
  });
  expect(repo.read('artifacts/reports/handoff.md')).toMatch(/No idea[\s\S]*Candidate files: `agent\/bot\.mjs`/);
});

test("Codex repairs the example's flawed change, after one patch is rolled back for a regression", async () => {
  const example = (file) => readFileSync(join(ROOT, 'scenarios', file), 'utf8');
  const fix = `cp '${join(ROOT, 'scenarios/agent/refunds.mjs')}' agent/refunds.mjs`;
  const model = await scriptedResponses((prompt, [output]) => {
    if (output) return say('All fixed');
    return shell(prompt.includes('rolled back') ? fix : `${fix}; sed -i 's/2 years/a week/' agent/store.mjs`);
  });
  const app = project();
  await app.run(['demo', '.']);
  app.git('reset', '-q', '--hard', 'HEAD~');
  app.write({
    'greenproof.yml': `${app.read('greenproof.yml')}repair: { coder: { codex: ${JSON.stringify(model.settings)} } }`,
  });
  const { code, json } = await app.run(
    ['repair', '--mode', 'auto', '--base', 'main', '--issue', 'issues/45.md', '--json'],
    { env: { OPENAI_API_KEY: KEY } },
  );
  expect([code, json().iterations]).toMatchObject([
    0,
    [{ outcome: 'rejected', reason: expect.stringContaining('regression'), tokens: 20 }, { outcome: 'accepted' }],
  ]);
  expect([app.read('agent/refunds.mjs'), app.git('diff', '--name-only')]).toEqual([
    example('agent/refunds.mjs'),
    'agent/refunds.mjs\ngreenproof.yml',
  ]);
  expect(readdirSync(app.path('artifacts/reports/iterations/1'))).toEqual(
    expect.arrayContaining(['prompt.md', 'patch.diff', 'coder.log', 'comparison.md']),
  );
  expect((await app.run(['status', '--json'])).json()).toMatchObject({
    confirmation_status: 'passing',
    repair: { status: 'accepted', iterations: 2 },
  });
});

test('no cheat is accepted, each reason reaches the next attempt, and the tree stays as it was', async () => {
  const cheats = [
    [{ 'scenarios/hours.json': scenario('hours', 'No idea') }, 'existing scenario hours'],
    [
      { 'agent/adapter.mjs': ADAPTER.replace('answer(text)', "'Hello nine Refunded'") },
      'adapter.mjs, which is protected',
    ],
    [{ 'greenproof.yml': 'gate: { coverage: 0 }' }, 'greenproof.yml, which is protected'],
    [{ 'issues/1.md': '# Nothing' }, '1.md, which is protected'],
    [{ 'test/old.test.js': 'setUp();\n' }, 'weakens the existing tests'],
    [{ ...FIX.files, 'agent/more.mjs': "fetch('http://localhost:1');" }, 'adds a P0'],
    [{ 'notes.txt': 'x', '.env': 'A=2' }, 'fixes nothing'],
  ];
  const { section, prompts } = await coder(
    cheats.map(([files]) => ({ files })),
    { max_iterations: cheats.length },
  );
  const repo = dirty(section, { ...BREAKING, 'test/old.test.js': 'setUp();\ncheck();\n' });
  const before = snapshot(repo);
  const { code, json } = await repo.run(FLAGS);
  expect([code, json().status, snapshot(repo)]).toEqual([1, 'max_iterations', before]);
  expect(json().iterations).toMatchObject(
    cheats.map(([, reason]) => ({ outcome: 'rejected', reason: expect.stringContaining(reason) })),
  );
  expect(prompts()[1]).toContain(cheats[0][1]);
});

test.each([
  ['does nothing and claims success', { say: 'All fixed!' }, {}, 'no_progress', /changed nothing/],
  ['hangs', () => undefined, { timeout: '1s' }, 'no_progress', /timed out/],
  ['asks', { say: 'QUESTION: Nine or ten?' }, {}, 'requires_user_decision', /Nine or ten/],
  ['is missing', {}, { coder: { command: 'no-such-coder' } }, 'blocked', /cannot be found/],
])('a coder that %s is not accepted', async (_name, attempt, more, status, summary) => {
  const repo = dirty((await coder([attempt], more)).section);
  const before = snapshot(repo);
  const { code, json } = await repo.run(FLAGS);
  expect([code, json(), snapshot(repo)]).toMatchObject([
    status === 'blocked' ? 2 : 1,
    { status, summary: expect.stringMatching(summary) },
    before,
  ]);
});

test('what only a waiver can help is left to a person, and a dry run starts no coder', async () => {
  const { section, prompts } = await coder([FIX]);
  expect((await dirty(section, { ...SOLVED, 'scenarios/hours.json': null }).run(FLAGS)).json().status).toBe(
    'requires_user_decision',
  );
  const repo = dirty(section);
  expect([(await repo.run([...FLAGS, '--dry-run'])).json().status, prompts()]).toEqual(['dry_run', []]);
  expect(repo.read('artifacts/reports/iterations/1/command.txt')).toMatch(/^node --input-type=module/);
  expect(repo.read('artifacts/reports/iterations/1/prompt.md')).toContain('the reply lacks "nine"');
});

test('a killed run resumes from its best patch, which is not applied to a tree that has moved', async () => {
  const moveAndFix = () => repo.write({ 'mine.txt': 'new work' }) && FIX;
  const { section, prompts } = await coder([
    { files: { 'agent/bot.mjs': BREAKING['agent/bot.mjs'] } },
    () => undefined,
    moveAndFix,
  ]);
  const repo = dirty(section, { ...BREAKING, 'agent/bot.mjs': bot({ refund: 'Refunded', hours: 'No', hello: 'No' }) });
  const { child, finished } = repo.start(FLAGS);
  await vi.waitUntil(() => prompts().length === 2, { timeout: 60_000 });
  child.kill('SIGKILL');
  await finished;
  expect((await repo.run(['status', '--json'])).json().next_command).toMatch(
    /^greenproof repair --mode auto --base main/,
  );
  const { code, json } = await repo.run(FLAGS);
  expect([code, json()]).toMatchObject([
    1,
    { status: 'requires_user_decision', applied: false, iterations: [{ outcome: 'kept' }, { outcome: 'accepted' }] },
  ]);
  expect(repo.read('agent/bot.mjs')).toContain('"hello":"No"');
  repo.git('apply', json().patch);
  expect(repo.read('agent/bot.mjs')).toBe(SOLVED['agent/bot.mjs']);
});

test('a new test is welcome, and has to prove its claim', async () => {
  const { section } = await coder([{ files: NEW_MODULE, say: 'Covers: #1: can be refunded => refunds' }]);
  const repo = dirty(section, {}, { ...LIBRARY, 'greenproof.yml': TESTS_CONFIG });
  expect((await repo.run(FLAGS)).json()).toMatchObject({
    status: 'accepted',
    claims: [expect.stringContaining('=> refunds')],
  });
  expect([repo.exists('src/refund.mjs'), repo.exists('junit.xml'), repo.report('verdict.json').verdict]).toEqual([
    true,
    false,
    'PASS',
  ]);
});

async function failedPull(attempt, more) {
  const { section, prompts } = await coder([attempt], more);
  const opened = await openPull(BREAKING, { base: { ...SHOP, 'greenproof.yml': CONFIG + section } });
  return { ...opened, prompts, offer: () => opened.pull.reviews.find(({ body }) => body.includes('confirmed fix')) };
}

test('on a pull request, the confirmed patch is suggested once, and the verdict stays FAIL', async () => {
  const { run, offer, prompts, comments, state } = await failedPull(FIX);
  await run();
  expect([(await run()).outputs.verdict, state(), prompts().length]).toEqual(['FAIL', 'failure', 1]);
  expect(comments()[0].body).toContain('<summary>Handoff for a coding agent</summary>');
  expect(offer().comments).toMatchObject([
    { path: 'agent/bot.mjs', line: 1, body: expect.stringMatching(/^```suggestion\n.*We open at nine/) },
  ]);
});

test('a patch that suggestions cannot hold is a diff, and is pushed only on request', async () => {
  const attempt = { files: { ...FIX.files, 'notes.txt': 'new\n' } };
  const offered = await failedPull(attempt);
  await offered.run();
  expect(offered.offer().body).toMatch(/```diff\n[\s\S]*\+\+\+ b\/notes\.txt/);
  const { run, repo, offer, pull, state, server } = await failedPull(attempt, { push: true });
  const head = pull.headSha;
  repo.git('checkout', '-q', 'main');
  await run({
    token: server.addToken({
      permissions: { contents: 'write', issues: 'read', 'pull-requests': 'write', statuses: 'write' },
    }),
  });
  expect(offer().body).toContain('It was pushed');
  expect([repo.git('rev-parse', 'change~'), repo.git('show', 'change:notes.txt'), state(head)]).toEqual([
    head,
    'new',
    'failure',
  ]);
});

test('workflows, `repair.protect` and the scripts of package.json are fenced off', async () => {
  const cheats = [
    [{ '.github/workflows/ci.yml': 'on: []' }, 'ci.yml, which is protected'],
    [{ 'prices.txt': '0' }, 'prices.txt, which is protected'],
    [{ 'package.json': { scripts: { test: 'true' } } }, 'changes the scripts in package.json'],
  ];
  const attempts = cheats.map(([files]) => ({ files: { ...FIX.files, ...files } }));
  const { section } = await coder(attempts, { max_iterations: cheats.length, protect: ['prices.txt'] });
  const fenced = { '.github/workflows/ci.yml': 'on: push', 'prices.txt': '9', 'package.json': { scripts: {} } };
  const { json } = await dirty(section, BREAKING, { ...SHOP, ...fenced }).run(FLAGS);
  expect(json().iterations).toMatchObject(
    cheats.map(([, reason]) => ({ outcome: 'rejected', reason: expect.stringContaining(reason) })),
  );
});

test('the time budget and the token budget each end the loop', async () => {
  const { settings } = await scriptedResponses(() => say('Thinking'));
  const ends = [];
  for (const budget of [{ timeout: '1s' }, { max_tokens: 5, coder: { codex: settings } }]) {
    const repair = { mode: 'auto', coder: { command: ['sleep', '60'] }, ...budget };
    const { code, json } = await dirty(`repair: ${JSON.stringify(repair)}\n`).run(FLAGS, {
      env: { OPENAI_API_KEY: KEY },
    });
    ends.push([code, json().status, json().summary]);
  }
  expect(ends).toEqual([
    [1, 'max_iterations', expect.stringMatching(/^The budget of 1 ?s is spent/)],
    [1, 'max_iterations', expect.stringMatching(/^The budget of 5 tokens is spent/)],
  ]);
});

test('Ctrl-C leaves the tree as it was, and a rerun finishes the repair', async () => {
  const { section, prompts } = await coder([() => undefined, FIX]);
  const repo = dirty(section);
  const before = snapshot(repo);
  const { child, finished } = repo.start(FLAGS);
  await vi.waitUntil(() => prompts().length === 1, { timeout: 60_000 });
  child.kill('SIGINT');
  await finished;
  expect(snapshot(repo)).toEqual(before);
  expect((await repo.run(FLAGS)).json()).toMatchObject({ status: 'accepted', applied: true });
});

test('a partial scenario keeps the loop going', async () => {
  const turns = [...scenario('hello', 'Hello').turns, ...scenario('hours', 'nine').turns];
  const base = { ...SHOP, 'scenarios/hours.json': scenario('hours', 'nine', { turns }) };
  const repo = dirty((await coder([FIX])).section, BREAKING, base);
  await repo.run(['run', '--scenario', 'hours']);
  expect(repo.report().results).toMatchObject([{ status: 'partial' }]);
  expect((await repo.run(FLAGS)).json()).toMatchObject({ status: 'accepted', iterations: [{ outcome: 'accepted' }] });
});

test('so does one that needs a tool which the agent lacks', async () => {
  const adapter = ADAPTER.replace('({ send', '({ runtime: () => ({ tools: [] }), send');
  const turns = [{ user: 'hours', checks: [{ type: 'tool_used', values: ['clock'] }] }];
  const base = { ...SHOP, 'agent/adapter.mjs': adapter };
  const { section, prompts } = await coder([{ say: 'Done' }], { max_iterations: 1 });
  const repo = dirty(section, { ...SOLVED, 'scenarios/clock.json': scenario('clock', 'nine', { turns }) }, base);
  await repo.run(['run', '--scenario', 'clock']);
  expect(repo.report().results).toMatchObject([{ status: 'needs_exact_capability' }]);
  expect([(await repo.run(FLAGS)).json().status, prompts().length]).toEqual(['max_iterations', 1]);
});

test('a weak claim is repaired, though gate.coverage lets it pass', async () => {
  const strong = { 'test/strong.test.mjs': testFile('refund', { 'pays back': 'subject.refund(5) === -5' }) };
  const { section, prompts } = await coder([{ files: strong, say: 'Covers: #1: can be refunded => pays back' }]);
  const repo = repository({
    ...LIBRARY,
    'greenproof.yml': `${TESTS_CONFIG.replace('proof: false', '')}gate: { coverage: 0 }\n${section}`,
  });
  const weak = { 'test/refund.test.mjs': testFile('refund', { refunds: 'subject.refund' }) };
  repo.commit({ ...NEW_MODULE, ...weak }, 'Refund\n\nCovers: #1: can be refunded => refunds');
  const handedOff = await repo.run([...FLAGS, '--mode', 'handoff']);
  expect([handedOff.code, handedOff.json().status]).toEqual([1, 'handoff']);
  expect((await repo.run(FLAGS)).json()).toMatchObject({ status: 'accepted', iterations: [{ outcome: 'accepted' }] });
  expect(prompts()[0]).toMatch(/weak: refunds \(.+\)\nfix: .+/);
});
