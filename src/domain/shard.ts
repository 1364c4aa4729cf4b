import type { Fingerprint } from './confirmation.js';
import type { StageResult } from './result.js';

/** One share of a suite: the `index`th of `total`, from 1. */
export interface Shard {
  index: number;
  total: number;
}

/** What one job of a matrix hands to the job that decides. */
export interface ShardReport {
  schema_version: 'greenproof.shard.v1';
  shard: Shard;
  fingerprint: Fingerprint;
  adapter_path: string;
  scenario_paths: string[];
  /** The ids of all scenarios that the shards share out, in the suite's order. */
  scenario_ids: string[];
  /** The shards together are all that the config asks. */
  is_whole_suite: boolean;
  result: StageResult;
}

export const MAX_SHARDS = 1000;
export const SHARD_FORM: string = `Write it as I/N, such as 2/4, with I from 1 to N, and N at most ${MAX_SHARDS}.`;

/** Reads `2/4`. */
export function parseShard(text: string): Shard | undefined {
  const [index = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(text.trim())?.slice(1).map(Number) ?? [];
  return index >= 1 && index <= total && total <= MAX_SHARDS ? { index, total } : undefined;
}

/** Deals scenarios out in turn. The destructive ones all go to the first shard, so that no two run at once. */
export function shareOf<T extends { destructive: boolean }>(scenarios: readonly T[], { index, total }: Shard): T[] {
  let dealt = 0;
  return scenarios.filter(({ destructive }) => (destructive ? 0 : dealt++ % total) === index - 1);
}
