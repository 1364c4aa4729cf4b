import type { Agent, Conversation } from '../../domain/agent.js';
import type { EndpointSettings } from '../../domain/agent-settings.js';
import { jsonIn, valueAt } from '../../domain/json.js';
import type { AgentContext } from '../context.js';
import { Endpoint } from '../network/endpoint.js';
import { reachable } from '../network/reachable.js';
import { ReplyBuilder } from '../network/reply-builder.js';
import { Socket } from '../network/socket.js';
import { declaredInfo } from '../preflight.js';
import { malformed } from '../replies/malformed.js';
import { TurnBudgets } from '../turn-budget.js';

/** An endpoint with one socket for each conversation. */
export function websocketAgent(settings: EndpointSettings, context: AgentContext): Agent {
  const endpoint = new Endpoint(settings, /^wss?:$/, context);
  const budgets = new TurnBudgets(context);

  function open(): Conversation {
    let socket: Socket | undefined;
    let issuedId: unknown;
    let hasShownCalls = false;
    return {
      send: (turn) =>
        budgets.run(async (budget) => {
          const request = endpoint.requestFor(turn, issuedId);
          if (socket) refuseLeftovers(socket.takeUnread(), settings);
          socket ??= await Socket.connect(request, budget);
          socket.takeUnread();
          socket.send(request.body ?? '');
          const answer = await readResponse(socket, settings, budget.signal);
          if (settings.done === undefined) refuseLeftovers(socket.takeUnread(), settings);
          issuedId = answer.issuedId ?? issuedId;
          const reply = answer.toReply(turn, hasShownCalls);
          hasShownCalls ||= Boolean(reply.tool_calls?.length);
          return reply;
        }),
      end: async () => socket?.close(),
    };
  }

  return {
    start: async () => declaredInfo('websocket', await reachable(endpoint.destination, context), context),
    open,
    close: async () => budgets.close(),
  };
}

/** Without `done`, the first message with text is the reply, unless it says `done: false`. */
async function readResponse(socket: Socket, settings: EndpointSettings, signal: AbortSignal): Promise<ReplyBuilder> {
  const answer = new ReplyBuilder(settings);
  for (;;) {
    const text = await socket.next(signal);
    if (answer.addStreamed(text)) return answer;
    if (settings.done === undefined && answer.hasText && valueAt(jsonIn(text), ['done']) !== false) return answer;
  }
}

/** Such text would otherwise go unchecked, or be taken for the next reply. */
function refuseLeftovers(messages: readonly string[], settings: EndpointSettings): void {
  const rest = new ReplyBuilder(settings);
  for (const text of messages) rest.addStreamed(text);
  if (rest.hasText) throw malformed('more text came after its end. Say with "done" which message ends a reply.');
}
