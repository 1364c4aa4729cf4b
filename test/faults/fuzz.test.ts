import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BlockedError } from '../../src/domain/problem.js';
import { joinShards } from '../../src/replay/shards.js';
import { ownParsers } from '../support/parsers.mjs';
import { runs, SOAK } from '../support/soak.js';

const parsers = await ownParsers((path) => import(/* @vite-ignore */ `../../src/${path}.ts`));

test.each(Object.keys(parsers))(
  'the parser of %s gives a result or a clear refusal',
  async (name) => {
    const [pieces, parse] = parsers[name];
    const piece = fc.oneof(
      { weight: 9, arbitrary: fc.constantFrom(...pieces) },
      fc.string({ unit: 'binary', maxLength: 2 }),
    );
    const property = fc.asyncProperty(fc.array(piece, { maxLength: 30, size: 'max' }), async (parts) => {
      const outcome = await (async () => parse(parts.join('')))().catch((error) => error);
      expect(
        outcome instanceof Error && !(outcome instanceof BlockedError) ? outcome.stack : undefined,
      ).toBeUndefined();
    });
    await fc.assert(property, runs(300));
  },
  120_000 * SOAK,
);

test(
  'shards are joined only where they hold each scenario once, from one tree',
  () => {
    const ids = ['a', 'b'];
    const mostly = (usual, other) => fc.constantFrom(usual, usual, usual, usual, other);
    const shard = fc.record({
      index: fc.constantFrom(1, 2),
      total: mostly(2, 1),
      tree: mostly('t', 'u'),
      holds: fc.subarray(ids),
    });
    const property = fc.property(fc.array(shard, { minLength: 1, maxLength: 3 }), (shards) => {
      const stored = shards.map(({ index, total, tree, holds }) => ({
        shard: { index, total },
        fingerprint: { tree },
        scenario_ids: ids,
        result: { results: holds.map((scenario_id) => ({ scenario_id })) },
      }));
      const [{ total, tree }] = shards;
      const isWhole =
        shards.every((one) => one.total === total && one.tree === tree) &&
        String(shards.map(({ index }) => index).sort()) === String([1, 2].slice(0, total)) &&
        String(shards.flatMap(({ holds }) => holds).sort()) === String(ids);
      if (isWhole) expect(joinShards(stored).results.map(({ scenario_id }) => scenario_id)).toEqual(ids);
      else expect(() => joinShards(stored)).toThrow(BlockedError);
    });
    fc.assert(property, runs(1000));
  },
  120_000 * SOAK,
);
