import type { RepairTarget, StageResult } from './result.js';

/** `partial`: what ran passed, but it was not the whole suite as configured. */
export type ConfirmationStatus = 'missing' | 'stale' | 'partial' | 'passing' | 'failing' | 'blocked';

/** Hashes of all that a confirmation depends on. A part that is missing could not be known, and is not compared. */
export interface Fingerprint {
  /** The content of the working tree, uncommitted work included. */
  tree?: string;
  suite?: string;
  config?: string;
  /** Which agent was called, and how. */
  agent?: string;
  /** The agent's env files, and the variables that name a model or a provider. */
  environment?: string;
  /** The provider and the model that the agent said it runs on. */
  model?: string;
}

/** What a stage's report says about the run, beside its results. */
export interface StageMetadata {
  adapter_path: string;
  confirmation_status: ConfirmationStatus;
  fingerprint?: Fingerprint;
  /** The files, folders and globs of the whole suite. */
  scenario_paths: string[];
  /** The flags that a further command needs to work on the same suite, agent and reports. */
  flags: string[];
  scenario_filter: string[];
  tag_filter?: string[];
  rerun_failed_from?: string;
  rerun_failed_scenario_ids?: string[];
}

/** What later commands read back from a stage's report. */
export interface StoredStage {
  /** Unix milliseconds. */
  writtenAt: number;
  failedIds: string[];
  /** The stage stopped short. */
  blocked: boolean;
  facts: Partial<StageMetadata>;
}

/** All that a stage's reports are made from. */
export interface StageReport {
  stage: StageResult;
  facts: StageMetadata;
  targets: RepairTarget[];
}
