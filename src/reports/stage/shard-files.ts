import { posix } from 'node:path';
import * as z from 'zod';
import type { Stage } from '../../domain/agent.js';
import { BlockedError } from '../../domain/problem.js';
import { MAX_SHARDS, type Shard, type ShardReport } from '../../domain/shard.js';
import { findFiles } from '../../system/find-files.js';
import type { ReportFolder } from '../../system/report-folder.js';
import { jsonPieces } from '../json-pieces.js';
import { readStoredJson } from '../stored-json.js';
import { fingerprintSchema, stageFiles } from './files.js';
import { stageResultSchema } from './result-schema.js';

const SHARD_FILE = /^(?:confirm-)?latest-shard-\d+-of-\d+\.json$/;

const shardSchema: z.ZodType<ShardReport> = z.object({
  schema_version: z.literal('greenproof.shard.v1'),
  shard: z.object({ index: z.int().min(1), total: z.int().min(1).max(MAX_SHARDS) }),
  fingerprint: fingerprintSchema,
  adapter_path: z.string(),
  scenario_paths: z.array(z.string()),
  scenario_ids: z.array(z.string()),
  is_whole_suite: z.boolean(),
  result: stageResultSchema,
});

/** Each shard has a name of its own, so that all can be downloaded into one folder. */
export function shardFile(stage: Stage, { index, total }: Shard): string {
  return stageFiles(stage).report.replace('.json', `-shard-${index}-of-${total}.json`);
}

export function writeShard(folder: ReportFolder, report: ShardReport): void {
  folder.write(shardFile(report.result.stage, report.shard), jsonPieces({ ...report }));
}

/** The shard reports in these files and folders, at any depth. */
export async function readShards(cwd: string, paths: readonly string[]): Promise<(ShardReport & { file: string })[]> {
  const fix = 'Give it the report folders of the runs with --shard.';
  const found = await Promise.all(
    paths.map((path) => findFiles(cwd, path, (file) => SHARD_FILE.test(posix.basename(file)))),
  );
  const empty = paths.find((_, index) => found[index]?.length === 0);
  if (empty !== undefined) throw new BlockedError({ file: empty, message: 'There are no shard reports here', fix });
  return found.flat().map((file) => ({ file, ...readStoredJson(cwd, file, shardSchema, 'a shard report', fix) }));
}
