import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import * as z from 'zod';
import { writeFileAtomically } from '../../system/atomic-file.js';
import { readRecord } from '../records.js';
import { overlap } from './targets.js';

const MAX_REJECTIONS = 50;

const rejectionSchema = z.object({
  /** The first items of its target. */
  items: z.array(z.string()),
  by: z.string(),
  reason: z.string(),
});
const historySchema = z.object({ head: z.string(), claims: z.array(z.string()), rejections: z.array(rejectionSchema) });

type Rejection = z.output<typeof rejectionSchema>;
type Stored = z.output<typeof historySchema>;

/** What submissions have left on one commit. After the next commit, its message has to hold the claims. */
export class History {
  constructor(
    readonly file: string,
    readonly head: string,
  ) {}

  /** The `Covers:` lines of the accepted submissions. */
  get claims(): string[] {
    return this.#read().claims;
  }

  rejectionsOf(items: readonly string[]): Rejection[] {
    return this.#read().rejections.filter((one) => overlap(items, one.items));
  }

  keepClaims(claims: string[]): void {
    this.#write({ ...this.#read(), claims });
  }

  addRejection({ items, ...rest }: Rejection): void {
    const stored = this.#read();
    const rejections = [...stored.rejections, { items: items.slice(0, 20), ...rest }].slice(-MAX_REJECTIONS);
    this.#write({ ...stored, rejections });
  }

  #read(): Stored {
    const stored = readRecord(this.file, historySchema);
    return stored?.head === this.head ? stored : { head: this.head, claims: [], rejections: [] };
  }

  #write(stored: Stored): void {
    mkdirSync(dirname(this.file), { recursive: true });
    writeFileAtomically(this.file, JSON.stringify(stored));
  }
}
