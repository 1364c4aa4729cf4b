import type { CodexItem } from './codex.js';
import type { TurnResult } from './result.js';

/** A step of Codex, as its log has it. */
export interface CodexEntry {
  operation: string;
  thread?: string;
  item?: CodexItem;
  subject?: string;
  granted?: boolean;
  error?: string;
}

/** One run of checks on something altered. */
export interface ProbeEvent {
  type: 'probe';
  /** The altered places, or the scenarios that were reworded. */
  subject: string;
  /** What was altered, as lines that start with `-` or `+`. */
  diff: string[];
  checks: string[];
  outcome: 'noticed' | 'missed' | 'unknown';
}

/** What is too fine for a progress display. Secrets in it are not masked yet. */
export type DetailEvent =
  | { type: 'stage'; title: string }
  | { type: 'turn-started'; scenario_id: string; conversation_id: string; text: string }
  | { type: 'turn-finished'; conversation_id: string; turn: TurnResult }
  | { type: 'codex'; entry: CodexEntry }
  | ProbeEvent;

/** What Codex wants to do, where the config does not grant it. */
export interface ApprovalRequest {
  kind: 'commands' | 'patches' | 'mcp';
  /** The command, the patch, or the tool's call. */
  subject: string;
  reason?: string;
  /** The folder that a command would run in. */
  cwd?: string;
}

/** A person who follows the work as it happens, and can be asked. */
export interface Observer {
  see(event: DetailEvent): void;
  /** Gives false once `withdrawn` is aborted. Never rejects. */
  approve(request: ApprovalRequest, withdrawn: AbortSignal): Promise<boolean>;
}
