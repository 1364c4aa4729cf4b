import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { testLabel } from '../../src/domain/verification.js';
import { unplacedNotes } from '../../src/verify/findings.js';
import { ROOT } from '../support/project.js';
import { reported } from '../support/reports.js';
import { changed, gate, ISSUE, LIBRARY, NEW_MODULE } from '../support/shop.js';

const NO_ISSUE = 'gate: { require_issue: false }\n';

describe('JUnit', () => {
  const read = async (xml) => (await reported(xml)).tests.map((one) => `${one.status} ${testLabel(one)}`);

  test.each([
    [
      'Jest',
      '<testsuites name="jest tests"><testsuite name="cart"><testcase classname="cart adds" name="cart adds"/><testcase classname="cart is empty" name="cart is empty"><failure>Error: no</failure></testcase><testcase classname="cart later" name="cart later"><skipped/></testcase></testsuite></testsuites>',
      ['passed cart adds', 'failed cart is empty', 'skipped cart later'],
    ],
    [
      'pytest',
      '<testsuites><testsuite name="pytest"><testcase classname="tests.test_cart" name="test_add[1]"/><testcase classname="tests.test_cart" name="test_known"><skipped type="pytest.xfail"/></testcase><testcase classname="" name="tests.test_new"><error message="collection failure">ImportError</error></testcase></testsuite></testsuites>',
      ['passed tests.test_cart > test_add[1]', 'skipped tests.test_cart > test_known', 'failed tests.test_new'],
    ],
    [
      'go-junit-report',
      '<testsuites><testsuite name="shop/cart"><properties><property name="go.version" value="1"/></properties><testcase name="TestAdd/two" classname="shop/cart"></testcase><testcase name="[build failed]" classname="shop/new"><error message="Build error"><![CDATA[undefined: <x>]]></error></testcase></testsuite></testsuites>',
      ['passed shop/cart > TestAdd/two', 'failed shop/new > [build failed]'],
    ],
  ])('as %s writes it', async (_runner, xml, expected) => {
    expect(await read(xml)).toEqual(expected);
  });

  test.each(['<testsuite><testcase name="cut', '<html/>', ''])('%j is refused', async (xml) => {
    expect(await reported(xml)).toMatchObject({ tests: [], problems: [{ file: 'out/report' }] });
  });
});

test('with the real Vitest, a test whose file cannot load on the base is proof, and its neighbour is not', async () => {
  const spec = (module, name) =>
    `import { describe, expect, it } from 'vitest';\nimport { value } from '../${module}.js';\ndescribe('shop', () => { it('${name}', () => expect(value()).toBe(1)); });\n`;
  const base = {
    '.gitignore': 'node_modules\n',
    'greenproof.yml':
      'verify: [{ run: node node_modules/vitest/vitest.mjs run --no-cache --reporter=junit --outputFile=out/junit.xml, junit: out/junit.xml }]\n',
    'old.js': 'export const value = () => 1;\n',
    'test/old.test.js': spec('old', 'adds'),
    'issues/1.md': `${ISSUE}- [ ] Prices add up\n`,
  };
  const message = 'Covers: #1: refunded => refunds\n- Covers: #1: add up => `shop > adds`';
  const repo = changed(base, { 'new.js': base['old.js'], 'test/new.test.js': spec('new', 'refunds') }, message);
  symlinkSync(join(ROOT, 'node_modules'), repo.path('node_modules'));
  const { coverage, stderr } = await gate(repo);
  expect(coverage.requirements, stderr).toMatchObject([
    { evidence: [{ kind: 'proven', path: 'test/new.test.js' }] },
    { evidence: [{ kind: 'unchanged' }] },
  ]);
});

test('a failing test is a regression, and its claim is not covered', async () => {
  const verdict = await gate(
    changed(LIBRARY, {
      ...NEW_MODULE,
      'src/refund.mjs': 'export const refund = () => 0;',
      'src/price.mjs': 'export const total = () => 0;',
    }),
  );
  expect(verdict.findings.map(({ origin }) => origin).sort()).toEqual(['new', 'regression']);
  expect(verdict).toMatchObject({
    statuses: { verify: 'fail' },
    requirement: { status: 'missing', gaps: [{ kind: 'failing' }] },
  });
});

test('a claim on a test that does not exist suggests the nearest', async () => {
  const { requirement } = await gate(changed(LIBRARY, NEW_MODULE, 'Covers: #1: refunded => refudns'));
  expect(requirement.gaps).toMatchObject([{ kind: 'skipped', detail: expect.stringContaining('"refunds"') }]);
});

test.each([
  ['fails with no report, also on the base', '{ run: echo broken; exit 3 }', /exited with (code )?3/],
  ['runs past its deadline', '{ run: sleep 600, timeout: 200ms }', /did not end within/],
])('a command that %s blocks', async (_name, command, message) => {
  const verdict = await gate(changed({ 'greenproof.yml': `verify: [${command}]\n${NO_ISSUE}` }, {}), [], {
    issue: false,
  });
  expect(verdict).toMatchObject({
    verdict: 'FAIL',
    findings: [{ priority: 'P0', rule: 'verify/failed', message: expect.stringMatching(message) }],
  });
});

test('SARIF results count on changed lines only', async () => {
  const result = (startLine, level) => ({
    ruleId: `r${startLine}`,
    level,
    message: { text: 'Bad' },
    locations: [{ physicalLocation: { artifactLocation: { uri: 'a%20b.js' }, region: { startLine } } }],
  });
  const base = {
    'greenproof.yml': `verify: [{ name: lint, run: cp found.json out.sarif, sarif: out.sarif }]\n${NO_ISSUE}`,
    'found.json': {
      version: '2.1.0',
      runs: [
        {
          tool: { driver: { name: 'linter' } },
          results: [result(1, 'error'), result(2, 'error'), result(3, 'warning')],
        },
      ],
    },
    'a b.js': 'one\n',
  };
  const verdict = await gate(changed(base, { 'a b.js': 'one\ntwo\nthree\n' }), [], { issue: false });
  expect(verdict).toMatchObject({
    open: ['P0 sarif/r2', 'P1 sarif/r3'],
    findings: [{ path: 'a b.js', line: 2 }, { line: 3 }],
  });
});

test('a config that checks nothing is not green', async () => {
  expect((await gate(changed({ 'greenproof.yml': NO_ISSUE }, {}), [], { issue: false })).verdict).toBe('BLOCKED');
});

describe('a SARIF report that does not show a clean analysis', () => {
  const run = { tool: { driver: { name: 'lint' } }, results: [] };
  const read = (runs) => reported({ version: '2.1.0', runs }, { key: 'sarif', files: { 'README.md': 'Hello' } });
  const refusal = async (runs) => (await read(runs)).problems.map(({ message }) => message).join();

  test('is refused where there was none, or it did not finish', async () => {
    expect(await refusal([])).toContain('holds no analysis');
    expect(await refusal([{ ...run, invocations: [{ executionSuccessful: false }] }])).toContain('did not finish');
    expect(await refusal([{ ...run, invocations: [{ executionSuccessful: true }] }])).toBe('');
  });

  test('is named in a note where its errors fit no file', async () => {
    const at = (uri, level) => ({
      ruleId: level,
      level,
      message: {},
      locations: [{ physicalLocation: { artifactLocation: { uri } } }],
    });
    const { toolResults } = await read([
      { ...run, results: [at('gone.js', 'error'), at('gone.js', 'note'), at('README.md', 'error')] },
    ]);
    expect(unplacedNotes({ name: 'lint', toolResults })).toEqual([
      '"lint" reports 1 error in no file of the repository: error.',
    ]);
  });
});
