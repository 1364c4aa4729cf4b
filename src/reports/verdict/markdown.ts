import { blocks } from '../../domain/finding.js';
import { formatProblem } from '../../domain/problem.js';
import { gateSummary } from '../../domain/proof-words.js';
import { count, shortSha, someOf, truncate } from '../../domain/text.js';
import type { Gate, Outcome, Verdict } from '../../domain/verdict.js';
import { handoffMarkdown } from '../handoff/files.js';
import { code, codeBlock, folded, link, plain, tableHead, tableRow } from '../markdown-text.js';
import {
  coverageSteps,
  coverageWaiverLine,
  issueLink,
  REQUIREMENTS_HEAD,
  requirementRows,
} from './markdown-coverage.js';
import { findingSection } from './markdown-finding.js';
import { demandList, unreadFold } from './markdown-unread.js';
import { commitUrl, hostUrl, type Page } from './page.js';
import { headline, isCoverageOpen, openItems } from './words.js';

const OUTCOME_MARKS: Record<Outcome, string> = { PASS: '✅', FAIL: '❌', BLOCKED: '⚠️' };
const GATE_MARKS: Record<Gate['status'], string> = { pass: '✅', fail: '❌', blocked: '⚠️', skipped: '⏭️', off: '➖' };
const OPEN_FINDINGS = 3;
const HANDED_TARGETS = 5;
/** For the fold of a PASS, and the lines that say what was cut. */
const RESERVED_BYTES = 1500;

/** A part of the page whose items can be left out one by one. */
interface Section {
  head: string;
  items: string[];
  joint: string;
  noun: string;
  /** The most of the remaining space that it may take, so that later sections are not crowded out. */
  share: number;
}

/** The diagnosis as Markdown: the verdict and the next action, the gates, the requirements, and then each finding. */
export function verdictMarkdown(verdict: Verdict, page: Page = {}): string {
  const isPass = verdict.verdict === 'PASS';
  const opening = [
    ...(page.caution ? [`> ${page.caution}`] : []),
    `## ${OUTCOME_MARKS[verdict.verdict]} Greenproof: ${verdict.verdict}`,
    isPass
      ? `${verdict.next_action === '' ? '' : `${plain(verdict.next_action)} `}(${plain(headline(verdict))})`
      : `**Next:** ${plain(verdict.next_action)}`,
    ...sinceLastRun(verdict, page),
    ...waiverLines(verdict, page),
  ];
  const gates = verdict.gates.every(({ summary }) => summary === 'not run') ? [] : [gatesTable(verdict)];
  const closing = [
    ...(isCoverageOpen(verdict) && gates.length > 0 ? [coverageWaiverLine(verdict, page)] : []),
    footer(verdict, page),
  ];
  const space =
    (page.limit ?? Number.POSITIVE_INFINITY) -
    RESERVED_BYTES -
    Buffer.byteLength([...opening, ...gates, ...closing].join('\n\n'));
  // Demands stay outside the fold of a PASS, which is when they matter most.
  const demands = fit([{ ...demandList(verdict), joint: '\n', noun: 'demand', share: 0.1 }], space, page);
  const body = [...gates, ...fit(sectionsOf(verdict, page), space - Buffer.byteLength(demands.join('')), page)];
  const findings = verdict.findings.length > 0 ? ` and ${count(verdict.findings.length, 'finding')}` : '';
  return `${[...opening, ...(isPass ? [folded(`Evidence${findings}`, body.join('\n\n'))] : body), ...demands, ...closing].join('\n\n')}\n`;
}

function sectionsOf(verdict: Verdict, page: Page): Section[] {
  const section = (head: string, items: string[], joint: string, noun: string, share: number): Section => ({
    head,
    items,
    joint,
    noun,
    share,
  });
  const issues = verdict.issues
    .slice(0, 10)
    .map((issue) => issueLink(issue, verdict, page))
    .join(', ');
  const findings = verdict.findings.map((finding, index) =>
    findingSection(finding, verdict, page, index < OPEN_FINDINGS && blocks(finding, verdict.block_on)),
  );
  const filtered = verdict.filtered_findings.map(
    ({ message, reason }) => `- ${plain(message, 300)} *Set aside:* ${plain(reason, 200)}`,
  );
  return [
    section(
      '### Could not judge\n\n',
      verdict.problems.map((one) => codeBlock(truncate(formatProblem(one), 2500))),
      '\n\n',
      'problem',
      0.3,
    ),
    section(
      `### Requirements of ${issues}\n\n${REQUIREMENTS_HEAD}\n`,
      requirementRows(verdict, page),
      '\n',
      'requirement',
      0.4,
    ),
    section('**To cover them:**\n\n', isCoverageOpen(verdict) ? coverageSteps(verdict, page) : [], '\n', 'line', 0.2),
    section('### Findings\n\n', findings, '\n\n', 'finding', verdict.handoff ? 0.7 : 0.9),
    section(
      '',
      verdict.handoff
        ? [
            folded(
              'Handoff for a coding agent',
              codeBlock(handoffMarkdown(verdict.handoff, HANDED_TARGETS), 'markdown'),
            ),
          ]
        : [],
      '',
      'handoff',
      0.8,
    ),
    section(
      '### Notes\n\n',
      verdict.notes.map((note) => `- ${plain(note)}`),
      '\n',
      'note',
      0.7,
    ),
    section(
      '',
      filtered.length > 0
        ? [folded(`${count(filtered.length, 'finding')} set aside`, filtered.slice(0, 30).join('\n'))]
        : [],
      '',
      'list',
      1,
    ),
    section('', unreadFold(verdict), '', 'list', 1),
  ];
}

/** Cuts between items only, so that no table, fold or code block is left open. */
function fit(sections: readonly Section[], space: number, page: Page): string[] {
  let left = space;
  return sections
    .filter(({ items }) => items.length > 0)
    .map(({ head, items, joint, noun, share }) => {
      let size = Buffer.byteLength(head);
      const end = items.findIndex((item) => {
        size += Buffer.byteLength(item + joint);
        return size > left * share;
      });
      const text = end === 0 ? '' : head + (end < 0 ? items : items.slice(0, end)).join(joint);
      left -= Buffer.byteLength(text);
      return end < 0
        ? text
        : `${text}\n\n*Not shown: ${count(items.length - end, noun)}. See the ${link('full report', page.runUrl)}.*`.trimStart();
    });
}

function gatesTable({ gates, coverage }: Verdict): string {
  const rows = gates.map((gate) =>
    tableRow([gate.name, `${GATE_MARKS[gate.status]}&nbsp;${gate.status}`, plain(gateSummary(gate, coverage), 200)]),
  );
  return [tableHead(['Gate', 'Status', 'Summary']), ...rows].join('\n');
}

function sinceLastRun(verdict: Verdict, page: Page): string[] {
  const { previous } = page;
  // A run that could not judge has not shown that anything is fixed.
  if (!previous || verdict.problems.length > 0) return [];
  const now = openItems(verdict);
  const waived = new Set(verdict.waivers.map(({ id }) => id));
  const without = (some: typeof now, others: typeof now): string[] =>
    some
      .filter(({ id, label }) => !waived.has(id) && !others.some((other) => other.id === id || other.label === label))
      .map(({ label }) => code(label, 70));
  const [fixed, fresh] = [without(previous.open, now), previous.cut ? [] : without(now, previous.open)];
  const parts = [
    fixed.length > 0 && `**Fixed:** ${someOf(fixed, 5)}.`,
    fresh.length > 0 && `**New:** ${someOf(fresh, 5)}.`,
  ].filter(Boolean);
  return parts.length > 0 ? [`Since the last run, on ${commitLink(previous.head, page)}: ${parts.join(' ')}`] : [];
}

function waiverLines({ waivers }: Verdict, page: Page): string[] {
  const lines = waivers.map(
    ({ id, by, reason, url }) =>
      `- ${link('Waived', hostUrl(page, url))} by ${code(by, 60)}: ${code(id, 60)}, ${plain(reason, 150)}`,
  );
  return lines.length > 0
    ? [[...lines.slice(0, 10), ...(lines.length > 10 ? [`- and ${lines.length - 10} more`] : [])].join('\n')]
    : [];
}

function footer({ base, head, uncommitted }: Verdict, page: Page): string {
  const parts = [
    head &&
      `${commitLink(head, page)}${uncommitted ? ' with uncommitted files' : ''}${base ? ` against ${commitLink(base, page)}` : ''}`,
    page.runUrl && link('run', page.runUrl),
    page.takesCommands && code('/greenproof help'),
  ];
  return `<sub>${['Greenproof', ...parts].filter(Boolean).join(' · ')}</sub>`;
}

export function commitLink(sha: string, page: Page): string {
  return link(code(shortSha(sha)), commitUrl(page, sha));
}
