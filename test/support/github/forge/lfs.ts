import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const TYPE = { 'content-type': 'application/vnd.git-lfs+json' };

/** The downloads of LFS's batch API, from the store of the test's own git folder. The caller has checked the token. */
export function answerLfs({ state, headers, bytes }, repository, service) {
  const fileOf = (oid) => join(repository.git.folder, '.git/lfs/objects', oid.slice(0, 2), oid.slice(2, 4), oid);
  const [, wanted] = /^\/info\/lfs\/objects\/([0-9a-f]{64})$/.exec(service) ?? [];
  if (wanted) return { status: 200, body: readFileSync(fileOf(wanted)) };
  if (service !== '/info/lfs/objects/batch') return { status: 404, body: 'Not found.' };
  const objects = JSON.parse(bytes).objects.map(({ oid, size }) => {
    if (!existsSync(fileOf(oid))) return { oid, size, error: { code: 404, message: 'Object does not exist' } };
    // As on GitHub, the download is on a host of another name, and the answer brings its header.
    const href = `${state.url.replace('127.0.0.1', 'localhost')}/${repository.fullName}.git/info/lfs/objects/${oid}`;
    return { oid, size, actions: { download: { href, header: { Authorization: headers.authorization } } } };
  });
  return { status: 200, headers: TYPE, body: { transfer: 'basic', objects } };
}
