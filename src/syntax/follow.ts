import { posix } from 'node:path';
import { type Call, callOfCommand, unwrapped } from './calls.js';
import {
  defaultGoals,
  MAKEFILES,
  type MakeRule,
  reachedRules,
  recipeOf,
  rulesFor,
  rulesOf,
  variablesIn,
} from './makefile.js';
import { parseManifest, scriptsNamed, scriptsOf } from './manifest.js';
import { type ShellWord, simpleCommands } from './shell.js';
import { testRunnerOf } from './test-runners.js';

/** Where a piece of shell is written. Without a file, it is the command itself. */
export interface ShellSource {
  file?: string;
  /** Its name among the scripts of that package.json. */
  script?: string;
  isRecipe?: boolean;
  /** It stands in quotes inside another command. */
  isQuoted?: boolean;
}

/** A program that a command starts in the end. */
export interface ShellStep {
  words: ShellWord[];
  folder: string;
  /** The shell that its words are positions in, and where that is written. */
  text: string;
  source: ShellSource;
}

/** All that a command leads to. Paths are from the repository's root. */
export interface Trail {
  steps: ShellStep[];
  /** The names of the called scripts and their hooks, by package.json. */
  scripts: Map<string, Set<string>>;
  /** The names of the called rules, and of the variables that stand for a program there, by Makefile. */
  rules: Map<string, Set<string>>;
  /** The repository's files that it runs as programs. */
  files: Set<string>;
  /** Shell that does not parse. */
  unparsed: string[];
}

/** A script, a rule or a file that is about to be followed. */
export type CalledScript =
  | { kind: 'script'; name: string }
  | { kind: 'target'; name: string; rules: readonly MakeRule[] }
  | { kind: 'file'; name: string; command: string };

export interface FollowOptions {
  read(path: string): Promise<string | undefined>;
  /** Calls to leave out. A direct one stands in the command itself. */
  skips?(call: CalledScript, isDirect: boolean): boolean;
}

/** Follows a shell command through package scripts, Makefile rules and shell scripts. `folder` is where it starts. */
export async function followCommand(run: string, folder: string, options: FollowOptions): Promise<Trail> {
  const follower = new Follower(options);
  await follower.shell(run, folder, {});
  return follower.trail;
}

class Follower {
  readonly trail: Trail = { steps: [], scripts: new Map(), rules: new Map(), files: new Set(), unparsed: [] };

  constructor(readonly options: FollowOptions) {}

  async shell(text: string, start: string, source: ShellSource): Promise<void> {
    const commands = simpleCommands(text, source.isRecipe);
    if (!commands) this.trail.unparsed.push(text);
    for (const { words, folder } of commands ?? [])
      await this.#step({ words, folder: posix.join(start, folder), text, source });
  }

  async #step(written: ShellStep): Promise<void> {
    const step = { ...written, words: unwrapped(written.words) };
    const call = callOfCommand(step.words);
    if (call.kind === 'shell') return this.shell(call.source, step.folder, { ...step.source, isQuoted: true });
    if (call.kind === 'scripts' && (await this.#scripts(call, step))) return;
    if (call.kind === 'scripts' && call.orElse?.length) return this.#step({ ...step, words: call.orElse });
    if (call.kind === 'make' && (await this.#make(call, step))) return;
    if (call.kind === 'file' && (await this.#file(call, step))) return;
    const [variable] = step.source.isRecipe ? variablesIn(written.words[0]?.value ?? '') : [];
    if (variable) namesAt(this.trail.rules, step.source.file ?? '').add(`$(${variable})`);
    this.trail.steps.push(step);
  }

  /** This and the next two say whether the call could be followed. */
  async #scripts({ names, folder }: Call & { kind: 'scripts' }, step: ShellStep): Promise<boolean> {
    const found = await this.#nearestManifest(posix.join(step.folder, folder));
    if (!found) return false;
    const { file, scripts } = found;
    const called = namesAt(this.trail.scripts, file);
    const known = names.flatMap((name) => scriptsNamed(name, scripts));
    const wanted = known.filter((name) => !this.options.skips?.({ kind: 'script', name }, !step.source.file));
    for (const script of wanted.flatMap((name) => [`pre${name}`, name, `post${name}`])) {
      const text = called.has(script) ? undefined : scripts.get(script);
      called.add(script);
      if (text !== undefined) await this.shell(text, posix.dirname(file), { file, script });
    }
    return known.length > 0;
  }

  async #make({ goals, folder, file: named }: Call & { kind: 'make' }, step: ShellStep): Promise<boolean> {
    const start = posix.join(step.folder, folder);
    const paths = (named ? [named] : MAKEFILES).map((name) => posix.join(start, name));
    const texts = await Promise.all(paths.map((path) => this.options.read(path)));
    const at = texts.findIndex((text) => text !== undefined);
    const [file, makefile] = [paths[at], texts[at]];
    if (file === undefined || makefile === undefined) return false;
    const rules = rulesOf(makefile);
    const isWanted = (name: string): boolean => !this.options.skips?.({ kind: 'target', name, rules }, false);
    const given = goals.filter((name) => !this.options.skips?.({ kind: 'target', name, rules }, !step.source.file));
    const called = namesAt(this.trail.rules, file);
    const reached = reachedRules(goals.length > 0 ? given : defaultGoals(makefile).filter(isWanted), rules, isWanted);
    const fresh = reached.filter(({ name }) => !called.has(name));
    for (const { name } of fresh) called.add(name);
    for (const line of fresh.flatMap(recipeOf)) await this.shell(line, start, { file, isRecipe: true });
    return given.every((goal) => rulesFor(goal, rules).length > 0);
  }

  async #file({ path, isShell }: Call & { kind: 'file' }, step: ShellStep): Promise<boolean> {
    const file = posix.join(step.folder, path);
    const command = step.words.map(({ value }) => value).join(' ');
    const text = await this.options.read(file);
    if (text === undefined) return false;
    if (this.trail.files.has(file) || this.options.skips?.({ kind: 'file', name: path, command }, !step.source.file))
      return true;
    this.trail.files.add(file);
    if (testRunnerOf(step.words) || !(isShell || /^#!.*\b(?:ba|da|z)?sh\b/.test(text))) return false;
    await this.shell(text, step.folder, { file });
    return true;
  }

  async #nearestManifest(folder: string): Promise<{ file: string; scripts: Map<string, string> } | undefined> {
    const file = posix.join(folder, 'package.json');
    const text = await this.options.read(file);
    if (text !== undefined) return { file, scripts: scriptsOf(parseManifest(text)) };
    return posix.dirname(folder) === folder ? undefined : this.#nearestManifest(posix.dirname(folder));
  }
}

function namesAt(names: Map<string, Set<string>>, file: string): Set<string> {
  const found = names.get(file) ?? new Set<string>();
  names.set(file, found);
  return found;
}
