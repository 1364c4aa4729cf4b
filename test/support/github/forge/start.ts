import { onTestFinished } from 'vitest';
import { listen } from './http.js';
import { createInterference } from './interference.js';
import * as records from './records.js';
import { addRepository, addToken, createState } from './state.js';

/** Starts a host that speaks `dialect`, and stops it when the test ends. GitHub and Forgejo have this same face. */
export async function startForge(dialect, options) {
  const state = createState(dialect, options);
  const interference = createInterference(dialect.operations);
  const listener = await listen(state, interference);
  onTestFinished(listener.close);
  return {
    ...listener,
    state,
    url: state.url,
    apiUrl: state.apiUrl,
    graphqlUrl: dialect.graphqlPath && state.url + dialect.graphqlPath,
    gitUrl: `${state.url}/${state.home.fullName}`,
    repository: state.home,
    settings: state.settings,
    token: addToken(state, { permissions: options.permissions }),
    bot: dialect.jobAccount.login,
    violations: state.violations,
    statuses: state.home.statuses,
    runs: state.home.runs,
    fail: interference.fail,
    before: interference.before,
    addToken: (fields) => addToken(state, fields),
    addRepository: (fullName, fields) => addRepository(state, fullName, fields),
    addIssue: (fields) => records.addIssue(state, fields),
    addPull: (fields) => records.addPull(state, fields),
    addComment: (issue, body, fields) => records.addComment(state, issue, body, fields),
    addReview: (pull, fields) => records.addReview(state, pull, fields),
    addRun: (fields) => records.addRun(state, fields),
    edit: (record, body, fields) => records.edit(state, record, body, fields),
    reviewDecision: records.reviewDecision,
    status: (sha, context = 'greenproof') =>
      records.latestStatuses(state.home, sha).find((status) => status.context.toLowerCase() === context.toLowerCase()),
  };
}
