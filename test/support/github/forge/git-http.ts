import { spawn } from 'node:child_process';
import { buffer } from 'node:stream/consumers';
import { CLEAN_ENV } from '../../project.js';
import { may } from './access.js';
import { answerLfs } from './lfs.js';
import { isFork, pullsOf } from './records.js';
import { findRepository } from './state.js';

export const GIT_PATH = /^\/([^/]+\/[^/]+?)(?:\.git)?(\/info\/refs|\/git-(?:upload|receive)-pack|\/info\/lfs\/.+)$/;

/** Git's smart HTTP protocol, and that of LFS. */
export async function answerGit(request) {
  const { state, path, headers } = request;
  const [, name, service] = GIT_PATH.exec(path);
  const repository = findRepository(state, name);
  if (!repository?.git.folder) return { status: 404, body: 'Repository not found.' };
  if (request.authorizations.length > 1) return { status: 400, body: 'Duplicate header: "Authorization"' };
  const token = basicToken(state, headers.authorization);
  if (!token && (repository.private || headers.authorization)) {
    return { status: 401, body: 'Authentication failed.', headers: { 'www-authenticate': 'Basic realm="git"' } };
  }
  const access = String(request.url).includes('git-receive-pack') ? 'write' : 'read';
  if (!may(state, token, repository, 'contents', access)) return { status: 403, body: 'Access not granted.' };
  if (service.startsWith('/info/lfs/')) return answerLfs(request, repository, service);
  if (service === '/info/refs') publishPullRefs(state, repository);
  return httpBackend(request, repository, service);
}

function basicToken(state, header = '') {
  const credentials = Buffer.from(/^basic (.+)$/i.exec(header)?.[1] ?? '', 'base64').toString();
  const [user, secret] = credentials.split(':');
  const token = state.tokens.get(secret);
  return token && !token.expired && (user === 'x-access-token' || token.kind === 'pat') ? token : undefined;
}

export function publishPullRefs(state, repository) {
  for (const pull of pullsOf(repository)) {
    repository.git.setRef(`refs/pull/${pull.number}/head`, pull.headSha);
    if (state.dialect.testMerges) repository.git.setRef(`refs/pull/${pull.number}/merge`, pull.mergeSha);
  }
}

async function httpBackend({ method, url, headers, bytes }, repository, service) {
  // One folder holds the forks' commits too, but their branches do not exist in the base repository.
  const forks = pullsOf(repository).filter((pull) => isFork(pull) && pull.head !== pull.base);
  const hidden = forks.flatMap((pull) => ['-c', `uploadpack.hideRefs=refs/heads/${pull.head}`]);
  const settings = ['-c', 'uploadpack.allowAnySHA1InWant=true', '-c', 'uploadpack.allowFilter=true', ...hidden];
  const env = {
    ...CLEAN_ENV,
    GIT_PROJECT_ROOT: repository.git.folder,
    REMOTE_USER: 'token',
    GIT_HTTP_EXPORT_ALL: '1',
    PATH_INFO: service,
    REQUEST_METHOD: method,
    QUERY_STRING: url.search.slice(1),
    CONTENT_TYPE: headers['content-type'],
    HTTP_CONTENT_ENCODING: headers['content-encoding'],
    HTTP_GIT_PROTOCOL: headers['git-protocol'],
  };
  const child = spawn('git', [...settings, 'http-backend'], { env, stdio: ['pipe', 'pipe', 'ignore'] });
  // The backend may answer without reading its input.
  child.stdin.on('error', () => {}).end(bytes);
  return parseCgi(await buffer(child.stdout));
}

function parseCgi(output) {
  const end = output.indexOf('\r\n\r\n');
  const lines = output.subarray(0, end).toString().split('\r\n');
  const fields = lines.map((line) => line.split(': ')).map(([name, value]) => [name.toLowerCase(), value]);
  const { status = '200', ...headers } = Object.fromEntries(fields);
  return { status: Number.parseInt(status, 10), headers, body: output.subarray(end + 4) };
}
