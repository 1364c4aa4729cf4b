import { EXIT } from '../../domain/exit-codes.js';
import type { CommonOptions } from '../../domain/options.js';
import { outcomeOf } from '../../replay/confirmation.js';
import { mergeShards } from '../../standalone/merge.js';
import type { Invocation } from '../invocation.js';
import { showStage } from './stage.js';

/** With both stages among the shards, confirm has the last word, unless repair did not pass. */
export default async function merge(flags: CommonOptions, invocation: Invocation, paths: string[]): Promise<number> {
  const [first, second] = await mergeShards(paths, flags, invocation.workspace);
  const hasPassed = first && outcomeOf(first.stage) === 'PASS';
  const deciding = (hasPassed && second) || first;
  return deciding ? showStage(deciding, flags, invocation) : EXIT.BLOCKED;
}
