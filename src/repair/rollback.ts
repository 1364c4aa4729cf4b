import { blocks, type Finding, isFromModel } from '../domain/finding.js';
import { formatProblem } from '../domain/problem.js';
import { excerpt } from '../domain/text.js';
import type { Verdict } from '../domain/verdict.js';
import { isRepaired, weakClaimsOf, weakRequirements } from '../verdict/weak-proof.js';

/** Why a patch is rolled back, going by the verdicts before and after it. Nothing where it is kept. */
export function rollbackReason(before: Verdict, after: Verdict): string | undefined {
  const known = new Set(withoutChance(before).map(nameOf));
  const fresh = withoutChance(after).filter(
    (finding) => !known.has(nameOf(finding)) && !finding.waived && wasLookedFor(finding, before),
  );
  const broken = fresh.find(({ diagnosis, rule }) => diagnosis || rule === 'verify/failed' || rule.startsWith('exam/'));
  if (broken) return `it causes a regression: ${describe(broken)}`;
  const added = fresh.find((finding) => blocks(finding, after.block_on));
  if (added) return `it adds a ${added.priority}: ${describe(added)}`;
  if (isRepaired(after) || (after.verdict === 'PASS' && before.verdict !== 'PASS')) return undefined;
  const [problem] = after.problems;
  if (problem && before.problems.length === 0)
    return `the gate cannot judge it: ${excerpt(formatProblem(problem), 600)}`;
  const covered = new Set(
    before.coverage.requirements.filter(({ status }) => status === 'covered').map(({ id }) => id),
  );
  const lost = after.coverage.requirements.find(({ id, status }) => covered.has(id) && status !== 'covered');
  if (lost) return `it breaks the evidence for "${excerpt(lost.text, 200)}"`;
  const open = openIn(after);
  return [...openIn(before)].some((item) => !open.has(item))
    ? undefined
    : (weakness(before, after) ?? 'it fixes nothing');
}

/** A scenario that passes now and then on both sides fails in one run of the gate and not in the next, whatever the patch. */
function withoutChance({ findings, sampling, block_on }: Verdict): Finding[] {
  const varying = sampling?.scenarios.filter(
    ({ outcome, head }) => outcome === 'noise' || (outcome === 'already_failing' && head.passed > 0),
  );
  const ids = new Set(varying?.map(({ scenario_id }) => scenario_id));
  return findings.filter((one) => !one.diagnosis || !ids.has(one.diagnosis.scenario_id) || blocks(one, block_on));
}

/** The next attempt is not shown the verdict of a patch that was rolled back, so the reason says what to assert. */
function weakness(before: Verdict, after: Verdict): string | undefined {
  const known = new Set(before.coverage.requirements.flatMap(weakClaimsOf).map(({ ref }) => ref));
  const claims = weakRequirements(after).flatMap(weakClaimsOf);
  const claim = claims.find(({ ref }) => !known.has(ref));
  return (
    claim && excerpt(`its check "${claim.ref}" is weak: ${[claim.detail, claim.fix].filter(Boolean).join('. ')}`, 900)
  );
}

/** A stage that runs for the first time, now that those before it pass, finds what was there already. */
export function wasLookedFor(finding: Finding, before: Verdict): boolean {
  if (isFromModel(finding)) return before.review?.passes.some(({ task }) => task === 'quality') ?? false;
  return (
    finding.gate !== 'confirm' || !before.gates.some(({ name, status }) => name === 'confirm' && status === 'skipped')
  );
}

/** A scenario's finding gets another id when other checks of it fail. */
export function nameOf({ id, diagnosis }: Finding): string {
  return diagnosis ? `scenario ${diagnosis.scenario_id}` : id;
}

/** By check, so that mending one turn of a scenario counts. */
function openIn(verdict: Verdict): Set<string> {
  const { findings, coverage, block_on } = verdict;
  const partsOf = (finding: Finding): string[] =>
    finding.diagnosis?.turns.flatMap(({ family, turn_index, checks }) =>
      checks.map(({ expected, check_type }) =>
        JSON.stringify([nameOf(finding), family, turn_index, expected ?? check_type]),
      ),
    ) ?? [finding.id];
  return new Set([
    ...findings.filter((finding) => blocks(finding, block_on)).flatMap(partsOf),
    ...coverage.requirements.filter(({ status }) => status !== 'covered').map(({ id }) => id),
    ...weakRequirements(verdict).map(({ id }) => id),
  ]);
}

function describe({ rule, path, message, diagnosis }: Finding): string {
  return excerpt(`${rule} ${diagnosis?.scenario_id ?? path ?? ''}: ${message}`, 600);
}
