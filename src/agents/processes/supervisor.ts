import { AgentFault, type FaultKind } from '../../domain/agent-errors.js';
import type { Child } from '../../system/processes/child.js';
import { stopped } from '../deadline.js';

/** A process that serves many conversations, and takes them all with it when it is lost. */
export abstract class SharedProcess {
  readonly child: Child;
  /** How many conversations are open in it. */
  conversations = 0;
  /** Set once it is lost. */
  fault: AgentFault | undefined;

  constructor(child: Child, name: string) {
    this.child = child;
    void child.ended.then(({ how }) => this.lose('crash', `${name} ${how}.`));
  }

  /** Ends the process, and with it every conversation that is open there. */
  lose(kind: FaultKind, cause: string): AgentFault {
    return this.#end(() => new AgentFault(kind, this.child.explain(cause), { shared: this.conversations > 1 }));
  }

  /** Ends the process; with `gently`, after it has had a moment to clean up. */
  async stop(gently: boolean): Promise<void> {
    if (gently && !this.fault) await this.windDown().catch(() => {});
    this.#end(stopped);
    await this.child.ended;
  }

  protected abstract windDown(): Promise<unknown>;

  protected abstract onLost(fault: AgentFault): void;

  #end(makeFault: () => AgentFault): AgentFault {
    if (this.fault) return this.fault;
    this.fault = makeFault();
    this.child.kill();
    this.onLost(this.fault);
    return this.fault;
  }
}

/** A conversation's place in one process. */
export interface Seat<Process> {
  /** The process of this conversation, chosen at the first call. Throws the fault with which it was lost. */
  take(): Process;
  leave(): void;
}

/** Starts processes when they are needed, reuses them, and replaces those that are lost. */
export class Supervisor<Process extends SharedProcess> {
  readonly #launch: () => Process;
  /** How many processes may run at once. */
  maxProcesses = 1;
  #processes: Process[] = [];
  #closed = false;

  constructor(launch: () => Process) {
    this.#launch = launch;
  }

  /** An idle process, else a new one, else the least busy. */
  pick(): Process {
    if (this.#closed) throw stopped();
    this.#processes = this.#processes.filter(({ fault }) => !fault).sort((a, b) => a.conversations - b.conversations);
    const [quietest] = this.#processes;
    if (quietest && (quietest.conversations === 0 || this.#processes.length >= this.maxProcesses)) return quietest;
    const launched = this.#launch();
    this.#processes.push(launched);
    return launched;
  }

  seat(): Seat<Process> {
    let home: Process | undefined;
    return {
      take: () => {
        if (!home) {
          home = this.pick();
          home.conversations++;
        }
        if (home.fault) throw home.fault;
        return home;
      },
      leave: () => {
        if (home) home.conversations--;
        home = undefined;
      },
    };
  }

  async close(gently: boolean): Promise<void> {
    this.#closed = true;
    await Promise.all(this.#processes.map((member) => member.stop(gently && member.conversations === 0)));
  }
}
