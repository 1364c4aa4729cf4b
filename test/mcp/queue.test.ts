import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { StdioClientTransport as NewStdioTransport } from '@modelcontextprotocol/client/stdio';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commandLine } from '../../src/domain/command-line.js';
import { Leases } from '../../src/mcp/queue/leases.js';
import { gateOptionsOf, itemsOf, withoutTwins } from '../../src/mcp/queue/targets.js';
import { CLEAN_ENV, ROOT, repository, tempFolder } from '../support/project.js';
import { CONFIG, scenario } from '../support/shop.js';
import { auditOf, connect, connectNewest, listening, NEWEST, overHttp, serverIn, tokenFor } from './clients.js';

const REPLIES = { hello: 'Welcome', hours: 'nine', price: 'five' };
const ADAPTER = `import { readFileSync } from 'node:fs';
export default () => ({
  send: ({ text }) => ({ reply: readFileSync(new URL(\`../replies/\${text}.txt\`, import.meta.url), 'utf8'), tool_calls: [] }),
});
`;
const fileOf = (id) => `replies/${id}.txt`;
const filesOf = (ids, fileAndText) => Object.fromEntries(ids.map(fileAndText));

/** A change that breaks these scenarios, each for a cause of its own. */
function breaking(ids, config = '') {
  const all = Object.keys(REPLIES);
  const repo = repository({
    'greenproof.yml': `${CONFIG}gate: { require_issue: false }\nconfirm: { recheck: false }\n${config}`,
    '.gitignore': '.env\n',
    'agent/adapter.mjs': ADAPTER,
    ...filesOf(all, (id) => [fileOf(id), `${REPLIES[id]}\n`]),
    ...filesOf(all, (id) => [`scenarios/${id}.json`, scenario(id, REPLIES[id])]),
  });
  repo.commit(filesOf(ids, (id) => [fileOf(id), 'Sorry\n']));
  return repo;
}

const edit = ({ folder }, file, text) => writeFileSync(join(folder, file), text);
const fix = (claim) => edit(claim, fileOf(claim.ids[0]), `${REPLIES[claim.ids[0]]}\n`);
const added = (file) =>
  `diff --git a/${file} b/${file}\nnew file mode 100644\n--- /dev/null\n+++ b/${file}\n@@ -0,0 +1 @@\n+a`;

function clientProcess(url, TOKEN) {
  const child = fork(join(ROOT, 'test/mcp/client-process.mjs'), [url], { env: { ...CLEAN_ENV, TOKEN }, execArgv: [] });
  onTestFinished(() => void child.kill());
  const ask = async (name, input = {}) => {
    child.send({ name, arguments: input });
    return (await once(child, 'message'))[0];
  };
  return { child, ask };
}

test('two clients work through three targets at once, and one of them dies with a lease', async () => {
  const repo = breaking(['hello', 'hours', 'price']);
  const [url, annToken, bobToken] = await Promise.all([
    listening(repo),
    tokenFor(repo, 'ann', 'queue,run'),
    tokenFor(repo, 'bob', 'queue'),
  ]);
  const [ann, bob] = [await overHttp(url, annToken), clientProcess(url, bobToken)];
  expect(ann.client.getNegotiatedProtocolVersion()).toBe(NEWEST);
  expect(await ann.ask('list_targets')).toContain('There is no handoff yet');
  expect(await ann.finish('gate', { base: 'main' })).toMatchObject({ verdict: 'FAIL' });

  const [first, second] = await Promise.all([ann.ask('claim_target'), bob.ask('claim_target')]);
  const third = await bob.ask('claim_target');
  expect([first, second, third].flatMap(({ ids }) => ids).sort()).toEqual(['hello', 'hours', 'price']);
  expect(first.handoff).toContain(REPLIES[first.ids[0]]);
  expect(await ann.ask('claim_target')).toMatchObject({ claimed: false });
  expect(await ann.ask('claim_target', { target_id: third.target_id })).toContain('bob holds this target');
  expect(await ann.ask('submit_target', { lease_id: third.lease_id })).toContain('You have no such lease');

  for (const claim of [first, second]) fix(claim);
  const [annsResult, bobsJob] = await Promise.all([
    ann.finish('submit_target', { lease_id: first.lease_id }),
    bob.ask('submit_target', { lease_id: second.lease_id, wait_seconds: 0 }),
  ]);
  expect(annsResult).toMatchObject({ outcome: 'accepted', files: [fileOf(first.ids[0])], gate: { verdict: 'FAIL' } });
  expect(await ann.finish('get_job', { job_id: bobsJob.job_id })).toMatchObject({ outcome: 'accepted' });
  expect((await ann.ask('list_targets')).targets).toMatchObject([{ ids: third.ids, status: 'claimed', holder: 'bob' }]);

  edit(third, 'half-done.txt', 'never submitted');
  await bob.ask('renew_lease', { lease_id: third.lease_id, lease_seconds: 1 });
  bob.child.kill('SIGKILL');
  const isOpen = async () => (await ann.ask('list_targets')).targets[0].status === 'open';
  await vi.waitUntil(isOpen, { timeout: 60_000, interval: 300 });
  const again = await ann.ask('claim_target');
  expect(again.target_id).toBe(third.target_id);
  const reborn = await overHttp(url, bobToken);
  expect(await reborn.ask('submit_target', { lease_id: third.lease_id })).toMatch(/it expired at.*edits are still in/);
  fix(again);
  expect(await ann.finish('submit_target', { lease_id: again.lease_id })).toMatchObject({
    outcome: 'accepted',
    targets_left: 0,
    gate: { verdict: 'PASS' },
  });

  expect(await ann.ask('list_targets')).toEqual({ targets: [], targets_total: 0 });
  // The three fixes undo the change, and nothing else has reached the working tree.
  expect([repo.git('diff', 'main'), repo.git('ls-files', '-o', '--exclude-standard')]).toEqual(['', '']);
  expect([repo.report('verdict.json').verdict, existsSync(again.folder)]).toEqual(['PASS', false]);
  const accepted = auditOf(repo).filter(({ event }) => event === 'accepted');
  expect(accepted.map(({ caller }) => caller).sort()).toEqual(['ann', 'ann', 'bob']);
});

test('servers over stdio share the queue, and only a patch that fixes its target and breaks nothing is taken', async () => {
  const repo = breaking(['hello', 'hours']);
  const mortal = new StdioClientTransport(serverIn(repo));
  const [ann, bob] = await Promise.all([
    connectNewest(new NewStdioTransport(serverIn(repo))),
    connect(mortal),
    repo.run(['gate', '--base', 'main']),
  ]);
  const [{ target_id }] = (await ann.ask('list_targets')).targets;
  const race = await Promise.all([ann, bob].map(({ ask }) => ask('claim_target', { target_id })));
  expect(race.filter(({ claimed }) => claimed)).toHaveLength(1);
  const claim = race[0].claimed ? race[0] : await ann.ask('claim_target');
  if (race[0].claimed) await bob.ask('claim_target');
  const { lease_id } = claim;
  const [own, other] = claim.ids[0] === 'hello' ? ['hello', 'hours'] : ['hours', 'hello'];
  const reasonFor = async (input = {}) => {
    const { outcome, reason } = await ann.finish('submit_target', { lease_id, ...input });
    return `${outcome}: ${reason}`;
  };

  const exam = readFileSync(join(claim.folder, `scenarios/${own}.json`), 'utf8');
  edit(claim, `scenarios/${own}.json`, exam.replace(REPLIES[own], 'Sorry'));
  expect(await reasonFor()).toBe(`rejected: it edits or deletes the existing scenario ${own}`);
  edit(claim, `scenarios/${own}.json`, exam);
  expect(await reasonFor({ patch: added('.env') })).toBe('rejected: it adds .env, which git ignores');
  expect(await reasonFor({ patch: 'It is fixed.' })).toContain('rejected: it does not apply');
  edit(claim, fileOf(other), `${REPLIES[other]}\n`);
  expect(await reasonFor()).toBe('rejected: it does not fix all of its target');
  fix(claim);
  edit(claim, fileOf('price'), 'Sorry\n');
  expect(await reasonFor()).toMatch(/^rejected: it causes a regression: .* price/);
  expect(repo.git('status', '--porcelain')).toBe('');

  repo.write({ [fileOf('price')]: 'five dollars\n' });
  expect(await reasonFor()).toContain('Resolve the conflict markers in replies/price.txt');
  expect(readFileSync(join(claim.folder, fileOf('price')), 'utf8')).toMatch(/<{7}.*Sorry.*five dollars.*>{7}/s);
  expect(await ann.ask('release_target', { lease_id })).toEqual({ released: claim.target_id });
  const next = await ann.ask('claim_target');
  expect([existsSync(claim.folder), next.target_id, next.earlier_rejections.length]).toEqual([
    false,
    claim.target_id,
    3,
  ]);

  expect(await ann.finish('repair')).toMatch(/stdio:\d+ holds a target/);
  expect((await ann.ask('list_targets')).targets.map(({ status }) => status)).toEqual(['claimed', 'claimed']);
  process.kill(mortal.pid, 'SIGKILL');
  const isFreed = async () => (await ann.ask('list_targets')).targets.some(({ status }) => status === 'open');
  expect(await vi.waitUntil(isFreed, { timeout: 60_000 })).toBe(true);
});

test('the repair loop is a job whose steps are each given once', async () => {
  const coder = `require('node:fs').writeFileSync('${fileOf('hours')}', 'At nine')`;
  const repo = breaking(['hours'], `repair: ${JSON.stringify({ coder: { command: ['node', '-e', coder] } })}\n`);
  const { ask } = await connect(new StdioClientTransport(serverIn(repo)));
  const { job_id } = await ask('repair', { base: 'main', wait_seconds: 0 });
  const steps = [];
  let job;
  do {
    job = await ask('get_job', { job_id, after_step: steps.length });
    steps.push(...job.steps);
  } while (['starting', 'running'].includes(job.status));
  expect(job.result).toMatchObject({ status: 'accepted', applied: true, iterations: [{ files: [fileOf('hours')] }] });
  expect(steps.map(({ step }) => step)).toEqual(Array.from({ length: job.steps_total }, (_, index) => index + 1));
  expect(steps.map(({ title }) => title).filter((title) => title.startsWith('iteration'))).toEqual([
    'iteration 1: the coder works',
    'iteration 1: accepted, the gate passes',
  ]);
  expect(repo.read(fileOf('hours'))).toBe('At nine');
});

test('a submission is judged with the flags of the gate that made its target', () => {
  const issue = ["it's a $1 --base.md", '--waive'];
  const validate = [commandLine('gate', '--base', 'a b', '--issue', issue[0], '--issue', issue[1], '--attest', '1#a')];
  expect(gateOptionsOf({ validate }, undefined)).toEqual({ base: 'a b', issue, waive: [], attest: ['1#a'] });
  expect(() => gateOptionsOf({ validate: ['greenproof review'] }, undefined)).toThrow('not that of a local gate');
  expect(() => gateOptionsOf({ validate: ['greenproof gate --config a.yml'] }, 'b.yml')).toThrow('config a.yml');
});

test('the causes of one scenario are one target, and targets that share a scenario are never held at once', async () => {
  const target = (title, ...ids) => ({ kind: 'scenarios', title, ids, candidate_files: [] });
  const { targets } = withoutTwins({
    targets: [target('A', 'a'), target('B', 'a', 'b'), target('C', 'a'), target('D', 'd')],
  });
  expect(targets.map(({ title }) => title)).toEqual(['A; C', 'B', 'D']);
  const leases = new Leases(tempFolder());
  const take = (one) => leases.take({ name: one.title }, itemsOf(one), 3600);
  const [a, b, d] = await Promise.all(targets.map(take));
  expect([a, b, d].map(Boolean)).toEqual([true, false, true]);
  for (const lease of [a, d]) lease.release();
  expect(await leases.holdingAll({ name: 'the loop' }, () => take(targets[2]))).toBeUndefined();
  expect(leases.live()).toEqual([]);
});

test('a lease outlasts the moment in which a rival has written its own, and not yet stepped back', async () => {
  const leases = new Leases(tempFolder());
  const lease = await leases.take({ name: 'ann' }, ['a'], 3600);
  const rival = { ...lease.record, name: randomUUID(), holder: 'bob' };
  writeFileSync(join(leases.folder, `${rival.name}.json`), JSON.stringify(rival));
  lease.renew();
  expect([lease.whyOver, leases.announce(rival), leases.live().length]).toEqual([undefined, false, 1]);
});
