import type { Problem } from '../../domain/problem.js';

/** A flaw in a suite that loads. An error makes a scenario useless; a warning may be meant. */
export interface LintFinding extends Required<Omit<Problem, 'boundary'>> {
  rule: 'duplicate-turn' | 'unknown-reference' | 'forward-reference' | 'cannot-fail' | 'garbled-text';
  severity: 'error' | 'warning';
}
