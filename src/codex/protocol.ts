import * as z from 'zod';

// Only the fields that are read are named, so that a newer Codex may add others. A test holds them to the binary's schema.
const item = z.looseObject({ type: z.string(), id: z.string() });
const turnError = z.object({
  message: z.string(),
  codexErrorInfo: z.unknown().optional(),
  additionalDetails: z.string().nullish(),
});
const turn = z.object({ id: z.string(), status: z.string(), items: z.array(item), error: turnError.nullish() });
const opened = z.object({
  thread: z.object({ id: z.string(), turns: z.array(turn) }),
  model: z.string(),
  sandbox: z.object({ type: z.string() }),
});
const tokens = z.object({ inputTokens: z.number(), outputTokens: z.number(), totalTokens: z.number() });
const page = <T extends z.ZodType>(
  entry: T,
): z.ZodObject<{ data: z.ZodArray<T>; nextCursor: z.ZodOptional<z.ZodNullable<z.ZodString>> }> =>
  z.object({ data: z.array(entry), nextCursor: z.string().nullish() });
const anything = z.object({});

/** The answer to each request that the client makes. */
export const RESPONSES = {
  initialize: z.object({ userAgent: z.string() }),
  'account/login/start': anything,
  'account/read': z.object({ account: z.unknown().optional(), requiresOpenaiAuth: z.boolean() }),
  'command/exec': z.object({ exitCode: z.number(), stderr: z.string() }),
  'mcpServerStatus/list': page(
    z.object({ name: z.string(), tools: z.record(z.string(), z.unknown()), toolsError: z.string().nullish() }),
  ),
  'model/list': page(z.looseObject({ id: z.string(), isDefault: z.boolean().optional() })),
  'skills/list': z.object({ data: z.array(z.object({ skills: z.array(z.object({ path: z.string() })) })) }),
  'thread/start': opened,
  'thread/resume': opened,
  'thread/fork': opened,
  'thread/list': page(z.looseObject({ id: z.string(), preview: z.string().optional() })),
  'thread/turns/list': page(turn),
  'thread/backgroundTerminals/clean': anything,
  'thread/unsubscribe': anything,
  'thread/delete': anything,
  'turn/start': z.object({ turn: z.object({ id: z.string() }) }),
  'turn/steer': anything,
  'turn/interrupt': anything,
};

/** The notifications that make up a turn. */
export const NOTIFICATIONS = {
  'turn/started': z.object({ turn: z.object({ id: z.string() }) }),
  'item/started': z.object({ turnId: z.string(), item }),
  'item/completed': z.object({ turnId: z.string(), item }),
  'item/agentMessage/delta': z.object({ turnId: z.string(), delta: z.string() }),
  'rawResponseItem/completed': z.object({ turnId: z.string(), item: z.looseObject({ type: z.string() }) }),
  'thread/tokenUsage/updated': z.object({ turnId: z.string(), tokenUsage: z.object({ total: tokens, last: tokens }) }),
  error: z.object({ turnId: z.string(), error: turnError, willRetry: z.boolean() }),
  'turn/completed': z.object({ turn }),
};

export type Method = keyof typeof RESPONSES;
export type Response<M extends Method> = z.output<(typeof RESPONSES)[M]>;
export type TurnRecord = z.output<typeof turn>;
export type TurnError = z.output<typeof turnError>;

type Named = keyof typeof NOTIFICATIONS;
export type Notification = { [M in Named]: { method: M } & z.output<(typeof NOTIFICATIONS)[M]> }[Named];

/** Undefined for one that is unknown, or not as expected. */
export function readNotification(method: string, params: unknown): Notification | undefined {
  const parsed = Object.hasOwn(NOTIFICATIONS, method)
    ? NOTIFICATIONS[method as Named].safeParse(params).data
    : undefined;
  return parsed && ({ method, ...parsed } as Notification);
}
