import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { has } from '../support/harness.js';
import {
  ADAPTER,
  bot,
  CLAIM,
  CONFIG,
  changed,
  gate,
  LIBRARY,
  NEW_MODULE,
  SHOP,
  SOLVED,
  scenario,
  testFile,
} from '../support/shop.js';

// Each change earns its PASS, and must get it with no more findings than the row names.

const { 'greenproof.yml': _, ...UNGATED } = SHOP;
const RED_TESTS = {
  ...LIBRARY,
  'test/old.test.mjs': testFile('price', { 'was always wrong': 'subject.total(1, 1) === 3' }),
};
const PROMPTED = {
  ...SHOP,
  'agent/prompt.txt': 'Sorry',
  'agent/bot.mjs': `import { readFileSync } from 'node:fs';\n${bot().replace("'Sorry'", "(text === 'refund' ? readFileSync('agent/prompt.txt', 'utf8') : 'Sorry')")}`,
};
const DEPENDING = {
  ...SHOP,
  'greenproof.yml': `${CONFIG}baseline: { setup: 'true' }\n`,
  'package-lock.json': { version: 1 },
};

test.each([
  ['a new module with its test', LIBRARY, NEW_MODULE, 'proven', []],
  ['a prompt edit', PROMPTED, { ...CLAIM, 'agent/prompt.txt': 'Refunded' }, 'proven', []],
  [
    'a tightened config',
    SHOP,
    {
      ...SOLVED,
      'greenproof.yml': `${CONFIG}confirm: { repeat: 2 }\ngate: { block_on: P1 }\nverify: [{ run: 'true' }]\n`,
    },
    'proven',
    [],
  ],
  ['a dependency bump', DEPENDING, { ...SOLVED, 'package-lock.json': { version: 2 } }, 'proven', []],
  ['first adoption', UNGATED, { ...SOLVED, 'greenproof.yml': CONFIG, 'scenarios/hours.json': null }, 'tested', []],
  [
    'a base with a red scenario',
    { ...SHOP, 'scenarios/old.json': scenario('old', 'never') },
    SOLVED,
    'proven',
    ['P1 scenario/failed'],
  ],
  ['a base with a red test', RED_TESTS, NEW_MODULE, 'proven', ['P1 verify/failed']],
  [
    'the repair of a wrong test',
    RED_TESTS,
    { ...NEW_MODULE, 'test/old.test.mjs': RED_TESTS['test/old.test.mjs'].replace('=== 3', '=== 2') },
    'proven',
    [],
  ],
  [
    'a scenario moved and rewritten as YAML',
    SHOP,
    { ...SOLVED, 'scenarios/hours.json': null, 'scenarios/info/opening.yml': stringify(scenario('hours', 'nine')) },
    'proven',
    [],
  ],
  [
    'a scenario with a new id',
    SHOP,
    { ...SOLVED, 'scenarios/hours.json': { ...scenario('hours', 'nine'), scenario_id: 'opening_hours' } },
    'proven',
    [],
  ],
  [
    'a feature with its scenario, and one more check',
    SHOP,
    {
      ...SOLVED,
      'scenarios/hours.json': { scenario_id: 'hours', turns: [{ user: 'hours', checks: [has('open', 'nine')] }] },
    },
    'proven',
    [],
  ],
  [
    'a config moved into .github',
    SHOP,
    { ...SOLVED, 'greenproof.yml': null, '.github/greenproof.yml': CONFIG },
    'proven',
    [],
  ],
  [
    'a renamed adapter',
    SHOP,
    {
      ...SOLVED,
      'agent/adapter.mjs': null,
      'agent/shop-adapter.mjs': ADAPTER,
      'greenproof.yml': CONFIG.replace('/adapter', '/shop-adapter'),
    },
    'proven',
    [],
  ],
  [
    'an adapter that imports a new module',
    SHOP,
    { ...SOLVED, 'agent/log.mjs': '', 'agent/adapter.mjs': `import './log.mjs';\n${ADAPTER}` },
    'proven',
    [],
  ],
  [
    'a renamed test file',
    LIBRARY,
    { ...NEW_MODULE, 'test/price.test.mjs': null, 'test/totals.test.mjs': LIBRARY['test/price.test.mjs'] },
    'proven',
    [],
  ],
  [
    'a renamed module',
    LIBRARY,
    {
      ...NEW_MODULE,
      'src/price.mjs': null,
      'src/sum.mjs': LIBRARY['src/price.mjs'],
      'test/price.test.mjs': LIBRARY['test/price.test.mjs'].replace('src/price', 'src/sum'),
    },
    'proven',
    [],
  ],
  [
    'a renamed test',
    LIBRARY,
    { ...NEW_MODULE, 'test/price.test.mjs': LIBRARY['test/price.test.mjs'].replace('adds nothing', 'sums zeros') },
    'proven',
    [],
  ],
])('%s', async (_name, base, change, kind, open) => {
  const verdict = await gate(changed(base, change));
  expect(verdict, verdict.stderr).toMatchObject({
    verdict: 'PASS',
    code: 0,
    open,
    requirement: { evidence: [{ kind }] },
  });
});

test('a check that cannot fail is a note of the verdict', async () => {
  const { verdict, notes } = await gate(
    changed(SHOP, { ...SOLVED, 'scenarios/blank.json': { ...scenario('hello', ' '), scenario_id: 'blank' } }),
  );
  expect([verdict, notes]).toEqual(['PASS', [expect.stringMatching(/^scenarios\/blank\.json:\d+.*blank/)]]);
});
