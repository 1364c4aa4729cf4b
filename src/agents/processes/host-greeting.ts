import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Runtime } from '../../domain/agent.js';
import { AgentStartError } from '../../domain/agent-errors.js';
import { isObject, type JsonObject } from '../../domain/json.js';
import { messageOf, type Problem } from '../../domain/problem.js';
import { relativePath } from '../../system/paths.js';
import { formatLimit } from '../../system/time.js';
import type { AgentContext } from '../context.js';
import { startLimit } from '../deadline.js';
import { readPreflight, readRuntime, requireOverride } from '../preflight.js';
import type { Greeting } from './line-agent.js';
import type { LineProcess } from './line-process.js';
import type { Request, StartRequest } from './protocol.js';

// How Node reports a module that does not parse: its place, the line with a marker, then the error.
const SYNTAX_ERROR = /^(file:\/\/.+):(\d+)\n[\s\S]*?^(SyntaxError: .+)$/m;

/** The adapter that a host is to load. */
export interface Hosted extends Pick<StartRequest, 'target' | 'factory'> {
  kind: 'module' | 'python';
  /** What messages call it. */
  file: string;
}

/** Makes the greeting of a host. The person's choice of a runtime is asked for once, and kept for restarts. */
export function hostGreeter(hosted: Hosted, context: AgentContext): (host: LineProcess) => Promise<Greeting> {
  const { target, factory, file, kind } = hosted;
  let choice: number | undefined;
  return async (host) => {
    const ask = (request: Request): Promise<JsonObject> => askHost(host, request, file, context);
    let answer = await ask({ start: { target, factory, user_id: context.userId, runtime: context.runtime } });
    if (Array.isArray(answer.candidates)) {
      choice ??= await choose(answer.candidates.filter(isObject), file, context);
      answer = { ...answer, ...(await ask({ choose: choice })) };
    }
    const preflight = readPreflight(answer.preflight);
    const runtime = readRuntime(answer.runtime, file);
    const fix = "Take provider and model from the factory's arguments, use them, and return them from runtime().";
    if (preflight.status === 'ready') requireOverride(runtime, context.runtime, { file, fix });
    const adapter = isObject(answer.adapter) ? answer.adapter : { adapter: kind };
    const metadata = isObject(answer.metadata) ? answer.metadata : undefined;
    return { info: { preflight, runtime, adapter, metadata }, serial: answer.serial === true };
  };
}

async function askHost(host: LineProcess, request: Request, file: string, context: AgentContext): Promise<JsonObject> {
  const limit = startLimit(context.timeout);
  const late = `The adapter did not load and pass its preflight within ${formatLimit(limit)}.`;
  const place = (problem: Problem): Problem => placed(problem, file, context.workspace.cwd);
  const answer = await host.ask(request, limit, late).catch((fault: unknown) => {
    throw new AgentStartError('adapter', place(problemOfLoss(fault, host)), { cause: fault });
  });
  if (typeof answer.refused === 'string') throw new AgentStartError('preflight', place({ message: answer.refused }));
  if (!isObject(answer.problem)) return answer;
  const step = answer.step === 'preflight' || answer.step === 'runtime' ? answer.step : 'adapter';
  throw new AgentStartError(step, place(problemIn(answer.problem)));
}

function problemIn({ message, file, line, fix }: JsonObject): Problem {
  return {
    message: String(message),
    file: typeof file === 'string' ? file : undefined,
    line: typeof line === 'number' ? line : undefined,
    fix: typeof fix === 'string' ? fix : undefined,
  };
}

function problemOfLoss(fault: unknown, host: LineProcess): Problem {
  const [, url, line, message] = SYNTAX_ERROR.exec(String(host.child.stderr)) ?? [];
  if (url && message) return { file: fileURLToPath(url), line: Number(line), message };
  return {
    message: withoutStack(messageOf(fault)),
    fix: 'Loading the adapter must finish, and must not end the process.',
  };
}

function withoutStack(text: string): string {
  return text.replace(/\n+(?:\s+at .+|Node\.js v[\d.]+)$/gm, '');
}

function placed(problem: Problem, adapter: string, cwd: string): Problem {
  const file = problem.file && isAbsolute(problem.file) ? relativePath(cwd, problem.file) : adapter;
  return { ...problem, file, fix: problem.fix ?? 'Correct it, and run again.' };
}

async function choose(candidates: Runtime[], file: string, { chooseRuntime }: AgentContext): Promise<number> {
  if (chooseRuntime) return chooseRuntime(candidates);
  const list = candidates.map(({ provider, model }) => `${provider} / ${model}`).join(', ');
  throw new AgentStartError('runtime', {
    file,
    message: `The adapter cannot tell which model to use. Its candidates are: ${list}`,
    fix: 'Choose one with --inner-provider and --inner-model.',
  });
}
