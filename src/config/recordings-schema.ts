import * as z from 'zod';
import type { RecordingSettings } from '../domain/settings.js';
import { deferred, listOf, optional, text } from '../system/documents/fields.js';
import { reject } from '../system/documents/validate.js';

const MAX_UPSTREAMS = 20;
const VARIABLE = /^[A-Za-z_]\w*$/;

function checkUpstreams(upstreams: Record<string, string>, context: z.RefinementCtx): void {
  const entries = Object.entries(upstreams);
  if (entries.length === 0 || entries.length > MAX_UPSTREAMS)
    reject(
      context,
      `must name 1 to ${MAX_UPSTREAMS} variables`,
      'Write such as OPENAI_BASE_URL: https://api.openai.com/v1.',
    );
  for (const [name, address] of entries) {
    const url = URL.canParse(address) ? new URL(address) : undefined;
    if (!VARIABLE.test(name))
      reject(context, 'is not the name of a variable', 'Name the one that your SDK reads its base URL from.', [name]);
    else if (!url || !/^https?:$/.test(url.protocol))
      reject(context, 'is not a URL', 'Start it with https:// or http://.', [name]);
    else if (url.username || url.password || url.search || url.hash)
      reject(context, 'holds more than a host and a path', 'Let the agent send its key and its query itself.', [name]);
  }
}

function checkPattern(pattern: string, context: z.RefinementCtx): void {
  try {
    if (new RegExp(pattern).test('')) reject(context, 'matches an empty text', 'Match only the text that varies.');
  } catch {
    reject(context, 'is not a regular expression', 'Put a backslash before each bracket that is meant as text.');
  }
}

export const recordingsSchema: z.ZodType<RecordingSettings> = deferred(() =>
  z.strictObject({
    path: text.default('recordings').describe('The folder of the recordings.'),
    upstreams: z
      .record(z.string(), text)
      .superRefine(checkUpstreams)
      .describe("For each variable that an SDK reads its base URL from, the model's real address."),
    keys: optional(listOf(text.regex(VARIABLE, 'It must be the name of a variable'), 1)).describe(
      'The variables that hold the keys. Default: OPENAI_API_KEY for OPENAI_BASE_URL, and so on.',
    ),
    ignore: optional(listOf(text.superRefine(checkPattern))).describe(
      "Regular expressions for text in a request that differs from run to run, such as today's date.",
    ),
  }),
);
