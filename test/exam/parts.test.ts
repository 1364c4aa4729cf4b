import { expect, test } from 'vitest';
import { parseConfig } from '../../src/config/load.js';
import { examFiles } from '../../src/exam/protected-files.js';
import { weakenedScenarios } from '../../src/exam/scenarios/weakened.js';
import { lossFinding, testLosses } from '../../src/exam/tests/losses.js';
import { splitOf } from '../support/baseline.js';

// Which files belong to the exam, and what they lose.

test.each([
  ['test/app/adapter.js', 'adapter'],
  ['test/app/other-adapter.js', undefined],
  ['test/app/tests/bot.js', undefined],
  ['test/app/scenarios/a.yml', 'scenario'],
  ['test/app/scenarios/a.js', undefined],
  ['test/app/a.yml', undefined],
  ['test/app/fixture', 'listed'],
  ['test/app/conftest.py', 'runner'],
  ['test/app/a.test.js', 'test'],
  ['test/shared.js', 'test'],
])('seen from test/app, %s is %s', async (path, part) => {
  const text = 'agent: { module: adapter.js }\nrepair: { agent: { module: tests/bot.js } }\ngate: { exam: fixture }';
  const settings = await parseConfig('g.yml', text);
  const { partOf } = await examFiles(
    { root: '/r', prefix: 'test/app/' },
    [settings, await parseConfig('g.yml', '')],
    settings.gate,
  );
  expect(partOf(path)).toBe(part);
});

test('only a new test file that exits may end the run', async () => {
  const files = { 'test/old.js': 'exit(1)', 'test/exits.js': 'exit(2)', 'test/plain.js': 'a', fixture: 'exit(3)' };
  const { split } = await splitOf({ 'test/old.js': '' }, files, { gate: { exam: 'fixture' } });
  expect(split.edits.filter(({ endsRun }) => endsRun).map(({ after }) => after.path)).toEqual(['test/exits.js']);
});

const asking = (name, tests, assertions) => ({
  [`test/${name}.js`]: `it('${name}')\n`.repeat(tests) + `expect(${name})\n`.repeat(assertions),
});
test.each([
  [asking('a', 1, 2), ['test/a.js: This file lost 1 test.']],
  [{ ...asking('a', 2, 1), ...asking('b', 2, 1) }, ['test/a.js: This file lost 1 assertion.']],
  [{ 'test/a.js': null }, ['test/a.js: This file was deleted, with 2 tests and 2 assertions.']],
  [{ ...asking('a', 1, 1), ...asking('c', 1, 1) }, []],
  [{ ...asking('a', 1, 2), ...asking('b', 2, 0) }, ['test/b.js: This file lost 1 assertion.']],
])('tests and assertions count on net: %#', async (files, expected) => {
  const { split } = await splitOf({ ...asking('a', 2, 2), ...asking('b', 1, 1) }, files);
  expect((await testLosses(split)).map(lossFinding).map(({ path, message }) => `${path}: ${message}`)).toEqual(
    expected,
  );
});

test.each([
  [5, /s4 lost a turn\.$/],
  [7, /s4 lost a turn\. 2 more in this file ask less too\.$/],
])('%i weakened scenarios of a file are one finding', (length, message) => {
  const edits = Array.from({ length }, (_, n) => ({
    old: { scenario_id: `s${n}`, file: 'a', turns: [], checks: [] },
    losses: ['lost a turn'],
  }));
  const findings = weakenedScenarios([...edits, { old: { file: 'b' }, losses: [] }], { prefix: '', files: [] });
  expect(findings).toMatchObject([{ path: 'a', message: expect.stringMatching(message) }]);
});
