import { formatClaim, issueLabel, parseClaim } from '../domain/claim.js';
import type { Problem } from '../domain/problem.js';
import { type Check, checksOf, type Scenario, type ScenarioBlock, type Suite } from '../domain/scenario.js';
import { parseScenarioFile } from './parse.js';

const LIKE_JSON = /^\s*[[{][\s[{]*"/;

/** Anyone may write an issue, so a kind of check is refused there until it is known to name no module or command. */
const DATA_CHECKS: ReadonlySet<Check['type']> = new Set([
  ...(['assistant_contains_all', 'assistant_contains_any', 'assistant_not_contains'] as const),
  ...(['assistant_first_line_contains', 'assistant_matches', 'assistant_json_schema'] as const),
  ...(['tool_used', 'tool_not_used', 'tool_call_count_at_most', 'tool_call_matches', 'tool_calls'] as const),
  ...(['data_matches', 'duration_at_most', 'tokens_at_most', 'judge'] as const),
]);

export function isDataCheck({ type }: Check): boolean {
  return DATA_CHECKS.has(type);
}

/** The scenarios of one block, with the lines of the issue's text. `linked` are the ids of all linked issues. */
export async function parseBlock(block: ScenarioBlock, linked: readonly string[]): Promise<Suite> {
  const name = LIKE_JSON.test(block.text) ? 'block.json' : 'block.yml';
  const text = `${'\n'.repeat(block.line - 1)}${block.text}\n`;
  const parsed = await parseScenarioFile(name, text, 1, (claim) => withIssue(claim, block.issue, linked));
  const problems = [...parsed.problems, ...parsed.scenarios.flatMap(refusalsOf)];
  if (problems.length > 0) return { scenarios: [], problems: problems.map((one) => blockProblem(block, one)) };
  const scenarios = parsed.scenarios.map((scenario) => ({
    ...scenario,
    file: block.path ?? issueLabel(block.issue),
    priority: block.isByAuthor ? scenario.priority : 'P0',
    block,
  }));
  return { scenarios, problems: [] };
}

/** A problem that names the issue and the line. */
export function blockProblem(block: ScenarioBlock, { message, fix, line = 0 }: Problem): Problem {
  const at = Math.max(line, block.line);
  return {
    ...(block.path !== undefined && { file: block.path, line: at }),
    message: `The greenproof block of the issue ${issueLabel(block.issue)}, line ${at}: ${message.replace(/^The file /, 'It ')}`,
    fix,
  };
}

/** A phrase may hold a colon, so what stands before one is an issue only where it has a `#` or is linked. */
function withIssue(claim: string, own: string, linked: readonly string[]): string {
  const named = parseClaim(claim)?.issue.toLowerCase();
  const isNamed = /^\s*(?:[\w.-]+\/[\w.-]+)?#\s*[\w.-]+\s*[:：]/.test(claim);
  return isNamed || linked.some((id) => id.toLowerCase() === named)
    ? claim
    : formatClaim({ issue: own, phrase: claim });
}

function refusalsOf(scenario: Scenario): Problem[] {
  const fix = 'Move it to a scenario file.';
  const destructive = { line: scenario.line, message: 'A scenario in an issue may not be destructive', fix };
  return [
    ...(scenario.destructive ? [destructive] : []),
    ...checksOf(scenario)
      .filter(({ check }) => !isDataCheck(check))
      .map(({ check, line }) => ({ line, message: `A scenario in an issue may not use the check ${check.type}`, fix })),
  ];
}
