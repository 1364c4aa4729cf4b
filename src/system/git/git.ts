import { resolve } from 'node:path';
import { execa } from 'execa';
import { BlockedError } from '../../domain/problem.js';
import { excerpt } from '../../domain/text.js';
import type { Environment } from '../environment.js';

const MAX_OUTPUT_BYTES = 1024 ** 3;

export interface GitCall {
  input?: string | Uint8Array;
  env?: Environment;
}

/** Runs git in one folder. */
export class Git {
  constructor(
    readonly folder: string,
    readonly env: Environment,
  ) {}

  /** Its output without the last line break. Throws a `BlockedError` with git's own words where it fails. */
  async text(args: readonly string[], call: GitCall = {}): Promise<string> {
    return (await this.bytes(args, call)).toString('utf8').replace(/\r?\n$/, '');
  }

  /** The entries of an output that `-z` separates. */
  async entries(args: readonly string[], call: GitCall = {}): Promise<string[]> {
    return (await this.bytes(args, call)).toString('utf8').split('\0').slice(0, -1);
  }

  /** As `text`, for a question that git answers by failing. */
  async ask(args: readonly string[], call: GitCall = {}): Promise<string | undefined> {
    return this.text(args, call).catch(() => undefined);
  }

  async bytes(args: readonly string[], { input, env }: GitCall = {}): Promise<Buffer> {
    const result = await execa('git', args, {
      cwd: this.folder,
      env: { ...this.env, LC_ALL: 'C', GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0', ...env },
      extendEnv: false,
      ...(input === undefined ? { stdin: 'ignore' } : { input }),
      encoding: 'buffer',
      maxBuffer: MAX_OUTPUT_BYTES,
      stripFinalNewline: false,
      reject: false,
    });
    if (!result.failed) return Buffer.from(result.stdout.buffer, result.stdout.byteOffset, result.stdout.length);
    if (result.code === 'ENOENT')
      throw new BlockedError({ message: 'git was not found', fix: 'Install it, and put it on PATH.', boundary: 'git' });
    const reason = excerpt(Buffer.from(result.stderr ?? []).toString() || (result.shortMessage ?? ''), 500);
    throw new BlockedError({
      message: `git ${args.find((word) => /^[a-z-]+$/.test(word) && word[0] !== '-')} failed: ${reason}`,
    });
  }
}

/** A git repository with a working tree. */
export interface Repository {
  /** Runs at the root. */
  git: Git;
  root: string;
  /** The working directory below the root: empty, or ending in a slash. */
  prefix: string;
  /** The absolute paths of the index, the object store and the list of shallow commits. */
  index: string;
  objects: string;
  shallow: string;
}

/** The repository around `cwd`. Throws a `BlockedError` where there is none. */
export async function openRepository(cwd: string, env: Environment): Promise<Repository> {
  const paths = ['index', 'objects', 'shallow'].flatMap((name) => ['--git-path', name]);
  const answer = await new Git(cwd, env).text(['rev-parse', '--show-toplevel', '--show-prefix', ...paths]);
  const [top = '', prefix = '', ...found] = answer.split(/\r?\n/);
  const [root = '', index = '', objects = '', shallow = ''] = [top, ...found].map((path) => resolve(cwd, path));
  return { git: new Git(root, env), root, prefix, index, objects, shallow };
}
