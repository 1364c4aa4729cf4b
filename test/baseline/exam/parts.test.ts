import { expect, test } from 'vitest';
import { examOf } from '../../../src/baseline/exam/files.js';
import { calledRules } from '../../../src/baseline/exam/make-rules.js';
import { weakenedScenarios } from '../../../src/baseline/exam/scenario-findings.js';
import { lossFinding, testLosses } from '../../../src/baseline/exam/test-losses.js';
import { parseConfig } from '../../../src/config/load.js';
import { crossingsOf } from '../../support/baseline.js';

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
  const partOf = await examOf(
    { root: '/r', prefix: 'test/app/' },
    [settings, await parseConfig('g.yml', '')],
    settings.gate,
  );
  expect(partOf(path)).toBe(part);
});

const MAKEFILE =
  '.PHONY: lint\nA := b\nall: build test\nbuild:\n\tcc\ntest: build check\n\t$(MAKE) lint docs\n# Checks\ncheck:\nlint:\ndocs:';
test.each([
  ['make test', MAKEFILE, 'test check lint'],
  ['make -j 2 A=c', MAKEFILE, 'test check lint'],
  ['make build', MAKEFILE, 'build'],
  ['cmake test', MAKEFILE, ''],
  ['make', 'A := b', ''],
])('%s calls, in Makefile %#, the rules "%s"', (run, makefile, names) => {
  expect(
    calledRules(run, makefile)
      .map((rule) => rule.split(':')[0])
      .join(' '),
  ).toBe(names);
});

const npm = (scripts, more) => ({ 'package.json': { scripts, ...more } });
const make = (recipe, rest = '') => ({ Makefile: `test:\n\t@${recipe}\n${rest}` });
const toml = (text) => ({ 'pyproject.toml': `[project]\n${text}` });

test.each([
  ['sh a.sh', { 'a.sh': '1' }, { 'a.sh': '2' }, 'edited a.sh'],
  ['sh a.sh', { 'a.sh': '1' }, { 'b.sh': '2' }, ''],
  ['sh build.sh', { 'build.sh': '1' }, { 'build.sh': '2' }, ''],
  ['sh build.sh test', { 'build.sh': '1' }, { 'build.sh': '2' }, 'edited build.sh'],
  [{ run: 'sh build.sh', junit: 'j' }, { 'build.sh': '1' }, { 'build.sh': '2' }, 'edited build.sh'],
  ['make test', make('a'), make('b'), 'edited Makefile'],
  ['make test', make('a'), make('a', 'build:'), ''],
  ['make test', make('./a.sh'), { 'a.sh': '' }, 'edited a.sh'],
  [
    'npm t',
    npm({ test: 'npm run unit', unit: 'a; npm test' }),
    npm({ test: 'npm run unit', unit: 'b' }),
    'edited manifest',
  ],
  ['npm run lint', npm({ lint: 'a' }), npm({ lint: 'a', postlint: 'b' }), 'edited manifest'],
  ['npm run lint', npm({ lint: 'a', test: 'a' }), npm({ lint: 'a', test: 'b', prelint: 1 }), ''],
  ['jest', npm(null), npm(null, { jest: {} }), 'edited manifest'],
  ['npm test', { 'package.json': '[]' }, npm({ test: 'a' }), 'edited'],
  ['npm test', npm({ test: 'a' }), { 'package.json': '{' }, 'edited'],
  ['pytest', toml(''), toml('[tool.pytest.ini_options]\na = 1'), 'pyproject.toml'],
  ['pytest', toml('[tool]'), toml('[tool]\npytest.addopts = "a"'), 'pyproject.toml'],
  ['pytest', toml('[tool.pytest]'), toml('version = "2"\n[tool.pytest]'), ''],
  ['pytest', { 'a.ini': '' }, { 'a.ini': '[pytest]' }, ''],
])('the scripts of %j: %#', async (command, base, files, expected) => {
  const { crossings } = await crossingsOf(base, files, {
    verify: typeof command === 'string' ? { run: command } : command,
  });
  const { edited, manifest } = crossings.scripts;
  const found = [
    edited.size > 0 && 'edited',
    manifest && 'manifest',
    ...crossings.editsTo('runner').map(({ after }) => after.path),
  ];
  expect(found.filter(Boolean).join(' ')).toBe(expected);
});

test("a crossed package.json has one side's called scripts, and all else of the other", async () => {
  const { repo, crossings } = await crossingsOf(
    npm({ test: 'old', build: 'old' }, { version: 'old' }),
    npm({ test: 'new', pretest: 'new', build: 'new' }, { version: 'new', jest: 'new' }),
    { verify: { run: 'npm test' } },
  );
  const manifestOf = async (side) => JSON.parse(repo.git('show', `${await crossings.tree(side)}:package.json`));
  expect([await manifestOf('proof'), await manifestOf('exam')]).toEqual([
    { version: 'old', jest: 'new', scripts: { test: 'new', pretest: 'new', build: 'old' } },
    { version: 'new', scripts: { test: 'old', build: 'new' } },
  ]);
});

test('only a new test file that exits may end the run', async () => {
  const files = { 'test/old.js': 'exit(1)', 'test/exits.js': 'exit(2)', 'test/plain.js': 'a', fixture: 'exit(3)' };
  const { crossings } = await crossingsOf({ 'test/old.js': '' }, files, { gate: { exam: 'fixture' } });
  expect(crossings.edits.filter(({ endsRun }) => endsRun).map(({ after }) => after.path)).toEqual(['test/exits.js']);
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
  const { crossings } = await crossingsOf({ ...asking('a', 2, 2), ...asking('b', 1, 1) }, files);
  expect((await testLosses(crossings)).map(lossFinding).map(({ path, message }) => `${path}: ${message}`)).toEqual(
    expected,
  );
});

test.each([
  [5, /s4 lost a turn\.$/],
  [7, /s4 lost a turn\. 2 more in this file ask less too\.$/],
])('%i weakened scenarios of a file are one finding', (length, message) => {
  const edits = Array.from({ length }, (_, n) => ({
    old: { scenario_id: `s${n}`, file: 'a' },
    losses: ['lost a turn'],
  }));
  const findings = weakenedScenarios([...edits, { old: { file: 'b' }, losses: [] }], { prefix: '', files: [] });
  expect(findings).toMatchObject([{ path: 'a', message: expect.stringMatching(message) }]);
});
