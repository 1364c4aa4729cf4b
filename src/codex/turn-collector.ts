import * as z from 'zod';
import type { Usage } from '../domain/agent.js';
import type { CodexItem, CodexStep, CodexTurnOptions, CodexTurnResult } from '../domain/codex.js';
import type { JsonObject } from '../domain/json.js';
import { textOf } from '../domain/messages.js';
import { messageOf } from '../domain/problem.js';
import { excerpt } from '../domain/text.js';
import { CodexError, turnFailure } from './errors.js';
import type { Notification, TurnRecord } from './protocol.js';

/** These only drive other calls, which have items of their own. */
const PLUMBING = new Set<unknown>(['exec', 'wait', 'write_stdin']);

/** Gathers a turn's notifications into steps and a result. */
export class TurnCollector {
  readonly #items = new Map<string, CodexItem>();
  readonly #told = new Set<string>();
  #usage: Required<Usage> | undefined;
  #lastTotal = -1;

  /** The steps that a notification amounts to. */
  take(event: Notification): CodexStep[] {
    if (event.method === 'item/started' && !this.#told.has(event.item.id)) this.#items.set(event.item.id, event.item);
    if (event.method === 'item/completed') return this.tell([event.item]);
    if (event.method === 'item/agentMessage/delta') return [{ type: 'delta', text: event.delta }];
    if (event.method === 'error' && event.willRetry) return [{ type: 'retry', message: event.error.message }];
    if (event.method === 'rawResponseItem/completed') this.#takeRaw(event.item);
    if (event.method === 'thread/tokenUsage/updated' && event.tokenUsage.total.totalTokens !== this.#lastTotal) {
      const { last, total } = event.tokenUsage;
      this.#lastTotal = total.totalTokens;
      this.#usage = {
        input_tokens: (this.#usage?.input_tokens ?? 0) + last.inputTokens,
        output_tokens: (this.#usage?.output_tokens ?? 0) + last.outputTokens,
        total_tokens: (this.#usage?.total_tokens ?? 0) + last.totalTokens,
      };
    }
    return [];
  }

  /** A step for each item that has had none. */
  tell(items: readonly CodexItem[]): CodexStep[] {
    const fresh = items.filter(({ id }) => !this.#told.has(id));
    for (const item of fresh) {
      this.#told.add(item.id);
      this.#items.set(item.id, item);
    }
    return fresh.map((item) => ({ type: 'item', item }));
  }

  /** Items that never ended: a slow command may outlast its turn, and a refused call has no end. */
  rest(): CodexStep[] {
    return this.tell([...this.#items.values()]);
  }

  resultOf({ status, error }: TurnRecord, options: CodexTurnOptions): CodexTurnResult {
    if (status !== 'completed' && status !== 'interrupted') throw turnFailure(error);
    const items = [...this.#items.values()];
    const text = answerIn(items);
    const isStructured = status === 'completed' && options.outputSchema !== undefined;
    return { status, text, output: isStructured ? outputOf(text, options) : undefined, items, usage: this.#usage };
  }

  /** Codex makes no item of a call that the sandbox denies at once, or of a patch that does not apply. */
  #takeRaw({ type, call_id, name, arguments: values, input, output }: JsonObject): void {
    const id = String(call_id);
    const known = this.#items.get(id);
    if (known?.type === 'refusedCall' && output !== undefined) known.output = textOf(output);
    if (known || PLUMBING.has(name) || (type !== 'function_call' && type !== 'custom_tool_call')) return;
    this.#items.set(id, { type: 'refusedCall', id, name, arguments: values ?? { input } });
  }
}

/** Messages on the way follow the output schema too, and may be marked as final, so only the last one counts. */
function answerIn(items: readonly CodexItem[]): string {
  const answers = items.filter(
    ({ type, phase, delivery }) => type === 'agentMessage' && phase !== 'commentary' && delivery !== 'async',
  );
  return textOf(answers.at(-1)?.text);
}

/** Codex itself checks neither the schema nor the answer. */
function outputOf(text: string, { outputSchema = {}, parse }: CodexTurnOptions): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return parse ? parse(value) : z.fromJSONSchema(outputSchema).parse(value);
  } catch (error) {
    const reason =
      text === '' ? 'there is none' : error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error);
    throw new CodexError(
      'codex-model',
      `The answer does not fit the schema: ${excerpt(reason, 400)}`,
      'Use a model that supports structured output.',
    );
  }
}
