import { posix } from 'node:path';
import type { ShellWord } from './shell.js';

/** What a simple command hands its work to. Paths are relative to the command's folder. */
export type Call =
  | { kind: 'scripts'; names: string[]; folder: string; orElse?: ShellWord[] }
  | { kind: 'make'; goals: string[]; folder: string; file?: string }
  | { kind: 'file'; path: string; isShell: boolean }
  | { kind: 'shell'; source: string }
  | { kind: 'program' };

/** Programs that only start the rest of their line. */
const WRAPPER = /^(?:env|cross-env|exec|command|time|nice|nohup|xvfb-run|npx|bunx|pnpx|corepack|c8|nyc)$/;
const TWO_WORD_WRAPPER =
  /^(?:timeout \S+|(?:npm|pnpm|yarn|bundle) (?:exec|dlx)|bun x|(?:uv|poetry|pipenv|pipx|coverage) run)$/;
const SHELL = /^(?:(?:ba|da|z)?sh|source|\.)$/;
const INTERPRETER = /^(?:node|python[\d.]*|ruby|perl|tsx|ts-node)$/;
const PACKAGE_MANAGER = /^(?:npm|pnpm|yarn|bun)$/;
const FOLDER_FLAGS = ['--prefix', '-C', '--dir', '--directory', '--cwd'];
const ACROSS_PACKAGES = /^(?:-[wrF]|--(?:workspaces?|ws|recursive|filter)(?:=.*)?|workspaces?)$/;

/** The name of a command's program, without its folder. */
export function programOf(words: readonly ShellWord[]): string {
  const name = words[0]?.value ?? '';
  return /^\$[({]MAKE[)}]$/.test(name) ? 'make' : posix.basename(name).replace(/(?<=.)@.*|\.(?:exe|cmd)$/, '');
}

/** The command that is left once wrappers such as `npx` and `python -m` are taken off. */
export function unwrapped(words: readonly ShellWord[]): ShellWord[] {
  const [program, second] = [programOf(words), words[1]?.value];
  const isModule = second === '-m' && (program.startsWith('python') || !words[0]?.isLiteral);
  const length = isModule || TWO_WORD_WRAPPER.test(`${program} ${second}`) ? 2 : Number(WRAPPER.test(program));
  const start = words.findIndex(({ value }, index) => index >= length && !/^-|^\w+=/.test(value));
  return length === 0 || start < 0 ? [...words] : unwrapped(words.slice(start));
}

/** Takes unwrapped words. */
export function callOfCommand(words: readonly ShellWord[]): Call {
  const program = programOf(words);
  const [name = '', ...args] = words.map(({ value }) => value);
  const operand = args.find((value) => !value.startsWith('-'));
  if (program === 'make' || program === 'gmake') return makeCall(args);
  if (PACKAGE_MANAGER.test(program)) return packageCall(program, words.slice(1));
  if (/^(?:run-[sp]|npm-run-all2?)$/.test(program))
    return { kind: 'scripts', names: operandsOf(args).flatMap((one) => one.split(' ', 1)), folder: '.' };
  if (program === 'concurrently')
    return {
      kind: 'shell',
      source: operandsOf(args)
        .map((one) => one.replace(/^(?:npm|pnpm|yarn|bun):/, 'run-s '))
        .join('\n'),
    };
  if (program === 'node' && args[0] === '--run') return { kind: 'scripts', names: args.slice(1, 2), folder: '.' };
  if (SHELL.test(program)) return shellCall(args);
  if (INTERPRETER.test(program) && operand && !args.some((value) => /^(?:--test|-[ecp])$/.test(value)))
    return { kind: 'file', path: operand, isShell: false };
  return name.includes('/') && !name.startsWith('/')
    ? { kind: 'file', path: name, isShell: name.endsWith('.sh') }
    : { kind: 'program' };
}

function shellCall(args: readonly string[]): Call {
  const at = args.findIndex((value, index) => !value.startsWith('-') && !/^-\w*o$/.test(args[index - 1] ?? ''));
  const operand = args[at];
  if (operand === undefined) return { kind: 'program' };
  const isInline = args.slice(0, at).some((flag) => /^-\w*c/.test(flag));
  return isInline ? { kind: 'shell', source: operand } : { kind: 'file', path: operand, isShell: true };
}

function makeCall(args: readonly string[]): Call {
  const [folder = '.', file] = [valueOfFlag(args, FOLDER_FLAGS), valueOfFlag(args, ['-f', '--file', '--makefile'])];
  const goals = operandsOf(args).filter((value) => value !== folder && value !== file && !/=|^\d+$/.test(value));
  return { kind: 'make', goals, folder, file };
}

function packageCall(program: string, words: readonly ShellWord[]): Call {
  const all = words.map(({ value }) => value);
  const args = all.includes('--') ? all.slice(0, all.indexOf('--')) : all;
  const folder = valueOfFlag(args, FOLDER_FLAGS) ?? '.';
  const isOperand = (value: string, index: number): boolean =>
    !value.startsWith('-') && !FOLDER_FLAGS.includes(args[index - 1] ?? '');
  const [first = '', ...rest] = args.filter(isOperand);
  const isRun = /^run(?:-script)?$/.test(first);
  const name = isRun ? (rest[0] ?? '') : first.replace(/^(?:t|tst)$/, 'test');
  // Only npm takes its own flags after the script's name.
  const own = program === 'npm' ? args : args.slice(0, args.indexOf(name) + 1);
  if (own.some((value) => ACROSS_PACKAGES.test(value)) || (program === 'bun' && first === 'test'))
    return { kind: 'program' };
  // Where there is no such script, the others start the installed program of that name.
  const orElse = program === 'npm' ? undefined : words.slice(all.indexOf(name));
  return { kind: 'scripts', names: [name], folder, orElse };
}

function operandsOf(args: readonly string[]): string[] {
  return args.filter((value) => !value.startsWith('-'));
}

function valueOfFlag(args: readonly string[], flags: readonly string[]): string | undefined {
  const split = args.flatMap((value) => (value.startsWith('--') ? value.split(/=(.*)/s, 2) : value));
  return split.find((_, index) => flags.includes(split[index - 1] ?? ''));
}
