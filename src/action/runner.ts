import { appendFileSync } from 'node:fs';
import { error, info, notice, setOutput, warning } from '@actions/core';
import type { Published } from '../bot/bot.js';
import { blocks, type Finding } from '../domain/finding.js';
import { messageOf } from '../domain/problem.js';
import { truncate } from '../domain/text.js';
import type { Verdict } from '../domain/verdict.js';
import { printable, unpainted, withoutRunnerCommands } from '../reports/plain-text.js';
import { verdictMarkdown } from '../reports/verdict/markdown.js';
import type { Page } from '../reports/verdict/page.js';
import { verdictText } from '../reports/verdict/terminal.js';

/** The runner discards a summary of more than 1 MiB whole. */
const SUMMARY_BYTES = 1_000_000;
/** The runner shows ten of each level, and one is kept for the verdict. */
const MAX_ANNOTATIONS = 9;
const MAX_ANNOTATION_LENGTH = 4000;
const ANNOTATE = { error, warning, notice };

/** Writes to the job's log, where the runner would obey commands in users' text. */
export function log(text: string): void {
  info(withoutRunnerCommands(printable(text)));
}

/** Hands a verdict to the runner: the log, annotations, the summary and the outputs. */
export function showPublished(
  { verdict, commentUrl, warnings }: Published,
  page: Page,
  reportDir: string | undefined,
): void {
  log(`\n${verdictText(verdict, unpainted)}`);
  for (const text of warnings) warning(annotationText(text));
  annotate(verdict);
  writeSummary(verdictMarkdown(verdict, { ...page, limit: SUMMARY_BYTES }));
  const isOff = verdict.gates.some(({ name, status }) => name === 'coverage' && status === 'off');
  setOutputs({
    verdict: verdict.verdict,
    coverage: isOff ? '' : String(verdict.coverage.percent),
    'p0-count': String(verdict.findings.filter((finding) => blocks(finding, 'P0')).length),
    'report-dir': reportDir,
    'comment-url': commentUrl,
  });
  if (verdict.verdict !== 'PASS')
    (verdict.mode === 'advise' ? warning : error)(annotationText(verdict.next_action), {
      title: `Greenproof: ${verdict.verdict}`,
    });
}

export function setOutputs(outputs: Record<string, string | undefined>): void {
  for (const [name, value] of Object.entries(outputs)) if (value !== undefined) setOutput(name, value);
}

function annotate({ findings, block_on, mode }: Verdict): void {
  const levelOf = (finding: Finding): 'error' | 'warning' | 'notice' => {
    if (blocks(finding, block_on) && mode !== 'advise') return 'error';
    return finding.priority === 'P2' ? 'notice' : 'warning';
  };
  for (const level of ['error', 'warning', 'notice'] as const) {
    const shown = findings.filter((finding) => !finding.waived && levelOf(finding) === level).slice(0, MAX_ANNOTATIONS);
    for (const { priority, rule, path, line, message, fix = '' } of shown) {
      ANNOTATE[level](annotationText(`${message}\n${fix}`), {
        title: annotationText(`${priority} ${rule}`),
        file: path && annotationText(path),
        startLine: line,
      });
    }
  }
}

function annotationText(text: string): string {
  return truncate(withoutRunnerCommands(printable(text.trim())), MAX_ANNOTATION_LENGTH);
}

function writeSummary(markdown: string): void {
  // Forgejo's runner may have no summary.
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (file) appendFileSync(file, markdown);
  } catch (thrown) {
    log(`The job summary could not be written: ${messageOf(thrown)}`);
  }
}
