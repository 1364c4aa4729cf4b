import { posix } from 'node:path';
import type { Side } from '../checkouts/baseline.js';
import { type Change, type ChangedFile, type FileVersion, pathsOf } from '../domain/change.js';
import type { VerifyCommand } from '../domain/settings.js';
import type { Git } from '../system/git/git.js';
import { editTree, LINK_MODE, readVersions, writeBlob } from '../system/git/trees.js';
import type { ExamFiles, ExamPart } from './protected-files.js';
import { type CalledScripts, calledScripts } from './scripts/called-scripts.js';
import { runsTests } from './scripts/purposes.js';
import { testDataFiles } from './tests/data-files.js';

export interface ExamEdit extends ChangedFile {
  part: ExamPart;
  /** A new test file that may end its process, and so all tests after it. */
  endsRun?: boolean;
}

const ENDS_PROCESS = /\b_?exit\s*\(|\bfunc TestMain\b/i;
/** The parts that stay as the code's side has them. A suspected script may be the very code that a test is about. */
const LEFT_OUT: Partial<Record<Side, ExamPart[]>> = { newExamOnBase: ['script'], newTestsOnBase: ['script', 'runner'] };
const IMPORTED = /\.(?:[cm]?[jt]sx?|py)$/;

/** Divides a change into exam and code, and builds the trees that have one side's exam and the other's code. */
export class ExamSplit {
  readonly #trees = new Map<Side, Promise<string>>();

  private constructor(
    readonly git: Git,
    readonly change: Change,
    /** The changed files that belong to the exam. */
    readonly edits: readonly ExamEdit[],
    readonly scripts: CalledScripts,
  ) {}

  static async of(git: Git, change: Change, files: ExamFiles, commands: readonly VerifyCommand[]): Promise<ExamSplit> {
    const scripts = await calledScripts(git, change, commands);
    const known = (path: string): ExamPart | undefined =>
      files.partOf(path) ?? (scripts.files.has(path) ? 'runner' : scripts.suspected.has(path) ? 'script' : undefined);
    const others = change.files.filter((file) => !pathsOf(file).every(known));
    const data = commands.some(runsTests) ? await testDataFiles(git, change, others, files) : new Set();
    const classify = (path: string): ExamPart | undefined => known(path) ?? (data.has(path) ? 'data' : undefined);
    const edits = change.files.flatMap((file): ExamEdit[] => {
      const [was, is] = [file.before, file.after].map((version) => version && classify(version.path));
      if (was && is) return [{ ...file, part: was }];
      // A file that moves out of the exam is deleted from it, and one that moves in is added.
      return was ? [{ before: file.before, part: was }] : is ? [{ after: file.after, part: is }] : [];
    });
    return new ExamSplit(git, change, await markEndings(git, edits), scripts);
  }

  /** The edits to these parts that do more than rename a file. */
  editsTo(...parts: ExamPart[]): ExamEdit[] {
    return this.edits.filter(({ part, before, after }) => parts.includes(part) && before?.blob !== after?.blob);
  }

  tree(side: Side): Promise<string> {
    const tree = this.#trees.get(side) ?? this.#compose(side);
    this.#trees.set(side, tree);
    return tree;
  }

  async #compose(side: Side): Promise<string> {
    const { git, change } = this;
    if (side === 'base' || side === 'head') return side === 'base' ? change.base : change.tree;
    const isOnBase = side !== 'oldExamOnHead';
    const leftOut = LEFT_OUT[side] ?? [];
    const edits = this.edits.filter(({ part }) => !leftOut.includes(part));
    const befores = edits.flatMap(({ before }) => before ?? []);
    const afters = edits.flatMap(({ after }) => after ?? []);
    const [code, own, other] = isOnBase ? [change.base, befores, afters] : [change.tree, afters, befores];
    // A file that belongs to the exam as a whole is swapped as a whole.
    const whole = new Set(edits.flatMap(pathsOf));
    const mixed = (leftOut.includes('runner') ? [] : this.scripts.mixed)
      .map(({ onBase, onHead }) => (isOnBase ? onBase : onHead))
      .filter(({ path }) => !whole.has(path));
    const removed = own.map(({ path }) => path);
    return editTree(git, code, removed, [...(await this.#linksToRenamedCode(isOnBase)), ...other, ...mixed]);
  }

  /** Each side's tests import a renamed module by their own name for it. A rename neither proves nor breaks anything. */
  async #linksToRenamedCode(isOnBase: boolean): Promise<FileVersion[]> {
    const ofExam = new Set(this.edits.flatMap(pathsOf));
    const links: FileVersion[] = [];
    for (const { before, after } of this.change.files) {
      if (!before || !after || before.path === after.path || ofExam.has(before.path) || ofExam.has(after.path))
        continue;
      if (!IMPORTED.test(before.path)) continue;
      links.push(await (isOnBase ? this.#link(after.path, before) : this.#link(before.path, after)));
    }
    return links;
  }

  async #link(path: string, target: FileVersion): Promise<FileVersion> {
    // Git there writes a link as a text file, so a copy has to do.
    if (process.platform === 'win32') return { ...target, path };
    const input = posix.relative(posix.dirname(`/${path}`), `/${target.path}`);
    return { path, mode: LINK_MODE, blob: await writeBlob(this.git, input) };
  }
}

async function markEndings(git: Git, edits: readonly ExamEdit[]): Promise<ExamEdit[]> {
  const added = edits.filter(({ part, before }) => part === 'test' && !before);
  const texts = await readVersions(
    git,
    added.map(({ after }) => after),
  );
  const ending = new Set(added.filter((_, index) => ENDS_PROCESS.test(texts[index] ?? '')));
  return edits.map((edit) => (ending.has(edit) ? { ...edit, endsRun: true } : edit));
}
