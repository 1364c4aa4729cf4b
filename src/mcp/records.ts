import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type * as z from 'zod';
import { jsonIn } from '../domain/json.js';
import { codeOf } from '../domain/problem.js';
import type { Repository } from '../system/git/git.js';

const MAX_RECORD_BYTES = 4 * 1024 * 1024;

/** Where tokens and leases are kept. In git's own folder, they are never committed, nor uploaded with the reports. */
export async function stateFolderOf({ git }: Repository): Promise<string> {
  return resolve(git.folder, await git.text(['rev-parse', '--git-common-dir']), 'greenproof', 'mcp');
}

/** Nothing where the file is gone or damaged. */
export function readRecord<T>(file: string, schema: z.ZodType<T>): T | undefined {
  try {
    if (statSync(file).size > MAX_RECORD_BYTES) return undefined;
    return schema.safeParse(jsonIn(readFileSync(file, 'utf8'))).data;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** Each record has a file of its own, so two processes never write the same file. */
export function readRecords<T>(folder: string, schema: z.ZodType<T>): T[] {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.json')) : [];
  return names.sort().flatMap((name) => readRecord(join(folder, name), schema) ?? []);
}
