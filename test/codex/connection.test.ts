import { expect, onTestFinished, test, vi } from 'vitest';
import { Connection } from '../../src/codex/connection.js';
import { toolCallsOf } from '../../src/codex/tool-calls.js';

// What the real binary cannot be made to do here.

/** A connection whose peer gives these answers in turn, and then falls silent. */
function answering(...answers) {
  const connection = new Connection(() => {});
  const send = (text) => {
    const [answer] = answers.splice(0, 1);
    if (answer) setImmediate(() => connection.message(JSON.stringify({ id: JSON.parse(text).id, ...answer })));
  };
  return Object.assign(connection, { transport: { send } });
}

const OVERLOADED = { error: { code: -32001, message: 'overloaded' } };

test('a request is tried again while Codex is overloaded, and for no other refusal', async () => {
  expect(await answering(OVERLOADED, OVERLOADED, { result: 7 }).request('a', {})).toBe(7);
  await expect(answering({ error: { code: 1, message: 'no' } }, { result: 7 }).request('a', {})).rejects.toThrow(
    'refused a: no',
  );
});

test('a request without an answer ends after a minute', async () => {
  vi.useFakeTimers();
  onTestFinished(vi.useRealTimers);
  const request = answering().request('a', {});
  vi.advanceTimersByTime(60_000);
  await expect(request).rejects.toThrow('did not answer a within 60s');
});

test("a command is taken out of PowerShell's wrapping", () => {
  const command = `"C:\\Program Files\\PowerShell\\7\\pwsh.exe" -NoProfile -Command 'dir a'`;
  const calls = toolCallsOf([{ type: 'commandExecution', command, status: 'completed', exitCode: 0 }], '.');
  expect(calls).toMatchObject([{ arguments: { cmd: 'dir a' } }]);
});
