import { found, Refusal } from './replies.js';
import { findRepository, sameName } from './state.js';

const LEVELS = { triage: 'read', maintain: 'write' };

export function authenticate(state, header) {
  if (!header) return undefined;
  const token = state.tokens.get(/^(?:token|bearer) (.+)$/i.exec(header)?.[1]);
  if (!token || token.expired) throw new Refusal(401, 'Bad credentials');
  return token;
}

export function signedIn(token) {
  if (!token) throw new Refusal(401, 'Requires authentication');
  return token;
}

/** A person's role. Everyone can read a public repository. */
export function roleOf(repository, login) {
  const entry = Object.entries(repository.collaborators).find(([name]) => sameName(name, login));
  return entry?.[1] ?? (repository.private ? 'none' : 'read');
}

export const levelOf = (role) => LEVELS[role] ?? role;

/** A job's token stops at its own repository. An App is taken to be installed across the same owner. */
function reaches(state, token, repository) {
  if (token?.kind === 'pat') return roleOf(repository, token.login) !== 'none';
  if (token?.kind === 'app') return repository.owner === state.home.owner;
  return token !== undefined && repository === state.home;
}

export const canSee = (state, token, repository) => !repository.private || reaches(state, token, repository);

export function may(state, token, repository, scope, level) {
  if (level === 'read' && !repository.private) return true;
  if (!reaches(state, token, repository)) return false;
  const needsRole = token.kind === 'pat' && level === 'write' && !['issues', 'pull-requests'].includes(scope);
  if (needsRole && levelOf(roleOf(repository, token.login)) === 'read') return false;
  return [level, 'write'].includes(token.permissions[scope]);
}

export function demand({ state, token }, repository, scope, level) {
  if (may(state, token, repository, scope, level)) return;
  const holder = signedIn(token).kind === 'pat' ? 'personal access token' : 'integration';
  const headers = { 'x-accepted-github-permissions': `${scope.replace('-', '_')}=${level}` };
  throw new Refusal(403, `Resource not accessible by ${holder}`, { headers });
}

/** The repository in a request's path. One that the token cannot see does not exist. */
export function repositoryOf(request, scope, level = 'read') {
  const { state, token, params } = request;
  const repository = found(findRepository(state, `${params.owner}/${params.repo}`));
  found(canSee(state, token, repository));
  if (scope) demand(request, repository, scope, level);
  return repository;
}

const scopeOf = (issue) => (issue.isPull ? 'pull-requests' : 'issues');

export function issueOf(request, level = 'read') {
  const repository = repositoryOf(request);
  const issue = found(repository.issues.find((one) => one.number === Number(request.params.issue_number)));
  demand(request, repository, scopeOf(issue), level);
  return issue;
}

export function pullOf(request, level = 'read') {
  const { issues } = repositoryOf(request, 'pull-requests', level);
  return found(issues.find((one) => one.isPull && one.number === Number(request.params.pull_number)));
}

export function commentOf(request, level = 'read') {
  const repository = repositoryOf(request);
  const comments = repository.issues.flatMap((issue) => issue.comments);
  const comment = found(comments.find((one) => one.id === Number(request.params.comment_id)));
  demand(request, repository, scopeOf(comment.issue), level);
  return comment;
}
