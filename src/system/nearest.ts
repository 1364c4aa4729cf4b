import { distance } from 'fastest-levenshtein';

const MAX_COMPARED_LENGTH = 200;

/** The candidate that `word` is most likely a slip for, if any is near enough. */
export function likelyMeant(word: string, candidates: Iterable<string>): string | undefined {
  const typed = simplify(word);
  let best: { candidate: string; edits: number } | undefined;
  for (const candidate of candidates) {
    const known = simplify(candidate);
    const edits = distance(typed, known);
    const isPart = Math.min(typed.length, known.length) >= 2 && (known.endsWith(typed) || known.startsWith(typed));
    const isNear = edits <= Math.max(typed.length > 3 ? 2 : 1, Math.floor(typed.length / 3));
    if ((isNear || isPart) && (best === undefined || edits < best.edits)) best = { candidate, edits };
  }
  return best?.candidate;
}

/** `Did you mean "x"?`, or nothing where no candidate is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const meant = likelyMeant(word, candidates);
  return meant === undefined ? undefined : `Did you mean "${meant}"?`;
}

function simplify(word: string): string {
  return word
    .slice(0, MAX_COMPARED_LENGTH)
    .toLowerCase()
    .replace(/[-_\s]/g, '');
}

/** A stretch of a text, and how many single-character edits turn it into what was looked for. */
export interface NearMatch {
  start: number;
  end: number;
  edits: number;
}

/** The stretch of `text` that is most like `wanted`, by Sellers' algorithm. Costs the product of the two lengths. */
export function nearestStretch(wanted: string, text: string): NearMatch {
  const edits = Int32Array.from({ length: wanted.length + 1 }, (_, row) => row);
  const starts = new Int32Array(wanted.length + 1);
  let best: NearMatch = { start: 0, end: 0, edits: wanted.length };
  for (let end = 1; end <= text.length; end++) {
    let diagonal = 0;
    let diagonalStart = end - 1;
    starts[0] = end;
    for (let row = 1; row <= wanted.length; row++) {
      const replace = diagonal + (wanted[row - 1] === text[end - 1] ? 0 : 1);
      const replaceStart = diagonalStart;
      diagonal = edits[row] ?? 0;
      diagonalStart = starts[row] ?? 0;
      const omit = (edits[row - 1] ?? 0) + 1;
      const least = Math.min(replace, omit, diagonal + 1);
      edits[row] = least;
      starts[row] = least === replace ? replaceStart : least === omit ? (starts[row - 1] ?? 0) : diagonalStart;
    }
    const total = edits[wanted.length] ?? 0;
    if (total < best.edits) best = { start: starts[wanted.length] ?? 0, end, edits: total };
  }
  return best;
}
