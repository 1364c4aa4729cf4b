import { appendFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type JsonObject, mapStrings } from '../domain/json.js';
import { truncate } from '../domain/text.js';
import type { Workspace } from '../system/workspace.js';

const MAX_TEXT_LENGTH = 2000;
const MAX_LINE_LENGTH = 32 * 1024;
const MAX_FILE_BYTES = 4 * 1024 * 1024;

export type Log = (entry: { operation: string } & JsonObject) => void;

/** Appends to `codex.jsonl`. A full file takes the place of the one before it, so there are two at most. */
export function createLog({ logFolder, secrets }: Workspace): Log {
  if (logFolder === undefined) return () => {};
  const file = join(logFolder, 'codex.jsonl');
  return (entry) => {
    const time = new Date().toISOString();
    const whole = JSON.stringify({
      time,
      ...mapStrings(secrets.redactAll(entry), (text) => truncate(text, MAX_TEXT_LENGTH)),
    });
    const line =
      whole.length > MAX_LINE_LENGTH ? JSON.stringify({ time, operation: entry.operation, cut: true }) : whole;
    try {
      if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > MAX_FILE_BYTES)
        renameSync(file, join(logFolder, 'codex.1.jsonl'));
      appendFileSync(file, `${line}\n`);
    } catch {
      // The log only explains a result, so its loss must not change one.
    }
  };
}
