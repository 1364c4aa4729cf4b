import { createHash } from 'node:crypto';
import { canonicalJson } from '../domain/json.js';

/** A SHA-256 of bytes, or of any JSON value whatever the order of its keys, in hex. */
export function digest(value: unknown): string {
  return createHash('sha256')
    .update(value instanceof Uint8Array ? value : canonicalJson(value))
    .digest('hex');
}
