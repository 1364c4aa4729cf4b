import { runsFromCheckout } from '../config/agent-identity.js';
import type { Stage } from '../domain/agent.js';
import type { AgentSettings } from '../domain/agent-settings.js';
import { BlockedError } from '../domain/problem.js';
import type { Settings } from '../domain/settings.js';
import type { Meter } from '../replay/meter.js';
import type { RecordingPlan } from '../replay/recordings/plan.js';

/** The flags of `run` that say how models are reached. */
export interface RecordingFlags {
  record?: boolean;
  offline?: boolean;
}

export async function meterOf({ budget }: Settings): Promise<Meter | undefined> {
  return budget && new (await import('../replay/meter.js')).Meter(budget);
}

/** Throws where a flag asks for recordings that there cannot be. */
export function recordingPlanOf(
  stage: Stage,
  { recordings }: Settings,
  agent: AgentSettings,
  { record, offline }: RecordingFlags = {},
): RecordingPlan | undefined {
  if (record && offline)
    throw new BlockedError({ message: '--record calls the models, and --offline never does', fix: 'Leave one out.' });
  const mode = record ? 'record' : offline ? 'offline' : stage === 'repair' ? 'replay' : 'live';
  if (recordings && runsFromCheckout(agent)) return { ...recordings, mode };
  if (!record && !offline) return undefined;
  if (recordings)
    throw new BlockedError({
      message: `--${mode} cannot reach the model calls of an agent that runs elsewhere`,
      fix: 'Have Greenproof start its server, with agent.start.',
    });
  throw new BlockedError({
    message: `--${mode} needs a "recordings" section in the config`,
    fix: 'Add such as: recordings: { upstreams: { OPENAI_BASE_URL: "https://api.openai.com/v1" } }',
  });
}
