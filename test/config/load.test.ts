import { expect, test } from 'vitest';
import { parseConfig } from '../../src/config/load.js';

const PLACES = [
  (list) => ({ scenarios: list }),
  (list) => ({ review: { ignore: list } }),
  (list) => ({ gate: { exempt: { paths: list } } }),
  (list) => ({ gate: { exam: list } }),
  (list) => ({ repair: { protect: list } }),
  (list) => ({ verify: [{ run: 'true', junit: list }] }),
  (list) => ({ verify: [{ run: 'true', sarif: list }] }),
];

test.each(PLACES.map((place) => [place(['a/**', '!a/b/**']), place(['a/**', '!(b)/**'])]))(
  'a negated pattern is refused in %j',
  async (negated, extended) => {
    await expect(parseConfig('greenproof.yml', JSON.stringify(negated))).rejects.toThrow('cannot exclude with "!"');
    await expect(parseConfig('greenproof.yml', JSON.stringify(extended))).resolves.toBeDefined();
  },
);
