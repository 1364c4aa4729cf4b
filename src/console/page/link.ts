import type { Problem } from '../../domain/problem.js';
import type { Command } from '../commands.js';
import { MAX_MESSAGE_BYTES, type ServerMessage } from '../protocol.js';
import { keep, recall } from './storage.js';

const FIRST_PAUSE = 200;
const LONGEST_PAUSE = 3000;

/** A command that has no answer yet. `sender` names the part of the page that waits for it. */
interface Letter {
  id: string;
  sender: string;
  command: Command;
}

export interface LinkListener {
  changed(message: Exclude<ServerMessage, { type: 'answer' }>): void;
  answered(sender: string, problems: Problem[]): void;
  lost(): void;
}

/** The socket to the console. It connects again by itself, and repeats each command until that has its answer. */
export class Link {
  #unanswered = (recall('unanswered') ?? []) as Letter[];
  #socket: WebSocket | undefined;
  #pause = FIRST_PAUSE;

  constructor(readonly listener: LinkListener) {}

  connect(): void {
    const socket = new WebSocket(`ws://${location.host}/${location.search}`);
    this.#socket = socket;
    socket.addEventListener('open', () => {
      this.#pause = FIRST_PAUSE;
      for (const letter of this.#unanswered) this.#post(letter);
    });
    socket.addEventListener('message', ({ data }) => this.#receive(JSON.parse(data)));
    socket.addEventListener('close', () => {
      this.listener.lost();
      setTimeout(() => this.connect(), this.#pause);
      this.#pause = Math.min(2 * this.#pause, LONGEST_PAUSE);
    });
  }

  isWaiting(sender: string): boolean {
    return this.#unanswered.some((letter) => letter.sender === sender);
  }

  send(sender: string, command: Command): void {
    const letter = { id: crypto.randomUUID(), sender, command };
    // The console would close the socket on it, at each new try.
    if (new Blob([JSON.stringify(letter)]).size > MAX_MESSAGE_BYTES) {
      this.listener.answered(sender, [{ message: 'The text is larger than 1 MiB', fix: 'Shorten it.' }]);
      return;
    }
    this.#remember([...this.#unanswered, letter]);
    this.#post(letter);
  }

  #post({ id, command }: Letter): void {
    if (this.#socket?.readyState === WebSocket.OPEN) this.#socket.send(JSON.stringify({ id, command }));
  }

  #receive(message: ServerMessage): void {
    if (message.type !== 'answer') {
      this.listener.changed(message);
      return;
    }
    const letter = this.#unanswered.find(({ id }) => id === message.id);
    this.#remember(this.#unanswered.filter((other) => other !== letter));
    if (letter) this.listener.answered(letter.sender, message.problems);
  }

  #remember(letters: Letter[]): void {
    this.#unanswered = letters;
    keep('unanswered', letters);
  }
}
