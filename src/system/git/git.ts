import { resolve } from 'node:path';
import { BlockedError } from '../../domain/problem.js';
import { excerpt } from '../../domain/text.js';
import { atExit } from '../at-exit.js';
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

  async bytes(args: readonly string[], { input = '', env }: GitCall = {}): Promise<Buffer> {
    const { execa } = await import('execa');
    const subprocess = execa('git', args, {
      cwd: this.folder,
      env: { ...this.env, LC_ALL: 'C', GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0', ...env },
      extendEnv: false,
      input,
      encoding: 'buffer',
      stripFinalNewline: false,
      maxBuffer: MAX_OUTPUT_BYTES,
      // execa's own clean-up would install signal handlers in a program that uses the library.
      cleanup: false,
      reject: false,
    });
    const withdraw = atExit(() => subprocess.kill());
    const { failed, code, stdout, stderr, shortMessage = '' } = await subprocess.finally(withdraw);
    if (!failed) return Buffer.from(stdout.buffer, stdout.byteOffset, stdout.length);
    if (code === 'ENOENT')
      throw new BlockedError({ message: 'git was not found', fix: 'Install it, and put it on PATH.', boundary: 'git' });
    const command = args.find((word) => /^[a-z][a-z-]*$/.test(word));
    const reason = new TextDecoder().decode(stderr) || shortMessage;
    throw new BlockedError({ message: `git ${command} failed: ${excerpt(reason, 500)}` });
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
