import type { CommonOptions } from '../domain/options.js';
import { BlockedError } from '../domain/problem.js';
import { shortSha } from '../domain/text.js';
import { isSameName } from '../hosts/host.js';
import { StickyComment } from '../hosts/sticky-comment.js';
import { readVerdict } from '../reports/verdict/stored.js';
import { DEFAULT_REPORT_DIR } from '../system/report-folder.js';
import type { Bot } from './bot.js';
import { writeComment } from './publish.js';

const CAUTION =
  "This report comes from the pull request's own run, which could not post it and whose code could have altered it. The check of that run decides.";

/** A finished run, as the host describes it. Unlike its files, this can be believed. */
export interface FinishedRun {
  id: number;
  url: string;
  head: string;
  repository?: string;
  branch?: string;
}

/** Posts the report of a run that had no write token, as a comment and nothing else. Says what it did. */
export async function relayReport(
  bot: Bot,
  run: FinishedRun,
  { reportDir = DEFAULT_REPORT_DIR }: CommonOptions,
): Promise<{ summary: string; commentUrl?: string }> {
  // The report's own word on its pull request would let a fork comment on any.
  const pulls = (await bot.host.openPulls()).filter(
    ({ head }) =>
      head.sha === run.head &&
      isSameName(head.repository, run.repository ?? head.repository) &&
      head.ref === (run.branch ?? head.ref),
  );
  if (pulls.length === 0)
    return { summary: `No open pull request is at ${shortSha(run.head)}, so nothing was posted.` };
  const verdict = readVerdict(bot.workspace.cwd, reportDir);
  if (verdict.head !== run.head) {
    throw new BlockedError({
      message: `The report is about another commit than its run's, ${shortSha(run.head)}`,
      fix: 'Download the artifact of the run that started this job.',
    });
  }
  let commentUrl: string | undefined;
  for (const { number } of pulls) {
    const sticky = new StickyComment(bot.host, number, bot.name);
    await sticky.findAmong(await bot.host.comments(number));
    const isFirstHand = sticky.previous?.head === run.head && !sticky.previous.relayed;
    const isOutdated = sticky.previous?.head === run.head && (sticky.previous.run ?? 0) > run.id;
    if (isFirstHand || isOutdated || (await bot.host.pull(number)).head.sha !== run.head) continue;
    commentUrl = await writeComment({ ...bot, run }, sticky, verdict, CAUTION);
  }
  return {
    summary: commentUrl ? 'The report was posted.' : 'The pull request has a comment of its own run, or a newer one.',
    commentUrl,
  };
}
