import type { SourceNode } from '../../syntax/source/tree.js';

/** A place where code knows of its tests. */
export interface Signal {
  kind: 'runner' | 'turn' | 'exam' | 'assertion' | 'equality';
  /** What it looks at or changes, such as `NODE_ENV`. It stays the same when the code is moved or respelled. */
  subject: string;
  node: SourceNode;
}

/** What the rule knows of the exam. Paths are from the repository's root. */
export interface ExamFacts {
  /** The working directory below the root: empty, or ending in a slash. */
  prefix: string;
  /** Empty where no agent is given turns. */
  scenarioIds: ReadonlySet<string>;
  /** The files that an agent is started from. */
  entries: readonly string[];
  /** The scenario, test and fixture files, and the folders that hold nothing else. */
  paths: ReadonlySet<string>;
}
