import { expect, test } from 'vitest';
import { openPull, verdictOf } from '../support/pull.js';
import { ISSUE, SOLVED } from '../support/quick-shop.js';
import { payloads } from '../support/runner.js';
import { some } from '../support/soak.js';

const criteria = (text) => `## Acceptance criteria\n- ${text}\n`;
const idsOf = (result) => verdictOf(result).issues.map(({ id }) => id);

test('issues come from the live description, the sidebar, other repositories, URLs and sub-issues', async () => {
  const { server, pull, run } = await openPull(SOLVED, { pull: { body: 'Nothing yet' } });
  const payload = payloads.pullRequest(server, pull);
  const [sidebar, parent, byUrl] = ['A', null, 'B', 'C'].map((text) =>
    server.addIssue({ title: 'Epic', body: text && criteria(`${text} works`) }),
  );
  server.addIssue({ parent, body: criteria('The child works') });
  server.addIssue({ parent, body: criteria('Done long ago'), state: 'closed', closedAt: '2020-01-01T00:00:00Z' });
  server.addIssue({ repository: 'acme/other', body: criteria('Elsewhere works') });
  pull.linked.push(sidebar);
  server.edit(
    pull,
    `Closes: #1, fixes acme/other#1 and RESOLVES #${parent.number}.\nFixed ${server.url}/acme/shop/issues/${byUrl.number}\n\n\`closes #6\` <!-- closes #6 -->\n\n    closes #6`,
  );
  const verdict = verdictOf(await run({ payload }));
  expect(verdict.coverage.requirements.map(({ text }) => text).sort()).toEqual([
    'A works',
    'An order can be refunded',
    'B works',
    'Elsewhere works',
    'The child works',
  ]);
  expect(verdict.notes).toContainEqual(expect.stringContaining('closed before this pull request'));
});

test('REST alone is enough, on any base branch', async () => {
  const { server, run, comments } = await openPull(SOLVED, {
    host: { defaultBranch: 'trunk' },
    pull: { base: 'main' },
  });
  server.fail('graphql', 404, { times: 99 });
  await run();
  const result = await run();
  expect([result.code, idsOf(result), comments().length]).toEqual([0, ['1'], 1]);
});

test.each(
  some(2, [
    ['none', { pull: { body: 'See #1' } }, 'No issue is linked'],
    ['a missing one', { pull: { body: 'Closes #1, closes #99' } }, '#99 does not exist'],
    ['a deleted one', { issue: { deleted: true } }, '#1 was deleted'],
    ['a pull request', { pull: { body: 'Closes #2' } }, 'is a pull request'],
    ['an empty one', { issue: { title: '', body: null } }, 'states no requirements'],
  ]),
)('linking %s is BLOCKED', async (_name, options, message) => {
  const { run, state, comments } = await openPull(SOLVED, options);
  expect([(await run()).outputs.verdict, state()]).toEqual(['BLOCKED', 'error']);
  expect(comments()[0].body).toContain(message);
});

test('a requirement that the author edits out still counts, and one that a maintainer does not', async () => {
  const { server, issue, run } = await openPull(SOLVED, {
    issue: { author: 'dev', body: `${ISSUE}- Hard\n- Dropped\n` },
  });
  server.edit(issue, `${ISSUE}- Dropped\n`, { by: 'dev' });
  server.edit(issue, ISSUE, { by: 'maintainer' });
  const verdict = verdictOf(await run());
  expect(verdict.coverage.requirements).toMatchObject([
    { status: 'covered' },
    { text: 'Hard', source: { removed: true } },
  ]);
  expect(verdict.notes).toContain('The author of this pull request also wrote the issue #1.');
});

test('Dependabot needs no issue, and its read-only token posts nothing', async () => {
  const { pull, run } = await openPull({ 'README.md': 'a' }, { pull: { body: '', author: 'dependabot[bot]' } });
  const result = await run();
  expect(result).toMatchObject({
    code: 0,
    outputs: { verdict: 'PASS', coverage: '' },
    summary: expect.stringContaining('exempt'),
  });
  expect([pull.comments, result.annotations]).toMatchObject([
    [],
    [{ level: 'warning', message: expect.stringContaining('read-only') }],
  ]);
});
