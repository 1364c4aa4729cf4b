import type { ApprovalRequest, CodexEntry, ProbeEvent } from '../domain/observer.js';
import type { Problem } from '../domain/problem.js';
import type { CheckResult, ScenarioResult, TurnResult } from '../domain/result.js';

export const MAX_MESSAGE_BYTES = 1024 * 1024;

export const RUN_KINDS = ['run', 'confirm', 'gate', 'repair'] as const;
export type RunKind = (typeof RUN_KINDS)[number];

/** The checks that one line of text is enough for. */
export const TYPED_CHECKS = [
  'assistant_contains_all',
  'assistant_not_contains',
  'assistant_matches',
  'tool_used',
  'tool_not_used',
  'judge',
] as const;
export type TypedCheck = (typeof TYPED_CHECKS)[number];

/** What the page's fields offer. */
export interface Project {
  name: string;
  agent?: string;
  base?: string;
  issues: string[];
  scenarioIds: string[];
  /** One for each requirement of the change's issues. */
  claims: string[];
  hasCoder: boolean;
  hasJudge: boolean;
  problems: Problem[];
}

/** A check that may be picked for a turn of the chat. */
export interface Choice {
  /** What it asks for, in words. */
  label: string;
  picked: boolean;
  /** How it goes on that turn's reply. Missing where only a run can tell. */
  result?: CheckResult;
}

/** What the page can show. */
export interface Views {
  project: Project;
  approval: ApprovalRequest & { source: string };
  problems: { problems: Problem[] };
  'chat-turn': { index: number; user: string; turn?: TurnResult; choices: Choice[] };
  saved: { file: string; scenario_id: string; text: string };
  run: { command: string; status: 'running' | 'cancelling' | 'cancelled' | 'ended'; granted: number };
  /** The text of each report, by its file's name. It is empty where the file is too large. */
  report: { files: Record<string, string> };
  step: { title: string; count?: { total: number; done: number; failed: number } };
  conversation: { scenario_id: string; turns: TurnResult[]; waiting?: string };
  scenario: ScenarioResult;
  probe: ProbeEvent;
  codex: CodexEntry;
  note: { text: string };
}

export type Kind = keyof Views;

/** The parts of the page. Each lists its entries in the order in which they first came. */
export type Area = 'project' | 'approvals' | 'chat' | 'saved' | 'run' | 'report' | 'steps';

/** One thing on the page. A later entry with the same key takes its place. */
export interface Entry<K extends Kind = Kind> {
  key: string;
  revision: number;
  area: Area;
  kind: K;
  view: Views[K];
}

export type ServerMessage =
  /** `state` opens each connection and lists all entries. */
  | { type: 'state' | 'changes'; entries: Entry[]; dropped: string[] }
  | { type: 'answer'; id: string; problems: Problem[] };
