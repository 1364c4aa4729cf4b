import { has, one } from './harness.js';
import { project } from './project.js';

export const AWKWARD = `é 你好 😀 "q" \\ '$(touch pwned)' \`x\` \${HOME} {{user_id}}\nsecond line`;

/** What every example agent must pass. */
export const LOOKUP = one(
  'lookup',
  {
    user: 'Where is A-1?',
    checks: [has('shipped'), { type: 'tool_call_matches', tool: 'lookup', arguments: { id: 'A-1' } }],
  },
  { user: 'Thanks', checks: [has('Bye'), { type: 'tool_not_used', values: ['lookup'] }] },
);

/** A scenario whose checks any reply passes, so that only a fault can fail it. */
export const saying = (...texts) =>
  one(
    texts.join(' ').slice(0, 40),
    ...texts.map((user) => ({ user, checks: [{ type: 'assistant_not_contains', values: ['zzz'] }] })),
  );

export function agentProject(agent, scenarios, files = {}) {
  return project({ 'greenproof.yml': { agent }, 'scenarios/s.json': scenarios, ...files });
}

/** Runs the repair stage. `turns` are the first scenario's; `outcomes` has each scenario's last reply or failure. */
export async function runAgent(
  agent,
  scenarios,
  { files, env, args = [], app = agentProject(agent, scenarios, files) } = {},
) {
  const result = await app.run(['run', ...args], { env });
  const report = app.report();
  const outcomeOf = ({ turns }) => {
    const failed = turns.flatMap(({ checks }) => checks).find(({ passed }) => !passed);
    return failed ? `${failed.check_type}: ${failed.detail}` : turns.at(-1).assistant;
  };
  const outcomes = Object.fromEntries(report.results.map((scenario) => [scenario.scenario_id, outcomeOf(scenario)]));
  return { ...result, app, report, outcomes, turns: report.results[0]?.turns };
}

/** Runs one scenario for each key, and gives the outcomes beside what each should match. */
export async function runFaults(agent, expected, options = {}) {
  const run = await runAgent(
    agent,
    Object.keys(expected).map((text) => saying(text)),
    options,
  );
  const wrong = Object.entries(expected).filter(([text, pattern]) => !pattern.test(run.outcomes[text] ?? ''));
  return { ...run, wrong: wrong.map(([text]) => `${text} => ${run.outcomes[text] ?? run.stderr}`) };
}
