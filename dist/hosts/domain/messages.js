import { isObject, objectsIn } from './json.js';
const ROLES = { human: 'user', ai: 'assistant', function: 'tool' };
const TEXT_PARTS = new Set(['text', 'input_text', 'output_text', 'refusal']);
// By their endings, since vendors add kinds of calls, and one that is passed over would count as not made.
const CALL_PART = /tool_use$|[-_]call$/;
const RESULT_PART = /tool[-_](?:result|error)$|_call_(?:output|result)$/;
/** Bedrock and Gemini give a part no type, and wrap it in a key instead. */
const WRAPPED_PARTS = { toolUse: 'tool_use', toolResult: 'tool_result', functionCall: 'function_call' };
/** Reads a list of OpenAI, Anthropic, LangChain or Vercel AI SDK messages: one entry for each user message. */
export function exchangesOf(messages) {
    const starts = messages.flatMap((message, index) => (userTextOf(message) === undefined ? [] : [index]));
    return starts.map((start, index) => ({
        user: userTextOf(messages[start]) ?? '',
        ...answerOf(messages.slice(start + 1, starts[index + 1])),
    }));
}
/** What the user wrote; undefined for any other message, such as one that only carries tool results. */
export function userTextOf(item) {
    const message = fieldsOf(item);
    if (roleOf(message) !== 'user' || partsOf(message).some(isResult))
        return undefined;
    return textOf(message.content);
}
/** The assistant's last text and all its calls in a stretch of messages. */
export function answerOf(messages) {
    const calls = new CallLog();
    let reply = '';
    for (const message of messages.map(fieldsOf)) {
        const role = roleOf(message);
        for (const call of callsIn(message))
            calls.add(call);
        for (const result of resultsIn(message))
            calls.settle(result);
        const text = role === 'assistant' ? textOf(message.content) || textOf(message.refusal) : '';
        if (text.trim() !== '')
            reply = text;
    }
    return { reply, tool_calls: calls.all };
}
/** The name and arguments of a call, under any of the keys that vendors give them. */
export function callOf(call) {
    const fields = isObject(call.function) ? call.function : call;
    const name = fields.name ?? fields.toolName ?? fields.tool_name ?? fields.tool;
    return {
        name: typeof name === 'string' ? name : '',
        ...argumentsOf(fields.arguments ?? fields.args ?? fields.input),
    };
}
/** A message's fields, also from the envelope in which LangChain serialises them. */
export function fieldsOf(message) {
    if (!isObject(message))
        return {};
    if (message.type !== 'constructor' || !isObject(message.kwargs) || !Array.isArray(message.id))
        return message;
    const className = String(message.id.at(-1));
    return { ...message.kwargs, type: className.replace(/Message(?:Chunk)?$/, '').toLowerCase() };
}
/** The text of a message's content, which is a string or a list of parts. */
export function textOf(content) {
    if (typeof content === 'string')
        return content;
    if (Array.isArray(content))
        return content.map(textOf).join('');
    return isObject(content) && TEXT_PARTS.has(content.type) ? textOf(content.text ?? content.refusal) : '';
}
/** Any value that stands for a failure, in words. */
export function errorTextOf(error) {
    if (typeof error === 'string')
        return error || 'failed';
    if (isObject(error) && typeof error.message === 'string')
        return error.message || 'failed';
    return typeof error === 'object' && error !== null ? JSON.stringify(error) : 'failed';
}
function argumentsOf(raw) {
    if (typeof raw !== 'string')
        return { arguments: raw ?? {} };
    // Several vendors send no text at all for a tool without parameters.
    if (raw === '')
        return { arguments: {} };
    try {
        return { arguments: JSON.parse(raw) };
    }
    catch (error) {
        return { arguments: raw, arguments_error: `The arguments are not JSON: ${errorTextOf(error)}` };
    }
}
function roleOf(message) {
    const role = String(message.role ?? (typeof message._getType === 'function' ? message._getType() : message.type));
    return Object.hasOwn(ROLES, role) ? (ROLES[role] ?? role) : role;
}
/** An item of OpenAI's Responses API is a part that stands alone. */
function partsOf(message) {
    return [message, ...objectsIn(message.content).map(unwrapped)];
}
function unwrapped(part) {
    for (const [key, type] of Object.entries(WRAPPED_PARTS)) {
        const inner = part[key];
        if (isObject(inner))
            return { ...inner, type, id: inner.toolUseId ?? inner.id };
    }
    return part;
}
function isResult(part) {
    return RESULT_PART.test(String(part.type));
}
function callsIn(message) {
    const listed = [...objectsIn(message.tool_calls), ...objectsIn(message.invalid_tool_calls)];
    if (isObject(message.function_call))
        listed.push(message.function_call);
    // LangChain lists a call in `tool_calls` and also leaves the vendor's own part in the content.
    const isListed = (part) => listed.some((call) => (idOf(part) === undefined ? callOf(call).name === part.name : idOf(call) === idOf(part)));
    const parts = partsOf(message).filter((part) => CALL_PART.test(String(part.type)) && !isListed(part));
    // A tool of the vendor's own, such as `web_search_call`, has no name but its type.
    const named = (part) => callOf(part).name === '' ? { ...part, name: String(part.type).replace(/_call$/, '') } : part;
    return [...listed, ...parts.map(named)];
}
function resultsIn(message) {
    // An MCP call holds its own result.
    const parts = partsOf(message).filter((part) => isResult(part) || part.type === 'mcp_call');
    return parts.length === 0 && roleOf(message) === 'tool' ? [message] : parts;
}
function idOf(part) {
    return part.tool_call_id ?? part.tool_use_id ?? part.toolCallId ?? part.call_id ?? part.callId ?? part.id;
}
function resultOf(part) {
    if (part.type === 'tool-error' || (part.type === 'mcp_call' && part.error))
        return { error: errorTextOf(part.error) };
    const raw = part.content ?? part.output ?? part.result;
    const tag = isObject(raw) && 'value' in raw && /^(?:error-)?(?:text|json)$/.test(String(raw.type)) ? raw : undefined;
    const isText = [raw].flat().every((item) => isObject(item) && TEXT_PARTS.has(item.type));
    const result = tag ? tag.value : isText && textOf(raw) !== '' ? textOf(raw) : raw;
    const failed = part.is_error === true || part.status === 'error' || String(tag?.type).startsWith('error');
    return failed ? { result, error: errorTextOf(result) } : { result };
}
/** Pairs results with calls. Ids may repeat, so a result goes to the latest call of its id that has none yet. */
class CallLog {
    all = [];
    #open = new Map();
    add(part) {
        const call = callOf(part);
        this.all.push(call);
        const waiting = this.#open.get(idOf(part));
        if (waiting)
            waiting.push(call);
        else
            this.#open.set(idOf(part), [call]);
    }
    settle(part) {
        const call = this.#open.get(idOf(part))?.pop();
        if (call)
            Object.assign(call, resultOf(part));
    }
}
