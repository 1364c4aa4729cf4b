import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { AgentStartError } from '../../domain/agent-errors.js';
import type { StartSettings } from '../../domain/agent-settings.js';
import { whyUnreachable } from '../../system/http/proxy.js';
import { sendOnce } from '../../system/http/request.js';
import { Child } from '../../system/processes/child.js';
import { formatLimit } from '../../system/time.js';
import type { AgentContext } from '../context.js';
import { startLimit } from '../deadline.js';
import { SharedProcess } from '../processes/supervisor.js';
import { fillTemplate } from '../templates.js';

const POLL_EVERY = 50;
const TIME_TO_ANSWER = 2000;

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** The agent's server, started from the checkout. */
export class Server extends SharedProcess {
  /** Rejects with an `AgentStartError` where it ends or is late. */
  readonly ready: Promise<void>;
  #printed = '';

  constructor(settings: StartSettings, port: number, url: URL, context: AgentContext) {
    const argv = [fillTemplate(settings.run, { port })];
    const env = { PORT: String(port) };
    super(
      new Child({ argv, env, shell: true, stdio: ['ignore', 'pipe', 'pipe'] }, context.workspace),
      "The agent's server",
    );
    this.child.logStdout();
    const sign = settings.ready && fillTemplate(settings.ready, { port });
    this.ready = this.#waitFor(this.#testFor(sign, url, context), settings.timeout ?? startLimit(context.timeout));
  }

  protected async windDown(): Promise<void> {}

  protected onLost(): void {}

  #testFor(sign: string | undefined, url: URL, { workspace }: AgentContext): () => Promise<boolean> {
    if (sign && /^(?:\/|https?:\/\/)/.test(sign)) return () => answers(new URL(sign, url.href.replace(/^ws/, 'http')));
    const isOpen = async (): Promise<boolean> => !(await whyUnreachable({ url, isOwn: true }, workspace.signal));
    if (!sign) return isOpen;
    const listen = (text: string): void => {
      if (!this.#printed.includes(sign)) this.#printed = this.#printed.slice(-sign.length) + text;
    };
    for (const stream of [this.child.process.stdout, this.child.process.stderr]) stream?.on('data', listen);
    return async () => this.#printed.includes(sign) && isOpen();
  }

  async #waitFor(isReady: () => Promise<boolean>, limit: number): Promise<void> {
    const deadline = performance.now() + limit;
    while (!this.fault) {
      if (await isReady()) return;
      if (performance.now() > deadline)
        this.lose('timeout', `The agent's server was not ready within ${formatLimit(limit)}.`);
      else await sleep(POLL_EVERY);
    }
    const fix = 'Check start.run and start.ready. The server must stay in the foreground, and listen on {{port}}.';
    throw new AgentStartError('preflight', { message: this.fault.message, fix });
  }
}

async function answers(url: URL): Promise<boolean> {
  try {
    const response = await sendOnce(
      { url, isOwn: true, method: 'GET', headers: {} },
      AbortSignal.timeout(TIME_TO_ANSWER),
    );
    response.destroy();
    return (response.statusCode ?? 500) < 400;
  } catch {
    return false;
  }
}
