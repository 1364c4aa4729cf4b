import { problemsOf } from '../domain/problem.js';
import type { Verdict } from '../domain/verdict.js';
import { isRefusal } from '../hosts/api/host-error.js';
import { INTERRUPTED } from '../system/workspace.js';
import { blockedVerdict, withProblems } from '../verdict/decide.js';
import { type Bot, finalStatus, pendingStatus } from './bot.js';

export const READ_ONLY =
  'The token is read-only, so nothing was posted. The job summary and the exit code carry the verdict.';

/** The status of one commit: pending from the start, and final however the run ends. */
export class CommitStatus {
  /** The token was not allowed to set it. */
  isForbidden = false;
  #cancellation: Promise<unknown> | undefined;

  constructor(
    readonly bot: Bot,
    readonly sha: string,
  ) {}

  async start(): Promise<void> {
    // A failure here is left to the final status, which is the one that counts.
    await this.bot.host.setStatus(this.sha, pendingStatus(this.bot)).catch((thrown: unknown) => {
      this.isForbidden = isRefusal(thrown, 403);
    });
    const { signal } = this.bot.workspace;
    if (signal.aborted) this.#cancel();
    else signal.addEventListener('abort', this.#cancel);
  }

  /** Gives the verdict as it stands afterwards: one whose status could not be set is no PASS. */
  async finish(verdict: Verdict, url?: string): Promise<Verdict> {
    this.bot.workspace.signal.removeEventListener('abort', this.#cancel);
    if (this.#cancellation) {
      await this.#cancellation;
      return withProblems(verdict, [INTERRUPTED]);
    }
    try {
      await this.bot.host.setStatus(this.sha, finalStatus(this.bot, verdict, url));
      return verdict;
    } catch (thrown) {
      return withProblems(verdict, problemsOf(thrown));
    }
  }

  /** At once, since the runner will not wait for the agents to end. */
  readonly #cancel = (): void => {
    const status = finalStatus(this.bot, blockedVerdict([INTERRUPTED]));
    this.#cancellation = this.bot.host.setStatus(this.sha, status).catch(() => undefined);
  };
}
