import { posix } from 'node:path';
import { type Checkout, withCheckout } from '../../checkouts/checkout.js';
import { fromRoot, fromWorkingDirectory } from '../../domain/change.js';
import { missingModels } from '../../domain/judging.js';
import { tallyText } from '../../domain/pass-rates.js';
import { BlockedError } from '../../domain/problem.js';
import { passesReliably, untilSettled } from '../../domain/rechecks.js';
import { inconclusive, type ReproductionFile, type ReproductionOutcome } from '../../domain/reproduction.js';
import { failedChecksOf, type ScenarioResult } from '../../domain/result.js';
import { checksOf, type Scenario } from '../../domain/scenario.js';
import { DEFAULT_RECHECK } from '../../domain/settings.js';
import { excerpt, someOf } from '../../domain/text.js';
import { isDataCheck } from '../../scenarios/issue-block.js';
import { parseScenarioFile } from '../../scenarios/parse.js';
import { matcherOf } from '../../system/find-files.js';
import type { Workspace } from '../../system/workspace.js';
import { lacksFiles, type ReproductionGround } from './ground.js';

/** In one run, since each message may cost a call of a model. */
const MAX_MESSAGES = 20;
const CONTROL_SCENARIOS = 3;

type Suite = Pick<ReproductionGround, 'settings' | 'scenarios'> & { change: { prefix: string } };

/** The one scenario of a reviewer's file, or why it is refused. */
export async function readScenario({ path, content }: ReproductionFile, suite: Suite): Promise<Scenario | string> {
  if (!(await isInSuite(path, suite))) return `${path} is not where the config looks for scenarios`;
  const { scenarios, problems } = await parseScenarioFile(fromWorkingDirectory(suite.change, path), content);
  const [problem] = [...problems, ...scenarios.flatMap((one) => missingModels(one, suite.settings))];
  if (problem) return `line ${problem.line ?? 1}: ${problem.message}`;
  const [scenario] = scenarios;
  if (!scenario || scenarios.length > 1) return 'it must hold exactly one scenario';
  if (scenario.destructive) return 'it may not be destructive';
  const code = checksOf(scenario).find(({ check }) => !isDataCheck(check));
  if (code) return `it may not use the check ${code.check.type}`;
  if (messagesIn(scenario) > MAX_MESSAGES) return `it may send at most ${MAX_MESSAGES} messages`;
  return scenario;
}

/** Where the config lists single files, a new one can only lie beside them. */
async function isInSuite(path: string, { settings, scenarios, change }: Suite): Promise<boolean> {
  const isListed = await matcherOf(settings.scenarios.map((pattern) => fromRoot(change, pattern)));
  return isListed(path) || scenarios.some(({ file }) => posix.dirname(fromRoot(change, file)) === posix.dirname(path));
}

function messagesIn({ turns }: Scenario): number {
  const wordings = 1 + new Set(turns.flatMap(({ variants }) => Object.keys(variants))).size;
  return wordings * turns.reduce((sum, { simulate }) => sum + (simulate?.max_turns ?? 1), 0);
}

/** Runs it against the head's agent in a fresh checkout, until its pass rate is clear. */
export function runScenario(
  scenario: Scenario,
  ground: ReproductionGround,
  workspace: Workspace,
): Promise<ReproductionOutcome> {
  const { plan, change, scenarios } = ground;
  return withCheckout(plan, change.tree, workspace, async (checkout) => {
    // With `always`, one failure would end the runs, and so one sample would decide.
    const [result] = await runIn(checkout, [{ ...scenario, always: undefined }], ground, true);
    const outcome = result ? outcomeOfScenario(result) : inconclusive('it did not run');
    const { missingFiles } = plan.untracked;
    if (outcome.status !== 'reproduced' || missingFiles.length === 0) return outcome;
    const own = scenarios.filter(({ destructive }) => !destructive).slice(0, CONTROL_SCENARIOS);
    const control = await runIn(checkout, own, ground, false);
    return control.length > 0 && control.every(({ passed }) => passed)
      ? outcome
      : inconclusive(lacksFiles(someOf(missingFiles)));
  });
}

async function runIn(
  checkout: Checkout,
  scenarios: readonly Scenario[],
  { settings: { agent }, runners }: ReproductionGround,
  isDoubted: boolean,
): Promise<ScenarioResult[]> {
  if (!agent) throw new BlockedError({ message: 'there is no agent to run it against' });
  const more = isDoubted ? untilSettled(DEFAULT_RECHECK, () => true) : undefined;
  const batch = { stage: 'confirm', agent: checkout.inside(agent), scenarios, more } as const;
  const { results, error } = await runners.scenarios(batch, 'a reproduction', checkout.workspace);
  if (error) throw new BlockedError(error.problems);
  return results;
}

/** A fault that shows only now and then is neither reproduced nor refuted. A run without a reply shows nothing. */
export function outcomeOfScenario({ repeats, conversations }: ScenarioResult): ReproductionOutcome {
  const { passed, total } = repeats;
  if (passed === total) return { status: 'refuted', detail: `it passed ${tallyText(repeats)} runs on this change` };
  const asserting = conversations.filter(
    (one) =>
      one.turns.every(({ fault }) => !fault || fault === 'blocked') && failedChecksOf([one]).some(({ key }) => key),
  );
  const failures = new Set(asserting.map(({ repeat }) => repeat)).size;
  const check = failedChecksOf(asserting).find(({ key }) => key);
  if (check && !passesReliably({ passed: total - failures, total })) {
    const found = excerpt(`expected ${check.expected}; found ${check.hint ?? check.detail}`, 500);
    return { status: 'reproduced', detail: `it fails ${failures} of ${total} runs: ${found}` };
  }
  const fault = failedChecksOf(conversations).find(({ key }) => !key);
  return inconclusive(
    fault
      ? `the agent gave no answer to check: ${excerpt(fault.detail, 300)}`
      : `it passed ${tallyText(repeats)} runs, so its failures may be noise`,
  );
}
