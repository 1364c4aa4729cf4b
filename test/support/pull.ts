import { expect, onTestFinished } from 'vitest';
import { startGitHub } from './github/index.js';
import { changed, ISSUE, SHOP } from './quick-shop.js';
import { runAction } from './runner.js';

/** A host with the shop's issue as #1, and a pull request #2 that holds `change`. No request may break the host's rules. */
export async function openPull(
  change,
  { base = SHOP, start = startGitHub, host = {}, pull: fields = {}, issue: issueFields = {} } = {},
) {
  const repo = changed(base, change);
  const server = await start({ git: repo, ...host });
  const issue = server.addIssue({ title: 'Refunds', body: ISSUE, ...issueFields });
  const pull = server.addPull({ body: 'Closes #1', ...fields });
  onTestFinished(() => expect(server.violations).toEqual([]));
  return {
    repo,
    server,
    issue,
    pull,
    run: (options = {}) => runAction({ server, pull, ...options }),
    comments: () => pull.comments.filter(({ body }) => body.startsWith('<!-- greenproof:comment')),
    state: (sha = pull.headSha, context = undefined) => server.status(sha, context)?.state,
  };
}

export const verdictOf = (result) => result.workspace.report('verdict.json');
