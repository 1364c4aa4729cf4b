import { posix } from 'node:path';
import { type Checkout, withCheckout } from '../../checkouts/checkout.js';
import { inconclusive, type ReproductionFile, type ReproductionOutcome } from '../../domain/reproduction.js';
import { testReports, type VerifyCommand } from '../../domain/settings.js';
import type { TestSelection } from '../../domain/test-selection.js';
import { someOf } from '../../domain/text.js';
import { type CommandResult, failedTests, hasPassed, statusIn } from '../../domain/verification.js';
import { diffTrees, editTree, treeOfFolder, writeBlob } from '../../system/git/trees.js';
import type { Workspace } from '../../system/workspace.js';
import { lacksFiles, type ReproductionGround } from './ground.js';
import { namesAllFiles, outcomeOfRun } from './test-outcome.js';

const FILE_MODE = '100644';

/** A command's run in a checkout, and the files of the tree that it edited or deleted there. */
interface WatchedRun {
  result: CommandResult;
  touched: string[];
}

/** Runs reviewers' test files with the project's own commands. Each gets a fresh checkout, so none can sway another. */
export class TestFileRunner {
  readonly #controls = new Map<string, Promise<WatchedRun>>();

  constructor(
    readonly ground: ReproductionGround,
    readonly workspace: Workspace,
  ) {}

  async run({ path, content }: ReproductionFile): Promise<ReproductionOutcome> {
    const { plan, change } = this.ground;
    const { git } = plan.repository;
    const tree = await editTree(git, change.tree, [], [{ path, mode: FILE_MODE, blob: await writeBlob(git, content) }]);
    let first: ReproductionOutcome | undefined;
    for (const command of this.#commandsFor(path)) {
      const outcome = await withCheckout(plan, tree, this.workspace, (checkout) =>
        this.#runTwice(checkout, tree, command, path),
      );
      if (outcome.status !== 'inconclusive') return outcome;
      first ??= outcome;
    }
    return first ?? inconclusive('no verify command has a test report');
  }

  /** Those that are known to run files of this kind, and all where none is. */
  #commandsFor(path: string): VerifyCommand[] {
    const all = this.ground.settings.verify.filter((command) => testReports(command).length > 0);
    const fitting = all.filter((command) =>
      this.#onWorkingTree(command)?.tests.some((test) => posix.extname(test.path ?? '') === posix.extname(path)),
    );
    return fitting.length > 0 ? fitting : all;
  }

  async #runTwice(
    checkout: Checkout,
    tree: string,
    command: VerifyCommand,
    path: string,
  ): Promise<ReproductionOutcome> {
    const first = await this.#runOnce(checkout, tree, command, path);
    if (first.status === 'inconclusive') return first;
    const second = await this.#runOnce(checkout, tree, command, path);
    if (second.status !== first.status) return inconclusive('two runs of it ended differently');
    const doubt = first.status === 'reproduced' && (await this.#doubtAboutCheckout(command, path));
    return doubt ? inconclusive(doubt) : first;
  }

  async #runOnce(checkout: Checkout, tree: string, command: VerifyCommand, path: string): Promise<ReproductionOutcome> {
    const file = { name: '', classname: '', suites: [], status: 'passed' as const, path };
    const { result, touched } = await this.#watch(checkout, tree, command, { tests: [file], wholeFiles: true });
    const usual = touched.length > 0 ? (await this.#control(command, path)).touched : [];
    const changed = touched.filter((one) => !usual.includes(one));
    if (changed.length > 0) return inconclusive(`its run changed ${someOf(changed)}, and it may touch no file`);
    const known = namesAllFiles(result) ? undefined : await this.#without(command, path);
    return outcomeOfRun(result, path, known?.tests ?? []);
  }

  /** The command's run on the head without the file, which a coder may have added by now. */
  async #without(command: VerifyCommand, path: string): Promise<CommandResult> {
    const isThere = this.ground.change.files.some(({ after }) => after?.path === path);
    return (!isThere && this.#onWorkingTree(command)) || (await this.#control(command, path)).result;
  }

  async #doubtAboutCheckout(command: VerifyCommand, path: string): Promise<string | undefined> {
    const { missingFiles } = this.ground.plan.untracked;
    if (missingFiles.length === 0) return undefined;
    const { result } = await this.#control(command, path);
    const failed = failedTests(result);
    const failsAsUsual =
      failed.length > 0 && failed.every((test) => statusIn(this.#onWorkingTree(command), test) === 'failed');
    return hasPassed(result) || failsAsUsual ? undefined : lacksFiles(someOf(missingFiles));
  }

  async #control(command: VerifyCommand, path: string): Promise<WatchedRun> {
    const { plan, change } = this.ground;
    const tree = await editTree(plan.repository.git, change.tree, [path], []);
    const key = JSON.stringify([tree, command]);
    const run =
      this.#controls.get(key) ??
      withCheckout(plan, tree, this.workspace, (checkout) => this.#watch(checkout, tree, command));
    this.#controls.set(key, run);
    return run;
  }

  async #watch(checkout: Checkout, tree: string, command: VerifyCommand, only?: TestSelection): Promise<WatchedRun> {
    const { plan, runners } = this.ground;
    const root = checkout.roots.checkout;
    // With every new file left out, only those of the tree are compared.
    const snapshot = (): Promise<string> => treeOfFolder(plan.repository, root, tree, ['*']);
    const before = await snapshot();
    const result = await runners.command(checkout.inside(command), only, root, checkout.workspace);
    const files = await diffTrees(plan.repository.git, before, await snapshot());
    return { result, touched: files.flatMap((file) => file.before?.path ?? []) };
  }

  #onWorkingTree(command: VerifyCommand): CommandResult | undefined {
    return this.ground.runs.find((run) => run.command === command)?.result;
  }
}
