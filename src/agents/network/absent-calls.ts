import type { EndpointSettings } from '../../domain/agent-settings.js';
import { signOfCall } from '../../domain/call-signs.js';
import { formatPath, type JsonPath, objectsIn, parsePath, valueAt } from '../../domain/json.js';
import { likelyMeant } from '../../system/nearest.js';

/** The chat-completions format leaves the key out where no call was made. */
export const CHAT_CALLS: RegExp = /^choices\[0\]\.(?:message|delta)\.tool_calls$/;

export const MAY_HIDE_CALLS =
  'a server in this format need not show the tools that it runs; set "tool_calls_optional: true" if it does, or else "traces: otel"';

/** Whether a server in a model's format, which shows no call, has made none. One that is offered tools is a model. */
export function showsItsCalls({ tool_calls_optional, body }: EndpointSettings, hasShownCalls: boolean): boolean {
  return tool_calls_optional ?? (hasShownCalls || objectsIn(valueAt(body, ['tools'])).length > 0);
}

/** What to do about an answer with nothing at the path of its calls. Undefined where that means that none was made. */
export function whyAbsenceIsUnknown(
  messages: readonly unknown[],
  settings: EndpointSettings,
  hasShownCalls: boolean,
): string | undefined {
  const { tool_calls: written = 'tool_calls', tool_calls_optional } = settings;
  const path = parsePath(written) ?? [];
  const nothing = `the answer has nothing at "${written}"`;
  const elsewhere = hasShownCalls ? undefined : placeOfCalls(messages, path, settings);
  if (elsewhere) return `${nothing}, but seems to have calls at "${formatPath(elsewhere)}"; correct "tool_calls"`;
  if (tool_calls_optional) return undefined;
  if (CHAT_CALLS.test(written) && messages.some((message) => valueAt(message, path.slice(0, -1))))
    return showsItsCalls(settings, hasShownCalls) ? undefined : MAY_HIDE_CALLS;
  const fixes = 'add "tool_calls_optional: true" if it is left out when no call was made, or set "traces: otel"';
  return `${nothing}; give the path of its calls as "tool_calls", ${fixes}`;
}

/** A path may be mistyped, or lead to the right key at a wrong depth. */
function placeOfCalls(messages: readonly unknown[], path: JsonPath, settings: EndpointSettings): JsonPath | undefined {
  const name = String(path.findLast((step) => typeof step === 'string'));
  const others = [settings.reply ?? 'reply', settings.data ?? 'data'].flatMap((one) => parsePath(one) ?? []);
  const isMeant = (key: string): boolean =>
    !others.includes(key) && (key === name || likelyMeant(name, [key]) !== undefined);
  const place = messages.map((message) => signOfCall(message, isMeant)).find(Boolean);
  return place?.length === 0 ? ['(a whole message)'] : place;
}
