import type { Stage } from '../domain/agent.js';
import type { AgentSettings } from '../domain/agent-settings.js';
import { type Change, pathsOf } from '../domain/change.js';
import { isLockFile } from '../domain/file-kinds.js';
import { canonicalJson } from '../domain/json.js';
import { formatProblem, problemsOf } from '../domain/problem.js';
import type { ScenarioResult, StageResult } from '../domain/result.js';
import type { Scenario } from '../domain/scenario.js';
import type { BaselineSettings, VerifyCommand } from '../domain/settings.js';
import type { CommandResult } from '../domain/verification.js';
import type { Repository } from '../system/git/git.js';
import { stopIfInterrupted, type Workspace } from '../system/workspace.js';
import { Checkout } from './checkout/checkout.js';
import type { Untracked } from './checkout/untracked.js';
import type { Crossings, Side } from './crossings.js';

/** Scenarios to play against one agent, as a stage does. */
export interface Play {
  stage: Stage;
  agent: AgentSettings;
  scenarios: readonly Scenario[];
}

/** The other stages' ways of running things, which the baseline is handed. */
export interface Runners {
  play(play: Play, title: string, workspace: Workspace): Promise<Pick<StageResult, 'results' | 'error'>>;
  run(command: VerifyCommand, root: string, workspace: Workspace): Promise<CommandResult>;
}

/** What a side answered, or why it could not be asked. `isUnprepared`: its checkout failed, before anything ran there. */
export type Answer<T> =
  | { value: T; cause?: undefined; isUnprepared?: undefined }
  | { value?: undefined; cause: string; isUnprepared?: boolean };

export interface BaselinePlan {
  repository: Repository;
  crossings: Crossings;
  settings: BaselineSettings;
  untracked: () => Untracked;
}

const TITLES: Record<Side, string> = {
  base: 'on the base',
  proof: "the head's exam on the base",
  exam: "the base's exam on the head",
  head: 'the head in a checkout',
};

/** Runs scenarios and commands on other trees than the user's. No checkout is made until one is needed. */
export class Baseline {
  readonly #checkouts = new Map<'base' | 'head', Checkout>();
  readonly #runs = new Map<string, Answer<CommandResult>>();
  #untracked: Untracked | undefined;

  constructor(
    readonly plan: BaselinePlan,
    readonly runners: Runners,
    readonly workspace: Workspace,
  ) {}

  get crossings(): Crossings {
    return this.plan.crossings;
  }

  /** What the working tree has and a checkout lacks. While there is any, a failure in a checkout may be its doing. */
  get leftBehind(): string[] {
    return this.#sorted().leftBehind;
  }

  /** The base has other dependencies than the working tree, and no way to install them. */
  get lacksOwnDependencies(): boolean {
    return (
      hasNewLocks(this.crossings.change) &&
      this.plan.settings.setup === undefined &&
      this.#sorted().dependencies.length > 0
    );
  }

  /** The results by scenario id. */
  async play(side: Side, play: Play): Promise<Answer<Map<string, ScenarioResult>>> {
    return this.#ask<Map<string, ScenarioResult>>(side, async (checkout) => {
      const inside = { ...play, agent: checkout.inside(play.agent) };
      const { results, error } = await this.runners.play(inside, TITLES[side], checkout.workspace);
      if (error)
        return { cause: checkout.neutral(error.problems.map(({ fix: _, ...rest }) => formatProblem(rest)).join('\n')) };
      return { value: new Map(results.map((result) => [result.scenario_id, result])) };
    });
  }

  async run(side: Side, command: VerifyCommand): Promise<Answer<CommandResult>> {
    const key = canonicalJson([await this.crossings.tree(side), command]);
    const answer =
      this.#runs.get(key) ??
      (await this.#ask(side, async (checkout) => {
        this.workspace.progress({ type: 'step', title: `${TITLES[side]}: ${command.name}` });
        return { value: await this.runners.run(checkout.inside(command), checkout.roots.checkout, checkout.workspace) };
      }));
    this.#runs.set(key, answer);
    return answer;
  }

  close(): void {
    for (const checkout of this.#checkouts.values()) checkout.remove();
    this.#checkouts.clear();
  }

  async #ask<T>(side: Side, work: (checkout: Checkout) => Promise<Answer<T>>): Promise<Answer<T>> {
    const checkout = this.#checkoutFor(side);
    try {
      await checkout.switchTo(await this.crossings.tree(side));
      return await work(checkout);
    } catch (thrown) {
      const messages = problemsOf(thrown).map(({ message }) => message);
      return { cause: checkout.neutral(messages.join('\n')), isUnprepared: true };
    } finally {
      stopIfInterrupted(this.workspace);
    }
  }

  /** One checkout for the base's code and one for the head's, since each needs its own dependencies. */
  #checkoutFor(side: Side): Checkout {
    const code = side === 'base' || side === 'proof' ? 'base' : 'head';
    const { repository, settings, crossings } = this.plan;
    const needsSetup = code === 'base' && settings.setup !== undefined && hasNewLocks(crossings.change);
    const plan = { repository, settings, needsSetup, commit: crossings.change[code], untracked: this.#sorted() };
    const checkout = this.#checkouts.get(code) ?? new Checkout(plan, this.workspace);
    this.#checkouts.set(code, checkout);
    return checkout;
  }

  #sorted(): Untracked {
    this.#untracked ??= this.plan.untracked();
    return this.#untracked;
  }
}

function hasNewLocks({ files }: Change): boolean {
  return files.flatMap(pathsOf).some(isLockFile);
}
