import { expect, test } from 'vitest';
import { readVerdict } from '../../src/reports/verdict/stored.js';
import { some } from '../support/soak.js';
import { scriptsOf, varying } from '../support/varying.js';

const CLAIMS = { covers: ['#1: can be refunded'] };
const WITH_ISSUE = ['--issue', 'issues/1.md'];
const HALF = '-+'.repeat(30);

/** Each scenario with a finding, as `priority origin head/runs base/runs`. */
function outcomes({ findings, sampling }) {
  const rate = (tally) => (tally ? `${tally.passed}/${tally.total}` : '-');
  const rows = findings.map(({ priority, diagnosis: { scenario_id: id } }) => {
    const { outcome, head, base } = sampling.scenarios.find(({ scenario_id }) => scenario_id === id);
    return [id, `${priority} ${outcome} ${rate(head)} ${rate(base)}`];
  });
  return Object.fromEntries(rows);
}

test('noise and an old failure pass, with both rates, and only what failed is repeated', async () => {
  const app = varying({
    base: { fine: '+', noisy: '+', old: '-', half: HALF },
    head: { fine: '+', noisy: '-+', old: '-', half: HALF, fresh: '-+' },
  });
  const verdict = await app.gate();
  expect([verdict.verdict, app.calls('head fine'), app.calls('base fine')]).toEqual(['PASS', 1, 0]);
  expect(outcomes(verdict)).toMatchObject({
    noisy: 'P1 noise 7/8 5/5',
    old: 'P1 already_failing 0/5 0/5',
    half: expect.stringMatching(/^P1 already_failing/),
    fresh: 'P1 noise 7/8 -',
  });
  expect(verdict.usage).toMatchObject({
    calls: app.calls(),
    compared: { scenarios: 3, head: { tokens: 36 }, base: { tokens: 30 } },
  });
  const comment = app.repo.read('artifacts/reports/verdict.md');
  for (const part of [
    '7 of 8 times, and 5 of 5 on the base',
    '7 of 8 (53% to 98%)',
    'could detect',
    '36 tokens (+20%, from 30',
  ])
    expect(comment).toContain(part);
  expect(readVerdict(app.repo.folder, 'artifacts/reports')).toMatchObject({
    sampling: verdict.sampling,
    usage: verdict.usage,
  });
});

test('a break fails within a few calls, and neither luck on the base nor on the head excuses it', async () => {
  const app = varying({
    base: { broken: '+', unlucky: '-+', worse: HALF, rule: '-' },
    head: { broken: '-', unlucky: '-', worse: '-', fresh: HALF, rule: '-+' },
    fields: { rule: { always: true } },
  });
  expect(outcomes(await app.gate())).toMatchObject({
    broken: 'P0 regression 0/5 5/5',
    unlucky: 'P0 regression 0/5 7/8',
    worse: expect.stringMatching(/^P0 regression 0\//),
    fresh: expect.stringMatching(/^P0 new/),
    rule: 'P0 already_failing 0/1 0/1',
  });
  expect(app.calls('head broken') + app.calls('base broken')).toBe(10);
});

test.each([
  ['one unlucky run of the base', '-+', '+', { status: 'partial', evidence: [{ kind: 'unchanged' }] }],
  ['one lucky run of the head', '-', '+-', { status: 'missing', gaps: [{ kind: 'failing' }] }],
  ['one odd run of each', '+-', '-+', { status: 'covered', evidence: [{ kind: 'proven' }] }],
])('a claim is not decided by %s', async (_name, base, head, requirement) => {
  const app = varying({
    base: { fine: '+' },
    head: { fine: '+', refund: head },
    fields: { refund: CLAIMS },
    files: scriptsOf('base', { refund: base }),
  });
  expect((await app.gate(WITH_ISSUE)).requirement).toMatchObject(requirement);
});

test("where a stand-in's failure ends the run, a claim still rests on more than one pass", async () => {
  const app = varying({
    base: { broken: '+' },
    head: { broken: '-', refund: '+' },
    fields: { refund: CLAIMS },
    files: scriptsOf('base', { refund: '-' }),
    config: { repair: { agent: { module: 'main.mjs', processes: 1 } }, proof: false },
  });
  const { statuses, requirement, sampling } = await app.gate(WITH_ISSUE);
  expect([statuses.confirm, requirement.status]).toEqual(['skipped', 'covered']);
  expect(sampling.scenarios.at(-1)).toMatchObject({ head: { passed: 5 }, base: { passed: 0, total: 5 } });
});

test.each(some(1, [[{ repeat: 1 }], [{ recheck: false }]]))('with %j one run decides', async (confirm) => {
  const app = varying({ base: { noisy: '+' }, head: { noisy: '-+' }, config: { confirm } });
  expect(outcomes(await app.gate())).toEqual({ noisy: 'P0 regression 0/1 1/1' });
});

test('always overrides min_pass', async () => {
  const app = varying({
    base: { a: '+' },
    head: { a: '+-+', rule: '+-+' },
    fields: { rule: { always: true } },
    config: { confirm: { repeat: 3, min_pass: 2 } },
  });
  const { json } = await app.repo.run(['confirm', '--json'], { env: app.env });
  expect(json().summary.failed_scenario_ids).toEqual(['rule']);
});

test('confirm never rechecks, and the gate rechecks what failed in a shard', async () => {
  const app = varying({ base: { broken: '+', fine: '+', noisy: '+' }, head: { broken: '-', fine: '+', noisy: '-+' } });
  for (const index of [1, 2])
    await app.repo.run(['confirm', '--shard', `${index}/2`, '--report-dir', `.git/shards/${index}`], { env: app.env });
  expect(app.calls()).toBe(3);
  expect(outcomes(await app.gate(['--shards', '.git/shards']))).toEqual({
    broken: 'P0 regression 0/5 5/5',
    noisy: 'P1 noise 7/8 5/5',
  });
  expect(app.calls('head fine')).toBe(1);
});

test('the repair loop takes no lucky pass for a repair, and no noise for a regression', async () => {
  const attempts = [
    { broken: '-----+-', other: '+' },
    { broken: '+', other: '++-+' },
  ].map((scripts) => scriptsOf('head', scripts)['agent.json']);
  const coder = `import fs from 'node:fs';
const isFirst = !fs.existsSync(process.env.CALLS + '.tried');
fs.writeFileSync(process.env.CALLS + '.tried', '');
fs.writeFileSync('agent.json', JSON.stringify(${JSON.stringify(attempts)}[isFirst ? 0 : 1]));`;
  const repair = { mode: 'auto', coder: { command: ['node', 'coder.mjs'] } };
  const app = varying({
    base: { broken: '+', other: '+' },
    head: { broken: '-', other: '+' },
    config: { repair },
    files: { 'coder.mjs': coder },
  });
  const { json } = await app.repo.run(['repair', '--base', 'main', '--json'], { env: app.env });
  expect(json()).toMatchObject({ status: 'accepted', iterations: [{ outcome: 'rejected' }, { outcome: 'accepted' }] });
  expect(app.repo.report('verdict.json').findings).toMatchObject([
    { priority: 'P1', diagnosis: { scenario_id: 'other' } },
  ]);
});

test('a budget that ends during the comparison is BLOCKED, and is not overspent', async () => {
  const app = varying({ base: { broken: '+' }, head: { broken: '-' }, config: { budget: { calls: 7 } } });
  expect(await app.gate()).toMatchObject({
    verdict: 'BLOCKED',
    usage: { calls: 7 },
    next_action: expect.stringContaining('budget.calls'),
  });
  expect(app.calls()).toBe(7);
});
