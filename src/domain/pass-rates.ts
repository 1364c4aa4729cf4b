/** How often a scenario ran on one side, and how often it passed. */
export interface Tally {
  passed: number;
  total: number;
}

/** The normal quantile of a two-sided 95% interval. */
const Z = 1.96;

export function tallyOf({ passed, total }: Tally): Tally {
  return { passed, total };
}

export function rateOf({ passed, total }: Tally): number {
  return total === 0 ? 0 : passed / total;
}

/** `7 of 8`. */
export function tallyText({ passed, total }: Tally): string {
  return `${passed} of ${total}`;
}

/** Wilson's 95% interval for the true pass rate. Unlike the normal one, it holds for few runs and for rates of 0 and 1. */
export function intervalOf(tally: Tally): [low: number, high: number] {
  const [rate, runs] = [rateOf(tally), tally.total];
  if (runs === 0) return [0, 1];
  const middle = rate + Z ** 2 / (2 * runs);
  const spread = Z * Math.sqrt((rate * (1 - rate)) / runs + Z ** 2 / (4 * runs ** 2));
  const scale = 1 + Z ** 2 / runs;
  return [Math.max(0, (middle - spread) / scale), Math.min(1, (middle + spread) / scale)];
}

/** Fisher's exact test, one-sided: the chance that `worse` gets so few of the passes if both sides have one rate. */
export function chanceOfGap(worse: Tally, better: Tally): number {
  const passes = worse.passed + better.passed;
  const all = logChoose(worse.total + better.total, passes);
  let chance = 0;
  for (let own = Math.max(0, passes - better.total); own <= worse.passed; own++)
    chance += Math.exp(logChoose(worse.total, own) + logChoose(better.total, passes - own) - all);
  return chance;
}

const logFactorials = [0];

function logChoose(n: number, k: number): number {
  for (let next = logFactorials.length; next <= n; next++)
    logFactorials.push((logFactorials[next - 1] ?? 0) + Math.log(next));
  return (logFactorials[n] ?? 0) - (logFactorials[k] ?? 0) - (logFactorials[n - k] ?? 0);
}
