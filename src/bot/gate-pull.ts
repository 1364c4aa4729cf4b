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
import { adviceOnSecrets, withAdviceOnSecrets } from './no-secrets.js';
import { publish } from './publish.js';

type PullJudgement = Judgement & { pull?: Pull; submission?: Submission };

export interface PullTarget {
  number: number;
  /** The commit that this run was started for. Default: the pull request's head now. */
  head?: string;
}

/** The base holds a merged pull request's commits, so there is no change left to judge. */
export class AlreadyMerged extends BlockedError {
  constructor(number: number) {
    super({ message: `Pull request ${number} is merged, so its verdict stays as it is` });
  }
}

interface GatedPull {
  judgement: PullJudgement;
  published: Published;
}

/** Judges a pull request from its checkout, posts the verdict, writes the reports, and repairs where the base asks for it. */
export async function gatePull(bot: Bot, target: PullTarget, options: JudgeOptions): Promise<Published> {
  const { judgement, published } = await judgeAndPublish(bot, target, options);
  return { ...published, warnings: [...published.warnings, ...(await repairIfAsked(bot, judgement, options))] };
}

export async function judgeAndPublish(bot: Bot, target: PullTarget, options: JudgeOptions): Promise<GatedPull> {
  const subject = await readSubject(bot, target);
  const status = new CommitStatus(bot, subject.head);
  await status.start();
  // Stored before it is posted too, since a verdict that cannot be stored must not be posted as a PASS.
  const judgement = await judgeAndStore(bot, subject, options);
  const published = await publish(bot, judgement, subject.sticky, status);
  if (published.verdict === judgement.verdict) return { judgement, published };
  const verdict = storeVerdict(bot.workspace.secrets.redactAll(published.verdict), options, bot.workspace, pageOf(bot));
  return { judgement, published: { ...published, verdict } };
}

export async function judgeWithoutPosting(bot: Bot, target: PullTarget, options: JudgeOptions): Promise<GatedPull> {
  const judgement = await judgeAndStore(bot, await readSubject(bot, target), options);
  return { judgement, published: { verdict: judgement.verdict, warnings: [] } };
}

interface Subject {
  head: string;
  /** A failure to read it is part of the verdict, where the commit is known without it. */
  live: Promise<Pull>;
  sticky: StickyComment;
}

async function readSubject({ host, name }: Bot, { number, head }: PullTarget): Promise<Subject> {
  const live = host.pull(number).catch((thrown: unknown) => {
    const fix = 'Check its number, and that the token reaches this repository.';
    throw new BlockedError(problemsOf(thrown).map((problem) => ({ ...problem, fix: problem.fix ?? fix })));
  });
  if ((await live.catch(() => undefined))?.isMerged) throw new AlreadyMerged(number);
  return { head: head ?? (await live).head.sha, live, sticky: new StickyComment(host, number, name) };
}

async function judgeAndStore(bot: Bot, subject: Subject, options: JudgeOptions): Promise<PullJudgement> {
  const judgement = await judgePull(bot, subject, options).catch(
    (thrown): PullJudgement => ({ verdict: blockedVerdict(problemsOf(thrown)) }),
  );
  const verdict = storeVerdict({ ...judgement.verdict, head: subject.head }, options, bot.workspace, pageOf(bot));
  return { ...judgement, verdict };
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

async function judgePull(bot: Bot, { head, live, sticky }: Subject, options: JudgeOptions): Promise<PullJudgement> {
  const { host, workspace } = bot;
  const now = await live;
  const pull = { ...now, head: { ...now.head, sha: head } };
  const comments = await host.comments(sticky.pull);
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
  return { ...judgement, verdict: withAdviceOnSecrets(verdict, pull), pull, submission };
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
    whenBlocked: adviceOnSecrets(pull),
  };
}
