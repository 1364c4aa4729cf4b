import { randomUUID } from 'node:crypto';
import { BlockedError } from '../../domain/problem.js';
import type { Target } from '../../domain/repair.js';
import { type Caller, isSameCaller } from '../callers.js';
import type { LeaseFolder } from './lease-folder.js';
import type { Lease } from './leases.js';

const MAX_HELD = 32;
/** The folders of leases that ran out, which may hold work that is not in the working tree. */
const MAX_LAPSED = 10;

/** A target in an agent's hands. */
export interface Claim {
  /** Only the holder is told it, so agents that share a token cannot use each other's leases. */
  id: string;
  caller: Caller;
  target: Target;
  lease: Lease;
  folder: LeaseFolder;
}

/** The claims that this server granted. */
export class Claims {
  readonly #byId = new Map<string, Claim>();

  async makeRoom(): Promise<void> {
    const lapsed = [...this.#byId.values()].filter(({ lease }) => lease.whyOver !== undefined);
    if (this.#byId.size - lapsed.length >= MAX_HELD)
      throw new BlockedError({ message: `${MAX_HELD} targets are claimed already`, fix: 'Submit or release one.' });
    await Promise.all(lapsed.slice(0, -MAX_LAPSED).map((claim) => this.remove(claim)));
  }

  add(parts: Omit<Claim, 'id'>): Claim {
    const claim = { id: randomUUID(), ...parts };
    this.#byId.set(claim.id, claim);
    return claim;
  }

  /** The caller's claim, whether or not its lease still holds, unless it is being judged. */
  own(id: string, caller: Caller): Claim {
    const claim = this.#byId.get(id);
    if (!claim || !isSameCaller(claim.caller, caller))
      throw new BlockedError({
        message: 'You have no such lease',
        fix: 'It ends with its target, its release or its server. Call claim_target for a new one.',
      });
    if (claim.lease.record.status === 'submitted' && claim.lease.whyOver === undefined)
      throw new BlockedError({
        message: 'A submission for this lease is being judged',
        fix: 'Poll or cancel its job.',
      });
    return claim;
  }

  held(id: string, caller: Caller): Claim {
    const claim = this.own(id, caller);
    const { whyOver } = claim.lease;
    if (whyOver === undefined) return claim;
    throw new BlockedError({
      message: `This lease is over: ${whyOver}`,
      fix: `Claim the target again if it is open. Your edits are still in ${claim.folder.path}`,
    });
  }

  async remove({ id, lease, folder }: Claim): Promise<void> {
    this.#byId.delete(id);
    lease.release();
    await folder.remove();
  }

  async clear(): Promise<void> {
    await Promise.all([...this.#byId.values()].map((claim) => this.remove(claim)));
  }
}
