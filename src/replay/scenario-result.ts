import { flatMap } from '../domain/lists.js';
import {
  type ConversationResult,
  failedChecksOf,
  type Repeats,
  type ScenarioResult,
  type ScenarioStatus,
} from '../domain/result.js';
import { checksOf, type Scenario } from '../domain/scenario.js';
import { kindOf } from '../scenarios/checks/kinds.js';
import { acceptanceMatrix } from './matrix.js';

export interface Judging {
  /** How many runs must pass, as a number or for a given number of runs. Default: all. */
  minPass?: number | ((total: number) => number);
  /** The tools that the agent says it has. */
  tools?: readonly string[];
}

/** A repeat passes when all of its conversations do, and the scenario when enough repeats do. */
export function judgeScenario(
  scenario: Scenario,
  conversations: ConversationResult[],
  judging: Judging,
  startedAtMs: number,
): ScenarioResult {
  const repeats = countRepeats(conversations, scenario.always ? undefined : judging.minPass);
  const passed = repeats.passed >= repeats.required;
  const missingTools = passed ? [] : missingToolsOf(scenario, judging.tools);
  return {
    scenario_id: scenario.scenario_id,
    description: scenario.description,
    destructive: scenario.destructive,
    priority: scenario.priority,
    file: scenario.file,
    line: scenario.line,
    started_at: Math.floor(startedAtMs / 1000),
    duration_ms: flatMap(conversations, ({ turns }) => turns).reduce((total, turn) => total + turn.duration_ms, 0),
    passed,
    status: passed ? 'accepted' : statusOfFailure(conversations, missingTools),
    missing_tools: missingTools.length > 0 ? missingTools : undefined,
    repeats,
    matrix: acceptanceMatrix(scenario, conversations),
    conversations,
  };
}

function countRepeats(conversations: readonly ConversationResult[], minPass: Judging['minPass']): Repeats {
  const total = conversations.at(-1)?.repeat ?? 0;
  const passed = total - new Set(conversations.filter((one) => !one.passed).map((one) => one.repeat)).size;
  // C(passed, k) / C(total, k), the unbiased estimate of k passes in a row.
  const pass_k: number[] = [];
  for (let drawn = 0, chance = 1; drawn < total; drawn++) {
    chance *= Math.max(0, passed - drawn) / (total - drawn);
    pass_k.push(Math.round(chance * 10_000) / 10_000);
  }
  const required = typeof minPass === 'function' ? minPass(total) : Math.min(minPass ?? total, total);
  return { passed, total, required, flaky: passed > 0 && passed < total, pass_k };
}

function missingToolsOf(scenario: Scenario, tools: readonly string[] | undefined): string[] {
  if (!tools) return [];
  const required = checksOf(scenario).flatMap(({ check }) => kindOf(check).requiredTools?.(check) ?? []);
  return [...new Set(required)].filter((tool) => !tools.includes(tool) && !tool.includes('{{'));
}

function statusOfFailure(
  conversations: readonly ConversationResult[],
  missingTools: readonly string[],
): ScenarioStatus {
  if (missingTools.length > 0) return 'needs_exact_capability';
  if (failedChecksOf(conversations).every((check) => check.check_type === 'placeholder')) return 'blocked';
  const somePasses = conversations.some(({ turns }) =>
    turns.some(({ checks, passed }) => {
      const own = checks.filter((check) => check.scope === undefined);
      return own.length > 0 ? own.every((check) => check.passed) : passed && checks.length > 0;
    }),
  );
  return somePasses ? 'partial' : 'failed';
}
