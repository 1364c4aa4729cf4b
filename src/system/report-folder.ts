import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { BlockedError, messageOf } from '../domain/problem.js';
import { escapePattern } from '../domain/text.js';
import { writeFileAtomically } from './atomic-file.js';

export const DEFAULT_REPORT_DIR = 'artifacts/reports';

const MARK = '# Greenproof keeps its reports out of git.\n';
const STAGE_ENDINGS = ['.json', '-failures.json', '-diagnosis.json', '-junit.xml', '-shard-*-of-*.json'];
const REPORTS = [
  ...STAGE_ENDINGS.flatMap((ending) => [`latest${ending}`, `confirm-latest${ending}`]),
  ...['json', 'md', 'junit.xml', 'sarif'].map((ending) => `verdict.${ending}`),
  ...['latest-base.json', 'review-result.json', 'handoff.md', 'handoff.json', 'repair.json', 'repair.patch'],
  ...['report.html', 'codex.jsonl', 'codex.1.jsonl', 'mcp-audit.jsonl', 'greenproof.lock', 'greenproof.lock.*-of-*'],
];
/** All that Greenproof writes, drafts included, where `*` is a number. A looser pattern could hide the user's code. */
export const OWN_FILES: readonly string[] = REPORTS.flatMap((name) => [name, `${name}.*.tmp`]);
const OWN_NAME = new RegExp(`^(?:${OWN_FILES.map(escapePattern).join('|').replaceAll('\\*', '\\d+')})$`);
/** The folder of a repair's attempts, each of which is a report folder itself. */
export const ITERATIONS = 'iterations';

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
    const isShared = !readdirSync(this.path).every((name) => this.isReport(this.path, name));
    const patterns = isShared ? ['/.gitignore', ...OWN_FILES.map((name) => `/${name}`)] : ['*'];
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
    const isOwn = name === '.gitignore' || OWN_NAME.test(name) || (name === ITERATIONS && holdsOnlyReports(folder));
    return isOwn && (folder === this.path || isMarked(folder));
  }

  /** Whether an entry that git ignores is this folder or a report, which a checkout must not copy. */
  covers(path: string): boolean {
    return path === this.path || this.isReport(dirname(path), basename(path));
  }

  /** Removes the attempts of an earlier repair, and nothing that only lies beside them. */
  clearIterations(): void {
    for (const path of iterationsIn(this.path).filter(isMarked)) rmSync(path, { recursive: true, force: true });
  }
}

function iterationsIn(folder: string): string[] {
  const path = join(folder, ITERATIONS);
  return statSync(path, { throwIfNoEntry: false })?.isDirectory()
    ? readdirSync(path).map((name) => join(path, name))
    : [];
}

function holdsOnlyReports(folder: string): boolean {
  return iterationsIn(folder).every(isMarked);
}

function isMarked(folder: string): boolean {
  const file = join(folder, '.gitignore');
  return existsSync(file) && readFileSync(file, 'utf8').startsWith(MARK);
}
