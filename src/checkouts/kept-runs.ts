import { createHmac, randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as z from 'zod';
import { canonicalJson, jsonIn, valueAt } from '../domain/json.js';
import type { VerifyCommand } from '../domain/settings.js';
import type { CommandResult } from '../domain/verification.js';
import { writeFileAtomically } from '../system/atomic-file.js';
import type { Repository } from '../system/git/git.js';
import { digest } from '../system/hash.js';
import { isFile } from '../system/paths.js';
import type { CacheSettings, Workspace } from '../system/workspace.js';

const MAX_KEPT = 50;
const KEPT_FILE = /^base-tests-[\da-f]{64}\.json$/;

const keptRun = z.object({
  code: z.number(),
  how: z.string(),
  tests: z.array(
    z.object({
      name: z.string(),
      classname: z.string(),
      suites: z.array(z.string()),
      namesakes: z.number().optional(),
      status: z.enum(['passed', 'failed', 'skipped']),
      path: z.string().optional(),
      line: z.number().optional(),
    }),
  ),
});

/** The cache as the variables set it. What they leave open is kept in the git folder, which no change can write to. */
export async function resolveCache({ git }: Repository, { cache, cwd }: Workspace): Promise<Required<CacheSettings>> {
  const own = resolve(git.folder, await git.text(['rev-parse', '--git-common-dir']), 'greenproof');
  return { folder: cache?.folder ? resolve(cwd, cache.folder) : own, key: cache?.key || keyIn(own) };
}

/** It never goes into the cache's folder elsewhere, so that a list from another machine needs the shared key. */
function keyIn(folder: string): string {
  const [file, fresh] = [join(folder, 'key'), randomBytes(32).toString('hex')];
  try {
    mkdirSync(folder, { recursive: true });
    if (!existsSync(file)) writeFileSync(file, fresh, { mode: 0o600 });
    return readFileSync(file, 'utf8');
  } catch {
    return fresh;
  }
}

/**
 * The tests that ran on a base, kept between runs of the gate. Each list is signed, since the change's own code can
 * write to the folder, and a shorter list would hide a test that it switched off.
 */
export class KeptRuns {
  /** A list was there, and its signature did not fit. */
  hasRefused = false;

  constructor(readonly cache: Required<CacheSettings>) {}

  /** `subject` is all that the run depends on. */
  read(subject: unknown, { name, run }: VerifyCommand): CommandResult | undefined {
    const file = this.#fileOf(subject);
    if (!isFile(file)) return undefined;
    const stored = jsonIn(readFileSync(file, 'utf8'));
    const { data } = keptRun.safeParse(stored);
    const isSigned = data && valueAt(stored, ['signature']) === this.#signature(subject, data);
    this.hasRefused ||= !isSigned;
    return isSigned ? { ...data, name, run, output: '', toolResults: [], problems: [] } : undefined;
  }

  write(subject: unknown, result: CommandResult): void {
    const { data } = keptRun.safeParse(result);
    if (!data) return;
    try {
      mkdirSync(this.cache.folder, { recursive: true });
      writeFileAtomically(
        this.#fileOf(subject),
        JSON.stringify({ signature: this.#signature(subject, data), ...data }),
      );
      this.#removeOldest();
    } catch {
      // Without the list, the next run only takes longer.
    }
  }

  #fileOf(subject: unknown): string {
    return join(this.cache.folder, `base-tests-${digest(subject)}.json`);
  }

  #signature(subject: unknown, run: unknown): string {
    return createHmac('sha256', this.cache.key)
      .update(canonicalJson([subject, run]))
      .digest('hex');
  }

  #removeOldest(): void {
    const { folder } = this.cache;
    const files = readdirSync(folder)
      .filter((name) => KEPT_FILE.test(name))
      .map((name) => join(folder, name));
    for (const file of files.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs).slice(MAX_KEPT)) rmSync(file);
  }
}
