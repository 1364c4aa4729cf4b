import { mkdirSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { mapStrings } from '../domain/json.js';
import { BlockedError } from '../domain/problem.js';
import type { BaselineSettings } from '../domain/settings.js';
import type { Environment } from '../system/environment.js';
import type { Repository } from '../system/git/git.js';
import { runShell } from '../system/processes/shell.js';
import { makeTempFolder, type TempFolder } from '../system/temp-folder.js';
import type { Workspace } from '../system/workspace.js';
import { copyInputs, linkDependencies, linkOuterPackages, type Roots } from './dependencies.js';
import { makePythonHook, withPythonHook } from './python-hook.js';
import { relocate, relocateEnvironment } from './relocation.js';
import type { Untracked } from './untracked.js';
import { initRepository, writeTree } from './write-tree.js';

export interface CheckoutPlan {
  repository: Repository;
  /** What git in the checkout calls HEAD. */
  commit: string;
  settings: BaselineSettings;
  untracked: Untracked;
  /** Its lock files are not the working tree's, so `baseline.setup` has to run. */
  needsSetup: boolean;
}

/** A temporary copy of the repository, in which other trees than the user's are run. */
export class Checkout {
  readonly roots: Roots;
  readonly workspace: Workspace;
  readonly #folder = makeTempFolder();
  readonly #pythonHook: TempFolder;
  #tree: string | undefined;
  #prepared: Promise<void> | undefined;

  constructor(
    readonly plan: CheckoutPlan,
    outer: Workspace,
  ) {
    const { root, prefix } = plan.repository;
    // Some tools take a project's name from its folder.
    this.roots = { original: root, checkout: join(this.#folder.path, basename(root) || 'project') };
    this.#pythonHook = makePythonHook(this.roots);
    const env = withPythonHook(relocateEnvironment(outer.env, this.roots), this.#pythonHook);
    // uv would otherwise install the checkout into the working tree's environment, and it has no other switch for that.
    const linked = sharesPythonEnvironment(plan, env) ? { UV_NO_SYNC: '1' } : {};
    this.workspace = { ...outer, cwd: join(this.roots.checkout, prefix, '.'), env: { ...env, ...linked } };
  }

  /** Makes the checkout hold `tree`, ready to run. */
  async switchTo(tree: string): Promise<void> {
    if (this.#tree === tree) return;
    const { repository, commit } = this.plan;
    this.#tree = undefined;
    if (!this.#prepared) await initRepository(repository, this.roots.checkout, commit);
    await writeTree(repository, this.roots.checkout, tree);
    mkdirSync(this.workspace.cwd, { recursive: true });
    this.#prepared ??= this.#prepare();
    await this.#prepared;
    await this.#run('build');
    this.#tree = tree;
  }

  /** Settings whose paths into the working tree lead into the checkout. */
  inside<T>(settings: T): T {
    return mapStrings(settings, (text) => relocate(text, this.roots));
  }

  /** Text that does not name the temporary folder. */
  neutral(text: string): string {
    return text.replaceAll(this.roots.checkout + sep, '').replaceAll(this.roots.checkout, '.');
  }

  remove(): void {
    this.#folder.remove();
    this.#pythonHook.remove();
  }

  async #prepare(): Promise<void> {
    const { untracked, needsSetup } = this.plan;
    copyInputs(untracked.inputs, this.roots);
    linkOuterPackages(this.roots);
    if (needsSetup) await this.#run('setup');
    else linkDependencies(untracked.dependencies, this.roots);
  }

  async #run(step: 'setup' | 'build'): Promise<void> {
    const { [step]: command, timeout } = this.inside(this.plan.settings);
    if (command === undefined) return;
    this.workspace.progress({ type: 'step', title: `baseline: ${step}` });
    const { code, how, output } = await runShell(command, timeout, this.workspace);
    if (code === 0) return;
    const message = `baseline.${step} ${how}${output ? `\n${output}` : ''}`;
    throw new BlockedError({ message, fix: 'Make the command work in a fresh checkout.' });
  }
}

/** Does `work` in a checkout of `tree` that nothing else has used. */
export async function withCheckout<T>(
  plan: CheckoutPlan,
  tree: string,
  workspace: Workspace,
  work: (checkout: Checkout) => Promise<T>,
): Promise<T> {
  const checkout = new Checkout(plan, workspace);
  try {
    await checkout.switchTo(tree);
    return await work(checkout);
  } finally {
    checkout.remove();
  }
}

function sharesPythonEnvironment({ needsSetup, untracked }: CheckoutPlan, env: Environment): boolean {
  const isLinked = untracked.dependencies.some((path) => basename(path) !== 'node_modules');
  return !needsSetup && (isLinked || (env.UV_PROJECT_ENVIRONMENT ?? env.VIRTUAL_ENV) !== undefined);
}
