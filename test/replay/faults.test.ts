import { expect, test } from 'vitest';
import { runAgent, saying } from '../support/agents.js';
import { harness, one, turn } from '../support/harness.js';

const adapter = (send, before = '') => ({ files: { 'a.mjs': `${before}\nexport default () => ({ send: ${send} });` } });

test("a crash that no conversation repeats alone is not forgotten, nor laid on another's", async () => {
  // The first two share a process that "crash" ends. The others end theirs in the same words, by overlapping.
  const send = `async ({ text }) => {
    if (open++ || text === 'crash') process.exit(9);
    await new Promise((go) => setTimeout(go, 300));
    open--;
    return 'ok';
  }`;
  const scenarios = ['a', 'crash', 'c', 'd'].map((text) => saying(text));
  const options = { ...adapter(send, 'let open = 0;'), args: ['--concurrency', '2'] };
  const { code, stdout, outcomes } = await runAgent({ module: 'a.mjs' }, scenarios, options);
  const crashed = expect.stringContaining('exited with code 9');
  expect([code, outcomes]).toEqual([1, { a: 'ok', crash: crashed, c: crashed, d: crashed }]);
  expect(stdout).toContain('when several run at once');
});

test('a key whose value is one of our own words changes no outcome', async () => {
  const app = harness(one('a', turn('{{bindings.none}}')));
  expect((await app.run(['run'], { env: { OPENAI_API_KEY: 'placeholder' } })).code).toBe(2);
});
