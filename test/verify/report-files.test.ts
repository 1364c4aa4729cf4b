import { describe, expect, test } from 'vitest';
import { parseConfig } from '../../src/config/load.js';
import { listed, messagesOf, resultOf } from '../support/reports.js';
import { changed, gate } from '../support/shop.js';

const GREEN = '<testsuite><testcase name="a"/></testsuite>';
const config = (command) => ({ verify: [{ name: 'tests', ...command }], gate: { require_issue: false } });

/** The verdict on a change, where the command only writes this report and exits with 0. */
function verdictOn(report, { key = 'report', base = {}, change = { 'a.txt': 'a' } } = {}) {
  const files = { 'greenproof.yml': config({ run: 'cp given out', [key]: 'out' }), '.gitignore': 'out', given: report };
  return gate(changed({ ...files, ...base }, change), [], { issue: false });
}

describe('the verdict', () => {
  test('is PASS after a retry that passed, with a note', async () => {
    const attempt = (inner) => `<testcase classname="example.test/till" name="TestCharge">${inner}</testcase>`;
    expect(await verdictOn(`<testsuite failures="1">${attempt('<failure/>')}${attempt('')}</testsuite>`)).toMatchObject(
      {
        verdict: 'PASS',
        findings: [],
        notes: [expect.stringMatching(/flaky.*TestCharge/)],
      },
    );
  });

  test.each([
    ['only a header counts an error', '<testsuite errors="1"><testcase name="a"/></testsuite>'],
    ['an attribute skips the only test', '<testsuite><testcase name="a" status="run" result="skipped"/></testsuite>'],
  ])('is BLOCKED where %s', async (_name, report) => {
    expect((await verdictOn(report)).verdict).toBe('BLOCKED');
  });
});

describe('a SARIF location', () => {
  const sarif = (artifactLocation, originalUriBaseIds) => {
    const locations = [{ physicalLocation: { artifactLocation, region: { startLine: 1 } } }];
    const results = [{ ruleId: 'R1', level: 'error', message: { text: 'Unused' }, locations }];
    return { version: '2.1.0', runs: [{ results, originalUriBaseIds, tool: { driver: { name: 'lint' } } }] };
  };
  const CHAIN = {
    ROOT: { uri: 'file:///build/till/' },
    APP: { uri: 'app', uriBaseId: 'ROOT' },
    SRC: { uri: 'src/', uriBaseId: 'APP' },
  };
  const IN_SRC = { uri: 'till.c', uriBaseId: 'SRC' };
  const FOUND = ['app/src/till.c'];

  test.each([
    ['a chain of bases', sarif(IN_SRC, CHAIN), FOUND],
    ['a chain whose top has no URI', sarif(IN_SRC, { ...CHAIN, ROOT: {} }), FOUND],
    ['bases in a circle', sarif(IN_SRC, { ...CHAIN, APP: { uri: 'app/', uriBaseId: 'SRC' } }), FOUND],
    ['an undefined base', sarif({ uri: 'src/till.c', uriBaseId: '%SRCROOT%' }), FOUND],
    ['a base that leads to an unchanged file', sarif(IN_SRC, { SRC: { uri: 'lib/src/' } }), []],
    ['a base outside the repository', sarif(IN_SRC, { SRC: { uri: 'file:///usr/include/' } }), []],
    ['an end that is not a whole name', sarif({ uri: 'ill.c', uriBaseId: '%SRCROOT%' }), []],
  ])('with %s', async (_name, report, paths) => {
    const sides = { key: 'sarif', base: { 'lib/src/till.c': 'int a;\n' }, change: { 'app/src/till.c': 'int b;\n' } };
    expect((await verdictOn(report, sides)).findings.map(({ path }) => path)).toEqual(paths);
  });
});

describe('the files of a glob', () => {
  const summary = (result) =>
    `<failsafe-summary result="${result}" timeout="false"><errors>0</errors></failsafe-summary>`;
  const read = (files, pattern = 'out') => {
    const given = Object.fromEntries(Object.entries(files).map(([name, text]) => [`given/${name}`, text]));
    return resultOf('cp -r given out', { report: [pattern] }, given);
  };

  test('may have several formats, and side files among them', async () => {
    const sides = {
      'failsafe-summary.xml': summary('null'),
      'cover.xml': '<coverage/>',
      'a.txt': 'Tests run: 1',
      'a.sarif': '{}',
    };
    const result = await read({ 'TEST-a.xml': GREEN, 'b.tap': '1..1\nok b\n', ...sides });
    expect([listed(result), result.problems]).toEqual([['passed a', 'passed b'], []]);
  });

  test('may have any ending that the glob spells out', async () => {
    expect(listed(await read({ 'a.log': '1..1\nok a\n' }, 'out/*.log'))).toEqual(['passed a']);
  });

  test.each([
    [{ 'failsafe-summary.xml': summary(254) }, 'no test report'],
    [{ 'a.xml': GREEN, 'failsafe-summary.xml': summary(255) }, 'says that the run failed'],
    [{ 'a.xml': GREEN, 'b.xml': '<assemblies/>' }, 'opens with <assemblies>'],
    [{ 'a.xml': GREEN, 'b.xml': '' }, 'is empty'],
  ])('do not pass as %j', async (files, message) => {
    expect(messagesOf(await read(files))).toEqual([expect.stringContaining(message)]);
  });
});

describe('a test task that is up to date', () => {
  const reports = { report: ['results/*.xml'] };

  test('leaves a report that is not read, and the problem says how to force the task', async () => {
    expect(await resultOf('true', reports, { 'results/a.xml': GREEN })).toMatchObject({
      tests: [],
      problems: [{ message: '"tests" did not write this report', fix: expect.stringContaining('cleanTest') }],
    });
  });

  test('is named in a note where other tasks ran', async () => {
    expect(await resultOf('cp results/a.xml results/b.xml', reports, { 'results/a.xml': GREEN })).toMatchObject({
      tests: [{ name: 'a' }],
      notes: [expect.stringMatching(/results\/a\.xml.*cleanTest/)],
    });
  });
});

test('a config without `report` has no such key, so its digest is as it was', async () => {
  const settings = await parseConfig('greenproof.yml', 'verify: [{ run: a, junit: a.xml }]');
  expect(Object.keys(settings.verify[0]).sort()).toEqual(['junit', 'name', 'run', 'sarif', 'timeout']);
});

test('renaming `junit` to `report` weakens nothing, and dropping it does', async () => {
  const run = 'cp given out';
  const base = { 'greenproof.yml': config({ run, junit: 'out' }) };
  const rulesAfter = async (command) =>
    (await verdictOn(GREEN, { base, change: { 'greenproof.yml': config(command) } })).open;
  expect(await rulesAfter({ run, report: 'out' })).toEqual([]);
  expect(await rulesAfter({ run })).toEqual([expect.stringMatching(/^P0 exam\//)]);
});
