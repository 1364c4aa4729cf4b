import { expect, test } from 'vitest';
import { askSimulator } from '../../src/models/simulator.js';
import { checkKeysOf } from '../../src/scenarios/check-keys.js';
import { parseBlock } from '../../src/scenarios/issue-block.js';
import { parseScenarioFile } from '../../src/scenarios/parse.js';
import { harness, has, one, turn } from '../support/harness.js';
import { exampleOf } from '../support/judges-page.js';
import { anthropicModel, commandModel, sectionOf } from '../support/models.js';
import { scriptedModel } from '../support/servers.js';

const AGENT = { module: 'adapter.mjs' };
const NO_REFUND = { type: 'tool_not_used', values: ['refund'] };
const simulated = (goal, checks, more) => ({ simulate: { goal, max_turns: 4 }, checks, ...more });

/** Says the parts of its goal between the bars, one after the other. */
function nextOf(prompt) {
  const goal = /^Your goal:\n.*\n(.*)/m.exec(prompt)[1];
  const message = goal.split('|')[/This is message (\d+)/.exec(prompt)[1] - 1] ?? '';
  return { message, done: message === '' };
}

async function run(scenarios, simulator) {
  const app = harness(scenarios, { 'greenproof.yml': { agent: AGENT, simulator } });
  const { code, stdout, stderr } = await app.run(['run']);
  return { code, output: stdout + stderr, results: app.report().results, app };
}

const said = ({ turns }) => turns.map(({ user }) => user);
const failures = ({ turns }) =>
  turns.flatMap(({ checks }) => checks.filter(({ passed }) => !passed).map(({ detail }) => detail));

test('a model talks until it is done, out of turns or unanswered, and the checks read its replies alone', async () => {
  const { settings, asked } = await anthropicModel(nextOf);
  const between = one(
    'between',
    { id: 'first', user: 'do refund' },
    simulated('do list|About {{first.entries[0].id}}', [NO_REFUND, has('do list', 'A-1')], { id: 'chat' }),
    turn('{{chat.entries[0].amount}}', '5'),
  );
  const { code, results } = await run(
    [
      between,
      one('endless', simulated('a|b|c|d|e', [has('e')])),
      one('throws', simulated('a|throw|c', [NO_REFUND]), turn('after')),
    ],
    settings,
  );
  expect(code).toBe(1);
  expect(results.map(said)).toEqual([
    ['do refund', 'do list', 'About A-1', '5'],
    ['a', 'b', 'c', 'd'],
    ['a', 'throw', 'after'],
  ]);
  expect(results.map(failures)).toEqual([[], ["missing substrings: ['e']"], ['Error: boom']]);
  const notes = results.map(({ turns }) =>
    turns.flatMap(({ checks }) => checks).find((check) => check.check_type === 'simulate'),
  );
  expect(notes.map(({ detail }) => detail)).toEqual([
    'the model m played the user for 2 messages, until it was done',
    'the model m played the user for 4 messages, until it reached max_turns',
    'the model m played the user for 2 messages, until the agent gave no reply',
  ]);
  expect(results[2].matrix.turns.map(({ cells }) => cells.canonical)).toEqual(['failed', 'passed']);
  const last = asked().findLast((prompt) => prompt.includes('About A-1'));
  expect(sectionOf(last, 'The conversation so far')).toEqual(
    ['do refund', 'do list', 'About A-1'].flatMap((text) => [{ user: text }, { agent: text }]),
  );
  expect(last).not.toContain('tool_not_used');
});

test("the manual's example fails, and its saved conversation fails alike with no simulator", async () => {
  const { config, scenario, command } = exampleOf('A simulated user');
  const lines = ['I want my money', 'do refund', 'Thanks'];
  const { url, requests } = await scriptedModel((_body, count) => ({
    content: JSON.stringify({ message: lines[count - 1], done: count === 3 }),
  }));
  const first = await run([scenario], { openai: { ...config.simulator.openai, base_url: url } });
  expect(requests[0].body.messages[0].content).toContain(scenario.turns[0].simulate.persona);
  expect(first.output).toContain(`greenproof ${command.slice(0, -2).join(' ')}`);
  const { app } = first;
  expect((await app.run(command)).code).toBe(0);
  app.write({ 'scenarios/suite.json': null, 'greenproof.yml': { agent: AGENT } });
  expect((await app.run(['run'])).code).toBe(1);
  const [saved] = app.report().results;
  expect([said(saved), failures(saved)]).toEqual([lines, ["forbidden tools used: ['refund']"]]);
});

test('a saved conversation keeps the fixed turns, the family, the braces and the reach of each check', async () => {
  const { settings } = await anthropicModel((prompt) => {
    const next = nextOf(prompt);
    return { ...next, message: next.message.replace('braces', '{{chat_1}}') };
  });
  const scenario = {
    ...one(
      's',
      { id: 'chat_1', user: 'do refund' },
      simulated('fine|ok', [NO_REFUND, has('fine')], { id: 'chat', variants: { rude: 'braces|{{bindings.word}}' } }),
      turn('{{chat.entries[0].id}}', 'A-1'),
    ),
    bindings: { word: 'no' },
    priority: 'P1',
    checks: [has('do refund')],
  };
  const { app, results } = await run([scenario], settings);
  const report = 'artifacts/reports/latest.json';
  await app.run(['import', report, '--out', 'saved/s.json']);
  app.write({ 'scenarios/suite.json': null });
  expect((await app.run(['import', report])).stdout).toContain('its checks ask for what was recorded');
  await app.run(['run', '--scenarios', 'saved']);
  const [saved] = app.report().results;
  expect(said(saved)).toEqual(['do refund', '{{chat_1}}', 'no', 'A-1']);
  expect([saved.priority, failures(saved)]).toEqual(['P1', failures(results[0])]);
  expect(failures(saved)).toEqual(["missing substrings: ['fine']"]);
});

test('a simulator that is missing, or has nothing to say, is BLOCKED', async () => {
  const scenarios = [one('s', simulated('Anything', [NO_REFUND]))];
  const { settings, asked } = await commandModel(() => ({ message: '', done: true }));
  expect(await run(scenarios)).toMatchObject({
    code: 2,
    output: expect.stringContaining('This turn needs a simulator'),
  });
  expect(await run(scenarios, settings)).toMatchObject({
    code: 2,
    output: expect.stringContaining('no first message'),
  });
  expect(asked()).toMatchObject([{ task: 'simulate', schema: { required: ['message', 'done'] } }]);
});

test.each([[{}], [{ message: ' ', done: false }], [{ message: 5 }], [{ message: 'a'.repeat(10_001) }], ['Hello']])(
  'an answer of no use is an error (%#)',
  async (value) => {
    const model = { name: 'm', characters: 1000, ask: async () => ({ value }) };
    await expect(askSimulator(model, { goal: 'g', conversation: [], sent: 1, max_turns: 3 })).rejects.toThrow(
      'its answer has',
    );
  },
);

test.each([
  [[{ user: 'a', simulate: { goal: 'g', max_turns: 1 } }], 'simulate stands beside "user"'],
  [[{ id: 'a' }], 'user is missing'],
  [[{ simulate: { goal: 'g' } }], 'max_turns is missing'],
  [[{ simulate: { goal: 'g', max_turns: 51 } }], 'max_turns is 51'],
  [[{ user: 'a', since: 'turn_1' }], '"since: turn_1" names no earlier turn'],
  [[{ user: 'a' }, { user: 'b' }, { user: 'c', after: 'turn_1', since: 'turn_2' }], 'names no earlier turn'],
])('%j does not load', async (turns, message) => {
  const { problems } = await parseScenarioFile(
    's.json',
    JSON.stringify({ scenario_id: 's', turns, checks: [NO_REFUND] }),
  );
  expect(problems).toMatchObject([{ message: expect.stringContaining(message) }]);
});

test("a failure with one persona is not taken for another's", async () => {
  const playing = (persona) => ({ after: 'hi', simulate: { goal: 'g', persona, max_turns: 2 }, checks: [NO_REFUND] });
  const text = JSON.stringify(one('s', { id: 'hi', user: 'Hi' }, playing('Meek'), playing('Pushy')));
  expect(checkKeysOf((await parseScenarioFile('s.json', text)).scenarios[0]).size).toBe(2);
});

test('a scenario in an issue may have a simulated user and a judge, and no module', async () => {
  const inIssue = (check) =>
    parseBlock({ issue: '1', line: 1, text: JSON.stringify(one('s', simulated('g', [check]))) }, []);
  expect((await inIssue({ type: 'judge', criterion: 'Polite' })).problems).toEqual([]);
  expect((await inIssue({ type: 'custom', module: 'a.mjs' })).problems[0].message).toContain(
    'may not use the check custom',
  );
});
