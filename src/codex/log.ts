import { appendFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type JsonObject, mapStrings } from '../domain/json.js';
import { truncate } from '../domain/text.js';
import type { Workspace } from '../system/workspace.js';

const LONGEST_TEXT = 2000;
const LONGEST_LINE = 32 * 1024;
const LARGEST_FILE = 4 * 1024 * 1024;

export type Log = (entry: { operation: string } & JsonObject) => void;

/** Appends to `codex.jsonl`. A full file takes the place of the one before it, so there are two at most. */
export function createLog({ logFolder, secrets }: Workspace): Log {
  if (logFolder === undefined) return () => {};
  const file = join(logFolder, 'codex.jsonl');
  return (entry) => {
    const time = new Date().toISOString();
    const whole = JSON.stringify({
      time,
      ...mapStrings(secrets.redactAll(entry), (text) => truncate(text, LONGEST_TEXT)),
    });
    const line = whole.length > LONGEST_LINE ? JSON.stringify({ time, operation: entry.operation, cut: true }) : whole;
    try {
      if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > LARGEST_FILE)
        renameSync(file, join(logFolder, 'codex.1.jsonl'));
      appendFileSync(file, `${line}\n`);
    } catch {
      // The log only explains a result, so its loss must not change one.
    }
  };
}
