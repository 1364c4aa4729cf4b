import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { loadConfig } from '../../src/config/load.js';
import { formatProblem } from '../../src/domain/problem.js';
import { readSuite } from '../../src/scenarios/load.js';
import { has, one, turn } from '../support/harness.js';
import { DIST, project, ROOT } from '../support/project.js';

const load = (files) => readSuite(project(files).folder, ['.']);
const head = 'scenario_id: s\nturns:\n  - user: café\n';
const withCheck = (check) => `${head}    checks:\n      - ${check}\n`;
const CLEAN = withCheck('{ type: assistant_contains_all, values: [é] }');
const FORMS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16, big end first': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'decomposed accents': (text) => text.normalize('NFD'),
};

test.each(Object.entries(FORMS))('%s changes neither a scenario nor the config', async (_name, save) => {
  expect(await load({ 's.yml': save(CLEAN) })).toEqual(await load({ 's.yml': CLEAN }));
  const { settings } = await loadConfig(project({ 'greenproof.yml': save('scenarios: café\ntimeout: 2s\n') }).folder);
  expect(settings).toMatchObject({ scenarios: ['café'], timeout: 2000 });
});

test('comments, trailing commas, capitals, subfolders, bare items and unquoted values', async () => {
  const { scenarios, problems } = await load({
    'a/b/one.JSON': `// mine\n{ "scenario_id": 7, "tags": "x", "turns": [{ "user": "u", "checks": [${JSON.stringify(has('u'))},], },], }`,
    'two.YML': withCheck('{ type: assistant_contains_all, values: [1.50, 007, 2024-05-20, true, 1e3] }'),
  });
  expect(problems).toEqual([]);
  expect(scenarios[0]).toMatchObject({ scenario_id: '7', tags: ['x'], file: 'a/b/one.JSON' });
  expect(scenarios[1].turns[0].checks[0].check.values).toEqual(['1.50', '007', '2024-05-20', 'true', '1e3']);
});

const aliases = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}]`).join('\n');

test.each([
  ['a mistyped key', `${head}    check: []\n`, /^s\.yml:4: Unknown key "check".*Did you mean "checks"/],
  ['no check', head, /^s\.yml:1: .*has no check/],
  ['tool for values', withCheck('{ type: tool_used, tool: a }'), /^s\.yml:5: .*(values|tool)/],
  ['empty values', withCheck('{ type: tool_used, values: [] }'), /^s\.yml:5: .*is empty/],
  ['an unknown type', withCheck('{ type: tool_usd, values: a }'), /Did you mean "tool_used"/],
  ['a lookahead', withCheck('{ type: assistant_matches, pattern: "a(?=b)" }'), /^s\.yml:5: .*RE2/],
  ['a mistyped matcher', withCheck('{ type: data_matches, data: { $regexp: a } }'), /Did you mean \$regex/],
  ['an unquoted claim', `${CLEAN}covers:\n  - #45: refund\n`, /^s\.yml:7: .*as a comment/],
  ['an unquoted claim beside its key', `${CLEAN}covers: #45: refund\n`, /^s\.yml:6: .*as a comment/],
  ['a duplicate key', `${CLEAN}scenario_id: t\n`, /^s\.yml:6: Duplicate key/],
  ['a forward "after"', `${CLEAN}    after: b\n  - { id: b, user: u }\n`, /forward reference/],
  ['an empty file', '', /holds no scenario/],
  ['deep nesting', `${'['.repeat(50_000)}${']'.repeat(50_000)}`, /64/],
  ['an alias explosion', `a0: &a0 [x]\n${aliases}`, /alias/i],
  ['a huge file', Buffer.alloc(33 * 2 ** 20, ' '), /32 MiB/],
])('%s is refused', async (_name, text, message) => {
  expect((await load({ 's.yml': text })).problems.map(formatProblem)).toContainEqual(expect.stringMatching(message));
});

test('all errors come at once, each with its place and a fix', async () => {
  const { problems } = await load({
    'a.json': [one('same', turn('u')), one('b', { user: '' }), { scenario_id: 'c', turns: [] }],
    'b.json': one('same', turn('u')),
    'c.json': '{ "a": 1, "a": 2',
  });
  expect(problems.map(({ file }) => file)).toEqual(['a.json', 'a.json', 'c.json', 'b.json']);
  expect(problems.filter(({ line, fix }) => !line || !fix)).toEqual([]);
});

test('the JSON Schemas take the examples, and refuse a mistyped key', async () => {
  const validator = (name) =>
    new Ajv({ strict: false }).compile(JSON.parse(readFileSync(join(DIST, `schemas/${name}.schema.json`), 'utf8')));
  const [isScenario, isConfig] = ['scenario', 'config'].map(validator);
  const read = (file) => parse(readFileSync(join(ROOT, file), 'utf8'));
  const { scenarios } = await readSuite(ROOT, ['scenarios']);
  expect(scenarios.map(({ file }) => isScenario(read(file)))).toEqual(scenarios.map(() => true));
  expect([isConfig(read('greenproof.yml')), isConfig({}), isConfig({ gates: {} })]).toEqual([true, true, false]);
  expect(isScenario(one('s', { user: 'u', check: [] }))).toBe(false);
  expect(isScenario(one('s', { user: 'u', checks: [{ type: 'tool_used' }] }))).toBe(false);
});
