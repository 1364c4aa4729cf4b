import type { Stage } from '../domain/agent.js';
import type { AgentSettings } from '../domain/agent-settings.js';
import type { ConfirmationStatus, Fingerprint, StoredStage } from '../domain/confirmation.js';
import { canonicalJson } from '../domain/json.js';
import type { StageResult } from '../domain/result.js';
import type { Scenario } from '../domain/scenario.js';
import { configuredAgent, repeatsOf, type Settings } from '../domain/settings.js';
import type { Outcome } from '../domain/verdict.js';

/** A definite failure outranks what could not be judged; an interrupted stage has judged nothing. */
export function outcomeOf({ results, error, selected }: StageResult): Outcome {
  if (error) return 'BLOCKED';
  if (results.some(({ passed, status }) => !passed && status !== 'blocked')) return 'FAIL';
  // An empty selection is an error, so only a shard can have nothing to run.
  return results.length === selected && results.every(({ passed }) => passed) ? 'PASS' : 'BLOCKED';
}

/** What a confirm stage that has just ended amounts to. */
export function statusAfterConfirm(stage: StageResult, isWholeSuite: boolean): ConfirmationStatus {
  const outcome = outcomeOf(stage);
  if (outcome === 'PASS') return isWholeSuite ? 'passing' : 'partial';
  return outcome === 'FAIL' ? 'failing' : 'blocked';
}

export interface ConfirmationState {
  status: ConfirmationStatus;
  /** The parts of the fingerprint that have changed since. */
  changed: (keyof Fingerprint)[];
}

/** What an earlier confirmation is worth now. */
export function confirmationState(confirmation: StoredStage | undefined, now: Fingerprint): ConfirmationState {
  if (!confirmation) return { status: 'missing', changed: [] };
  const { fingerprint: then, confirmation_status: status = 'stale' } = confirmation.facts;
  if (status === 'blocked') return { status, changed: [] };
  // Tinkerloop's own confirmations have no fingerprint, so nothing says that they still hold.
  if (!then) return { status: 'stale', changed: [] };
  const parts = Object.keys(now) as (keyof Fingerprint)[];
  const changed = parts.filter((part) => now[part] !== undefined && now[part] !== then[part]);
  return { status: changed.length > 0 ? 'stale' : status, changed };
}

/** How a stage was run. */
export interface RunTerms {
  stage: Stage;
  agent: AgentSettings;
  scenarios: readonly Scenario[];
  repeat: number;
  timeout: number;
}

/** Whether a pass shows all that the config asks of a stage: its whole `suite`, on its agent, on no easier terms. */
export function isAsConfigured(run: RunTerms, settings: Settings, suite: readonly Scenario[] | undefined): boolean {
  const { repeat, minPass } = repeatsOf(run.stage, settings);
  if (run.repeat < repeat || (run.repeat > repeat && minPass !== undefined)) return false;
  // Without an agent in the config, its time limit is only a default.
  if (settings.agent && run.timeout > settings.timeout) return false;
  if (!isAgentOf(run.stage, settings, run.agent)) return false;
  const keyOf = ({ file, scenario_id }: Scenario): string => `${file}\0${scenario_id}`;
  const keys = new Set(run.scenarios.map(keyOf));
  return (
    suite?.every((one) => keys.has(keyOf(one)) || (one.destructive && settings.gate.destructive === 'skip')) ?? false
  );
}

/** Whether the config names this agent for a stage, or none at all. */
export function isAgentOf(stage: Stage, settings: Settings, agent: AgentSettings): boolean {
  return canonicalJson(configuredAgent(stage, settings) ?? agent) === canonicalJson(agent);
}
