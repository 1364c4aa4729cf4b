import { posix } from 'node:path';
import { testReports, type VerifyCommand } from '../../domain/settings.js';
import { programOf } from '../../syntax/calls.js';
import type { CalledScript, ShellStep } from '../../syntax/follow.js';
import { isFileTarget, rulesFor } from '../../syntax/makefile.js';
import { simpleCommands } from '../../syntax/shell.js';
import { testRunnerOf } from '../../syntax/test-runners.js';
import { isScriptFile } from '../protected-files.js';

// What a command is for can only be told from its words. Where they do not tell, it is taken to run tests.

const TESTS = /test|spec|jest|mocha|tox\b|e2e|\bunit|integration|smoke|coverage|gradlew? build/i;
const CHECKS = /lint|check|verify/i;
/** What lies in a folder of that name is run, not built. So is what follows Ruby's `bundle exec`. */
const BUILDS = /(?:build|compile|bundle(?! exec)|generate|codegen)(?!\w*\/)/i;
const READS_CODE =
  /lint|fmt\b|(?<![a-z])(?:format|type(?!script)|tsc|mypy|pyright|ruff|flake8|black\b|isort|biome|prettier|clippy|audit|go vet)/i;
const PREPARES = /^(?:cd|mkdir|echo|tee|set|export|(?:npm|pnpm|yarn|bun) (?:ci|install))\b/;
const TOOL =
  /^(?:true|false|:|exit|test|\[|printf|cat|cp|mv|rm|touch|ls|grep|diff|cmp|sleep|g?cc|[gc]\+\+|clang\S*|go|cargo)(?: |$)/;
const OUTPUT = /\s-o\s*(\S+)/g;
const COMPILER = /\t@?(?:\$[({](?:CC|CXX|LD)[)}]|g?cc|[gc]\+\+|clang\S*) /;

interface CommandStep {
  run: string;
  /** What tells its purpose. A command's name speaks for its step only where there is one. */
  words: string;
}

/** Whether these words name something that judges the code. */
export function judges(words: string): boolean {
  return TESTS.test(words) || CHECKS.test(words);
}

/** Whether these words name something that makes the code, and judges nothing. */
export function onlyBuilds(words: string): boolean {
  return BUILDS.test(words) && !judges(words);
}

/** Whether a command may run tests, as opposed to a linter or a type checker. */
export function runsTests(command: VerifyCommand): boolean {
  if (testReports(command).length > 0 || TESTS.test(`${command.name} ${command.run}`)) return true;
  if (command.name !== command.run && READS_CODE.test(command.name)) return false;
  const unknown = stepsOf(command).filter(
    ({ run, words }) => !PREPARES.test(run) && !READS_CODE.test(words) && !BUILDS.test(words),
  );
  // A SARIF report comes from a linter, which may have any name.
  return unknown.length > Math.min(command.sarif.length, 1);
}

/** A build that a script or a rule calls is part of the code, unless it is asked to judge, as in `build.sh test`. */
export function isBuild(call: CalledScript): boolean {
  if (call.kind === 'script') return onlyBuilds(call.name);
  if (call.kind === 'file') return onlyBuilds(call.name) && !judges(call.command);
  // A rule that compiles a test program lists the code's files, so it builds too.
  const recipes = rulesFor(call.name, call.rules)
    .map(({ text }) => text)
    .join('\n');
  const isOutput = [...recipes.matchAll(OUTPUT)].some(([, file]) => file === call.name || file === '$@');
  if (judges(call.name)) return isOutput && COMPILER.test(recipes);
  return onlyBuilds(call.name) || isFileTarget(call.name) || isOutput || recipes.includes('$@');
}

/** Whether what a command calls is part of the code, and so no part of the exam. */
export function isCode(call: CalledScript, isDirect: boolean): boolean {
  return (call.kind === 'file' && isProduct(call)) || (!isDirect && isBuild(call));
}

/** A file such as `bin/tool`, which is started by its path alone and is no script by its name or its folder. */
function isProduct({ name, command }: { name: string; command: string }): boolean {
  return command.startsWith(name) && !/^\.\/[^/]+$|\/(?:test|ci\b)/.test(name) && !isScriptFile(posix.normalize(name));
}

/** The command without the steps that only build. One that writes a report keeps all, whatever they are called. */
export function withoutBuilds(command: VerifyCommand): string {
  if (hasReports(command)) return command.run;
  const builds = stepsOf(command).filter(({ words }) => onlyBuilds(words));
  return builds.reduce((run, step) => run.replace(step.run, ':'), command.run);
}

export function hasReports(command: VerifyCommand): boolean {
  return testReports(command).length + command.sarif.length > 0;
}

/** Whether a program is known to run none of the repository's scripts. */
export function runsNoScripts({ words }: ShellStep): boolean {
  const line = [programOf(words), ...words.slice(1, 2).map(({ value }) => value)].join(' ');
  if (line.startsWith('cd ')) return words.every(({ isLiteral }) => isLiteral);
  if (testRunnerOf(words)) return true;
  const isInstalled = words[0]?.isLiteral && /^[^/]*$|^\/|\.bin\/|venv\//.test(words[0].value);
  return Boolean(isInstalled) && (PREPARES.test(line) || TOOL.test(line) || READS_CODE.test(programOf(words)));
}

function stepsOf({ name, run }: VerifyCommand): CommandStep[] {
  const runs = simpleCommands(run)?.map(({ words }) => run.slice(words[0]?.start, words.at(-1)?.end)) ?? [run];
  const isNamed = name !== run && runs.filter((step) => !PREPARES.test(step)).length === 1;
  return runs.map((step) => ({ run: step, words: isNamed ? `${name} ${step}` : step }));
}
