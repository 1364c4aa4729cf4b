import type { TestOfRun } from '../../../domain/claim-outcome.js';
import { isRunnerConfig } from '../../../domain/file-kinds.js';
import {
  type CommandResult,
  type CommandRun,
  failedTests,
  type TestResult,
  testKey,
} from '../../../domain/verification.js';
import type { ExamSplit } from '../../split.js';
import { expectationsOf } from '../expectations.js';
import { isRealTest } from '../missing.js';
import type { EditedFile, TestEdits } from '../versions.js';
import { onlyGainsFields } from './data-edits.js';
import { dropsOneOf, keepsItsSteps, packagesMissedIn } from './dropped-packages.js';
import { modulesImportedBy } from './roles.js';
import { type Cause, type Effect, effectOnSupport, effectOnTest, gravest } from './source-edits.js';

// A test may fail as the base has it, and yet ask no less on the head: it expects a further field, its helper or mock
// follows the code, or its library is gone. Such upkeep is no decision for anyone.

const ERROR =
  /\b(?:Type|Reference|Attribute|Name|Import|ModuleNotFound|Syntax|Key|NoSuchMethod)Error\b|NullPointerException|^panic: |Cannot find (?:module|package)|is not a function|is not defined/m;
const SETS_UP = /(?:conftest\.py|setup\.\w+)$/;
/** Each is probed. */
const MAX_PROBED = 20;

/** A failure of the base's exam on the head's code. One without a test is that of the whole command. */
export interface OldFailure {
  test?: TestResult;
  edits: TestEdits;
}

export interface UpkeepInput {
  run: CommandRun;
  /** The run of the base's exam. */
  rerun: CommandResult;
  files: readonly EditedFile[];
  split: ExamSplit;
  /** Whether one of these tests of the head is shown to run no code of the product. */
  runsNoProduct(tests: readonly TestOfRun[]): Promise<boolean>;
}

/** Those of these failures that the change's upkeep of its tests explains. */
export async function explainedByUpkeep(failures: readonly OldFailure[], input: UpkeepInput): Promise<OldFailure[]> {
  const effects = new Map<OldFailure, Effect>();
  for (const failure of failures) effects.set(failure, await effectOn(failure, input));
  const having = (effect: Effect): OldFailure[] => failures.filter((failure) => effects.get(failure) === effect);
  // Another set-up could leave the product out altogether, so the tests have to show that they still run it.
  const twins = [...new Set(having('set-up').flatMap((failure) => twinsOf(failure, input.run)))];
  const isCutOff =
    twins.length > 0 &&
    (await input.runsNoProduct(twins.slice(0, MAX_PROBED).map((test) => ({ test, run: input.run }))));
  return [...having('none'), ...(isCutOff ? [] : having('set-up'))];
}

async function effectOn(failure: OldFailure, input: UpkeepInput): Promise<Effect> {
  const { tests, support, others } = failure.edits;
  const { run, split, files } = input;
  // A runner cuts a long difference short, but may show the same field in full for another test.
  const output = failedTests(input.rerun)
    .slice(0, MAX_PROBED)
    .flatMap(({ message, output }) => [message, output])
    .join('\n');
  const cause = { kind: await causeOf(failure, input), output };
  const altersTheRun =
    split.scripts.edited.has(run.command.run) || files.some(({ path }) => isRunnerConfig(path) && !SETS_UP.test(path));
  if (altersTheRun && !(cause.kind === 'dependency' && (await keepsItsSteps(run.command, split)))) return 'expectation';
  const effects = [
    ...tests.map((versions) => effectOnTest(versions, cause)),
    ...support.map((versions) => effectOnSupport(versions, cause)),
    ...others.map((file): Effect => (onlyGainsFields(file) ? 'none' : 'expectation')),
  ];
  // Where nothing of the test is seen to differ, the cause of its failure is not understood.
  const isUnderstood = altersTheRun || expectationsOf([failure.edits]).length > 0;
  return isUnderstood && twinsOf(failure, run).length > 0 ? gravest(effects) : 'expectation';
}

async function causeOf({ test, edits }: OldFailure, { rerun, split }: UpkeepInput): Promise<Cause['kind']> {
  const isOne = test !== undefined && isRealTest(test);
  const output = [test?.message, test?.output, !isOne && rerun.output].filter(Boolean).join('\n');
  // node:test does not report why a file could not load.
  const imported = test && !isOne ? edits.support.flatMap(({ old }) => old.flatMap(modulesImportedBy)) : [];
  if (await dropsOneOf([...packagesMissedIn(output), ...imported], split)) return 'dependency';
  if (/AssertionError|ERR_ASSERTION/.test(output)) return 'assertion';
  // A command without a report does not say what failed.
  return ERROR.test(output) || (test !== undefined && !isOne) ? 'error' : 'assertion';
}

/** The head's passing tests that stand for a failure. */
function twinsOf({ test, edits }: OldFailure, { result }: CommandRun): TestResult[] {
  const passing = result.tests.filter(({ status }) => status === 'passed');
  if (test && isRealTest(test)) return passing.filter((one) => testKey(one) === testKey(test));
  const titled = passing.filter(({ name }) => edits.tests.some(({ title }) => name.includes(title)));
  return titled.length > 0 ? titled : passing.filter(({ path }) => (test?.path ?? path) === path);
}
