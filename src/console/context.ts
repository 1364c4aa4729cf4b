import type { CommonOptions } from '../domain/options.js';
import type { Workspace } from '../system/workspace.js';
import type { Approvals } from './approvals.js';
import type { Board } from './board.js';

/** What the runs and the chat of one console share. */
export interface ConsoleContext {
  options: CommonOptions;
  workspace: Workspace;
  board: Board;
  approvals: Approvals;
}

/** The change that is being worked on. */
export interface ChangeFlags {
  base?: string;
  issue?: string[];
}
