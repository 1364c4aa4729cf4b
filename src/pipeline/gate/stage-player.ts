import { describeAgent } from '../../config/agent-identity.js';
import type { Stage } from '../../domain/agent.js';
import type { AgentSettings } from '../../domain/agent-settings.js';
import type { Fingerprint, StageFacts } from '../../domain/confirmation.js';
import { BlockedError, problemsOf } from '../../domain/problem.js';
import type { ScenarioResult, StageResult } from '../../domain/result.js';
import { hasStandIn } from '../../domain/settings.js';
import { someOf } from '../../domain/text.js';
import { statusAfterConfirm } from '../../replay/confirmation.js';
import { repairTargets } from '../../replay/repair-targets.js';
import { judgeScenario } from '../../replay/scenario-result.js';
import { joinShards, type StoredShard } from '../../replay/shards.js';
import { writeStageFiles } from '../../reports/stage/files.js';
import type { Selection } from '../../scenarios/select.js';
import { stopIfInterrupted } from '../../system/workspace.js';
import { modelDigest } from '../fingerprint.js';
import { flagsToRepeat } from '../options.js';
import { type Played, playScenarios } from '../play.js';
import { playOptions, type Run } from './run.js';

export interface StagePlan extends Selection {
  agents: Record<Stage, AgentSettings>;
  /** Of the working tree and the confirming agent, taken before anything ran. */
  fingerprint: Fingerprint;
  agentDigests: Record<Stage, string>;
  shards: StoredShard[];
  /** What failed in the last run. */
  first: ReadonlySet<string>;
}

/** Gets the results of the gate's two stages, from shards or by playing, and writes their reports. */
export class StagePlayer {
  constructor(
    readonly run: Run,
    readonly plan: StagePlan,
  ) {}

  get hasOneAgent(): boolean {
    return !hasStandIn(this.run.config.settings);
  }

  async repair(): Promise<StageResult> {
    const confirmed = this.hasOneAgent && !this.#hasShards('repair') ? this.#fromShards('confirm') : undefined;
    const firstRepeats = confirmed && { ...confirmed, results: this.#firstRepeats(confirmed) };
    return this.#report('repair', firstRepeats ?? this.#fromShards('repair') ?? (await this.#play('repair')));
  }

  async confirm(repair: StageResult): Promise<StageResult> {
    const isPlayedAlready = this.hasOneAgent && this.run.config.settings.confirm.repeat === 1;
    const earlier = this.hasOneAgent ? this.#firstRepeats(repair) : undefined;
    return this.#report(
      'confirm',
      this.#fromShards('confirm') ?? (isPlayedAlready ? repair : await this.#play('confirm', earlier)),
    );
  }

  async #play(stage: Stage, earlier?: ScenarioResult[]): Promise<Played> {
    const { selected, agents, first } = this.plan;
    const options = { ...playOptions(this.run.config.settings, stage), agent: agents[stage], first, earlier };
    return playScenarios(selected, options, this.run.workspace);
  }

  #hasShards(stage: Stage): boolean {
    return this.plan.shards.some(({ result }) => result.stage === stage);
  }

  #fromShards(stage: Stage): Played | undefined {
    const { shards, fingerprint, agentDigests, selected } = this.plan;
    const [first, ...others] = shards.filter(({ result }) => result.stage === stage);
    if (!first) return undefined;
    try {
      const { results, agent, error } = joinShards([first, ...others], { ...fingerprint, agent: agentDigests[stage] });
      const [held, wanted] = [new Set(first.scenario_ids), new Set(selected.map(({ scenario_id }) => scenario_id))];
      requireWhole(
        [...wanted].filter((id) => !held.has(id)),
        [first, ...others].every((one) => one.is_whole_suite),
      );
      return { results: results.filter(({ scenario_id }) => wanted.has(scenario_id)), agent, error };
    } catch (thrown) {
      return { results: [], error: { step: 'config', problems: problemsOf(thrown) } };
    }
  }

  #firstRepeats({ results, agent }: Played): ScenarioResult[] {
    const byId = new Map(results.map((result) => [result.scenario_id, result]));
    return this.plan.selected.flatMap((scenario) => {
      const result = byId.get(scenario.scenario_id);
      if (!result || result.repeats.total === 1) return result ?? [];
      const conversations = result.conversations.filter(({ repeat }) => repeat === 1);
      return judgeScenario(scenario, conversations, { tools: agent?.runtime?.tools }, result.started_at * 1000);
    });
  }

  #report(stage: Stage, { results, agent, error }: Played): StageResult {
    const { run, plan } = this;
    const skipped = plan.skipped.map(({ scenario_id }) => scenario_id);
    const result = { stage, results, agent, error, loaded: run.suite.length, selected: plan.selected.length, skipped };
    const isConfirm = stage === 'confirm';
    const facts: StageFacts = {
      adapter_path: describeAgent(plan.agents[stage]),
      confirmation_status: isConfirm ? statusAfterConfirm(result, true) : 'missing',
      fingerprint: isConfirm ? { ...plan.fingerprint, model: modelDigest(agent) } : undefined,
      scenario_paths: run.config.settings.scenarios,
      flags: flagsToRepeat({
        config: run.options.config,
        reportDir: run.options.reportDir,
        allowDestructive: run.policy.destructive === 'run',
      }),
      scenario_filter: [],
    };
    writeStageFiles(run.folder, {
      stage: result,
      facts: run.workspace.secrets.redactAll(facts),
      targets: repairTargets(results),
    });
    stopIfInterrupted(run.workspace);
    return result;
  }
}

function requireWhole(absent: readonly string[], isAsConfigured: boolean): void {
  const fix = 'Run the shards with no flag but --shard, and with --allow-destructive where the gate plays those.';
  if (absent.length > 0) throw new BlockedError({ message: `The shards left out ${someOf(absent)}`, fix });
  if (!isAsConfigured)
    throw new BlockedError({ message: 'The shards did not play all that the config asks, on its terms', fix });
}
