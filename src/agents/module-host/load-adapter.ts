import { pathToFileURL } from 'node:url';
import { isObject, type JsonObject } from '../../domain/json.js';
import type { Adapter } from '../../domain/library.js';
import type { StartRequest } from '../processes/protocol.js';
import { Refusal } from './refusal.js';

interface Jiti {
  createJiti(from: string, options: JsonObject): { import(path: string): Promise<JsonObject> };
}

const TYPESCRIPT = /\.[cm]?tsx?$/;
// These arise before any of the adapter's code has run, when JavaScript imports TypeScript.
const NEEDS_COMPILER = new Set<unknown>(['ERR_UNKNOWN_FILE_EXTENSION', 'ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX']);
const CONTRACT = 'a function that returns { send(turn) }';

export async function loadAdapter({ target, factory: name, runtime }: StartRequest): Promise<Adapter> {
  const factory = await loadExport(target, name, { subject: 'adapter', contract: CONTRACT });
  const adapter: unknown = typeof factory === 'function' ? await factory(runtime) : factory;
  if (isAdapter(adapter)) return adapter;
  const subject = typeof factory === 'function' ? 'What the factory returned' : `The export "${name}"`;
  throw new Refusal(`${subject} has no send function`, `Export ${CONTRACT}.`);
}

/** What messages call a user's module, and what it should export. */
interface Wanted {
  subject: string;
  contract: string;
}

export async function loadExport(path: string, name: string, wanted: Wanted): Promise<unknown> {
  const exports = await importModule(path);
  const found = exportOf(exports, name);
  if (found === undefined) throw noSuchExport(exports, name, wanted);
  return found;
}

async function importModule(path: string): Promise<JsonObject> {
  if (TYPESCRIPT.test(path)) return compileAndImport(path);
  try {
    return await import(pathToFileURL(path).href);
  } catch (error) {
    if (isObject(error) && NEEDS_COMPILER.has(error.code)) return compileAndImport(path);
    throw error;
  }
}

async function compileAndImport(path: string): Promise<JsonObject> {
  const { createJiti }: Jiti = await import(new URL('../../../vendor/jiti/lib/jiti-static.mjs', import.meta.url).href);
  // Its file cache would be written into the user's node_modules.
  return createJiti(path, { fsCache: false, jsx: true, tsconfigPaths: true }).import(path);
}

/** CommonJS puts its exports on `default`, and so does code compiled to it. */
function exportOf(exports: JsonObject, name: string): unknown {
  const inner = isObject(exports.default) && !isAdapter(exports.default) ? exports.default[name] : undefined;
  return inner ?? exports[name];
}

function noSuchExport(exports: JsonObject, name: string, { subject, contract }: Wanted): Refusal {
  const other = Object.keys(exports).find((key) => key !== 'default' && typeof exports[key] === 'function');
  const wanted = name === 'default' ? 'default export' : `export "${name}"`;
  const alternative = other === undefined ? '' : `, or name another export after a colon, as in FILE:${other}`;
  return new Refusal(`The ${subject} has no ${wanted}`, `Export ${contract}${alternative}.`);
}

function isAdapter(value: unknown): value is Adapter {
  return isObject(value) && typeof value.send === 'function';
}
