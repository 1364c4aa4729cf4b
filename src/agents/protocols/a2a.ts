import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { isObject, type JsonObject, valueAt } from '../../domain/json.js';
import { droppedStream } from '../../system/http/body.js';
import { HttpRefusal } from '../../system/http/request.js';
import { isSettled, stateOf, TaskLog } from './a2a-task.js';
import { type Answer, type Ask, type Protocol, throwReported } from './protocol.js';

const CURRENT = {
  number: '1.0',
  methods: { send: 'SendMessage', stream: 'SendStreamingMessage', get: 'GetTask' },
  message: (text: string): JsonObject => ({ role: 'ROLE_USER', parts: [{ text }] }),
};
const EARLIER: typeof CURRENT = {
  number: '0.3',
  methods: { send: 'message/send', stream: 'message/stream', get: 'tasks/get' },
  message: (text) => ({ kind: 'message', role: 'user', parts: [{ kind: 'text', text }] }),
};
/** An invalid request, an unknown method and an unknown version. The agent has then done nothing. */
const NOT_UNDERSTOOD = /"code":\s*-32(?:600|601|009)\b/;
const POLL_EVERY = 200;

/** The Agent2Agent protocol over JSON-RPC. */
export const a2a: Protocol = {
  open({ stream }) {
    const log = new TaskLog();
    let version: typeof CURRENT | undefined;
    return async ({ text, fields, ask, signal }) => {
      const messageId = randomUUID();
      const send = (one: typeof CURRENT): Promise<Answer> => {
        const message = { messageId, ...log.continuation, ...one.message(text) };
        return call(ask, one, stream ? 'stream' : 'send', { ...fields, message });
      };
      let answer = version ? await send(version) : await ifUnderstood(send(CURRENT));
      version ??= answer ? CURRENT : EARLIER;
      answer ??= await send(version);
      log.startTurn(messageId);
      for (;;) {
        throwReported(answer.events);
        for (const { result } of answer.events) log.add(payloadOf(result));
        if (!log.isRunning) return log.toReply();
        if (answer.isStream) throw droppedStream();
        await sleep(POLL_EVERY, undefined, { signal });
        answer = await call(ask, version, 'get', { id: log.taskId });
      }
    };
  },
};

function call(
  ask: Ask,
  version: typeof CURRENT,
  method: 'send' | 'stream' | 'get',
  params: JsonObject,
): Promise<Answer> {
  return ask({
    body: { jsonrpc: '2.0', id: randomUUID(), method: version.methods[method], params },
    headers: { 'a2a-version': version.number, accept: method === 'stream' ? 'text/event-stream' : 'application/json' },
    isLast({ result }) {
      const payload = payloadOf(result);
      // A stream that goes on with a task first repeats it, in the state in which it waited.
      return 'taskId' in payload && isSettled(stateOf(payload));
    },
  });
}

async function ifUnderstood(asked: Promise<Answer>): Promise<Answer | undefined> {
  try {
    const answer = await asked;
    const code = valueAt(answer.events, [0, 'error', 'code']);
    return NOT_UNDERSTOOD.test(JSON.stringify({ code })) ? undefined : answer;
  } catch (error) {
    if (error instanceof HttpRefusal && NOT_UNDERSTOOD.test(error.message)) return undefined;
    throw error;
  }
}

/** Version 1.0 wraps a result in a key that names its kind. */
function payloadOf(result: unknown): JsonObject {
  if (!isObject(result)) return {};
  return [result.task, result.message, result.statusUpdate, result.artifactUpdate].find(isObject) ?? result;
}
