import type { ToolCall } from '../../domain/agent.js';
import { canonicalJson } from '../../domain/json.js';
import type { Step } from './steps.js';

/**
 * The calls that ran, and those that a model asked for and that have no span, in their order.
 * Undefined where a model asked for tools and nothing says for which.
 */
export function callsIn(steps: readonly Step[]): ToolCall[] | undefined {
  const byId = new Map(steps.map((step) => [step.spanId, step]));
  const ran = steps.filter((step) => step.call && !repeatsParent(step, byId)).sort((a, b) => a.start - b.start);
  const models = innermost(steps, (step) => step.kind === 'model').sort((a, b) => a.end - b.end);
  const found = ran.flatMap(({ call, start }) => (call ? [{ call: { ...call }, at: start }] : []));
  const unpaired = found.map(({ call }) => call);
  for (const { asked = [], end } of models)
    for (const call of asked) if (!takePartner(call, unpaired)) found.push({ call, at: end });
  const unnamed = models.filter(({ asked, asksForTools }) => asksForTools && !asked?.length);
  if (unnamed.length > unpaired.length || found.some(({ call }) => call.name === '')) return undefined;
  return found.sort((a, b) => a.at - b.at).map(({ call }) => call);
}

/** The token counts of each call of a model. An agent's own count repeats them, and stands in where they are missing. */
export function usagesIn(steps: readonly Step[]): unknown[] {
  const models = innermost(steps, ({ kind }) => kind === 'model');
  const isEachCounted = models.length > 0 && models.every(({ usage }) => usage);
  const counted = isEachCounted ? models : innermost(steps, ({ kind, usage }) => kind === 'agent' && Boolean(usage));
  return counted.map(({ usage }) => usage);
}

/** Two instrumentations of one call, such as a framework's and its client library's, nest their spans. */
function repeatsParent({ parentId, call, callId }: Step, byId: ReadonlyMap<string, Step>): boolean {
  const parent = byId.get(parentId);
  return parent?.call?.name === call?.name && (callId ?? parent?.callId) === (parent?.callId ?? callId);
}

/** The steps of a kind that have none of that kind inside. */
function innermost(steps: readonly Step[], isOfKind: (step: Step) => boolean): Step[] {
  const parents = new Map(steps.map(({ spanId, parentId }) => [spanId, parentId]));
  const chosen = steps.filter(isOfKind);
  const outer = new Set<string>();
  for (const { parentId } of chosen)
    for (let id: string | undefined = parentId; id && !outer.has(id); id = parents.get(id)) outer.add(id);
  return chosen.filter(({ spanId }) => !outer.has(spanId));
}

/** Takes out the call that ran for the one asked for, and gives it the model's arguments where its span has none. */
function takePartner(asked: ToolCall, ran: ToolCall[]): boolean {
  const namesakes = ran.filter(({ name }) => name === asked.name);
  const wanted = canonicalJson(asked.arguments);
  const partner = namesakes.find((call) => canonicalJson(call.arguments) === wanted) ?? namesakes[0];
  if (!partner) return false;
  ran.splice(ran.indexOf(partner), 1);
  if (partner.arguments_error !== undefined || typeof partner.arguments !== 'object')
    Object.assign(partner, { arguments: asked.arguments, arguments_error: asked.arguments_error });
  return true;
}
