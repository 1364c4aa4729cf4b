import type { Turn } from '../../domain/agent.js';
import type { CheckInput } from '../../domain/library.js';
import type { Problem } from '../../domain/problem.js';

/** Tells a host which adapter to load. It answers with `{ preflight, runtime, ... }` or `{ step, problem }`. */
export interface StartRequest {
  /** A file's absolute path, or a Python module's name. */
  target: string;
  factory: string;
  user_id: string;
  runtime: { provider?: string; model?: string };
}

/**
 * One line to an agent's process, beside its `id`. A `command` gets only turns.
 * The rest is between the supervisor and our own hosts, and is no public contract.
 */
export type Request = { turn: Turn } | { start: StartRequest } | { choose: number } | { close: true };

/** Tells the host of a `custom` check which function to call. */
export interface CheckRequest {
  /** The module's absolute path, and the name of its export. */
  target: string;
  name: string;
  /** Without `tool_calls` where they are unknown. */
  input: Omit<CheckInput, 'tool_calls'> & Partial<CheckInput>;
}

export type CheckAnswer = { pass: boolean; reason?: string } | { readsUnknownCalls: true } | { problem: Problem };
