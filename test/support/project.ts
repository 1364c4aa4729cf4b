import { execFileSync, spawn } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const DIST = resolve(ROOT, process.env.GREENPROOF_DIST ?? 'dist');

/** Enough to run programs, and nothing of the machine's git settings, proxies or CI. */
export const CLEAN_ENV = {
  PATH: process.env.PATH,
  // Shells read their start-up files from there.
  HOME: tmpdir(),
  // Not /dev/null: git would replace that with a file, if a program run as root wrote a global setting.
  GIT_CONFIG_GLOBAL: '/nonexistent/gitconfig',
  GIT_CONFIG_NOSYSTEM: '1',
  // Saves a process and a wait for the disk at each commit.
  GIT_CONFIG_PARAMETERS: "'maintenance.auto=false' 'core.fsync=none'",
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.test',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.test',
};

/** A folder that is removed when the test ends. Its name has a space and an accent, as users' folders do. */
export function tempFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'greenproof tést-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** Starts the built CLI. `finished` gives its exit code and output, and `json` parses its stdout. */
export function startCli(args, { cwd, env = {}, dist = DIST, node = process.execPath }) {
  const child = spawn(node, [join(dist, 'cli.js'), ...args], {
    cwd,
    env: { ...CLEAN_ENV, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  const finished = new Promise((done) => {
    child.on('close', (code, signal) => done({ code, signal, ...output, json: () => JSON.parse(output.stdout) }));
  });
  return { child, finished };
}

/** A user's project in a temporary folder. A file's content is text, bytes, a value for JSON, a `link`, or null to delete it. */
export function project(files = {}) {
  const folder = tempFolder();
  const self = {
    folder,
    path: (file) => join(folder, file),
    exists: (file) => existsSync(self.path(file)),
    read: (file) => readFileSync(self.path(file), 'utf8'),
    report: (name = 'latest.json') => JSON.parse(self.read(join('artifacts/reports', name))),
    write(changes) {
      for (const [file, content] of Object.entries(changes)) writeFile(self.path(file), content);
      return self;
    },
    start: (args, options = {}) => startCli(args, { cwd: folder, ...options }),
    run: (args, options = {}) => self.start(args, options).finished,
    git: (...args) =>
      execFileSync('git', args, { cwd: folder, env: CLEAN_ENV, encoding: 'utf8', stdio: 'pipe' }).trim(),
    commit(changes = {}, message = 'Change') {
      self.write(changes).git('add', '-A');
      self.git('commit', '-q', '--allow-empty', '-m', message);
      return self.git('rev-parse', 'HEAD');
    },
  };
  return self.write(files);
}

/** A project whose files are committed on `main`, checked out on a new branch, `change`. */
export function repository(files) {
  const self = project();
  self.git('init', '-qb', 'main');
  self.commit(files, 'Start');
  self.git('checkout', '-qb', 'change');
  return self;
}

export const link = (target) => (path) => symlinkSync(target, path);

function writeFile(path, content) {
  if (content === null) return rmSync(path, { recursive: true, force: true });
  mkdirSync(dirname(path), { recursive: true });
  if (typeof content === 'function') return content(path);
  const isRaw = typeof content === 'string' || content instanceof Uint8Array;
  writeFileSync(path, isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
}
