import type { AlteredHead, Baseline, BatchResult, Side } from '../../checkouts/baseline.js';
import type { Comparison } from '../../checkouts/comparison.js';
import type { CheckSet, TestOfRun } from '../../domain/claim-outcome.js';
import { canonicalJson } from '../../domain/json.js';
import { groupBy } from '../../domain/lists.js';
import type { Observer } from '../../domain/observer.js';
import { untilSettled } from '../../domain/rechecks.js';
import { failedChecksOf, type ScenarioResult } from '../../domain/result.js';
import type { Scenario } from '../../domain/scenario.js';
import type { ProofSettings } from '../../domain/settings.js';
import { hasRun, type SelectedResult, selectionOf, type TestSelection } from '../../domain/test-selection.js';
import { type CommandRun, failedTests, statusIn, testKey, testsByKey } from '../../domain/verification.js';
import { digest } from '../../system/hash.js';
import { type Alteration, applyEdits } from '../code/edits.js';
import { alteredTree } from './altered-tree.js';
import { codeProbe, wordingProbe } from './probe-event.js';

/** A run may take this many times as long as its control before it counts as hanging. */
const HANG_FACTOR = 5;
const MIN_HANG_TIME = 20_000;

/** `unknown`: the altered code did not load or compile, or there was no budget left to run it. */
export type Notice = 'noticed' | 'missed' | 'unknown';

export interface ProberInput {
  baseline: Baseline;
  settings: ProofSettings;
  /** Missing where no scenarios ran. */
  comparison?: Pick<Comparison, 'stage' | 'agent' | 'recheck'>;
  /** The claimed tests. They run together, so that one run of a probe serves all of them. */
  claimed: readonly TestOfRun[];
}

/** Runs checks on altered versions of the head, within the budget. */
export class Prober {
  readonly #trees = new Map<string, Promise<string>>();
  readonly #counted = new Set<string>();
  readonly #scenarioRuns = new Map<string, Promise<BatchResult>>();
  #spent = 0;
  /** How often a probe was asked for and not made. */
  refused = 0;

  constructor(readonly input: ProberInput) {}

  /** Whether the untouched head passes these checks in the checkout where the probes run. */
  async passesControl({ tests, scenarios }: CheckSet): Promise<boolean> {
    for (const [run, own] of groupBy(tests, ({ run }) => run)) if (!(await this.#control(run, own))) return false;
    const results = scenarios.length > 0 ? await this.#runScenarios('head', scenarios, false) : undefined;
    return scenarios.every(({ scenario_id }) => results?.value?.get(scenario_id)?.passed);
  }

  /** Whether any of the checks fails on the altered head. */
  async notice(alteration: Alteration, { tests, scenarios }: CheckSet): Promise<Notice> {
    if (alteration.edits.length + (alteration.reverted?.length ?? 0) === 0) return 'unknown';
    const tree = await this.#treeOf(alteration);
    const notices: Notice[] = [];
    for (const [run, own] of groupBy(tests, ({ run }) => run)) notices.push(await this.#noticeOfTests(tree, run, own));
    if (scenarios.length > 0 && !notices.includes('noticed')) {
      // A miss by one scenario makes its claim weak. A miss by many is a remark, and not worth repeating them all.
      const results = await this.#within(tree, () => this.#runScenarios({ tree }, scenarios, scenarios.length === 1));
      notices.push(...scenarios.map(({ scenario_id }) => noticeOfScenario(results?.value?.get(scenario_id))));
    }
    const notice = notices.includes('noticed') ? 'noticed' : notices.includes('unknown') ? 'unknown' : 'missed';
    if (notices.length > 0) this.#observer?.see(codeProbe(alteration, { tests, scenarios }, notice));
    return notice;
  }

  /** How altered scenarios go on the untouched head. */
  async noticeOfAltered(scenarios: readonly Scenario[]): Promise<Notice[]> {
    const results = await this.#within(canonicalJson(scenarios), () => this.#runScenarios('head', scenarios, true));
    return scenarios.map((scenario) => {
      const notice = noticeOfScenario(results?.value?.get(scenario.scenario_id));
      this.#observer?.see(wordingProbe(scenario, notice));
      return notice;
    });
  }

  /** The tests of a whole run that pass on the working tree and fail here. Nothing where the run tells nothing. */
  async failuresOn(alteration: Alteration, run: CommandRun): Promise<TestOfRun[] | undefined> {
    const tree = await this.#treeOf(alteration);
    const result = await this.#runTests(tree, run, undefined, run.command.timeout);
    if (result?.code === undefined) return undefined;
    const now = testsByKey(result);
    const passing = run.result.tests.filter(({ status }) => status === 'passed');
    const failed = passing.filter((test) => now.get(testKey(test))?.status === 'failed');
    return failed.length > 0 || hasRun(result, passing) ? failed.map((test) => ({ test, run })) : undefined;
  }

  get probesLeft(): number {
    const { max_probes, budget } = this.input.settings;
    return this.#spent >= budget ? 0 : max_probes - this.#counted.size;
  }

  get #observer(): Observer | undefined {
    return this.input.baseline.workspace.observer;
  }

  async #noticeOfTests(tree: string, run: CommandRun, own: readonly TestOfRun[]): Promise<Notice> {
    const control = await this.#control(run, own);
    if (!control) return 'unknown';
    const tests = own.map(({ test }) => test);
    const limit = Math.max(MIN_HANG_TIME, HANG_FACTOR * control.duration);
    let result = await this.#runTests(tree, run, control.selection, limit);
    // A test that crashes or hangs may take those after it along.
    const isCutShort =
      result && (result.code === undefined || (failedTests(result).length > 0 && !hasRun(result, tests)));
    const alone = selectionOf(tests, run.result);
    if (isCutShort && alone && control.selection) result = await this.#runTests(tree, run, alone, limit);
    if (!result) return 'unknown';
    if (result.code === undefined) return this.#spent < this.input.settings.budget ? 'noticed' : 'unknown';
    const statuses = tests.map((test) => statusIn(result, test));
    return statuses.includes('failed') ? 'noticed' : statuses.every((one) => one === 'passed') ? 'missed' : 'unknown';
  }

  /** The narrowest run in which these tests pass on the untouched head. */
  async #control(
    run: CommandRun,
    own: readonly TestOfRun[],
  ): Promise<{ selection?: TestSelection; duration: number } | undefined> {
    const tests = own.map(({ test }) => test);
    const claimed = this.input.claimed.filter((one) => one.run === run).map(({ test }) => test);
    const together = selectionOf(tests.every((test) => claimed.includes(test)) ? claimed : tests, run.result);
    for (const selection of new Set([together, selectionOf(tests, run.result, true), undefined])) {
      const { value } = await this.input.baseline.runCommand('head', run.command, selection);
      if (value && tests.every((test) => statusIn(value, test) === 'passed'))
        return { selection, duration: value.duration ?? 0 };
    }
    return undefined;
  }

  async #runTests(
    tree: string,
    { command }: CommandRun,
    selection: TestSelection | undefined,
    limit: number,
  ): Promise<SelectedResult | undefined> {
    const { baseline, settings } = this.input;
    const timeout = Math.min(limit, command.timeout, settings.budget - this.#spent);
    return (await this.#within(tree, () => baseline.runCommand({ tree, timeout }, command, selection)))?.value;
  }

  /** With rechecks, a failure is always repeated. A pass is too where it `doubtsPasses`, since one may be luck. */
  #runScenarios(side: Side | AlteredHead, scenarios: readonly Scenario[], doubtsPasses: boolean): Promise<BatchResult> {
    const { baseline, comparison } = this.input;
    if (!comparison) return Promise.resolve({ cause: 'no scenarios ran' });
    const { stage, agent, recheck } = comparison;
    const more = recheck && untilSettled({ ...recheck, min: 1 }, () => doubtsPasses);
    const key = canonicalJson([side, scenarios, recheck && doubtsPasses]);
    const run = this.#scenarioRuns.get(key) ?? baseline.runScenarios(side, { stage, agent, scenarios, more });
    this.#scenarioRuns.set(key, run);
    return run;
  }

  /** All runs of one altered tree are one probe. */
  async #within<T>(probe: string, work: () => Promise<T>): Promise<T | undefined> {
    const hasTime = this.#spent < this.input.settings.budget;
    if (!hasTime || (!this.#counted.has(probe) && this.probesLeft <= 0)) {
      this.refused++;
      return undefined;
    }
    this.#counted.add(probe);
    const start = performance.now();
    const result = await work();
    this.#spent += performance.now() - start;
    if (this.#spent >= this.input.settings.budget) this.refused++;
    return result;
  }

  #treeOf({ edits, reverted = [] }: Alteration): Promise<string> {
    const texts = [...applyEdits(edits)];
    const key = digest([texts, reverted]);
    const tree = this.#trees.get(key) ?? alteredTree(this.input.baseline.plan, texts, reverted, this.#trees.size + 1);
    this.#trees.set(key, tree);
    return tree;
  }
}

/** An agent that crashed has not been checked. */
function noticeOfScenario(result: ScenarioResult | undefined): Notice {
  if (!result || result.passed) return result ? 'missed' : 'unknown';
  return failedChecksOf(result.conversations).some(({ key }) => key !== undefined) ? 'noticed' : 'unknown';
}
