import type { Turn } from '../../domain/agent.js';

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
