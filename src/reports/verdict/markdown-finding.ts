import { type FailedTurn, type Finding, locationOf } from '../../domain/finding.js';
import { messageParts } from '../../domain/proof-words.js';
import { reproducedBy, reproductionWords } from '../../domain/reproduction.js';
import { CANONICAL } from '../../domain/scenario.js';
import { excerpt, truncate } from '../../domain/text.js';
import type { Verdict } from '../../domain/verdict.js';
import { code, codeBlock, folded, inHtml, link, plain } from '../markdown-text.js';
import { hanging } from '../plain-text.js';
import { fileUrl, hostUrl, type Page } from './page.js';
import { fixForPeople, foundBy, messageForPeople } from './readable.js';
import { originOf } from './words.js';

const MAX_SUMMARY_LENGTH = 200;
const MAX_TURNS = 3;
const MAX_DIFF_LINES = 6;
const MAX_DRAWN_CALLS = 12;
const MAX_POSTED_FILE = 4000;

/** A finding that folds away to one line. */
export function findingSection(finding: Finding, verdict: Verdict, page: Page, isOpen: boolean): string {
  const remarks = [originOf(finding), reproducedBy(finding) && 'reproduced', finding.waived && 'waived']
    .filter(Boolean)
    .join(', ');
  const words = wordsOf(finding);
  const summary = `<b>${finding.priority}</b> ${inHtml(words, MAX_SUMMARY_LENGTH)}${remarks ? ` <i>(${remarks})</i>` : ''}`;
  const parts = [
    [code(finding.rule, 100), placeLink(finding, verdict, page)].filter(Boolean).join(' at '),
    ...(words.length > MAX_SUMMARY_LENGTH ? [plain(words)] : []),
    ...diffBlock(finding),
    ...issueBlock(finding, page),
    ...(finding.diagnosis?.turns.slice(0, MAX_TURNS).flatMap(turnParts) ?? []),
    ...(finding.quote ? [codeBlock(truncate(finding.quote, 1000))] : []),
    ...(finding.reviewers ? [`<sub>Found by ${inHtml(finding.reviewers.join(' and '), 200)}</sub>`] : []),
    ...reproductionParts(finding, page),
    ...(finding.output ? [codeBlock(finding.output.trimEnd().slice(-2000))] : []),
    ...remedyParts(finding, page),
  ];
  return folded(summary, parts.join('\n\n'), isOpen);
}

/** A finding as one item of a list. */
export function findingItem(finding: Finding, verdict: Verdict, page: Page): string {
  const place = placeLink(finding, verdict, page);
  const words = plain(wordsOf(finding), 400);
  const item = `- **${finding.priority}** ${code(finding.rule, 100)}${place ? ` ${place}` : ''}: ${words}`;
  return hanging([item, ...diffBlock(finding)].join('\n'), 2);
}

/** A finding beside its line of the diff. */
export function findingRemark(finding: Finding, page: Page): string {
  return [
    `**${finding.priority}** ${code(finding.rule, 100)}: ${plain(wordsOf(finding))}`,
    ...diffBlock(finding),
    ...reproductionParts(finding, page),
    ...remedyParts(finding, page),
  ].join('\n\n');
}

function wordsOf(finding: Finding): string {
  return messageParts({ ...finding, message: messageForPeople(finding) }).words;
}

/** The file is never cut, since it is there to be committed. In a comment, a long one would crowd out other findings. */
function reproductionParts(finding: Finding, page: Page): string[] {
  const { reproduction } = finding;
  const file = reproducedBy(finding);
  if (!reproduction || !file) return reproduction ? [plain(reproductionWords(reproduction))] : [];
  if (page.limit !== undefined && file.content.length > MAX_POSTED_FILE)
    return [plain(reproductionWords(reproduction)), `The file is in ${link('the full report', page.runUrl)}.`];
  return [
    `**Reproduced:** ${plain(reproduction.detail)}`,
    `Commit this as ${code(file.path)} with the fix:`,
    codeBlock(file.content.trimEnd()),
  ];
}

function diffBlock(finding: Finding): string[] {
  const lines = messageParts(finding).diff.slice(0, MAX_DIFF_LINES);
  return lines.length > 0 ? [codeBlock(lines.map((line) => truncate(line, 300)).join('\n'), 'diff')] : [];
}

/** A scenario that is written in an issue may be in no file to link to. */
function issueBlock({ diagnosis }: Finding, page: Page): string[] {
  const issue = diagnosis?.issue;
  if (!issue) return [];
  return [`From ${link('the issue', hostUrl(page, issue.url))}:`, codeBlock(truncate(issue.text, 1500), 'yaml')];
}

function placeLink(finding: Finding, verdict: Verdict, page: Page): string | undefined {
  const place = locationOf(finding);
  // A file that the change deleted is found only on the base.
  const commit = finding.deleted ? verdict.base : verdict.head;
  return place && link(code(place, 200), fileUrl(page, { head: commit }, finding.path, finding.line));
}

function remedyParts(finding: Finding, page: Page): string[] {
  const { id, rerun, waived } = finding;
  const fix = fixForPeople(finding);
  if (waived)
    return [`${link('Waived', hostUrl(page, waived.url))} by ${code(waived.by, 100)}: ${plain(waived.reason, 400)}`];
  return [
    ...(fix ? [`**Fix:** ${plain(fix)}`] : []),
    ...(rerun ? [codeBlock(truncate(rerun, 1000), 'sh')] : []),
    `<sub>To waive: ${code(page.takesCommands ? `/greenproof waive ${id} <reason>` : `--waive ${id}`)}</sub>`,
  ];
}

function turnParts(turn: FailedTurn): string[] {
  const { turn_index, family, user, assistant, calls, checks } = turn;
  const row = (label: string, text: string, limit: number): string =>
    `${label.padEnd(10)}${hanging(truncate(text, limit), 10)}`;
  const called = calls.map(
    ({ tool, arguments: values, error }) => `${tool} ${excerpt(values, 160)}${error ? ` (failed: ${error})` : ''}`,
  );
  const rows = [
    row('User', user, 400),
    row('Agent', assistant ?? '(no reply)', 800),
    row('Called', called.join('\n') || 'nothing', 1500),
    ...checks
      .slice(0, 5)
      .flatMap((check) => [
        ...(check.expected ? [row('Expected', check.expected, 500)] : []),
        row('Found', foundBy(check), 600),
      ]),
  ];
  const title = `**Turn ${turn_index}**${family === CANONICAL ? '' : ` in the wording ${code(family, 60)}`}`;
  return [title, codeBlock(rows.join('\n')), ...sequenceDiagram(turn)];
}

/** A picture helps where the order or the number of several calls is at issue. */
function sequenceDiagram({ calls, checks }: FailedTurn): string[] {
  const failed = checks.find(({ check_type }) => check_type.startsWith('tool_'));
  if (!failed || calls.length < 2 || calls.length > MAX_DRAWN_CALLS) return [];
  const lines = [
    'sequenceDiagram',
    ...calls.map(({ tool, error }) => `  Agent${error ? '-x' : '->>'}Tools: ${diagramText(tool)}`),
    `  Note over Agent,Tools: expected ${diagramText(failed.expected ?? failed.check_type)}`,
  ];
  return [codeBlock(lines.join('\n'), 'mermaid')];
}

/** Mermaid gives most punctuation a meaning, and reads `#59;` as the character of that number. */
function diagramText(text: string): string {
  return excerpt(text, 70).replace(/[^\p{L}\p{N} _.,]/gu, (character) => `#${character.codePointAt(0)};`) || 'unnamed';
}
