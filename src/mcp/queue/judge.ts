import { existsSync, readFileSync, statSync } from 'node:fs';
import { workingTree } from '../../checkouts/working-tree.js';
import type { Finding } from '../../domain/finding.js';
import { BlockedError, formatProblem } from '../../domain/problem.js';
import type { Handoff, Target } from '../../domain/repair.js';
import { excerpt, someOf } from '../../domain/text.js';
import type { Verdict } from '../../domain/verdict.js';
import { rollbackReason } from '../../repair/rollback.js';
import type { RepairWorktrees } from '../../repair/worktrees.js';
import { writeHandoff } from '../../reports/handoff/files.js';
import { weakHandoffOf } from '../../reports/handoff/targets.js';
import { GATE_FILES, VERDICT_FILES } from '../../reports/verdict/files.js';
import { commitOf } from '../../system/git/change.js';
import { patchBetween } from '../../system/git/trees.js';
import { digest } from '../../system/hash.js';
import { ReportFolder } from '../../system/report-folder.js';
import { stopIfInterrupted } from '../../system/workspace.js';
import type { History } from './history.js';
import type { LeaseFolder } from './lease-folder.js';
import type { Lease } from './leases.js';
import { ignoredAddition, merge } from './patches.js';
import { NOTHING_TO_REPAIR, targetsWith, withoutTwins } from './targets.js';

/** An agent's answer to a target. */
export interface Entry {
  lease: Lease;
  items: string[];
  patch: Buffer;
  /** Where the patch was made, unless it came as text. */
  folder?: LeaseFolder;
  /** `Covers:` lines, which must be proven like any other. */
  claims: string[];
}

export interface Ruling {
  /** `obsolete`: the target is gone without this patch. */
  outcome: 'accepted' | 'rejected' | 'obsolete';
  reason: string;
  files?: string[];
  /** The gate's verdict with the patch, where it came to that. */
  verdict?: Verdict;
  /** What that verdict has left of the target. */
  left?: Target[];
}

/** What one submission is judged with. */
export interface Judging {
  worktrees: RepairWorktrees;
  history: History;
  /** The scenarios that have blocked. One lucky pass must not count as their repair. */
  doubted: string[];
  /** Each stands until its reproduction passes, even if no reviewer reports it again. */
  reproduced: Finding[];
}

export const OBSOLETE: Ruling = { outcome: 'obsolete', reason: 'the gate no longer lists this target' };

const rejected = (reason: string): Ruling => ({ outcome: 'rejected', reason });

/** Judges submissions as the repair loop judges a coder's patch, and puts those that hold into the working tree. */
export class Judge {
  /** The working tree's verdict, which saves the next submission a run of the gate. */
  #known: { subject: string; verdict: Verdict } | undefined;

  constructor(readonly reports: ReportFolder) {}

  async rule(entry: Entry, judging: Judging): Promise<Ruling> {
    const { worktrees } = judging;
    const { change, repository } = worktrees.request.inputs;
    const merged = await merge(repository.git, change.tree, entry.patch);
    if ('conflict' in merged) return rejected(await conflictOf(entry, merged.conflict, change.tree));
    const { tree } = merged;
    const files = await worktrees.filesBetween(change.tree, tree);
    const ignored = await ignoredAddition(repository.git, change.tree, tree);
    const violation = ignored ? `it adds ${ignored}, which git ignores` : await worktrees.violationOf(tree);
    return { files, ...(violation ? rejected(violation) : await this.#byGate(entry, tree, judging)) };
  }

  async #byGate(entry: Entry, tree: string, judging: Judging): Promise<Ruling> {
    const { worktrees, history, doubted, reproduced } = judging;
    const { inputs, workspace } = worktrees.request;
    const before = await this.#before(judging);
    if (leftOf(entry, before).length === 0) return OBSOLETE;
    const claims = [...new Set([...history.claims, ...entry.claims])];
    if (tree === inputs.change.tree && claims.length === history.claims.length) return rejected('it changes nothing');
    workspace.progress({ type: 'step', title: 'the gate judges the patch' });
    const verdict = await worktrees.gate(tree, claims, 1, doubted, reproduced);
    stopIfInterrupted(workspace);
    const left = leftOf(entry, verdict);
    const fault = faultOf(before, verdict, left) ?? (await apply(entry.lease, tree, worktrees));
    if (fault) return { ...rejected(fault), verdict, left };
    history.keepClaims(claims);
    this.#adopt(tree, verdict, judging);
    return { outcome: 'accepted', reason: 'it fixes the target, and is now in the working tree, uncommitted', verdict };
  }

  /** The stored verdict may be of another tree, or edited, so only one that this server made is relied on. */
  async #before(judging: Judging): Promise<Verdict> {
    const { worktrees, history, doubted, reproduced } = judging;
    const { inputs, workspace } = worktrees.request;
    const { tree } = inputs.change;
    if (this.#known?.subject === this.#subjectOf(tree, judging)) return this.#known.verdict;
    workspace.progress({ type: 'step', title: 'the gate judges the working tree without the patch' });
    const verdict = await worktrees.gate(tree, history.claims, 0, doubted, reproduced);
    stopIfInterrupted(workspace);
    if (verdict.verdict === 'BLOCKED') throw new BlockedError(verdict.problems);
    this.#adopt(tree, verdict, judging);
    return verdict;
  }

  /** Makes the report folder, and with it the queue, speak of the working tree as it is now. */
  #adopt(tree: string, verdict: Verdict, judging: Judging): void {
    const { reports, request } = judging.worktrees;
    const source = new ReportFolder(request.folder.path, reports.get(tree));
    const weak = weakHandoffOf(verdict, [request.submission.rerun ?? '']);
    if (weak) writeHandoff(source, weak);
    const isWritten = (file: string): boolean => existsSync(source.pathOf(file));
    // The old files go last, so that an agent that lists the targets meanwhile finds a handoff or a PASS.
    for (const file of GATE_FILES.filter(isWritten).toReversed())
      this.reports.write(file, [readFileSync(source.pathOf(file))]);
    this.reports.prepare(GATE_FILES.filter((file) => !isWritten(file)));
    this.#known = { subject: this.#subjectOf(tree, judging), verdict };
  }

  /** What a verdict depends on. Any other run of the gate outdates it too, since files that git ignores may have changed. */
  #subjectOf(tree: string, { worktrees, history }: Judging): string {
    const { inputs, submission } = worktrees.request;
    const stored = statSync(this.reports.pathOf(VERDICT_FILES.json), { throwIfNoEntry: false })?.mtimeMs;
    return digest([tree, inputs.change.head, inputs.change.baseTip, submission.rerun, history.claims, stored]);
  }
}

export function handoffIn(verdict: Verdict): Handoff {
  return withoutTwins(verdict.handoff ?? weakHandoffOf(verdict, []) ?? NOTHING_TO_REPAIR);
}

function leftOf({ items }: Entry, verdict: Verdict): Target[] {
  return targetsWith(items, handoffIn(verdict));
}

function faultOf(before: Verdict, after: Verdict, left: readonly Target[]): string | undefined {
  // A stage that could not run lists no target, which is not to have fixed it.
  const known = new Set(before.problems.map(({ message }) => message));
  const problem = after.problems.find(({ message }) => after.verdict === 'BLOCKED' || !known.has(message));
  if (problem) return `the gate cannot judge it: ${excerpt(formatProblem(problem), 600)}`;
  return rollbackReason(before, after) ?? (left.length > 0 ? 'it does not fix all of its target' : undefined);
}

async function conflictOf({ folder }: Entry, conflict: string, tree: string): Promise<string> {
  if (!folder) return `it does not apply to the working tree (${conflict})`;
  const marked = await folder.catchUp(tree);
  const way =
    marked.length > 0
      ? `Resolve the conflict markers in ${someOf(marked, 10)} of your folder, and submit again`
      : 'Copy your edits, release the target, and claim it again for a fresh folder';
  return `it conflicts with what the working tree has gained since the claim. ${way}`;
}

/** Only onto the tree that it was judged on, and only under its lease. Gives the reason where it was not applied. */
async function apply(lease: Lease, tree: string, { request }: RepairWorktrees): Promise<string | undefined> {
  const { repository, config, change, options } = request.inputs;
  const { git } = repository;
  const input = await patchBetween(git, change.tree, tree);
  const [now, head] = [await workingTree(repository, config.settings, options), await commitOf(git, 'HEAD')];
  if (now !== change.tree || head !== change.head) return 'the working tree changed while it was judged. Submit again';
  if (lease.whyOver) return `its lease is over: ${lease.whyOver}`;
  stopIfInterrupted(request.workspace);
  if (input.length > 0) await git.bytes(['apply', '--whitespace=nowarn'], { input });
  return undefined;
}
