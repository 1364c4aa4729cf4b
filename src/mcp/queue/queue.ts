import { join } from 'node:path';
import type { CommonOptions } from '../../domain/options.js';
import { BlockedError } from '../../domain/problem.js';
import type { Handoff, Target } from '../../domain/repair.js';
import type { LocalGateOptions } from '../../gate/local.js';
import { commitOf } from '../../system/git/change.js';
import { Git } from '../../system/git/git.js';
import { digest } from '../../system/hash.js';
import { ReportFolder } from '../../system/report-folder.js';
import type { Workspace } from '../../system/workspace.js';
import type { Caller } from '../callers.js';
import type { Tokens } from '../tokens.js';
import { type Claim, Claims } from './claims.js';
import { History } from './history.js';
import { type Entry, Judge, OBSOLETE, type Ruling } from './judge.js';
import { LeaseFolder } from './lease-folder.js';
import { holderOf, type Lease, Leases } from './leases.js';
import { gateOptionsOf, idOf, itemsOf, readHandoff, readReproduced, targetsWith } from './targets.js';
import { inTurn } from './turns.js';
import { withWorktrees } from './worktrees.js';

export interface QueueSetting {
  options: CommonOptions;
  workspace: Workspace;
  stateFolder: string;
  tokens: Tokens;
}

/** The targets of the last handoff, shared out among agents. All servers of a working directory have the same queue. */
export class Queue {
  readonly leases: Leases;
  readonly claims = new Claims();
  readonly #folder: string;
  readonly #reports: ReportFolder;
  readonly #judge: Judge;

  constructor(readonly setting: QueueSetting) {
    const { options, workspace, stateFolder, tokens } = setting;
    this.#folder = join(stateFolder, `queue-${digest(workspace.cwd).slice(0, 16)}`);
    this.#reports = new ReportFolder(workspace.cwd, options.reportDir);
    this.#judge = new Judge(this.#reports);
    this.leases = new Leases(join(this.#folder, 'leases'), tokens);
  }

  handoff(): Handoff {
    return readHandoff(this.#reports);
  }

  async history(): Promise<History> {
    const { cwd, env } = this.setting.workspace;
    return new History(join(this.#folder, 'history.json'), (await commitOf(new Git(cwd, env), 'HEAD')) ?? '');
  }

  /** Leases the target `id`, or else the gravest that is open. Nothing where none is. */
  async claim(handoff: Handoff, id: string | undefined, caller: Caller, seconds: number): Promise<Claim | undefined> {
    const wanted = id === undefined ? handoff.targets.filter((one) => !one.needs_person) : [workable(handoff, id)];
    await this.claims.makeRoom();
    for (const target of wanted) {
      const lease = await this.leases.take(caller, itemsOf(target), seconds);
      if (lease) return this.claims.add({ caller, target, lease, folder: await this.#openFolder(lease, handoff) });
      if (id !== undefined) throw this.#taken(target);
    }
    return undefined;
  }

  /** Judges a patch for a claim. The lease ends with the target, and stays for another try after a rejection. */
  submit(claim: Claim, given: Pick<Entry, 'patch' | 'folder' | 'claims'>, workspace: Workspace): Promise<Ruling> {
    const entry = { ...given, lease: claim.lease, items: itemsOf(claim.target) };
    return inTurn(this.setting.options, workspace, async () => {
      const history = await this.history();
      const ruling = await this.#rule(entry, history, workspace);
      const reason = workspace.secrets.redact(ruling.reason);
      if (ruling.outcome === 'rejected') history.addRejection({ items: entry.items, by: claim.caller.name, reason });
      else if (ruling.outcome === 'accepted') await this.claims.remove(claim);
      else claim.lease.release();
      return ruling;
    });
  }

  close(): Promise<void> {
    return this.claims.clear();
  }

  async #rule(entry: Entry, history: History, workspace: Workspace): Promise<Ruling> {
    const handoff = this.handoff();
    if (targetsWith(entry.items, handoff).length === 0) return OBSOLETE;
    const doubted = handoff.targets.flatMap(({ kind, ids }) => (kind === 'scenarios' ? ids : []));
    const reproduced = readReproduced(this.#judge.reports, handoff);
    return withWorktrees(this.#optionsOf(handoff), workspace, (worktrees) =>
      this.#judge.rule(entry, { worktrees, history, doubted, reproduced }),
    );
  }

  /** The lease's time starts once its folder is ready, since a build may take long. */
  async #openFolder(lease: Lease, handoff: Handoff): Promise<LeaseFolder> {
    try {
      lease.keepAlive('claimed');
      const folder = await LeaseFolder.open(this.#optionsOf(handoff), this.setting.workspace);
      lease.renew();
      return folder;
    } catch (thrown) {
      lease.release();
      throw thrown;
    }
  }

  #optionsOf(handoff: Handoff): LocalGateOptions {
    const { config, reportDir } = this.setting.options;
    return { ...gateOptionsOf(handoff, config), reportDir };
  }

  #taken(target: Target): BlockedError {
    const held = holderOf(itemsOf(target), this.leases.live());
    const message = held
      ? `${held.holder} holds this target until ${held.expires_at}`
      : 'Others are claiming this target';
    return new BlockedError({ message, fix: 'Claim another, or leave target_id out to get the next open one.' });
  }
}

function workable({ targets }: Handoff, id: string): Target {
  const target = targets.find((one) => idOf(one) === id);
  if (!target)
    throw new BlockedError({ message: 'There is no such target', fix: 'Call list_targets for the open ones.' });
  if (!target.needs_person) return target;
  throw new BlockedError({ message: 'No patch can fix this target', fix: 'Leave it to a person.' });
}
