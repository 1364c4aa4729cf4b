import type { WebSocket } from 'ws';
import { type Problem, problemsOf } from '../domain/problem.js';
import type { Board } from './board.js';
import { type Command, readCommand, readEnvelope } from './commands.js';
import type { ServerMessage } from './protocol.js';

const REMEMBERED_COMMANDS = 1000;
/** A page that lags by more is cut off. It gets the whole state when it connects again. */
const MAX_UNSENT_BYTES = 128 * 1024 * 1024;
const POLICY_VIOLATION = 1008;

/** The sockets of all open pages. Commands are carried out in the order in which they came, and each only once. */
export class Connections {
  /** A page sends a command again until it has the answer, which a dropped socket may have taken along. */
  readonly #outcomes = new Map<string, Promise<Problem[]>>();
  #last: Promise<unknown> = Promise.resolve();

  constructor(
    readonly board: Board,
    readonly carryOut: (command: Command) => Promise<void> | void,
  ) {}

  add(socket: WebSocket): void {
    const send = (message: string): void =>
      socket.bufferedAmount > MAX_UNSENT_BYTES ? socket.terminate() : socket.send(message);
    // ws closes the socket after an error, with the code that names it.
    socket.on('error', () => {});
    socket.on('close', this.board.subscribe(send));
    socket.on('message', async (data) => {
      const envelope = readEnvelope(String(data));
      if (!envelope) return socket.close(POLICY_VIOLATION, 'A message must be JSON with an id and a command.');
      const problems = await this.#outcomeOf(envelope.id, envelope.command);
      this.board.flush();
      send(JSON.stringify({ type: 'answer', id: envelope.id, problems } satisfies ServerMessage));
    });
  }

  /** Settles once the commands that have come are carried out. */
  async settled(): Promise<void> {
    await this.#last;
  }

  #outcomeOf(id: string, command: unknown): Promise<Problem[]> {
    const known = this.#outcomes.get(id);
    if (known) return known;
    const outcome = this.#last
      .then(() => this.carryOut(readCommand(command)))
      .then(
        () => [],
        (thrown: unknown) => this.board.secrets.redactAll(problemsOf(thrown)),
      );
    this.#last = outcome;
    this.#outcomes.set(id, outcome);
    const [oldest = ''] = this.#outcomes.keys();
    if (this.#outcomes.size > REMEMBERED_COMMANDS) this.#outcomes.delete(oldest);
    return outcome;
  }
}
