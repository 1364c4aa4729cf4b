import { describeAgent } from '../config/agent-identity.js';
import type { Stage } from '../domain/agent.js';
import type { AgentSettings } from '../domain/agent-settings.js';
import type { Fingerprint, StageMetadata, StageReport } from '../domain/confirmation.js';
import { BlockedError, formatProblem, problemsOf } from '../domain/problem.js';
import { untilSettled } from '../domain/rechecks.js';
import { byScenarioId, type MoreRuns, type ScenarioResult, type StageResult } from '../domain/result.js';
import type { Scenario } from '../domain/scenario.js';
import { hasStandIn, type RecheckSettings, type RecordingSettings, type Settings } from '../domain/settings.js';
import { count, someOf } from '../domain/text.js';
import type { Selection } from '../scenarios/select.js';
import type { Workspace } from '../system/workspace.js';
import { statusAfterConfirm } from './confirmation.js';
import { agentDigest, modelDigest } from './fingerprint.js';
import { type GateTerms, liveOptions } from './gate-terms.js';
import { repairTargets } from './repair-targets.js';
import { type RunOptions, type RunResult, runScenarios } from './run-scenarios.js';
import { judgeScenario } from './scenario-result.js';
import { joinShards, type StoredShard } from './shards.js';

/** What the gate's two scenario stages work on. It is read before anything runs. */
export interface StagePlan extends Selection {
  settings: Settings;
  agents: Record<Stage, AgentSettings>;
  /** Of the working tree and the confirming agent. */
  fingerprint: Fingerprint;
  shards: StoredShard[];
  /** The ids of what failed in the last run, which goes first. */
  first: ReadonlySet<string>;
  /** The ids of the scenarios of which one pass is not enough. */
  doubted: ReadonlySet<string>;
  terms: GateTerms;
  /** The flags that a suggested command must repeat. */
  flags: string[];
}

/** Gets the results of the gate's two scenario stages, from shards or by running the scenarios. */
export class StageRunner {
  readonly #joined = new Map<Stage, RunResult>();
  readonly #notes = new Set<string>();
  #isRepairFirstRepeat = false;

  constructor(
    readonly plan: StagePlan,
    readonly workspace: Workspace,
  ) {}

  get hasOneAgent(): boolean {
    return !hasStandIn(this.plan.settings);
  }

  /** What the runs so far have to say beside their results. */
  get notes(): string[] {
    return [...this.#notes];
  }

  async repair(): Promise<StageReport> {
    const { recordings, isRecorded } = this.plan.terms;
    const confirmed = this.hasOneAgent && !this.#hasShards('repair') ? await this.#sharded('confirm') : undefined;
    const firstRepeats = confirmed && { ...confirmed, results: this.#firstRepeats(confirmed) };
    // A shard's own config decides whether it replays, whatever the base's says.
    const mayBeReplayed = this.#hasShards('repair') ? this.plan.settings.recordings : recordings;
    this.#isRepairFirstRepeat = this.hasOneAgent && (confirmed !== undefined || isRecorded || !mayBeReplayed);
    const stored = firstRepeats ?? (await this.#sharded('repair'));
    const first = stored ?? (recordings && !isRecorded ? await this.#replay(recordings) : undefined);
    return this.report('repair', first ? await this.#rechecked('repair', first) : await this.#run('repair'));
  }

  /** Whether the confirm stage would only run again what the repair stage has. */
  get isRepairFinal(): boolean {
    const isOfOtherShards = this.#hasShards('repair') && this.#hasShards('confirm');
    return this.#isRepairFirstRepeat && this.plan.settings.confirm.repeat === 1 && !isOfOtherShards;
  }

  /** A pass needs more runs behind it only in the stage that decides. */
  recheckOf(stage: Stage): RecheckSettings | undefined {
    const { recheck } = this.plan.terms;
    return recheck && !this.#decides(stage) ? { ...recheck, min: 1 } : recheck;
  }

  async confirm(repair: StageResult): Promise<StageReport> {
    if (this.isRepairFinal) return this.report('confirm', repair);
    const stored = await this.#sharded('confirm');
    const earlier = this.#isRepairFirstRepeat ? this.#firstRepeats(repair) : undefined;
    const run = stored ? await this.#rechecked('confirm', stored) : await this.#run('confirm', { earlier });
    return this.report('confirm', this.#unlessKeyless(run));
  }

  /** Where the repair stage ends the run, evidence goes by it. A pass that was recorded, or seen once, is none. */
  async forEvidence({ results }: StageResult): Promise<ScenarioResult[]> {
    const { selected, doubted, terms } = this.plan;
    if (this.isRepairFinal || terms.isRecorded || !(terms.recheck ?? terms.recordings)) return [];
    const byId = byScenarioId(results);
    const due = selected.filter(({ scenario_id }) => doubted.has(scenario_id) && byId.get(scenario_id)?.passed);
    if (due.length === 0) return [];
    const more = terms.recheck && untilSettled(terms.recheck, () => true);
    return (await this.#run('repair', { more, title: 'repair: claims' }, due)).results;
  }

  /** Adds live runs to some results. Where the agent cannot be started here, they stay as they are. */
  async runAgain(stage: Stage, earlier: readonly ScenarioResult[], more: MoreRuns): Promise<ScenarioResult[]> {
    const ids = new Set(earlier.map(({ scenario_id }) => scenario_id));
    const scenarios = this.plan.selected.filter(({ scenario_id }) => ids.has(scenario_id));
    const { results, error } = await this.#run(stage, { earlier, more, title: `${stage}: rechecks` }, scenarios);
    if (error) this.#notes.add(`Scenarios could not be rechecked: ${error.problems.map(formatProblem).join(' ')}`);
    return results;
  }

  #run(stage: Stage, overrides: Partial<RunOptions> = {}, selected = this.plan.selected): Promise<RunResult> {
    const { settings, agents, first, terms } = this.plan;
    const options = { ...liveOptions(settings, stage, terms), agent: agents[stage], first, more: this.#more(stage) };
    return runScenarios(selected, { ...options, ...overrides }, this.workspace);
  }

  #more(stage: Stage): MoreRuns | undefined {
    const recheck = this.recheckOf(stage);
    const isDoubted = ({ scenario_id }: Scenario): boolean =>
      this.#decides(stage) && this.plan.doubted.has(scenario_id);
    return recheck && untilSettled(recheck, isDoubted);
  }

  #decides(stage: Stage): boolean {
    return stage === 'confirm' || this.isRepairFinal;
  }

  /** A recording would fail in the same way again, so its rechecks are live and come afterwards. */
  async #replay(recordings: RecordingSettings): Promise<RunResult> {
    const run = await this.#run('repair', { recordings: { ...recordings, mode: 'replay' }, more: undefined });
    const { live = 0, misses: [miss] = [] } = run.recordings ?? {};
    if (miss && !run.error) this.#notes.add(`The repair stage went live for ${count(live, 'model call')}. ${miss}.`);
    return run;
  }

  /** Results from shards or from recordings, with the live runs that they still need. */
  async #rechecked(stage: Stage, run: RunResult): Promise<RunResult> {
    const more = this.#more(stage);
    if (!more || run.error) return run;
    const byId = byScenarioId(run.results);
    const due = this.plan.selected.flatMap((scenario) => {
      const result = byId.get(scenario.scenario_id);
      return result && more(scenario, result) > 0 ? [result] : [];
    });
    if (due.length === 0) return run;
    const again = byScenarioId(await this.runAgain(stage, due, more));
    return { ...run, results: run.results.map((result) => again.get(result.scenario_id) ?? result) };
  }

  /** An agent that has no key and answers nothing has not failed its checks. */
  #unlessKeyless(run: RunResult): RunResult {
    const { lackedKeys, isRecorded } = this.plan.terms;
    const turns = run.results.flatMap(({ conversations }) => conversations.flatMap((one) => one.turns));
    if (!lackedKeys || isRecorded || run.error || turns.some(({ fault }) => !fault)) return run;
    const problem = {
      message: `The confirm stage is live, and the agent answered nothing without ${lackedKeys.join(' and ')}`,
      fix: "Set the key, or set confirm.recorded to fallback in the base's config.",
    };
    return { ...run, error: { step: 'preflight', problems: [problem] } };
  }

  #hasShards(stage: Stage): boolean {
    return this.plan.shards.some(({ result }) => result.stage === stage);
  }

  /** A shard reads no issue, so the scenarios that are written there run here. */
  async #sharded(stage: Stage): Promise<RunResult | undefined> {
    const stored = this.#joined.get(stage) ?? this.#fromShards(stage);
    const ofIssues = this.plan.selected.filter(({ block }) => block);
    if (!stored || stored.error || ofIssues.length === 0 || this.#joined.has(stage)) return stored;
    const { results, error } = await this.#run(stage, {}, ofIssues);
    this.#joined.set(stage, { ...stored, results: [...stored.results, ...results], error });
    return this.#joined.get(stage);
  }

  #fromShards(stage: Stage): RunResult | undefined {
    const { shards, fingerprint, agents, selected } = this.plan;
    const [first, ...others] = shards.filter(({ result }) => result.stage === stage);
    if (!first) return undefined;
    try {
      const { results, agent, error } = joinShards([first, ...others], {
        ...fingerprint,
        agent: agentDigest(agents[stage]),
      });
      const held = new Set(first.scenario_ids);
      const wanted = new Set(selected.filter(({ block }) => !block).map(({ scenario_id }) => scenario_id));
      requireWhole(
        [...wanted].filter((id) => !held.has(id)),
        [first, ...others].every((one) => one.is_whole_suite),
      );
      return { results: results.filter(({ scenario_id }) => wanted.has(scenario_id)), agent, error };
    } catch (thrown) {
      return { results: [], error: { step: 'config', problems: problemsOf(thrown) } };
    }
  }

  #firstRepeats({ results, agent }: RunResult): ScenarioResult[] {
    const byId = byScenarioId(results);
    return this.plan.selected.flatMap((scenario) => {
      const result = byId.get(scenario.scenario_id);
      if (!result || result.repeats.total === 1 || this.plan.terms.recheck) return result ?? [];
      const conversations = result.conversations.filter(({ repeat }) => repeat === 1);
      return judgeScenario(scenario, conversations, { tools: agent?.runtime?.tools }, result.started_at * 1000);
    });
  }

  report(stage: Stage, { results, agent, error }: RunResult): StageReport {
    const { selected, skipped, settings, agents, fingerprint, flags } = this.plan;
    const counts = { loaded: selected.length + skipped.length, selected: selected.length };
    const result = { stage, results, agent, error, ...counts, skipped: skipped.map(({ scenario_id }) => scenario_id) };
    const isConfirm = stage === 'confirm';
    const facts: StageMetadata = {
      adapter_path: describeAgent(agents[stage]),
      confirmation_status: isConfirm ? statusAfterConfirm(result, !this.plan.terms.isRecorded) : 'missing',
      fingerprint: isConfirm ? { ...fingerprint, model: modelDigest(agent) } : undefined,
      scenario_paths: settings.scenarios,
      flags,
      scenario_filter: [],
    };
    return { stage: result, facts: this.workspace.secrets.redactAll(facts), targets: repairTargets(results) };
  }
}

function requireWhole(absent: readonly string[], isAsConfigured: boolean): void {
  const fix = 'Run the shards with no flag but --shard, and with --allow-destructive where the gate runs those.';
  if (absent.length > 0) throw new BlockedError({ message: `The shards left out ${someOf(absent)}`, fix });
  if (!isAsConfigured)
    throw new BlockedError({ message: 'The shards did not run all that the config asks, on its terms', fix });
}
