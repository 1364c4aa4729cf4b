import type { Fingerprint } from '../domain/confirmation.js';
import { canonicalJson } from '../domain/json.js';
import { BlockedError, type Problem } from '../domain/problem.js';
import type { StageResult } from '../domain/result.js';
import type { ShardReport } from '../domain/shard.js';
import { someOf } from '../domain/text.js';

export type StoredShard = ShardReport & { file: string };

// The environment is left out: it rightly differs between the jobs of a matrix and the one that decides.
const PARTS = ['tree', 'suite', 'config', 'agent', 'model'] as const;
const RUN_AGAIN = 'Run every shard once, on the same commit and with the same flags.';

/** The shards of one stage as one result. Throws where one is missing, doubled or foreign, also to `expected`. */
export function joinShards(
  [first, ...others]: readonly [StoredShard, ...StoredShard[]],
  expected: Fingerprint = {},
): StageResult {
  const shards = [first, ...others];
  const model = expected.model ?? shards.find(({ fingerprint }) => fingerprint.model)?.fingerprint.model;
  const problems = [
    ...shards.flatMap((shard) => foreignness(shard, first, { ...expected, model })),
    ...gapsIn(shards, first),
  ];
  if (problems.length > 0) throw new BlockedError(problems);

  const parts = shards.map(({ result }) => result);
  const all = parts.flatMap(({ results }) => results);
  const byId = new Map(all.map((result) => [result.scenario_id, result]));
  const results = first.scenario_ids.flatMap((id) => byId.get(id) ?? []);
  const error = parts.find((part) => part.error)?.error;
  if (!error && (results.length !== first.scenario_ids.length || all.length !== results.length)) {
    throw new BlockedError({ message: 'The shards do not hold each scenario exactly once', fix: RUN_AGAIN });
  }
  const agent = parts.find((part) => part.agent)?.agent;
  return { ...first.result, results, selected: first.scenario_ids.length, agent, error };
}

function foreignness(shard: StoredShard, first: StoredShard, expected: Fingerprint): Problem[] {
  const differs = (part: keyof Fingerprint): boolean => {
    const wanted = expected[part] ?? first.fingerprint[part];
    // A shard whose agent did not start, or that had nothing to run, knows no model.
    const isUnknown = part === 'model' && shard.fingerprint.model === undefined;
    return !isUnknown && shard.fingerprint[part] !== wanted;
  };
  const reasons = [
    ...PARTS.filter(differs),
    ...(shard.shard.total === first.shard.total && shard.shard.index <= shard.shard.total ? [] : ['number of shards']),
    ...(canonicalJson(shard.scenario_ids) === canonicalJson(first.scenario_ids) ? [] : ['selection']),
  ];
  if (reasons.length === 0) return [];
  return [
    {
      file: shard.file,
      message: `This shard is foreign: it was run with another ${reasons.join(', ')}`,
      fix: RUN_AGAIN,
    },
  ];
}

function gapsIn(shards: readonly StoredShard[], { shard: { total }, result }: StoredShard): Problem[] {
  const places = Array.from({ length: total }, (_, place) => ({
    name: `${place + 1}/${total}`,
    files: shards.filter(({ shard }) => shard.index === place + 1).map(({ file }) => file),
  }));
  const missing = places.filter(({ files }) => files.length === 0).map(({ name }) => name);
  const doubled = places.filter(({ files }) => files.length > 1);
  return [
    ...(missing.length > 0 ? [`The ${result.stage} stage is missing shard ${someOf(missing)}`] : []),
    ...doubled.map(({ name, files }) => `Shard ${name} is doubled: ${files.join(' and ')}`),
  ].map((message) => ({ message, fix: RUN_AGAIN }));
}
