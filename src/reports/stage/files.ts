import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import * as z from 'zod';
import type { Stage } from '../../domain/agent.js';
import { commandLine } from '../../domain/command-line.js';
import type { StageReport, StoredStage } from '../../domain/confirmation.js';
import { BlockedError, messageOf } from '../../domain/problem.js';
import { ERROR_STEPS } from '../../domain/result.js';
import type { ReportFolder } from '../../system/report-folder.js';
import { readTextFile } from '../../system/text-file.js';
import { jsonPieces } from '../json-pieces.js';
import { stageDocuments } from './documents.js';
import { stageJunit } from './junit.js';

type StageFiles = Record<'report' | 'failures' | 'diagnosis' | 'junit', string>;

export function stageFiles(stage: Stage): StageFiles {
  const stem = stage === 'confirm' ? 'confirm-latest' : 'latest';
  return {
    report: `${stem}.json`,
    failures: `${stem}-failures.json`,
    diagnosis: `${stem}-diagnosis.json`,
    junit: `${stem}-junit.xml`,
  };
}

export function writeStageFiles(folder: ReportFolder, report: StageReport): void {
  const files = stageFiles(report.stage.stage);
  const documents = stageDocuments(report);
  folder.write(files.report, jsonPieces(documents.report));
  folder.write(files.diagnosis, jsonPieces(documents.diagnosis));
  folder.write(files.junit, stageJunit(report.stage));
  // Last, since later commands take this one as the stage's outcome.
  folder.write(files.failures, jsonPieces(documents.failures));
}

const hash = z.string().optional();
export const fingerprintSchema = z.object({
  tree: hash,
  suite: hash,
  config: hash,
  agent: hash,
  environment: hash,
  model: hash,
});

const storedSchema = z.object({
  summary: z.object({ failed_scenario_ids: z.array(z.string()) }),
  metadata: z
    .looseObject({
      confirmation_status: z.enum(['missing', 'stale', 'partial', 'passing', 'failing', 'blocked']).optional(),
      fingerprint: fingerprintSchema.optional(),
      scenario_paths: z.array(z.string()).optional(),
      flags: z.array(z.string()).optional(),
    })
    .default({}),
});

/** The outcome of a stage's last run, from its smallest file. A damaged report counts as none. */
export function readStage(folder: ReportFolder, stage: Stage): StoredStage | undefined {
  const path = folder.pathOf(stageFiles(stage).failures);
  try {
    const { summary, metadata } = storedSchema.parse(JSON.parse(readFileSync(path, 'utf8')));
    const blocked = ERROR_STEPS.some((step) => `${step}_error` in metadata);
    return { writtenAt: statSync(path).mtimeMs, failedIds: summary.failed_scenario_ids, blocked, facts: metadata };
  } catch {
    return undefined;
  }
}

/** The failed ids in the report, or the folder of reports, that `--failed-from` names. */
export function readFailedIds(cwd: string, source: string, stage: Stage): string[] {
  const fix = 'Give --failed-from the report folder of an earlier run, or a report in it.';
  const isFolder = statSync(resolve(cwd, source), { throwIfNoEntry: false })?.isDirectory();
  const file = isFolder
    ? candidatesFor(stage)
        .map((name) => join(source, name))
        .find((path) => existsSync(resolve(cwd, path)))
    : source;
  if (file === undefined) throw new BlockedError({ message: `No report files found in ${source}`, fix });
  const text = readTextFile(cwd, file);
  try {
    return storedSchema.pick({ summary: true }).parse(JSON.parse(text)).summary.failed_scenario_ids;
  } catch (cause) {
    const reason = cause instanceof z.ZodError ? 'it has no summary.failed_scenario_ids' : messageOf(cause);
    throw new BlockedError({ file, message: `This is not a report: ${reason}`, fix }, { cause });
  }
}

/** The stage's own files come first. */
function candidatesFor(stage: Stage): string[] {
  const stages: Stage[] = stage === 'confirm' ? ['confirm', 'repair'] : ['repair', 'confirm'];
  return stages.map(stageFiles).flatMap(({ failures, report }) => [failures, report]);
}

/** The command that runs again what failed in a stage. */
export function rerunFailures(stage: Stage, flags: readonly string[], reportDir: string): string {
  const source = stage === 'repair' ? reportDir : posix.join(reportDir, stageFiles(stage).failures);
  return commandLine('run', ...flags, '--failed-from', source);
}
