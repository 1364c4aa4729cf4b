import { type ChildProcess, type StdioOptions, spawn } from 'node:child_process';
import type { Workspace } from '../workspace.js';
import { type Ending, endingOf, type Launch, notStarted, spawnOptions, superviseTree } from './launch.js';
import { OutputTail, withLastOutput } from './output-tail.js';

export interface ChildLaunch extends Launch {
  stdio?: StdioOptions;
}

/**
 * A process of the user's that stays up to serve: an agent's host or server, or Codex. It is ended with this one,
 * together with all that it started. Unlike `runProcess` it does without execa, which would slow the start of `run`.
 */
export class Child {
  readonly process: ChildProcess;
  /** Resolves when its whole tree has ended and its output has been read. */
  readonly ended: Promise<Ending>;
  readonly stderr: OutputTail;
  /** Filled by the owner, who knows which part of stdout is a log. */
  readonly stdout: OutputTail;
  readonly #endTree: () => Promise<void>;

  constructor(launch: ChildLaunch, workspace: Workspace) {
    const { argv, stdio = 'pipe' } = launch;
    this.stderr = new OutputTail(workspace.secrets);
    this.stdout = new OutputTail(workspace.secrets);
    this.process = spawn(argv[0] ?? '', argv.slice(1), { ...spawnOptions(launch, workspace), stdio });
    this.#endTree = superviseTree(this.process);
    // A broken pipe means that the process is ending, which `ended` tells with its cause.
    for (const stream of this.process.stdio ?? []) stream?.on('error', () => {});
    this.stderr.follow(this.process.stderr);
    this.ended = new Promise<Ending>((resolve) => {
      this.process.on('error', (error) => resolve(notStarted(error)));
      this.process.on('close', (code, signal) => resolve(endingOf(code, signal)));
    }).finally(this.#endTree);
  }

  /** Takes all of stdout as a log. */
  logStdout(): void {
    this.stdout.follow(this.process.stdout);
  }

  kill(): void {
    void this.#endTree();
  }

  explain(cause: string): string {
    return withLastOutput(cause, this);
  }
}
