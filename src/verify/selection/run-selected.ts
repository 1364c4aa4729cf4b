import { readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { VerifyCommand } from '../../domain/settings.js';
import type { SelectedResult, TestSelection } from '../../domain/test-selection.js';
import { shellWord } from '../../domain/text.js';
import { programOf } from '../../syntax/calls.js';
import { followCommand, type ShellStep } from '../../syntax/follow.js';
import { parseManifest, scriptsOf } from '../../syntax/manifest.js';
import { testRunnerOf } from '../../syntax/test-runners.js';
import { isFile, isInside, relativePath } from '../../system/paths.js';
import type { Workspace } from '../../system/workspace.js';
import { runCommand } from '../run-command.js';
import { fillOnly, type RunnerArguments, runnerArguments } from './runner-arguments.js';

/** Flags whose value may look like a list of tests. */
const TAKES_A_PATH =
  /^-(?:[cropx]|-?(?:config|root|rootdir|dir|cwd|require|import|loader|preload|file|include|exclude|ignore|ignore-glob|deselect|cov|project|basetemp|junit-?xml|outputFile|reporter[\w-]*|test-reporter[\w-]*|coverpkg|coverprofile|(?:junit|json)file))$/i;

/**
 * Runs as few tests as hold the selection, in the scratch checkout at `root`. A command that cannot be narrowed runs
 * whole. Callers check that the tests which they need did run, so a wrong guess here costs only time.
 */
export async function runSelected(
  command: VerifyCommand,
  selection: TestSelection | undefined,
  root: string,
  workspace: Workspace,
): Promise<SelectedResult> {
  const narrowed = selection && (await narrow(command, selection, root, relativePath(root, workspace.cwd)));
  if (!narrowed) return runCommand(command, root, workspace);
  const { run = command.run, edit } = narrowed;
  if (edit) writeFileSync(edit.path, edit.after);
  try {
    return { ...(await runCommand({ ...command, run }, root, workspace)), run: command.run, isPartial: true };
  } finally {
    if (edit) writeFileSync(edit.path, edit.before);
  }
}

/** Another command line, or an edit of the script that starts the runner. */
interface Narrowed {
  run?: string;
  edit?: { path: string; before: string; after: string };
}

async function narrow(
  { run, only }: VerifyCommand,
  selection: TestSelection,
  root: string,
  folder: string,
): Promise<Narrowed | undefined> {
  const from = (start: string) => (path: string) => posix.relative(`/${start}`, `/${path}`);
  if (only !== undefined) {
    const filled = fillOnly(only, selection, from(folder));
    return filled === undefined ? undefined : { run: filled };
  }
  // A link could lead an edit out of the checkout.
  const read = async (path: string): Promise<string | undefined> =>
    isFile(join(root, path)) && isInside(root, realpathSync(join(root, path)))
      ? readFileSync(join(root, path), 'utf8')
      : undefined;
  const [step, ...others] = (await followCommand(run, folder, { read })).steps.filter(({ words }) =>
    testRunnerOf(words),
  );
  const runner = step && testRunnerOf(step.words);
  if (!step || !runner || others.length > 0 || step.source.isQuoted) return undefined;
  const given = step.words.map(({ value }) => value);
  const added = runnerArguments(runner, selection, given, from(step.folder));
  if (!added) return undefined;

  const text = withArguments(step, added);
  const { file, script } = step.source;
  if (file === undefined) return { run: text };
  const before = (await read(file)) ?? '';
  const after = script === undefined ? before.split(step.text).join(text) : withScript(before, script, text);
  return after === before ? undefined : { edit: { path: join(root, file), before, after } };
}

/** The step's shell, with its runner told which tests to run. */
function withArguments({ text, words, source }: ShellStep, { append, insert, replaces }: RunnerArguments): string {
  const spelled = (more: readonly string[]): string =>
    more.map((word) => ` ${source.isRecipe ? shellWord(word).replaceAll('$', '$$$$') : shellWord(word)}`).join('');
  const anchor = words.find(({ value }) => value === insert?.after);
  // The word after the program is often a subcommand that reads like a folder, as in `bun test`.
  const first = /^(?:bun|go|node|tsx)$/.test(programOf(words)) ? 2 : 1;
  let edited = text;
  for (const [index, word] of [...words.entries()].reverse()) {
    const isOperand =
      index >= first && !word.value.startsWith('-') && !TAKES_A_PATH.test(words[index - 1]?.value ?? '');
    const own = isOperand && replaces?.(word.value) ? '' : text.slice(word.start, word.end);
    const more = [...(word === anchor ? (insert?.words ?? []) : []), ...(index === words.length - 1 ? append : [])];
    edited = edited.slice(0, word.start) + own + spelled(more) + edited.slice(word.end);
  }
  return edited;
}

function withScript(manifest: string, name: string, script: string): string {
  const parsed = parseManifest(manifest);
  return JSON.stringify({ ...parsed, scripts: Object.fromEntries(scriptsOf(parsed).set(name, script)) }, null, 2);
}
