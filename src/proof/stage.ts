import type { Baseline } from '../checkouts/baseline.js';
import type { Comparison } from '../checkouts/comparison.js';
import { pathsOf } from '../domain/change.js';
import type { CheckSet, ClaimOutcome } from '../domain/claim-outcome.js';
import type { Finding } from '../domain/finding.js';
import type { Scenario } from '../domain/scenario.js';
import type { ProofSettings } from '../domain/settings.js';
import { byText, count } from '../domain/text.js';
import type { Evidence, Gap } from '../domain/verdict.js';
import type { CommandRun } from '../domain/verification.js';
import { CheckTexts } from './claims/check-texts.js';
import type { ProbeContext } from './claims/claim.js';
import { probeClaim } from './claims/probe-claim.js';
import { readChangedCode } from './code/changed-code.js';
import { ProductCode } from './code/product-code.js';
import { plantFaults } from './planted-faults.js';
import { Prober } from './probes/prober.js';

const FAILS_IN_CHECKOUT = 'it fails in a fresh checkout of this change too, so its failure on the base shows nothing';

export interface ProbeInput {
  /** Missing where the config switches it off. */
  baseline?: Baseline;
  settings: ProofSettings | false;
  isExam(path: string): boolean;
  /** All that the linked issues say. */
  issueText: string;
  runs: readonly CommandRun[];
  comparison?: Comparison;
}

export interface Probed {
  outcomes: ClaimOutcome[];
  findings: Finding[];
  notes: string[];
}

/** Probes each check that fails on the base, and then plants faults with what is left of the budget. */
export async function probeClaims(outcomes: readonly ClaimOutcome[], input: ProbeInput): Promise<Probed> {
  const { baseline, settings, comparison, runs } = input;
  const due = outcomes.filter(
    ({ outcome, checks }) => checks && (outcome.kind === 'proven' || isRustTest(checks, outcome)),
  );
  if (!baseline || !settings || due.length === 0)
    return { outcomes: outcomes.map(asUnprobed), findings: [], notes: [] };

  const claimed = merged(outcomes.flatMap(({ checks }) => checks ?? []));
  const prober = new Prober({ baseline, settings, comparison, claimed: claimed.tests });
  const { context, texts } = await readContext(baseline, prober, input);
  const passing = (comparison?.scenarios ?? []).filter(
    (one) => !one.destructive && comparison?.results.get(one.scenario_id)?.passed,
  );
  const older = passing.filter(({ scenario_id }) =>
    comparison?.edits.some(({ now }) => now?.scenario_id === scenario_id),
  );

  const probed = new Map<ClaimOutcome, ClaimOutcome>();
  const findings: Finding[] = [];
  for (const claim of due) {
    const one = await probeOutcome(
      claim,
      due,
      { older: older.filter((one) => !claimed.scenarios.includes(one)), texts },
      context,
    );
    probed.set(claim, { ...claim, outcome: one.outcome });
    findings.push(...one.findings);
  }
  const proven = [...probed.values()].flatMap(({ outcome, checks }) => (outcome.kind === 'proven' && checks) || []);
  const otherScenarios = passing.filter((one) => !merged(proven).scenarios.includes(one));
  const planted =
    proven.length > 0
      ? await plantFaults({ prober, changed: context.changed, claimed: merged(proven), runs, otherScenarios })
      : { findings: [], untried: 0 };
  return {
    outcomes: outcomes.map((claim) => probed.get(claim) ?? claim),
    findings: [
      ...new Map(
        [...findings, ...planted.findings].sort((a, b) => byText(b.priority, a.priority)).map((one) => [one.id, one]),
      ).values(),
    ],
    notes: budgetNotes(prober, planted.untried),
  };
}

async function readContext(
  { plan: { repository, change } }: Baseline,
  prober: Prober,
  { isExam, issueText, runs }: ProbeInput,
): Promise<{ context: ProbeContext; texts: CheckTexts }> {
  const product = new ProductCode(repository.git, change.tree, isExam);
  const changed = await readChangedCode(
    repository.git,
    change.files.filter((file) => !pathsOf(file).every(isExam)),
  );
  const paths = change.files.flatMap(({ after }) => after?.path ?? []);
  const texts = new CheckTexts(
    product,
    paths.filter((path) => isExam(path) || path.endsWith('.rs')),
  );
  return {
    context: { prober, changed, product, issueText, testsUsing: (names) => texts.testsUsing(names, runs) },
    texts,
  };
}

async function probeOutcome(
  { requirement, outcome, checks = merged([]) }: ClaimOutcome,
  all: readonly ClaimOutcome[],
  { older, texts }: { older: readonly Scenario[]; texts: CheckTexts },
  context: ProbeContext,
): Promise<{ outcome: Evidence | Gap; findings: Finding[] }> {
  const text = await texts.of(checks);
  if (outcome.kind !== 'proven' && !text.isInline) return { outcome, findings: [] };
  if (!(await context.prober.passesControl(checks)))
    return { outcome: { ...outcome, kind: 'unproven', detail: FAILS_IN_CHECKOUT }, findings: [] };

  const sharing = all.filter((other) => other.requirement !== requirement && other.outcome.ref === outcome.ref);
  const others = [...new Set(sharing.map((other) => other.requirement))];
  const refused = context.prober.refused;
  const { result, findings } = await probeClaim({ ...text, requirement, checks, others }, older, context);
  const shared = others.length > 0 ? `; it also claims ${count(others.length, 'other requirement')}` : '';
  // A probe that was not made may be the one that the check would have missed.
  const isOpen = result.kind === 'unprobed' || (result.kind === 'proven' && context.prober.refused > refused);
  const { ref, path, line } = outcome;
  if (isOpen) return { outcome: { ...outcome, detail: `${outcome.detail}${shared}`, probed: false }, findings };
  // What a scenario found on the base says more than the name of a function.
  const detail = result.kind === 'proven' && checks.scenarios.length > 0 ? outcome.detail : result.detail;
  return { outcome: { ref, path, line, ...result, detail: `${detail}${shared}`, probed: true }, findings };
}

/** Rust's unit tests stand in the file of their code, so the base has no way to run them. A probe has. */
function isRustTest({ tests }: CheckSet, { kind }: Evidence | Gap): boolean {
  return kind === 'unproven' && tests.some(({ test }) => test.name.includes('::') || test.path?.endsWith('.rs'));
}

function asUnprobed(claim: ClaimOutcome): ClaimOutcome {
  return claim.outcome.kind === 'proven' ? { ...claim, outcome: { ...claim.outcome, probed: false } } : claim;
}

function merged(sets: readonly CheckSet[]): CheckSet {
  return {
    tests: [...new Map(sets.flatMap(({ tests }) => tests).map((one) => [one.test, one])).values()],
    scenarios: [...new Set(sets.flatMap(({ scenarios }) => scenarios))],
  };
}

function budgetNotes({ refused, input: { settings } }: Prober, untried: number): string[] {
  if (refused + untried === 0) return [];
  const faults = untried > 0 ? ` ${count(untried, 'fault')} in the changed lines could not be tried.` : '';
  const limits = `proof.max_probes is ${settings.max_probes}, and proof.budget is ${Math.round(settings.budget / 1000)}s`;
  return [`The probes ran out of budget (${limits}), so not all of them were made.${faults}`];
}
