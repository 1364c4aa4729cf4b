import type { Agent, AgentInfo, Conversation, Reply, Turn } from '../../domain/agent.js';
import { AgentFault, AgentStartError } from '../../domain/agent-errors.js';
import type { AgentSettings, StartSettings } from '../../domain/agent-settings.js';
import { mapStrings } from '../../domain/json.js';
import { messageOf } from '../../domain/problem.js';
import { whyUnreachable } from '../../system/http/proxy.js';
import { within } from '../../system/time.js';
import { expandUrl } from '../../system/variables.js';
import type { AgentContext } from '../context.js';
import { Supervisor } from '../processes/supervisor.js';
import { fillTemplate } from '../templates.js';
import { freePort, Server } from './server.js';

/** A connection breaks a moment before the end of its process is known. */
const TIME_TO_NOTICE_A_CRASH = 300;

type Connect = (settings: AgentSettings, context: AgentContext) => Promise<Agent>;

/** A network agent together with its server, which is started again after a crash or a hang. */
export async function servedAgent(
  written: AgentSettings,
  start: StartSettings,
  context: AgentContext,
  connect: Connect,
): Promise<Agent> {
  const port = await freePort();
  const settings = mapStrings(written, (text) => fillTemplate(text, { port }));
  const address = (settings.http ?? settings.websocket)?.url ?? settings.openai?.base_url ?? '';
  const url = new URL(expandUrl(address, /^(?:http|ws)s?:$/, context.workspace));
  const client = await connect(settings, { ...context, ownsServer: true });
  let latest: Server | undefined;
  const supervisor = new Supervisor(() => {
    latest = new Server(start, port, url, context);
    return latest;
  });
  return {
    async start(): Promise<AgentInfo> {
      await requireVacant(url, context);
      await supervisor.pick().ready;
      return client.start();
    },
    open(): Conversation {
      const seat = supervisor.seat();
      const conversation = client.open();
      return {
        async send(turn) {
          // A lost server may hold the port until its grace period is over.
          if (latest?.fault) await latest.child.ended;
          return sendTo(seat.take(), conversation, turn);
        },
        async end() {
          seat.leave();
          await conversation.end();
        },
      };
    },
    async close() {
      await Promise.all([client.close(), supervisor.close(false)]);
    },
  };
}

/** With a fixed port, a server that runs already would answer for this checkout's. */
async function requireVacant(url: URL, { workspace }: AgentContext): Promise<void> {
  if (await whyUnreachable({ url, isOwn: true }, workspace.signal)) return;
  const fix = 'Use {{port}} in the URL and in start.run, or stop that server.';
  throw new AgentStartError('preflight', { message: `Another server listens at ${url.host} already`, fix });
}

async function sendTo(server: Server, conversation: Conversation, turn: Turn): Promise<Reply> {
  const since = performance.now();
  await server.ready.catch((error: unknown) => {
    throw server.lose('crash', messageOf(error));
  });
  const waited_ms = performance.now() - since;
  try {
    return { ...(await conversation.send(turn)), waited_ms };
  } catch (fault) {
    if (!(fault instanceof AgentFault) || fault.kind === 'exception') throw fault;
    if (fault.kind === 'timeout') throw server.lose('timeout', fault.message);
    await within(TIME_TO_NOTICE_A_CRASH, server.child.ended);
    throw server.fault ?? new AgentFault(fault.kind, server.child.explain(fault.message));
  }
}
