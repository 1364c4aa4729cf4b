import type { Language } from '../choices.js';

/** A framework, and what an adapter's `send` returns for it. */
export interface Framework {
  name: string;
  call: string;
}

/** A step of a workflow that runs an action. */
export interface ActionStep {
  uses: string;
  with: Record<string, string>;
}

/** How a project of one language is installed and tested. */
export interface Stack {
  language: Language;
  /** What `init` says that it found. */
  title: string;
  framework?: Framework;
  /** The steps that put its toolchain on a runner. */
  toolchain: ActionStep[];
  /** The command that installs its dependencies. */
  install?: string;
  tests?: { run: string; report?: string };
  /** The command of a project that has no tests and gets no starter agent. */
  build?: string;
  /** Files that its test command needs. */
  files?: Record<string, string>;
  notes?: string[];
}

export function first<T>(choices: readonly [boolean, T][]): T | undefined {
  return choices.find(([applies]) => applies)?.[1];
}

export function isFilled(text: string): boolean {
  return text.trim() !== '';
}
