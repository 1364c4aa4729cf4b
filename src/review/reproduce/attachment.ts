import { posix } from 'node:path';
import * as z from 'zod';
import { isManifest, isRunnerConfig, isTestFile } from '../../domain/file-kinds.js';
import type { ReproductionFile } from '../../domain/reproduction.js';
import { excerpt } from '../../domain/text.js';

export const MAX_CONTENT_LENGTH = 20_000;
const MAX_PATH_LENGTH = 200;
/** No such name is `..` or `.git`, reads as a flag, or means anything to a shell. */
const PLAIN_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u;
/** A runner loads these by their name, so they would change what other tests do. */
const LOADED_BY_NAME = /(?:^|\/)(?:node_modules|__mocks__|__snapshots__)\/|(?:^|\/)(?:__init__|\w+customize)\.py$/i;

const fileSchema = z.object({ path: z.string(), content: z.string() });

/** The file that a reviewer attached, or why it is refused. */
export function readAttachment(attached: unknown): ReproductionFile | string {
  const { data } = fileSchema.safeParse(attached);
  if (!data) return 'it is not an object with a path and a content';
  const [path, { content }] = [data.path.replace(/^\.\//, ''), data];
  if (path.length > MAX_PATH_LENGTH) return `its path is longer than ${MAX_PATH_LENGTH} characters`;
  if (!path.split('/').every((name) => PLAIN_NAME.test(name)))
    return `${JSON.stringify(excerpt(path, 80))} is not a plain path inside the repository`;
  if (content.trim() === '') return 'it is empty';
  if (content.length > MAX_CONTENT_LENGTH) return `it is longer than ${MAX_CONTENT_LENGTH} characters`;
  return { path, content: content.endsWith('\n') ? content : `${content}\n` };
}

/** Why adding a file here would replace another. Some file systems ignore case. */
export function whyNotNew(path: string, existing: readonly string[]): string | undefined {
  const wanted = path.toLowerCase();
  const taken = existing.find((other) => {
    const name = other.toLowerCase();
    return name === wanted || wanted.startsWith(`${name}/`) || name.startsWith(`${wanted}/`);
  });
  return taken && `it would replace ${taken}, and may only add a file`;
}

export function whyNoTestFile(path: string): string | undefined {
  const isSetting = isRunnerConfig(path) || isManifest(path) || LOADED_BY_NAME.test(path);
  return isTestFile(path) && !isSetting && posix.extname(path) !== ''
    ? undefined
    : `${path} is neither a test file nor a scenario file`;
}
