import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { BlockedError, messageOf } from '../domain/problem.js';
import { writeFileAtomically } from '../system/atomic-file.js';

export const DEFAULT_REPORT_DIR = 'artifacts/reports';

const MARK = '# Greenproof keeps its reports out of git.\n';
/** How the names of all files that Greenproof writes begin. */
const OWN_FILES = [
  'latest.',
  'latest-',
  'confirm-latest',
  'verdict.',
  'codex.jsonl',
  'codex.1.jsonl',
  'review-result.',
  'handoff.',
  'repair.',
  'iterations',
  'report.html',
  'greenproof.lock',
  'mcp-audit.',
];

/** The folder that holds a run's reports. */
export class ReportFolder {
  readonly path: string;

  /** `name` is the path as the user gave it. */
  constructor(
    cwd: string,
    readonly name: string = DEFAULT_REPORT_DIR,
  ) {
    this.path = resolve(cwd, name);
  }

  /** Makes the folder, and removes these earlier reports, so that none outlives a run that does not finish. */
  prepare(outdated: readonly string[]): void {
    try {
      mkdirSync(this.path, { recursive: true });
      for (const file of outdated) rmSync(this.pathOf(file), { force: true });
    } catch (cause) {
      const message = `The report folder cannot be used (${messageOf(cause)})`;
      throw new BlockedError({ file: this.name, message, fix: 'Name a writable folder with --report-dir.' }, { cause });
    }
    if (existsSync(this.pathOf('.gitignore'))) return;
    // In a folder that also holds the user's files, `*` would hide those from git.
    const isShared = !readdirSync(this.path).every(isOwnFile);
    const patterns = isShared ? ['/.gitignore', ...OWN_FILES.map((start) => `/${start}*`)] : ['*'];
    this.write('.gitignore', `${MARK}${patterns.join('\n')}\n`);
  }

  pathOf(file: string): string {
    return join(this.path, file);
  }

  write(file: string, content: string | Iterable<string | Buffer>): void {
    writeFileAtomically(this.pathOf(file), content);
  }

  /** Whether this entry of a folder is a report: of this folder, or of one that an earlier run marked. */
  isReport(folder: string, name: string): boolean {
    return (name === '.gitignore' || isOwnFile(name)) && (folder === this.path || isMarked(folder));
  }
}

function isOwnFile(name: string): boolean {
  return OWN_FILES.some((start) => name.startsWith(start));
}

function isMarked(folder: string): boolean {
  const file = join(folder, '.gitignore');
  return existsSync(file) && readFileSync(file, 'utf8').startsWith(MARK);
}
