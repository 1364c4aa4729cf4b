import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Secrets } from '../../src/system/secrets.js';
import { withShortStrings } from '../../src/verify/reports/json.js';
import { ReportPaths } from '../../src/verify/reports/report-paths.js';
import { ReportText } from '../../src/verify/reports/report-text.js';
import { listed, messagesOf, reported } from '../support/reports.js';

const suite = (cases, header = '') => `<testsuite name="till" ${header}>${cases}</testsuite>`;
const trx = (results, rest = '') => `<TestRun><Results>${results}</Results>${rest}</TestRun>`;
const row = (name, outcome, inner = '') =>
  `<UnitTestResult testId="${name}" testName="${name}" outcome="${outcome}">${inner}</UnitTestResult>`;
const ctrf = (tests, summary) => JSON.stringify({ results: { summary, tests } });
const go = (...events) =>
  events.map(([Action, Test, Output]) => `${JSON.stringify({ Action, Package: 'shop', Test, Output })}\n`).join('');
const PASSES = '<testcase name="a"/>';

describe('a case of JUnit', () => {
  test.each([
    ['status="run" result="skipped"', 'skipped'],
    ['status="notrun" result="suppressed"', 'skipped'],
    ['status="SKIPPED"', 'skipped'],
    ['ignored="true"', 'skipped'],
    ['executed="False"', 'skipped'],
    ['status="fail"', 'failed'],
    ['status="run" result="completed" skipped="false"', 'passed'],
  ])('with %s is %s', async (attributes, status) => {
    expect(listed(await reported(suite(`<testcase name="a" ${attributes}/>`)))).toEqual([`${status} a`]);
  });

  test('is skipped where its header counts all as skipped', async () => {
    expect(listed(await reported(suite(PASSES, 'tests="1" skipped="1"')))).toEqual(['skipped a']);
  });
});

test.each([
  [
    'TAP with its plan last and noise first',
    '> npm test\n{ a: 1 }\nok 1 - a \\# b\nnot ok 2\n1..2\n',
    ['passed a # b', 'failed test 2'],
  ],
  [
    'TAP with directives',
    '1..3\nok a # skip: no\nnot ok b # TODO\nnot ok c # SKIP\n',
    ['skipped a', 'skipped b', 'failed c'],
  ],
  ['two TAP streams', 'TAP version 13\n1..1\nok 1 a\nTAP version 13\nok 1 b\n1..1', ['passed a', 'passed b']],
  [
    'TAP whose YAML quotes TAP',
    '1..1\nnot ok a\n  ---\n  log: |\n    ok 1 b\n    ...\n    1..1\n  ...\n',
    ['failed a'],
  ],
  ['TAP with braces', '1..3\nok a {\n    ok b {\n    1..1\n}\nok c {\n}\nok d {\n', ['passed a > b {', 'passed d {']],
  ['a failed subtest under a parent that is ok', '1..1\n    not ok b\n    1..1\nok a\n', ['failed a > b']],
  [
    'TRX with classes',
    trx(
      row('Adds', 'Passed') + row('Waits', 'Timeout') + row('Later', 'NotExecuted'),
      '<TestDefinitions><UnitTest id="Adds"><TestMethod className="Shop.Till, Shop, Version=1"/></UnitTest></TestDefinitions>',
    ),
    ['passed Shop.Till > Adds', 'failed Waits', 'skipped Later'],
  ],
  [
    'TRX with data rows',
    trx(
      row('Sums', 'Failed', `<InnerResults>${row('Sums (1)', 'Passed')}${row('Sums (2)', 'Failed')}</InnerResults>`),
      '<ResultSummary outcome="Failed"><Counters failed="2"/></ResultSummary>',
    ),
    ['passed Sums (1)', 'failed Sums (2)'],
  ],
  [
    'CTRF',
    ctrf(
      [
        { name: 'a', suite: ['till', 'tax'], status: 'failed', extra: { Action: 'x' } },
        { name: 'b', status: 'pending' },
      ],
      { failed: 1 },
    ),
    ['failed till > tax > a', 'skipped b'],
  ],
  ['Go before 1.24', '# shop/a\na.go:1: undefined: x\nFAIL\tshop/a [build failed]\n', ['failed shop/a']],
  ['Go that was cut short', go(['run', 'TestA'], ['pass', 'TestA']), ['passed shop > TestA', 'failed shop']],
  [
    'Go with -count=2',
    go(['run', 'TestA'], ['fail', 'TestA'], ['run', 'TestA'], ['pass', 'TestA'], ['fail']),
    ['failed shop > TestA'],
  ],
  [
    'Go with a benchmark',
    go(['run', 'TestA'], ['pass', 'TestA'], ['run', 'BenchmarkA'], ['pass']),
    ['passed shop > TestA'],
  ],
])('%s is read', async (_name, report, expected) => {
  const result = await reported(report);
  expect([listed(result), result.problems]).toEqual([expected, []]);
});

test.each([
  [`<testsuites errors="1">${suite(PASSES)}</testsuites>`, 'counts 1 failure, but its cases show 0'],
  [
    suite('<testcase name="a"><failure/></testcase>', 'failures="1" errors="1"'),
    'counts 2 failures, but its cases show 1',
  ],
  [`<testsuites>${suite(PASSES)}<!-- fail 1 --></testsuites>`, 'counts 1 failure'],
  [suite('<testcase name="a" status="odd"/>'), 'unknown status "odd"'],
  ['<testsuite><testcase name="a"/>', 'not XML: unclosed tag'],
  ['<test-run result="Passed"/>', 'opens with <test-run>'],
  [Buffer.from(`<?xml version="1.0" encoding="EBCDIC"?>${suite('ü')}`, 'latin1'), 'encoding EBCDIC'],
  ['1..2\nok 1\n', 'plans 2 tests, but has 1'],
  ['1..1\n    1..2\n    ok 1\nok 1\n', 'plans 2 tests, but has 1'],
  ['ok 1\n', 'has no plan'],
  ['1..1\nok 1\n    ok 1\n', 'ends inside a subtest'],
  ['1..1\nok 1\nBail out! No database\n', 'Bail out! No database'],
  ['1..0 # SKIP no database\n', 'ran no test'],
  [trx(row('a', 'Passed'), '<ResultSummary><Counters error="1"/></ResultSummary>'), 'counts 1 failure'],
  [trx(row('a', 'Passed'), '<ResultSummary outcome="Failed"/>'), 'outcome is "Failed"'],
  [trx(row('a', 'Odd')), 'unknown status "Odd"'],
  [ctrf([{ name: 'a', status: 'passed' }], { failed: 1 }), 'counts 1 failure'],
  [ctrf([{ name: 'a', status: 'other' }]), 'status "other"'],
  [ctrf([{ name: 'a', status: 'odd' }]), 'not CTRF (results.tests[0].status'],
  [ctrf([{ name: 'a', status: 'passed' }]).slice(0, -1), 'ends before it is complete'],
  [`${ctrf([{ name: 'a', status: 'passed' }])}${ctrf([{ name: 'b', status: 'failed' }])}`, 'not CTRF'],
  ['{"numPassedTests":1}', 'not CTRF'],
  [`${go(['pass', 'TestA'], ['pass'])}{"Action":"fa`, 'no event of "go test -json"'],
  ['All 3 tests passed\n', 'in no format'],
  [' \n', 'is empty'],
])('%s does not pass: %s', async (report, message) => {
  expect(messagesOf(await reported(report))).toEqual([expect.stringContaining(message)]);
});

describe('an encoding', () => {
  const xml = (encoding, name = 'Größe') =>
    `<?xml version="1.0" encoding="${encoding}"?>${suite(`<testcase name="${name}"/>`)}`;
  test.each([
    ['that is declared', Buffer.from(xml('ISO-8859-1'), 'latin1'), 'Größe'],
    ['of Windows', Buffer.from(xml('windows-1252', '5 \x80'), 'latin1'), '5 €'],
    ['of Japan', Buffer.from(xml('Shift_JIS', '\x82\xa0'), 'latin1'), 'あ'],
    ['that is declared wrongly', xml('ISO-8859-1'), 'Größe'],
    ['that .NET declares wrongly', xml('utf-16'), 'Größe'],
    ['with a byte-order mark', Buffer.from(`\ufeff${xml('utf-16')}`, 'utf16le').swap16(), 'Größe'],
    ["of PowerShell's redirection", Buffer.from('\ufeff1..1\r\nok 1 Größe\r\n', 'utf16le'), 'Größe'],
  ])('%s is read', async (_name, report, name) => {
    expect(listed(await reported(report))).toEqual([`passed ${name}`]);
  });
});

describe('a long log', () => {
  const SECRET = 'hunter2-hunter2-hunter2';
  // Messages lose their spaces, so a secret that a cut halves would show.
  const log = `${' '.repeat(32 * 1024 - 10)}${SECRET}${` ${SECRET} é`.repeat(20_000)}`;
  test.each([
    ['JUnit text', suite(`<testcase name="a"><failure>${log}</failure></testcase>${PASSES}`)],
    ['JUnit CDATA', suite(`<testcase name="a"><failure><![CDATA[${log}]]></failure></testcase>${PASSES}`)],
    ['a JUnit attribute', suite(`<testcase name="a"><failure message="${log}"/></testcase>${PASSES}`)],
    [
      'TRX',
      trx(row('a', 'Failed', `<Output><ErrorInfo><Message>${log}</Message></ErrorInfo></Output>`) + row('b', 'Passed')),
    ],
    ['TAP', `1..2\nnot ok a\n#${log}\nok b\n`],
    [
      'CTRF',
      ctrf([
        { name: 'a', trace: log, status: 'failed' },
        { name: 'b', status: 'passed' },
      ]),
    ],
    ['Go', go(['run', 'TestA'], ['output', 'TestA', log], ['fail', 'TestA'], ['pass', 'TestB'], ['fail'])],
  ])('in %s is cut, after its secrets are masked', async (_name, report) => {
    const { tests, problems } = await reported(report, { env: { API_TOKEN: SECRET } });
    expect([problems, tests.map(({ status }) => status)]).toEqual([[], ['failed', 'passed']]);
    expect(tests[0].message).toMatch(/^\*\*\*[* é.]*$/);
    expect(JSON.stringify(tests)).not.toContain('hunter');
  });

  test('leaves valid JSON wherever its chunks end', () => {
    const text = new ReportText(new ReportPaths('/', '/'), new Secrets());
    const unit = fc.string({ unit: fc.constantFrom('"', '\\', '\n', '\u0001', 'a'), minLength: 1 });
    const property = fc.property(
      unit,
      fc.integer({ min: 1, max: 9 }),
      fc.integer({ min: 500, max: 9000 }),
      (short, small, large) => {
        const read = (value, size) =>
          JSON.parse(
            [...withShortStrings(JSON.stringify(value).match(new RegExp(`.{1,${size}}`, 'g')), text)].join(''),
          );
        expect(read({ [short]: [short, ''] }, small)).toEqual({ [short]: [short, ''] });
        const long = short.repeat(100_000 / short.length);
        const [cut, next] = read([long, short], large);
        expect([long.startsWith(cut), cut.length < 70_000, next]).toEqual([true, true, short]);
      },
    );
    fc.assert(property, { numRuns: 100, seed: 1 });
  });
});

describe('one name that fails and passes', () => {
  const attempt = (attributes, inner = '') => `<testcase ${attributes}>${inner}</testcase>`;
  const twice = (attributes, second = attributes) => suite(attempt(attributes, '<failure/>') + attempt(second));
  const GO = 'classname="shop/till" name="TestCharge"';

  test.each([
    ['gotestsum', twice(GO)],
    ['Gradle', twice('classname="shop.TillTest" name="charges()"')],
    ['pytest', twice('classname="tests.test_till" name="test_charge[1]"')],
    ['two runs of a Go package', go(['fail', 'TestA'], ['fail'], ['pass', 'TestA'], ['pass'])],
  ])('is a retry for %s', async (_name, report) => {
    expect(await reported(report)).toMatchObject({
      tests: [{ status: 'passed', isFlaky: true }],
      notes: [expect.stringContaining('1 flaky test')],
    });
  });

  test.each([
    ['the command fails', twice(GO), 1],
    ['the pass comes first', suite(attempt(GO) + attempt(GO, '<failure/>'))],
    ['it passes before and after', suite(attempt(GO) + attempt(GO, '<failure/>') + attempt(GO))],
    ['the last is skipped', suite(attempt(GO, '<failure/>') + attempt(GO, '<skipped/>'))],
    ['the lines differ', twice(`${GO} line="1"`, `${GO} line="9"`)],
    ['the classes differ', twice(GO, GO.replace('till', 'cart'))],
    ["it is a title of Node's runner", twice('classname="test" name="test1"')],
    ['it is a title of Vitest', twice('classname="a.test.js" name="test1"')],
    ['it is a title of Mocha', twice('classname="TillTest" name="works" file="a.js"')],
    ['it is a title of an unknown runner', twice('classname="till" name="works"')],
    ['it is a title in TAP', '1..1\n    not ok test1\n    ok test1\nok till\n'],
  ])('is no retry where %s', async (_name, report, exit = 0) => {
    const { tests, notes } = await reported(report, { exit });
    expect([tests.filter(({ status }) => status === 'failed').length, notes]).toEqual([1, undefined]);
  });
});
