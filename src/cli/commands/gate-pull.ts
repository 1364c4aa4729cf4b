import { type Bot, type Published, placeOf } from '../../bot/bot.js';
import { gatePull } from '../../bot/gate-pull.js';
import { requireCommitted } from '../../bot/require-committed.js';
import { BlockedError } from '../../domain/problem.js';
import type { RepairReport } from '../../domain/repair.js';
import type { Verdict } from '../../domain/verdict.js';
import type { LocalGateOptions } from '../../gate/local.js';
import { connect, readConnection } from '../../hosts/connection.js';
import { basicCredential } from '../../hosts/remote.js';
import type { RepairOptions } from '../../repair/local.js';
import { printable } from '../../reports/plain-text.js';
import { withReportFolder } from '../../system/folder-lock.js';
import { Git } from '../../system/git/git.js';
import type { Invocation } from '../invocation.js';

/** `gate --pr`: the action's work, from any CI system. */
export async function gatePullFromCli(
  number: number,
  flags: LocalGateOptions,
  invocation: Invocation,
): Promise<Verdict> {
  return (await asBot(flags, invocation, (bot) => gatePull(bot, { number }, flags))).verdict;
}

export async function repairPullFromCli(
  number: number,
  flags: RepairOptions,
  invocation: Invocation,
): Promise<RepairReport> {
  const { repairOnRequest } = await import('../../bot/repair-on-request.js');
  return (await asBot(flags, invocation, (bot) => repairOnRequest(bot, number, flags))).report;
}

async function asBot<Result extends Omit<Published, 'verdict'>>(
  flags: LocalGateOptions & { name?: string },
  { workspace, terminal }: Invocation,
  work: (bot: Bot) => Promise<Result>,
): Promise<Result> {
  const local = (['waive', 'attest', 'accept', 'issue'] as const).find((flag) => flags[flag] !== undefined);
  if (local) {
    const fix =
      "A pull request's issues, waivers, attestations and acceptances are read from its description and comments.";
    throw new BlockedError({ message: `--${local} cannot be used with --pr`, fix });
  }
  const git = new Git(workspace.cwd, workspace.env);
  await requireCommitted(flags, workspace);
  if (flags.base !== undefined) terminal.remark("--base is not used: the pull request's own base branch applies.");
  const connection = readConnection(process.env, { remote: await git.ask(['remote', 'get-url', 'origin']) });
  workspace.secrets.add(basicCredential(connection));
  const host = await connect(connection, workspace.signal);
  const place = placeOf('the command line', await git.text(['rev-parse', '--show-prefix']), flags.config);
  const bot = { host, name: flags.name ?? 'greenproof', place, workspace };
  const result = await withReportFolder(flags, workspace, () => work(bot));
  const { warnings, commentUrl } = result;
  for (const line of [...warnings, ...(commentUrl ? [`Posted: ${commentUrl}`] : [])]) terminal.remark(printable(line));
  return result;
}
