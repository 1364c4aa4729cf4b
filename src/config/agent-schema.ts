import * as z from 'zod';
import { AGENT_KINDS, type AgentSettings } from '../domain/agent-settings.js';
import type { JsonPath } from '../domain/json.js';
import { MAX_CONCURRENCY } from '../domain/settings.js';
import { deferred, duration, listOf, text } from '../system/documents/fields.js';
import { reject } from '../system/documents/validate.js';
import { codexFields } from './codex-schema.js';
import { httpSchema, knownTemplateNames, openAiSchema, scriptedTool, websocketSchema } from './endpoint-schema.js';

/** A program and its arguments. */
export const argv: z.ZodType<string[]> = listOf(z.string(), 1);

/** The kinds that each further key goes with. */
const COMPANIONS: Partial<Record<keyof AgentSettings, readonly string[]>> = {
  start: ['http', 'websocket', 'openai'],
  interpreter: ['python'],
  processes: ['module', 'python', 'command'],
  runtime: ['command', 'exec', 'http', 'websocket'],
};

const start = deferred(() =>
  z.strictObject({
    run: text.describe('A shell command. {{port}} and the variable PORT give it a free port.'),
    ready: text
      .optional()
      .describe('A URL or path that must answer, or text that it prints. Default: the port is open.'),
    timeout: duration('s').optional().describe('How long it may take. Default: 2m.'),
  }),
);

export const agentSchema: z.ZodType<AgentSettings> = z
  .strictObject({
    module: text.optional().describe('A JavaScript or TypeScript adapter: FILE[:export].'),
    python: text.optional().describe('A Python adapter: FILE-OR-MODULE:factory.'),
    command: argv.optional().describe('A long-lived process that speaks lines of JSON.'),
    exec: argv
      .superRefine(knownTemplateNames)
      .superRefine(noTextInScript)
      .optional()
      .describe('A process for each turn.'),
    http: httpSchema.optional().describe('An endpoint that answers with JSON or server-sent events.'),
    websocket: websocketSchema.optional().describe('An endpoint with one socket for each conversation.'),
    openai: openAiSchema.optional().describe('A chat-completions model with scripted tools.'),
    codex: deferred(() =>
      z.strictObject({
        ...codexFields(),
        tools: listOf(scriptedTool).optional().describe('Tools with scripted results.'),
      }),
    )
      .optional()
      .describe('Codex, through its app-server.'),
    start: start.optional().describe("Starts the agent's server from the checkout."),
    traces: z.enum(['otel']).optional().describe("Reads tool calls and usage from the agent's OpenTelemetry spans."),
    interpreter: text.optional().describe("Default: the Python of the project's virtual environment."),
    processes: z.int().min(1).max(MAX_CONCURRENCY).optional().describe('How many processes may run at once.'),
    runtime: z
      .strictObject({
        provider: text.optional().describe("The model's provider."),
        model: text.optional().describe("The model's name."),
        tools: listOf(text).optional().describe('The names of all its tools.'),
      })
      .optional()
      .describe('What the agent runs on, for the report.'),
    env_files: listOf(text).optional().describe("Files of NAME=value lines for the agent's environment."),
  })
  .superRefine(oneKind);

function oneKind(agent: AgentSettings, context: z.RefinementCtx): void {
  const [kind, second] = AGENT_KINDS.filter((name) => name in agent);
  if (kind === undefined) reject(context, 'names no kind of agent', `Add one of: ${AGENT_KINDS.join(', ')}.`);
  if (second !== undefined) reject(context, `is a second kind beside "${kind}"`, 'Keep one of them.', [second]);
  for (const [key, kinds] of Object.entries(COMPANIONS)) {
    if (kind === undefined || !(key in agent) || kinds.includes(kind)) continue;
    reject(context, `does not go with "${kind}"`, `It is for: ${kinds.join(', ')}.`, [key]);
  }
  if (!agent.start && /\{\{\s*port\s*\}\}/.test(JSON.stringify(agent)))
    reject(context, 'uses {{port}}, but starts no server', 'Add "start", or write the port out.');
  if (!agent.traces && /\{\{\s*traceparent\s*\}\}/.test(JSON.stringify(agent)))
    reject(context, 'uses {{traceparent}}, but reads no spans', 'Add "traces: otel".');
}

/** In a shell's script, what a user says would run as code. */
function noTextInScript(words: string[], context: z.RefinementCtx): void {
  const shell = words.findIndex((word) =>
    /(?:^|[\\/])(?:(?:ba|da|z|k|a|fi|pw)?sh|cmd|powershell)(?:\.exe)?$/i.test(word),
  );
  const flag = words.findIndex(
    (word, index) => shell >= 0 && index > shell && /^(?:-[a-z]*c|\/c|-command)$/i.test(word),
  );
  if (flag < 0 || !/\{\{\s*(?:text|history|messages)\s*\}\}/.test(words[flag + 1] ?? '')) return;
  const fix = `Pass it as an argument: [sh, -c, 'agent "$1"', sh, "{{text}}"].`;
  reject(context, "puts the user's text into a shell script", fix, [flag + 1]);
}

const TYPED_KEYS = new Set<unknown>(
  'body done params parameters result stream max_steps tool_calls_optional processes timeout login retries network mcp_servers'.split(
    ' ',
  ),
);

/** Whether a number or a boolean at this path, counted from the agent section, is text as it was typed. */
export function isAgentText(path: JsonPath): boolean {
  return path.length > 0 && (path[1] === 'headers' || !path.some((key) => TYPED_KEYS.has(key)));
}
