// The process in which a `module` adapter runs. It speaks on descriptor 3, so stdout is free for the user's logs.
// It is copied into dist/ unbundled, and what it imports must be listed in .ci/assets.mjs.
import { Socket } from 'node:net';
import { isObject } from '../../domain/json.js';
import { MAX_REPLY_BYTES, REPLY_TOO_LARGE } from '../../domain/reply-limit.js';
import { loadAdapter } from './load-adapter.js';
import { describeThrown, problemOf } from './refusal.js';
const WAIT_TO_BE_ENDED = 5000;
const channel = new Socket({ fd: 3, readable: true, writable: true });
const inherited = { ...process.env };
let adapter;
let unsent = '';
async function start(request) {
    let step = 'adapter';
    try {
        adapter = await loadAdapter(request);
        step = 'preflight';
        const preflight = await adapter.preflight?.({ user_id: request.user_id });
        step = 'runtime';
        return { preflight, runtime: await adapter.runtime?.() };
    }
    catch (thrown) {
        const problem = problemOf(thrown);
        // Node tells where a module's syntax error is only when the error ends the process.
        if (step === 'adapter' && thrown instanceof SyntaxError && problem.line === undefined)
            throw thrown;
        return { step, problem };
    }
    finally {
        // An adapter may load keys of its own, which have to be redacted too.
        const added = Object.entries(process.env).filter(([name, value]) => inherited[name] !== value);
        if (added.length > 0)
            channel.write(`${JSON.stringify({ environment: Object.fromEntries(added) })}\n`);
    }
}
async function send(turn) {
    try {
        const result = await adapter?.send(turn);
        if (Array.isArray(result))
            return { messages: result };
        if (!isObject(result))
            return { reply: result };
        if ('reply' in result)
            return { ...result, reply: result.reply };
        const { replyOfFramework } = await import('./framework-results.js');
        return (await replyOfFramework(result)) ?? (typeof result.toJSON === 'function' ? result.toJSON() : result);
    }
    catch (thrown) {
        return { error: describeThrown(thrown) };
    }
}
async function close(id) {
    try {
        await adapter?.close?.();
    }
    catch {
        // Every result is in, and a failed clean-up changes none of them.
    }
    // After the user's own exit handlers, stay alive: the supervisor finds what the adapter started through this process.
    process.on('exit', () => {
        answer(id, {});
        flush();
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, WAIT_TO_BE_ENDED);
    });
    process.exit(0);
}
/** Answers that are ready together go out in one write. */
function answer(id, fields) {
    if (unsent === '')
        setImmediate(flush);
    unsent += `${encode(id, fields)}\n`;
}
function flush() {
    channel.write(unsent);
    unsent = '';
}
function encode(id, fields) {
    try {
        // In V8, a spread that is followed by a field is much slower.
        const line = stringify(Object.assign({}, fields, { id }));
        const isLarge = line.length > MAX_REPLY_BYTES / 3 && Buffer.byteLength(line) > MAX_REPLY_BYTES;
        return isLarge ? JSON.stringify({ id, refused: REPLY_TOO_LARGE }) : line;
    }
    catch (thrown) {
        return JSON.stringify({ id, refused: `The reply cannot be written as JSON (${describeThrown(thrown)})` });
    }
}
function stringify(value) {
    if (Object.values(value).every((item) => typeof item === 'string'))
        return JSON.stringify(value);
    return JSON.stringify(value, (_key, item) => {
        if (typeof item === 'bigint')
            return Number.isSafeInteger(Number(item)) ? Number(item) : String(item);
        if (typeof item !== 'object')
            return item;
        if (item instanceof Error)
            return describeThrown(item);
        if (item instanceof Map)
            return Object.fromEntries(item);
        return item instanceof Set ? [...item] : item;
    });
}
async function serve(request) {
    if ('turn' in request)
        answer(request.id, await send(request.turn));
    else if ('start' in request)
        answer(request.id, await start(request.start));
    else
        await close(request.id);
}
let unfinished = '';
channel.setEncoding('utf8').on('data', (text) => {
    const lines = text.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    for (const line of lines)
        void serve(JSON.parse(line));
});
// The supervisor is gone.
for (const event of ['end', 'error'])
    channel.on(event, () => process.exit(1));
