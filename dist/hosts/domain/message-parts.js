import { isObject, objectsIn } from './json.js';
const TEXT_PARTS = new Set(['text', 'input_text', 'output_text', 'refusal']);
// By their endings, since vendors add kinds of calls, and one that is passed over would count as not made.
const CALL_PART = /tool_use$|[-_]call$|^mcp_approval_request$/;
const RESULT_PART = /tool[-_](?:result|error)$|_call_(?:output|result|response)$/;
/** Bedrock and Gemini give a part no type, and wrap it in a key instead. */
const WRAPPED_PARTS = {
    toolUse: 'tool_use',
    toolResult: 'tool_result',
    functionCall: 'function_call',
    functionResponse: 'function_call_response',
};
/** The text of a message's content, which is a string or a list of parts. */
export function textOf(content) {
    if (typeof content === 'string')
        return content;
    if (Array.isArray(content))
        return content.map(textOf).join('');
    return isTextPart(content) ? textOf(content.text ?? content.refusal ?? content.content) : '';
}
/** A text with a streamed piece after it. */
export function joined(text, piece) {
    return (typeof text === 'string' ? text : '') + (typeof piece === 'string' ? piece : '');
}
export function isTextPart(part) {
    if (!isObject(part) || part.thought === true)
        return false;
    return part.type === undefined ? typeof part.text === 'string' : TEXT_PARTS.has(part.type);
}
export function isCallPart(part) {
    return CALL_PART.test(String(part.type));
}
export function isResultPart(part) {
    return RESULT_PART.test(String(part.type));
}
/** The parts of a message, with each call and each result as a part of its own that has a type. */
export function partsIn(message) {
    const parts = [...objectsIn(message.content), ...objectsIn(message.parts)];
    // Version 4 of the AI SDK lists its calls beside the parts, and may repeat them there.
    const listed = parts.some((part) => part.toolInvocation) ? [] : objectsIn(message.toolInvocations);
    return [...parts, ...listed.map((toolInvocation) => ({ toolInvocation }))].flatMap(typed);
}
function typed(part) {
    if (isObject(part.toolInvocation))
        return callAndResult(part.toolInvocation);
    if (typeof part.state === 'string' && /^tool-|^dynamic-tool$/.test(String(part.type)))
        return callAndResult(part);
    for (const [key, type] of Object.entries(WRAPPED_PARTS)) {
        const inner = part[key];
        if (isObject(inner))
            return [{ ...inner, type, id: inner.toolUseId ?? inner.id }];
    }
    return [part];
}
/** In the AI SDK's UI messages one part holds both, and its type holds the tool's name. */
function callAndResult(part) {
    const { toolCallId, state, toolName = String(part.type).replace(/^tool-/, '') } = part;
    const call = { type: 'tool-call', toolCallId, toolName, input: part.input ?? part.args ?? part.rawInput };
    if (state === 'output-error' || state === 'output-denied')
        return [call, { type: 'tool-error', toolCallId, error: part.errorText ?? 'denied' }];
    const isDone = state === 'output-available' || state === 'result';
    return isDone ? [call, { type: 'tool-result', toolCallId, result: part.output ?? part.result }] : [call];
}
