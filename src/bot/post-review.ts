import { jobOutcome } from '../domain/exit-codes.js';
import type { Finding } from '../domain/finding.js';
import { shortSha } from '../domain/text.js';
import type { Verdict } from '../domain/verdict.js';
import type { Judgement } from '../gate/gate.js';
import { GateReviews, type ReviewDraft } from '../hosts/gate-reviews.js';
import type { ReviewKind } from '../hosts/host.js';
import { findingRemark } from '../reports/verdict/markdown-finding.js';
import { reviewMarkdown } from '../reports/verdict/review.js';
import { Git } from '../system/git/git.js';
import { type Bot, pageOf } from './bot.js';
import { onTheDiff } from './line-numbers.js';

const MAX_INLINE = 15;
const MAX_REMEMBERED = 200;

/** Posts the review of this commit and verdict, once, and withdraws those that no longer hold. Gives warnings. */
export async function postReview(
  bot: Bot,
  pull: number,
  judgement: Judgement,
  commentUrl: string | undefined,
): Promise<string[]> {
  const { verdict } = judgement;
  const reviews = await GateReviews.read(bot.host, pull, bot.name);
  const review =
    reviews.latestFor(verdict) ?? (await reviews.post(await draftOf(bot, judgement, reviews.posted, commentUrl)));
  const warnings: string[] = [];
  if (kindOf(judgement) === 'approve' && review.kind !== 'approve') {
    warnings.push(
      "The host did not let this token approve. For the job's token, allow that in the repository's Actions settings.",
    );
  }
  // An approval or a request for changes replaces the earlier ones by itself.
  if (review.kind !== 'comment') return warnings;
  const message = `Greenproof: ${verdict.verdict} at ${shortSha(verdict.head)}.`;
  const failures = [
    ...(jobOutcome(verdict) === 'PASS' ? await reviews.dismiss('request_changes', message) : []),
    ...(verdict.verdict === 'PASS' ? [] : await reviews.dismiss('approve', message)),
  ];
  return [
    ...warnings,
    ...failures.map(
      (reason) => `The bot's earlier review could not be dismissed (${reason}). A maintainer has to dismiss it.`,
    ),
  ];
}

function kindOf({ verdict: { verdict, mode }, inputs }: Judgement): ReviewKind {
  if (verdict === 'FAIL' && mode !== 'advise') return 'request_changes';
  return verdict === 'PASS' && inputs?.policy.approve ? 'approve' : 'comment';
}

async function draftOf(
  bot: Bot,
  judgement: Judgement,
  posted: ReadonlySet<string>,
  commentUrl: string | undefined,
): Promise<ReviewDraft> {
  const { verdict } = judgement;
  const change = judgement.inputs?.change;
  const page = pageOf(bot);
  const open = verdict.findings.filter(({ waived }) => !waived);
  const fresh = open.filter(({ id }) => !posted.has(id));
  const anchored = change ? await onTheDiff(fresh, new Git(change.root, bot.workspace.env), change, MAX_INLINE) : [];
  const rest = fresh.filter((finding) => !anchored.includes(finding));
  return {
    kind: kindOf(judgement),
    state: stateOf(verdict, [...anchored, ...rest]),
    inline: anchored.map((finding) => ({
      path: finding.path ?? '',
      line: finding.line ?? 1,
      body: findingRemark(finding, page),
    })),
    body: (hasInline) =>
      reviewMarkdown(
        verdict,
        { listed: hasInline ? rest : fresh, stillOpen: open.length - fresh.length, commentUrl },
        page,
      ),
  };
}

function stateOf({ head, verdict }: Verdict, findings: readonly Finding[]): ReviewDraft['state'] {
  return { head, verdict, findings: findings.slice(0, MAX_REMEMBERED).map(({ id }) => id) };
}
