import { withCheckout } from '../../checkouts/checkout.js';
import { listIgnored, sortUntracked } from '../../checkouts/untracked.js';
import { workingTree } from '../../checkouts/working-tree.js';
import type { ModelRole } from '../../domain/judging.js';
import type { ModelSettings } from '../../domain/model.js';
import { BlockedError, type Boundary, messageOf, problemsOf } from '../../domain/problem.js';
import type { CoderSettings } from '../../domain/repair.js';
import type { Reviewer } from '../../domain/review.js';
import type { Settings } from '../../domain/settings.js';
import { createCoder } from '../../models/coders.js';
import { askJudge } from '../../models/judge.js';
import { createModel, type Model } from '../../models/model.js';
import { createReviewers } from '../../models/reviewers.js';
import { askSimulator } from '../../models/simulator.js';
import { pieceOfFile, split } from '../../review/material.js';
import { promptFor } from '../../review/prompts.js';
import { readResponse, responseJsonSchema } from '../../review/response.js';
import { commitOf, requireRepository } from '../../system/git/change.js';
import { addedFile } from '../../system/git/diff.js';
import { withDeadline } from '../../system/time.js';
import type { Workspace } from '../../system/workspace.js';

/** Gives its evidence, nothing where it does not apply, or a failure that blocks no run. */
export type BoundaryCheck = [Boundary, () => Promise<string | { excused: string } | undefined>];

/** The questions are small, so a model's own limit would be a long wait for one that hangs. */
const MAX_WAIT = 2 * 60_000;
const GREETING = [{ user: 'Hello', reply: 'Hello, how can I help?' }];
const NOTHING_TO_DO = '# Repair handoff\n\nThere is nothing to repair. Change no file, and answer with one word.\n';

// Each gets a question of the kind that a run asks, so that a command needs to know no other.
const QUESTIONS: Record<ModelRole, (model: Model) => Promise<unknown>> = {
  judge: (model) =>
    askJudge(model, { criterion: 'The agent greets.', earlier: [], judged: GREETING, hidesCalls: false }),
  simulator: (model) => askSimulator(model, { goal: 'Greet the agent.', max_turns: 1, sent: 0, conversation: [] }),
};

/** One check for each reviewer, the judge, the simulator and the coder. Only the shape of an answer counts. */
export function modelChecks(settings: Settings, workspace: Workspace): BoundaryCheck[] {
  const reviewers = createReviewers(settings.review.reviewers.map(hurried), workspace.cwd, workspace);
  const checks = reviewers.map((reviewer): BoundaryCheck => ['reviewer', () => checkReviewer(reviewer)]);
  for (const role of ['judge', 'simulator'] as const) {
    const model = settings[role] && createModel(hurried(settings[role]), workspace.cwd, workspace);
    if (model) checks.push([role, () => answers(role, model, () => QUESTIONS[role](model))]);
  }
  const { coder } = settings.repair;
  return coder ? [...checks, ['coder', () => checkCoder(hurried(coder), settings, workspace)]] : checks;
}

function hurried<T extends Pick<ModelSettings, 'timeout'>>(settings: T): T {
  return { ...settings, timeout: Math.min(settings.timeout, MAX_WAIT) };
}

async function checkReviewer(reviewer: Reviewer): Promise<string | { excused: string }> {
  const [change = ''] = split([pieceOfFile(addedFile('greeting.txt', 'Hello\n'))], 1000, 1).parts;
  const prompt = promptFor('quality', ['The change is shown whole. Read no file.'], { 'The change': change });
  try {
    return await answers('reviewer', reviewer, async () =>
      readResponse((await reviewer.ask({ task: 'quality', prompt, schema: responseJsonSchema(true) })).value),
    );
  } catch (thrown) {
    if (!reviewer.optional) throw thrown;
    return { excused: `It is optional. ${problemsOf(thrown)[0]?.message}` };
  }
}

/** In a scratch checkout, as in a repair, since a coder may edit files whatever it is told. */
async function checkCoder(entry: CoderSettings, settings: Settings, workspace: Workspace): Promise<string> {
  const repository = await requireRepository(workspace.cwd, workspace.env);
  const commit = await commitOf(repository.git, 'HEAD');
  if (!commit)
    throw new BlockedError({ message: 'The coder needs a commit to work on', fix: 'Commit the base first.' });
  const untracked = sortUntracked(repository.root, await listIgnored(repository.git), () => false);
  const plan = { repository, commit, settings: { timeout: entry.timeout }, untracked, needsSetup: false };
  return withCheckout(plan, await workingTree(repository, settings, {}), workspace, ({ workspace: inside }) => {
    const coder = createCoder(entry, workspace, () => inside);
    const name = entry.codex ? 'codex' : coder.command;
    return answers('coder', { name, close: () => coder.close() }, () =>
      withDeadline(entry.timeout, workspace.signal, (signal) => coder.work(NOTHING_TO_DO, inside.cwd, signal)),
    );
  });
}

async function answers(role: string, who: Pick<Model, 'name' | 'close'>, ask: () => Promise<unknown>): Promise<string> {
  try {
    await ask();
    return `${who.name} answers`;
  } catch (cause) {
    const [{ message, fix } = { message: messageOf(cause) }] = problemsOf(cause);
    const advice = fix ?? `Check the ${role}'s command or address, its model and its key.`;
    throw new BlockedError({ message: `The ${role} ${who.name} does not answer: ${message}`, fix: advice }, { cause });
  } finally {
    await who.close();
  }
}
