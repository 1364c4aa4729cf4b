import type { Decision } from './decision.js';
import type { Outcome } from './verdict.js';

/** What the gate would have said of one merged change. */
export interface BacktestChange {
  commit: string;
  subject: string;
  verdict: Outcome;
  /** The rules of the findings that stop it, and `coverage` where requirements do. */
  rules: string[];
  /** One acceptance would have let it pass. */
  only_decisions: boolean;
  decisions: Decision[];
  next_action: string;
}

/** What `backtest --json` prints. */
export interface BacktestReport {
  /** The newest first. */
  changes: BacktestChange[];
  summary: {
    total: number;
    passed: number;
    /** Those that only wait for a person. They are not among the failed. */
    decisions: number;
    failed: number;
    blocked: number;
    /** How many changes each rule stops. */
    rules: Record<string, number>;
  };
  notes: string[];
}
