import { blocks } from '../domain/finding.js';
import { BlockedError, messageOf } from '../domain/problem.js';
import type { Coder, Handoff, Iteration, LoopSettings, RepairReport, RepairStatus } from '../domain/repair.js';
import { reproducedBy } from '../domain/reproduction.js';
import { excerpt } from '../domain/text.js';
import type { Verdict } from '../domain/verdict.js';
import { weakHandoffOf } from '../reports/handoff/targets.js';
import { coderPrompt } from '../reports/repair.js';
import { formatLimit, withDeadline } from '../system/time.js';
import { stopIfInterrupted, type Workspace } from '../system/workspace.js';
import { isRepaired } from '../verdict/weak-proof.js';
import { comparePatch } from './comparison.js';
import { rollbackReason } from './rollback.js';
import type { RepairWorktrees } from './worktrees.js';

const MAX_TARGETS_PER_ATTEMPT = 5;
const MAX_IDLE = 2;

export interface LoopEnding {
  status: RepairStatus;
  summary: string;
}

/** The gravest targets that a coder can work on. */
function nextTargets(handoff: Handoff): Handoff {
  const workable = handoff.targets.filter(({ needs_person }) => !needs_person);
  return {
    ...handoff,
    targets: workable.filter(({ priority }) => priority === workable[0]?.priority).slice(0, MAX_TARGETS_PER_ATTEMPT),
  };
}

/**
 * Patches and judges until the gate passes, and keeps `report` and `verdict` at the best state so far.
 * A state of the code is a git tree, so a rollback only forgets one.
 */
export class RepairLoop {
  readonly #deadline: number;
  /** The scenarios that have blocked so far. One lucky pass must not count as their repair. */
  readonly #doubted = new Set<string>();

  constructor(
    readonly report: RepairReport,
    public verdict: Verdict,
    readonly settings: LoopSettings,
    readonly tools: { coder: Coder; worktrees: RepairWorktrees; workspace: Workspace },
  ) {
    this.#deadline = performance.now() + settings.timeout;
  }

  async run(): Promise<LoopEnding> {
    for (;;) {
      stopIfInterrupted(this.tools.workspace);
      const ending = this.ending();
      if (ending) return ending;
      await this.#iterate();
    }
  }

  /** Nothing while another attempt is called for. */
  ending(): LoopEnding | undefined {
    const { handoff } = this;
    const { next_action } = this.verdict;
    const { iterations } = this.report;
    const { max_iterations, max_tokens = Number.POSITIVE_INFINITY, timeout } = this.settings;
    const last = iterations.at(-1);
    const end = (status: RepairStatus, why: string): LoopEnding => ({
      status,
      summary: `${why} ${next_action}`.trim(),
    });
    if (isRepaired(this.verdict)) return { status: 'accepted', summary: 'The gate passes.' };
    if (!handoff) return end('blocked', '');
    if (nextTargets(handoff).targets.length === 0) return end('requires_user_decision', 'No patch can help.');
    if (last?.outcome === 'question') return end('requires_user_decision', `The coder asks: ${last.reason}`);
    if (iterations.slice(-MAX_IDLE).filter(({ outcome }) => outcome === 'idle').length === MAX_IDLE)
      return end('no_progress', `The coder gets no further: ${last?.reason}.`);
    if (iterations.length >= max_iterations)
      return end('max_iterations', `It is not fixed after ${max_iterations} of ${max_iterations} attempts.`);
    if (iterations.reduce((sum, { tokens }) => sum + tokens, 0) >= max_tokens)
      return end('max_iterations', `The budget of ${max_tokens} tokens is spent.`);
    return performance.now() >= this.#deadline
      ? end('max_iterations', `The budget of ${formatLimit(timeout)} is spent.`)
      : undefined;
  }

  /** What is left to do. A PASS leaves its weak claims. */
  get handoff(): Handoff | undefined {
    return this.verdict.handoff ?? weakHandoffOf(this.verdict, []);
  }

  get prompt(): string {
    const { handoff } = this;
    return handoff ? coderPrompt(nextTargets(handoff), this.report.iterations) : '';
  }

  async #iterate(): Promise<void> {
    const { report, verdict: before } = this;
    const { worktrees, workspace } = this.tools;
    const [iteration, from] = [report.iterations.length + 1, report.best_tree];
    this.#rememberFailures();
    workspace.progress({ type: 'step', title: `iteration ${iteration}: the coder works` });
    const attempt = await this.#askCoder(iteration);
    const claims = [...new Set([...report.claims, ...(attempt.message.match(/^Covers:.+=>.+$/gm) ?? [])])];
    const unjudged = await this.#withoutGate(attempt, claims.length > report.claims.length);
    const after = unjudged
      ? undefined
      : await worktrees.gate(attempt.tree, claims, iteration, [...this.#doubted], report.reproduced);
    stopIfInterrupted(workspace);
    const rollback = after && rollbackReason(before, after);
    const { outcome, reason } =
      unjudged ?? (rollback ? { outcome: 'rejected' as const, reason: rollback } : keptAs(after));
    if (after && !rollback) [this.verdict, report.best_tree, report.claims] = [after, attempt.tree, claims];
    const files = await worktrees.filesBetween(from, attempt.tree);
    report.iterations.push({
      iteration,
      outcome,
      reason,
      files,
      tree: attempt.tree,
      tokens: attempt.tokens + (after?.review?.tokens ?? 0),
      comparison: after && comparePatch(before, after),
    });
    workspace.progress({
      type: 'step',
      title: `iteration ${iteration}: ${outcome}, ${workspace.secrets.redact(reason)}`,
    });
    await worktrees.record(report, from, before, after);
  }

  #rememberFailures(): void {
    const { report, verdict } = this;
    for (const finding of verdict.findings.filter((one) => blocks(one, verdict.block_on))) {
      if (finding.diagnosis) this.#doubted.add(finding.diagnosis.scenario_id);
      if (reproducedBy(finding) && !report.reproduced?.some(({ id }) => id === finding.id))
        report.reproduced = [...(report.reproduced ?? []), finding];
    }
  }

  async #askCoder(iteration: number): Promise<Attempt> {
    const { coder, worktrees, workspace } = this.tools;
    const { prompt } = this;
    const limit = Math.round(
      Math.max(1, Math.min(this.settings.coder?.timeout ?? 0, this.#deadline - performance.now())),
    );
    let said: Omit<Attempt, 'tree'> = { message: '', tokens: 0 };
    worktrees.keep(iteration, 'prompt.md', prompt);
    const tree = await worktrees.edit(this.report.best_tree, async (folder) => {
      try {
        const { log, ...words } = await withDeadline(limit, workspace.signal, (signal) =>
          coder.work(prompt, folder, signal),
        );
        worktrees.keep(iteration, 'coder.log', log);
        said = words;
      } catch (error) {
        worktrees.keep(iteration, 'coder.log', messageOf(error));
        if (error instanceof BlockedError) throw error;
        said.failure = excerpt(messageOf(error), 400);
      }
    });
    return { ...said, tree };
  }

  /** The outcome of an attempt that is not worth a run of the gate. */
  async #withoutGate(
    { tree, message, failure }: Attempt,
    hasNewClaims: boolean,
  ): Promise<Pick<Iteration, 'outcome' | 'reason'> | undefined> {
    if (failure) return { outcome: 'idle', reason: `the coder did not finish (${failure})` };
    const isUnchanged = tree === this.report.best_tree;
    const question =
      /^QUESTION:(.+)/ms.exec(message)?.[1] ?? (isUnchanged && /\?\s*$/.test(message) ? message : undefined);
    if (question) return { outcome: 'question', reason: excerpt(question, 1000) };
    if (isUnchanged && !hasNewClaims) return { outcome: 'idle', reason: 'the coder changed nothing' };
    const twin = this.report.iterations.find((earlier) => earlier.tree === tree && earlier.outcome === 'rejected');
    if (twin && !hasNewClaims)
      return { outcome: 'idle', reason: `the patch is that of iteration ${twin.iteration}, and ${twin.reason}` };
    const violation = await this.tools.worktrees.violationOf(tree);
    return violation === undefined ? undefined : { outcome: 'rejected', reason: violation };
  }
}

interface Attempt {
  tree: string;
  message: string;
  tokens: number;
  failure?: string;
}

function keptAs(verdict: Verdict | undefined): Pick<Iteration, 'outcome' | 'reason'> {
  return verdict && isRepaired(verdict)
    ? { outcome: 'accepted', reason: 'the gate passes' }
    : { outcome: 'kept', reason: 'it fixes a part' };
}
