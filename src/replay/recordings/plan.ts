import { withEnvFiles } from '../../agents/environment.js';
import type { AgentSettings } from '../../domain/agent-settings.js';
import type { RecordingSettings } from '../../domain/settings.js';
import type { Workspace } from '../../system/workspace.js';

/**
 * How one run reaches the models. `replay` goes live where there is no recording, and `offline` stops there.
 * `live` uses no recorder.
 */
export interface RecordingPlan extends RecordingSettings {
  mode: 'record' | 'replay' | 'offline' | 'live';
  /** The run asks for all that is needed, so `record` removes what it did not write. */
  isWholeSuite?: boolean;
}

const URL_SUFFIX = /_(?:API_)?(?:BASE_URL|BASE|URL|ENDPOINT|HOST)$/i;
const KEY_SUFFIXES = ['_API_KEY', '_AUTH_TOKEN', '_KEY', '_TOKEN'];

/** For each key, the variables that may hold it, with the usual one first. */
function keyVariables({ upstreams, keys }: RecordingSettings): string[][] {
  if (keys) return keys.map((name) => [name]);
  return Object.keys(upstreams).map((name) => KEY_SUFFIXES.map((suffix) => name.replace(URL_SUFFIX, '') + suffix));
}

/** The keys that the agent would start without. A fork's run gets each secret as an empty text. */
export async function missingKeys(
  settings: RecordingSettings,
  agent: AgentSettings,
  workspace: Workspace,
): Promise<{ names: string[]; hasNone: boolean }> {
  // A file that cannot be read is reported when the agent starts.
  const { env } = await withEnvFiles(workspace, agent.env_files).catch(() => workspace);
  const all = keyVariables(settings);
  const names = all.filter((one) => !one.some((name) => env[name]?.trim())).flatMap(([usual]) => usual ?? []);
  return { names: [...new Set(names)], hasNone: names.length === all.length };
}
