import { blocks, byPriority, type Finding, locationOf } from '../domain/finding.js';
import type { Handoff, Target } from '../domain/repair.js';
import type { RepairTarget } from '../domain/result.js';
import { excerpt } from '../domain/text.js';
import type { JudgedRequirement, Verdict } from '../domain/verdict.js';

const MOST_CANDIDATES = 5;
/** Each search is a call of git. */
const MOST_SEARCHES = 5;

/** What a handoff needs to know beyond the verdict. */
export interface Circumstances {
  /** The failed scenarios, by cause. */
  causes: readonly RepairTarget[];
  mustStayGreen: Handoff['must_stay_green'];
  validate: string[];
  /** The code that the change touches. */
  changed: readonly string[];
  /** The files of code that hold any of these texts. */
  search(texts: readonly string[]): Promise<string[]>;
  describe(finding: Finding): string[];
}

/** What keeps a verdict from passing, as work to do. */
export async function handoffOf(verdict: Verdict, about: Circumstances): Promise<Handoff> {
  const blocking = verdict.findings.filter((finding) => blocks(finding, verdict.block_on));
  const byScenario = new Map(blocking.map((finding) => [finding.diagnosis?.scenario_id, finding]));
  const isShort = verdict.gates.some(({ name, status }) => name === 'coverage' && status === 'fail');
  const clusters = about.causes
    .map(({ cause, scenario_ids }) => ({ cause, findings: scenario_ids.flatMap((id) => byScenario.get(id) ?? []) }))
    .filter(({ findings }) => findings.length > 0);
  const clustered = new Set(clusters.flatMap(({ findings }) => findings));
  const targets = [
    ...(await Promise.all(
      clusters.map(({ cause, findings }, index) => ofScenarios(cause, findings, index < MOST_SEARCHES, about)),
    )),
    ...blocking.filter((finding) => !clustered.has(finding)).map((finding) => ofFinding(finding, about)),
    ...verdict.coverage.requirements
      .filter(({ status }) => isShort && status !== 'covered')
      .map((one) => ofRequirement(one, about)),
  ];
  return {
    schema_version: 'greenproof.handoff.v1',
    targets: targets.sort(byPriority),
    must_stay_green: about.mustStayGreen,
    validate: about.validate,
  };
}

async function ofScenarios(
  cause: string,
  findings: readonly Finding[],
  maySearch: boolean,
  about: Circumstances,
): Promise<Target> {
  const [first] = findings.toSorted(byPriority);
  const [turn] = first?.diagnosis?.turns ?? [];
  // The tools that the cause names, and the start of what the agent said, lead to the code that is behind it.
  const clues = [
    ...(cause.match(/\w+_\w+|(?<=")[^"]{4,}(?=")/g) ?? []),
    ...(turn?.assistant?.match(/[\p{L} ]{12,40}/u) ?? []),
  ];
  const found = maySearch && clues.length > 0 ? await about.search(clues) : [];
  const likeliest = [...found.filter((path) => about.changed.includes(path)), ...about.changed.slice(0, 3), ...found];
  return {
    kind: 'scenarios',
    priority: first?.priority ?? 'P0',
    title: excerpt(cause, 200),
    ids: findings.flatMap(({ diagnosis }) => diagnosis?.scenario_id ?? []),
    sample: first ? about.describe(first) : [],
    candidate_files: [...new Set(likeliest)].slice(0, MOST_CANDIDATES),
    validate: findings.slice(0, 3).flatMap(({ rerun }) => rerun ?? []),
    needs_person: false,
  };
}

function ofFinding(finding: Finding, about: Circumstances): Target {
  const { id, priority, rule, path, rerun, gate } = finding;
  const own = path === undefined ? [] : [path];
  return {
    kind: 'finding',
    priority,
    title: [rule, locationOf(finding)].filter(Boolean).join(' at '),
    ids: [id],
    sample: about.describe(finding),
    candidate_files: gate === 'verify' ? [...new Set([...about.changed.slice(0, MOST_CANDIDATES - 1), ...own])] : own,
    validate: rerun ? [rerun] : about.validate.slice(-1),
    needs_person: rule.startsWith('exam/'),
  };
}

function ofRequirement(
  { id, text, status, evidence, gaps, claim_with, manual }: JudgedRequirement,
  about: Circumstances,
): Target {
  const advice = [
    'Implement it, and add a check that fails without that.',
    claim_with.scenario && `A new scenario claims it with: ${claim_with.scenario}`,
    claim_with.test && `A test claims it with this line in the commit message: ${claim_with.test}`,
  ];
  const isClaimed = gaps.some(({ kind }) => kind === 'failing');
  return {
    kind: 'requirement',
    priority: 'P0',
    title: `${status} requirement: ${excerpt(text, 500)}`,
    ids: [id],
    sample: [
      ...[...evidence, ...gaps].map(
        ({ kind, ref, detail }) => `${kind}: ${ref}${detail ? ` (${excerpt(detail, 300)})` : ''}`,
      ),
      ...(manual ? ['A maintainer has to attest it.'] : isClaimed ? [] : advice.flatMap((line) => line ?? [])),
    ],
    candidate_files: about.changed.slice(0, MOST_CANDIDATES),
    validate: about.validate.slice(-1),
    needs_person: manual,
  };
}
