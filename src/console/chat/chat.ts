import { canonicalJson } from '../../domain/json.js';
import type { Observer } from '../../domain/observer.js';
import { BlockedError, problemsOf } from '../../domain/problem.js';
import type { Check } from '../../domain/scenario.js';
import type { SentMessage } from '../../replay/dialogue.js';
import { kindOf } from '../../scenarios/checks/kinds.js';
import type { CommandOf } from '../commands.js';
import type { ConsoleContext } from '../context.js';
import type { Choice } from '../protocol.js';
import { type ChatAgent, startChatAgent } from './agent.js';
import { suggestChecks, tryCheck, typedCheck } from './checks.js';

const MAX_TURNS = 100;
const MAX_CHOICES = 50;
const START_ANEW = 'Save what you need, and start a new chat.';

interface ChatTurn {
  key: string;
  index: number;
  user: string;
  /** Missing while the agent answers. */
  sent?: SentMessage;
  choices: (Choice & { check: Check })[];
}

/** A turn as a scenario needs it. */
export interface SpokenTurn {
  user: string;
  reply: string;
  checks: Check[];
}

/** One conversation between the person and the agent, and the checks that are picked for its turns. */
export class Chat {
  readonly #turns: ChatTurn[] = [];
  readonly #closing = new AbortController();
  /** The entries that the next reply replaces: Codex's steps, and why the agent did not start. */
  readonly #passing: string[] = [];
  #agent: ChatAgent | undefined;
  #answering: Promise<void> | undefined;

  constructor(readonly context: ConsoleContext) {}

  /** Sends the message. The reply comes later, on the board. */
  say(user: string): void {
    const last = this.#turns.at(-1);
    const fault = last?.sent?.fault?.kind;
    if (last && !last.sent) throw new BlockedError({ message: 'The agent is still answering', fix: 'Wait for it.' });
    // As in a scenario, only an exception leaves the conversation in a state to go on.
    if (fault && fault !== 'exception')
      throw new BlockedError({ message: `The conversation has ended (${fault})`, fix: START_ANEW });
    if (this.#turns.length >= MAX_TURNS)
      throw new BlockedError({ message: `A chat has ${MAX_TURNS} turns at most`, fix: START_ANEW });
    const turn = { key: this.context.board.newKey(), index: this.#turns.length, user, choices: [] };
    this.#turns.push(turn);
    this.#dropPassing();
    this.#show(turn);
    this.#answering = this.#answer(turn).catch((thrown: unknown) => this.#takeBack(turn, thrown));
  }

  pick({ turn: index, choice, picked }: CommandOf<'pick'>): void {
    const turn = this.#answeredTurn(index);
    const chosen = turn.choices[choice];
    if (!chosen) throw new BlockedError({ message: `Turn ${index + 1} has no such check.` });
    chosen.picked = picked;
    this.#show(turn);
  }

  /** A check that fails on the reply is welcome: it says what the agent should have done. */
  async addCheck({ turn: index, check: type, text }: CommandOf<'add-check'>): Promise<void> {
    const turn = this.#answeredTurn(index);
    const check = await typedCheck(type, text, this.context.workspace.secrets);
    const twin = turn.choices.find((choice) => canonicalJson(choice.check) === canonicalJson(check));
    if (twin) twin.picked = true;
    else if (turn.choices.length < MAX_CHOICES) this.#offer(turn, check, true);
    else throw new BlockedError({ message: `A turn has ${MAX_CHOICES} checks at most`, fix: 'Add more in the file.' });
    this.#show(turn);
  }

  /** The turns that have ended, with their picked checks. */
  spoken(): SpokenTurn[] {
    return this.#turns.flatMap(({ user, sent, choices }) => {
      const checks = choices.filter(({ picked }) => picked).map(({ check }) => check);
      return sent ? { user, reply: sent.result.assistant, checks } : [];
    });
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await this.#answering;
    await this.#agent?.close();
  }

  #startAgent(): Promise<ChatAgent> {
    const { options, workspace, approvals, board } = this.context;
    const { signal } = this.#closing;
    const observer: Observer = {
      see: (event) => {
        if (event.type === 'codex' && !signal.aborted) board.put(this.#passingKey(), 'chat', 'codex', event.entry);
      },
      approve: (...args) => approvals.ask('chat', ...args),
    };
    return startChatAgent(options, { ...workspace, signal, observer });
  }

  async #answer(turn: ChatTurn): Promise<void> {
    const { workspace } = this.context;
    this.#agent ??= await this.#startAgent();
    turn.sent = await this.#agent.dialogue.send({ id: `turn_${turn.index + 1}`, line: 1 }, turn.user);
    const { answer } = turn.sent;
    for (const check of answer ? suggestChecks(answer, workspace.secrets) : []) this.#offer(turn, check, false);
    this.#dropPassing();
    this.#show(turn);
  }

  /** The agent never got the message, so it is no turn. The next one starts the agent again. */
  #takeBack(turn: ChatTurn, thrown: unknown): void {
    if (this.#closing.signal.aborted) return;
    const { board } = this.context;
    this.#turns.pop();
    board.drop(turn.key);
    const problems = [...problemsOf(thrown), { message: `Not sent: ${turn.user}` }];
    board.put(this.#passingKey(), 'chat', 'problems', { problems });
  }

  #offer({ sent, choices }: ChatTurn, check: Check, picked: boolean): void {
    const result = sent?.answer && tryCheck(check, sent.answer, this.context.workspace.secrets);
    choices.push({ check, picked, result, label: kindOf(check).expected(check) });
  }

  #answeredTurn(index: number): ChatTurn {
    const turn = this.#turns[index];
    if (!turn?.sent) throw new BlockedError({ message: `The chat has no reply in turn ${index + 1}.` });
    return turn;
  }

  #passingKey(): string {
    const key = this.context.board.newKey();
    this.#passing.push(key);
    return key;
  }

  #dropPassing(): void {
    for (const key of this.#passing.splice(0)) this.context.board.drop(key);
  }

  #show({ key, index, user, sent, choices }: ChatTurn): void {
    if (this.#closing.signal.aborted) return;
    this.context.board.put(key, 'chat', 'chat-turn', { index, user, turn: sent?.result, choices });
  }
}
