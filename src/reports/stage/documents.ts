import type { StageMetadata, StageReport } from '../../domain/confirmation.js';
import type { JsonObject } from '../../domain/json.js';
import { formatProblem } from '../../domain/problem.js';
import { type CheckResult, type ScenarioResult, type StageResult, shownConversation } from '../../domain/result.js';
import { excerpt } from '../../domain/text.js';

/** Tinkerloop's three documents. Its fields keep their names and meaning; the others are additions. */
export interface StageDocuments {
  report: JsonObject;
  failures: JsonObject;
  diagnosis: JsonObject;
}

export interface FailedTurnEntry {
  turn_index: number;
  turn_id: string;
  family: string;
  repeat: number;
  user: string;
  assistant: string;
  failing_checks: CheckResult[];
  tool_trace_count: number;
}

const MAX_SYMPTOMS = 5;
const EXCERPT_LENGTH = 240;

export function stageDocuments({ stage, facts, targets }: StageReport): StageDocuments {
  const failures = stage.results.filter(({ passed }) => !passed).map(failureOf);
  const ids = failures.map(({ scenario_id }) => scenario_id);
  const head = (name: string): JsonObject => ({
    schema_version: `tinkerloop.${name}.v1`,
    generated_at: Math.floor(Date.now() / 1000),
    metadata: metadataOf(stage, facts),
  });
  const { preflight, runtime } = stage.agent ?? {};
  const context = {
    failed_scenario_ids: ids,
    preflight_status: preflight?.status,
    selected_runtime: runtime && { provider: runtime.provider, model: runtime.model },
    confirmation_status: facts.confirmation_status,
  };
  const failureSummary = { failed_scenario_count: ids.length, ...context };
  return {
    report: {
      ...head('report'),
      summary: { ...totalsOf(stage, failures), ...context },
      failures,
      results: stage.results.map(storedResult),
    },
    failures: { ...head('failures'), summary: failureSummary, failures },
    diagnosis: {
      ...head('diagnosis'),
      confirmation_status: facts.confirmation_status,
      summary: failureSummary,
      rerun: { scenario_ids: ids, hint: '--failed-from <report-dir-or-report-file>' },
      repair_targets: targets,
      diagnosis_items: failures.map(diagnosisOf),
    },
  };
}

function metadataOf({ stage, agent, error, loaded, selected }: StageResult, facts: StageMetadata): JsonObject {
  return {
    // A Tinkerloop adapter's own metadata tells what it found from what the flags chose.
    resolved_runtime: agent?.runtime ?? null,
    ...agent?.metadata,
    ...facts,
    run_kind: stage === 'confirm' ? 'external_validation' : 'repair',
    adapter: agent?.adapter ?? {},
    preflight: agent?.preflight ?? null,
    selected_runtime: agent?.runtime ?? null,
    loaded_scenario_count: loaded,
    selected_scenario_count: selected,
    ...(error && { [`${error.step}_error`]: error.problems.map(formatProblem).join('\n'), problems: error.problems }),
  };
}

function totalsOf({ results, skipped }: StageResult, failures: readonly Failure[]): JsonObject {
  const statuses: Record<string, number> = {};
  for (const { status } of results) statuses[status] = (statuses[status] ?? 0) + 1;
  return {
    scenario_total: results.length,
    scenario_passed: results.length - failures.length,
    scenario_failed: failures.length,
    failed_turn_total: failures.reduce((total, { failed_turns }) => total + failed_turns.length, 0),
    statuses,
    flaky_scenario_ids: results.filter(({ repeats }) => repeats.flaky).map(({ scenario_id }) => scenario_id),
    skipped_scenario_ids: skipped,
  };
}

/** Tinkerloop knows one conversation for each scenario. The one that stands there is not stored a second time. */
function storedResult(result: ScenarioResult): object {
  const shown = shownConversation(result);
  const conversations = result.conversations.map((one) => (one === shown ? { ...one, turns: undefined } : one));
  // A spread that adds keys would give each of a large suite's results a shape of its own, which is slow.
  return Object.assign({}, result, { user_id: shown?.user_id, turns: shown?.turns, conversations });
}

type Failure = Pick<ScenarioResult, 'scenario_id' | 'description' | 'status' | 'priority' | 'file' | 'line'> & {
  failed_turns: FailedTurnEntry[];
};

function failureOf(result: ScenarioResult): Failure {
  const { scenario_id, description, status, priority, file, line } = result;
  return { scenario_id, description, status, priority, file, line, failed_turns: failedTurnsOf(result) };
}

/** A turn that fails alike in several repeats or branches is listed once. */
export function failedTurnsOf({ conversations }: ScenarioResult): FailedTurnEntry[] {
  const entries = new Map<string, FailedTurnEntry>();
  for (const { family, repeat, turns } of conversations) {
    for (const [index, { turn_id, user, assistant, checks, tool_traces }] of turns.entries()) {
      const failing_checks = checks.filter((check) => !check.passed);
      const key = JSON.stringify([turn_id, family, failing_checks.map(({ detail }) => detail)]);
      if (failing_checks.length === 0 || entries.has(key)) continue;
      const tool_trace_count = tool_traces.length;
      entries.set(key, {
        turn_index: index + 1,
        turn_id,
        family,
        repeat,
        user,
        assistant,
        failing_checks,
        tool_trace_count,
      });
    }
  }
  return [...entries.values()];
}

function diagnosisOf({ failed_turns, ...scenario }: Failure): JsonObject {
  const symptoms = new Set(failed_turns.flatMap(({ failing_checks }) => failing_checks.map(({ detail }) => detail)));
  return {
    ...scenario,
    primary_symptoms: [...symptoms].slice(0, MAX_SYMPTOMS),
    turns: failed_turns.map(({ assistant, ...turn }) => ({
      ...turn,
      assistant_excerpt: excerpt(assistant, EXCERPT_LENGTH),
    })),
  };
}
