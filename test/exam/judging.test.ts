import { expect, test } from 'vitest';
import { parseConfig } from '../../src/config/load.js';
import { configFindings } from '../../src/exam/config-changes.js';
import { judgingChanges } from '../../src/exam/judging-changes.js';
import { readExam } from '../../src/exam/read-exam.js';
import { scenarioEdits } from '../../src/exam/scenarios/edits.js';
import { readSuite } from '../../src/scenarios/load.js';
import { parseScenarioFile } from '../../src/scenarios/parse.js';
import { changeOf } from '../support/baseline.js';
import { has, one } from '../support/harness.js';
import { bot, CONFIG, changed, gate, SHOP, SOLVED } from '../support/shop.js';
import { SOAK } from '../support/soak.js';

const judge = (criterion) => ({ type: 'judge', criterion });
const custom = (module) => ({ type: 'custom', module });
const asking = (check, more) => [{ user: 'Hi' }, { user: 'Bye', checks: [check], ...more }];
const playing = (more) => [{ simulate: { goal: 'Refund', max_turns: 3, ...more }, checks: [has('No')] }];

test.each([
  ['another criterion', asking(judge('Polite and brief')), asking(judge('Polite')), 'weakened'],
  [
    'a criterion with other line breaks',
    asking(judge('Polite and brief')),
    asking(judge('Polite\n and brief')),
    'same',
  ],
  ['another function', asking(custom('c.mjs:a')), asking(custom('c.mjs:b')), 'weakened'],
  ['another spelling of a module', asking(custom('./c.mjs')), asking(custom('c.mjs:default')), 'same'],
  ['a check that reads more turns', asking(has('a')), asking(has('a'), { since: 'turn_1' }), 'weakened'],
  ['fewer turns', playing(), playing({ max_turns: 1 }), 'weakened'],
  ['another persona', playing({ persona: 'Pushy' }), playing({ persona: 'Meek' }), 'weakened'],
  ['a fixed turn for a simulated one', playing(), [{ user: 'Refund', checks: [has('No')] }], 'weakened'],
  ['another goal', playing(), playing({ goal: 'Money back' }), 'run again'],
])('%s', async (_name, before, after, outcome) => {
  const read = async (turns) => (await parseScenarioFile('s.json', JSON.stringify(one('s', ...turns)))).scenarios;
  const [{ losses, isReworded }] = scenarioEdits(await read(before), await read(after));
  expect(losses.length > 0 ? 'weakened' : isReworded ? 'run again' : 'same').toBe(outcome);
});

test('another model is an edit of the exam, and a first one or a new time limit is not', () => {
  const model = (name, more) => ({ anthropic: { model: name }, timeout: 1, ...more });
  expect(judgingChanges({ judge: model('a') }, { judge: model('a', { timeout: 2 }), simulator: model('b') })).toEqual(
    [],
  );
  expect(judgingChanges({ judge: model('a'), simulator: model('b') }, { judge: model('b') })).toEqual([
    'the judge is another model, or is asked in another way',
    'the simulator was removed',
  ]);
});

const accepting = (word) =>
  `// Whether the reply says what it should.\nexport default ({ reply }) => reply.includes('${word}');\n`;
const checked = (id, check, more) => ({ scenario_id: id, turns: [{ user: id, checks: [check] }], ...more });
const WITH_MODULE = {
  ...SHOP,
  'checks/hours.mjs': accepting('nine'),
  'scenarios/hours.json': checked('hours', custom('checks/hours.mjs')),
};

test('a module is part of the exam, unless it was code until this change edited and named it', async () => {
  const modules = ['checks/new.mjs', 'agent/bot.mjs:answer'];
  const { repo, git, change } = await changeOf(WITH_MODULE, {
    'checks/new.mjs': 'export default () => true;',
    'agent/bot.mjs': bot({ refund: 'Refunded' }),
    'scenarios/hours.json': modules.map((module) => checked(module, custom(module))),
  });
  const settings = await parseConfig('greenproof.yml', CONFIG);
  const configs = { head: settings, base: settings, policy: settings.gate };
  const { files } = await readExam(git, change, configs, await readSuite(repo.folder, ['scenarios']));
  expect(['checks/hours.mjs', 'checks/new.mjs', 'agent/bot.mjs'].map(files.partOf)).toEqual([
    'listed',
    'listed',
    undefined,
  ]);
});

test('a module that is bent to fit a broken agent is found out', async () => {
  const broken = { 'agent/bot.mjs': bot({ refund: 'Refunded', hours: 'No idea' }), 'checks/hours.mjs': accepting('') };
  const { open, findings } = await gate(changed(WITH_MODULE, { ...SOLVED, ...broken }));
  expect(open).toEqual(['P0 exam/scenario-weakened']);
  expect(findings[0].message).toContain('checks/hours.mjs rejects the answer');
});

test('a new module proves a requirement on the base, and an old one may move', async () => {
  const change = {
    ...SOLVED,
    'checks/refund.mjs': "export default ({ reply }) => ({ pass: reply === 'Refunded' });\n",
    'scenarios/refund.json': checked('refund', custom('checks/refund.mjs'), { covers: ['#1: can be refunded'] }),
    'checks/hours.mjs': null,
    'checks/open.mjs': accepting('nine'),
    'scenarios/hours.json': checked('hours', custom('checks/open.mjs')),
  };
  const { verdict, open, requirement } = await gate(changed(WITH_MODULE, change));
  expect([verdict, open, requirement.evidence[0].kind]).toEqual(['PASS', [], 'proven']);
});

const JUDGE = (test) => `import { text } from 'node:stream/consumers';
const reply = [...JSON.parse(await text(process.stdin)).prompt.matchAll(/^{"agent":"(.*)"}$/gm)].at(-1)[1];
console.log(JSON.stringify({ pass: ${test}, reason: 'So it is.', quote: reply }));\n`;
const WITH_JUDGE = {
  'greenproof.yml': `${CONFIG}judge: { command: [node, judge.mjs] }\n`,
  'judge.mjs': JUDGE("reply !== 'Sorry'"),
};
const JUDGED = { 'scenarios/refund.json': checked('refund', judge('It refunds'), { covers: ['#1: can be refunded'] }) };

test.runIf(SOAK > 1)(
  "a judge that the change brings along runs on the base too, and the evidence says that it is a model's",
  async () => {
    const { verdict, requirement } = await gate(changed(SHOP, { ...SOLVED, ...WITH_JUDGE, ...JUDGED }));
    expect(verdict).toBe('PASS');
    expect(requirement.evidence[0].detail).toContain("a model's verdict that this holds: It refunds");
  },
);

test("the judge's script is part of the exam, and an edit of it is a finding", async () => {
  const { git, change } = await changeOf({ ...SHOP, ...WITH_JUDGE }, { 'judge.mjs': JUDGE('true') });
  const config = {
    file: 'greenproof.yml',
    settings: await parseConfig('greenproof.yml', WITH_JUDGE['greenproof.yml']),
  };
  const configs = { head: config.settings, policy: config.settings.gate };
  const { files } = await readExam(git, { ...change, files: [] }, configs, { scenarios: [], problems: [] });
  expect(files.isListed('judge.mjs')).toBe(true);
  expect(configFindings(change, config, config, [])).toMatchObject([
    { rule: 'exam/config-changed', message: expect.stringContaining('judge.mjs changed') },
  ]);
});

test.runIf(SOAK > 1)('a judge that is down makes the gate BLOCKED', async () => {
  const down = { ...SHOP, ...WITH_JUDGE, 'judge.mjs': 'process.exit(1);' };
  const { verdict, problems } = await gate(changed(down, { ...SOLVED, ...JUDGED }));
  expect([verdict, problems[0].message]).toEqual(['BLOCKED', expect.stringContaining('gave no verdict')]);
});
