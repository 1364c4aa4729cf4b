// Holds Greenproof's verdicts against tau-bench's own, and imports every run. See docs/development.md.
// Usage: node test/bench/tau-airline.mjs RUNS.jsonl
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const source = resolve(process.argv[2]);
const runs = readFileSync(source, 'utf8').trim().split('\n').map(JSON.parse);
const folder = mkdtempSync(join(tmpdir(), 'greenproof-bench-'));
const cli = (...args) =>
  JSON.parse(spawnSync(process.execPath, [CLI, ...args, '--json'], { cwd: folder, maxBuffer: 2 ** 30 }).stdout);

/** Answers "RUN TURN" with what the recorded agent said and did in that turn. */
const ADAPTER = `
import { readFileSync } from 'node:fs';
const runs = readFileSync(${JSON.stringify(source)}, 'utf8').trim().split('\\n').map(JSON.parse);
export default () => ({
  send({ text }) {
    const [run, turn] = text.split(' ').map(Number);
    let seen = -1;
    const messages = runs[run].messages.filter(({ role }) => (seen += role === 'user') === turn);
    const tool_calls = messages.flatMap((message, at) => (message.tool_calls ?? []).map(({ id, function: call }) => {
      const { content = '' } = messages.slice(at).find((one) => one.tool_call_id === id) ?? {};
      return { ...call, error: content.startsWith('Error') ? content : undefined };
    }));
    const reply = messages.filter(({ role }) => role === 'assistant').map(({ content }) => content ?? '').join('\\n');
    return { reply, tool_calls };
  },
});`;

const changesState = (name) => /^(?:book|cancel|update|send)_/.test(name);
const among = [...new Set(runs.flatMap((run) => run.messages.map(({ name }) => name)).filter(changesState))];

/** The rule that the data's README gives for the benchmark's verdict, as checks. */
function scenarioOf({ messages, expected_actions, expected_outputs }, index) {
  const calls = expected_actions
    .filter(({ name }) => changesState(name))
    .map(({ name, kwargs }) => ({ tool: name, arguments: kwargs }));
  const withAnyCommas = (output) => [...output].join(',?');
  return {
    scenario_id: `run_${index}`,
    turns: messages.filter(({ role }) => role === 'user').map((_, turn) => ({ user: `${index} ${turn}` })),
    checks: [
      { type: 'tool_calls', calls, among, extra_calls: 'forbid', ignore_failed: true },
      ...expected_outputs.map((output) => ({ type: 'assistant_matches', pattern: withAnyCommas(output) })),
    ],
  };
}

try {
  writeFileSync(join(folder, 'adapter.mjs'), ADAPTER);
  writeFileSync(join(folder, 'suite.json'), JSON.stringify(runs.map(scenarioOf)));
  const { results } = cli('run', '--adapter', 'adapter.mjs', '--scenarios', 'suite.json');
  const differing = runs.flatMap((run, index) => (results[index].passed === (run.reward === 1) ? [] : [run]));
  console.log(`Verdicts that agree: ${runs.length - differing.length} of ${runs.length}`);
  for (const { task_id, trial, reward } of differing)
    console.log(`  task ${task_id}, trial ${trial}: reward ${reward}`);
  cli('import', source, '--out', 'drafts.yml');
  const { problems, density } = cli('lint', 'drafts.yml');
  console.log(`Drafts that load: ${density.scenarios} of ${runs.length}, with ${problems.length} problems`);
} finally {
  rmSync(folder, { recursive: true });
}
