import type { CodexClient, CodexItem, CodexThread, CodexThreadOptions } from '../domain/codex.js';
import type { JsonObject } from '../domain/json.js';
import type { Connection } from './connection.js';
import { CodexError } from './errors.js';
import { openThread } from './opening.js';
import type { Response } from './protocol.js';
import { requireCredentials, requireSandbox } from './readiness.js';
import type { Supervisor } from './supervisor.js';
import { Thread } from './thread.js';

export class Client implements CodexClient {
  readonly #sandboxChecks = new WeakMap<Connection, Promise<void>>();

  constructor(readonly supervisor: Supervisor) {}

  startThread(options: CodexThreadOptions = {}): Promise<CodexThread> {
    const dynamicTools = options.tools?.map(({ name, description = name, parameters = { type: 'object' } }) => ({
      type: 'function',
      name,
      description,
      inputSchema: parameters,
    }));
    // Codex cannot resume an ephemeral thread, so one behind a socket is stored until it is closed.
    const ephemeral = !options.stored && this.supervisor.settings.url === undefined;
    return this.#open('thread/start', { ephemeral, dynamicTools, experimentalRawEvents: true }, options);
  }

  async resumeThread(id?: string, options: CodexThreadOptions = {}): Promise<CodexThread> {
    const threadId = id ?? (await this.listThreads())[0]?.id;
    if (threadId === undefined)
      throw new CodexError(
        'codex-handshake',
        'There is no stored thread',
        'Start one with { stored: true }, and keep it in a "home".',
      );
    return this.#open('thread/resume', { threadId }, { ...options, stored: true });
  }

  async readThread(id: string): Promise<{ id: string; turns: { id: string; status: string; items: CodexItem[] }[] }> {
    return {
      id,
      turns: await this.#all('thread/turns/list', { threadId: id, itemsView: 'full', sortDirection: 'asc' }),
    };
  }

  listThreads(): Promise<{ id: string; preview?: string }[]> {
    return this.#all('thread/list', { sortKey: 'updated_at' });
  }

  listModels(): Promise<{ id: string; isDefault?: boolean }[]> {
    return this.#all('model/list', {});
  }

  request(method: string, params: JsonObject = {}, timeout?: number): Promise<unknown> {
    return this.supervisor.use((connection) => connection.request(method, params, timeout));
  }

  close(): Promise<void> {
    return this.supervisor.close();
  }

  #open(method: 'thread/start' | 'thread/resume', params: JsonObject, options: CodexThreadOptions): Promise<Thread> {
    const { supervisor } = this;
    return supervisor.use(async (connection) => {
      if (!('model_provider' in supervisor.provider)) await requireCredentials(connection, supervisor.keyName);
      if (options.sandbox !== 'danger-full-access') {
        if (!this.#sandboxChecks.has(connection)) this.#sandboxChecks.set(connection, requireSandbox(connection));
        await this.#sandboxChecks.get(connection);
      }
      return new Thread(
        await openThread(method, params, options, connection, supervisor),
        options,
        connection,
        supervisor,
      );
    });
  }

  #all<M extends 'thread/list' | 'thread/turns/list' | 'model/list'>(
    method: M,
    params: JsonObject,
  ): Promise<Response<M>['data'][number][]> {
    return this.supervisor.use(async (connection) => {
      const entries: Response<M>['data'][number][] = [];
      let cursor: string | null | undefined;
      do {
        const page = await connection.call(method, { ...params, cursor });
        entries.push(...page.data);
        cursor = page.nextCursor;
      } while (cursor);
      return entries;
    });
  }
}
