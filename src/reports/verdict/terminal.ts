import { issueLabel } from '../../domain/claim.js';
import { awaitsDecision, openDecisions } from '../../domain/decision.js';
import { askedBy, decisionReasons, decisionTitle, expectationLines } from '../../domain/decision-words.js';
import { type FailedTurn, type Finding, locationOf } from '../../domain/finding.js';
import { formatProblem } from '../../domain/problem.js';
import { gateSummary, statusWord } from '../../domain/proof-words.js';
import { reproductionWords } from '../../domain/reproduction.js';
import { CANONICAL } from '../../domain/scenario.js';
import { count, excerpt, shortSha, truncate } from '../../domain/text.js';
import type { Gate, JudgedRequirement, Outcome, Verdict } from '../../domain/verdict.js';
import { hanging, type Paint, printable, type Tone } from '../plain-text.js';
import { fixForPeople, withoutPythonLists } from './readable.js';
import { OUTCOME_WORDS, rateText, spendingText } from './sampling.js';
import {
  claimLines,
  demandAdvice,
  isCoverageOpen,
  lacksClaim,
  originOf,
  referenceLines,
  referencesOf,
} from './words.js';

const MAX_FINDINGS = 20;
const MAX_DEMANDS = 10;
const MAX_OUTPUT_LINES = 12;
const OUTCOME_TONES: Record<Outcome, Tone> = { PASS: 'good', FAIL: 'bad', BLOCKED: 'warning' };
const GATE_TONES: Record<Gate['status'], Tone> = {
  pass: 'good',
  fail: 'bad',
  blocked: 'warning',
  skipped: 'faint',
  off: 'faint',
};

/** A verdict for a terminal. It ends with the verdict, since that is where the reader's eye is. */
export function verdictText(verdict: Verdict, paint: Paint): string {
  const { findings, coverage, problems, notes, issues } = verdict;
  const titled = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [paint('strong', printable(title)), ...lines] : [];
  const sections = [
    titled(
      'Findings',
      findingsLines(
        findings.map((finding) => briefIfDecided(finding, verdict)),
        paint,
      ),
    ),
    titled(
      `Requirements of ${issues.map(({ id }) => issueLabel(id)).join(', ')}`,
      coverage.requirements.flatMap((requirement) =>
        requirementLines(requirement, isCoverageOpen(verdict) && !awaitsDecision(verdict, requirement.id), paint),
      ),
    ),
    titled(
      'Claims for a commit message, the best match first',
      claimLines(verdict).map((line) => indented(line, 2)),
    ),
    titled('Waiting for a person', decisionLines(verdict)),
    titled('Not read as requirements', demandLines(verdict)),
    titled(
      'Notes',
      [
        ...notes,
        ...(verdict.mode === 'advise' ? ['gate.mode is advise, so this verdict blocks nothing.'] : []),
        ...verdict.waivers.map(({ id, by }) => `${id} is waived by ${by}.`),
      ].map((note) => indented(note, 2)),
    ),
    titled('Pass rates and cost', samplingLines(verdict)),
    // A single problem is the next action already.
    titled(
      'Problems',
      problems.length > 1 || verdict.verdict === 'FAIL' || problems[0]?.message.includes('\n')
        ? problems.map((one) => indented(formatProblem(one), 2))
        : [],
    ),
    verdict.head === ''
      ? []
      : titled(
          `Gates, ${rangeOf(verdict)}`,
          verdict.gates.map((gate) => gateLine({ ...gate, summary: gateSummary(gate, coverage) }, paint)),
        ),
    [`${paint(OUTCOME_TONES[verdict.verdict], verdict.verdict)}  ${printable(verdict.next_action)}`],
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

/** Its decision shows the old expectation beside the new, which says more than the failure's output. */
function briefIfDecided(finding: Finding, { decisions }: Verdict): Finding {
  return decisions.some(({ settles }) => settles.includes(finding.id)) ? { ...finding, output: undefined } : finding;
}

export function findingsLines(findings: readonly Finding[], paint: Paint): string[] {
  const rest = findings.length - MAX_FINDINGS;
  const shown = findings.slice(0, MAX_FINDINGS).flatMap((finding) => findingLines(finding, paint));
  return rest > 0 ? [...shown, `  ${count(rest, 'more finding')}: see the report, or use --json.`] : shown;
}

/** What a finding says, as lines of plain text. */
export function findingDetails(finding: Finding): string[] {
  const { message, quote, reproduction, diagnosis, output, fix, rerun, waived } = finding;
  if (waived) return [message, `waived by ${waived.by}: ${waived.reason}`];
  return [
    message,
    ...(quote ? [`> ${excerpt(quote, 200)}`] : []),
    ...(reproduction ? [reproductionWords(reproduction)] : []),
    ...(diagnosis?.turns.slice(0, 2).flatMap(turnLines) ?? []),
    ...(output
      ?.trimEnd()
      .split('\n')
      .slice(-MAX_OUTPUT_LINES)
      .map((line) => `| ${truncate(line, 200)}`) ?? []),
    ...(fix ? [`fix: ${fix}`] : []),
    ...(rerun ? [`rerun: ${rerun}`] : []),
  ];
}

function findingLines(finding: Finding, paint: Paint): string[] {
  const tone = finding.waived ? 'faint' : finding.priority === 'P0' ? 'bad' : 'warning';
  const title = [finding.rule, locationOf(finding), originOf(finding)].filter(Boolean).join('  ');
  return [
    `  ${paint(tone, finding.priority)} ${printable(title).replaceAll('\n', '\\n')}  ${paint('faint', `[${finding.id}]`)}`,
    ...findingDetails({ ...finding, fix: fixForPeople(finding) }).map((line) => indented(withoutPythonLists(line), 5)),
  ];
}

function turnLines({ turn_index, family, user, assistant, calls, checks }: FailedTurn): string[] {
  const called = calls.map(({ tool, arguments: values }) => `${tool}(${excerpt(values, 60)})`).join(', ');
  return [
    `turn ${turn_index}${family === CANONICAL ? '' : ` (${family})`}`,
    `  user:     ${excerpt(user, 160)}`,
    `  agent:    ${assistant === undefined ? '(no reply)' : excerpt(assistant, 240)}`,
    `  called:   ${excerpt(called, 300) || 'nothing'}`,
    ...checks.flatMap(({ expected, detail, hint }) => [
      ...(expected ? [`  expected: ${excerpt(expected, 300)}`] : []),
      `  found:    ${truncate(hint ?? detail, 600)}`,
    ]),
  ];
}

function requirementLines(requirement: JudgedRequirement, isOpen: boolean, paint: Paint): string[] {
  const { status, id, text, claim_with, source, proposed_by } = requirement;
  const details = [
    ...(source.removed ? ['the change removed this from the issue; it still counts'] : []),
    ...(proposed_by ? [`${proposed_by} found this in the unread text`] : []),
    ...referencesOf(requirement).flatMap(referenceLines),
    ...(isOpen && lacksClaim(requirement) && claim_with.scenario ? [`in a scenario: ${claim_with.scenario}`] : []),
    ...(isOpen && status === 'manual' ? [`once checked by hand: --attest ${id}`] : []),
  ];
  const mark = paint(
    status === 'covered' ? 'good' : status === 'missing' ? 'bad' : 'warning',
    statusWord(requirement).padEnd(7),
  );
  return [
    `  ${mark}  ${printable(excerpt(text, 200))}  ${paint('faint', printable(`[${id}]`))}`,
    ...details.map((line) => indented(line, 11)),
  ];
}

function decisionLines(verdict: Verdict): string[] {
  const lines = openDecisions(verdict).flatMap((decision) => [
    indented(decisionTitle(decision), 2),
    ...decisionReasons(decision, verdict).map((reason) => indented(reason, 4)),
    ...decision.expectations.flatMap((one) => [
      indented(`${one.check}: ${askedBy(one)}`, 4),
      ...expectationLines(one, MAX_OUTPUT_LINES).map((line) => indented(truncate(line, 200), 6)),
    ]),
  ]);
  return lines.length > 0
    ? [...lines, '  To accept all of this: --accept, or on a pull request the command that its comment gives.']
    : [];
}

function samplingLines({ sampling, usage }: Verdict): string[] {
  const rates = (sampling?.scenarios ?? [])
    .slice(0, MAX_FINDINGS)
    .map(
      ({ scenario_id, outcome, head, base }) =>
        `${excerpt(scenario_id, 100)}: ${OUTCOME_WORDS[outcome]}; head ${rateText(head)}, base ${rateText(base)}`,
    );
  const lines = [...rates, ...(sampling ? [sampling.summary] : []), ...(usage ? [spendingText(usage)] : [])];
  return lines.map((line) => indented(line, 2));
}

function demandLines({ unread }: Verdict): string[] {
  const demands = unread.filter(({ demand }) => demand);
  const lines = demands
    .slice(0, MAX_DEMANDS)
    .map(({ issue, line, text }) => `${issueLabel(issue)} line ${line}: ${excerpt(text, 200)}`);
  if (demands.length > MAX_DEMANDS) lines.push(`${demands.length - MAX_DEMANDS} more: see the report, or use --json.`);
  return demands.length > 0 ? [...lines, demandAdvice(demands)].map((line) => indented(line, 2)) : [];
}

function gateLine({ name, status, summary }: Gate, paint: Paint): string {
  return `  ${paint(GATE_TONES[status], status.padEnd(7))}  ${name.padEnd(8)}  ${printable(excerpt(summary, 200))}`;
}

function rangeOf({ base, head, uncommitted }: Verdict): string {
  return `${[base, head].filter(Boolean).map(shortSha).join('..')}${uncommitted ? ' with uncommitted work' : ''}`;
}

function indented(text: string, indent: number): string {
  return `${' '.repeat(indent)}${hanging(printable(text), indent + 2)}`;
}
