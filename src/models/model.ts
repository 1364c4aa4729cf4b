import { basename } from 'node:path';
import type { Lease } from '../codex/shared.js';
import { valueAt } from '../domain/json.js';
import type { ModelAnswer, ModelSettings, Question } from '../domain/model.js';
import { BlockedError } from '../domain/problem.js';
import type { Budget } from '../system/http/request.js';
import { withDeadline } from '../system/time.js';
import type { Workspace } from '../system/workspace.js';
import { objectIn, tokensIn } from './json-answer.js';
import { runProgram } from './program.js';

const CHARACTERS = 200_000;
/** A model whose server stays busy, or keeps failing, is down. */
const MAX_RETRIES = 2;

/** A model, or a program that stands for one. */
export interface Model {
  name: string;
  /** The most characters of material in one question. */
  characters: number;
  /** Gives its answer unchecked, or rejects. It never asks twice. */
  ask(question: Question): Promise<ModelAnswer>;
  close(): Promise<void>;
}

/** Nothing starts before a question. Codex works in `folder`. */
export function createModel(settings: ModelSettings, folder: string, workspace: Workspace): Model {
  const { codex, openai, anthropic, command = [], timeout } = settings;
  const hosted = openai ?? anthropic;
  let lease: Lease | undefined;

  async function ask(question: Question, signal: AbortSignal): Promise<ModelAnswer> {
    const { secrets } = workspace;
    const budget: Budget = { signal, deadline: performance.now() + timeout, secrets, maxRetries: MAX_RETRIES };
    if (openai) return (await import('./openai.js')).askOpenAi(openai, question, budget, workspace);
    if (anthropic) return (await import('./anthropic.js')).askAnthropic(anthropic, question, budget, workspace);
    if (!codex) return askCommand(command, question, signal, workspace);
    const { leaseCodex } = await import('../codex/shared.js');
    signal.throwIfAborted();
    lease ??= leaseCodex(codex, workspace);
    return askCodex(lease, folder, question, signal);
  }

  return {
    name: settings.name ?? (codex ? 'codex' : (hosted?.model ?? basename(command.slice(0, 2).at(-1) ?? ''))),
    characters: codex || hosted ? (hosted?.max_input ?? CHARACTERS) : Number.POSITIVE_INFINITY,
    ask: (question) => withDeadline(timeout, workspace.signal, (signal) => ask(question, signal)),
    close: async () => lease?.release(),
  };
}

/** A part of a conversation would be judged as if it were the whole, so one that does not fit is not cut. */
export function requireRoom({ characters }: Model, conversation: string): void {
  if (conversation.length <= characters) return;
  const message = `the conversation has ${conversation.length} characters, and it takes ${characters}`;
  throw new BlockedError({ message, fix: 'Shorten the scenario, or raise max_input of an openai or anthropic model.' });
}

async function askCommand(
  argv: string[],
  question: Question,
  signal: AbortSignal,
  workspace: Workspace,
): Promise<ModelAnswer> {
  const value = objectIn((await runProgram(argv, `${JSON.stringify(question)}\n`, signal, workspace)).stdout);
  return { value, tokens: tokensIn(valueAt(value, ['usage'])) };
}

async function askCodex(
  lease: Lease,
  cwd: string,
  { prompt, schema }: Question,
  signal: AbortSignal,
): Promise<ModelAnswer> {
  const thread = await lease.client.startThread({ ...lease.thread, cwd, sandbox: 'read-only' });
  try {
    // The caller checks the answer's shape, alike for every back end.
    const { output, usage } = await thread.run(prompt, { outputSchema: schema, parse: (value) => value, signal });
    return { value: output, tokens: usage?.total_tokens };
  } finally {
    await thread.close();
  }
}
