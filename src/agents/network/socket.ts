import type { IncomingMessage } from 'node:http';
import WebSocket from 'ws';
import { AgentFault } from '../../domain/agent-errors.js';
import { codeOf } from '../../domain/problem.js';
import { MAX_REPLY_BYTES, REPLY_TOO_LARGE } from '../../domain/reply-limit.js';
import { proxyAgentFor } from '../../system/http/proxy.js';
import {
  type Budget,
  connectionFailure,
  HttpRefusal,
  type HttpRequest,
  httpRetries,
} from '../../system/http/request.js';
import { withRetries } from '../../system/retry.js';

const TIME_TO_CLOSE = 1000;

/** One WebSocket, whose messages are read in order. */
export class Socket {
  readonly #socket: WebSocket;
  readonly #unread: string[] = [];
  #size = 0;
  #failure: Error | undefined;
  #refusal: IncomingMessage | undefined;
  #wake = (): void => {};

  private constructor(socket: WebSocket, url: URL) {
    this.#socket = socket;
    const fail = (failure: Error): void => {
      this.#failure ??= failure;
      this.#wake();
    };
    const tooLarge = new AgentFault('protocol', REPLY_TOO_LARGE);
    socket.on('open', () => this.#wake());
    socket.on('message', (data: Buffer) => {
      this.#size += data.length;
      if (this.#size > MAX_REPLY_BYTES) return fail(tooLarge);
      this.#unread.push(data.toString());
      this.#wake();
    });
    socket.on('unexpected-response', (_request, response) => {
      this.#refusal = response;
      socket.terminate();
    });
    socket.on('error', (cause) =>
      fail(codeOf(cause) === 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH' ? tooLarge : connectionFailure(cause, url)),
    );
    socket.on('close', (code, reason) => {
      const why = `${code} ${reason}`.trim();
      fail(new AgentFault('network', `The socket was closed (${why}) before the reply was complete.`));
    });
  }

  /** A handshake carries no turn, so it can be repeated. */
  static async connect(request: HttpRequest, budget: Budget): Promise<Socket> {
    const { 'content-type': _type, ...headers } = request.headers;
    const options = { headers, agent: await proxyAgentFor(request), maxPayload: MAX_REPLY_BYTES };
    async function attempt(): Promise<Socket> {
      const self = new Socket(new WebSocket(request.url, options), request.url);
      try {
        await self.#until(() => self.#socket.readyState === WebSocket.OPEN, budget.signal);
        return self;
      } catch (failure) {
        self.#socket.terminate();
        throw self.#refusal ? new HttpRefusal(self.#refusal) : failure;
      }
    }
    return withRetries(attempt, httpRetries(budget, true));
  }

  /** Takes out the messages that came while nobody asked. */
  takeUnread(): string[] {
    return this.#unread.splice(0);
  }

  send(text: string): void {
    this.#size = 0;
    this.#socket.send(text);
  }

  async next(signal: AbortSignal): Promise<string> {
    await this.#until(() => this.#unread.length > 0, signal);
    return this.#unread.shift() ?? '';
  }

  close(): void {
    this.#socket.close(1000);
    setTimeout(() => this.#socket.terminate(), TIME_TO_CLOSE).unref();
  }

  async #until(isMet: () => boolean, signal: AbortSignal): Promise<void> {
    while (!isMet()) {
      signal.throwIfAborted();
      if (this.#failure) throw this.#failure;
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        signal.addEventListener('abort', this.#wake);
      });
      signal.removeEventListener('abort', this.#wake);
    }
  }
}
