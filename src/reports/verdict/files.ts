import type { Verdict } from '../../domain/verdict.js';
import type { ReportFolder } from '../../system/report-folder.js';
import { HANDOFF_FILES, writeHandoff } from '../handoff/files.js';
import { BASE_FILE, HTML_FILE, writeHtmlReport } from '../html/html.js';
import { jsonPieces } from '../json-pieces.js';
import { REVIEW_RESULT_FILE, reviewResult } from '../review-result.js';
import { stageFiles } from '../stage/files.js';
import { verdictJunit } from './junit.js';
import { verdictMarkdown } from './markdown.js';
import type { Page } from './page.js';
import { verdictSarif } from './sarif.js';

export const VERDICT_FILES = {
  json: 'verdict.json',
  markdown: 'verdict.md',
  junit: 'verdict.junit.xml',
  sarif: 'verdict.sarif',
  review: REVIEW_RESULT_FILE,
  handoff: HANDOFF_FILES.markdown,
  handoffJson: HANDOFF_FILES.json,
} as const;

/** All that a run of the gate writes. The verdict comes first, so that it is the first to be cleared. */
export const GATE_FILES: readonly string[] = [
  ...[VERDICT_FILES, stageFiles('confirm'), stageFiles('repair')].flatMap((files) => Object.values(files)),
  BASE_FILE,
  HTML_FILE,
];

export function writeGatePage(folder: ReportFolder, ...more: string[]): void {
  writeHtmlReport(folder, [
    VERDICT_FILES.json,
    stageFiles('repair').report,
    stageFiles('confirm').report,
    BASE_FILE,
    ...more,
  ]);
}

export function writeVerdictFiles(folder: ReportFolder, verdict: Verdict, page: Page): void {
  folder.prepare(Object.values(VERDICT_FILES));
  folder.write(VERDICT_FILES.markdown, verdictMarkdown(verdict, page));
  folder.write(VERDICT_FILES.junit, verdictJunit(verdict));
  folder.write(VERDICT_FILES.sarif, jsonPieces(verdictSarif(verdict)));
  const isApproved = verdict.gates.some(({ name, status }) => name === 'review' && status === 'pass');
  folder.write(VERDICT_FILES.review, jsonPieces(reviewResult(verdict.findings, isApproved)));
  if (verdict.handoff) writeHandoff(folder, verdict.handoff);
  // After those, since other tools take this one as the outcome.
  folder.write(VERDICT_FILES.json, jsonPieces({ ...verdict }));
  try {
    writeGatePage(folder);
  } catch (error) {
    // The caller turns this into BLOCKED, which the stored verdict must not contradict.
    folder.prepare(Object.values(VERDICT_FILES));
    throw error;
  }
}
