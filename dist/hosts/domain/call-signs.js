import { isObject } from './json.js';
const CALL_WORD = /(?:^|[-_.])(?:tool(?:s|calls?|use)?|function(?:s|call)?|invocations?|calls?$)(?:$|[-_.])/i;
/** These words also stand for buttons and instructions, so they count only over something that has a name. */
const VAGUE_WORD = /(?:actions?|steps)$/i;
const NAME_KEYS = ['name', 'tool', 'toolName', 'tool_name'];
const ARGUMENT_KEYS = ['arguments', 'args', 'input', 'params'];
const TAG_KEYS = ['type', 'role', 'kind', 'part_kind', 'event'];
/** What a model is offered, and how much it used. */
const NO_CALL = /^(?:tool_?choice|available_?tools|mcp_list_tools|usage(?:_?metadata)?)$/i;
const MAX_DEPTH = 12;
/**
 * Where a value seems to tell of a tool call, in any format.
 * It is asked about what no reader understood, so that a call in a new format makes the calls unknown, and not none.
 */
export function signOfCall(value, isKeyOfCalls) {
    function search(item, path) {
        if (typeof item !== 'object' || item === null || path.length > MAX_DEPTH)
            return undefined;
        if (isObject(item) && isAboutNoCall(String(item.type)))
            return undefined;
        if (isObject(item) && looksLikeCall(item))
            return typeof path.at(-1) === 'number' ? path.slice(0, -1) : path;
        for (const [key, inner] of Object.entries(item)) {
            if (isAboutNoCall(key))
                continue;
            const place = [...path, Array.isArray(item) ? Number(key) : key];
            const isNamed = (namesCalls(key) || (typeof inner === 'object' && isKeyOfCalls?.(key))) && holdsText(inner);
            const found = isNamed || (VAGUE_WORD.test(key) && [inner].flat().some(hasName)) ? place : search(inner, place);
            if (found)
                return found;
        }
        return undefined;
    }
    return search(value, []);
}
export function isAboutNoCall(key) {
    return NO_CALL.test(key);
}
function namesCalls(name) {
    return CALL_WORD.test(name.replace(/(?<=[a-z])(?=[A-Z])/g, '_'));
}
function looksLikeCall(item) {
    if (TAG_KEYS.some((key) => typeof item[key] === 'string' && namesCalls(item[key])))
        return true;
    return hasName(item) && (typeof item.name !== 'string' || ARGUMENT_KEYS.some((key) => key in item));
}
function hasName(item) {
    return isObject(item) && NAME_KEYS.some((key) => typeof item[key] === 'string' && item[key] !== '');
}
/** An empty list, a count or a flag names no tool. */
function holdsText(value, depth = 0) {
    if (typeof value === 'string')
        return !/^(?:|\[\]|\{\})$/.test(value);
    if (typeof value !== 'object' || value === null || depth > MAX_DEPTH)
        return false;
    return Object.values(value).some((item) => holdsText(item, depth + 1));
}
