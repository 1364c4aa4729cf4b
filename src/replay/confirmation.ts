import type { ConfirmationStatus, Fingerprint, StoredStage } from '../domain/confirmation.js';
import type { StageResult } from '../domain/result.js';
import type { Outcome } from '../domain/verdict.js';

/** A definite failure outranks what could not be judged; an interrupted stage has judged nothing. */
export function outcomeOf({ results, error, selected }: StageResult): Outcome {
  if (error) return 'BLOCKED';
  if (results.some(({ passed, status }) => !passed && status !== 'blocked')) return 'FAIL';
  // An empty selection is an error, so only a shard can have nothing to play.
  return results.length === selected && results.every(({ passed }) => passed) ? 'PASS' : 'BLOCKED';
}

/** What a confirm stage that has just ended amounts to. */
export function statusAfterConfirm(stage: StageResult, isWholeSuite: boolean): ConfirmationStatus {
  const outcome = outcomeOf(stage);
  if (outcome === 'PASS') return isWholeSuite ? 'passing' : 'partial';
  return outcome === 'FAIL' ? 'failing' : 'blocked';
}

export interface Standing {
  status: ConfirmationStatus;
  /** The parts of the fingerprint that have changed since. */
  changed: (keyof Fingerprint)[];
}

/** What an earlier confirmation is worth now. */
export function standingOf(confirmation: StoredStage | undefined, now: Fingerprint): Standing {
  if (!confirmation) return { status: 'missing', changed: [] };
  const { fingerprint: then, confirmation_status: status = 'stale' } = confirmation.facts;
  if (status === 'blocked') return { status, changed: [] };
  // Tinkerloop's own confirmations have no fingerprint, so nothing says that they still hold.
  if (!then) return { status: 'stale', changed: [] };
  const parts = Object.keys(now) as (keyof Fingerprint)[];
  const changed = parts.filter((part) => now[part] !== undefined && now[part] !== then[part]);
  return { status: changed.length > 0 ? 'stale' : status, changed };
}
