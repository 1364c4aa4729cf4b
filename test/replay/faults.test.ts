import { expect, test } from 'vitest';
import { play, saying } from '../support/agents.js';
import { harness, one, turn } from '../support/harness.js';

const adapter = (send, before = '') => ({ files: { 'a.mjs': `${before}\nexport default () => ({ send: ${send} });` } });

test('a crash that no conversation repeats alone is not forgotten', async () => {
  const send =
    'async () => { if (open++) process.exit(9); await new Promise((go) => setTimeout(go, 300)); open--; return "ok"; }';
  const { code, stdout } = await play({ module: 'a.mjs' }, [saying('a'), saying('b')], adapter(send, 'let open = 0;'));
  expect([code, stdout]).toEqual([1, expect.stringMatching(/exited with code 9[\s\S]*when several run at once/)]);
});

test('a key whose value is one of our own words changes no outcome', async () => {
  const app = harness(one('a', turn('{{bindings.none}}')));
  expect((await app.run(['run'], { env: { OPENAI_API_KEY: 'placeholder' } })).code).toBe(2);
});

test('an empty trace file says that no call was made', async () => {
  const scenario = one('a', { user: 'a', checks: [{ type: 'tool_not_used', values: ['refund'] }] });
  expect((await play({ exec: ['sh', '-c', ': > "$TINKERLOOP_TRACE_FILE"; echo ok'] }, scenario)).code).toBe(3);
});
