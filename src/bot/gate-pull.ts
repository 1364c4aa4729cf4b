import type { JudgeOptions } from '../domain/options.js';
import { BlockedError, messageOf, problemsOf } from '../domain/problem.js';
import type { Submission } from '../domain/submission.js';
import { type Judgement, judgeChange } from '../gate/gate.js';
import { commitsOfPull } from '../hosts/commits.js';
import { type Grants, readApprovals, readGrants } from '../hosts/grants.js';
import type { Pull } from '../hosts/host.js';
import { readLinkedIssues } from '../hosts/linked-issues.js';
import { Remote } from '../hosts/remote.js';
import { StickyComment } from '../hosts/sticky-comment.js';
import { storeVerdict } from '../reports/verdict/store.js';
import { Git } from '../system/git/git.js';
import { blockedVerdict } from '../verdict/decide.js';
import { type Bot, type Published, pageOf } from './bot.js';
import { CommitStatus } from './commit-status.js';
import { onHeadLines } from './line-numbers.js';
import { publish } from './publish.js';

const FOR_A_FORK =
  "A fork's run gets no secrets. If the agent or a reviewer needs a key, a maintainer can read the change, push its commit to a branch of this repository, and open a pull request from there.";

type PullJudgement = Judgement & { pull?: Pull; submission?: Submission };

export interface PullTarget {
  number: number;
  /** The commit that this run was started for. Default: the pull request's head now. */
  head?: string;
}

/** Judges a pull request from its checkout, posts the verdict and writes the reports. */
export async function gatePull(bot: Bot, target: PullTarget, options: JudgeOptions): Promise<Published> {
  const head = target.head ?? (await bot.host.pull(target.number)).head.sha;
  const status = new CommitStatus(bot, head);
  const sticky = new StickyComment(bot.host, target.number, bot.name);
  await status.start();
  const judgement = await judgePull(bot, { number: target.number, head }, sticky, options).catch(
    (thrown): PullJudgement => ({ verdict: blockedVerdict(problemsOf(thrown)) }),
  );
  // Stored before it is posted too, since a verdict that cannot be stored must not be posted as a PASS.
  const verdict = storeVerdict({ ...judgement.verdict, head }, options, bot.workspace, pageOf(bot));
  const published = await publish(bot, { ...judgement, verdict }, sticky, status);
  published.warnings.push(...(await repairIfAsked(bot, { ...judgement, verdict }, options)));
  if (published.verdict === verdict) return published;
  return {
    ...published,
    verdict: storeVerdict(bot.workspace.secrets.redactAll(published.verdict), options, bot.workspace, pageOf(bot)),
  };
}

/** Gives warnings, since the verdict is out already and stands whatever comes of this. */
async function repairIfAsked(
  bot: Bot,
  { pull, submission, inputs, verdict }: PullJudgement,
  options: JudgeOptions,
): Promise<string[]> {
  const isAsked = inputs?.baseConfigs.tip?.settings?.repair.mode === 'auto';
  if (!isAsked || !pull || !submission || pull.isFork || verdict.verdict !== 'FAIL') return [];
  try {
    await (await import('./repair-pull.js')).repairPull(bot, { pull, submission, inputs, verdict }, options);
    return [];
  } catch (thrown) {
    return [`The repair could not be offered: ${bot.workspace.secrets.redact(messageOf(thrown))}`];
  }
}

async function judgePull(
  bot: Bot,
  { number, head }: Required<PullTarget>,
  sticky: StickyComment,
  options: JudgeOptions,
): Promise<PullJudgement> {
  const { host, workspace } = bot;
  const live = await host.pull(number).catch((thrown: unknown) => {
    throw new BlockedError(
      problemsOf(thrown).map((problem) => ({
        ...problem,
        fix: problem.fix ?? 'Check its number, and that the token reaches this repository.',
      })),
    );
  });
  const pull = { ...live, head: { ...live.head, sha: head } };
  const comments = await host.comments(number);
  await sticky.findAmong(comments);
  const submission = {
    ...submissionOf(bot, pull, await readGrants(host, bot.name, pull, comments)),
    earlierFindings: sticky.earlierFindingsOn(head),
  };
  const judgement = await judgeChange(
    ({ git }) => commitsOfPull(new Remote(git, host.connection), pull, head),
    submission,
    options,
    workspace,
  );
  const change = judgement.inputs?.change;
  if (!change) return judgement;
  const verdict = await onHeadLines(judgement.verdict, new Git(change.root, workspace.env), change);
  return { ...judgement, verdict, pull, submission };
}

function submissionOf({ host }: Bot, pull: Pull, grants: Grants): Submission {
  return {
    ...grants,
    approvals: () => readApprovals(host, pull),
    issues: () => readLinkedIssues(host, pull),
    howToLink: 'Write "Closes #" and its number in the description.',
    description: pull.body,
    author: pull.author,
    labels: pull.labels,
    repository: host.connection.repository,
    whenBlocked: pull.isFork ? FOR_A_FORK : undefined,
  };
}
