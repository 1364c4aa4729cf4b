import { existsSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { BlockedError } from '../../domain/problem.js';
import type { VerifyCommand } from '../../domain/settings.js';
import { callOfCommand, programOf } from '../../syntax/calls.js';
import { parseManifest, scriptsNamed, scriptsOf } from '../../syntax/manifest.js';
import { type ShellWord, simpleCommands } from '../../syntax/shell.js';
import { isFile } from '../../system/paths.js';
import { findProgram } from '../../system/processes/find-program.js';
import { runProcess } from '../../system/processes/run.js';
import { withDeadline } from '../../system/time.js';
import type { Workspace } from '../../system/workspace.js';

const BUILT_IN =
  /^(?:[:[]|cd|echo|exit|false|printf|pwd|read|set|test|trap|true|type|ulimit|umask|unset|wait|exec|command|time)$/;
/** After these, the shell may find programs that cannot be found now. */
const CHANGES_PATH = /^(?:\.|source|export|eval|alias|pushd|\S+ (?:-m pip )?(?:ci|i|install|sync))(?: |$)/;
/** Here a program may be missing on purpose, or be looked for elsewhere. */
const UNFORESEEABLE = /\|\||\b(?:if|case) |\bPATH=/;
const MAX_DEPTH = 5;
const IMPORT_TIME = 20_000;
const FINDS_MODULE = 'import importlib.util, sys; sys.exit(importlib.util.find_spec(sys.argv[1]) is None)';

/**
 * Looks for the programs, scripts and files that a verify command starts. It does not run the command, which may take
 * an hour, and may leave the working tree broken if it is stopped halfway.
 */
export async function checkCommand(
  { name, run }: VerifyCommand,
  workspace: Workspace,
): Promise<string | { excused: string }> {
  const search = new Search();
  const fault = await search.inShell(run, workspace, 0);
  if (fault) {
    const fix = 'Install what it needs, or correct the command under "verify".';
    throw new BlockedError({ message: `"${name}" cannot start: ${fault}`, fix });
  }
  if (search.found.size === 0) return { excused: `"${name}": only a run can tell what it starts` };
  return `"${name}" can start: found ${[...search.found].join(', ')}`;
}

/** Each method gives the first fault. The search ends where only a run could tell. */
class Search {
  readonly found = new Set<string>();
  #isOver = false;
  /** A program has run by now, and may have written the file that a later step starts. */
  #mayBeBuilt = false;

  async inShell(text: string, workspace: Workspace, depth: number): Promise<string | undefined> {
    const commands = simpleCommands(text);
    if (!commands && process.platform !== 'win32') return `its shell does not parse: ${text}`;
    this.#isOver ||= !commands || UNFORESEEABLE.test(text) || depth > MAX_DEPTH;
    for (const { words, folder } of commands ?? []) {
      if (this.#isOver) break;
      const fault = await this.#inCommand(words, { ...workspace, cwd: resolve(workspace.cwd, folder) }, depth);
      if (fault) return fault;
      const isUnknownFolder = programOf(words) === 'cd' && !words[1]?.isLiteral;
      this.#isOver ||= isUnknownFolder || changesPath(words);
    }
    return undefined;
  }

  async #inCommand(words: readonly ShellWord[], workspace: Workspace, depth: number): Promise<string | undefined> {
    const [first, flag, module] = words;
    if (!first?.isLiteral || /^(?:\.|source|export|eval|alias|pushd|~.*)$/.test(first.value)) return undefined;
    if (!existsSync(workspace.cwd)) return this.#unlessBuilt(`there is no folder ${workspace.cwd}`);
    const program = BUILT_IN.test(first.value) ? first.value : findProgram(first.value, workspace, true);
    const missing = `${first.value} is not installed, or cannot be run`;
    if (!program) return first.value.includes('/') ? this.#unlessBuilt(missing) : missing;
    this.found.add(first.value);
    const call = callOfCommand(words);
    let fault: string | undefined;
    if (call.kind === 'scripts' && words.every(({ isLiteral }) => isLiteral) && !changesPath(words))
      fault = await this.#inScripts(
        call,
        { ...workspace, cwd: resolve(workspace.cwd, call.folder) },
        depth,
        isRun(words),
      );
    else if (call.kind === 'shell') fault = await this.inShell(call.source, workspace, depth + 1);
    else if (programOf(words).startsWith('python') && flag?.value === '-m' && module?.isLiteral)
      fault = await missingModule(program, module.value, workspace);
    // Only a word right after the interpreter is sure to be its file, and not the value of a flag.
    else if (call.kind === 'file' && call.path === flag?.value && flag.isLiteral && /\.\w+$/.test(call.path))
      fault = isFile(resolve(workspace.cwd, call.path))
        ? undefined
        : this.#unlessBuilt(`there is no file ${call.path}`);
    this.#mayBeBuilt ||= first.value !== 'cd';
    return fault;
  }

  async #inScripts(
    { names }: { names: string[] },
    workspace: Workspace,
    depth: number,
    mustExist: boolean,
  ): Promise<string | undefined> {
    const folders = foldersUpFrom(workspace.cwd);
    const cwd = folders.find((folder) => isFile(join(folder, 'package.json')));
    if (!cwd) return mustExist ? 'there is no package.json' : undefined;
    const scripts = scriptsOf(parseManifest(readFileSync(join(cwd, 'package.json'), 'utf8')));
    const known = names.flatMap((name) => scriptsNamed(name, scripts));
    if (known.length === 0) return mustExist ? `package.json has no script "${names.join(' ')}"` : undefined;
    const PATH = [...folders.map((folder) => join(folder, 'node_modules/.bin')), workspace.env.PATH].join(delimiter);
    // Yarn's Plug'n'Play has no such folder of programs.
    this.#isOver ||= folders.some((folder) => isFile(join(folder, '.pnp.cjs')));
    for (const text of known.flatMap((name) => [scripts.get(`pre${name}`) ?? [], scripts.get(name) ?? []].flat())) {
      const fault = await this.inShell(text, { ...workspace, cwd, env: { ...workspace.env, PATH } }, depth + 1);
      if (fault) return fault;
    }
    return undefined;
  }

  #unlessBuilt(fault: string): string | undefined {
    return this.#mayBeBuilt ? undefined : fault;
  }
}

function changesPath(words: readonly ShellWord[]): boolean {
  return CHANGES_PATH.test(words.map(({ value }) => value).join(' '));
}

/** Any other word after a package manager may be one of its own commands. */
function isRun(words: readonly ShellWord[]): boolean {
  const args = words.map(({ value }) => value);
  return (
    programOf(words) === 'npm' &&
    !args.includes('--if-present') &&
    args.some((arg) => /^(?:run|run-script|test|t)$/.test(arg))
  );
}

function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

async function missingModule(python: string, module: string, workspace: Workspace): Promise<string | undefined> {
  const argv = [python, '-c', FINDS_MODULE, module.split('.', 1)[0] ?? ''];
  const { code } = await withDeadline(IMPORT_TIME, workspace.signal, (signal) =>
    runProcess({ argv }, signal, workspace),
  );
  return code === 0 ? undefined : `${python} has no module ${module}`;
}
