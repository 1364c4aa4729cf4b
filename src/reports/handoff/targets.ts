import { issueLabel } from '../../domain/claim.js';
import { blocks, byPriority, type Finding, locationOf } from '../../domain/finding.js';
import type { Handoff, Target } from '../../domain/repair.js';
import { reproducedBy } from '../../domain/reproduction.js';
import { needsCheck, type RequirementKind } from '../../domain/requirement.js';
import { excerpt } from '../../domain/text.js';
import type { JudgedRequirement, Verdict } from '../../domain/verdict.js';
import { weakRequirements } from '../../verdict/weak-proof.js';
import { findingDetails } from '../verdict/terminal.js';
import { referenceLines } from '../verdict/words.js';
import type { HandoffContext } from './context.js';

const MAX_CANDIDATES = 5;
/** Each search is a call of git. */
const MAX_SEARCHES = 5;
const MAX_BLOCKS = 5;
const WEAK_ADVICE =
  'A weak check still passes when the behaviour is taken away. Add a check that asserts the behaviour itself, and claim the requirement with it.';
const ADVICE: Record<RequirementKind, string> = {
  behaviour: 'Implement it, and add a check that fails without that.',
  keep: 'Keep it so, and claim it with a check that would notice a break.',
  tests: 'Add that test, and claim it.',
  edit: 'Make that edit.',
  process: 'No verify command shows this, so a maintainer has to accept it.',
  manual: 'A maintainer has to check it by hand, and accept it.',
};

/** What keeps a verdict from passing, as work to do. */
export async function handoffOf(verdict: Verdict, context: HandoffContext): Promise<Handoff> {
  const blocking = verdict.findings.filter((finding) => blocks(finding, verdict.block_on));
  const byScenario = new Map(blocking.map((finding) => [finding.diagnosis?.scenario_id, finding]));
  const isShort = verdict.gates.some(({ name, status }) => name === 'coverage' && status === 'fail');
  const clusters = context.causes
    .map(({ cause, scenario_ids }) => ({ cause, findings: scenario_ids.flatMap((id) => byScenario.get(id) ?? []) }))
    .filter(({ findings }) => findings.length > 0);
  const clustered = new Set(clusters.flatMap(({ findings }) => findings));
  const targets = [
    ...(await Promise.all(
      clusters.map(({ cause, findings }, index) => ofScenarios(cause, findings, index < MAX_SEARCHES, context)),
    )),
    ...blocking.filter((finding) => !clustered.has(finding)).map((finding) => ofFinding(finding, context)),
    ...verdict.coverage.requirements
      .filter(({ status }) => isShort && status !== 'covered')
      .map((one) => ofRequirement(one, context.code.changed, context.validate)),
  ];
  return {
    schema_version: 'greenproof.handoff.v1',
    targets: targets.sort(byPriority),
    must_stay_green: {
      scenarios: context.results.filter(({ passed }) => passed).map(({ scenario_id }) => scenario_id),
      commands: context.commands.filter((command) => !verdict.findings.some(({ rerun }) => rerun === command)),
    },
    validate: context.validate,
  };
}

/** The work that a PASS leaves where a requirement rests on a weak check. Nothing for any other verdict. */
export function weakHandoffOf(verdict: Verdict, validate: readonly string[]): Handoff | undefined {
  const weak = verdict.verdict === 'PASS' ? weakRequirements(verdict) : [];
  if (weak.length === 0) return undefined;
  const filesOf = ({ gaps }: JudgedRequirement): string[] => [...new Set(gaps.flatMap(({ path }) => path ?? []))];
  return {
    schema_version: 'greenproof.handoff.v1',
    targets: weak.map((one) => ofRequirement(one, filesOf(one), validate)),
    must_stay_green: { scenarios: [], commands: [] },
    validate: [...validate],
  };
}

async function ofScenarios(
  cause: string,
  findings: readonly Finding[],
  maySearch: boolean,
  context: HandoffContext,
): Promise<Target> {
  const [first] = findings.toSorted(byPriority);
  const [turn] = first?.diagnosis?.turns ?? [];
  // The tools that the cause names, and the start of what the agent said, lead to the code that is behind it.
  const clues = [
    ...(cause.match(/\w+_\w+|(?<=")[^"]{4,}(?=")/g) ?? []),
    ...(turn?.assistant?.match(/[\p{L} ]{12,40}/u) ?? []),
  ];
  const found = maySearch && clues.length > 0 ? await context.code.search(clues) : [];
  const likeliest = [
    ...found.filter((path) => context.code.changed.includes(path)),
    ...context.code.changed.slice(0, 3),
    ...found,
  ];
  return {
    kind: 'scenarios',
    priority: first?.priority ?? 'P0',
    title: excerpt(cause, 200),
    ids: findings.flatMap(({ diagnosis }) => diagnosis?.scenario_id ?? []),
    sample: [...(first ? describe(first) : []), ...issueTexts(findings)],
    candidate_files: [...new Set(likeliest)].slice(0, MAX_CANDIDATES),
    validate: [...new Set(findings.slice(0, 3).flatMap(({ rerun }) => rerun ?? context.validate.slice(-1)))],
    needs_person: false,
  };
}

function ofFinding(finding: Finding, context: HandoffContext): Target {
  const { id, priority, rule, path, rerun, gate } = finding;
  const own = path === undefined ? [] : [path];
  return {
    kind: 'finding',
    priority,
    title: [rule, locationOf(finding)].filter(Boolean).join(' at '),
    ids: [id],
    sample: [...describe(finding), ...issueTexts([finding])],
    candidate_files:
      gate === 'verify' ? [...new Set([...context.code.changed.slice(0, MAX_CANDIDATES - 1), ...own])] : own,
    validate: rerun ? [rerun] : context.validate.slice(-1),
    needs_person: rule.startsWith('exam/'),
    reproduction: reproducedBy(finding),
  };
}

function ofRequirement(
  { id, text, kind, status, evidence, gaps, claim_with, suggested_claims = [] }: JudgedRequirement,
  files: readonly string[],
  validate: readonly string[],
): Target {
  const ways = [
    claim_with.scenario && `A new scenario claims it with: ${claim_with.scenario}`,
    claim_with.test && `A test claims it with this line in the commit message: ${claim_with.test}`,
    ...suggested_claims.map((line) => `This may be the claim: ${line}`),
  ];
  const advice = [
    gaps.some((gap) => gap.kind === 'weak') ? WEAK_ADVICE : ADVICE[kind],
    ...(needsCheck(kind) ? ways : []),
  ];
  const isClaimed = gaps.some((gap) => gap.kind === 'failing');
  return {
    kind: 'requirement',
    priority: 'P0',
    title: `${status} requirement: ${excerpt(text, 500)}`,
    ids: [id],
    sample: [
      ...[...evidence, ...gaps].flatMap(referenceLines).map((line) => excerpt(line, 600)),
      ...(isClaimed ? [] : advice.flatMap((line) => line ?? [])),
    ],
    candidate_files: files.slice(0, MAX_CANDIDATES),
    validate: validate.slice(-1),
    needs_person: kind === 'manual' || kind === 'process',
  };
}

/** A coder has only the files, and a scenario of an issue may be in none of them. */
function issueTexts(findings: readonly Finding[]): string[] {
  const blocks = new Map(findings.flatMap(({ diagnosis }) => diagnosis?.issue ?? []).map((one) => [one.text, one]));
  return [...blocks.values()]
    .slice(0, MAX_BLOCKS)
    .flatMap(({ id, text }) => [
      `as written in the issue ${issueLabel(id)}:`,
      ...text.split('\n').map((line) => `  ${line}`),
    ]);
}

function describe(finding: Finding): string[] {
  return findingDetails({ ...finding, rerun: undefined });
}
