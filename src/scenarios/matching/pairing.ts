/** For each expected item, the index of its actual item, or undefined where it has none. */
export type Pairing = (number | undefined)[];

/**
 * Pairs as many as possible, one to one, in any order (Kuhn's algorithm). Taking the first fit would not do:
 * a loose expectation could use up the only call that satisfies a strict one.
 */
export function pairInAnyOrder<E, A>(
  expected: readonly E[],
  actual: readonly A[],
  fits: (expected: E, actual: A) => boolean,
): Pairing {
  const options = expected.map((wanted) => actual.flatMap((item, index) => (fits(wanted, item) ? [index] : [])));
  const pairing: Pairing = expected.map(() => undefined);
  const holders = new Map<number, number>();

  function assign(seeker: number, tried: Set<number>): boolean {
    const candidates = options[seeker] ?? [];
    const chosen = candidates.find((index) => !holders.has(index)) ?? candidates.find((index) => vacate(index, tried));
    if (chosen === undefined) return false;
    holders.set(chosen, seeker);
    pairing[seeker] = chosen;
    return true;
  }

  function vacate(index: number, tried: Set<number>): boolean {
    const holder = holders.get(index);
    if (holder === undefined || tried.has(index)) return false;
    return assign(holder, tried.add(index));
  }

  for (const seeker of expected.keys()) assign(seeker, new Set());
  return pairing;
}

/** Pairs each with the earliest fit after the one before. That finds a full pairing whenever one exists. */
export function pairInOrder<E, A>(
  expected: readonly E[],
  actual: readonly A[],
  fits: (expected: E, actual: A) => boolean,
): Pairing {
  let last = -1;
  return expected.map((wanted) => {
    const index = actual.findIndex((item, position) => position > last && fits(wanted, item));
    if (index < 0) return undefined;
    last = index;
    return index;
  });
}
