import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { onTestFinished, vi } from 'vitest';
import WebSocket from 'ws';

export const until = (condition) => vi.waitUntil(condition, { timeout: 100_000, interval: 20 });

/** Starts `greenproof console` in a project. `stop` ends it as Ctrl-C does. */
export async function startConsole(app, flags = [], env = {}) {
  const { child, finished } = app.start(['console', '--json', ...flags], { env });
  const stop = () => {
    child.kill('SIGINT');
    return finished;
  };
  onTestFinished(stop);
  const printed = await Promise.race([once(child.stdout, 'data'), finished.then(({ stderr }) => [stderr])]);
  let text = printed[0];
  child.stdout.on('data', (more) => {
    text += more;
  });
  await until(() => text.trimEnd().endsWith('}'));
  return { url: JSON.parse(text).url, stop };
}

/** A socket that does what the page does. `send` gives the messages of the problems that refuse a command. */
export async function connect(url) {
  const socket = new WebSocket(url.replace('http', 'ws'));
  onTestFinished(() => socket.terminate());
  const [entries, answers, received] = [new Map(), new Map(), []];
  socket.on('message', (data) => {
    received.push(String(data));
    const message = JSON.parse(data);
    answers.get(message.id)?.(message.problems.map((problem) => problem.message).join('\n'));
    for (const key of message.dropped ?? []) entries.delete(key);
    for (const entry of message.entries ?? []) entries.set(entry.key, entry);
  });
  await once(socket, 'message');
  const all = (kind) => [...entries.values()].filter((entry) => entry.kind === kind);
  const views = (kind) => all(kind).map(({ view }) => view);
  const send = (command, id = randomUUID()) =>
    new Promise((resolve) => {
      answers.set(id, resolve);
      socket.send(JSON.stringify({ id, command }));
    });
  return {
    socket,
    entries,
    received,
    all,
    views,
    send,
    start: (kind, more) => send({ type: 'start', kind, scenarios: [], base: '', issues: [], ...more }),
    ended: () => until(() => views('run').find(({ status }) => /ended|cancelled/.test(status))),
    report: (file) => JSON.parse(views('report')[0].files[file]),
    save: (name, more) => send({ type: 'save', name, description: '', claim: '', run: false, ...more }),
    async say(message) {
      const at = views('chat-turn').length;
      await send({ type: 'say', message });
      return until(() => (views('chat-turn')[at]?.turn ? views('chat-turn')[at] : views('problems')[0]));
    },
  };
}
