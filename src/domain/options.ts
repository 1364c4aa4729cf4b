import type { Settings } from './settings.js';

/** What every use case takes. */
export interface CommonOptions {
  /** The config file, where it is not in a standard place. */
  config?: string;
  /** Default: `artifacts/reports`. */
  reportDir?: string;
}

/** What the gate takes, wherever it is started from. */
export interface JudgeOptions extends CommonOptions {
  /** A folder of shard reports, which stand for the stages that they hold. */
  shards?: string;
  /** Stands for the config of both sides, whatever they hold. */
  fixedSettings?: Settings;
}
