import type { JsonObject } from '../domain/json.js';
import { truncate } from '../domain/text.js';

const MAX_KEPT = 1000;
const MAX_PER_PAGE = 50;
const MAX_LATEST = 5;

/** What a job has done so far. The steps are numbered from 1, so a client that polls misses none and sees none twice. */
export class Steps {
  count = 0;
  readonly #kept: { step: number; time: string; title: string }[] = [];

  add(title: string): void {
    this.#kept.push({ step: ++this.count, time: new Date().toISOString(), title: truncate(title, 1000) });
    if (this.#kept.length > MAX_KEPT) this.#kept.shift();
  }

  /** The steps that follow `after`; without it, the latest few. */
  page(after: number | undefined): JsonObject {
    const steps =
      after === undefined
        ? this.#kept.slice(-MAX_LATEST)
        : this.#kept.filter(({ step }) => step > after).slice(0, MAX_PER_PAGE);
    return { steps, steps_total: this.count };
  }
}
