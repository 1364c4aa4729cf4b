import * as z from 'zod';
import type { JsonObject } from '../domain/json.js';
import type { CommonOptions } from '../domain/options.js';
import { BlockedError } from '../domain/problem.js';
import type { Workspace } from '../system/workspace.js';
import type { Caller, Scope } from './callers.js';
import type { Job, Jobs, Work } from './jobs.js';
import type { Queue } from './queue/queue.js';
import type { Tokens } from './tokens.js';

/** What the tools work on. The config and the report folder are the server's, and no client can name others. */
export interface Service {
  options: CommonOptions;
  workspace: Workspace;
  /** No path that a client names may lead out of it. */
  root: string;
  jobs: Jobs;
  /** These two are missing outside a git repository. */
  tokens?: Tokens;
  queue?: Queue;
}

/** One call of a tool. */
export interface Call {
  service: Service;
  caller: Caller;
  /** Gives a job's state once it has ended, the seconds have passed, or it has a step beyond `afterStep`. */
  wait(job: Job, seconds: number, afterStep?: number): Promise<JsonObject>;
}

export interface Tool {
  description: string;
  input: z.ZodType;
  /** A caller needs one of them. */
  scopes: readonly Scope[];
  call(input: unknown, call: Call): Promise<JsonObject>;
}

export function tool<T>(
  description: string,
  scopes: readonly Scope[],
  input: z.ZodType<T>,
  run: (input: T, call: Call) => Promise<JsonObject>,
): Tool {
  return { description, scopes, input, call: (given, call) => run(input.parse(given), call) };
}

export const jobInput = z.strictObject({
  wait_seconds: z.number().min(0).max(50).default(20).describe('How long to wait for the end before answering.'),
  idempotency_key: z.string().max(200).optional().describe('A repeated key gives the same job.'),
});

/** A tool that starts a job. `prepare` checks the input at once, and gives the work. */
export function jobTool<T extends z.output<typeof jobInput>>(
  name: string,
  description: string,
  scope: Scope,
  input: z.ZodType<T>,
  prepare: (input: T, service: Service, caller: Caller) => Work,
): Record<string, Tool> {
  const start = tool(
    `${description} It starts a job; poll get_job until that ends.`,
    [scope],
    input,
    (given, { service, caller, wait }) => {
      const { wait_seconds: seconds, idempotency_key: key, ...rest } = given;
      const job = service.jobs.start({ tool: name, input: rest, key, caller }, () => prepare(given, service, caller));
      return wait(job, seconds);
    },
  );
  return { [name]: start };
}

export function queueOf({ queue }: Service): Queue {
  if (queue) return queue;
  throw new BlockedError({ message: 'This folder is not in a git repository', fix: 'Start the server in a checkout.' });
}
