import { type ChildProcess, type StdioOptions, spawn } from 'node:child_process';
import { codeOf, messageOf } from '../../domain/problem.js';
import { atExit } from '../at-exit.js';
import type { Workspace } from '../workspace.js';
import { guardGroup } from './orphan-guard.js';
import { OutputTail } from './output-tail.js';
import { killTree, OWN_GROUP } from './tree.js';

// A process that escaped the tree may hold the pipes open for ever.
const WAIT_FOR_PIPES = 500;

// Whatever the locale, Python then speaks UTF-8, holds back no output, and leaves no __pycache__ in the user's tree.
const PYTHON_SETTINGS = {
  PYTHONUTF8: '1',
  PYTHONIOENCODING: 'utf-8',
  PYTHONUNBUFFERED: '1',
  PYTHONDONTWRITEBYTECODE: '1',
};

export interface Launch {
  argv: readonly string[];
  /** Added to the workspace's environment. */
  env?: Record<string, string>;
  stdio?: StdioOptions;
  /** `argv` is one shell command. */
  shell?: boolean;
}

export interface Ending {
  /** Missing where it was killed or never ran. */
  code?: number;
  /** Completes "The process ...". */
  how: string;
}

/** A process of the user's, which is ended with this one, together with all that it started. */
export class Child {
  readonly process: ChildProcess;
  /** Resolves when it has ended and its output has been read. */
  readonly ended: Promise<Ending>;
  readonly stderr: OutputTail;
  /** Filled by the owner, who knows which part of stdout is a log. */
  readonly stdout: OutputTail;
  #release: (() => void)[] = [];

  constructor({ argv, env, stdio = 'pipe', shell }: Launch, workspace: Workspace) {
    this.stderr = new OutputTail(workspace.secrets);
    this.stdout = new OutputTail(workspace.secrets);
    this.process = spawn(argv[0] ?? '', argv.slice(1), {
      cwd: workspace.cwd,
      env: { ...workspace.env, ...PYTHON_SETTINGS, ...env },
      detached: OWN_GROUP,
      windowsHide: true,
      stdio,
      shell,
    });
    const { pid } = this.process;
    if (pid !== undefined) this.#release = [atExit(() => killTree(pid)), guardGroup(pid)];
    // A broken pipe means that the process is ending, which `ended` tells with its cause.
    for (const stream of this.process.stdio ?? []) stream?.on('error', () => {});
    this.process.stderr?.setEncoding('utf8').on('data', (text: string) => this.stderr.add(text));
    this.ended = this.#watch();
  }

  /** Takes all of stdout as a log. */
  logStdout(): void {
    this.process.stdout?.setEncoding('utf8').on('data', (text: string) => this.stdout.add(text));
  }

  /** All of stdout, once the process has ended. Beyond `limit` bytes it is ended, and there is nothing. */
  async readStdout(limit: number): Promise<string | undefined> {
    const chunks: Buffer[] = [];
    let size = 0;
    this.process.stdout?.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > limit) this.kill();
      else chunks.push(chunk);
    });
    await this.ended;
    return size > limit ? undefined : Buffer.concat(chunks).toString();
  }

  kill(): void {
    const { pid } = this.process;
    // Only once: afterwards the id may belong to another process.
    // Without a group, what it started cannot be found once it has ended.
    const isThere = OWN_GROUP || this.process.exitCode === null;
    if (pid !== undefined && this.#release.length > 0 && isThere) killTree(pid);
    for (const release of this.#release.splice(0)) release();
  }

  /** A cause, followed by the process's last words. */
  explain(cause: string): string {
    const tails = Object.entries({ stderr: String(this.stderr), stdout: String(this.stdout) });
    const [name, text] = tails.find(([, tail]) => tail !== '') ?? [];
    return text === undefined ? cause : `${cause}\nThe end of its ${name}:\n${text}`;
  }

  #watch(): Promise<Ending> {
    return new Promise((resolve) => {
      let timer: NodeJS.Timeout | undefined;
      this.process.on('error', (error) =>
        resolve({ how: `could not be started (${codeOf(error) ?? messageOf(error)})` }),
      );
      this.process.on('exit', () => {
        this.kill();
        timer = setTimeout(() => {
          for (const stream of this.process.stdio) stream?.destroy();
        }, WAIT_FOR_PIPES);
      });
      this.process.on('close', (code, signal) => {
        clearTimeout(timer);
        resolve(code === null ? { how: `was killed by ${signal}` } : { code, how: `exited with code ${code}` });
      });
    });
  }
}
