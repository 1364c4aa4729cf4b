import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CLEAN_ENV } from '../../project.js';

// Fixed dates make the test merge of two commits the same commit every time.
const DATE = '2026-01-01T00:00:00Z';
const ENV = { ...CLEAN_ENV, GIT_LITERAL_PATHSPECS: '1', GIT_AUTHOR_DATE: DATE, GIT_COMMITTER_DATE: DATE };
const STATUSES = { A: 'added', D: 'removed', R: 'renamed', M: 'modified', T: 'changed' };

export const isSha = (text) => /^[0-9a-f]{40}$/.test(text);

/** The history behind a repository: the test's own git folder, read live. */
export function history(folder) {
  if (!folder) return NO_HISTORY;
  const git = (...args) => {
    const { status, stdout } = spawnSync('git', args, { cwd: folder, env: ENV, encoding: 'utf8', maxBuffer: 2 ** 28 });
    return status === 0 ? stdout.replace(/\n$/, '') : undefined;
  };
  // The host asks for these at every request, and starting git each time would be most of the tests' cost.
  const answers = new Map();
  const remembered =
    (ask) =>
    (...args) => {
      if (!args.slice(0, 2).every(isSha)) return ask(...args);
      const key = JSON.stringify([String(ask), args]);
      if (answers.get(key) === undefined) answers.set(key, ask(...args));
      return answers.get(key);
    };
  const looseRef = (ref) => {
    const file = join(folder, '.git', ref.startsWith('refs/') ? ref : `refs/heads/${ref}`);
    return statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file, 'utf8').trim() : undefined;
  };
  const resolve = remembered((ref) => git('rev-parse', '-q', '--verify', '--end-of-options', `${ref}^{commit}`));
  return {
    folder,
    resolve: (ref) => looseRef(ref) ?? resolve(ref),
    mergeBase: remembered((base, head) => git('merge-base', base, head)),
    setRef: (ref, sha) => (sha ? looseRef(ref) === sha || git('update-ref', ref, sha) : git('update-ref', '-d', ref)),
    commits: remembered((base, head) =>
      parseLog(git('log', '-z', '--reverse', '--format=%H %P%n%B', `${base}..${head}`)),
    ),
    files: remembered((base, head) => parseNames(git('diff', '-z', '-M', '--name-status', `${base}...${head}`))),
    diff: (base, head, paths = []) => git('diff', '-M', `${base}...${head}`, '--', ...paths) ?? '',
    /** The commit that merging would make, or undefined on a conflict. */
    merge: remembered((base, head) => {
      const tree = git('merge-tree', '--write-tree', base, head);
      return tree && git('commit-tree', tree, '-p', base, '-p', head, '-m', `Merge ${head} into ${base}`);
    }),
  };
}

const madeUpSha = (text) => createHash('sha1').update(text).digest('hex');

/** For tests that need no commits: every name stands for a commit, and every diff is empty. */
const NO_HISTORY = {
  resolve: (ref) => (isSha(ref) ? ref : madeUpSha(ref)),
  mergeBase: (base) => base,
  setRef: () => {},
  commits: (base, head) => [{ sha: head, parents: [base], message: 'Change' }],
  files: () => [],
  diff: () => '',
  merge: (base, head) => madeUpSha(base + head),
};

function parseLog(text = '') {
  const entries = text.split('\0').filter(Boolean);
  return entries.map((entry) => {
    const [first, ...message] = entry.split('\n');
    const [sha, ...parents] = first.trim().split(' ');
    return { sha, parents, message: message.join('\n').trimEnd() };
  });
}

function parseNames(text = '') {
  const fields = text.split('\0').filter(Boolean);
  const files = [];
  while (fields.length > 0) {
    const status = STATUSES[fields.shift()[0]];
    const previous = status === 'renamed' ? fields.shift() : undefined;
    files.push({ status, previous, path: fields.shift() });
  }
  return files;
}
