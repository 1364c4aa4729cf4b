import { runsFromCheckout } from '../config/agent-identity.js';
import type { Stage } from '../domain/agent.js';
import { passesNeeded, untilSettled } from '../domain/rechecks.js';
import { type RecheckSettings, type RecordingSettings, recheckOf, type Settings } from '../domain/settings.js';
import type { Workspace } from '../system/workspace.js';
import { Meter } from './meter.js';
import { missingKeys } from './recordings/plan.js';
import { type RunOptions, stageOptions } from './run-scenarios.js';

/** The terms on which one run of the gate calls the agent, in every stage and on every side. */
export interface GateTerms {
  meter: Meter;
  /** Missing where the number of runs is fixed. */
  recheck?: RecheckSettings;
  /** With the base's upstreams. Missing where no recorder can serve the agent. */
  recordings?: RecordingSettings;
  /** The keys that the agent lacks, where it has none at all. */
  lackedKeys?: string[];
  /** Recordings stand in for the models throughout. */
  isRecorded: boolean;
  notes: string[];
}

/** `trusted` is the base's config. It alone says where a key may go, and whether recordings may stand in for one. */
export async function gateTerms(
  head: Settings,
  trusted: Settings | undefined,
  workspace: Workspace,
): Promise<GateTerms> {
  const terms = { meter: new Meter(head.budget), recheck: recheckOf(head.confirm), isRecorded: false };
  const notes = untrustedUpstreams(head, trusted);
  if (!head.recordings || !trusted?.recordings || !head.agent || !runsFromCheckout(head.agent))
    return { ...terms, notes };
  const { upstreams, keys } = trusted.recordings;
  const recordings = { ...head.recordings, upstreams, keys };
  const { names, hasNone } = await missingKeys(recordings, head.agent, workspace);
  const lackedKeys = hasNone ? names : undefined;
  if (!lackedKeys || trusted.confirm.recorded !== 'fallback') return { ...terms, recordings, lackedKeys, notes };
  const note = `The scenarios were judged on recordings, since ${names.join(' and ')} is not set. No model was asked.`;
  // A recording gives the same answer each time, so repeating it would show nothing.
  return { meter: terms.meter, recordings, lackedKeys, isRecorded: true, notes: [note, ...notes] };
}

/** How the gate runs scenarios against the models. Every failure is repeated until it is known to be one. */
export function liveOptions(
  settings: Settings,
  stage: Stage,
  { meter, recheck, recordings, isRecorded }: GateTerms,
): Omit<RunOptions, 'agent'> {
  return {
    ...stageOptions(settings, stage),
    ...(recheck && { minPass: passesNeeded, more: untilSettled({ ...recheck, min: 1 }, () => false) }),
    meter,
    recordings: recordings && { ...recordings, mode: isRecorded ? 'offline' : 'live' },
  };
}

function untrustedUpstreams(head: Settings, trusted: Settings | undefined): string[] {
  return Object.entries(head.recordings?.upstreams ?? {})
    .filter(([name, url]) => trusted?.recordings?.upstreams[name] !== url)
    .map(([name]) => `recordings.upstreams is read from the base, so this change's ${name} applies once it is merged.`);
}
