import { describe, expect, test } from 'vitest';
import { has } from '../support/harness.js';
import { project, repository } from '../support/project.js';
import { BREAKING, bot, CLAIM, CONFIG, changed, gate, ISSUE, SHOP, SOLVED, scenario } from '../support/shop.js';

const counting = (reply) => `import { appendFileSync, readFileSync } from 'node:fs';
export default () => ({ send({ text }) {
  appendFileSync(process.env.CALLS, text + '\\n');
  const nth = readFileSync(process.env.CALLS, 'utf8').split('\\n').filter((line) => line === text).length;
  return ${reply};
} });`;

test('a regression fails the gate, skips confirm, and is diagnosed', async () => {
  const repo = changed(SHOP, BREAKING);
  const verdict = await gate(repo);
  expect(verdict.statuses).toEqual({
    repair: 'fail',
    confirm: 'skipped',
    verify: 'off',
    coverage: 'pass',
    review: 'pass',
    findings: 'fail',
  });
  expect(verdict.findings).toMatchObject([
    {
      rule: 'scenario/failed',
      origin: 'regression',
      path: 'scenarios/hours.json',
      rerun: 'greenproof run --scenario hours',
      diagnosis: {
        turns: [{ user: 'hours', assistant: 'No idea', checks: [{ expected: 'the reply contains "nine"' }] }],
      },
    },
  ]);
  expect(repo.report('verdict.json')).toMatchObject({
    schema_version: 'greenproof.verdict.v1',
    verdict: 'FAIL',
    head: repo.git('rev-parse', 'HEAD'),
  });
  expect(repo.read('artifacts/reports/verdict.md')).toContain('Greenproof: FAIL');
  expect(repo.read('artifacts/reports/verdict.junit.xml')).toContain('<failure');
  expect(repo.report('verdict.sarif').runs[0].results).toMatchObject([{ ruleId: 'scenario/failed', level: 'error' }]);
  expect(repo.git('status', '--porcelain')).toBe('');
});

test('a project in a subfolder reports paths from the root', async () => {
  const inside = (files) =>
    Object.fromEntries(Object.entries(files).map(([path, content]) => [`apps/shop/${path}`, content]));
  const repo = changed(inside(SHOP), inside(BREAKING));
  expect(await gate(repo, [], { cwd: repo.path('apps/shop') })).toMatchObject({
    findings: [{ path: 'apps/shop/scenarios/hours.json', origin: 'regression' }],
    requirement: { status: 'covered' },
  });
});

test('the policy is the one at the tip of the base branch', async () => {
  const repo = changed({ ...SHOP, 'scenarios/old.json': scenario('old', 'never') }, SOLVED);
  repo.git('checkout', '-q', 'main');
  repo.commit({ 'greenproof.yml': `${CONFIG}gate: { block_on: P1 }\n` });
  repo.git('checkout', '-q', 'change');
  expect(await gate(repo)).toMatchObject({ verdict: 'FAIL', block_on: 'P1', open: ['P1 scenario/failed'] });
});

describe('origins', () => {
  const red = { ...SHOP, 'scenarios/old.json': scenario('old', 'never') };

  test.each([
    ['a new scenario', SHOP, { ...SOLVED, 'scenarios/other.json': scenario('other', 'never') }, 'new'],
    [
      'a new check',
      SHOP,
      { ...SOLVED, 'scenarios/hours.json': { ...scenario('hours', 'nine'), checks: [has('never')] } },
      'new',
    ],
    [
      'an old failure that is claimed',
      red,
      { 'scenarios/old.json': scenario('old', 'never', { covers: ['#1: refunded'] }) },
      'already_failing',
    ],
  ])('%s blocks', async (_name, base, change, origin) => {
    expect((await gate(changed(base, change))).findings).toMatchObject([{ priority: 'P0', origin }]);
  });

  test('a crash is never excused', async () => {
    const crashing = (replies) => bot(replies).replace('=> (', "=> (text === 'old' && process.exit(1), ");
    const verdict = await gate(
      changed({ ...red, 'agent/bot.mjs': crashing() }, { ...CLAIM, 'agent/bot.mjs': crashing({ refund: 'Refunded' }) }),
    );
    expect(verdict).toMatchObject({ verdict: 'FAIL', open: ['P0 scenario/failed'] });
  });
});

describe('repeats', () => {
  async function gateWith(confirm, reply) {
    const calls = project();
    const base = {
      'greenproof.yml': `${CONFIG}confirm: ${confirm}\nbaseline: false\n`,
      'agent/adapter.mjs': counting(reply),
      'issues/1.md': ISSUE,
      ...CLAIM,
    };
    const verdict = await gate(changed(base, {}), [], { env: { CALLS: calls.path('calls') } });
    return { ...verdict, calls: calls.read('calls').trim().split('\n').length };
  }

  test('the repair pass is the first one', async () => {
    expect(await gateWith('{ repeat: 3 }', "'Refunded'")).toMatchObject({
      verdict: 'PASS',
      calls: 3,
      requirement: { evidence: [{ kind: 'tested' }] },
    });
  });

  test('a later miss is flaky', async () => {
    const verdict = await gateWith('{ repeat: 3 }', "nth === 2 ? 'No' : 'Refunded'");
    expect(verdict).toMatchObject({ open: ['P0 scenario/flaky'], statuses: { repair: 'pass', confirm: 'fail' } });
  });

  test('a first miss goes on to confirm where min_pass allows one', async () => {
    const verdict = await gateWith('{ repeat: 3, min_pass: 2 }', "nth === 1 ? 'No' : 'Refunded'");
    expect(verdict).toMatchObject({ verdict: 'PASS', calls: 3, notes: [expect.stringContaining('refund (2 of 3)')] });
  });

  test('one pass on the base is no proof', async () => {
    const calls = project();
    const base = {
      ...SHOP,
      'greenproof.yml': `${CONFIG.replace('adapter', 'main')}confirm: { repeat: 2 }\n`,
      'agent/main.mjs': counting("nth === 2 ? 'Refunded' : 'No'"),
    };
    const change = { ...SOLVED, 'agent/main.mjs': SHOP['agent/adapter.mjs'] };
    expect((await gate(changed(base, change), [], { env: { CALLS: calls.path('calls') } })).requirement).toMatchObject({
      status: 'partial',
      evidence: [{ kind: 'unchanged' }],
    });
  });
});

describe('coverage', () => {
  test('the line that an uncovered requirement shows does claim it', async () => {
    const issue = `${ISSUE}- [ ] An order can be refunded: "twice" => no\n`.replace(
      '- [ ] An order can be refunded\n',
      '',
    );
    const repo = changed({ ...SHOP, 'issues/1.md': issue }, { 'agent/bot.mjs': SOLVED['agent/bot.mjs'] });
    const { requirement } = await gate(repo);
    repo.write({
      'scenarios/refund.yml': `scenario_id: refund\n${requirement.claim_with.scenario}\nturns: ${JSON.stringify(scenario('refund', 'Refunded').turns)}\n`,
    });
    expect((await gate(repo)).verdict).toBe('PASS');
  });

  test('a claim that matches nothing names the nearest requirement', async () => {
    const verdict = await gate(
      changed(SHOP, {
        ...SOLVED,
        'scenarios/refund.json': scenario('refund', 'Refunded', { covers: ['#1: can be refnded', '#9: other issue'] }),
      }),
    );
    expect(verdict.findings).toMatchObject([
      { message: expect.stringContaining('The nearest is "An order can be refunded"') },
    ]);
  });

  test('a base that does not start proves nothing', async () => {
    const verdict = await gate(changed({ ...SHOP, 'agent/bot.mjs': "throw new Error('half written');" }, SOLVED));
    expect(verdict.requirement).toMatchObject({ status: 'partial', gaps: [{ kind: 'unproven' }] });
  });

  test('a manual requirement waits for an attestation, which is recorded', async () => {
    const repo = changed({ ...SHOP, 'issues/1.md': ISSUE.replace('refunded', 'refunded (manual)') }, SOLVED);
    const { requirement } = await gate(repo);
    expect(requirement.status).toBe('manual');
    expect(await gate(repo, ['--attest', requirement.id])).toMatchObject({
      verdict: 'PASS',
      requirement: { evidence: [{ kind: 'proven' }, { kind: 'attested' }] },
    });
  });

  test('an issue is found by a closing keyword', async () => {
    const base = { ...SHOP, 'issues/1.md': null, '.tickets/refunds.md': `---\nid: TASK-4\n---\n${ISSUE}` };
    const change = {
      ...SOLVED,
      'scenarios/refund.json': scenario('refund', 'Refunded', { covers: ['task-4: refunded'] }),
    };
    expect(await gate(changed(base, change, 'Fix utf-8 too\n\nCloses TASK-4.'), [], { issue: false })).toMatchObject({
      verdict: 'PASS',
      issues: [{ id: 'TASK-4' }],
    });
  });

  test.each([
    ['{ require_issue: false }', 'require_issue'],
    ['{ exempt: { paths: [docs] } }', 'exempt'],
  ])('%s turns the gate off, visibly', async (policy, reason) => {
    const verdict = await gate(
      changed({ ...SHOP, 'greenproof.yml': `${CONFIG}gate: ${policy}\n` }, { 'docs/a.md': 'a' }),
      [],
      { issue: false },
    );
    expect(verdict).toMatchObject({ verdict: 'PASS', coverage: { percent: 0 } });
    expect(verdict.gates).toContainEqual({ name: 'coverage', status: 'off', summary: expect.stringContaining(reason) });
  });
});

describe('waivers', () => {
  test('one lets confirm run, survives moved lines, and lapses with the content', async () => {
    const repo = changed(SHOP, BREAKING);
    const [{ id }] = (await gate(repo)).findings;
    repo.write({ 'scenarios/hours.json': `\n\n${repo.read('scenarios/hours.json')}` });
    expect(await gate(repo, ['--waive', id])).toMatchObject({
      verdict: 'PASS',
      statuses: { confirm: 'pass' },
      waivers: [{ id }],
      findings: [{ waived: {} }],
    });
    repo.write({ 'scenarios/hours.json': { ...scenario('hours', 'nine'), checks: [has('open')] } });
    expect((await gate(repo, ['--waive', id])).verdict).toBe('FAIL');
  });

  test('that of coverage holds for one commit, after which no linked issue is not 100%', async () => {
    const repo = changed(SHOP, {});
    const flags = ['--waive', `coverage@${repo.git('rev-parse', '--short', 'HEAD')}`];
    expect((await gate(repo, flags, { issue: false })).verdict).toBe('PASS');
    repo.commit();
    expect(await gate(repo, flags, { issue: false })).toMatchObject({ verdict: 'BLOCKED', coverage: { percent: 0 } });
  });
});

describe('bad input', () => {
  test.each([
    ['config', { 'greenproof.yml': `${CONFIG}gates: {}\n` }, [], /greenproof\.yml:4: .*gates.*"gate"/],
    ['scenario', { 'scenarios/hours.json': '{\n"turns": [' }, [], /scenarios\/hours\.json:2: /],
    ['adapter', { 'agent/adapter.mjs': 'export default (' }, [], /agent\/adapter\.mjs/],
    ['git ref', {}, ['--base', 'mian'], /no commit "mian".*"main"/],
    ['issue file', {}, ['--issue', 'issues/2.md'], /issues\/2\.md: There is no such issue file/],
    [
      'empty issue',
      { 'issues/2.md': '' },
      ['--issue', 'issues/1.md', '--issue', 'issues/2.md'],
      /#2 states no requirements/,
    ],
    [
      'placeholder',
      {
        'scenarios/x.json': {
          scenario_id: 'x',
          bindings: { a: 1 },
          turns: [{ user: '{{bindings.b}}', checks: [has('x')] }],
        },
      },
      [],
      /scenarios\/x\.json:\d+: .*bindings\.b/,
    ],
    ['folder of shards', {}, ['--shards', 'nowhere'], /nowhere: There are no shard reports/],
  ])('a bad %s is BLOCKED, with its place and no stack trace', async (_name, change, flags, message) => {
    const verdict = await gate(changed(SHOP, { ...SOLVED, ...change }), flags);
    expect(verdict, verdict.stderr).toMatchObject({
      verdict: 'BLOCKED',
      code: 2,
      next_action: expect.stringMatching(message),
    });
    expect(verdict.stderr).not.toMatch(/^\s+at .*dist/m);
  });

  test('a folder with no git, and a repository with no config', async () => {
    expect((await gate(project(SHOP))).next_action).toContain('not in a git repository');
    expect((await gate(repository({ 'issues/1.md': ISSUE }))).next_action).toContain('no greenproof.yml');
  });

  test('an earlier PASS does not outlive a run that is blocked', async () => {
    const repo = changed(SHOP, SOLVED);
    await gate(repo);
    await gate(repo.write({ 'greenproof.yml': '[' }));
    expect(repo.report('verdict.json').verdict).toBe('BLOCKED');
    expect(repo.exists('artifacts/reports/confirm-latest.json')).toBe(false);
  });
});
