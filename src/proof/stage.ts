import type { Baseline } from '../checkouts/baseline.js';
import type { Comparison } from '../checkouts/comparison.js';
import { pathsOf } from '../domain/change.js';
import type { CheckSet, ClaimOutcome, TestOfRun } from '../domain/claim-outcome.js';
import type { Finding } from '../domain/finding.js';
import type { Scenario } from '../domain/scenario.js';
import type { ProofSettings } from '../domain/settings.js';
import { byText, count } from '../domain/text.js';
import type { Evidence, Gap } from '../domain/verdict.js';
import type { CommandRun } from '../domain/verification.js';
import { missesBreaks } from './claims/breaks.js';
import { CheckTexts } from './claims/check-texts.js';
import { type ProbeContext, UNPROBED } from './claims/claim.js';
import { probeOutcome } from './claims/probe-claim.js';
import { readChangedCode } from './code/changed-code.js';
import { ProductCode } from './code/product-code.js';
import { type LastingInput, lastingClaims, lastingOutcome, probeLasting } from './lasting.js';
import { plantFaults } from './planted-faults.js';
import { Prober } from './probes/prober.js';

export interface ProbeInput extends LastingInput {
  /** Missing where the config switches it off. */
  baseline?: Baseline;
  settings: ProofSettings | false;
  isExam(path: string): boolean;
  /** All that the linked issues say. */
  issueText: string;
  runs: readonly CommandRun[];
  comparison?: Comparison;
}

type ContextInput = Pick<ProbeInput, 'isExam' | 'issueText' | 'runs' | 'comparison'>;

export interface Probed {
  outcomes: ClaimOutcome[];
  findings: Finding[];
  notes: string[];
}

/** Probes each check that fails on the base, then those of what stays as it is, and then plants faults with what is left of the budget. */
export async function probeClaims(outcomes: readonly ClaimOutcome[], input: ProbeInput): Promise<Probed> {
  const { baseline, settings, comparison, runs } = input;
  const due = outcomes.filter(isDue);
  const lasting = lastingClaims(outcomes, input);
  if (!baseline || !settings || due.length + lasting.length === 0) {
    const unprobed = new Map(lasting.map((one) => [one.claim, lastingOutcome(one, UNPROBED)]));
    return { outcomes: withOutcomes(outcomes, unprobed).map(asUnprobed), findings: [], notes: [] };
  }

  const claimed = checksOfAll(outcomes);
  const prober = new Prober({ baseline, settings, comparison, claimed: claimed.tests });
  const context = await readContext(baseline, prober, claimed, input);
  const probed = new Map<ClaimOutcome, Evidence | Gap>();
  const findings: Finding[] = [];
  for (const claim of due) {
    const { outcome, findings: found } = await probeOutcome(claim, due, context);
    probed.set(claim, outcome);
    findings.push(...found);
  }

  const first = withOutcomes(outcomes, probed);
  const all = withOutcomes(first, await probeLasting(lastingClaims(first, input), context));

  const proven = checksOfAll(all.filter(({ outcome }) => outcome.kind === 'proven'));
  const otherScenarios = passingScenarios(comparison).filter((one) => !proven.scenarios.includes(one));
  const planted = await plantFaults({ prober, changed: context.changed, claimed: proven, runs, otherScenarios });
  return {
    outcomes: all,
    findings: gravestOfEach([...findings, ...planted.findings]),
    notes: budgetNotes(prober, planted.untried),
  };
}

/** Whether these tests, which pass, are shown to run no code of the product. */
export async function runsNoProduct(
  tests: readonly TestOfRun[],
  input: ContextInput & Pick<ProbeInput, 'baseline' | 'settings'>,
): Promise<boolean> {
  const { baseline, settings } = input;
  if (!baseline || !settings) return false;
  const checks = { tests, scenarios: [] };
  const context = await readContext(baseline, new Prober({ baseline, settings, claimed: tests }), checks, input);
  for (const one of tests) if (await missesBreaks({ tests: [one], scenarios: [] }, checks, context)) return true;
  return false;
}

function withOutcomes(
  claims: readonly ClaimOutcome[],
  outcomes: ReadonlyMap<ClaimOutcome, Evidence | Gap>,
): ClaimOutcome[] {
  return claims.map((claim) => ({ ...claim, outcome: outcomes.get(claim) ?? claim.outcome }));
}

async function readContext(
  {
    plan: {
      repository: { git },
      change,
    },
  }: Baseline,
  prober: Prober,
  claimed: CheckSet,
  { isExam, issueText, runs, comparison }: ContextInput,
): Promise<ProbeContext> {
  const product = new ProductCode(git, change.tree, isExam);
  const code = change.files.filter((file) => !pathsOf(file).every(isExam));
  const paths = change.files.flatMap(({ after }) => after?.path ?? []);
  const withTests = paths.filter((path) => isExam(path) || path.endsWith('.rs'));
  const onBase = new Set(comparison?.edits.map(({ now }) => now?.scenario_id));
  const older = passingScenarios(comparison).filter(
    (one) => onBase.has(one.scenario_id) && !claimed.scenarios.includes(one),
  );
  const texts = new CheckTexts(product, withTests, runs);
  return { prober, product, issueText, older, texts, changed: await readChangedCode(git, code) };
}

/** Rust's unit tests stand in the file of their code, so the base has no way to run them. A probe has. */
function isDue({ outcome: { kind }, checks }: ClaimOutcome): boolean {
  const isRust = checks?.tests.some(({ test }) => test.name.includes('::') || test.path?.endsWith('.rs'));
  return kind === 'proven' || (kind === 'unproven' && isRust === true);
}

function passingScenarios(comparison: Comparison | undefined): Scenario[] {
  return (
    comparison?.scenarios.filter((one) => !one.destructive && comparison.results.get(one.scenario_id)?.passed) ?? []
  );
}

function checksOfAll(outcomes: readonly ClaimOutcome[]): CheckSet {
  const tests = outcomes.flatMap(({ checks }) => checks?.tests ?? []);
  return {
    tests: [...new Map(tests.map((one) => [one.test, one])).values()],
    scenarios: [...new Set(outcomes.flatMap(({ checks }) => checks?.scenarios ?? []))],
  };
}

/** Several claims may lead to the same place in the code. */
function gravestOfEach(findings: readonly Finding[]): Finding[] {
  const mildestFirst = findings.toSorted((a, b) => byText(b.priority, a.priority));
  return [...new Map(mildestFirst.map((one) => [one.id, one])).values()];
}

function asUnprobed(claim: ClaimOutcome): ClaimOutcome {
  return claim.outcome.kind === 'proven' ? { ...claim, outcome: { ...claim.outcome, probed: false } } : claim;
}

function budgetNotes({ refused, input: { settings } }: Prober, untried: number): string[] {
  if (refused + untried === 0) return [];
  const faults = untried > 0 ? ` ${count(untried, 'fault')} in the changed lines could not be tried.` : '';
  const limits = `proof.max_probes is ${settings.max_probes}, and proof.budget is ${Math.round(settings.budget / 1000)}s`;
  return [`The probes ran out of budget (${limits}), so not all of them were made.${faults}`];
}
