import { secondaryLimit } from '../forge/interference.js';
import { notModelled, Refusal } from '../forge/replies.js';
import { findOperation, problemsOf } from '../openapi.js';
import { accounts } from './accounts.js';
import { issues } from './issues.js';
import { pulls } from './pulls.js';
import { reviews } from './reviews.js';
import { runs } from './runs.js';
import { statuses } from './statuses.js';

/** By the operation ids of GitHub's description, which also supplies their paths. */
export const HANDLERS = { ...accounts, ...issues, ...pulls, ...reviews, ...runs, ...statuses };

const WRITES_IN_A_BURST = 80;

export function routeRest(method, path) {
  const route = path === undefined ? undefined : findOperation(method, path);
  if (!route) return { operation: 'unknown', answer: noSuchOperation };
  return { operation: route.spec.operationId, params: route.params, answer: (request) => answer(route.spec, request) };
}

export function noSuchOperation() {
  throw new Refusal(404, 'Not Found', { violation: 'no such operation' });
}

/** Records every problem, and refuses the request if the host would. */
export function enforce(request, problems) {
  for (const { text } of problems) request.violate(text);
  const fatal = problems.find((problem) => problem.fatal);
  if (fatal) throw new Refusal(422, `Invalid request: ${fatal.text}`);
}

function answer(spec, request) {
  const handle = HANDLERS[spec.operationId];
  if (!handle) throw notModelled(spec.operationId);
  enforce(request, problemsOf(spec, request));
  return request.method !== 'GET' && isBurst(request.state) ? secondaryLimit(1) : handle(request);
}

/** GitHub counts writes by the minute. Counting them by the job keeps the clock out of tests. */
function isBurst(state) {
  state.writes = ((state.writes ?? 0) + 1) % (WRITES_IN_A_BURST + 1);
  return state.writes === 0;
}
