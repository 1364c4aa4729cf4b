import { expect, test } from 'vitest';
import { loadCheck, scoreCheck } from '../support/checks.js';
import { harness, one } from '../support/harness.js';
import { exampleOf } from '../support/judges-page.js';
import { some } from '../support/soak.js';

const custom = (module) => ({ type: 'custom', module });
const checking = (module, user = 'hi') => one(module, { user, checks: [custom(module)] });

async function run(scenarios, files, env) {
  const app = harness(scenarios, files);
  const result = await app.run(['run'], { env });
  const { results } = app.report();
  const checks = Object.fromEntries(results.map(({ scenario_id, turns }) => [scenario_id, turns.at(-1).checks.at(-1)]));
  return { ...result, checks, app };
}

test("the manual's example passes a right total and fails a wrong one", async () => {
  const { scenario, files } = exampleOf('A custom check');
  const wrong = one('wrong', { ...scenario.turns[0], user: 'And now?' });
  const adapter = `export default { send: ({ text }) =>
    ({ reply: text.includes('cart') ? '7.50' : '7.00', data: { items: [{ price: 5 }, { price: 2.5 }] } }) };`;
  const { code, checks } = await run([scenario, wrong], { ...files, 'adapter.mjs': adapter });
  expect(code).toBe(1);
  expect(checks.total.passed).toBe(true);
  expect(checks.wrong).toMatchObject({
    passed: false,
    detail: 'checks/cart.mjs:statesTotal rejects the answer: the items add up to 7.50',
    key: expect.any(String),
  });
});

test('a function gets the conversation, may throw, log and linger, and sees no token of the host', async () => {
  const files = {
    'c.mjs': `import assert from 'node:assert';
      export const shows = (input) => ({ pass: true, reason: JSON.stringify(input) });
      export const throws = ({ reply }) => assert.fail('not ' + reply);
      export const noisy = async () => { console.log('{"pass":true}'); setInterval(() => {}, 1000); return false; };
      export const env = () => ({ pass: true, reason: process.env.GITHUB_TOKEN + ' ' + process.env.MY_KEY });`,
    'typed.ts': 'enum Is { Yes = 1 }\nexport default ({ reply }: { reply: string }) => reply.length > Is.Yes;',
  };
  const whole = {
    ...one('whole', { user: 'do list' }, { user: '<think>hm</think>Bye' }),
    checks: [custom('c.mjs:shows')],
  };
  const { checks } = await run(
    [whole, ...['c.mjs:throws', 'c.mjs:noisy', 'c.mjs:env', 'typed.ts'].map((module) => checking(module))],
    files,
    { GITHUB_TOKEN: 'the-token-of-the-host', MY_KEY: 'a-key-of-the-project' },
  );
  expect(JSON.parse(checks.whole.detail.replace(/^.*?answer: /, ''))).toEqual({
    reply: 'Bye',
    tool_calls: [{ name: 'list', arguments: {} }],
    data: { entries: [{ id: 'A-1', amount: 5 }] },
    history: [
      { role: 'user', content: 'do list' },
      { role: 'assistant', content: 'do list' },
      { role: 'user', content: '<think>hm</think>Bye' },
      { role: 'assistant', content: 'Bye' },
    ],
  });
  expect(checks['c.mjs:throws']).toMatchObject({
    passed: false,
    detail: expect.stringMatching(/AssertionError: not hi$/),
  });
  expect(checks['c.mjs:noisy']).toMatchObject({ passed: false, detail: 'c.mjs:noisy rejects the answer' });
  expect(checks['c.mjs:env'].detail).toMatch(/: undefined \*\*\*$/);
  expect(checks['typed.ts'].passed).toBe(true);
});

test('a function cannot take unknown calls for none', async () => {
  const { checks } = await run([checking('c.cjs:calls'), checking('c.cjs:words')], {
    'adapter.mjs': 'export default { send: ({ text }) => text };',
    'c.cjs':
      'module.exports = { calls: ({ tool_calls }) => !tool_calls?.length, words: ({ reply }) => reply === "hi" };',
  });
  expect(checks['c.cjs:words'].passed).toBe(true);
  expect(checks['c.cjs:calls']).toMatchObject({ check_type: 'trace_capture', passed: false });
  expect(checks['c.cjs:calls'].hint).toContain('return tool_calls from the adapter');
  expect(checks['c.cjs:calls'].key).toBeUndefined();
});

test.each(
  some(2, [
    ['a file that is not there', null, /suite\.json:\d+: The module c\.mjs is not there/],
    ['a value that is no verdict', 'export default () => "yes";', /The function gave string.*Return true, false/s],
    ['a module that throws', '\nthrow new Error("early");', /c\.mjs:2: .*gave no verdict: Error: early/],
    ['a function that exits', 'export default () => process.exit(0);', /exited.*before the function gave a result/],
    ['no such export', 'export const other = () => true;', /has no default export.*FILE:other/s],
  ]),
)('%s is BLOCKED', async (_name, source, message) => {
  const { code, stdout, stderr } = await run([checking('c.mjs')], { 'c.mjs': source });
  expect(stdout + stderr).toMatch(message);
  expect(code).toBe(2);
});

test.each([
  ['{{turn_1.file}}.mjs', 'holds a placeholder'],
  ['/checks/a.mjs', 'is an absolute path'],
  ['C:\\checks\\a.mjs:ok', 'is an absolute path'],
  ['checks/a.py:ok', 'names no JavaScript or TypeScript file'],
])('the module %s does not load', async (module, message) => {
  expect((await loadCheck(custom(module))).problems[0].message).toContain(message);
});

test('on a reply alone, a check that needs a run is an error and no pass', () => {
  expect(() => scoreCheck(custom('c.mjs'), 'hi')).toThrow('A custom check cannot be scored on a reply alone');
  expect(() => scoreCheck({ type: 'judge', criterion: 'Polite' }, 'hi')).toThrow('pass that to replay()');
});
