import { describeAgent } from '../config/agent-identity.js';
import type { Stage } from '../domain/agent.js';
import type { AgentSettings } from '../domain/agent-settings.js';
import type { Fingerprint, StageMetadata, StageReport } from '../domain/confirmation.js';
import { BlockedError, problemsOf } from '../domain/problem.js';
import { byScenarioId, type ScenarioResult, type StageResult } from '../domain/result.js';
import { hasStandIn, type Settings } from '../domain/settings.js';
import { someOf } from '../domain/text.js';
import type { Selection } from '../scenarios/select.js';
import type { Workspace } from '../system/workspace.js';
import { statusAfterConfirm } from './confirmation.js';
import { agentDigest, modelDigest } from './fingerprint.js';
import { repairTargets } from './repair-targets.js';
import { type RunResult, runScenarios, stageOptions } from './run-scenarios.js';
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
  /** The flags that a suggested command must repeat. */
  flags: string[];
}

/** Gets the results of the gate's two scenario stages, from shards or by running the scenarios. */
export class StageRunner {
  readonly #joined = new Map<Stage, RunResult>();

  constructor(
    readonly plan: StagePlan,
    readonly workspace: Workspace,
  ) {}

  get hasOneAgent(): boolean {
    return !hasStandIn(this.plan.settings);
  }

  async repair(): Promise<StageReport> {
    const confirmed = this.hasOneAgent && !this.#hasShards('repair') ? await this.#sharded('confirm') : undefined;
    const firstRepeats = confirmed && { ...confirmed, results: this.#firstRepeats(confirmed) };
    return this.#report('repair', firstRepeats ?? (await this.#sharded('repair')) ?? (await this.#run('repair')));
  }

  async confirm(repair: StageResult): Promise<StageReport> {
    const hasRunAlready = this.hasOneAgent && this.plan.settings.confirm.repeat === 1;
    const earlier = this.hasOneAgent ? this.#firstRepeats(repair) : undefined;
    return this.#report(
      'confirm',
      (await this.#sharded('confirm')) ?? (hasRunAlready ? repair : await this.#run('confirm', earlier)),
    );
  }

  async #run(stage: Stage, earlier?: ScenarioResult[], selected = this.plan.selected): Promise<RunResult> {
    const { settings, agents, first } = this.plan;
    return runScenarios(
      selected,
      { ...stageOptions(settings, stage), agent: agents[stage], first, earlier },
      this.workspace,
    );
  }

  #hasShards(stage: Stage): boolean {
    return this.plan.shards.some(({ result }) => result.stage === stage);
  }

  /** A shard reads no issue, so the scenarios that are written there run here. */
  async #sharded(stage: Stage): Promise<RunResult | undefined> {
    const stored = this.#joined.get(stage) ?? this.#fromShards(stage);
    const ofIssues = this.plan.selected.filter(({ block }) => block);
    if (!stored || stored.error || ofIssues.length === 0 || this.#joined.has(stage)) return stored;
    const { results, error } = await this.#run(stage, undefined, ofIssues);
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
      if (!result || result.repeats.total === 1) return result ?? [];
      const conversations = result.conversations.filter(({ repeat }) => repeat === 1);
      return judgeScenario(scenario, conversations, { tools: agent?.runtime?.tools }, result.started_at * 1000);
    });
  }

  #report(stage: Stage, { results, agent, error }: RunResult): StageReport {
    const { selected, skipped, settings, agents, fingerprint, flags } = this.plan;
    const counts = { loaded: selected.length + skipped.length, selected: selected.length };
    const result = { stage, results, agent, error, ...counts, skipped: skipped.map(({ scenario_id }) => scenario_id) };
    const isConfirm = stage === 'confirm';
    const facts: StageMetadata = {
      adapter_path: describeAgent(agents[stage]),
      confirmation_status: isConfirm ? statusAfterConfirm(result, true) : 'missing',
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
