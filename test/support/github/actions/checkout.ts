import { pathToFileURL } from 'node:url';
import { project } from '../../project.js';
import { publishPullRefs } from '../forge/git-http.js';
import { eventOf, payloads, targetOf } from './payloads.js';

/**
 * What actions/checkout leaves for a pull request or an event's payload, as a `project`, with no stored credentials.
 * `depth: 0` takes all history, `ref: 'head'` the pull request's head, and `origin: 'file'` needs no token to fetch.
 */
export function checkout(server, subject, { depth = 1, origin = 'server', ref: wanted } = {}) {
  const { folder } = server.repository.git;
  if (!folder) throw new Error('A checkout needs a server that was started with `git`');
  const payload = subject.isPull ? payloads.pullRequest(server, subject) : subject;
  const { sha, ref } =
    wanted === 'head' ? { sha: payload.pull_request.head.sha } : targetOf(server, eventOf(payload), payload);
  const branch = /^refs\/heads\/(.+)/.exec(ref)?.[1];
  const tracking = branch ? `refs/remotes/origin/${branch}` : ref?.replace('refs/', 'refs/remotes/');
  const refspec = tracking ? `+${sha}:${tracking}` : sha;
  const extent =
    depth > 0 ? [`--depth=${depth}`, refspec] : ['+refs/heads/*:refs/remotes/origin/*', branch ? sha : refspec];

  publishPullRefs(server.state, server.repository);
  const workspace = project();
  workspace.git('init', '-q', '-b', 'master');
  // Fetched from the folder: the server shares this thread, so it could not answer a synchronous call.
  workspace.git('remote', 'add', 'origin', pathToFileURL(folder).href);
  workspace.git('fetch', '-q', '--no-tags', 'origin', ...extent);
  workspace.git('checkout', '-q', ...(branch ? ['-B', branch] : ['--detach']), sha);
  if (origin === 'server') workspace.git('remote', 'set-url', 'origin', server.gitUrl);
  return workspace;
}
