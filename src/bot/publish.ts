import { isAtLeast, isFromModel } from '../domain/finding.js';
import { messageOf, problemsOf } from '../domain/problem.js';
import { excerpt, shortSha } from '../domain/text.js';
import type { Verdict } from '../domain/verdict.js';
import type { Judgement } from '../gate/gate.js';
import { isRefusal } from '../hosts/api/host-error.js';
import type { CommentState, StickyComment } from '../hosts/sticky-comment.js';
import { verdictMarkdown } from '../reports/verdict/markdown.js';
import { outstandingOf } from '../reports/verdict/words.js';
import { withProblems } from '../verdict/decide.js';
import { type Bot, type Published, pageOf } from './bot.js';
import { type CommitStatus, READ_ONLY } from './commit-status.js';
import { postReview } from './post-review.js';
import { sharedNameWarnings } from './shared-name.js';

/** The comment's state has to leave room for its text. */
const MAX_REMEMBERED_FINDINGS = 25;

/** Posts the comment, the review and last the status, so that it is green only once the others are out. */
export async function publish(
  bot: Bot,
  judgement: Judgement,
  sticky: StickyComment,
  status: CommitStatus,
): Promise<Published> {
  let { verdict } = judgement;
  const published: Omit<Published, 'verdict'> = { warnings: [] };
  let commented: Verdict | undefined;
  try {
    const newer = bot.workspace.signal.aborted ? undefined : (await bot.host.pull(sticky.pull)).head.sha;
    if (newer === verdict.head) {
      published.commentUrl = await writeComment(bot, sticky, verdict);
      commented = verdict;
      published.warnings = await postReview(bot, sticky.pull, judgement, published.commentUrl);
    } else if (newer)
      published.warnings.push(
        `The pull request has moved on to ${shortSha(newer)}, so its comment and review are left to that run.`,
      );
  } catch (thrown) {
    if (status.isForbidden && !commented && isRefusal(thrown, 403)) return { verdict, warnings: [READ_ONLY] };
    verdict = withProblems(verdict, problemsOf(thrown));
  }
  verdict = await status.finish(verdict, published.commentUrl);
  // What went wrong after the comment was written belongs in it, if it can still be reached.
  if (commented && commented !== verdict) await writeComment(bot, sticky, verdict).catch(() => undefined);
  const mayHaveApproved = commented?.verdict === 'PASS' && judgement.inputs?.policy.approve;
  if (mayHaveApproved && commented !== verdict) {
    const withdrawal = postReview(bot, sticky.pull, { ...judgement, verdict }, published.commentUrl);
    published.warnings = await withdrawal.catch((thrown: unknown) => [`The approval stands: ${messageOf(thrown)}`]);
  }
  if (commented) published.warnings.push(...sharedNameWarnings(bot, sticky.previous));
  return { ...published, verdict };
}

/** `caution` marks a verdict that another run made and could not post. */
export function writeComment(
  bot: Bot,
  sticky: StickyComment,
  verdict: Verdict,
  caution?: string,
): Promise<string | undefined> {
  const safe = bot.workspace.secrets.redactAll(verdict);
  const relayed = caution === undefined ? undefined : true;
  const writer = { run: bot.run?.id, attempt: bot.run?.attempt, place: bot.place, relayed };
  const state = { ...outstandingOf(safe), standing: findingsToRemember(safe, sticky), ...writer };
  return sticky.write(state, (limit) =>
    verdictMarkdown(safe, { ...pageOf(bot), previous: sticky.previous, caution, limit }),
  );
}

/** Also those that are waived, since a waiver can be withdrawn; and those of earlier runs, since this one may not have judged. */
function findingsToRemember({ findings, block_on, head }: Verdict, sticky: StickyComment): CommentState['standing'] {
  const blocking = findings.filter((finding) => isFromModel(finding) && isAtLeast(finding.priority, block_on));
  const all = [
    ...new Map([...sticky.earlierFindingsOn(head), ...blocking].map((finding) => [finding.id, finding])).values(),
  ];
  const openFirst = all.toSorted((a, b) => Number(a.waived !== undefined) - Number(b.waived !== undefined));
  return openFirst.slice(0, MAX_REMEMBERED_FINDINGS).map(({ id, priority, rule, path, line, message }) => ({
    id,
    priority,
    rule,
    path: path && excerpt(path, 200),
    line,
    message: excerpt(message, 200),
  }));
}
