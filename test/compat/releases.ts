import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { CLEAN_ENV, DIST, project, ROOT } from '../support/project.js';

const FOLDER = join(ROOT, 'test/compat');
const DATE = '2026-01-01T00:00:00Z';

/** The fixtures of a release: what it was `given`, and what it made of that. */
export function releaseNamed(name) {
  const path = (file) => join(FOLDER, name, file);
  const text = (file) => readFileSync(path(file), 'utf8');
  return {
    name,
    path,
    text,
    json: (file) => JSON.parse(text(file)),
    given: (topic) => parse(text(`given/${topic}.yml`)),
  };
}

export const RELEASES = readdirSync(FOLDER, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => releaseNamed(name));

export const library = () => import(pathToFileURL(join(DIST, 'index.js')).href);

/** Stored reports name their commits, so these get the same ids each time. */
export function commit(repo, files) {
  const env = { ...CLEAN_ENV, GIT_AUTHOR_DATE: DATE, GIT_COMMITTER_DATE: DATE };
  repo.write(files).git('add', '-A');
  execFileSync('git', ['commit', '-qm', 'Change'], { cwd: repo.folder, env });
}

export function repositoryOf({ base, change }) {
  const repo = project();
  repo.git('init', '-qb', 'main');
  commit(repo, base);
  repo.git('checkout', '-qb', 'change');
  commit(repo, change);
  return repo;
}

/** Fails with the released facts that are gone. New ones are welcome. */
export function expectKept(released, today, label = 'gone since the release') {
  const gone = released.filter((fact) => !today.includes(fact));
  expect(released, label).not.toEqual([]);
  expect.soft(gone, label).toEqual([]);
}
