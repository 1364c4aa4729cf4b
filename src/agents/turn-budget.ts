import type { Reply } from '../domain/agent.js';
import { AgentFault } from '../domain/agent-errors.js';
import { messageOf } from '../domain/problem.js';
import { HttpError } from '../system/http/errors.js';
import type { Budget } from '../system/http/request.js';
import type { AgentContext } from './context.js';
import { stopped, timedOut } from './deadline.js';

/** Gives each turn of an agent one deadline for all that it does, and ends them together. */
export class TurnBudgets {
  readonly #context: AgentContext;
  readonly #running = new Set<AbortController>();
  #closed = false;

  constructor(context: AgentContext) {
    this.#context = context;
  }

  /** `work` must end soon after the budget's signal. Whatever it throws becomes an `AgentFault`. */
  async run(work: (budget: Budget) => Promise<Reply>): Promise<Reply> {
    if (this.#closed) throw stopped();
    const { timeout, workspace } = this.#context;
    const controller = new AbortController();
    const { signal } = controller;
    const timer = setTimeout(() => controller.abort(new AgentFault('timeout', timedOut(timeout))), timeout);
    this.#running.add(controller);
    try {
      const reply = await work({ signal, deadline: performance.now() + timeout, secrets: workspace.secrets });
      // A body that only its connection delimits looks complete when it is cut off.
      signal.throwIfAborted();
      return reply;
    } catch (cause) {
      if (cause instanceof AgentFault) throw cause;
      if (signal.aborted) throw signal.reason;
      throw new AgentFault(cause instanceof HttpError ? cause.kind : 'protocol', messageOf(cause), { cause });
    } finally {
      clearTimeout(timer);
      this.#running.delete(controller);
      // Frees a response that was not read to its end.
      controller.abort('ended');
    }
  }

  close(): void {
    this.#closed = true;
    for (const controller of this.#running) controller.abort(stopped());
  }
}
