import type { Reply, Turn } from '../../domain/agent.js';
import { AgentFault } from '../../domain/agent-errors.js';
import type { JsonObject } from '../../domain/json.js';
import { answerOf, assistantTextsOf, errorTextOf } from '../../domain/messages.js';
import { isSet } from '../replies/tool-calls.js';

/** One format in which a server takes turns. */
export interface Protocol {
  /** Starts a conversation. The function that it gives holds the history, and is called once for each turn. */
  open(options: ProtocolOptions): (turn: ProtocolTurn) => Promise<ProtocolReply>;
}

export interface ProtocolTurn extends Turn {
  /** The config's `body`, filled for this turn. */
  fields: JsonObject;
  ask: Ask;
  signal: AbortSignal;
}

export interface ProtocolReply extends Reply {
  /** The answer has a place for the tools that the server runs itself, so an empty list says that none was called. */
  carriesCalls?: boolean;
}

export interface ProtocolOptions {
  model: string;
  stream?: boolean;
}

/** Posts to the agent's URL. */
export type Ask = (request: {
  body: JsonObject;
  headers?: Record<string, string>;
  /** Nothing is read after this event, since a server may keep the stream open. */
  isLast?: (event: JsonObject) => boolean;
}) => Promise<Answer>;

/** What a server sent, whether as events, as JSON lines or whole. */
export interface Answer {
  events: JsonObject[];
  /** It came as server-sent events or as JSON lines. */
  isStream: boolean;
  /** It ended with `[DONE]`, or with an event that is the last. */
  isEnded: boolean;
  /** A body of plain text. */
  text?: string;
}

/** What later turns tell the server of a call that it left to the client. Most refuse a call without a result. */
export const NOT_RUN = 'The client did not run this tool.';

/** The reply in a turn's messages. The user sees each of their texts, so all are checked. */
export function replyIn(messages: readonly unknown[]): Reply {
  return { reply: assistantTextsOf(messages).join('\n\n'), tool_calls: answerOf(messages).tool_calls };
}

/** The server's own word that the turn failed. */
export function reported(error: unknown): AgentFault {
  return new AgentFault('exception', errorTextOf(error));
}

/** Most formats, and the gateways in front of them, tell of a failure in one of these two ways. */
export function throwReported(events: readonly JsonObject[]): void {
  const failed = events.find(({ error, type }) => isSet(error) || type === 'error');
  if (failed) throw reported(failed.error ?? failed.errorText ?? failed);
}
