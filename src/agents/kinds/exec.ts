import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Agent, Reply, Turn } from '../../domain/agent.js';
import { AgentFault } from '../../domain/agent-errors.js';
import { jsonIn } from '../../domain/json.js';
import { messageOf } from '../../domain/problem.js';
import { MAX_REPLY_BYTES, REPLY_TOO_LARGE } from '../../domain/reply-limit.js';
import { runProcess } from '../../system/processes/run.js';
import { makeTempFolder } from '../../system/temp-folder.js';
import type { Workspace } from '../../system/workspace.js';
import type { AgentContext } from '../context.js';
import { declaredInfo, ready } from '../preflight.js';
import { requireProgram } from '../processes/entry-points.js';
import { readToolCalls } from '../replies/tool-calls.js';
import { fieldsOfTurn, fillTemplate } from '../templates.js';
import { TurnBudgets } from '../turn-budget.js';

/** A process for each turn. Its stdout is the reply, and it writes its calls to a file. */
export function execAgent([program = '', ...template]: readonly string[], context: AgentContext): Agent {
  const { workspace } = context;
  requireProgram(program, workspace, true);
  const budgets = new TurnBudgets(context);
  const traces = makeTempFolder();

  async function runTurn(turn: Turn, signal: AbortSignal): Promise<Reply> {
    const trace = join(traces.path, `${turn.correlation_id}.json`);
    const argv = [program, ...template.map((word) => fillTemplate(word, fieldsOfTurn(turn)))];
    const env = { TINKERLOOP_TRACE_FILE: trace, ...(turn.traceparent && { TRACEPARENT: turn.traceparent }) };
    try {
      return { reply: await outputOf(argv, env, signal, workspace), ...callsIn(trace) };
    } finally {
      rmSync(trace, { force: true, recursive: true });
    }
  }

  return {
    start: async () => declaredInfo('exec', ready('The program is there.'), context),
    open: () => ({ send: (turn) => budgets.run(({ signal }) => runTurn(turn, signal)), end: async () => {} }),
    async close() {
      budgets.close();
      traces.remove();
    },
  };
}

async function outputOf(
  argv: string[],
  env: Record<string, string>,
  signal: AbortSignal,
  workspace: Workspace,
): Promise<string> {
  const { code, how, stdout, explain } = await runProcess({ argv, env }, signal, workspace);
  const output = stdout?.trim();
  if (output === undefined) throw new AgentFault('protocol', REPLY_TOO_LARGE);
  if (code === 0 && output !== '') return output;
  if (signal.reason instanceof AgentFault) throw new AgentFault(signal.reason.kind, explain(signal.reason.message));
  throw new AgentFault('crash', explain(`The agent's process ${how}${code === 0 ? ', and printed no reply' : ''}.`));
}

/** The file holds a JSON list, or a call on each line. Without it, the calls are unknown. */
function callsIn(file: string): Pick<Reply, 'tool_calls' | 'trace_error' | 'calls_hint'> {
  if (!existsSync(file))
    return { calls_hint: 'write them to the file that TINKERLOOP_TRACE_FILE names, as [] when no call was made' };
  try {
    if (statSync(file).size > MAX_REPLY_BYTES) throw new Error('it is larger than 16 MiB');
    const text = readFileSync(file, 'utf8').trim();
    const lines = text.split('\n').filter((line) => line.trim() !== '');
    const calls = jsonIn(text) ?? lines.map((line): unknown => JSON.parse(line));
    return { tool_calls: readToolCalls([calls].flat()) };
  } catch (error) {
    return { trace_error: `The trace file cannot be read: ${messageOf(error)}` };
  }
}
