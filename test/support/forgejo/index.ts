import { router } from '../github/forge/routes.js';
import { startForge } from '../github/forge/start.js';
import { enforce, noSuchOperation } from '../github/rest/index.js';
import { API_PATH, ROUTES } from './routes.js';
import * as shapes from './shapes.js';

const findRoute = router(ROUTES);

/**
 * A stateful Forgejo on loopback, with the face and options of `startGitHub`; `gitea: true` makes it a Gitea.
 * With `teamMembers` (login to role), the repository is an organization's.
 * Its rules follow Gitea's source. Asking for what only GitHub has (GraphQL, sub-issues, runs) is a 404 and a violation.
 */
export function startForgejo(options = {}) {
  const name = options.gitea ? 'gitea' : 'forgejo';
  const dialect = {
    name,
    apiPath: API_PATH,
    jobAccount: { login: `${name}-actions`, id: -2 },
    // Gitea obeys a workflow's `permissions` since 1.26, and lets a job that names none write.
    ignoresJobPermissions: !(options.gitea && options.permissions),
    testMerges: false,
    shapes,
    operations: ROUTES.map(({ operation }) => operation),
    route,
  };
  return startForge(dialect, options);
}

function route(method, path) {
  const match = findRoute(method, path);
  // `pulls/1.diff` is another operation, not a pull request that is missing.
  if (!match || /\D/.test(match.params.pull_number ?? '')) return { operation: 'unknown', answer: noSuchOperation };
  const answer = (request) => {
    enforce(request, match.problemsOf(request.body));
    return match.handle(request);
  };
  return { operation: match.operation, params: match.params, answer };
}
