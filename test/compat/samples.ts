import { expect, onTestFinished } from 'vitest';
import { startGitHub } from '../support/github/index.js';
import { project } from '../support/project.js';
import { commit, library, repositoryOf } from './releases.js';

// What a build makes of a release's given files. The recording and the tests both go through these.

const CHANGE = ['--base', 'main', '--issue', 'issues/1.md'];
export const GATE = ['gate', ...CHANGE];
export const REPAIR = ['repair', '--mode', 'auto', ...CHANGE];
export const STRICT_REVIEW = { env: { STRICT_REVIEW: '1' } };

export const shopOf = (release) => repositoryOf(release.given('shop'));

/** The commands that write reports, by the folder that they write to, and the reports of each that are kept. */
export const WRITERS = {
  run: { args: ['run'], files: ['latest.json', 'latest-failures.json', 'latest-diagnosis.json'] },
  confirm: { args: ['confirm'], files: ['confirm-latest.json', 'confirm-latest-failures.json'] },
  'shard-1': { args: ['confirm', '--shard', '1/2'], files: ['confirm-latest-shard-1-of-2.json'] },
  'shard-2': { args: ['confirm', '--shard', '2/2'], files: ['confirm-latest-shard-2-of-2.json'] },
  gate: { args: GATE, files: ['verdict.json', 'handoff.json', 'handoff.md'] },
  review: { args: ['review', '--base', 'main'], files: ['review-result.json'] },
};

/** A loopback GitHub with the shop's issue, and its change as a pull request. */
export async function shopPull(release, fields = {}) {
  const repo = shopOf(release);
  const server = await startGitHub({ git: repo });
  server.addIssue({ title: 'Refunds', body: repo.read('issues/1.md') });
  onTestFinished(() => expect(server.violations).toEqual([]));
  const pull = server.addPull({ body: 'Closes #1', ...fields });
  return { server, pull, mend: () => commit(repo, release.given('shop').mend) };
}

export async function loadedScenarios(release) {
  const { loadScenarios } = await library();
  return loadScenarios({ cwd: project(release.given('scenarios')).folder, scenarios: ['scenarios'] });
}

/** For each issue file, the ids of its requirements. */
export async function requirementIds(release) {
  const issues = release.given('issues');
  const app = project(issues);
  const idsIn = async (file) => {
    const { requirements } = (await app.run(['requirements', file, '--json'])).json();
    return [file, requirements.map(({ id, manual }) => (manual ? `${id} (manual)` : id))];
  };
  return Object.fromEntries(await Promise.all(Object.keys(issues).map(idsIn)));
}

export async function judge(change, flags = []) {
  return (await repositoryOf(change).run([...change.args, ...flags, '--json'])).json();
}

export const findingFact = ({ id, rule, path }) => [id, rule, path].filter(Boolean).join(' ');
