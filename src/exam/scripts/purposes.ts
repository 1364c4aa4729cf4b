import { testReports, type VerifyCommand } from '../../domain/settings.js';

// What a command is for can only be told from its words. Where they do not tell, it is taken to run tests.

const TESTS = /test|spec|jest|mocha|tox\b|e2e|\bunit|integration|smoke|coverage|gradlew? build/i;
const CHECKS = /lint|check|verify/i;
/** What lies in a folder of that name is run, not built. So is what follows Ruby's `bundle exec`. */
const BUILDS = /(?:build|compile|bundle(?! exec)|generate|codegen)(?!\w*\/)/i;
const READS_CODE =
  /lint|fmt\b|(?<![a-z])(?:format|type(?!script)|tsc|mypy|pyright|ruff|flake8|black\b|isort|biome|prettier|clippy|audit|go vet)/i;
const PREPARES = /^(?:cd|mkdir|echo|tee|set|export|(?:npm|pnpm|yarn|bun) (?:ci|install))\b/;

/** The command lines through which a command reaches its checks. */
export interface Calls {
  /** Its own steps. */
  steps: readonly string[];
  /** The lines of the scripts and rules that they lead to. A build that one of these calls is part of the code. */
  inner: readonly string[];
}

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

/** The steps of a command that may judge the code. One that writes a report has some, whatever they are called. */
export function judgingSteps(command: VerifyCommand): string[] {
  const steps = stepsOf(command);
  const hasReport = testReports(command).length + command.sarif.length > 0;
  return steps.filter(({ words }) => hasReport || !onlyBuilds(words)).map(({ run }) => run);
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

/** The simple commands of a line of shell. */
export function stepsIn(line: string): string[] {
  return line
    .replace(/\\\r?\n/g, ' ')
    .split(/&&|[|;\n]/)
    .map((step) => step.trim())
    .filter((step) => step !== '');
}

function stepsOf({ name, run }: VerifyCommand): CommandStep[] {
  const runs = stepsIn(run);
  const isNamed = name !== run && runs.filter((step) => !PREPARES.test(step)).length === 1;
  return runs.map((step) => ({ run: step, words: isNamed ? `${name} ${step}` : step }));
}
