import { basename } from 'node:path';
import type { Lease } from '../codex/shared.js';
import type { ChatSettings } from '../domain/agent-settings.js';
import { valueAt } from '../domain/json.js';
import { textOf } from '../domain/messages.js';
import type { Question, Reviewer, ReviewerSettings } from '../domain/review.js';
import { withDeadline } from '../system/time.js';
import type { Workspace } from '../system/workspace.js';
import { objectIn } from './json-answer.js';
import { runProgram } from './program.js';

const CHARACTERS = 200_000;
const PARTS = 10;
/** A reviewer whose server stays busy, or keeps failing, is down. */
const MAX_RETRIES = 2;

type Said = Awaited<ReturnType<Reviewer['ask']>>;

/** The reviewers of a config, under distinct names. Nothing starts before a question. `root` is the repository's. */
export function createReviewers(entries: readonly ReviewerSettings[], root: string, workspace: Workspace): Reviewer[] {
  const names = entries.map(
    ({ name, codex, openai, command = [] }) =>
      name ?? (codex ? 'codex' : (openai?.model ?? basename(command.slice(0, 2).at(-1) ?? ''))),
  );
  return entries.map((entry, index) => {
    const name = names[index] ?? '';
    return createReviewer(entry, names.indexOf(name) === index ? name : `${name} ${index + 1}`, root, workspace);
  });
}

function createReviewer(settings: ReviewerSettings, name: string, root: string, workspace: Workspace): Reviewer {
  const { codex, openai, command = [], optional, timeout } = settings;
  let lease: Lease | undefined;

  async function ask(question: Question, signal: AbortSignal): Promise<Said> {
    if (openai) return askChat(openai, question, signal, timeout, workspace);
    if (!codex) return askCommand(command, question, signal, workspace);
    lease ??= (await import('../codex/shared.js')).leaseCodex(codex, workspace);
    return askCodex(lease, root, question, signal);
  }

  const characters = codex || openai ? (openai?.max_input ?? CHARACTERS) : Number.POSITIVE_INFINITY;
  return {
    name,
    optional,
    capacity: { characters, parts: openai?.max_parts ?? PARTS },
    readsRepository: codex !== undefined,
    ask: (question) => withDeadline(timeout, workspace.signal, (signal) => ask(question, signal)),
    close: async () => lease?.release(),
  };
}

async function askCommand(
  argv: string[],
  question: Question,
  signal: AbortSignal,
  workspace: Workspace,
): Promise<Said> {
  const value = objectIn((await runProgram(argv, `${JSON.stringify(question)}\n`, signal, workspace)).stdout);
  return { value, tokens: tokensIn(valueAt(value, ['usage'])) };
}

async function askChat(
  settings: ChatSettings,
  { prompt, schema }: Question,
  signal: AbortSignal,
  timeout: number,
  workspace: Workspace,
): Promise<Said> {
  const { ChatClient } = await import('../system/http/chat.js');
  const response_format = { type: 'json_schema', json_schema: { name: 'review', strict: true, schema } };
  // Not every server honours the format, so the schema is in the prompt too.
  const messages = [{ role: 'user', content: `${prompt}\n\nThe schema:\n${JSON.stringify(schema)}` }];
  const budget = {
    signal,
    deadline: performance.now() + timeout,
    secrets: workspace.secrets,
    maxRetries: MAX_RETRIES,
  };
  const { message, usage, finish_reason } = await new ChatClient(settings, workspace).complete(
    { messages, response_format },
    budget,
  );
  if (finish_reason === 'length' || finish_reason === 'content_filter')
    throw new Error(`its answer was cut off (${finish_reason})`);
  return { value: objectIn(textOf(message.content)), tokens: tokensIn(usage) };
}

async function askCodex(lease: Lease, cwd: string, { prompt, schema }: Question, signal: AbortSignal): Promise<Said> {
  const thread = await lease.client.startThread({ ...lease.thread, cwd, sandbox: 'read-only' });
  try {
    // The panel checks the answer's shape, alike for every back end.
    const { output, usage } = await thread.run(prompt, { outputSchema: schema, parse: (value) => value, signal });
    return { value: output, tokens: usage?.total_tokens };
  } finally {
    await thread.close();
  }
}

function tokensIn(usage: unknown): number | undefined {
  const total = valueAt(usage, ['total_tokens']);
  return typeof total === 'number' ? total : undefined;
}
