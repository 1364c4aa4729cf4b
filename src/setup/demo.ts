import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { BlockedError } from '../domain/problem.js';
import type { Verdict } from '../domain/verdict.js';
import { gateLocally } from '../gate/local.js';
import { assetPath } from '../system/assets.js';
import { Git } from '../system/git/git.js';
import type { Workspace } from '../system/workspace.js';

const CONFIG = 'scenarios: suite\nagent:\n  module: agent/adapter.mjs\n';
const IDENTITY = ['-c', 'user.name=Greenproof demo', '-c', 'user.email=demo@example.test'];
export const DEMO_FLAGS = { base: 'main', issue: ['issues/45.md'] };

/** A git repository made from the example agent, in which an issue is solved wrongly and then rightly. */
export class Demo {
  readonly #git: Git;
  readonly #workspace: Workspace;

  private constructor(
    readonly folder: string,
    workspace: Workspace,
  ) {
    // The user's own git settings (signing, hooks, another repository) must not reach the demo's commits.
    const env = Object.fromEntries(Object.entries(workspace.env).filter(([name]) => !name.startsWith('GIT_')));
    this.#workspace = { ...workspace, cwd: folder, env };
    this.#git = new Git(folder, { ...env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' });
  }

  /** Builds the base in `folder`, or in a new temporary one, and starts a branch. */
  static async create(folder: string | undefined, workspace: Workspace): Promise<Demo> {
    const demo = new Demo(emptyFolder(folder, workspace.cwd), workspace);
    await demo.#git.text(['init', '--quiet', '--initial-branch=main']);
    cpSync(assetPath('example/agent'), join(demo.folder, 'agent'), { recursive: true });
    writeFileSync(join(demo.folder, 'greenproof.yml'), CONFIG);
    await demo.#commit('Add the support agent', {
      'agent/refunds.mjs': 'demo/refunds-before.mjs',
      'suite/orders.yml': 'suite/orders.yml',
      'suite/policies.yml': 'suite/policies.yml',
      'issues/45.md': 'demo/issue.md',
    });
    await demo.#git.text(['checkout', '--quiet', '-b', 'refunds']);
    return demo;
  }

  async gateFlawedChange(): Promise<Verdict> {
    await this.#commit('Refund orders in the chat', {
      'agent/refunds.mjs': 'demo/refunds-flawed.mjs',
      'suite/refunds.yml': 'suite/refunds.yml',
    });
    return gateLocally(DEMO_FLAGS, this.#workspace);
  }

  async gateFix(): Promise<Verdict> {
    await this.#commit('Wait for the customer to confirm', { 'agent/refunds.mjs': 'agent/refunds.mjs' });
    return gateLocally(DEMO_FLAGS, this.#workspace);
  }

  /** `files` maps paths of the repository to files of the example. */
  async #commit(message: string, files: Record<string, string>): Promise<void> {
    for (const [path, source] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, path)), { recursive: true });
      copyFileSync(assetPath(`example/${source}`), join(this.folder, path));
    }
    await this.#git.text(['add', '--all']);
    await this.#git.text([...IDENTITY, 'commit', '--quiet', '-m', message]);
  }
}

function emptyFolder(name: string | undefined, cwd: string): string {
  if (name === undefined) return realpathSync(mkdtempSync(join(tmpdir(), 'greenproof-demo-')));
  const path = resolve(cwd, name);
  if (existsSync(path) && readdirSync(path).length > 0) {
    throw new BlockedError({ file: name, message: 'This folder is not empty', fix: 'Name a new one, or none.' });
  }
  mkdirSync(path, { recursive: true });
  return realpathSync(path);
}
