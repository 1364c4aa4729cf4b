import { existsSync, mkdirSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import type { CommonOptions } from '../domain/options.js';
import { BlockedError } from '../domain/problem.js';
import { type Draft, draftOf, spokenExchanges } from '../scenarios/import/draft.js';
import { draftsAsYaml } from '../scenarios/import/draft-yaml.js';
import { type Recording, readRecordings } from '../scenarios/import/recordings.js';
import { fixedDraftOf } from '../scenarios/import/simulated.js';
import { isScenarioFile } from '../scenarios/load.js';
import { parseScenarioFile } from '../scenarios/parse.js';
import { writeFileAtomically } from '../system/atomic-file.js';
import { didYouMean } from '../system/nearest.js';
import { isFile } from '../system/paths.js';
import { readTextFile } from '../system/text-file.js';
import type { Workspace } from '../system/workspace.js';

export interface ImportOptions extends CommonOptions {
  /** The scenario file to create. */
  out?: string;
  /** The draft's id; several drafts are numbered after it. Default: the file's name. */
  id?: string;
  /** Of a report, only these scenarios. */
  scenario?: string[];
}

export interface Imported {
  scenarios: Draft[];
  /** The scenario file's content. */
  text: string;
  /** How many of the user's messages had no text, and are left out with their answers. */
  leftOut: number;
}

/** Turns each conversation of a recording into a draft scenario. */
export async function importRecording(file: string, options: ImportOptions, workspace: Workspace): Promise<Imported> {
  const { cwd, secrets } = workspace;
  const recordings = secrets.redactAll(chosen(readRecordings(file, readTextFile(cwd, file)), file, options.scenario));
  const stem = options.id ?? basename(file, extname(file)).replace(/[^\p{L}\p{N}_-]+/gu, '_');
  const idOf = ({ id }: Recording, index: number): string => {
    if (id !== undefined && options.id === undefined) return `${id}_draft`;
    return recordings.length === 1 ? stem : `${stem}_${index + 1}`;
  };
  const spoken = recordings.map(({ exchanges }) => spokenExchanges(exchanges));
  const fixed = await Promise.all(recordings.map((one, index) => fixedDraft(idOf(one, index), one, cwd)));
  const scenarios = recordings.map(
    (one, index) => fixed[index] ?? draftOf(idOf(one, index), basename(file), spoken[index] ?? []),
  );
  const out = options.out ?? 'draft.yml';
  const replies = spoken.map((exchanges) => exchanges.map(({ reply }) => reply));
  const text = /\.jsonc?$/i.test(out)
    ? `${JSON.stringify(scenarios.length === 1 ? scenarios[0] : scenarios, null, 2)}\n`
    : draftsAsYaml(scenarios, replies, fixed.every(Boolean));
  const { problems } = await parseScenarioFile(out, text);
  if (problems.length > 0) throw new BlockedError([{ file, message: 'Its draft would not load' }, ...problems]);
  if (options.out !== undefined) create(cwd, options.out, text);
  return { scenarios, text, leftOut: recordings.flatMap(({ exchanges }) => exchanges).length - spoken.flat().length };
}

/** A simulated conversation keeps the checks of its scenario, where that can still be read. */
async function fixedDraft(draftId: string, { id, origin }: Recording, cwd: string): Promise<Draft | undefined> {
  if (!origin || !isScenarioFile(origin.file) || !isFile(resolve(cwd, origin.file))) return undefined;
  const { scenarios } = await parseScenarioFile(origin.file, readTextFile(cwd, origin.file));
  const scenario = scenarios.find(({ scenario_id }) => scenario_id === id);
  return scenario && fixedDraftOf(draftId, scenario, origin);
}

function chosen(recordings: Recording[], file: string, ids: readonly string[] | undefined): Recording[] {
  const known = recordings.flatMap(({ id }) => id ?? []);
  const unknown = ids?.find((id) => !known.includes(id));
  if (unknown === undefined) return recordings.filter(({ id = '' }) => ids?.includes(id) ?? true);
  const fix = didYouMean(unknown, known) ?? '--scenario picks from a report.';
  throw new BlockedError({ file, message: `No conversation has the id "${unknown}"`, fix });
}

function create(cwd: string, file: string, text: string): void {
  const path = resolve(cwd, file);
  if (!isScenarioFile(file))
    throw new BlockedError({ file, message: 'A suite would not read this file', fix: 'End it in .yml or .json.' });
  if (existsSync(path)) throw new BlockedError({ file, message: 'The file exists', fix: 'Give --out a new name.' });
  mkdirSync(dirname(path), { recursive: true });
  writeFileAtomically(path, text);
}
