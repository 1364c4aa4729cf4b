import { byPriority } from '../domain/finding.js';
import type { CheckResult, RepairTarget, ScenarioResult } from '../domain/result.js';

/** Groups failed scenarios by cause: the gravest first, then those whose repair would mend the most. */
export function repairTargets(results: readonly ScenarioResult[]): RepairTarget[] {
  const targets = new Map<string, RepairTarget>();
  for (const result of results.filter(({ passed }) => !passed)) {
    const { scenario_id, priority, file } = result;
    for (const [cause, { detail, hint, line = result.line }] of causesOf(result)) {
      const target = targets.get(cause) ?? {
        cause,
        priority,
        scenario_ids: [],
        sample: { scenario_id, file, line, detail, hint },
      };
      target.scenario_ids.push(scenario_id);
      if (priority < target.priority) target.priority = priority;
      targets.set(cause, target);
    }
  }
  return [...targets.values()].sort((a, b) => byPriority(a, b) || b.scenario_ids.length - a.scenario_ids.length);
}

/** Only the first failed turn of a conversation counts, since what fails later mostly follows from it. */
function causesOf(result: ScenarioResult): Map<string, CheckResult> {
  const checks = result.conversations.flatMap(
    ({ turns }) => turns.find((turn) => !turn.passed)?.checks.filter((check) => !check.passed) ?? [],
  );
  const [first] = checks;
  if (first && result.missing_tools) {
    return new Map(result.missing_tools.map((tool) => [`the agent has no tool ${tool}`, first]));
  }
  return new Map(checks.map((check) => [check.cause ?? check.detail, check]));
}
