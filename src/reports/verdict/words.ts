import { awaitsDecision } from '../../domain/decision.js';
import type { Finding, Origin } from '../../domain/finding.js';
import { fixOf, gateSummary, reasonOf } from '../../domain/proof-words.js';
import { needsCheck, type UnreadText } from '../../domain/requirement.js';
import { excerpt } from '../../domain/text.js';
import type { Evidence, Gap, JudgedRequirement, Verdict } from '../../domain/verdict.js';
import type { Outstanding } from './page.js';

const ORIGINS: Record<Origin, string> = {
  regression: 'regression',
  new: 'new',
  already_failing: 'already failing on the base',
};
const MAX_OUTSTANDING = 40;
const MAX_CLAIM_LENGTH = 1000;

/** A finding in a few words: its scenario, else its file. */
function subjectOf({ diagnosis, path }: Finding): string | undefined {
  return diagnosis?.scenario_id ?? path;
}

export function originOf({ origin }: Finding): string | undefined {
  return origin && ORIGINS[origin];
}

/** All that was found for a requirement, whether or not it counts. */
export function referencesOf({ evidence, gaps }: JudgedRequirement): (Evidence | Gap)[] {
  return [
    ...gaps.filter(({ kind }) => kind === 'failing'),
    ...evidence,
    ...gaps.filter(({ kind }) => kind === 'weak'),
    ...gaps.filter(({ kind }) => kind !== 'failing' && kind !== 'weak'),
  ];
}

/** A check in plain text: why it counts or does not, and for a weak one what to assert. */
export function referenceLines(reference: Evidence | Gap): string[] {
  const [reason, fix] = [reasonOf(reference), fixOf(reference)];
  return [`${reference.kind}: ${reference.ref}${reason ? ` (${reason})` : ''}`, ...(fix ? [`fix: ${fix}`] : [])];
}

/** Whether what a requirement lacks is a claim, as opposed to a fix, a maintainer or a working run. */
export function lacksClaim({ status, gaps, kind }: JudgedRequirement): boolean {
  const isOpen = (status === 'missing' || status === 'partial') && needsCheck(kind);
  return isOpen && gaps.every((gap) => gap.kind === 'skipped');
}

/** Those that stand in the way, and are the author's to cover. */
export function uncoveredRequirements(verdict: Verdict): JudgedRequirement[] {
  const { requirements } = verdict.coverage;
  return requirements.filter(
    ({ id, status }) => isCoverageOpen(verdict) && status !== 'covered' && !awaitsDecision(verdict, id),
  );
}

/** The suggested `Covers:` lines, and after them a line to fill in for each requirement that has none. */
export function claimLines(verdict: Verdict): string[] {
  const open = uncoveredRequirements(verdict);
  const blank = open.filter((one) => !one.suggested_claims && lacksClaim(one));
  const lines = [
    ...open.flatMap(({ suggested_claims = [] }) => suggested_claims),
    ...blank.flatMap(({ claim_with }) => claim_with.test ?? []),
  ];
  return lines.map((line) => excerpt(line, MAX_CLAIM_LENGTH));
}

/** A gate's requirements are listed as work to do only while it stands in the way. */
export function isCoverageOpen({ gates }: Verdict): boolean {
  return gates.some(({ name, status }) => name === 'coverage' && (status === 'fail' || status === 'blocked'));
}

export function openItems({ findings, coverage }: Verdict): Outstanding['open'] {
  return [
    ...findings
      .filter(({ waived }) => !waived)
      .map((one) => ({ id: one.id, label: excerpt(`${one.rule} ${subjectOf(one) ?? ''}`, 70) })),
    ...coverage.requirements
      .filter(({ status }) => status !== 'covered')
      .map(({ id, text }) => ({ id, label: excerpt(text, 70) })),
  ];
}

/** What the next run needs, to say what was fixed and what is new. */
export function outstandingOf(verdict: Verdict): Outstanding {
  const open = openItems(verdict);
  return {
    head: verdict.head,
    open: open.slice(0, MAX_OUTSTANDING),
    cut: open.length > MAX_OUTSTANDING || undefined,
  };
}

/** One line for a commit status or a log. */
export function headline({ verdict, gates, coverage, sampling }: Verdict): string {
  const failing = gates.filter(({ status }) => status === (verdict === 'FAIL' ? 'fail' : 'blocked'));
  const shown = verdict === 'PASS' ? gates.filter(({ name }) => name === 'coverage' || name === 'findings') : failing;
  const parts = shown.map((gate) => `${gate.name}: ${gateSummary(gate, coverage)}`);
  return [...(sampling?.recorded ? ['judged on recordings'] : []), ...parts].join('; ');
}

/** How to make requirements of unread texts that sound like demands. */
export function demandAdvice(demands: readonly UnreadText[]): string {
  const reword = demands.some(({ reason }) => reason === 'template') ? ", in other words than the template's" : '';
  return `Nothing checks these, though they sound like demands. To make one a requirement, list it with the others under a heading "Acceptance criteria" in the issue${reword}.`;
}
