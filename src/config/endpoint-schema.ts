import * as z from 'zod';
import { type EndpointSettings, PROTOCOLS, TURN_FIELDS } from '../domain/agent-settings.js';
import { isObject, mapStrings, parsePath } from '../domain/json.js';
import { anyObject, deferred, listOf, text } from '../system/documents/fields.js';
import { reject } from '../system/documents/validate.js';
import { didYouMean } from '../system/nearest.js';

// These schemas are built on first use, since most configs need none of them and every start would pay.

const TEMPLATE_NAMES: readonly string[] = [...TURN_FIELDS, 'port'];

/** A mistyped name would reach the agent as it stands, in place of the user's text. */
export function knownTemplateNames(template: unknown, context: z.RefinementCtx): void {
  mapStrings(template, (value) => {
    for (const [braces, name = ''] of value.matchAll(/\{\{\s*(\w+)\s*\}\}/g)) {
      if (TEMPLATE_NAMES.includes(name)) continue;
      const fix = didYouMean(name, TEMPLATE_NAMES) ?? `Use one of: ${TEMPLATE_NAMES.join(', ')}.`;
      reject(context, `has the unknown ${braces}`, fix);
    }
  });
}

const path = (description: string): z.ZodOptional<z.ZodString> =>
  text
    .refine((value) => parsePath(value) !== undefined, 'is not a path such as choices[0].text')
    .optional()
    .describe(description);

const headers = (): z.ZodType<Record<string, string> | undefined> =>
  z.record(z.string(), z.string()).optional().describe('Values may hold environment variables.');

const endpointFields = () => ({
  url: text
    .superRefine(knownTemplateNames)
    .describe('It may hold environment variables, {{port}} and fields of the turn.'),
  headers: headers().superRefine(knownTemplateNames),
  body: z.unknown().superRefine(knownTemplateNames).optional().describe('A template. Default: the whole turn.'),
  reply: path("The path of the reply's text. Default: the answer has the shape of a reply."),
  tool_calls: path('The path of the tool calls.'),
  tool_calls_optional: z.boolean().optional().describe('An answer without that path means that no call was made.'),
  data: path('The path of the structured data.'),
  usage: path('The path of the token counts.'),
  conversation_id: path('The path of the id that the server issues.'),
  done: z.union([text, anyObject]).optional().describe('The last message of a stream: its text, or values by path.'),
});

const orBareUrl = (schema: z.ZodType<EndpointSettings>): z.ZodType<EndpointSettings> =>
  z.union([schema, endpointFields().url.transform((url) => ({ url }))]);

export const websocketSchema = deferred(() => orBareUrl(z.strictObject(endpointFields())));

export const httpSchema = deferred(() =>
  orBareUrl(
    z
      .strictObject({
        ...endpointFields(),
        method: z.enum(['POST', 'PUT', 'PATCH', 'GET']).optional().describe('Default: POST.'),
        protocol: z.enum(PROTOCOLS).optional().describe('The format that it speaks. "body" then holds further fields.'),
        stream: z.boolean().optional().describe('With a protocol: ask for a streamed answer.'),
      })
      .superRefine(fitsProtocol),
  ),
);

const SET_BY_PROTOCOL = ['method', 'reply', 'tool_calls', 'data', 'usage', 'conversation_id', 'done'] as const;

function fitsProtocol(http: EndpointSettings, context: z.RefinementCtx): void {
  if (http.protocol === undefined) {
    if (http.stream !== undefined) reject(context, 'needs "protocol"', 'Name one, or put this in "body".', ['stream']);
    return;
  }
  for (const key of SET_BY_PROTOCOL.filter((name) => http[name] !== undefined))
    reject(context, 'does not go with "protocol"', 'Leave it out: the protocol settles it.', [key]);
  if (http.body !== undefined && !isObject(http.body))
    reject(context, 'must be a mapping beside "protocol"', 'List the fields to add to each request.', ['body']);
}

export const chatFields = (vendor = 'OpenAI') => ({
  base_url: text.optional().describe(`Default: ${vendor}'s.`),
  model: text.describe("The model's name."),
  api_key_env: text
    .optional()
    .describe(`The variable that holds the key. Default, without base_url: ${vendor.toUpperCase()}_API_KEY.`),
  headers: headers(),
  params: anyObject.optional().describe('Further fields of each request, such as temperature.'),
  stream: z.boolean().optional().describe('Ask for a streamed answer.'),
});

export const scriptedTool = deferred(() =>
  z.strictObject({
    name: text.describe("The tool's name."),
    description: z.string().optional().describe('What the model is told of it.'),
    parameters: anyObject.optional().describe('A JSON Schema.'),
    result: z.unknown().nonoptional().describe('What every call returns.'),
  }),
);

export const openAiSchema = deferred(() =>
  z.strictObject({
    ...chatFields(),
    system: z.string().optional().describe('The system prompt.'),
    system_file: text.optional().describe('A file that holds it; it comes before "system".'),
    tools: listOf(scriptedTool).optional().describe('Tools with scripted results.'),
    max_steps: z.int().min(1).optional().describe('The most model calls in one turn. Default: 10.'),
  }),
);
