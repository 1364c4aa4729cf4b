import { randomUUID } from 'node:crypto';
import type { JsonObject } from '../domain/json.js';
import { BlockedError, messageOf } from '../domain/problem.js';
import type { ProgressEvent } from '../domain/progress.js';
import { digest } from '../system/hash.js';
import type { Workspace } from '../system/workspace.js';
import { type Caller, isSameCaller } from './callers.js';
import { Steps } from './steps.js';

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
  steps: Steps;
  caller: Caller;
  ended: Promise<void>;
  cancel(): void;
}

export interface JobRequest {
  tool: string;
  input: JsonObject;
  /** The same caller gets the same job for it again. */
  key?: string;
  caller: Caller;
}

/** `cleanUp` is called once the job is over, also where it was cancelled before it ran. */
export type Work = ((workspace: Workspace) => Promise<JsonObject>) & { cleanUp?(): void };

/** Long work, one piece at a time, since all of it shares the tree and the report folder. */
export class Jobs {
  readonly #jobs = new Map<string, Job & { key?: string; request: string }>();
  #queue: Promise<void> = Promise.resolve();

  constructor(readonly workspace: Workspace) {
    workspace.signal.addEventListener('abort', () => void this.close());
  }

  /** `prepare` is not called for a request that has its job already. */
  start({ tool, input, key, caller }: JobRequest, prepare: () => Work): Job {
    const request = digest([tool, input]);
    const known = [...this.#jobs.values()].find(
      (job) => key !== undefined && job.key === key && isSameCaller(job.caller, caller),
    );
    if (known?.request === request) return known;
    if (known)
      throw new BlockedError({ message: 'This idempotency_key was used for another request', fix: 'Use a new one.' });
    const job = { ...this.#schedule(tool, prepare()), caller, key, request };
    this.#jobs.set(job.state.job_id, job);
    const [oldest] = this.#jobs.values();
    if (this.#jobs.size > MAX_KEPT && oldest && isOver(oldest.state)) this.#jobs.delete(oldest.state.job_id);
    return job;
  }

  #schedule(tool: string, work: Work): Omit<Job, 'caller'> {
    const state: JobState = { job_id: randomUUID(), tool, status: 'starting', progress: {} };
    const steps = new Steps();
    const controller = new AbortController();
    const progress = (event: ProgressEvent): void => {
      follow(state, event);
      // Masked before it is cut, since a part of a secret would not be recognised.
      if (event.type === 'step' || event.type === 'replay-started')
        steps.add(this.workspace.secrets.redact(event.title));
    };
    const end = (ending: Pick<JobState, 'status' | 'result' | 'error'>): void => {
      Object.assign(state, controller.signal.aborted ? { status: 'failed', error: 'cancelled' } : ending);
      try {
        work.cleanUp?.();
      } catch (thrown) {
        // It must not keep the later jobs from running.
        steps.add(`the clean-up failed: ${messageOf(thrown)}`);
      }
    };
    this.#queue = this.#queue.then(async () => {
      if (controller.signal.aborted) return;
      state.status = 'running';
      await work({ ...this.workspace, signal: controller.signal, progress }).then(
        (result) => end({ status: 'completed', result }),
        (thrown: unknown) => end({ status: 'failed', error: messageOf(thrown) }),
      );
    });
    const cancel = (): void => {
      controller.abort();
      if (state.status === 'starting') end({ status: 'failed' });
    };
    return { state, steps, ended: this.#queue, cancel };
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
