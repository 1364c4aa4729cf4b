import { randomUUID } from 'node:crypto';
import { canonicalJson, type JsonObject } from '../domain/json.js';
import { BlockedError, messageOf } from '../domain/problem.js';
import type { ProgressEvent } from '../domain/progress.js';
import type { Workspace } from '../system/workspace.js';

const MAX_KEPT = 200;

/** What a client sees of a job. `completed` says that it ran to its end, and not that it passed. */
export interface JobState {
  job_id: string;
  tool: string;
  status: 'starting' | 'running' | 'completed' | 'failed';
  progress: { step?: string; done?: number; total?: number };
  result?: JsonObject;
  error?: string;
}

export interface Job {
  state: JobState;
  ended: Promise<void>;
  cancel(): void;
}

/** Long work, one piece at a time, since all of it shares the tree and the report folder. */
export class Jobs {
  readonly #jobs = new Map<string, Job & { key?: string; request: string }>();
  #queue: Promise<void> = Promise.resolve();

  constructor(readonly workspace: Workspace) {
    workspace.signal.addEventListener('abort', () => void this.close());
  }

  start(
    tool: string,
    input: JsonObject,
    key: string | undefined,
    work: (workspace: Workspace) => Promise<JsonObject>,
  ): Job {
    const request = canonicalJson([tool, input]);
    const known = key === undefined ? undefined : [...this.#jobs.values()].find((job) => job.key === key);
    if (known?.request === request) return known;
    if (known)
      throw new BlockedError({ message: 'This idempotency_key was used for another request', fix: 'Use a new one.' });
    const state: JobState = { job_id: randomUUID(), tool, status: 'starting', progress: {} };
    const controller = new AbortController();
    const progress = (event: ProgressEvent): void => follow(state, event);
    const fail = (error: string): void => void Object.assign(state, { status: 'failed', error });
    this.#queue = this.#queue.then(async () => {
      if (controller.signal.aborted) return;
      state.status = 'running';
      try {
        const result = await work({ ...this.workspace, signal: controller.signal, progress });
        if (controller.signal.aborted) fail('cancelled');
        else Object.assign(state, { status: 'completed', result });
      } catch (thrown) {
        fail(controller.signal.aborted ? 'cancelled' : messageOf(thrown));
      }
    });
    const cancel = (): void => {
      if (state.status === 'starting') fail('cancelled');
      controller.abort();
    };
    const job = { state, ended: this.#queue, cancel, key, request };
    this.#jobs.set(state.job_id, job);
    const [oldest] = this.#jobs.values();
    if (this.#jobs.size > MAX_KEPT && oldest && isOver(oldest.state)) this.#jobs.delete(oldest.state.job_id);
    return job;
  }

  get(id: string): Job {
    const job = this.#jobs.get(id);
    if (job) return job;
    throw new BlockedError({
      message: 'There is no such job',
      fix: 'Jobs last as long as the server. Start it again.',
    });
  }

  async close(): Promise<void> {
    for (const job of this.#jobs.values()) job.cancel();
    await this.#queue;
  }
}

export function isOver({ status }: JobState): boolean {
  return status === 'completed' || status === 'failed';
}

function follow(state: JobState, event: ProgressEvent): void {
  if (event.type === 'step') state.progress = { step: event.title };
  if (event.type === 'replay-started') state.progress = { step: event.title, done: 0, total: event.total };
  if (event.type === 'scenario-finished') state.progress.done = (state.progress.done ?? 0) + 1;
}
