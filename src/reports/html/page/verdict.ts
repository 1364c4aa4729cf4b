import type { Finding } from '../../../domain/finding.js';
import { coveredByKind, fixOf, gateSummary, messageParts, reasonOf } from '../../../domain/proof-words.js';
import type { Evidence, Gap, Verdict } from '../../../domain/verdict.js';
import { badge, type Child, el, fold, json, paged, section, table } from './dom.js';

const OPEN_AT_FIRST = 3;

export function verdictSections({
  gates,
  findings,
  filtered_findings,
  coverage,
  unread,
  notes,
  review,
}: Verdict): Child {
  const requirements = coverage.requirements.toSorted(
    (a, b) => Number(a.status === 'covered') - Number(b.status === 'covered'),
  );
  const rows = requirements.map(({ id, text, kind, status, evidence, gaps }) => [
    badge(status),
    [text, el('small.line', `${id}, ${kind}`)],
    [...evidence, ...gaps].map(referenceItem),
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

function referenceItem(reference: Evidence | Gap): HTMLElement {
  const fix = fixOf(reference);
  const lines = [reasonOf(reference), fix && `Fix: ${fix}`].map((text) => text && el('small.line', text));
  return el('div', `${reference.kind}: `, el('code', reference.ref), lines);
}

function diffBlock(lines: readonly string[]): HTMLElement {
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
  ];
  const remarks = [fix && `Fix: ${fix}`, reason, waived && `Waived by ${waived.by}: ${waived.reason}`];
  const { words, diff } = messageParts(finding);
  const content = (): Child => [
    el('p', words),
    diff.length > 0 && diffBlock(diff),
    [diagnosis?.issue?.text, quote, output].map((text) => text && json(text)),
    remarks.map((text) => text && el('p', text)),
    rerun && json(rerun),
    el('small', `Id ${id}`),
  ];
  return fold(summary, content, isOpen);
}
