import { execFile } from 'node:child_process';
import { cpSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { makeTempFolder } from '../../src/system/temp-folder.js';
import { startGitHub } from '../support/github/index.js';
import { DIST, project, ROOT, repository } from '../support/project.js';
import { checkout, payloads } from '../support/runner.js';
import { ISSUE, LIBRARY, NEW_MODULE } from '../support/shop.js';
import { TOOLS_PATH } from './tools.js';

// Start it with act.sh. The actions that download a toolchain or talk to GitHub's storage are stood in for by one that
// does nothing. The checkout is act's own, or the real one where GREENPROOF_ACT_CHECKOUT names a copy of actions/checkout.

const [WORKFLOW, ACTION] = ['.github/workflows/greenproof.yml', 'acme/greenproof@v1'];
const REAL_CHECKOUT = process.env.GREENPROOF_ACT_CHECKOUT;
const IDLE = 'name: Idle\ndescription: Does nothing\nruns: { using: composite, steps: [{ run: "true", shell: sh }] }\n';

/** act's flags that put a folder in the place of each action of the workflow. */
function localActions(workflow) {
  const own = project();
  cpSync(DIST, own.path('dist'), { recursive: true });
  for (const file of ['action.yml', 'package.json']) cpSync(join(ROOT, file), own.path(file));
  const idle = project({ 'action.yml': IDLE, 'restore/action.yml': IDLE, 'save/action.yml': IDLE });
  const names = parse(workflow).jobs.greenproof.steps.flatMap(
    ({ uses }) => uses?.replace(/^([^/]+\/[^/]+)\/.*@/, '$1@') ?? [],
  );
  const folderOf = (name) =>
    name === ACTION ? own.folder : (name.includes('/checkout@') && REAL_CHECKOUT) || idle.folder;
  return names.flatMap((name) => ['--local-repository', `${name}=${folderOf(name)}`]);
}

function act(server, pull) {
  const payload = payloads.pullRequest(server, pull);
  const [clone, home] = [checkout(server, payload), project({ 'event.json': payload })];
  const variables = {
    GITHUB_SERVER_URL: server.url,
    GITHUB_API_URL: server.apiUrl,
    GITHUB_GRAPHQL_URL: server.graphqlUrl,
    GITHUB_REPOSITORY: server.repository.fullName,
    SHA_REF: pull.mergeSha,
  };
  const args = [
    ...['pull_request', '--workflows', WORKFLOW, '--eventpath', home.path('event.json')],
    ...['--platform', 'ubuntu-latest=-self-hosted', '--container-daemon-socket', '-'],
    ...['--no-cache-server', '--action-offline-mode', ...(REAL_CHECKOUT ? ['--no-skip-checkout'] : [])],
    ...['--secret', `GITHUB_TOKEN=${server.token}`, '--secret', 'OPENAI_API_KEY=a-model-key'],
    ...Object.entries(variables).flatMap((pair) => ['--env', pair.join('=')]),
    ...localActions(clone.read(WORKFLOW)),
  ];
  // act does not quote its own paths, so they may hold no space. It is kept from looking for a Docker of the machine's.
  const own = makeTempFolder();
  onTestFinished(own.remove);
  const quiet = { DOCKER_HOST: `unix://${own.path}/none.sock`, ACT_DISABLE_VERSION_CHECK: '1' };
  // Not CLEAN_ENV: actions/checkout writes git's global config, and git would replace the /dev/null that is named there.
  const env = { ...quiet, PATH: TOOLS_PATH, HOME: own.path, GIT_CONFIG_NOSYSTEM: '1' };
  return new Promise((done) =>
    execFile('act', args, { cwd: clone.folder, env }, (error, stdout, stderr) =>
      done({ code: error?.code ?? 0, log: stdout + stderr }),
    ),
  );
}

test.runIf(process.env.GREENPROOF_ACT)(
  'the generated workflow runs under act, to a FAIL and a PASS',
  { timeout: 600_000 },
  async () => {
    expect(Object.keys(networkInterfaces()), 'act may run only where there is no network').toEqual(['lo']);
    const repo = repository({
      ...LIBRARY,
      'greenproof.yml': null,
      'package.json': { name: 'shop', scripts: { test: 'node --test' } },
      'package-lock.json': { name: 'shop', lockfileVersion: 3, packages: { '': { name: 'shop' } } },
      'test/key.test.mjs':
        "import assert from 'node:assert';\nassert.equal(process.env.OPENAI_API_KEY, 'a-model-key');\n",
    });
    await repo.run(['init', '--action', ACTION]);
    repo.commit({}, 'Add Greenproof');
    repo.git('branch', '-f', 'main');
    repo.commit({ ...NEW_MODULE, 'src/refund.mjs': 'export const refund = (paid) => paid;\n' });
    const server = await startGitHub({ git: repo });
    server.addIssue({ title: 'Refunds', body: ISSUE });
    const pull = server.addPull({ body: 'Closes #1\n\nCovers: #1: can be refunded => refunds' });

    const failed = await act(server, pull);
    expect([failed.code, server.status(pull.headSha)?.state], failed.log).toEqual([1, 'failure']);
    expect(pull.comments[0].body).toContain('Greenproof: FAIL');
    repo.commit(NEW_MODULE);
    const passed = await act(server, pull);
    expect([passed.code, server.status(pull.headSha)?.state], passed.log).toEqual([0, 'success']);
    expect(pull.comments.map(({ body }) => body)).toEqual([expect.stringContaining('Greenproof: PASS')]);
    expect(server.violations).toEqual([]);
  },
);
