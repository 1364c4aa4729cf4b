import { pathToFileURL } from 'node:url';
import { isObject } from '../../domain/json.js';
import { Refusal } from './refusal.js';
const TYPESCRIPT = /\.[cm]?tsx?$/;
// These arise before any of the adapter's code has run, when JavaScript imports TypeScript.
const NEEDS_COMPILER = new Set(['ERR_UNKNOWN_FILE_EXTENSION', 'ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX']);
const CONTRACT = 'a function that returns { send(turn) }';
export async function loadAdapter({ target, factory: name, runtime }) {
    const factory = await loadExport(target, name, { subject: 'adapter', contract: CONTRACT });
    const adapter = typeof factory === 'function' ? await factory(runtime) : factory;
    if (isAdapter(adapter))
        return adapter;
    const subject = typeof factory === 'function' ? 'What the factory returned' : `The export "${name}"`;
    throw new Refusal(`${subject} has no send function`, `Export ${CONTRACT}.`);
}
export async function loadExport(path, name, wanted) {
    const exports = await importModule(path);
    const found = exportOf(exports, name);
    if (found === undefined)
        throw noSuchExport(exports, name, wanted);
    return found;
}
async function importModule(path) {
    if (TYPESCRIPT.test(path))
        return compileAndImport(path);
    try {
        return await import(pathToFileURL(path).href);
    }
    catch (error) {
        if (isObject(error) && NEEDS_COMPILER.has(error.code))
            return compileAndImport(path);
        throw error;
    }
}
async function compileAndImport(path) {
    const { createJiti } = await import(new URL('../../../vendor/jiti/lib/jiti-static.mjs', import.meta.url).href);
    // Its file cache would be written into the user's node_modules.
    return createJiti(path, { fsCache: false, jsx: true, tsconfigPaths: true }).import(path);
}
/** CommonJS puts its exports on `default`, and so does code compiled to it. */
function exportOf(exports, name) {
    const inner = isObject(exports.default) && !isAdapter(exports.default) ? exports.default[name] : undefined;
    return inner ?? exports[name];
}
function noSuchExport(exports, name, { subject, contract }) {
    const other = Object.keys(exports).find((key) => key !== 'default' && typeof exports[key] === 'function');
    const wanted = name === 'default' ? 'default export' : `export "${name}"`;
    const alternative = other === undefined ? '' : `, or name another export after a colon, as in FILE:${other}`;
    return new Refusal(`The ${subject} has no ${wanted}`, `Export ${contract}${alternative}.`);
}
function isAdapter(value) {
    return isObject(value) && typeof value.send === 'function';
}
