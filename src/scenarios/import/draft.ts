import type { ToolCall } from '../../domain/agent.js';
import type { Priority } from '../../domain/finding.js';
import { isObject, type JsonObject, mapStrings } from '../../domain/json.js';
import type { Exchange } from '../../domain/messages.js';
import type { Check, ExpectedCall } from '../../domain/scenario.js';
import { literally } from '../matching/values.js';

/** A scenario as it is written in a file. */
export interface Draft {
  scenario_id: string;
  description: string;
  tags: string[];
  priority?: Priority;
  destructive?: true;
  always?: true;
  covers?: string[];
  bindings?: JsonObject;
  turns: DraftTurn[];
  checks?: Check[];
}

export interface DraftTurn {
  id?: string;
  user: string;
  since?: string;
  checks?: Check[];
}

/** Recorded braces that a scenario would take for a placeholder. */
const LIVE_BRACES = /\{\{(?=\s*(?:bindings|turn_\d+)\b)/g;
export const SOME_REPLY: Check = { type: 'assistant_matches', pattern: '\\S' };

/** A message without text, such as a picture alone, cannot be a turn. */
export function spokenExchanges(exchanges: readonly Exchange[]): Exchange[] {
  return exchanges.filter(({ user }) => user.trim() !== '');
}

/** Its checks ask for what was recorded, right or wrong. */
export function draftOf(id: string, source: string, exchanges: readonly Exchange[]): Draft {
  const usesTools = exchanges.some(({ tool_calls }) => tool_calls?.length);
  const turns = exchanges.map((exchange) => ({ user: exchange.user.trim(), checks: checksFor(exchange, usesTools) }));
  return { scenario_id: id, description: `Imported from ${source}`, tags: ['draft'], ...withPlainBraces(turns) };
}

/** Turns in which no text is a placeholder. The format has no escape, so such braces come from a binding. */
export function withPlainBraces(turns: DraftTurn[]): Pick<Draft, 'bindings' | 'turns'> {
  const escaped = mapStrings(turns, (text) => text.replace(LIVE_BRACES, '{{bindings.braces}}'));
  const bindings = JSON.stringify(escaped) === JSON.stringify(turns) ? undefined : { braces: '{{' };
  return { bindings, turns: escaped };
}

/** Calls are steadier than wording, so text is checked only where the recording has no call at all, or hides some. */
function checksFor({ reply, tool_calls }: Exchange, usesTools: boolean): Check[] {
  const calls = (tool_calls ?? []).filter(({ name }) => name.trim() !== '').map(expectationOf);
  const [opening] = /\S[^\n.!?]{0,59}/u.exec(reply) ?? [];
  if (calls.length === 0 && opening === undefined) return [SOME_REPLY];
  if ((usesTools && tool_calls) || opening === undefined) return [{ type: 'tool_calls', calls, extra_calls: 'forbid' }];
  return [{ type: 'assistant_contains_all', values: [opening.trim()] }];
}

function expectationOf(call: ToolCall): ExpectedCall {
  const hasArguments = isObject(call.arguments) && Object.keys(call.arguments).length > 0;
  return hasArguments ? { tool: call.name, arguments: literally(call.arguments) as JsonObject } : { tool: call.name };
}
