import { BlockedError, messageOf } from '../domain/problem.js';
import { shortSha } from '../domain/text.js';
import type { Environment } from '../system/environment.js';
import { commitOf } from '../system/git/change.js';
import type { Git } from '../system/git/git.js';
import type { Connection } from './host.js';

const DEEPER = ['--depth=50', '--depth=1000', '--unshallow'];

/** The credential in the form that git sends it. It is as secret as the token. */
export function basicCredential({ token }: Connection): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64');
}

/** Fetches what a shallow checkout lacks. It writes no branch and no config, and the token never reaches the disk. */
export class Remote {
  constructor(
    readonly git: Git,
    readonly connection: Connection,
  ) {}

  /** The newest commit of a branch; nothing where the remote cannot be asked. */
  async tipOf(branch: string): Promise<string | undefined> {
    const ref = `refs/heads/${branch}`;
    const listing = await this.git.ask(['ls-remote', await this.#name(), ref], { env: this.#environment() });
    return listing
      ?.split('\n')
      .map((line) => line.split('\t'))
      .find(([, name]) => name === ref)?.[0];
  }

  async require(commits: readonly string[]): Promise<void> {
    const present = await Promise.all(commits.map((sha) => commitOf(this.git, sha)));
    const missing = commits.filter((_, index) => !present[index]);
    if (missing.length > 0) await this.#fetch(missing, (await this.#isShallow()) ? ['--depth=1'] : []);
  }

  /** Where two commits part, with as much history fetched as that takes. */
  async mergeBase(a: string, b: string): Promise<string> {
    for (let step = 0; ; step++) {
      const found = await this.git.ask(['merge-base', a, b]);
      const deeper = DEEPER[step];
      if (found) return found;
      if (deeper === undefined || !(await this.#isShallow())) break;
      await this.#fetch([a, b], [deeper]);
    }
    throw new BlockedError({
      message: `${shortSha(a)} and ${shortSha(b)} have no commit in common`,
      fix: 'Rebase the branch on its base.',
    });
  }

  /** Never forced: a branch that has moved on refuses it. */
  async push(commit: string, branch: string): Promise<void> {
    await this.git.text(['push', '--quiet', await this.#name(), `${commit}:refs/heads/${branch}`], {
      env: this.#environment(),
    });
  }

  async #fetch(commits: readonly string[], extent: readonly string[]): Promise<void> {
    const quiet = ['--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head', '--no-auto-gc'];
    try {
      await this.git.text(['fetch', ...quiet, ...extent, await this.#name(), ...new Set(commits)], {
        env: this.#environment(),
      });
    } catch (cause) {
      const fix = 'Give the job "contents: read", or check out with "fetch-depth: 0".';
      throw new BlockedError(
        { message: `The checkout lacks ${commits.map(shortSha).join(' or ')}, and ${messageOf(cause)}`, fix },
        { cause },
      );
    }
  }

  async #name(): Promise<string> {
    const { serverUrl, repository } = this.connection;
    return (await this.git.ask(['remote', 'get-url', 'origin'])) ? 'origin' : `${serverUrl}/${repository}`;
  }

  async #isShallow(): Promise<boolean> {
    return (await this.git.text(['rev-parse', '--is-shallow-repository'])) === 'true';
  }

  /** The header goes to this host alone. An empty one first drops the header that actions/checkout may have stored. */
  #environment(): Environment {
    const key = `http.${new URL(this.connection.serverUrl).origin}/.extraheader`;
    const first = Number(this.git.env.GIT_CONFIG_COUNT) || 0;
    const settings = [
      [key, ''],
      [key, `AUTHORIZATION: basic ${basicCredential(this.connection)}`],
      // A hook or a monitor is a program, and would find the token in its environment.
      ['core.hooksPath', '/dev/null'],
      ['core.fsmonitor', 'false'],
      ['http.lowSpeedLimit', '1'],
      ['http.lowSpeedTime', '120'],
    ];
    const entries = settings.flatMap(([name, value], index) => [
      [`GIT_CONFIG_KEY_${first + index}`, name],
      [`GIT_CONFIG_VALUE_${first + index}`, value],
    ]);
    return { ...Object.fromEntries(entries), GIT_CONFIG_COUNT: String(first + settings.length) };
  }
}
