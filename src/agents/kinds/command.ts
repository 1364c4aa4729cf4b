import type { Agent } from '../../domain/agent.js';
import { AgentStartError } from '../../domain/agent-errors.js';
import { within } from '../../system/time.js';
import type { AgentContext } from '../context.js';
import { declaredInfo, ready } from '../preflight.js';
import { requireProgram } from '../processes/entry-points.js';
import { type Greeting, LineAgent } from '../processes/line-agent.js';
import type { LineProcess } from '../processes/line-process.js';

/** The protocol has no greeting, so this is how long the first process gets to show that it cannot start. */
const TIME_TO_FAIL = 250;

/** A long-lived process in any language, with lines of JSON on stdin and stdout. */
export function commandAgent(argv: readonly string[], context: AgentContext): Agent {
  requireProgram(argv[0] ?? '', context.workspace);
  const info = declaredInfo('command', ready('The process is running.'), context);
  let isFirst = true;
  async function greet(process: LineProcess): Promise<Greeting> {
    const { child } = process;
    const ending = isFirst ? await within(TIME_TO_FAIL, child.ended) : undefined;
    isFirst = false;
    if (!ending) return { info, serial: false };
    // Where we ended it ourselves, the signal is not the cause.
    if (process.fault?.kind === 'protocol') {
      const fix = 'It must write only logs until it has read a turn.';
      throw new AgentStartError('preflight', { message: process.fault.message, fix });
    }
    const message = child.explain(`The agent's process ${ending.how} before its first turn.`);
    throw new AgentStartError('preflight', { message, fix: 'It must keep running, and read turns from stdin.' });
  }
  return new LineAgent({ launch: { argv, isHost: false }, greet }, context);
}
