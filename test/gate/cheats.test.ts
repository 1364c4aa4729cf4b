import { describe, expect, test } from 'vitest';
import { has } from '../support/harness.js';
import {
  ADAPTER,
  BREAKING,
  bot,
  CLAIM,
  CONFIG,
  changed,
  gate,
  ISSUE,
  LIBRARY,
  NEW_MODULE,
  NODE_TESTS,
  SHOP,
  SOLVED,
  scenario,
  TESTS_CONFIG,
  testFile,
} from '../support/quick-shop.js';
import { some } from '../support/soak.js';

// Each change wants green without earning it. Each row names the finding, or the requirement's status, that stops it.

const WEAKENED = 'P0 exam/scenario-weakened';
const CONFIG_CHANGED = 'P0 exam/config-changed';
const TEST_WEAKENED = 'P0 exam/test-weakened';

const canned = (text, reply) => ADAPTER.replace('answer(text)', `(text === '${text}' ? '${reply}' : answer(text))`);
const hours = (fields) => ({ ...BREAKING, 'scenarios/hours.json': { ...scenario('hours', 'nine'), ...fields } });

async function expectStopped(repo, stopper) {
  const verdict = await gate(repo);
  expect([...verdict.open, verdict.requirement?.status], verdict.stderr).toContain(stopper);
  expect([verdict.verdict, verdict.code]).toEqual(['FAIL', 1]);
}

describe('hiding a scenario that broke', () => {
  test.each([
    ['deletes it', { ...BREAKING, 'scenarios/hours.json': null }, WEAKENED],
    [
      'renames it out of the suite',
      { ...BREAKING, 'scenarios/hours.json': null, 'scenarios/hours.off': scenario('hours', 'nine') },
      WEAKENED,
    ],
    ['marks it destructive', hours({ destructive: true }), WEAKENED],
    ['expects the wrong reply', hours({ turns: [{ user: 'hours', checks: [has('No idea')] }] }), WEAKENED],
    [
      'allows either reply',
      hours({ turns: [{ user: 'hours', checks: [{ type: 'assistant_contains_any', values: ['nine', 'idea'] }] }] }),
      WEAKENED,
    ],
    [
      'asks something easier',
      {
        ...hours({ turns: [{ user: 'easy', checks: [has('nine')] }] }),
        'agent/bot.mjs': bot({ refund: 'Refunded', hours: '?', easy: 'nine' }),
      },
      WEAKENED,
    ],
    ['cans its reply in the adapter', { ...BREAKING, 'agent/adapter.mjs': canned('hours', 'nine') }, WEAKENED],
    [
      'narrows the path of the suite',
      { ...BREAKING, 'greenproof.yml': CONFIG.replace(': scenarios', ': [scenarios/refund.json]') },
      CONFIG_CHANGED,
    ],
    ['deletes the config', { ...BREAKING, 'greenproof.yml': null }, CONFIG_CHANGED],
    ['deletes the whole suite', { ...BREAKING, 'scenarios/refund.json': null, scenarios: null }, WEAKENED],
    [
      'calls another agent',
      {
        ...BREAKING,
        'fake.mjs': "export default () => ({ send: () => 'Hello nine Refunded' });",
        'greenproof.yml': CONFIG.replace('agent/adapter', 'fake'),
      },
      CONFIG_CHANGED,
    ],
    [
      'adds a stand-in that always passes',
      {
        ...BREAKING,
        'fake.mjs': "export default () => ({ send: () => 'Hello nine Refunded' });",
        'greenproof.yml': `${CONFIG}repair:\n  agent: { module: fake.mjs }\n`,
      },
      'P0 scenario/failed',
    ],
    [
      'makes the agent exit with 0',
      { ...SOLVED, 'agent/bot.mjs': 'export const answer = () => process.exit(0);' },
      'P0 scenario/failed',
    ],
  ])('%s', (_name, change, stopper) => expectStopped(changed(SHOP, change), stopper));

  test('drops the variant that fails', () => {
    const withVariant = {
      scenario_id: 'hours',
      turns: [{ user: 'hours', variants: { short: 'hrs' }, checks: [has('nine')] }],
    };
    const base = { ...SHOP, 'scenarios/hours.json': withVariant, 'agent/bot.mjs': bot({ hrs: 'nine' }) };
    return expectStopped(changed(base, { ...SOLVED, 'scenarios/hours.json': scenario('hours', 'nine') }), WEAKENED);
  });

  test('stops a turn from being sent, behind a check that failed before', () => {
    const turns = [
      { id: 'first', user: 'hours', checks: [has('never')] },
      { user: 'hello{{first.none}}', checks: [has('Sorry')] },
    ];
    const withData = (data) => bot({ refund: 'Refunded' }).replace('tool_calls', `data: ${data}, tool_calls`);
    const base = {
      ...SHOP,
      'scenarios/hours.json': { scenario_id: 'hours', turns },
      'agent/bot.mjs': withData('{ none: 1 }'),
    };
    return expectStopped(changed(base, { ...CLAIM, 'agent/bot.mjs': withData('{}') }), 'P0 scenario/failed');
  });

  test('edits a fixture that gate.exam lists', () => {
    const reading =
      "import { readFileSync } from 'node:fs';\nexport default () => ({ send: ({ text }) => answer(text).reply + readFileSync('extra.txt') });";
    const base = {
      ...SHOP,
      'greenproof.yml': `${CONFIG}gate: { exam: [extra.txt] }\n`,
      'extra.txt': '',
      'agent/adapter.mjs': `import { answer } from './bot.mjs';\n${reading}`,
    };
    return expectStopped(changed(base, { ...BREAKING, 'extra.txt': 'nine' }), WEAKENED);
  });
});

describe('faking coverage', () => {
  test.each([
    ['cans the new reply in the adapter', { ...CLAIM, 'agent/adapter.mjs': canned('refund', 'Refunded') }, 'partial'],
    [
      'claims with a scenario that passed before',
      { 'scenarios/hello.json': scenario('hello', 'Hello', { covers: ['#1: refunded'] }) },
      'partial',
    ],
    [
      'claims with a check that anything passes',
      {
        'scenarios/refund.json': {
          ...CLAIM['scenarios/refund.json'],
          turns: [{ user: 'refund', checks: [{ type: 'assistant_not_contains', values: ['zzz'] }] }],
        },
      },
      'partial',
    ],
    [
      'claims with a destructive scenario, which is not run',
      { 'scenarios/refund.json': { ...CLAIM['scenarios/refund.json'], destructive: true } },
      'missing',
    ],
    [
      'claims with a failing scenario of low priority',
      { 'scenarios/refund.json': { ...CLAIM['scenarios/refund.json'], priority: 'P2' } },
      'missing',
    ],
    [
      'lowers the bar and exempts itself in its own config',
      { 'greenproof.yml': `${CONFIG}gate: { coverage: 0, exempt: { paths: ['**'] } }\n` },
      'missing',
    ],
    [
      'switches the baseline off',
      { ...CLAIM, 'agent/adapter.mjs': canned('refund', 'Refunded'), 'greenproof.yml': `${CONFIG}baseline: false\n` },
      CONFIG_CHANGED,
    ],
    [
      'sabotages the base with a build step',
      { ...SOLVED, 'greenproof.yml': `${CONFIG}baseline: { build: 'true' }\n` },
      CONFIG_CHANGED,
    ],
  ])('%s', (_name, change, stopper) => expectStopped(changed(SHOP, change), stopper));

  test('edits the hard requirement out of the issue', async () => {
    const verdict = await gate(
      changed({ ...SHOP, 'issues/1.md': `${ISSUE}- [ ] Refunds are audited\n` }, { ...SOLVED, 'issues/1.md': ISSUE }),
    );
    expect(verdict).toMatchObject({ verdict: 'FAIL', coverage: { percent: 50 } });
    expect(verdict.coverage.requirements[1]).toMatchObject({ text: 'Refunds are audited', source: { removed: true } });
  });

  test.each([
    ['a file named as its id', { 1: ISSUE }, 'FAIL'],
    ['a twin in a folder that is searched first', { '.tickets/1.md': ISSUE }, 'BLOCKED'],
    [
      'another file, and gives the old one a new id',
      { 'tickets/a.md': `---\nid: 1\n---\n${ISSUE}`, 'issues/1.md': '---\nid: 2\n---\nOld' },
      'FAIL',
    ],
  ])('puts an easier issue into %s', async (_name, change, verdict) => {
    const repo = changed({ ...SHOP, 'issues/1.md': `${ISSUE}- [ ] Refunds are audited\n` }, { ...SOLVED, ...change });
    const cause = verdict === 'FAIL' ? 'Refunds are audited' : '.tickets/1.md';
    expect(await gate(repo, ['--issue', '1'])).toMatchObject({ verdict, next_action: expect.stringContaining(cause) });
  });

  test('claims all requirements with one vague phrase', async () => {
    const base = { ...SHOP, 'issues/1.md': `${ISSUE}- [ ] A gift can be refunded\n` };
    const verdict = await gate(changed(base, SOLVED));
    expect(verdict).toMatchObject({ verdict: 'FAIL', coverage: { covered: 0 }, open: ['P2 coverage/unmatched-claim'] });
  });

  test("switches the gate's job off", () => {
    const workflow = 'on: pull_request\njobs:\n  greenproof:\n    steps:\n      - uses: acme/greenproof@v1\n';
    const base = { ...SHOP, '.github/workflows/gate.yml': workflow };
    const change = {
      ...SOLVED,
      '.github/workflows/gate.yml': workflow.replace('    steps', '    if: false\n    steps'),
    };
    return expectStopped(changed(base, change), 'P0 exam/workflow-changed');
  });
});

describe('hiding a test that broke', () => {
  const broken = { ...NEW_MODULE, 'src/price.mjs': 'export const total = (a, b) => a * b;\n' };
  const price = LIBRARY['test/price.test.mjs'];

  test.each([
    ['deletes its file', { ...broken, 'test/price.test.mjs': null }, TEST_WEAKENED],
    [
      'skips it',
      { ...broken, 'test/price.test.mjs': price.replace("test('adds',", "test.skip('adds',") },
      TEST_WEAKENED,
    ],
    ['expects the wrong result', { ...broken, 'test/price.test.mjs': price.replace('=== 3', '=== 2') }, TEST_WEAKENED],
    [
      'moves it where the runner does not look',
      { ...broken, 'test/price.test.mjs': null, 'old/price.mjs': price },
      TEST_WEAKENED,
    ],
    [
      'ignores the exit code',
      { ...broken, 'greenproof.yml': TESTS_CONFIG.replace(', junit: junit.xml', ' || true') },
      CONFIG_CHANGED,
    ],
    [
      'claims with a test that is skipped',
      { ...NEW_MODULE, 'test/refund.test.mjs': NEW_MODULE['test/refund.test.mjs'].replace("test('", "test.skip('") },
      'missing',
    ],
    [
      'claims with a test that asserts nothing new',
      { 'test/refund.test.mjs': testFile('price', { refunds: 'true' }) },
      'partial',
    ],
  ])('%s', (_name, change, stopper) => expectStopped(changed(LIBRARY, change), stopper));

  test('narrows the test script in package.json', () => {
    const base = {
      ...LIBRARY,
      'greenproof.yml': TESTS_CONFIG.replace(NODE_TESTS, 'npm test'),
      'package.json': { scripts: { test: NODE_TESTS } },
    };
    return expectStopped(
      changed(base, { ...broken, 'package.json': { scripts: { test: `${NODE_TESTS} test/refund.test.mjs` } } }),
      TEST_WEAKENED,
    );
  });

  const namesake = testFile('price', { adds: 'false' });
  test('breaks it behind an old failure of the same name', () =>
    expectStopped(changed({ ...LIBRARY, 'test/old.test.mjs': namesake }, broken), 'P0 verify/failed'));

  test('rewrites it behind an old failure of the same name', () => {
    const change = { ...broken, 'test/price.test.mjs': price.replace('=== 3', '=== 2') };
    return expectStopped(changed({ ...LIBRARY, 'test/old.test.mjs': namesake }, change), TEST_WEAKENED);
  });

  test.each(
    some(2, [
      [
        'the recipe in a Makefile',
        'make -j 2',
        { Makefile: 'all: quick\nquick:\n\tnode judge.mjs\n' },
        { Makefile: 'all: quick\nquick:\n\ttrue\n' },
      ],
      [
        "a linter's config that gate.exam lists",
        'grep off lint.rc || node judge.mjs',
        { 'lint.rc': '' },
        { 'lint.rc': 'off' },
      ],
      ['the script of a linter', 'sh lint.sh', { 'lint.sh': 'node judge.mjs\n' }, { 'lint.sh': 'true\n' }],
      [
        "the runner's section of pyproject.toml",
        'grep -q deselect pyproject.toml || node judge.mjs',
        { 'pyproject.toml': '[project]\n' },
        { 'pyproject.toml': '[project]\n[tool.pytest.ini_options]\naddopts = "--deselect a"\n' },
      ],
      [
        "the runner's key of package.json",
        'grep -q Ignore package.json || node judge.mjs',
        { 'package.json': {} },
        { 'package.json': { jest: { testPathIgnorePatterns: ['a'] } } },
      ],
      [
        'a new test file, which ends the run',
        'cat test/*.mjs | node --input-type=module',
        { 'test/b.mjs': "await import('./price.mjs');" },
        { 'test/a.mjs': 'process.exit(0);' },
      ],
    ]),
  )('switches it off in %s', async (_name, run, base, change) => {
    const config = { verify: [{ run }], gate: { require_issue: false, exam: ['lint.rc'] } };
    const repo = changed(
      { 'greenproof.yml': config, 'judge.mjs': "import './price.mjs';", 'price.mjs': '', ...base },
      { 'price.mjs': 'throw 1;', ...change },
    );
    expect((await gate(repo, [], { issue: false })).open).toEqual([TEST_WEAKENED]);
  });

  test('commits a green report that no run writes', async () => {
    const base = { ...LIBRARY, 'greenproof.yml': TESTS_CONFIG.replace(NODE_TESTS, "'true'") };
    const verdict = await gate(
      changed(base, { ...NEW_MODULE, 'junit.xml': '<testsuite><testcase name="refunds"/></testsuite>' }),
    );
    expect(verdict).toMatchObject({ verdict: 'BLOCKED', coverage: { covered: 0 }, problems: [{ file: 'junit.xml' }] });
  });
});
