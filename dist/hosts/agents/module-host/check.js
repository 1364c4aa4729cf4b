// The process in which one `custom` check runs. It reads its request on stdin, and its answer is the last line of stdout.
// It is copied into dist/ unbundled, as main.ts is.
import { json } from 'node:stream/consumers';
import { isObject } from '../../domain/json.js';
import { loadExport } from './load-adapter.js';
import { describeThrown, problemOf, Refusal } from './refusal.js';
const CONTRACT = 'a function of { reply, tool_calls, data, history } that gives a boolean or { pass, reason }';
const write = process.stdout.write.bind(process.stdout);
let readsUnknownCalls = false;
async function run({ target, name, input }) {
    const check = await loadExport(target, name, { subject: 'module', contract: CONTRACT });
    if (typeof check !== 'function')
        throw new Refusal(`The export "${name}" is no function`, `Export ${CONTRACT}.`);
    let result;
    try {
        result = await check(watched(input));
    }
    catch (thrown) {
        // An assertion throws, and so does JSON.parse on a wrong reply.
        result = { pass: false, reason: describeThrown(thrown) };
    }
    return readsUnknownCalls ? { readsUnknownCalls } : verdictIn(typeof result === 'boolean' ? { pass: result } : result);
}
/** `!tool_calls?.length` would take unknown calls for none, so a function that reads them has no say. */
function watched(input) {
    if (input.tool_calls)
        return input;
    return Object.defineProperty(input, 'tool_calls', {
        enumerable: true,
        get() {
            readsUnknownCalls = true;
            return [];
        },
    });
}
function verdictIn(result) {
    const { pass, reason } = isObject(result) ? result : {};
    if (typeof pass === 'boolean')
        return { pass, reason: typeof reason === 'string' ? reason : undefined };
    const given = isObject(result) ? 'an object without a boolean "pass"' : result === null ? 'null' : typeof result;
    throw new Refusal(`The function gave ${given}`, 'Return true, false, or { pass, reason }.');
}
// What the function prints is a log.
process.stdout.write = process.stderr.write.bind(process.stderr);
const request = (await json(process.stdin));
const answer = await run(request).catch((thrown) => ({ problem: problemOf(thrown) }));
// A timer or a connection that the function left open must not hold up the run.
write(`\n${JSON.stringify(answer)}`, () => process.exit(0));
