import { isObject, objectsIn } from '../../domain/json.js';
import { answerOf } from '../../domain/messages.js';
import { totalUsage } from '../replies/usage.js';
// The OpenAI Agents SDK hands a tool's exception to the model as ordinary output that starts so.
const AGENTS_TOOL_ERROR = /^An error occurred while (?:running the tool|parsing tool arguments)/;
/**
 * The reply in a result of the Vercel AI SDK or the OpenAI Agents SDK, streamed or not.
 * Such results keep their fields behind getters and promises, so they cannot leave the process as JSON.
 */
export async function replyOfFramework(result) {
    if ('steps' in result && 'text' in result)
        return withoutEmptyText(await fromAiSdk(result));
    if ('newItems' in result)
        return withoutEmptyText(await fromAgentsSdk(result));
    return undefined;
}
async function fromAiSdk(result) {
    await drain(result.fullStream);
    // The result's own `toolCalls` and `usage` cover only the last step.
    const steps = objectsIn(await result.steps);
    const partsOf = (step) => Array.isArray(step.content)
        ? step.content
        : [
            { type: 'text', text: step.text },
            ...objectsIn(step.toolCalls).map((call) => ({ ...call, type: 'tool-call' })),
            ...objectsIn(step.toolResults).map((output) => ({ ...output, type: 'tool-result' })),
        ];
    const answer = answerOf(steps.map((step) => ({ role: 'assistant', content: partsOf(step) })));
    return {
        reply: String((await result.text) ?? '') || answer.reply,
        tool_calls: answer.tool_calls,
        data: await structuredOutputOf(result),
        usage: totalUsage(steps.map((step) => step.usage)),
    };
}
/** A stream reports a failure as one of its parts, and then ends as if all were well. */
async function drain(stream) {
    if (!isObject(stream) || !(Symbol.asyncIterator in stream))
        return;
    for await (const part of stream) {
        if (isObject(part) && part.type === 'error')
            throw part.error;
    }
}
async function structuredOutputOf(result) {
    try {
        const output = await result.output;
        return typeof output === 'string' ? undefined : output;
    }
    catch {
        // The getter throws when the last step gave no output, which is no fault of a turn that asked for none.
        return undefined;
    }
}
async function fromAgentsSdk(result) {
    await drain(result);
    await result.completed;
    const items = objectsIn(result.newItems).flatMap(({ rawItem }) => (isObject(rawItem) ? withHostedCall(rawItem) : []));
    const answer = answerOf(items);
    const output = result.finalOutput;
    const isStructured = typeof output === 'object' && output !== null;
    return {
        reply: isStructured ? JSON.stringify(output) : String(output ?? answer.reply),
        tool_calls: answer.tool_calls?.map(withAgentsError),
        data: isStructured ? output : undefined,
        usage: totalUsage(objectsIn(result.rawResponses).map((response) => response.usage)),
    };
}
/** A tool that the vendor runs, such as web search, has its call and its output in one item. */
function withHostedCall(item) {
    if (item.type !== 'hosted_tool_call')
        return [item];
    return ['function_call', 'function_call_result'].map((type) => ({ ...item, type }));
}
function withAgentsError(call) {
    return typeof call.result === 'string' && AGENTS_TOOL_ERROR.test(call.result)
        ? { ...call, error: call.result }
        : call;
}
/** A run that neither spoke nor called a tool gave no reply. */
function withoutEmptyText(reply) {
    return reply.reply.trim() === '' && !reply.tool_calls?.length ? {} : reply;
}
