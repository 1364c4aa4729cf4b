import type { Comparison } from '../../baseline/comparison.js';
import { scenarioOrigins } from '../../baseline/scenario-origins.js';
import type { Stage } from '../../domain/agent.js';
import { fromRoot } from '../../domain/change.js';
import { blocks, type Finding } from '../../domain/finding.js';
import { BlockedError, formatProblem, type Problem, problemsOf } from '../../domain/problem.js';
import type { StageResult } from '../../domain/result.js';
import type { Scenario } from '../../domain/scenario.js';
import { configuredAgent } from '../../domain/settings.js';
import { count, someOf } from '../../domain/text.js';
import { blockedProblem, scenarioFinding } from '../../replay/findings.js';
import { BASE_FILE } from '../../reports/html/html.js';
import { jsonPieces } from '../../reports/json-pieces.js';
import { readShards } from '../../reports/stage/shard-files.js';
import { silentErrors } from '../../scenarios/lint/lint.js';
import { selectScenarios } from '../../scenarios/select.js';
import { withWaivers } from '../../verdict/decide.js';
import { type StageAccount, stageOff, stageSkipped } from '../../verdict/facts.js';
import { agentDigest, fingerprintOf } from '../fingerprint.js';
import { commandLine, flagsToRepeat } from '../options.js';
import { scenariosWithoutAgent } from '../stage.js';
import type { Run } from './run.js';
import { type StagePlan, StagePlayer } from './stage-player.js';

const MOST_LINT_NOTES = 5;

/** What the two scenario stages came to. */
export interface Stages {
  accounts: Record<Stage, StageAccount>;
  findings: Finding[];
  notes: string[];
  /** The last stage that gave results. Evidence and the exam go by it. */
  comparison?: Comparison;
}

interface Judged extends Omit<Stages, 'accounts'> {
  account: StageAccount;
}

/** Repair, and then confirm unless that failed. `claimed` and `first` hold scenario ids. */
export async function runStages(run: Run, claimed: ReadonlySet<string>, first: ReadonlySet<string>): Promise<Stages> {
  const { settings } = run.config;
  if (settings.scenarios.length === 0) return only(stageOff('no agent'), stageOff('no agent'));
  let plan: StagePlan;
  try {
    plan = await planStages(run, first);
  } catch (thrown) {
    return only(
      { state: 'ran', summary: 'could not start', problems: problemsOf(thrown) },
      stageSkipped('repair did not run'),
    );
  }
  const player = new StagePlayer(run, plan);
  const { repeat, min_pass = repeat } = settings.confirm;
  const repaired = await player.repair();
  const missesGoOn = player.hasOneAgent && min_pass < repeat;
  const repair = missesGoOn && !repaired.error ? deferred(repaired) : await judge(repaired, player, claimed);
  const hasFailed = withWaivers(repair.findings, run.submission.waivers).some((one) =>
    blocks(one, run.policy.block_on),
  );
  if (hasFailed || repair.account.problems.length > 0) {
    return { ...repair, accounts: { repair: repair.account, confirm: stageSkipped('repair did not pass') } };
  }
  const confirmed = await player.confirm(repaired);
  const confirm =
    confirmed.results === repaired.results ? asConfirmed(repair) : await judge(confirmed, player, claimed);
  return { ...confirm, accounts: { repair: repair.account, confirm: confirm.account } };
}

function only(repair: StageAccount, confirm: StageAccount): Stages {
  return { accounts: { repair, confirm }, findings: [], notes: [] };
}

async function planStages(run: Run, first: ReadonlySet<string>): Promise<StagePlan> {
  const {
    config: { settings },
    change,
    options,
    workspace,
  } = run;
  if (!settings.agent) throw scenariosWithoutAgent(run.config.file);
  if (run.suiteProblems.length > 0) throw new BlockedError(run.suiteProblems);
  const agents = { repair: settings.repair.agent ?? settings.agent, confirm: settings.agent };
  const subject = { settings, agent: settings.agent, scenarioPaths: settings.scenarios, tree: change.tree };
  return {
    ...selectScenarios(run.suite, { allowDestructive: run.policy.destructive === 'run' }),
    agents,
    agentDigests: { repair: agentDigest(agents.repair), confirm: agentDigest(agents.confirm) },
    fingerprint: await fingerprintOf(subject, run.folder, workspace),
    shards: options.shards === undefined ? [] : await readShards(workspace.cwd, [options.shards]),
    first,
  };
}

async function judge(result: StageResult, { run, plan }: StagePlayer, claimed: ReadonlySet<string>): Promise<Judged> {
  const { stage, results, error } = result;
  if (error) {
    const problems =
      error.step === 'config'
        ? error.problems
        : error.problems.map((one) => withAdvice(one, run.submission.whenBlocked));
    return { account: { state: 'ran', summary: 'could not run', problems }, findings: [], notes: [] };
  }
  const base = run.baseConfigs.base;
  const comparison: Comparison = {
    baseline: run.baseline,
    stage,
    agent: plan.agents[stage],
    baseAgent: base?.settings && configuredAgent(stage, base.settings),
    isAdoption: base === undefined,
    scenarios: plan.selected,
    results: new Map(results.map((one) => [one.scenario_id, one])),
    edits: run.edits,
  };
  const failures = results.filter(({ passed, status }) => !passed && status !== 'blocked');
  const { origins, onBase, notes } = await scenarioOrigins(failures, comparison);
  if (onBase) run.folder.write(BASE_FILE, jsonPieces({ results: onBase }));
  const config = flagsToRepeat({ config: run.options.config });
  const findings = failures.map((failure) => {
    const { scenario_id: id, file, destructive } = failure;
    const rerun = commandLine(
      stage === 'repair' ? 'run' : 'confirm',
      ...config,
      '--scenario',
      id,
      ...(destructive ? ['--allow-destructive'] : []),
    );
    return scenarioFinding(failure, {
      gate: stage,
      path: fromRoot(run.change, file),
      origin: origins.get(id),
      isClaimed: claimed.has(id),
      rerun,
    });
  });
  const problems = results.filter(({ status }) => status === 'blocked').map(blockedProblem);
  return {
    account: { state: 'ran', summary: summaryOf(result), problems },
    findings,
    notes: [...notes, ...remarksOn(result), ...lintNotes(plan.selected)],
    comparison,
  };
}

function deferred(result: StageResult): Judged {
  const rest = result.results.every(({ passed }) => passed) ? '' : '; confirm decides on the rest';
  return { account: { state: 'ran', summary: summaryOf(result) + rest, problems: [] }, findings: [], notes: [] };
}

function asConfirmed(repair: Judged): Judged {
  return { ...repair, findings: repair.findings.map((finding) => ({ ...finding, gate: 'confirm' })) };
}

export function withAdvice(problem: Problem, advice: string | undefined): Problem {
  return advice === undefined ? problem : { ...problem, fix: [problem.fix, advice].filter(Boolean).join(' ') };
}

function summaryOf({ results, skipped }: StageResult): string {
  const repeats = results[0]?.repeats.total ?? 1;
  const passed = `${results.filter((result) => result.passed).length} of ${count(results.length, 'scenario')} passed`;
  return [passed, repeats > 1 && `${repeats} repeats each`, skipped.length > 0 && `${skipped.length} skipped`]
    .filter(Boolean)
    .join(', ');
}

function lintNotes(scenarios: readonly Scenario[]): string[] {
  const errors = new Set(silentErrors(scenarios).map(formatProblem));
  return [...errors].slice(0, MOST_LINT_NOTES);
}

function remarksOn({ results, skipped }: StageResult): string[] {
  const flaky = results
    .filter(({ passed, repeats }) => passed && repeats.flaky)
    .map(({ scenario_id, repeats }) => `${scenario_id} (${repeats.passed} of ${repeats.total})`);
  const replayed = results
    .filter(({ passed, conversations }) => passed && conversations.some(({ replayed_after }) => replayed_after))
    .map(({ scenario_id }) => scenario_id);
  return [
    ...(replayed.length > 0
      ? [`Passed alone, after the agent's process was lost under them: ${someOf(replayed, 20)}.`]
      : []),
    ...(skipped.length > 0 ? [`Destructive scenarios were skipped, and prove nothing: ${someOf(skipped, 20)}.`] : []),
    ...(flaky.length > 0 ? [`Flaky, but within confirm.min_pass: ${someOf(flaky, 20)}.`] : []),
  ];
}
