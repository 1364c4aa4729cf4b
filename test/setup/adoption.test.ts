import { expect, test } from 'vitest';
import { startGitHub } from '../support/github/index.js';
import { repository } from '../support/project.js';
import { verdictOf } from '../support/pull.js';
import { runAction } from '../support/runner.js';
import { LIBRARY } from '../support/shop.js';

test('the pull request that adds what init wrote passes with no issue', async () => {
  const repo = repository({ ...LIBRARY, 'greenproof.yml': null, 'package.json': { scripts: { test: 'node --test' } } });
  await repo.run(['init', '--agents-md']);
  repo.commit({}, 'Add Greenproof');
  const server = await startGitHub({ git: repo });
  const pull = server.addPull({ body: '' });
  expect(verdictOf(await runAction({ server, pull }))).toMatchObject({ verdict: 'PASS', findings: [] });
});
