import { project } from './project.js';

/** Says back the user's text. `do X` calls the tool X, and the data holds one order. */
export const PARROT = `
export default () => ({
  runtime: () => ({ provider: 'test', model: process.env.MODEL ?? 'one', tools: ['list', 'refund'] }),
  send({ text }) {
    if (text === 'throw') throw new Error('boom');
    const tool_calls = text.startsWith('do ') ? [{ name: text.slice(3), arguments: {} }] : [];
    return { reply: text, tool_calls, data: { entries: [{ id: 'A-1', amount: 5 }] } };
  },
});`;

export const has = (...values) => ({ type: 'assistant_contains_all', values });
export const turn = (user, expected = user, more = {}) => ({ user, checks: [has(expected)], ...more });
export const one = (scenario_id, ...turns) => ({ scenario_id, turns });

/** A project with an agent and one file of scenarios. */
export function harness(scenarios, files = {}) {
  return project({
    'greenproof.yml': 'agent: { module: adapter.mjs }\n',
    'adapter.mjs': PARROT,
    'scenarios/suite.json': scenarios,
    ...files,
  });
}

export const numbers = (length) => Array.from({ length }, (_, n) => n);
