import type { Stage } from '../domain/agent.js';
import type { AgentSettings } from '../domain/agent-settings.js';
import { type Change, pathsOf } from '../domain/change.js';
import { isLockFile } from '../domain/file-kinds.js';
import { canonicalJson } from '../domain/json.js';
import { formatProblem, problemsOf } from '../domain/problem.js';
import { byScenarioId, type MoreRuns, type ScenarioResult, type StageResult } from '../domain/result.js';
import type { Scenario } from '../domain/scenario.js';
import { type BaselineSettings, testReports, type VerifyCommand } from '../domain/settings.js';
import type { SelectedResult, TestSelection } from '../domain/test-selection.js';
import type { CommandResult } from '../domain/verification.js';
import type { Repository } from '../system/git/git.js';
import { productVersion } from '../system/version.js';
import { stopIfInterrupted, type Workspace } from '../system/workspace.js';
import { Checkout } from './checkout.js';
import { KeptRuns, resolveCache } from './kept-runs.js';
import type { Untracked } from './untracked.js';

/**
 * The trees that can be run in a checkout. Three of them put one side's exam over the other side's code, of which
 * `newTestsOnBase` keeps the base's scripts and runner settings.
 * `head` is the working tree again, to show that a checkout behaves like it.
 */
export type Side = 'base' | 'head' | 'newExamOnBase' | 'newTestsOnBase' | 'oldExamOnHead';

/** The head with something altered, for a probe. It runs in the head's checkout. */
export interface AlteredHead {
  tree: string;
  /** In place of a command's own time limit. */
  timeout?: number;
}

/** Scenarios to run against one agent, as a stage does. */
export interface ScenarioBatch {
  stage: Stage;
  agent: AgentSettings;
  scenarios: readonly Scenario[];
  /** Left out, a failure is repeated as the config's rechecks say. */
  more?: MoreRuns;
}

/** How the stages run things. They lie above this folder, so the baseline is handed them. */
export interface Runners {
  scenarios(batch: ScenarioBatch, title: string, workspace: Workspace): Promise<Pick<StageResult, 'results' | 'error'>>;
  command(
    command: VerifyCommand,
    selection: TestSelection | undefined,
    root: string,
    workspace: Workspace,
  ): Promise<SelectedResult>;
}

/** A result on one side, or why there is none. `isUnprepared`: its checkout failed, before anything ran there. */
export type SideResult<T> =
  | { value: T; cause?: undefined; isUnprepared?: undefined }
  | { value?: undefined; cause: string; isUnprepared?: boolean };

/** Scenario results by id. */
export type BatchResult = SideResult<Map<string, ScenarioResult>>;

export interface BaselinePlan {
  repository: Repository;
  change: Change;
  settings: BaselineSettings;
  treeOf(side: Side): Promise<string>;
  untracked(): Untracked;
}

const TITLES: Record<Side, string> = {
  base: 'on the base',
  head: 'the head in a checkout',
  newExamOnBase: "the head's exam on the base",
  newTestsOnBase: "the head's tests on the base",
  oldExamOnHead: "the base's exam on the head",
};

const UNSIGNED_LIST =
  "The kept list of the base's tests was not signed with this run's key, so the base ran again. To share lists between machines, set GREENPROOF_CACHE_KEY.";

/** Runs scenarios and commands on other trees than the user's. No checkout is made until one is needed. */
export class Baseline {
  /** The latest result of each scenario that ran on the base's code, by id. */
  readonly onBase = new Map<string, ScenarioResult>();
  readonly #checkouts = new Map<'base' | 'head', Checkout>();
  readonly #commandRuns = new Map<string, SideResult<SelectedResult>>();
  #kept: KeptRuns | undefined;
  #untracked: Untracked | undefined;

  constructor(
    readonly plan: BaselinePlan,
    readonly runners: Runners,
    readonly workspace: Workspace,
  ) {}

  get change(): Change {
    return this.plan.change;
  }

  /** What the working tree has and a checkout lacks. While there is any, it may explain a failure in a checkout. */
  get missingFiles(): string[] {
    return this.#ignoredFiles().missingFiles;
  }

  /** The base has other dependencies than the working tree, and no way to install them. */
  get lacksOwnDependencies(): boolean {
    const isInstalled = (): boolean => this.#ignoredFiles().dependencies.length > 0;
    return hasNewLocks(this.change) && this.plan.settings.setup === undefined && isInstalled();
  }

  runScenarios(side: Side | AlteredHead, batch: ScenarioBatch): Promise<BatchResult> {
    return this.#onSide(side, async (checkout): Promise<BatchResult> => {
      const inside = { ...batch, agent: checkout.inside(batch.agent) };
      const { results, error } = await this.runners.scenarios(inside, titleOf(side), checkout.workspace);
      if (!error && !isHeadCode(side)) for (const result of results) this.onBase.set(result.scenario_id, result);
      if (!error) return { value: byScenarioId(results) };
      return { cause: checkout.neutral(error.problems.map(({ fix: _, ...rest }) => formatProblem(rest)).join('\n')) };
    });
  }

  /** With a selection, it runs as little more than that as it can. A whole run that was made already serves too. */
  async runCommand(
    side: Side | AlteredHead,
    command: VerifyCommand,
    selection?: TestSelection,
  ): Promise<SideResult<SelectedResult>> {
    const tree = await this.#treeOf(side);
    const [whole, part] = [canonicalJson([tree, command]), canonicalJson([tree, command, selection])];
    const known = this.#commandRuns.get(whole) ?? this.#commandRuns.get(part);
    if (known) return known;
    const result = await this.#onSide<SelectedResult>(side, async (checkout) => {
      this.workspace.progress({ type: 'step', title: `${titleOf(side)}: ${command.name}` });
      const { roots, workspace } = checkout;
      const timeout = (typeof side === 'object' && side.timeout) || command.timeout;
      const start = performance.now();
      const value = await this.runners.command(
        checkout.inside({ ...command, timeout }),
        selection,
        roots.checkout,
        workspace,
      );
      return { value: { ...value, duration: performance.now() - start } };
    });
    this.#commandRuns.set(result.value?.isPartial ? part : whole, result);
    if (side === 'base' && result.value) await this.#keep(command, result.value);
    return result;
  }

  /** The base's whole run as an earlier run of the gate kept it, without messages. Nothing once it has run anew. */
  async keptRun(command: VerifyCommand): Promise<CommandResult | undefined> {
    if (testReports(command).length === 0 || this.#commandRuns.has(canonicalJson([this.change.base, command])))
      return undefined;
    return (await this.#keptRuns()).read(await this.#subjectOf(command), command);
  }

  /** The kept run where there is one, and else a fresh one. */
  async wholeBaseRun(command: VerifyCommand): Promise<SideResult<CommandResult>> {
    const kept = await this.keptRun(command);
    return kept ? { value: kept } : this.runCommand('base', command);
  }

  async isSameTree(one: Side, other: Side): Promise<boolean> {
    return (await this.plan.treeOf(one)) === (await this.plan.treeOf(other));
  }

  /** What the person who set up the cache should know. */
  get notes(): string[] {
    return this.#kept?.hasRefused ? [UNSIGNED_LIST] : [];
  }

  close(): void {
    for (const checkout of this.#checkouts.values()) checkout.remove();
    this.#checkouts.clear();
  }

  /** A run with the head's dependencies is one that the change had a hand in. */
  async #keep(command: VerifyCommand, result: SelectedResult): Promise<void> {
    if (result.isPartial || result.problems.length > 0 || result.tests.length === 0 || this.lacksOwnDependencies)
      return;
    (await this.#keptRuns()).write(await this.#subjectOf(command), result);
  }

  async #keptRuns(): Promise<KeptRuns> {
    this.#kept ??= new KeptRuns(await resolveCache(this.plan.repository, this.workspace));
    return this.#kept;
  }

  async #subjectOf(command: VerifyCommand): Promise<unknown> {
    const { repository, change, settings } = this.plan;
    const tree = await repository.git.text(['rev-parse', `${change.base}^{tree}`]);
    return [
      tree,
      change.prefix,
      command.run,
      testReports(command),
      settings.setup,
      settings.build,
      process.platform,
      productVersion(),
    ];
  }

  async #onSide<T>(
    side: Side | AlteredHead,
    work: (checkout: Checkout) => Promise<SideResult<T>>,
  ): Promise<SideResult<T>> {
    const checkout = this.#checkoutFor(side);
    try {
      await checkout.switchTo(await this.#treeOf(side));
      return await work(checkout);
    } catch (thrown) {
      const messages = problemsOf(thrown).map(({ message }) => message);
      return { cause: checkout.neutral(messages.join('\n')), isUnprepared: true };
    } finally {
      stopIfInterrupted(this.workspace);
    }
  }

  /** One checkout for the base's code and one for the head's, since each needs its own dependencies. */
  #checkoutFor(side: Side | AlteredHead): Checkout {
    const code = isHeadCode(side) ? 'head' : 'base';
    const { repository, settings, change } = this.plan;
    const needsSetup = code === 'base' && settings.setup !== undefined && hasNewLocks(change);
    const plan = { repository, settings, needsSetup, commit: change[code], untracked: this.#ignoredFiles() };
    const checkout = this.#checkouts.get(code) ?? new Checkout(plan, this.workspace);
    this.#checkouts.set(code, checkout);
    return checkout;
  }

  async #treeOf(side: Side | AlteredHead): Promise<string> {
    return typeof side === 'object' ? side.tree : this.plan.treeOf(side);
  }

  #ignoredFiles(): Untracked {
    this.#untracked ??= this.plan.untracked();
    return this.#untracked;
  }
}

function isHeadCode(side: Side | AlteredHead): boolean {
  return typeof side === 'object' || side === 'head' || side === 'oldExamOnHead';
}

function titleOf(side: Side | AlteredHead): string {
  return typeof side === 'object' ? 'a probe' : TITLES[side];
}

function hasNewLocks({ files }: Change): boolean {
  return files.flatMap(pathsOf).some(isLockFile);
}
