import { isObject, type JsonObject } from '../../domain/json.js';

interface ChatCall {
  id: string;
  type: 'function';
  function: { name: string; arguments: string };
}

/** Joins the pieces in which a chat-completions stream sends its tool calls. */
export function joinCallFragments(fragments: readonly unknown[]): ChatCall[] {
  const calls: ChatCall[] = [];
  const byIndex = new Map<unknown, ChatCall>();
  for (const { index, id, function: part } of fragments.filter(isObject)) {
    let call = byIndex.get(index);
    const { name, arguments: text }: JsonObject = isObject(part) ? part : {};
    // Some servers give every call the same index, and tell them apart by id.
    if (!call || (id && name && id !== call.id)) {
      call = { id: String(id ?? `call_${calls.length}`), type: 'function', function: { name: '', arguments: '' } };
      byIndex.set(index, call);
      calls.push(call);
    }
    if (typeof name === 'string' && name !== call.function.name) call.function.name += name;
    if (text !== undefined && text !== null)
      call.function.arguments += typeof text === 'string' ? text : JSON.stringify(text);
  }
  return calls;
}
