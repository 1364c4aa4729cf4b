import type { Agent } from '../../domain/agent.js';
import type { AgentSettings } from '../../domain/agent-settings.js';
import type { Problem } from '../../domain/problem.js';
import type { RecordingUse } from '../../domain/result.js';
import type { Environment } from '../../system/environment.js';
import { OPENAI } from '../../system/http/chat.js';
import type { Workspace } from '../../system/workspace.js';
import { withSend } from '../meter.js';
import { RecordingFolder } from './folder.js';
import { Matcher } from './matching.js';
import { missingKeys, type RecordingPlan } from './plan.js';
import { Recorder } from './recorder.js';
import { LOOPBACK, type LoopbackServer, serveUpstream } from './server.js';

/** The SDKs refuse to start without a key, even where no call of theirs will need it. */
const STAND_IN_KEY = 'greenproof-has-no-key';

/** The recorders of one run of an agent. */
export interface RecordingSession {
  /** The environment in which the agent calls them. */
  env: Environment;
  agent: AgentSettings;
  wrap(agent: Agent): Agent;
  /** Gives a function that says whether recordings answered all model calls since now. */
  watch(): () => boolean;
  /** Only a run in which every conversation `isComplete` shows which recordings are unused. */
  close(isComplete: () => boolean): Promise<RecordingUse>;
}

export async function startRecorders(
  plan: RecordingPlan,
  agent: AgentSettings,
  workspace: Workspace,
  stop: (problem: Problem) => void,
): Promise<RecordingSession> {
  const { mode } = plan;
  const folder = new RecordingFolder(workspace.cwd, plan.path);
  const matcher = new Matcher(plan.ignore ?? [], workspace.secrets);
  const { names, hasNone } = await missingKeys(plan, agent, workspace);
  const stored = mode === 'record' ? [] : await folder.read();
  const recorder = new Recorder({ mode, folder, stored, matcher, hasNoKey: hasNone, stop });
  const servers = new Map<string, LoopbackServer>();
  for (const [name, url] of Object.entries(plan.upstreams))
    servers.set(name, await serveUpstream(name, new URL(url), recorder));
  return {
    env: {
      ...withoutProxy(workspace.env),
      ...Object.fromEntries(mode === 'record' ? [] : names.map((name) => [name, STAND_IN_KEY])),
      ...Object.fromEntries([...servers].map(([name, { url }]) => [name, url])),
    },
    agent: throughRecorder(agent, plan.upstreams, servers),
    wrap: (inner) =>
      withSend(inner, (conversation, turn) => {
        matcher.learnIds(turn);
        return conversation.send(turn);
      }),
    watch() {
      const { replayed, live } = recorder.use;
      return () => recorder.use.replayed > replayed && recorder.use.live === live;
    },
    async close(isComplete) {
      await recorder.close();
      for (const server of servers.values()) server.close();
      if (mode !== 'record') return recorder.use;
      const { size: written } = folder.written;
      const mayPrune = plan.isWholeSuite && isComplete() && written > 0 && recorder.unanswered.size === 0;
      return { ...recorder.use, written, pruned: mayPrune ? folder.prune() : 0 };
    },
  };
}

/** The built-in `openai` kind has its address from the config, and reads no variable for it. */
function throughRecorder(
  agent: AgentSettings,
  upstreams: RecordingPlan['upstreams'],
  servers: ReadonlyMap<string, LoopbackServer>,
): AgentSettings {
  const bare = (url: string): string => url.replace(/\/+$/, '');
  const address = bare(agent.openai?.base_url ?? OPENAI);
  const [name = ''] = Object.entries(upstreams).find(([, url]) => bare(url) === address) ?? [];
  const server = servers.get(name);
  if (!agent.openai || !server) return agent;
  const api_key_env = agent.openai.api_key_env ?? (address === OPENAI ? 'OPENAI_API_KEY' : undefined);
  return { ...agent, openai: { ...agent.openai, base_url: server.url, api_key_env } };
}

/** A proxy cannot reach this machine's loopback. Programs differ in which spelling they read. */
function withoutProxy(env: Environment): Environment {
  const listed = env.no_proxy || env.NO_PROXY;
  const hosts = listed === '*' ? listed : [listed, LOOPBACK].filter(Boolean).join(',');
  return { ...env, NO_PROXY: hosts, no_proxy: hosts };
}
