import type { Finding } from '../../domain/finding.js';
import { formatProblem } from '../../domain/problem.js';
import { gateSummary } from '../../domain/proof-words.js';
import { count, shortSha, someOf, truncate } from '../../domain/text.js';
import type { Gate, Outcome, Verdict } from '../../domain/verdict.js';
import { brokenFindings } from '../../verdict/next-action.js';
import { handoffMarkdown } from '../handoff/files.js';
import { code, codeBlock, folded, link, plain, tableHead, tableRow } from '../markdown-text.js';
import {
  claimBlock,
  coverageWaiverLine,
  issueLink,
  REQUIREMENTS_HEAD,
  requirementRows,
  uncoveredItems,
} from './markdown-coverage.js';
import { acceptedItems, acceptLine, decisionItems } from './markdown-decisions.js';
import { findingSection } from './markdown-finding.js';
import { fit, type Section } from './markdown-sections.js';
import { demandList, unreadFold } from './markdown-unread.js';
import { commitUrl, hostUrl, type Page } from './page.js';
import { handoffForPeople } from './readable.js';
import { OUTCOME_WORDS, RECORDED_WARNING, rateText, spendingText } from './sampling.js';
import { headline, isCoverageOpen, openItems, uncoveredRequirements } from './words.js';

const OUTCOME_MARKS: Record<Outcome, string> = { PASS: '✅', FAIL: '❌', BLOCKED: '⚠️' };
const GATE_MARKS: Record<Gate['status'], string> = { pass: '✅', fail: '❌', blocked: '⚠️', skipped: '⏭️', off: '➖' };
const HANDED_TARGETS = 5;
/** For the fold of the evidence, and the lines that say what was cut. */
const RESERVED_BYTES = 1500;

/** The diagnosis for a reader who has ten seconds: the verdict, what is broken, what waits for a person, and the evidence, folded. */
export function verdictMarkdown(verdict: Verdict, page: Page = {}): string {
  const opening = openingOf(verdict, page);
  const gates = verdict.gates.every(({ summary }) => summary === 'not run') ? [] : [gatesTable(verdict)];
  const accept = acceptLine(verdict, page);
  const isShort = uncoveredRequirements(verdict).length > 0 || (isCoverageOpen(verdict) && verdict.problems.length > 0);
  const closing = [
    ...(isShort && gates.length > 0 ? [coverageWaiverLine(verdict, page)] : []),
    ...(verdict.usage ? [`<sub>${spendingText(verdict.usage)}</sub>`] : []),
    footer(verdict, page),
  ];
  let space =
    (page.limit ?? Number.POSITIVE_INFINITY) - RESERVED_BYTES - bytesOf([...opening, ...gates, ...accept, ...closing]);
  const fitted = (sections: readonly Section[]): string[] => {
    const parts = fit(sections, space, page);
    space -= bytesOf(parts);
    return parts;
  };
  const broken = fitted(brokenSections(verdict, page));
  const waiting = fitted([
    {
      head: '### Waiting for a person\n\n',
      items: decisionItems(verdict),
      joint: '\n\n',
      noun: 'decision',
      share: 0.5,
    },
  ]);
  // Demands stay outside the fold, since they matter most in a PASS.
  const demands = fitted([{ ...demandList(verdict), joint: '\n', noun: 'demand', share: 0.1 }]);
  const evidence = [...gates, ...fitted(evidenceSections(verdict, page))];
  const others = otherFindings(verdict).length;
  const title = `Evidence${others > 0 ? ` and ${count(others, 'finding')}` : ''}`;
  const folds = evidence.length > 0 ? [folded(title, evidence.join('\n\n'))] : [];
  const handoff = fitted([{ head: '', items: handoffFold(verdict), joint: '', noun: 'handoff', share: 1 }]);
  return `${[...opening, ...broken, ...waiting, ...accept, ...demands, ...folds, ...handoff, ...closing].join('\n\n')}\n`;
}

function openingOf(verdict: Verdict, page: Page): string[] {
  const { verdict: outcome, next_action, mode } = verdict;
  return [
    ...(page.caution ? [`> ${page.caution}`] : []),
    `## ${OUTCOME_MARKS[outcome]} Greenproof: ${outcome}`,
    outcome === 'PASS'
      ? `${next_action === '' ? '' : `${plain(next_action)} `}(${plain(headline(verdict))})`
      : `**Next:** ${plain(next_action)}`,
    ...(mode === 'advise' && outcome !== 'PASS'
      ? [`This is advice, and blocks nothing: ${code('gate.mode')} is ${code('advise')}.`]
      : []),
    ...(verdict.sampling?.recorded ? [`> ⚠️ **${RECORDED_WARNING}**`] : []),
    ...sinceLastRun(verdict, page),
    ...grantLines(verdict, page),
  ];
}

function brokenSections(verdict: Verdict, page: Page): Section[] {
  const problems = verdict.problems.map((one) => codeBlock(truncate(formatProblem(one), 2500)));
  // One open finding shows what the others hold, and leaves the next section in sight.
  const findings = brokenFindings(verdict).map((finding, index) => findingSection(finding, verdict, page, index === 0));
  return [
    { head: '### Could not judge\n\n', items: problems, joint: '\n\n', noun: 'problem', share: 0.3 },
    { head: '### Broken\n\n', items: findings, joint: '\n\n', noun: 'finding', share: 0.5 },
    { head: '### Not covered\n\n', items: uncoveredItems(verdict, page), joint: '\n', noun: 'requirement', share: 0.3 },
    { head: '', items: claimBlock(verdict, page), joint: '', noun: 'list', share: 0.5 },
  ];
}

function evidenceSections(verdict: Verdict, page: Page): Section[] {
  const issues = verdict.issues.slice(0, 10).map((issue) => issueLink(issue, verdict, page));
  const head = `### Requirements of ${issues.join(', ')}\n\n${REQUIREMENTS_HEAD}\n`;
  const findings = otherFindings(verdict).map((finding) => findingSection(finding, verdict, page, false));
  const filtered = verdict.filtered_findings.map(
    ({ message, reason }) => `- ${plain(message, 300)} *Set aside:* ${plain(reason, 200)}`,
  );
  const setAside =
    filtered.length > 0
      ? [folded(`${count(filtered.length, 'finding')} set aside`, filtered.slice(0, 30).join('\n'))]
      : [];
  return [
    { head, items: requirementRows(verdict, page), joint: '\n', noun: 'requirement', share: 0.4 },
    { head: '### Findings\n\n', items: findings, joint: '\n\n', noun: 'finding', share: verdict.handoff ? 0.5 : 0.8 },
    ...samplingSections(verdict),
    {
      head: '### Notes\n\n',
      items: verdict.notes.map((note) => `- ${plain(note)}`),
      joint: '\n',
      noun: 'note',
      share: 0.5,
    },
    { head: '', items: setAside, joint: '', noun: 'list', share: 1 },
    { head: '', items: unreadFold(verdict), joint: '', noun: 'list', share: 1 },
  ];
}

function samplingSections({ sampling }: Verdict): Section[] {
  if (!sampling) return [];
  const rows = sampling.scenarios.map(({ scenario_id, outcome, head, base }) =>
    tableRow([code(scenario_id, 100), rateText(head), rateText(base), OUTCOME_WORDS[outcome]]),
  );
  const columns = tableHead(['Scenario', 'Passes on the head (95% interval)', 'On the base', 'Outcome']);
  return [
    {
      head: '### What this run could detect\n\n',
      items: [plain(sampling.summary)],
      joint: '',
      noun: 'note',
      share: 0.5,
    },
    { head: `${columns}\n`, items: rows, joint: '\n', noun: 'scenario', share: 0.3 },
  ];
}

/** Those that do not block, and those behind the decisions. */
function otherFindings(verdict: Verdict): Finding[] {
  const broken = new Set(brokenFindings(verdict));
  return verdict.findings.filter((finding) => !broken.has(finding));
}

function handoffFold(verdict: Verdict): string[] {
  const { handoff } = verdict;
  if (!handoff?.targets.some(({ needs_person }) => !needs_person)) return [];
  return [
    folded(
      'Handoff for a coding agent',
      codeBlock(handoffMarkdown(handoffForPeople(handoff, verdict), HANDED_TARGETS), 'markdown'),
    ),
  ];
}

function bytesOf(parts: readonly string[]): number {
  return Buffer.byteLength(parts.join('\n\n'));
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
  const settled = new Set([
    ...verdict.waivers.map(({ id }) => id),
    ...verdict.decisions.flatMap(({ settles }) => settles),
  ]);
  const without = (some: typeof now, others: typeof now): string[] =>
    some
      .filter(
        ({ id, label }) =>
          !(some === previous.open && settled.has(id)) &&
          !others.some((other) => other.id === id || other.label === label),
      )
      .map(({ label }) => code(label, 70));
  const [fixed, fresh] = [without(previous.open, now), previous.cut ? [] : without(now, previous.open)];
  const parts = [
    fixed.length > 0 && `**Fixed:** ${someOf(fixed, 5)}.`,
    fresh.length > 0 && `**New:** ${someOf(fresh, 5)}.`,
  ].filter(Boolean);
  return parts.length > 0 ? [`Since the last run, on ${commitLink(previous.head, page)}: ${parts.join(' ')}`] : [];
}

function grantLines(verdict: Verdict, page: Page): string[] {
  const waivers = verdict.waivers.map(
    ({ id, by, reason, url }) =>
      `- ${link('Waived', hostUrl(page, url))} by ${code(by, 60)}: ${code(id, 60)}, ${plain(reason, 150)}`,
  );
  const lines = [...acceptedItems(verdict, page), ...waivers];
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
