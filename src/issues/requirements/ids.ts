import { byText } from '../../domain/text.js';
import { digest } from '../../system/hash.js';

const MIN_HASH_LENGTH = 4;

/** A short hash for each distinct key. All that collide grow, so that their order does not matter. */
export function shortHashes(keys: Iterable<string>): Map<string, string> {
  const sorted = Array.from(keys, (key) => ({ key, hash: digest(key) })).sort((a, b) => byText(a.hash, b.hash));
  return new Map(
    sorted.map(({ key, hash }, index) => {
      const shared = Math.max(sharedLength(hash, sorted[index - 1]?.hash), sharedLength(hash, sorted[index + 1]?.hash));
      return [key, hash.slice(0, Math.max(MIN_HASH_LENGTH, shared + 1))];
    }),
  );
}

function sharedLength(hash: string, other = ''): number {
  let length = 0;
  while (length < hash.length && hash[length] === other[length]) length += 1;
  return length;
}
