import { setTimeout as sleep } from 'node:timers/promises';
import type { Agent, Conversation, Reply, Turn } from '../../domain/agent.js';
import { AgentStartError } from '../../domain/agent-errors.js';
import type { AgentSettings } from '../../domain/agent-settings.js';
import { codeOf, messageOf } from '../../domain/problem.js';
import type { Environment } from '../../system/environment.js';
import type { AgentContext } from '../context.js';
import { Collector } from './collector.js';
import { type Receiver, startReceiver } from './receiver.js';
import { withSpans } from './traced-reply.js';
import { turnOrder } from './turn-order.js';
import { CLOCK_SLACK, type TurnTrace } from './turn-trace.js';

const OTLP_PORT = 4318;

type Load = (settings: AgentSettings, context: AgentContext) => Promise<Agent>;

/** An agent of any kind, whose tool calls and usage are read from the spans that it exports. */
export async function tracedAgent(settings: AgentSettings, context: AgentContext, load: Load): Promise<Agent> {
  const { workspace } = context;
  const collector = new Collector();
  const isElsewhere = !settings.start && (settings.http ?? settings.websocket ?? settings.openai) !== undefined;
  const receiver = await listen(isElsewhere ? fixedPort(workspace.env) : 0, collector);
  const env = { ...workspace.env, ...exportingTo(receiver.url, workspace.env) };
  const agent = await load(settings, { ...context, workspace: { ...workspace, env } }).catch((error: unknown) => {
    receiver.close();
    throw error;
  });
  const inOrder = turnOrder(() => collector.isTraceFollowed);
  const address = isElsewhere ? receiver.url : 'OTEL_EXPORTER_OTLP_ENDPOINT';

  function open(): Conversation {
    const conversation = agent.open();
    const traces: TurnTrace[] = [];
    async function send(turn: Turn, since: number): Promise<Reply> {
      const queued = performance.now() - since;
      const trace = collector.begin();
      traces.push(trace);
      try {
        const reply = await conversation.send({ ...turn, traceparent: trace.traceparent });
        const repliedAt = performance.now();
        await collector.settle(trace, settings.exec !== undefined);
        const waited_ms = (reply.waited_ms ?? 0) + queued + performance.now() - repliedAt;
        return { ...withSpans(reply, traces, address), waited_ms };
      } catch (fault) {
        trace.replied();
        // The next turn's spans must not fall into this one's time.
        await sleep(3 * CLOCK_SLACK);
        throw fault;
      } finally {
        trace.close();
      }
    }
    return {
      send(turn) {
        const since = performance.now();
        return inOrder(() => send(turn, since));
      },
      async end() {
        collector.forget(traces);
        await conversation.end();
      },
    };
  }

  return {
    start: () => agent.start(),
    open,
    async close() {
      collector.stop();
      // An SDK sends its last spans as it shuts down, and would retry them.
      await agent.close().finally(() => receiver.close());
    },
  };
}

/** A server that runs already cannot be told a free port. */
function fixedPort({ OTEL_EXPORTER_OTLP_ENDPOINT: endpoint = '' }: Environment): number {
  return Number(/^http:\/\/(?:127\.0\.0\.1|localhost):(\d+)/.exec(endpoint)?.[1] ?? OTLP_PORT);
}

async function listen(port: number, collector: Collector): Promise<Receiver> {
  try {
    return await startReceiver(port, collector);
  } catch (cause) {
    const message = `Spans cannot be received at 127.0.0.1:${port} (${codeOf(cause) ?? messageOf(cause)})`;
    const fix = 'Add "start", or give the agent and this run a free loopback port in OTEL_EXPORTER_OTLP_ENDPOINT.';
    throw new AgentStartError('preflight', { message, fix }, { cause });
  }
}

/** These win over the environment's, which would send the spans elsewhere, late, or only in part. */
function exportingTo(url: string, env: Environment): Environment {
  const protocol = env.OTEL_EXPORTER_OTLP_PROTOCOL === 'http/json' ? 'http/json' : 'http/protobuf';
  const direct = [env.no_proxy ?? env.NO_PROXY, '127.0.0.1'].filter(Boolean).join(',');
  const hasProxy = Object.keys(env).some((name) => /^(?:http|all)_proxy$/i.test(name)) && !direct.startsWith('*');
  return {
    OTEL_EXPORTER_OTLP_ENDPOINT: url,
    OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: `${url}/v1/traces`,
    OTEL_EXPORTER_OTLP_PROTOCOL: protocol,
    OTEL_EXPORTER_OTLP_TRACES_PROTOCOL: protocol,
    OTEL_TRACES_EXPORTER: 'otlp',
    OTEL_TRACES_SAMPLER: 'always_on',
    OTEL_SDK_DISABLED: 'false',
    OTEL_BSP_SCHEDULE_DELAY: '50',
    ...(hasProxy && { NO_PROXY: direct, no_proxy: direct }),
  };
}
