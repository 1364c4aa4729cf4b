import * as z from 'zod';
import { PRIORITIES } from '../domain/finding.js';
import type { JsonPath } from '../domain/json.js';
import { anyObject, deferred, listOf, optional, text } from '../system/documents/fields.js';
import { reject } from '../system/documents/validate.js';
import { MAX_INSTRUCTION } from './checks/check-kind.js';
import { checkSchema } from './checks/kinds.js';

const name = z.string().regex(/^[\p{L}\p{N}_-]+$/u, 'Use only letters, digits, _ and -');
const checks = optional(listOf(checkSchema));
const editorHint = { $schema: z.string().optional().describe('For editors; Greenproof ignores it.') };

const MAX_SIMULATED_TURNS = 50;

const simulate = deferred(() =>
  z.strictObject({
    goal: text.max(MAX_INSTRUCTION).describe('What the user wants, and the facts that the user knows.'),
    persona: optional(text.max(MAX_INSTRUCTION)).describe('Who the user is, and how the user talks.'),
    max_turns: z.int().min(1).max(MAX_SIMULATED_TURNS).describe('The most messages that the user sends.'),
  }),
);

const turnSchema = z
  .strictObject({
    id: name.optional().describe('What `after` and placeholders call it. Default: turn_1, turn_2 and so on.'),
    after: name.optional().describe('The earlier turn that it follows. Default: the turn above.'),
    user: text.optional().describe("The user's message."),
    simulate: simulate.optional().describe("In place of `user`: the config's simulator plays the user."),
    variants: optional(z.record(z.string(), text)).describe('Other wordings, by paraphrase family.'),
    since: name.optional().describe('An earlier turn. The checks then read all replies from there to here.'),
    checks: checks.describe('Checks on the reply to this turn.'),
  })
  .superRefine(({ user, simulate }, context) => {
    if (user === undefined && !simulate) reject(context, 'is missing', 'Add "user".', ['user']);
    if (user !== undefined && simulate) reject(context, 'stands beside "user"', 'Keep one of the two.', ['simulate']);
  })
  .meta({ oneOf: [{ required: ['user'] }, { required: ['simulate'] }] });

export const scenarioSchema = z.strictObject({
  ...editorHint,
  scenario_id: text.describe('Unique in the suite.'),
  description: optional(z.string().trim()).describe('What it shows, in a line.'),
  tags: optional(listOf(z.string().trim())).describe('For selecting with --tag.'),
  always: optional(z.boolean()).describe('One failure blocks: the gate does not ask whether it was noise.'),
  destructive: optional(z.boolean()).describe('It has effects outside the test: it runs alone, and only if allowed.'),
  priority: z.enum(PRIORITIES).optional().describe('The priority of the finding when it fails. Default: P0.'),
  covers: optional(listOf(text)).describe('The requirements that it proves, as "#45: a phrase of the requirement".'),
  bindings: optional(anyObject).describe("Values for {{bindings.name}}; they override the pack's."),
  turns: z.array(turnSchema).min(1).describe('The conversation.'),
  checks: checks.describe('Checks over each whole conversation.'),
});

export type WrittenScenario = z.output<typeof scenarioSchema>;

/** A pack whose scenarios are checked one by one, so that a fault in one hides nothing in the others. */
export const packSchema = z.strictObject({
  ...editorHint,
  pack_id: text.optional().describe("The pack's name."),
  description: optional(z.string()).describe('What its scenarios have in common.'),
  bindings: optional(anyObject).describe('Values for {{bindings.name}} in all of its scenarios.'),
  scenarios: z.array(z.unknown()).min(1),
});

/** All that a scenario file may hold. */
export function scenarioFileSchema(): z.ZodType {
  const list = z.array(scenarioSchema).min(1);
  return z.union([scenarioSchema, list, packSchema.extend({ scenarios: list })]);
}

const TEXT_KEYS = new Set<unknown>(
  [
    'scenario_id pack_id description tags covers id after since user goal persona variants',
    'values among tool pattern path module criterion',
  ].flatMap((keys) => keys.split(' ')),
);
const DATA_KEYS = new Set<unknown>(['arguments', 'bindings', 'data', 'schema']);

/** The outermost key that says so decides, since users choose the keys below it. */
export function isScenarioText(path: JsonPath): boolean {
  return TEXT_KEYS.has(path.find((key) => TEXT_KEYS.has(key) || DATA_KEYS.has(key)));
}
