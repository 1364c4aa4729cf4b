import type { Reply } from '../../domain/agent.js';
import type { EndpointSettings } from '../../domain/agent-settings.js';
import { isAboutNoCall, signOfCall } from '../../domain/call-signs.js';
import { formatPath, type JsonPath, objectsIn, parsePath, valueAt } from '../../domain/json.js';
import { likelyMeant } from '../../system/nearest.js';

/** The chat-completions format leaves the key out where no call was made. */
export const CHAT_CALLS: RegExp = /^choices\[0\]\.(?:message|delta)\.tool_calls$/;

const TOOL_NAME = /^\S{1,128}$/;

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

/**
 * The words in an answer's lists, outside its reply and its data. Under a key that says nothing of tools, a call shows only
 * by its tool's name, and the check knows which names those are.
 */
export function unreadNames(
  messages: readonly unknown[],
  settings: EndpointSettings,
): Pick<Reply, 'unread_names' | 'calls_hint'> {
  const paths = [settings.reply ?? 'reply', settings.data ?? 'data'].map((path) => parsePath(path) ?? []);
  const names = new Set<string>();
  for (const message of messages) {
    const read = paths.map((path) => valueAt(message, path));
    const open: [value: unknown, isInList: boolean][] = [[message, false]];
    for (const [value, isInList] of open) {
      if (read.includes(value)) continue;
      if (typeof value === 'string' && isInList && TOOL_NAME.test(value)) names.add(value);
      if (typeof value !== 'object' || value === null) continue;
      for (const [key, inner] of Object.entries(value))
        if (!isAboutNoCall(key)) open.push([inner, isInList || Array.isArray(value)]);
    }
  }
  if (names.size === 0) return {};
  const nothing = `the answer has nothing at "${settings.tool_calls ?? 'tool_calls'}"`;
  const calls_hint = `${nothing}, but names the tool in a list elsewhere; correct "tool_calls", or send [] there when no call was made`;
  return { unread_names: [...names], calls_hint };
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
