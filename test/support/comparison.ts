import { byId, resultOf, suiteOf } from './baseline.js';

// Three scenarios, and a stage in which two of them ran.

export const [s, t, u] = await suiteOf('s', 't', 'u');
export const kept = (scenario, more) => ({ old: scenario, now: scenario, losses: [], isReworded: false, ...more });
export const REMOTE = { http: { url: 'u' } };

export const comparing = (baseline, results, more = {}) => ({
  baseline,
  stage: 'confirm',
  agent: { module: 'new' },
  baseAgent: { module: 'old' },
  isAdoption: false,
  scenarios: [s, t],
  results: byId(results),
  edits: [kept(s), kept(t)],
  ...more,
});
export const PASSING = [resultOf('s', 'pass'), resultOf('t', 'pass')];
