import type { CodexServerSettings } from '../domain/codex.js';
import type { JsonObject } from '../domain/json.js';
import { OPENAI } from '../system/http/chat.js';
import { makeTempFolder, type TempFolder } from '../system/temp-folder.js';
import { expandUrl, requireVariable } from '../system/variables.js';
import { productVersion } from '../system/version.js';
import type { Workspace } from '../system/workspace.js';
import { processConfig, providerConfig } from './config.js';
import { Connection } from './connection.js';
import { ConnectionLost } from './errors.js';
import { prepareHome } from './home.js';
import { createLog, type Log } from './log.js';
import { findCodex, startProcess } from './transports/stdio.js';

const IDLE_LIMIT = 30_000;

/** Keeps one connection: made once however many ask, made again after a loss, and ended when nothing needs it. */
export class Supervisor {
  readonly log: Log;
  #connecting: Promise<Connection> | undefined;
  #current: Connection | undefined;
  #scratch: TempFolder | undefined;
  #holders = 0;
  #idle: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(
    readonly settings: CodexServerSettings,
    readonly workspace: Workspace,
    readonly idleLimit: number = IDLE_LIMIT,
  ) {
    this.log = createLog(workspace);
  }

  get keyName(): string {
    return this.settings.api_key_env ?? 'OPENAI_API_KEY';
  }

  get baseUrl(): string | undefined {
    return this.settings.base_url && expandUrl(this.settings.base_url, /^https?:$/, this.workspace);
  }

  /** What threads must be told of the provider. Someone else's server reads the key from its own environment. */
  get provider(): JsonObject {
    const { url, api_key_env, retries } = this.settings;
    return url && this.baseUrl
      ? providerConfig(this.baseUrl, api_key_env ? { env_key: api_key_env } : {}, retries)
      : {};
  }

  /** Keeps the connection from ending as idle, until the function that it returns is called. */
  hold(): () => void {
    this.#holders++;
    clearTimeout(this.#idle);
    let isHeld = true;
    return () => {
      if (isHeld && --this.#holders === 0) this.#idle = setTimeout(() => void this.#stop(), this.idleLimit).unref();
      isHeld = false;
    };
  }

  async use<T>(work: (connection: Connection) => Promise<T>): Promise<T> {
    const release = this.hold();
    try {
      return await work(await this.#connection());
    } finally {
      release();
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#idle);
    await this.#stop();
    await this.#connecting?.catch(() => {});
    this.#scratch?.remove();
  }

  async #stop(): Promise<void> {
    await this.#current?.close();
  }

  async #connection(): Promise<Connection> {
    if (this.#closed) throw new ConnectionLost('The client was closed.');
    if (!this.#connecting && this.#current && !this.#current.failure) return this.#current;
    this.#connecting ??= this.#connect().finally(() => {
      this.#connecting = undefined;
    });
    return this.#connecting;
  }

  async #connect(): Promise<Connection> {
    const connection = new Connection(this.log);
    const previous = this.#current;
    this.#current = connection;
    try {
      // A thread has one writer, so the process before must be gone.
      await previous?.close();
      const apiKey = await this.#open(connection);
      const clientInfo = { name: 'greenproof', version: productVersion() };
      await connection.call('initialize', { clientInfo, capabilities: { experimentalApi: true } });
      connection.send({ method: 'initialized' });
      // The app-server ignores a key in its environment.
      if (apiKey) await connection.call('account/login/start', { type: 'apiKey', apiKey });
      return connection;
    } catch (error) {
      await connection.close();
      throw error;
    }
  }

  /** Gives the key to log in with, if there is one. */
  async #open(connection: Connection): Promise<string | undefined> {
    const { settings, workspace, baseUrl } = this;
    if (settings.url !== undefined) {
      const token = settings.token_env && requireVariable(settings.token_env, 'token_env', workspace);
      const url = new URL(expandUrl(settings.url, /^wss?:$/, workspace));
      connection.transport = await (await import('./transports/websocket.js')).connectSocket(url, token, connection);
      return undefined;
    }
    const program = findCodex(settings.bin, workspace);
    const apiKey = settings.login ? undefined : workspace.env[this.keyName]?.trim();
    workspace.secrets.add(apiKey ?? '');
    const requires_openai_auth = Boolean(apiKey || settings.login || settings.api_key_env || !baseUrl);
    const provider =
      settings.login && !baseUrl ? {} : providerConfig(baseUrl ?? OPENAI, { requires_openai_auth }, settings.retries);
    this.#scratch ??= makeTempFolder();
    const inside = prepareHome(
      settings,
      { ...processConfig(settings, baseUrl), ...provider },
      this.#scratch.path,
      workspace,
    );
    connection.transport = startProcess(program, inside, connection);
    return apiKey;
  }
}
