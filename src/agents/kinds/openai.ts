import type { Agent, Reply, ToolCall } from '../../domain/agent.js';
import { AgentFault } from '../../domain/agent-errors.js';
import type { OpenAiSettings, ScriptedTool } from '../../domain/agent-settings.js';
import { type JsonObject, valueAt } from '../../domain/json.js';
import { textOf } from '../../domain/messages.js';
import { ChatClient, OPENAI } from '../../system/http/chat.js';
import type { Completion } from '../../system/http/chat-chunks.js';
import { readTextFile } from '../../system/text-file.js';
import type { AgentContext } from '../context.js';
import { reachable } from '../network/reachable.js';
import { requireOverride } from '../preflight.js';
import { malformed } from '../replies/malformed.js';
import { readToolCalls } from '../replies/tool-calls.js';
import { totalUsage } from '../replies/usage.js';
import { TurnBudgets } from '../turn-budget.js';

const DEFAULT_MAX_STEPS = 10;
const OWN_TOOLS =
  'the endpoint shows only calls of the tools under "openai.tools"; list the tool there, or set "traces: otel" if the endpoint runs its own';

type Complete = (fields: JsonObject) => Promise<Completion>;

/** A chat-completions model, a system prompt, and tools with scripted results. */
export function openAiAgent(written: OpenAiSettings, context: AgentContext): Agent {
  const settings = { ...written, model: context.runtime.model ?? written.model };
  const { model, system, system_file, tools = [] } = settings;
  const client = new ChatClient(settings, context.workspace, context.ownsServer);
  const prompt = [system_file && readTextFile(context.workspace.cwd, system_file), system].filter(Boolean).join('\n\n');
  const isOpenAi = client.endpoint.url.href.startsWith(`${OPENAI}/`);
  const budgets = new TurnBudgets(context);
  return {
    async start() {
      const runtime = { provider: 'openai', model, tools: tools.map(({ name }) => name) };
      requireOverride(runtime, context.runtime, { fix: 'Set base_url to use another provider.' });
      return { preflight: await reachable(client.endpoint, context), runtime, adapter: { adapter: 'openai' } };
    },
    open() {
      const messages: JsonObject[] = prompt ? [{ role: 'system', content: prompt }] : [];
      return {
        send(turn) {
          messages.push({ role: 'user', content: turn.text });
          const headers = turn.traceparent ? { traceparent: turn.traceparent } : undefined;
          return budgets.run(async (budget) => {
            const complete: Complete = (fields) => client.complete(fields, budget, headers);
            const reply = await toolLoop(messages, complete, settings);
            return isOpenAi ? reply : limitedTo(tools, reply);
          });
        },
        end: async () => {},
      };
    },
    close: async () => budgets.close(),
  };
}

/** Any other endpoint may be an agent that runs tools of its own, and the format shows only the calls that it hands to us. */
function limitedTo(tools: readonly ScriptedTool[], reply: Reply): Reply {
  const tool_calls = tools.length > 0 || reply.tool_calls?.length ? reply.tool_calls : undefined;
  return { ...reply, tool_calls, visible_tools: tools.map(({ name }) => name), calls_hint: OWN_TOOLS };
}

/** Asks the model until it calls no more tools, and adds all that happens to `messages`. */
async function toolLoop(
  messages: JsonObject[],
  complete: Complete,
  { tools = [], max_steps = DEFAULT_MAX_STEPS }: OpenAiSettings,
): Promise<Reply> {
  const offered = tools.length > 0 ? tools.map(declarationOf) : undefined;
  const tool_calls: ToolCall[] = [];
  const usages: unknown[] = [];
  while (usages.length < max_steps) {
    const { message, usage, finish_reason } = await complete({ messages, tools: offered });
    usages.push(usage);
    const calls = readToolCalls(message.tool_calls ?? []).map((call) => answered(call, tools));
    const reply = textOf(message.content) || textOf(message.refusal);
    if (calls.length === 0) {
      if (reply === '' && tool_calls.length === 0) throw malformed(`the model said nothing (${finish_reason}).`);
      messages.push({ role: 'assistant', content: reply });
      return { reply, tool_calls, usage: totalUsage(usages) };
    }
    tool_calls.push(...calls);
    messages.push(
      message,
      ...calls.map((call, index) => resultMessage(call, valueAt(message.tool_calls, [index, 'id']))),
    );
  }
  const last = tool_calls.at(-1)?.name;
  throw new AgentFault(
    'protocol',
    `The model reached the step limit (max_steps: ${max_steps}), still calling ${last}.`,
  );
}

function declarationOf({
  name,
  description,
  parameters = { type: 'object', properties: {} },
}: ScriptedTool): JsonObject {
  return { type: 'function', function: { name, description, parameters } };
}

function answered(call: ToolCall, tools: readonly ScriptedTool[]): ToolCall {
  const tool = tools.find(({ name }) => name === call.name);
  const error = tool ? call.arguments_error : `There is no tool named ${call.name}`;
  return error === undefined ? { ...call, result: tool?.result } : { ...call, error };
}

function resultMessage({ result, error }: ToolCall, tool_call_id: unknown): JsonObject {
  const content = typeof result === 'string' ? result : JSON.stringify(result);
  return { role: 'tool', tool_call_id, content: error === undefined ? content : `Error: ${error}` };
}
