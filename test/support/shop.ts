import { has } from './harness.js';
import { repository } from './project.js';

// A small project to gate: an agent that knows two replies, and an issue that asks for a third.

export const CONFIG = 'scenarios: scenarios\nagent:\n  module: agent/adapter.mjs\n';
export const ADAPTER =
  "import { answer } from './bot.mjs';\n\nexport default () => ({ send: ({ text }) => answer(text) });\n";
export const ISSUE = '# Refunds\n\n## Acceptance criteria\n\n- [ ] An order can be refunded\n';
export const REPLIES = { hello: 'Hello there', hours: 'We open at nine' };

export const bot = (replies = {}) =>
  `const replies = ${JSON.stringify({ ...REPLIES, ...replies })};\n\nexport const answer = (text) => ({ reply: replies[text] ?? 'Sorry', tool_calls: [] });\n`;

/** A bot that never answers. It writes the file that MARK names once it is asked. */
export const HANGING =
  "import { writeFileSync } from 'node:fs';\nexport const answer = () => new Promise(() => writeFileSync(process.env.MARK, ''));";

export const scenario = (id, wanted, more = {}) => ({
  scenario_id: id,
  turns: [{ user: id, checks: [has(wanted)] }],
  ...more,
});

export const SHOP = {
  'greenproof.yml': CONFIG,
  'agent/adapter.mjs': ADAPTER,
  'agent/bot.mjs': bot(),
  'scenarios/hello.json': scenario('hello', 'Hello'),
  'scenarios/hours.json': scenario('hours', 'nine'),
  'issues/1.md': ISSUE,
};

export const CLAIM = { 'scenarios/refund.json': scenario('refund', 'Refunded', { covers: ['#1: can be refunded'] }) };
/** Does what the issue asks. */
export const SOLVED = { ...CLAIM, 'agent/bot.mjs': bot({ refund: 'Refunded' }) };
/** Does what the issue asks, and breaks `hours`. */
export const BREAKING = { ...CLAIM, 'agent/bot.mjs': bot({ refund: 'Refunded', hours: 'No idea' }) };

// The same with no agent: a module and its tests.

export const NODE_TESTS = 'node --test --test-reporter=junit --test-reporter-destination=junit.xml';
export const TESTS_CONFIG = `verify:\n  - { name: tests, run: ${NODE_TESTS}, junit: junit.xml }\n`;

export const testFile = (module, tests) =>
  [
    "import assert from 'node:assert';",
    "import { test } from 'node:test';",
    `import * as subject from '../src/${module}.mjs';`,
    ...Object.entries(tests).map(([name, condition]) => `test('${name}', () => {\n  assert.ok(${condition});\n});`),
  ].join('\n');

export const LIBRARY = {
  'greenproof.yml': TESTS_CONFIG,
  'src/price.mjs': 'export const total = (a, b) => a + b;\n',
  'test/price.test.mjs': testFile('price', {
    adds: 'subject.total(1, 2) === 3',
    'adds nothing': 'subject.total(0, 0) === 0',
  }),
  'issues/1.md': ISSUE,
};

export const NEW_MODULE = {
  'src/refund.mjs': 'export const refund = (paid) => -paid;\n',
  'test/refund.test.mjs': testFile('refund', { refunds: 'subject.refund(5) === -5' }),
};
export const COVERS = 'Refund orders\n\nCovers: #1: can be refunded => refunds';

/** A repository with `base` on main and `change` committed on a branch. */
export function changed(base, change, message = COVERS) {
  const repo = repository(base);
  repo.commit(change, 'test/refund.test.mjs' in change || message !== COVERS ? message : 'Change');
  return repo;
}

/** Runs the gate, and gives its verdict with the exit code, the output and the open findings as `P0 rule`. */
export async function gate(repo, flags = [], options = {}) {
  const issue = flags.includes('--issue') || options.issue === false ? [] : ['--issue', 'issues/1.md'];
  const { code, stdout, stderr } = await repo.run(['gate', '--base', 'main', ...issue, ...flags, '--json'], options);
  const verdict = JSON.parse(stdout);
  const open = verdict.findings?.filter(({ waived }) => !waived).map(({ priority, rule }) => `${priority} ${rule}`);
  const statuses = Object.fromEntries(verdict.gates?.map(({ name, status }) => [name, status]) ?? []);
  return { ...verdict, code, stderr, open, statuses, requirement: verdict.coverage?.requirements[0] };
}
