import { randomUUID } from 'node:crypto';
import type { Conversation, Stage, Turn } from '../domain/agent.js';
import { AgentFault } from '../domain/agent-errors.js';
import { isDeeperThan } from '../domain/json.js';
import { MAX_REPLY_DEPTH, REPLY_TOO_DEEP } from '../domain/reply-limit.js';
import type { TurnResult } from '../domain/result.js';
import { type Answered, unscored } from './scoring.js';
import { answered, type TurnPlace, unanswered } from './turn-results.js';

/** What came of one message: an answer, or a fault. */
export interface SentMessage {
  result: TurnResult;
  answer?: Answered;
  fault?: AgentFault;
}

/** Sends the messages of one conversation, with its ids and its history. */
export class Dialogue {
  // No id follows from another, since an agent could tell the gate from a real user by that.
  readonly id: string = randomUUID();
  readonly answers: Answered[] = [];
  readonly #history: Turn['history'] = [];

  constructor(
    readonly conversation: Conversation,
    readonly stage: Stage,
    readonly userId: string = randomUUID(),
  ) {}

  async send(place: TurnPlace, text: string): Promise<SentMessage> {
    const sent = this.#nextTurn(text);
    const started = performance.now();
    const elapsed = (): number => Math.round(performance.now() - started);
    try {
      const reply = await this.conversation.send(sent);
      if (isDeeperThan(MAX_REPLY_DEPTH, reply)) throw new AgentFault('protocol', REPLY_TOO_DEEP);
      const answer = { user: text, reply, duration_ms: Math.max(0, elapsed() - Math.round(reply.waited_ms ?? 0)) };
      this.answers.push(answer);
      this.#history.push({ role: 'assistant', content: reply.reply });
      return { result: answered(place, sent, answer), answer };
    } catch (fault) {
      if (!(fault instanceof AgentFault)) throw fault;
      const check = unscored('adapter_runtime', fault.message, place.line);
      return { result: unanswered(place, text, fault.kind, check, elapsed()), fault };
    }
  }

  #nextTurn(text: string): Turn {
    const history = [...this.#history];
    this.#history.push({ role: 'user', content: text });
    return {
      text,
      conversation_id: this.id,
      user_id: this.userId,
      correlation_id: randomUUID(),
      history,
      stage: this.stage,
    };
  }
}
