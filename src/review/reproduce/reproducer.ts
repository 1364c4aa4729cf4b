import { fromWorkingDirectory } from '../../domain/change.js';
import type { Finding } from '../../domain/finding.js';
import { problemsOf } from '../../domain/problem.js';
import {
  inconclusive,
  type Reproduction,
  type ReproductionFile,
  type ReproductionOutcome,
  reproducedBy,
} from '../../domain/reproduction.js';
import type { Scenario } from '../../domain/scenario.js';
import { excerpt } from '../../domain/text.js';
import { isScenarioFile } from '../../scenarios/load.js';
import { listTree } from '../../system/git/trees.js';
import { formatLimit } from '../../system/time.js';
import { stopIfInterrupted, type Workspace } from '../../system/workspace.js';
import { readAttachment, whyNoTestFile, whyNotNew } from './attachment.js';
import type { ReproductionGround } from './ground.js';
import { readScenario, runScenario } from './scenario-file.js';
import { TestFileRunner } from './test-file.js';

/** No reproduction starts after this, since each may run the whole suite. */
const MAX_TIME = 15 * 60_000;

/** Checks what reviewers attach, and runs it within the limits. Nothing that goes wrong here clears a finding. */
export class Reproducer {
  readonly #tests: TestFileRunner;
  /** By file, so that one which several findings share runs once. */
  readonly #outcomes = new Map<string, ReproductionOutcome>();
  #spent = 0;

  constructor(
    readonly ground: ReproductionGround,
    readonly max: number,
    readonly workspace: Workspace,
  ) {
    this.#tests = new TestFileRunner(ground, workspace);
  }

  /** `attached` is as the reviewer gave it. */
  async attempt(attached: unknown): Promise<Reproduction> {
    const file = readAttachment(attached);
    if (typeof file === 'string') return inconclusive(file);
    const { plan, change, scenarios } = this.ground;
    const existing = (await listTree(plan.repository.git, change.tree)).map(({ path }) => path);
    const read = whyNotNew(file.path, existing) ?? (await this.#read(file));
    if (typeof read === 'string') return inconclusive(excerpt(read, 400));
    if (read && scenarios.some(({ scenario_id }) => scenario_id === read.scenario_id))
      return inconclusive(`the suite has a scenario ${excerpt(read.scenario_id, 100)} already`);
    const key = JSON.stringify(file);
    const outcome = this.#outcomes.get(key) ?? this.#overLimit() ?? (await this.#run(file, read));
    if (outcome.status !== 'not_run') this.#outcomes.set(key, outcome);
    return { ...outcome, ...file };
  }

  /** Those of these findings that a patch has not fixed. Each runs as its reviewer wrote it, whatever is at its path now. */
  async stillOpen(findings: readonly Finding[]): Promise<Finding[]> {
    const open: Finding[] = [];
    for (const finding of findings) {
      const file = reproducedBy(finding);
      if (!file) continue;
      const read = await this.#read(file);
      const outcome = typeof read === 'string' ? inconclusive(read) : await this.#run(file, read);
      if (outcome.status !== 'refuted') open.push({ ...finding, reproduction: { ...outcome, ...file } });
    }
    return open;
  }

  /** A scenario, nothing for a test file, or why it is neither. */
  async #read(file: ReproductionFile): Promise<Scenario | string | undefined> {
    if (isScenarioFile(file.path)) return readScenario(file, this.ground);
    const local = fromWorkingDirectory(this.ground.change, file.path);
    return whyNoTestFile(local.startsWith('../') ? file.path : local);
  }

  #overLimit(): ReproductionOutcome | undefined {
    if (this.#outcomes.size >= this.max) return notRun(`review.max_reproductions is ${this.max}`);
    return this.#spent >= MAX_TIME ? notRun(`reproductions have taken ${formatLimit(MAX_TIME)}`) : undefined;
  }

  async #run(file: ReproductionFile, scenario: Scenario | undefined): Promise<ReproductionOutcome> {
    const { ground, workspace } = this;
    const noAgent = (): string | undefined => scenario && ground.whyNoAgent();
    const start = performance.now();
    workspace.progress({ type: 'step', title: `review: reproduction ${file.path}` });
    try {
      const reason = noAgent();
      if (reason) return notRun(reason);
      const outcome = await (scenario ? runScenario(scenario, ground, workspace) : this.#tests.run(file));
      return workspace.secrets.redactAll(outcome);
    } catch (thrown) {
      const reason = noAgent();
      if (reason) return notRun(reason);
      return inconclusive(excerpt(workspace.secrets.redact(problemsOf(thrown)[0]?.message ?? ''), 400));
    } finally {
      this.#spent += performance.now() - start;
      stopIfInterrupted(workspace);
    }
  }
}

function notRun(detail: string): ReproductionOutcome {
  return { status: 'not_run', detail };
}
