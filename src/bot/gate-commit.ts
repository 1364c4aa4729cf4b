import type { JudgeOptions } from '../domain/options.js';
import { problemsOf } from '../domain/problem.js';
import type { Submission } from '../domain/submission.js';
import type { Verdict } from '../domain/verdict.js';
import { judgeChange } from '../gate/gate.js';
import { type CommitRange, commitsOfRange } from '../hosts/commits.js';
import { readGrants } from '../hosts/grants.js';
import { Remote } from '../hosts/remote.js';
import { storeVerdict } from '../reports/verdict/store.js';
import { blockedVerdict } from '../verdict/decide.js';
import { type Bot, type Published, pageOf } from './bot.js';
import { CommitStatus, READ_ONLY } from './commit-status.js';

export interface CommitTarget extends CommitRange {
  /** The pull request that a merge queue made it from, whose waivers count. */
  pull?: number;
}

/** Runs the scenario and verify gates on a pushed or queued commit, and sets its status. */
export async function gateCommit(bot: Bot, target: CommitTarget, options: JudgeOptions): Promise<Published> {
  const status = new CommitStatus(bot, target.head);
  await status.start();
  const judged = await judgeCommit(bot, target, options).catch((thrown) => blockedVerdict(problemsOf(thrown)));
  const store = (verdict: Verdict): Verdict =>
    storeVerdict(bot.workspace.secrets.redactAll(verdict), options, bot.workspace, {
      ...pageOf(bot),
      takesCommands: target.pull !== undefined,
    });
  const verdict = store({ ...judged, head: target.head });
  if (status.isForbidden) return { verdict, warnings: [READ_ONLY] };
  const final = await status.finish(verdict);
  return { verdict: final === verdict ? verdict : store(final), warnings: [] };
}

async function judgeCommit(
  { host, name, workspace }: Bot,
  { pull, ...range }: CommitTarget,
  options: JudgeOptions,
): Promise<Verdict> {
  const grants =
    pull === undefined ? undefined : await readGrants(host, name, await host.pull(pull), await host.comments(pull));
  const submission: Submission = { waivers: grants?.waivers ?? [], attestations: [] };
  return (
    await judgeChange(
      ({ git }) => commitsOfRange(new Remote(git, host.connection), range),
      submission,
      options,
      workspace,
    )
  ).verdict;
}
