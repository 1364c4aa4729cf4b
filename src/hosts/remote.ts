import { BlockedError, messageOf } from '../domain/problem.js';
import { shortSha } from '../domain/text.js';
import type { Environment } from '../system/environment.js';
import { commitOf } from '../system/git/change.js';
import type { Git } from '../system/git/git.js';
import { type Setting, settingsAsVariables } from '../system/git/settings.js';
import type { Connection } from './host.js';

const DEEPER = ['--depth=50', '--depth=1000', '--unshallow'];
const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head', '--no-auto-gc'];
const CAUTIOUS: readonly Setting[] = [
  // A hook or a monitor is a program, and would find the token in its environment.
  ['core.hooksPath', '/dev/null'],
  ['core.fsmonitor', 'false'],
  ['http.lowSpeedLimit', '1'],
  ['http.lowSpeedTime', '120'],
];
const TOKEN_HELPER =
  '!f() { test "$1" != get || printf "username=x-access-token\\npassword=%s\\n" "$GREENPROOF_TOKEN"; }; f';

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

  /** A submodule may be on another host, or have credentials of its own, which reach further than the token. */
  async requireOfSubmodule(commit: string): Promise<void> {
    if (await commitOf(this.git, commit)) return;
    const fetch = [...FETCH, ...((await this.#isShallow()) ? ['--depth=1'] : []), 'origin', commit];
    const { host, hostname, protocol } = new URL(this.connection.serverUrl);
    // As actions/checkout does, since a job has no SSH key.
    const overHttp: Setting = [`url.${protocol}//${host}/.insteadOf`, `git@${hostname}:`];
    await this.git
      .text(fetch, { env: this.#environment([overHttp]) })
      .catch(() => this.git.text(fetch, { env: settingsAsVariables(this.git.env, CAUTIOUS) }));
  }

  /** Blobs and trees that a partial clone has left on the remote. */
  fetchObjects(ids: readonly string[]): Promise<void> {
    // Git would otherwise say which commits it has, and the remote would take their files for known.
    return this.#fetch(ids, ['--filter=blob:none'], [['fetch.negotiationAlgorithm', 'noop']]);
  }

  /** Where two commits part, with as much history fetched as that takes. */
  async mergeBase(a: string, b: string): Promise<string> {
    const found = await this.#askHistory(['merge-base'], [a, b]);
    if (found) return found;
    throw new BlockedError({
      message: `${shortSha(a)} and ${shortSha(b)} have no commit in common`,
      fix: 'Rebase the branch on its base.',
    });
  }

  async contains(commit: string, ancestor: string): Promise<boolean> {
    return (await this.#askHistory(['merge-base', '--is-ancestor'], [ancestor, commit])) !== undefined;
  }

  /** The token as a credential of this host. LFS would add a header to one that is stored, and to those of its downloads. */
  lfsEnvironment(): Environment {
    const key = `credential.${new URL(this.connection.serverUrl).origin}.helper`;
    // The empty one drops the helpers that might store it.
    const settings: Setting[] = [[key, ''], [key, TOKEN_HELPER], ...CAUTIOUS];
    return { ...settingsAsVariables(this.git.env, settings), GREENPROOF_TOKEN: this.connection.token };
  }

  /** Never forced: a branch that has moved on refuses it. */
  async push(commit: string, branch: string): Promise<void> {
    await this.git.text(['push', '--quiet', await this.#name(), `${commit}:refs/heads/${branch}`], {
      env: this.#environment(),
    });
  }

  /** A "no" counts only once the history is whole. */
  async #askHistory(question: readonly string[], commits: readonly string[]): Promise<string | undefined> {
    for (let step = 0; ; step++) {
      const answer = await this.git.ask([...question, ...commits]);
      const deeper = DEEPER[step];
      if (answer !== undefined || deeper === undefined || !(await this.#isShallow())) return answer;
      await this.#fetch(commits, [deeper]);
    }
  }

  async #fetch(ids: readonly string[], extent: readonly string[], settings: readonly Setting[] = []): Promise<void> {
    const input = [...new Set(ids)].map((id) => `${id}\n`).join('');
    try {
      await this.git.text([...FETCH, ...extent, '--stdin', await this.#name()], {
        env: this.#environment(settings),
        input,
      });
    } catch (cause) {
      const lacked = ids.length > 3 ? `${ids.length} objects` : ids.map(shortSha).join(' or ');
      const fix = 'Give the job "contents: read", or check out with "fetch-depth: 0" and no filter.';
      throw new BlockedError({ message: `The checkout lacks ${lacked}, and ${messageOf(cause)}`, fix }, { cause });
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
  #environment(more: readonly Setting[] = []): Environment {
    const key = `http.${new URL(this.connection.serverUrl).origin}/.extraheader`;
    const header = `AUTHORIZATION: basic ${basicCredential(this.connection)}`;
    return settingsAsVariables(this.git.env, [[key, ''], [key, header], ...CAUTIOUS, ...more]);
  }
}
