import * as z from 'zod';
import { jsonIn } from '../domain/json.js';
import { BlockedError } from '../domain/problem.js';
import { RUN_KINDS, TYPED_CHECKS } from './protocol.js';

const MAX_TEXT_LENGTH = 20_000;
const MAX_FIELD_LENGTH = 2000;
const MAX_LIST_LENGTH = 100;

const upTo = (max: number): z.ZodString => z.string().trim().max(max, `It is longer than ${max} characters`);
const field = upTo(MAX_FIELD_LENGTH);
const list = z.array(field.min(1)).max(MAX_LIST_LENGTH);
const index = z.int().min(0);
const scenarioId = upTo(100).regex(/^[\p{L}\p{N}_][\p{L}\p{N}_-]*$/u, 'Use letters, digits, _ and -');

const commandSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('start'), kind: z.enum(RUN_KINDS), scenarios: list, base: field, issues: list }),
  z.strictObject({ type: z.literal('cancel') }),
  z.strictObject({ type: z.literal('approve'), key: field, granted: z.boolean() }),
  z.strictObject({ type: z.literal('read-project'), base: field, issues: list }),
  z.strictObject({ type: z.literal('say'), message: upTo(MAX_TEXT_LENGTH).min(1, 'It is empty') }),
  z.strictObject({ type: z.literal('new-chat') }),
  z.strictObject({ type: z.literal('pick'), turn: index, choice: index, picked: z.boolean() }),
  z.strictObject({
    type: z.literal('add-check'),
    turn: index,
    check: z.enum(TYPED_CHECKS),
    text: field.min(1, 'It is empty'),
  }),
  z.strictObject({ type: z.literal('save'), name: scenarioId, description: field, claim: field, run: z.boolean() }),
]);

const envelopeSchema = z.object({ id: z.string().min(1).max(100), command: z.unknown() });

/** What the page asks for. */
export type Command = z.output<typeof commandSchema>;
export type CommandOf<Type extends Command['type']> = Extract<Command, { type: Type }>;

/** Undefined for a message that cannot even be answered. */
export function readEnvelope(text: string): z.output<typeof envelopeSchema> | undefined {
  return envelopeSchema.safeParse(jsonIn(text)).data;
}

export function readCommand(value: unknown): Command {
  const { data, error } = commandSchema.safeParse(value);
  if (data) return data;
  throw new BlockedError(
    error.issues.map(({ path, message }) => ({
      message: `The ${path.join('.') || 'command'} is not valid. ${message}.`,
    })),
  );
}
