import { gatePull } from '../../bot/gate-pull.js';
import { requireCommitted } from '../../bot/require-committed.js';
import { BlockedError } from '../../domain/problem.js';
import type { Verdict } from '../../domain/verdict.js';
import type { LocalGateOptions } from '../../gate/local.js';
import { connect, readConnection } from '../../hosts/connection.js';
import { basicCredential } from '../../hosts/remote.js';
import { withReportFolder } from '../../system/folder-lock.js';
import { Git } from '../../system/git/git.js';
import type { Invocation } from '../invocation.js';

/** `gate --pr`: the action's work, from any CI system. */
export async function gatePullFromCli(
  number: number,
  flags: LocalGateOptions,
  { workspace, terminal }: Invocation,
): Promise<Verdict> {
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
  const { verdict, warnings, commentUrl } = await withReportFolder(flags, workspace, () =>
    gatePull({ host, name: 'greenproof', workspace }, { number }, flags),
  );
  for (const line of [...warnings, ...(commentUrl ? [`Posted: ${commentUrl}`] : [])]) terminal.remark(line);
  return verdict;
}
