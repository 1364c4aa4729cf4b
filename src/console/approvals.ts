import type { ApprovalRequest } from '../domain/observer.js';
import { BlockedError } from '../domain/problem.js';
import type { Board } from './board.js';

/** Codex's requests that wait for the person at the page. They wait also while no page is open. */
export class Approvals {
  readonly #waiting = new Map<string, (granted: boolean) => void>();

  constructor(readonly board: Board) {}

  /** `source` names the work that asks. */
  ask(source: string, request: ApprovalRequest, withdrawn: AbortSignal): Promise<boolean> {
    if (withdrawn.aborted) return Promise.resolve(false);
    const key = this.board.newKey();
    this.board.put(key, 'approvals', 'approval', { ...request, source });
    return new Promise((resolve) => {
      const settle = (granted: boolean): void => {
        this.#waiting.delete(key);
        this.board.drop(key);
        resolve(granted);
      };
      this.#waiting.set(key, settle);
      withdrawn.addEventListener('abort', () => settle(false));
    });
  }

  answer(key: string, granted: boolean): void {
    const settle = this.#waiting.get(key);
    if (!settle) throw new BlockedError({ message: 'That request was answered already, or its turn has ended.' });
    settle(granted);
  }
}
