import type { Agent, AgentInfo, Conversation, Reply, Turn } from '../../domain/agent.js';
import { AgentFault } from '../../domain/agent-errors.js';
import type { JsonObject } from '../../domain/json.js';
import { messageOf } from '../../domain/problem.js';
import type { AgentContext } from '../context.js';
import { timedOut } from '../deadline.js';
import { readReply } from '../replies/read-reply.js';
import { type LineLaunch, LineProcess } from './line-process.js';
import { Supervisor } from './supervisor.js';

/** What a process says of itself once it can take turns. */
export interface Greeting {
  info: AgentInfo;
  /** It must not be sent a turn before it has answered the last. */
  serial: boolean;
}

/** All that `module`, `python` and `command` differ in. */
export interface LineKind {
  launch: LineLaunch;
  /** Brings a new process to its first turn, or rejects with an `AgentStartError`. */
  greet(process: LineProcess): Promise<Greeting>;
}

/** Where a process takes one turn at a time, only more of them let conversations overlap. */
const SERIAL_PROCESSES = 4;

const ADAPTER_HINT = 'return tool_calls from the adapter, as [] when no call was made';
const COMMAND_HINT = 'put tool_calls into each line that answers a turn, as [] when no call was made';

class Worker extends LineProcess {
  readonly greeting: Promise<Greeting>;
  /** It is ready, and takes turns as they come. */
  isOpen = false;
  /** Settles when the last turn in line has been answered. */
  queue: Promise<unknown> = Promise.resolve();

  constructor(kind: LineKind, context: AgentContext) {
    super(kind.launch, context.workspace);
    this.greeting = kind.greet(this);
  }
}

/** An agent in long-lived processes that speak lines of JSON. */
export class LineAgent implements Agent {
  readonly #context: AgentContext;
  readonly #supervisor: Supervisor<Worker>;
  readonly #isHost: boolean;
  readonly #late: string;

  constructor(kind: LineKind, context: AgentContext) {
    this.#context = context;
    this.#supervisor = new Supervisor(() => new Worker(kind, context));
    this.#isHost = kind.launch.isHost;
    this.#late = timedOut(context.timeout);
  }

  async start(): Promise<AgentInfo> {
    const { info, serial } = await this.#supervisor.pick().greeting;
    this.#supervisor.maxProcesses = this.#context.processes ?? (serial ? SERIAL_PROCESSES : 1);
    return info;
  }

  open(): Conversation {
    const seat = this.#supervisor.seat();
    return {
      send: async (turn) => {
        const worker = seat.take();
        return worker.isOpen ? this.#send(worker, turn) : this.#sendWhenFree(worker, turn);
      },
      end: async () => seat.leave(),
    };
  }

  close(): Promise<void> {
    return this.#supervisor.close(!this.#context.workspace.signal.aborted);
  }

  async #sendWhenFree(worker: Worker, turn: Turn): Promise<Reply> {
    const since = performance.now();
    const send = async (): Promise<Reply> => {
      const waited_ms = performance.now() - since;
      return { ...(await this.#send(worker, turn)), waited_ms };
    };
    worker.isOpen = !(await greetingOf(worker)).serial;
    if (worker.isOpen) return send();
    const reply = worker.queue.then(send);
    worker.queue = reply.catch(() => {});
    return reply;
  }

  async #send(worker: Worker, turn: Turn): Promise<Reply> {
    const { id: _id, ...answer } = await worker.ask({ turn }, this.#context.timeout, this.#late);
    try {
      return this.#read(answer, turn);
    } catch (fault) {
      if (fault instanceof AgentFault && fault.kind === 'exception') throw fault;
      throw new AgentFault('protocol', worker.child.explain(messageOf(fault)));
    }
  }

  #read(answer: JsonObject, turn: Turn): Reply {
    const isRefused = this.#isHost && !('reply' in answer) && typeof answer.refused === 'string';
    if (isRefused) throw new AgentFault('protocol', String(answer.refused));
    const reply = readReply(answer, turn);
    if (!reply.tool_calls) reply.calls_hint ??= this.#isHost ? ADAPTER_HINT : COMMAND_HINT;
    return reply;
  }
}

/** The first process passed this already, so a failure here is a fault of the turn, not of the run. */
async function greetingOf(worker: Worker): Promise<Greeting> {
  try {
    const greeting = await worker.greeting;
    const { status, summary } = greeting.info.preflight;
    if (status === 'ready') return greeting;
    throw new Error(summary);
  } catch (error) {
    throw worker.lose('crash', `The agent could not be started again: ${messageOf(error)}`);
  }
}
