import { formatProblem, type Problem } from '../domain/problem.js';
import type { Scenario, Suite } from '../domain/scenario.js';
import type { IssueFacts } from '../issues/stage.js';
import { blockProblem, parseBlock } from '../scenarios/issue-block.js';
import type { Inputs } from './inputs.js';

const NO_AGENT: Problem = {
  message: 'There is no agent to run it against',
  fix: 'Add an "agent" section to greenproof.yml, or have a maintainer take the block out of the issue.',
};

/** The suite, and after it the scenarios that are written in the linked issues. */
export async function withIssueScenarios(
  { suite, config }: Pick<Inputs, 'suite' | 'config'>,
  { blocks, issues }: Pick<IssueFacts, 'blocks' | 'issues'>,
): Promise<Suite & { notes: string[] }> {
  const [scenarios, problems, notes] = [[...suite.scenarios], [...suite.problems], [] as string[]];
  const taken = new Set(scenarios.map(({ scenario_id }) => scenario_id));
  const linked = issues.map(({ id }) => id);
  for (const block of blocks) {
    const parsed = await parseBlock(block, linked);
    const [fault] = parsed.problems;
    // Otherwise no change could mend a block that is broken on the base.
    if (fault && block.isRemoved) notes.push(`An earlier text is not valid, and was not run. ${formatProblem(fault)}`);
    else if (fault) problems.push(...parsed.problems);
    else if (!config.settings.agent) problems.push(blockProblem(block, NO_AGENT));
    else scenarios.push(...parsed.scenarios.map((scenario) => withFreeId(scenario, block.issue, taken)));
  }
  return { scenarios, problems, notes };
}

/** Results go by id, so of two scenarios with one id, one would hide the other. */
function withFreeId(scenario: Scenario, issue: string, taken: Set<string>): Scenario {
  let id = scenario.scenario_id;
  for (let turn = 1; taken.has(id); turn++) id = `${scenario.scenario_id}@${issue}${turn > 1 ? `.${turn}` : ''}`;
  taken.add(id);
  return { ...scenario, scenario_id: id };
}
