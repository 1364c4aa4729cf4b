import { randomInt, randomUUID } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as z from 'zod';
import { BlockedError } from '../../domain/problem.js';
import { writeFileAtomically } from '../../system/atomic-file.js';
import { isRunning } from '../../system/processes/tree.js';
import type { Caller } from '../callers.js';
import { readRecords } from '../records.js';
import type { Tokens } from '../tokens.js';
import { overlap } from './targets.js';

const MAX_TRIES = 8;
/** While the server itself works on a lease, it renews it for this long at a time. */
const BUSY_SECONDS = 120;

const recordSchema = z.object({
  name: z.uuid(),
  holder: z.string(),
  token_id: z.string().optional(),
  /** The repair loop works on `all` targets. */
  items: z.union([z.array(z.string()), z.literal('all')]),
  status: z.enum(['claimed', 'submitted']),
  expires_at: z.iso.datetime(),
  /** The server that granted it. A lease ends with its server, as its folder does. */
  pid: z.int().positive(),
  host: z.string(),
});

export type LeaseRecord = z.output<typeof recordSchema>;
type Items = LeaseRecord['items'];

/**
 * Who holds what, across all servers of a working tree: over stdio, each agent has its own.
 * A server first writes a lease and then looks for a rival. Of two that do so at once, at least one sees the other and
 * steps back, so no lock is needed that a killed server could leave behind.
 */
export class Leases {
  constructor(
    readonly folder: string,
    readonly tokens: Tokens,
  ) {}

  live(): LeaseRecord[] {
    const records = readRecords(this.folder, recordSchema);
    for (const record of records.filter(isOrphan)) this.erase(record);
    return records.filter((record) => !isOrphan(record) && this.whyOver(record) === undefined);
  }

  /** Nothing where another holds any of the items. */
  async take(caller: Caller, items: Items, seconds: number): Promise<Lease | undefined> {
    const place = { pid: process.pid, host: hostname() };
    for (let tries = 0; tries < MAX_TRIES && !holderOf(items, this.live()); tries++) {
      const own = { name: randomUUID(), holder: caller.name, token_id: caller.tokenId, items };
      const record: LeaseRecord = { ...own, status: 'claimed', expires_at: timeIn(seconds), ...place };
      if (this.announce(record)) return new Lease(record, seconds, this);
      await sleep(randomInt(5, 50));
    }
    return undefined;
  }

  /** Runs `work` as the holder of every target. */
  async holdingAll<T>(caller: Caller, work: () => Promise<T>): Promise<T> {
    const lease = await this.take(caller, 'all', BUSY_SECONDS);
    if (!lease) {
      const message = `${this.live()[0]?.holder ?? 'Another agent'} holds a target of the queue`;
      throw new BlockedError({ message, fix: 'Wait until list_targets shows no lease.' });
    }
    lease.keepAlive('claimed');
    return work().finally(() => lease.release());
  }

  /** Writes a lease, and takes it back where it has a rival. `earlier` is the lease that it prolongs. */
  announce(record: LeaseRecord, earlier?: LeaseRecord): boolean {
    mkdirSync(this.folder, { recursive: true });
    writeFileAtomically(this.#fileOf(record), JSON.stringify(record));
    // It has held without a gap, so a rival that has just written its own is about to step back.
    if (earlier && this.whyOver(earlier) === undefined) return true;
    const others = this.live().filter(({ name }) => name !== record.name);
    const rival = holderOf(record.items, others);
    if (rival) this.erase(record);
    return !rival;
  }

  erase(record: LeaseRecord): void {
    rmSync(this.#fileOf(record), { force: true });
  }

  whyOver({ token_id, expires_at }: LeaseRecord): string | undefined {
    if (token_id !== undefined && this.tokens.isRevoked(token_id)) return 'its token was revoked';
    return Date.parse(expires_at) <= Date.now() ? `it expired at ${expires_at}` : undefined;
  }

  #fileOf({ name }: LeaseRecord): string {
    return join(this.folder, `${name}.json`);
  }
}

/** A lease that this server granted. */
export class Lease {
  #isReleased = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    readonly record: LeaseRecord,
    public seconds: number,
    readonly leases: Leases,
  ) {}

  /** Nothing while it holds. */
  get whyOver(): string | undefined {
    return this.leases.whyOver(this.record) ?? (this.#isReleased ? 'it was released' : undefined);
  }

  /** Starts its time anew. One that is over stays over. */
  renew(): void {
    clearInterval(this.#timer);
    this.#extend('claimed', this.seconds);
  }

  /** Keeps it from expiring until it is renewed or released. */
  keepAlive(status: LeaseRecord['status']): void {
    clearInterval(this.#timer);
    this.#extend(status, BUSY_SECONDS);
    const beat = (): void => {
      try {
        this.#extend(status, BUSY_SECONDS);
      } catch {
        // The next beat tries again, and whoever relies on the lease asks whether it still holds.
      }
    };
    this.#timer = setInterval(beat, (BUSY_SECONDS * 1000) / 4).unref();
  }

  release(): void {
    clearInterval(this.#timer);
    this.#isReleased = true;
    this.leases.erase(this.record);
  }

  #extend(status: LeaseRecord['status'], seconds: number): void {
    if (this.whyOver !== undefined) return;
    const next = { ...this.record, status, expires_at: timeIn(seconds) };
    if (this.leases.announce(next, this.record)) Object.assign(this.record, next);
    else this.release();
  }
}

export function holderOf(items: Items, live: readonly LeaseRecord[]): LeaseRecord | undefined {
  return live.find((held) => items === 'all' || held.items === 'all' || overlap(items, held.items));
}

/** A process id means something only on its own host. A lease from another one ends by its time. */
function isOrphan({ pid, host }: LeaseRecord): boolean {
  return host === hostname() && !isRunning(pid);
}

function timeIn(seconds: number): string {
  return new Date(Date.now() + seconds * 1000).toISOString();
}
