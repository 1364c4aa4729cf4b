import type { Runtime } from '../domain/agent.js';
import type { Workspace } from '../system/workspace.js';

/** What every kind of agent is given beside its settings. */
export interface AgentContext {
  workspace: Workspace;
  /** The time limit of one turn, in milliseconds. */
  timeout: number;
  /** The user whom the preflight is about. */
  userId: string;
  /** `--inner-provider` and `--inner-model`. */
  runtime: { provider?: string; model?: string };
  /** What the config says the agent runs on. */
  declaredRuntime?: Runtime;
  /** How many processes may serve conversations at once. */
  processes?: number;
  /** Its server was started by this run. */
  ownsServer?: boolean;
  /** Asks the person which of several runtimes to use. Missing where nothing may prompt. */
  chooseRuntime?: (candidates: Runtime[]) => Promise<number>;
}
