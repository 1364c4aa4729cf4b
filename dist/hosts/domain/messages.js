import { signOfCall } from './call-signs.js';
import { isObject, objectsIn } from './json.js';
import { isCallPart, isResultPart, isTextPart, partsIn, textOf } from './message-parts.js';
export { textOf };
const ROLES = { human: 'user', ai: 'assistant', model: 'assistant', function: 'tool' };
const CALL_LISTS = ['tool_calls', 'toolCalls', 'invalid_tool_calls'];
/** Reads a list of messages in any vendor's format: one entry for each user message. */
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
    if (roleOf(message) !== 'user' || partsOf(message).some(isResultPart))
        return undefined;
    return wordsOf(message);
}
/** The assistant's last text and all its calls in a stretch of messages. */
export function answerOf(messages) {
    const log = new CallLog();
    let isAllRead = true;
    for (const message of messages.map(fieldsOf)) {
        const [calls, results] = [callsIn(message), resultsIn(message)];
        for (const call of calls)
            log.add(call);
        for (const result of results)
            log.settle(result);
        isAllRead &&= !hidesCall(message, calls.length + results.length > 0);
    }
    return { reply: assistantTextsOf(messages).at(-1) ?? '', tool_calls: isAllRead && log.isWhole ? log.all : undefined };
}
/** The text of each message of the assistant that has any. */
export function assistantTextsOf(messages) {
    return messages
        .map(fieldsOf)
        .map((message) => (roleOf(message) === 'assistant' ? wordsOf(message) : ''))
        .filter((text) => text.trim() !== '');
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
function wordsOf(message) {
    return textOf(message.content) || textOf(message.parts) || textOf(message.refusal);
}
/** An item of OpenAI's Responses API is a part that stands alone. */
function partsOf(message) {
    return [message, ...partsIn(message)];
}
/** Beside a call that was read, a message may repeat it in the vendor's form, so there only its other parts count. */
function hidesCall(message, wasRead) {
    if (!wasRead)
        return !/^(?:system|developer)$/.test(roleOf(message)) && signOfCall(message) !== undefined;
    if (roleOf(message) === 'tool' || isResultPart(message))
        return false;
    const isUnread = (part) => !isCallPart(part) && !isResultPart(part);
    return partsIn(message).some((part) => isUnread(part) && signOfCall(part) !== undefined);
}
function callsIn(message) {
    const listed = CALL_LISTS.flatMap((key) => objectsIn(message[key]));
    if (isObject(message.function_call))
        listed.push(message.function_call);
    // LangChain lists a call in `tool_calls` and also leaves the vendor's own part in the content.
    const isListed = (part) => listed.some((call) => (idOf(part) === undefined ? callOf(call).name === part.name : idOf(call) === idOf(part)));
    const parts = partsOf(message).filter((part) => isCallPart(part) && !isListed(part));
    // A tool of the vendor's own, such as `web_search_call`, has no name but its type.
    const named = (part) => callOf(part).name === '' ? { ...part, name: String(part.type).replace(/_call$/, '') } : part;
    return [...listed, ...parts.map(named)];
}
function resultsIn(message) {
    // An MCP call holds its own result.
    const parts = partsOf(message).filter((part) => isResultPart(part) || part.type === 'mcp_call');
    return parts.length === 0 && roleOf(message) === 'tool' ? [message] : parts;
}
function idOf(part) {
    return part.tool_call_id ?? part.tool_use_id ?? part.toolCallId ?? part.call_id ?? part.callId ?? part.id;
}
function resultOf(part) {
    if (part.type === 'tool-error' || part.error)
        return { error: errorTextOf(part.error) };
    const raw = part.content ?? part.output ?? part.result ?? part.response;
    const tag = isObject(raw) && 'value' in raw && /^(?:error-)?(?:text|json)$/.test(String(raw.type)) ? raw : undefined;
    const isText = [raw].flat().every((item) => isTextPart(item) && item.type !== undefined);
    const result = tag ? tag.value : isText && textOf(raw) !== '' ? textOf(raw) : raw;
    const failed = part.is_error === true || part.status === 'error' || String(tag?.type).startsWith('error');
    return failed ? { result, error: errorTextOf(result) } : { result };
}
/** Pairs results with calls. Ids may repeat, so a result goes to the latest call of its id that has none yet. */
class CallLog {
    all = [];
    #open = new Map();
    #strayResults = 0;
    /** Every call has a name, and there is no result of a call that is not here. Some vendors put ids on one side only. */
    get isWhole() {
        return this.all.every(({ name }) => name !== '') && this.#strayResults <= [...this.#open.values()].flat().length;
    }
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
        else if (idOf(part) === undefined || !this.#open.has(idOf(part)))
            this.#strayResults++;
    }
}
