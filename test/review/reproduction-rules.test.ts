import { expect, test } from 'vitest';
import { comparePatch } from '../../src/repair/comparison.js';
import { findingSection } from '../../src/reports/verdict/markdown-finding.js';
import { observedCause } from '../../src/review/analyst/observed-cause.js';
import { merged } from '../../src/review/findings.js';
import { readAttachment, whyNoTestFile, whyNotNew } from '../../src/review/reproduce/attachment.js';
import { unlessReproduced } from '../../src/review/reproduce/effects.js';
import { outcomeOfScenario, readScenario } from '../../src/review/reproduce/scenario-file.js';
import { failsByAssertion, outcomeOfRun } from '../../src/review/reproduce/test-outcome.js';
import { scenario } from '../support/shop.js';
import { verdictWith } from '../support/verdicts.js';

const finding = (id, more) => ({ id, priority: 'P0', rule: 'review/a', message: id, gate: 'review', ...more });
const shown = (content) => ({ status: 'reproduced', detail: 'fails', path: 'test/a.test.js', content });

test.each([
  '../a.test.js',
  '/a.test.js',
  '.git/hooks/a.test.js',
  'test/$(id).js',
  '-x.test.js',
  'test\\a.js',
  'a\n.js',
])('the path %j is refused', (path) => expect(readAttachment({ path, content: 'x' })).toContain('not a plain path'));

test('a file must be new, of a limited size, and a test', () => {
  expect(readAttachment({ path: 'a.test.js', content: 'x'.repeat(20_001) })).toContain('longer than 20000');
  for (const path of ['test/A.js', 'test/link/b.js', 'test'])
    expect(whyNotNew(path, ['test/a.js', 'test/link'])).toContain('may only add a file');
  for (const path of ['src/a.js', 'test/conftest.py', 'test/__init__.py', 'src/__mocks__/fs.js', 'test/setup.py'])
    expect(whyNoTestFile(path)).toContain('neither a test file');
  expect([whyNotNew('test/b.js', ['test/a.js']), whyNoTestFile('pay_test.go')]).toEqual([undefined, undefined]);
});

test.each([
  ['may not be destructive', scenario('a', 'b', { destructive: true })],
  ['may not use the check custom', scenario('a', 'b', { checks: [{ type: 'custom', module: 'x.mjs' }] })],
  ['needs a judge', scenario('a', 'b', { checks: [{ type: 'judge', criterion: 'Kind' }] })],
  ['exactly one scenario', [scenario('a', 'b'), scenario('c', 'd')]],
  ['at most 20 messages', { scenario_id: 'a', turns: Array(21).fill(scenario('a', 'b').turns[0]) }],
  ['command', scenario('a', 'b', { command: 'true' })],
  ['not where the config looks', scenario('a', 'b'), 'package.json'],
])('a scenario is refused: %s', async (reason, value, path = 'scenarios/a.json') => {
  const suite = { settings: { scenarios: ['scenarios'] }, scenarios: [], change: { prefix: '' } };
  expect(await readScenario({ path, content: JSON.stringify(value) }, suite)).toContain(reason);
});

test('an agent that crashes reproduces nothing', () => {
  const turns = [{ fault: 'crash', checks: [{ passed: false, detail: 'it exited' }] }];
  const conversations = [1, 2, 3, 4, 5].map((repeat) => ({ repeat, turns }));
  expect(outcomeOfScenario({ repeats: { passed: 0, total: 5 }, conversations }).status).toBe('inconclusive');
});

test.each([
  [true, 'assert 1 == 2', ''],
  [true, 'Error: expect(received).toBe(expected)', ''],
  [true, 'expected 1 to be 2', 'AssertionError: expected 1 to be 2'],
  [true, 'expected: <1>', 'org.opentest4j.AssertionFailedError: expected: <1>'],
  [true, 'panicked', 'assertion `left == right` failed'],
  [true, 'Failed', '    pay_test.go:9: got 1'],
  [false, 'Failed', '    pay_test.go:9: starting\npanic: nil map'],
  [false, "NameError: name 'x' is not defined", '>   assert x == 2\n    raise AssertionError()\nE   NameError'],
  [false, 'TypeError: f is not a function', '> 3 | expect(f()).toBe(1)'],
])('it is %s that "%s" is a failed assertion', (expected, message, output) => {
  expect(failsByAssertion({ message, output })).toBe(expected);
});

const ran = (name, status, more) => ({ name, classname: '', suites: [], status, message: 'assert 0', ...more });
test.each([
  ['refuted', 'only an older test fails', [ran('old', 'failed'), ran('new', 'passed')]],
  ['inconclusive', 'only older tests ran', [ran('old', 'passed')]],
  ['inconclusive', 'the file has no test', [ran('/x/test/a.test.js', 'passed')]],
  ['inconclusive', 'a test is skipped', [ran('new', 'passed'), ran('other', 'skipped')]],
  ['inconclusive', 'it borrows a name', [ran('old', 'passed'), ran('old', 'failed', { namesakes: 1 })]],
  ['inconclusive', 'a test of another file fails', [ran('new', 'failed', { path: 'test/b.test.js' })]],
  ['reproduced', 'its own test fails', [ran('new', 'failed')]],
])('a run is %s where %s', (status, _, tests) => {
  const run = { name: 'tests', code: 0, output: '', problems: [], tests };
  expect(outcomeOfRun(run, 'test/a.test.js', [ran('old', 'failed')]).status).toBe(status);
});

test('an unreproduced finding goes below what blocks', () => {
  expect(['P0', 'P1', 'P2'].map((threshold) => unlessReproduced(finding('a'), threshold))).toMatchObject([
    { priority: 'P1' },
    { priority: 'P2' },
    { reason: expect.stringContaining('require_reproduction') },
  ]);
});

test('merging loses no reproduction', () => {
  const by = (name, reproduction) => finding(name, { reviewers: [name], reproduction });
  const kept = merged([by('a'), by('b', shown('one')), by('c', shown('two'))]);
  expect(kept.map(({ reproduction }) => reproduction.content)).toEqual(['one', 'two']);
});

test("a reproduction's text cannot leave its block", () => {
  const section = findingSection(finding('a', { reproduction: shown('```\n@all') }), verdictWith([]), {}, true);
  expect(section).toContain('````text\n```\n@all\n````');
});

test('a long reproduction is whole in the report, and left out of a comment', () => {
  const content = 'x'.repeat(5000);
  const isShown = (page) =>
    findingSection(finding('a', { reproduction: shown(content) }), verdictWith([]), page, true).includes(content);
  expect([isShown({}), isShown({ limit: 65_000 })]).toEqual([true, false]);
});

const failed = { passed: false, key: 'k', check_type: 'tool_used', detail: 'no' };
test.each([
  ['scenario', { checks: [{ passed: false, check_type: 'placeholder', detail: 'x' }] }],
  ['harness', { checks: [{ passed: false, check_type: 'adapter_runtime', detail: 'x' }] }],
  ['tool', { tool_traces: [{ tool_name: 'find', error: 'down' }] }],
  ['tool', {}, { missing_tools: ['find'] }],
  ['model', {}, { repeats: { passed: 2, total: 9 } }],
  ['data', { tool_traces: [{ tool_name: 'find', raw_result: [] }] }],
  ['prompt', { tool_traces: [{ tool_name: 'find', raw_result: null }] }],
])('the runs point to the cause %s', (kind, turn, more = {}) => {
  const conversations = [{ turns: [{ passed: false, checks: [failed], tool_traces: [], ...turn }] }];
  const result = { scenario_id: 'a', repeats: { passed: 0, total: 5 }, conversations, ...more };
  expect(observedCause({ kind: 'scenarios', ids: ['a'] }, [result]).kind).toBe(kind);
});

test('a patch is compared by what was judged on both sides', () => {
  const failing = (id) => finding(id, { rule: 'scenario/failed', gate: 'repair', diagnosis: { scenario_id: id } });
  const before = verdictWith([], { findings: [failing('a'), failing('b'), finding('unasked')] });
  expect(comparePatch(before, verdictWith([], { findings: [failing('b'), failing('c')] }))).toEqual({
    fixed: ['scenario a'],
    unchanged: ['scenario b', 'review/a: unasked'],
    newly_broken: ['scenario c'],
  });
});
