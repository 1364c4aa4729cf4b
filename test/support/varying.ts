import { project } from './project.js';
import { changed, gate, ISSUE, scenario } from './shop.js';

// An agent that varies by a script. A script such as "-+" fails the first call with a message, and passes all later ones.
// It goes by a log of all calls, so a new process carries on where the last one stopped.

const AGENT = `import { appendFileSync, readFileSync } from 'node:fs';
const { side, scripts, tokens } = JSON.parse(readFileSync('agent.json', 'utf8'));
export default () => ({ send({ text }) {
  const call = side + ' ' + text;
  appendFileSync(process.env.CALLS, call + '\\n');
  const nth = readFileSync(process.env.CALLS, 'utf8').split('\\n').filter((line) => line === call).length;
  const script = scripts[text] ?? (/^[a-z]+$/.test(text) ? '+' : '-');
  return { reply: script[Math.min(nth, script.length) - 1] === '+' ? 'Done' : 'No', usage: { total_tokens: tokens } };
} });`;

export const scriptsOf = (side, scripts) => ({ 'agent.json': { side, scripts, tokens: side === 'head' ? 12 : 10 } });

/** A change with these scripts by scenario. A scenario that has none on the base is new. `fields` adds to scenarios. */
export function varying({ base, head, config = {}, fields = {}, files = {} }) {
  const scenariosOf = (scripts) =>
    Object.fromEntries(Object.keys(scripts).map((id) => [`scenarios/${id}.json`, scenario(id, 'Done', fields[id])]));
  const start = {
    'greenproof.yml': { agent: { module: 'main.mjs' }, gate: { require_issue: false }, ...config },
    'main.mjs': AGENT,
    'issues/1.md': ISSUE,
    ...scenariosOf(base),
    ...scriptsOf('base', base),
    ...files,
  };
  const repo = changed(start, { ...scenariosOf(head), ...scriptsOf('head', head) });
  const log = project({ calls: '' });
  const env = { CALLS: log.path('calls') };
  return {
    repo,
    env,
    gate: (flags = []) => gate(repo, flags, { env, issue: false }),
    calls: (start = '') =>
      log
        .read('calls')
        .split('\n')
        .filter((line) => line !== '' && line.startsWith(start)).length,
  };
}
