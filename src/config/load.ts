import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { BlockedError, brokenAt } from '../domain/problem.js';
import type { Settings } from '../domain/settings.js';
import { parseDocument } from '../system/documents/parse.js';
import { validate } from '../system/documents/validate.js';
import { relativePath } from '../system/paths.js';
import { readTextFile } from '../system/text-file.js';
import { configSchema, defaultSettings, isConfigText } from './schema.js';

/** Where the config is looked for, relative to the working directory. */
export const CONFIG_FILES: readonly string[] = [
  'greenproof.yml',
  'greenproof.yaml',
  '.github/greenproof.yml',
  '.github/greenproof.yaml',
];

export interface Config {
  /** Missing where there is no config, and the settings are the defaults. */
  file?: string;
  settings: Settings;
}

/** Reads the config that `--config` names, else the one in a standard place, else gives the defaults. */
export function loadConfig(cwd: string, named?: string): Promise<Config> {
  return readConfig(cwd, named).catch(brokenAt('config'));
}

async function readConfig(cwd: string, named: string | undefined): Promise<Config> {
  const file = named === undefined ? findConfig(cwd) : relativePath(cwd, named);
  if (file === undefined) return { settings: defaultSettings() };
  return { file, settings: await parseConfig(file, readTextFile(cwd, file)) };
}

export async function parseConfig(file: string, text: string): Promise<Settings> {
  const document = await parseDocument(file, text, isConfigText);
  document.value ??= {};
  const { value, problems = [] } = validate(configSchema, document);
  if (value === undefined || document.problems.length > 0) throw new BlockedError([...document.problems, ...problems]);
  return value;
}

function findConfig(cwd: string): string | undefined {
  const [file, second] = CONFIG_FILES.filter((name) => existsSync(resolve(cwd, name)));
  if (second === undefined) return file;
  throw new BlockedError({ file: second, message: `There is a second config, ${file}`, fix: 'Keep one of the two.' });
}
