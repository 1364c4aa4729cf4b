import * as z from 'zod';
import type { CommonOptions } from '../domain/options.js';
import { messageOf } from '../domain/problem.js';
import type { LoopSettings, RepairReport } from '../domain/repair.js';
import type { Submission } from '../domain/submission.js';
import { shortSha } from '../domain/text.js';
import type { Verdict } from '../domain/verdict.js';
import type { Inputs } from '../gate/inputs.js';
import { isRefusal } from '../hosts/api/host-error.js';
import type { Pull, Review } from '../hosts/host.js';
import { marker, ownPosts } from '../hosts/markers.js';
import { Remote } from '../hosts/remote.js';
import { repairInScratch } from '../repair/auto.js';
import { RepairWorktrees } from '../repair/worktrees.js';
import { plain } from '../reports/markdown-text.js';
import { offerMarkdown, type Suggestion, suggestionsOf } from '../reports/patch-offer.js';
import { REPAIR_FILES } from '../reports/repair.js';
import { writeGatePage } from '../reports/verdict/files.js';
import { ChangedLines } from '../system/git/changed-lines.js';
import { readDiff } from '../system/git/diff.js';
import { diffTrees, patchBetween, withPatch } from '../system/git/trees.js';
import { ReportFolder } from '../system/report-folder.js';
import type { Bot } from './bot.js';

const stateSchema = z.object({ head: z.string() });
const IDENTITY = ['-c', 'user.name=Greenproof', '-c', 'user.email=greenproof@localhost.invalid'];

/** A pull request as it was judged. */
export interface JudgedPull {
  pull: Pull;
  submission: Submission;
  inputs: Inputs;
  verdict: Verdict;
}

/** Runs the base's coder on a failed pull request, once for each commit, and offers what the gate confirms. */
export async function repairPull(bot: Bot, judged: JudgedPull, options: CommonOptions): Promise<void> {
  const settings = judged.inputs.baseConfigs.tip?.settings?.repair;
  if (!settings || (await findOffer(bot, judged))) return;
  const report = await repairJudged(bot, judged, { settings, command: 'greenproof repair --mode auto' }, options);
  await offerRepair(bot, judged, report, settings.push);
}

/** Runs the loop from the verdict that the pull request has, and writes its reports. The working tree stays as it is. */
export async function repairJudged(
  bot: Bot,
  { submission, inputs, verdict }: JudgedPull,
  { settings, ...how }: { settings: LoopSettings; command: string; dryRun?: boolean },
  options: CommonOptions,
): Promise<RepairReport> {
  const folder = new ReportFolder(bot.workspace.cwd, options.reportDir);
  const workspace = { ...bot.workspace, logFolder: folder.path };
  const worktrees = new RepairWorktrees({ inputs, submission, settings, issuePaths: [], folder, workspace });
  const report = workspace.secrets.redactAll(await repairInScratch(worktrees, { ...how, known: verdict }));
  await worktrees.save(report);
  writeGatePage(folder, REPAIR_FILES.report);
  return report;
}

/** Posts what came of a repair, unless this commit has an offer already or is no longer the head. */
export async function offerRepair(bot: Bot, judged: JudgedPull, report: RepairReport, mayPush: boolean): Promise<void> {
  const { host, workspace } = bot;
  const { pull, inputs, verdict } = judged;
  const landed = (): Promise<Review | undefined> => findOffer(bot, judged);
  if (workspace.signal.aborted || (await host.pull(pull.number)).head.sha !== verdict.head || (await landed())) return;
  const { body, inline } = await offerOf(report, pull, inputs, mayPush, bot);
  const mark = marker('review', offerName(bot), { head: verdict.head });
  const post = (text: string, suggestions: Suggestion[]): Promise<unknown> =>
    host.createReview(
      pull.number,
      { commit: verdict.head, kind: 'comment', body: `${text}\n${mark}`, inline: suggestions },
      landed,
    );
  if (!inline) await post(body, []);
  else
    await post(offerMarkdown(report, 'Commit all of these suggestions together.'), inline).catch(
      async (thrown: unknown) => {
        if (!isRefusal(thrown, 422)) throw thrown;
        // A refused call is known to leave its review behind at times.
        return (await landed()) ?? post(body, []);
      },
    );
}

async function findOffer(bot: Bot, { pull, verdict }: JudgedPull): Promise<Review | undefined> {
  const reviews = await bot.host.reviews(pull.number);
  const offers = await ownPosts(bot.host, reviews, { kind: 'review', name: offerName(bot), schema: stateSchema });
  return offers.find(({ state }) => state?.head === verdict.head);
}

function offerName({ name }: Bot): string {
  return `${name}/repair`;
}

async function offerOf(
  report: RepairReport,
  pull: Pull,
  inputs: Inputs,
  mayPush: boolean,
  bot: Bot,
): Promise<{ body: string; inline?: Suggestion[] }> {
  if (report.status !== 'accepted') return { body: offerMarkdown(report, '') };
  const { git } = inputs.repository;
  const patch = await patchBetween(git, report.start_tree, report.best_tree);
  const shown = bot.workspace.secrets.redact(patch.toString());
  const asDiff = (how: string): { body: string } => ({ body: offerMarkdown(report, how, shown) });
  // The patch was made on the merge with the base, and the branch may lack lines that it touches.
  const tree = await withPatch(git, pull.head.sha, patch).catch(() => undefined);
  if (!tree) return asDiff('Merge the base into the branch, and apply it with `git apply`.');
  if (shown !== patch.toString()) return asDiff('A secret in it is masked, so put that right by hand.');
  if (mayPush) return asDiff(await push(tree, report, pull, inputs, bot));
  const inline = bot.host.connection.kind === 'github' ? await fittingSuggestions(tree, inputs) : undefined;
  return { ...asDiff('Apply it with `git apply`.'), inline };
}

/** A host takes comments only on the lines of the pull request's diff. */
async function fittingSuggestions(
  tree: string,
  { repository: { git }, change }: Inputs,
): Promise<Suggestion[] | undefined> {
  const files = await diffTrees(git, change.head, tree);
  if (files.some(({ before, after }) => before?.mode !== after?.mode)) return undefined;
  const suggestions = suggestionsOf(await readDiff(git, { ...change, base: change.head, tree, files }, () => false));
  const lines = new ChangedLines(git, change.files);
  const fit = await Promise.all(
    (suggestions ?? []).map(({ path, startLine, line }) => lines.includes(path, startLine - 1, line + 1)),
  );
  return fit.every(Boolean) ? suggestions : undefined;
}

/** Says what came of it. */
async function push(
  tree: string,
  { claims }: RepairReport,
  pull: Pull,
  { repository: { git } }: Inputs,
  { host }: Bot,
): Promise<string> {
  const input = ['Repair what the gate found', ...claims].join('\n\n');
  const commit = await git.text([...IDENTITY, 'commit-tree', '-p', pull.head.sha, tree], { input });
  try {
    await new Remote(git, host.connection).push(commit, pull.head.ref);
    return `It was pushed as ${shortSha(commit)}. A push with the job's token starts no new run.`;
  } catch (thrown) {
    return `It could not be pushed (${plain(messageOf(thrown), 300)}), so apply it with \`git apply\`.`;
  }
}
