import type { Decision } from '../../../domain/decision.js';
import { askedBy, decisionReasons, decisionTitle, expectationLines } from '../../../domain/decision-words.js';
import type { Finding } from '../../../domain/finding.js';
import { coveredByKind, fixOf, gateSummary, messageParts, reasonOf, statusWord } from '../../../domain/proof-words.js';
import { reproductionWords } from '../../../domain/reproduction.js';
import type { Evidence, Gap, Verdict } from '../../../domain/verdict.js';
import { badge, type Child, el, fold, json, paged, section, table } from './dom.js';

const OPEN_AT_FIRST = 3;
const MAX_LINES = 40;

export function verdictSections({
  gates,
  findings,
  decisions,
  filtered_findings,
  coverage,
  unread,
  notes,
  review,
}: Verdict): Child {
  const requirements = coverage.requirements.toSorted(
    (a, b) => Number(a.status === 'covered') - Number(b.status === 'covered'),
  );
  const rows = requirements.map((one) => [
    badge(statusWord(one)),
    [one.text, el('small.line', `${one.id}, ${one.kind}`)],
    [[...one.evidence, ...one.gaps].map(referenceItem), one.suggested_claims && json(one.suggested_claims.join('\n'))],
  ]);
  const remarks = [
    ...notes,
    ...(review?.passes ?? []).flatMap(({ task, summaries }) =>
      summaries.map(({ reviewer, text }) => `${reviewer}, ${task} review: ${text}`),
    ),
  ];
  return [
    section(
      'Gates',
      table(
        ['Gate', 'Status', 'Summary'],
        gates.map((gate) => [gate.name, badge(gate.status), gateSummary(gate, coverage)]),
      ),
    ),
    findings.length > 0 &&
      section(
        'Findings',
        paged(findings, (finding, index) => findingItem(finding, index < OPEN_AT_FIRST && !finding.waived)),
      ),
    decisions.length > 0 &&
      section(
        'Decisions',
        paged(decisions, (decision) => decisionItem(decision, coverage)),
      ),
    rows.length > 0 &&
      section(
        [`Requirements: ${coverage.covered} of ${coverage.total} covered`, coveredByKind(requirements)]
          .filter(Boolean)
          .join(': '),
        table(['Status', 'Requirement', 'Evidence'], rows),
      ),
    unread.length > 0 && section('Not read as requirements', unreadLists(unread)),
    filtered_findings.length > 0 &&
      section(
        'Set aside',
        paged(filtered_findings, (finding) => findingItem(finding, false)),
      ),
    remarks.length > 0 &&
      section(
        'Notes',
        el(
          'ul',
          remarks.map((note) => el('li', note)),
        ),
      ),
  ];
}

function decisionItem(decision: Decision, coverage: Verdict['coverage']): HTMLElement {
  const { accepted, expectations } = decision;
  const content = (): Child => [
    decisionReasons(decision, { coverage }).map((reason) => el('p', reason)),
    expectations.map((one) => [
      el('p', el('code', one.check), `: ${askedBy(one)}`),
      diffBlock(expectationLines(one, MAX_LINES)),
    ]),
    accepted && el('p', `Accepted by ${accepted.by}: ${accepted.reason}`),
  ];
  return fold([badge(accepted ? 'accepted' : 'open'), el('b', decisionTitle(decision))], content, !accepted);
}

function referenceItem(reference: Evidence | Gap): HTMLElement {
  const fix = fixOf(reference);
  const lines = [reasonOf(reference), fix && `Fix: ${fix}`].map((text) => text && el('small.line', text));
  return el('div', `${reference.kind}: `, el('code', reference.ref), lines);
}

export function diffBlock(lines: readonly string[]): HTMLElement {
  return el(
    'pre',
    lines.map((line) => el(line.startsWith('-') ? 'div.bad' : 'div.good', line)),
  );
}

/** What sounds like a demand is shown, and the rest is folded. */
function unreadLists(unread: Verdict['unread']): Child {
  const list = (isDemand: boolean): Child =>
    paged(
      unread.filter(({ demand = false }) => demand === isDemand),
      ({ issue, text, line, reason }) => el('p', text, el('small.line', `issue ${issue}, line ${line}, ${reason}`)),
    );
  return [list(true), fold(['The text that asks for nothing'], () => list(false), false)];
}

function findingItem(finding: Finding & { reason?: string }, isOpen: boolean): HTMLElement {
  const { id, priority, rule, path, line, origin, diagnosis, quote, output, fix, rerun, waived, reason } = finding;
  const summary = [
    badge(waived ? 'waived' : priority),
    el('b', rule),
    path && el('code', line ? `${path}:${line}` : path),
    origin && badge(origin),
    finding.reproduction && badge(finding.reproduction.status),
  ];
  const remarks = [fix && `Fix: ${fix}`, reason, waived && `Waived by ${waived.by}: ${waived.reason}`];
  const { words, diff } = messageParts(finding);
  const content = (): Child => [
    el('p', words),
    diff.length > 0 && diffBlock(diff),
    [diagnosis?.issue?.text, quote, output].map((text) => text && json(text)),
    finding.reproduction && !reason && el('p', reproductionWords(finding.reproduction)),
    finding.reproduction?.content && json(finding.reproduction.content),
    remarks.map((text) => text && el('p', text)),
    rerun && json(rerun),
    el('small', `Id ${id}`),
  ];
  return fold(summary, content, isOpen);
}
