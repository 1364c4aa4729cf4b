import { startForge } from './forge/start.js';
import { answerGraphql } from './graphql/index.js';
import { HANDLERS, routeRest } from './rest/index.js';
import * as shapes from './shapes.js';

/**
 * A stateful GitHub on loopback that holds each request to the published API descriptions. It stops with the test.
 *
 * Options, all optional:
 * - `git`: a repository folder (or a `project`), read live, so a commit there is a push
 * - `repository` ('acme/shop'), `private` (true), `defaultBranch` ('main'), `collaborators` (login to role)
 * - `permissions`: the job token's, as in a workflow; by default the least that a gate needs
 * - `enterprise`: serve under /api/v3 and /api/graphql
 * - `settings`: `actionsMayApprove`, `dismissalsRestricted`, `failedReviewStays`
 */
export function startGitHub(options = {}) {
  const [apiPath, graphqlPath] = options.enterprise ? ['/api/v3', '/api/graphql'] : ['', '/graphql'];
  const dialect = {
    name: 'github',
    apiPath,
    graphqlPath,
    jobAccount: { login: 'github-actions[bot]', id: options.enterprise ? 7 : 41898282 },
    testMerges: true,
    shapes,
    operations: [...Object.keys(HANDLERS), 'graphql'],
    route(method, path) {
      if (method === 'POST' && path === graphqlPath) return { operation: 'graphql', answer: answerGraphql };
      return routeRest(method, path.startsWith(`${apiPath}/`) ? path.slice(apiPath.length) : undefined);
    },
  };
  return startForge(dialect, options);
}
