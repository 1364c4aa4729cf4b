// How often the scan blocks code that its authors shipped. See docs/review.md.
// Usage: node test/bench/scan.mjs FOLDER...
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const SOURCE = /\.(?:[cm]?js|[cm]?ts|py|go|rs|java)$/;
const LINES_OF_A_COMMIT = 200;
const totals = { files: 0, lines: 0, commits: 0, blocked: 0 };

for (const folder of process.argv.slice(2).map((path) => resolve(path))) {
  const repo = mkdtempSync(join(tmpdir(), 'greenproof-bench-'));
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.test', ...args], {
      cwd: repo,
      maxBuffer: 2 ** 30,
    }).toString();
  git('init', '-qb', 'main');
  git('commit', '-qm', 'Empty', '--allow-empty');
  // Packages ship their code in dist/, which the scan would pass over as generated.
  const copy = String.raw`find . -type f -regextype egrep -regex '.*\.([cm]?js|[cm]?ts|py|go|rs|java)' ! -name '*.d.*ts' -size -300k -print0 | tar c --null -T - --transform 's,/dist/,/src/,g;s,node_modules,packages,g' | tar x -C "$0"`;
  execFileSync('sh', ['-c', copy, repo], { cwd: folder });
  git('add', '-Af');
  const { findings } = JSON.parse(
    spawnSync(process.execPath, [CLI, 'review', '--json'], { cwd: repo, maxBuffer: 2 ** 30 }).stdout,
  );
  const blocking = findings.filter(({ priority }) => priority === 'P0');
  for (const { rule, path, line, quote = '' } of blocking) console.log(`${rule} ${path}:${line} ${quote.slice(0, 90)}`);
  // Lines are dealt into commits in the order of their files.
  const starts = new Map();
  let lines = 0;
  for (const [added, , path] of git('diff', '--cached', '--numstat', '-z')
    .split('\0')
    .map((entry) => entry.split('\t'))) {
    if (!SOURCE.test(path ?? '')) continue;
    starts.set(path, lines);
    lines += Number(added) || 0;
  }
  totals.files += starts.size;
  totals.lines += lines;
  totals.commits += Math.ceil(lines / LINES_OF_A_COMMIT);
  totals.blocked += new Set(
    blocking.map(({ path, line }) => Math.floor((starts.get(path) + line) / LINES_OF_A_COMMIT)),
  ).size;
  rmSync(repo, { recursive: true });
}
console.log(totals, `${((100 * totals.blocked) / totals.commits).toFixed(2)}% blocked`);
