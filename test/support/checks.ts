import { scoreChecks } from '../../src/replay/scoring.js';
import { parseScenarioFile } from '../../src/scenarios/parse.js';
import { Secrets } from '../../src/system/secrets.js';

/** Reads a scenario that has just this check. */
export const loadCheck = (check) =>
  parseScenarioFile('s.json', JSON.stringify({ scenario_id: 's', turns: [{ user: 'u', checks: [check] }] }));

/** The check's result on a reply that took 100 ms. */
export function scoreCheck(check, reply, context = {}) {
  const answer = { reply: typeof reply === 'string' ? { reply } : { reply: '', ...reply }, duration_ms: 100 };
  return scoreChecks([{ check, line: 1 }], [answer], {
    scope: new Map(),
    wordings: [],
    secrets: new Secrets(),
    ...context,
  })[0];
}
