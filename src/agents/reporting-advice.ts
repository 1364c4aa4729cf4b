import type { ReportingAdvice } from '../domain/agent.js';
import type { AgentSettings, EndpointSettings } from '../domain/agent-settings.js';

const NO_DATA = 'this kind of agent gives only text; check a reply in JSON with assistant_json_schema';
const OR_TRACES = 'or set "traces: otel"';
const OF_A_MODEL = { data: NO_DATA, usage: 'have the server put its token counts into each answer' };

const BY_PROTOCOL: Partial<Record<NonNullable<EndpointSettings['protocol']>, ReportingAdvice>> = {
  'ai-sdk': {
    data: 'write it to the stream as a part of the type data-NAME',
    usage: `send totalUsage in the message's metadata, ${OR_TRACES}`,
  },
  'ag-ui': { data: "send it as the run's result, or as state", usage: `send usage with RUN_FINISHED, ${OR_TRACES}` },
  a2a: { data: 'send it as a data part', usage: `send a data part { usage: { total_tokens } }, ${OR_TRACES}` },
};

/** How this kind of agent reports its data and its usage. */
export function reportingAdvice(settings: AgentSettings): ReportingAdvice {
  const advice = adviceForKind(settings);
  return settings.traces ? { ...advice, usage: "record the token counts on each model's span" } : advice;
}

function adviceForKind({ command, exec, http, websocket, openai, codex }: AgentSettings): ReportingAdvice {
  if (http?.protocol) return BY_PROTOCOL[http.protocol] ?? OF_A_MODEL;
  if (openai || codex) return OF_A_MODEL;
  if (exec) return { data: NO_DATA, usage: 'export it in spans, and set "traces: otel"' };
  if (http || websocket)
    return {
      data: 'give its path in the answer as "data"',
      usage: `give its path in the answer as "usage", ${OR_TRACES}`,
    };
  const how = command ? 'put it into each line that answers a turn' : 'return it from the adapter';
  return { data: `${how}, as { reply, data }`, usage: `${how}, as { reply, usage: { total_tokens } }` };
}
