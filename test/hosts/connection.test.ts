import { expect, test } from 'vitest';
import { readConnection } from '../../src/hosts/connection.js';

const GITHUB = { GITHUB_REPOSITORY: 'acme/shop' };
const FORGEJO = { ...GITHUB, GITHUB_API_URL: 'https://forge.example.test/api/v1' };
const BOTH = { GH_TOKEN: 'for-github', FORGEJO_TOKEN: 'for-forgejo' };

test('each kind of host gets its own token', () => {
  const tokenFor = (env) => readConnection({ ...env, ...BOTH }, {}).token;
  expect([tokenFor(GITHUB), tokenFor(FORGEJO)]).toEqual(['for-github', 'for-forgejo']);
});

test.each([
  [{ ...GITHUB, FORGEJO_TOKEN: 'for-forgejo' }, 'Set GITHUB_TOKEN'],
  [{ ...FORGEJO, GH_TOKEN: 'for-github' }, 'Set FORGEJO_TOKEN'],
])("the other kind's token is never sent: %j", (env, advice) => {
  expect(() => readConnection(env, {})).toThrow(advice);
});
