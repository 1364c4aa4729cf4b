import type { Readable, Writable } from 'node:stream';
import type { AgentFault } from '../../domain/agent-errors.js';
import { isObject, type JsonObject } from '../../domain/json.js';
import { REPLY_TOO_LARGE } from '../../domain/reply-limit.js';
import { Child, type ChildLaunch } from '../../system/processes/child.js';
import { readLines } from '../../system/processes/lines.js';
import type { Secrets } from '../../system/secrets.js';
import { within } from '../../system/time.js';
import type { Workspace } from '../../system/workspace.js';
import { malformed } from '../replies/malformed.js';
import { claimedId, encodeFrame, frameIn, isLog } from './frames.js';
import type { Request } from './protocol.js';
import { SharedProcess } from './supervisor.js';

const TIME_TO_CLOSE = 10_000;
const TIME_TO_EXIT = 1000;

/** How to start a process that speaks lines of JSON. */
export interface LineLaunch extends ChildLaunch {
  /** One of our hosts, which knows more requests than `turn` and keeps logs off its channel. */
  isHost: boolean;
  /** The descriptor that carries the lines both ways, in place of stdin and stdout. */
  descriptor?: number;
  /** Gives such a process that runs already, if there is one. */
  started?(workspace: Workspace): Child | undefined;
}

interface Waiter {
  resolve(frame: JsonObject): void;
  reject(fault: AgentFault): void;
  timer: NodeJS.Timeout;
}

/** A process that answers requests by id, in any order. */
export class LineProcess extends SharedProcess {
  readonly #input: Writable | null;
  readonly #isHost: boolean;
  readonly #secrets: Secrets;
  readonly #waiting = new Map<unknown, Waiter>();
  readonly #unsent: string[] = [];
  #sent = 0;

  constructor(launch: LineLaunch, workspace: Workspace) {
    super(launch.started?.(workspace) ?? new Child(launch, workspace), "The agent's process");
    const { stdin, stdout, stdio } = this.child.process;
    const channel = launch.descriptor === undefined ? undefined : (stdio[launch.descriptor] as Readable & Writable);
    if (channel) this.child.logStdout();
    this.#input = channel ?? stdin;
    this.#isHost = launch.isHost;
    this.#secrets = workspace.secrets;
    const output = channel ?? stdout;
    if (output) readLines(output, { line: (text) => this.#read(text), overflow: (start) => this.#overflow(start) });
  }

  /** Sends a request. Without an answer in time, the process is lost for the reason `late`. */
  ask(request: Request, limit: number, late: string): Promise<JsonObject> {
    if (this.fault) return Promise.reject(this.fault);
    const id = `request-${++this.#sent}`;
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, { resolve, reject, timer: setTimeout(() => this.lose('timeout', late), limit) });
      this.#write(encodeFrame({ id, ...request }));
    });
  }

  protected windDown(): Promise<unknown> {
    if (this.#waiting.size > 0) return Promise.resolve();
    if (this.#isHost) return this.ask({ close: true }, TIME_TO_CLOSE, 'The adapter did not close.');
    this.#input?.end();
    return within(TIME_TO_EXIT, this.child.ended);
  }

  protected onLost(fault: AgentFault): void {
    for (const id of [...this.#waiting.keys()]) this.#take(id)?.reject(fault);
  }

  /** Requests that are made together go out in one write. */
  #write(line: string): void {
    if (this.#unsent.push(line) === 1) setImmediate(() => this.#input?.write(this.#unsent.splice(0).join('')));
  }

  #read(line: string): void {
    const frame = frameIn(line);
    const waiter = frame && (this.#isHost || !isLog(frame)) ? this.#take(frame.id) : undefined;
    if (frame && waiter) waiter.resolve(frame);
    else if (this.#isHost && isObject(frame?.environment)) this.#learn(frame.environment);
    else this.#readStray(line);
  }

  #readStray(line: string): void {
    const waiter = this.#take(claimedId(line));
    if (waiter) waiter.reject(malformed(`it is not valid JSON: ${this.#secrets.redact(line).slice(0, 200)}`));
    else this.child.stdout.add(`${line}\n`);
  }

  #overflow(start: string): void {
    if (start.trimStart().startsWith('{')) this.lose('protocol', REPLY_TOO_LARGE);
  }

  #learn(environment: JsonObject): void {
    this.#secrets.learn(Object.fromEntries(Object.entries(environment).map(([name, value]) => [name, String(value)])));
  }

  #take(id: unknown): Waiter | undefined {
    const waiter = this.#waiting.get(id);
    this.#waiting.delete(id);
    clearTimeout(waiter?.timer);
    return waiter;
  }
}
