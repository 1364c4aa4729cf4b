import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { CommonOptions } from '../domain/options.js';
import { BlockedError } from '../domain/problem.js';
import { shortSha } from '../domain/text.js';
import { isSameName, type Status } from '../hosts/host.js';
import { StickyComment } from '../hosts/sticky-comment.js';
import { VERDICT_FILES } from '../reports/verdict/files.js';
import { readVerdict } from '../reports/verdict/stored.js';
import { DEFAULT_REPORT_DIR } from '../system/report-folder.js';
import type { Bot } from './bot.js';
import { writeComment } from './publish.js';

const CAUTION =
  "This report comes from the pull request's own run, which could not post it and whose code could have altered it. The check of that run decides.";

const STATES: Record<string, Status['state']> = { success: 'success', failure: 'failure', timed_out: 'error' };

/** A finished run, as the host describes it. Unlike its files, this can be believed. */
export interface FinishedRun {
  id: number;
  url: string;
  head: string;
  repository?: string;
  branch?: string;
  conclusion?: string;
}

export interface RelayOptions extends CommonOptions {
  /** Also gives the commit the status that the run could not set. */
  mirrorStatus?: boolean;
}

/** Posts the report of a run that had no write token, as a comment. No status depends on it. Says what it did. */
export async function relayReport(
  bot: Bot,
  run: FinishedRun,
  { reportDir = DEFAULT_REPORT_DIR, mirrorStatus }: RelayOptions,
): Promise<{ summary: string; commentUrl?: string }> {
  const stickies = await commentsAt(bot, run);
  if (stickies.length === 0)
    return { summary: `No open pull request is at ${shortSha(run.head)}, so nothing was posted.` };
  const said = mirrorStatus ? [await mirror(bot, run, stickies)] : [];
  // A run can fail before the gate starts, and Enterprise Server cannot hand an artifact to another run.
  if (mirrorStatus && !existsSync(resolve(bot.workspace.cwd, reportDir, VERDICT_FILES.json)))
    return { summary: [...said, 'There is no report to post.'].join(' ') };
  const verdict = readVerdict(bot.workspace.cwd, reportDir);
  if (verdict.head !== run.head) {
    throw new BlockedError({
      message: `The report is about another commit than its run's, ${shortSha(run.head)}`,
      fix: 'Download the artifact of the run that started this job.',
    });
  }
  let commentUrl: string | undefined;
  for (const sticky of stickies) {
    const isFirstHand = sticky.previous?.head === run.head && !sticky.previous.relayed;
    if (isFirstHand || isOutdated(run, sticky) || (await bot.host.pull(sticky.pull)).head.sha !== run.head) continue;
    commentUrl = await writeComment({ ...bot, run, place: undefined }, sticky, verdict, CAUTION);
  }
  said.push(commentUrl ? 'The report was posted.' : 'The pull request has a comment of its own run, or a newer one.');
  return { summary: said.join(' '), commentUrl };
}

/** The comments of the open pull requests that the run was for. The report's own word would let a fork comment on any. */
async function commentsAt({ host, name }: Bot, run: FinishedRun): Promise<StickyComment[]> {
  const pulls = (await host.openPulls()).filter(
    ({ head }) =>
      head.sha === run.head &&
      isSameName(head.repository, run.repository ?? head.repository) &&
      head.ref === (run.branch ?? head.ref),
  );
  const stickies = pulls.map(({ number }) => new StickyComment(host, number, name));
  for (const sticky of stickies) await sticky.findAmong(await host.comments(sticky.pull));
  return stickies;
}

/** The status says what the job's own check says, so a rule that waits for both is met by a fork too. */
async function mirror({ host, name }: Bot, run: FinishedRun, stickies: readonly StickyComment[]): Promise<string> {
  const hasItsOwn = ({ previous }: StickyComment): boolean => previous?.run === run.id && !previous.relayed;
  if (stickies.some((sticky) => hasItsOwn(sticky) || isOutdated(run, sticky)))
    return 'The status is that of the run itself, or of a newer one.';
  // A run that was cancelled or skipped has judged nothing, and the one that took its place may have.
  const state = STATES[run.conclusion ?? ''];
  if (!state) return 'The run did not come to a verdict, so no status was set.';
  const description = `The pull request's own run ${state === 'success' ? 'passed' : 'did not pass'}`;
  await host.setStatus(run.head, { context: name, state, description, url: run.url });
  return `The status is ${state}.`;
}

function isOutdated(run: FinishedRun, { previous }: StickyComment): boolean {
  return previous?.head === run.head && (previous.run ?? 0) > run.id;
}
