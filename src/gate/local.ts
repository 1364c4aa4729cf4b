import { commandLine } from '../domain/command-line.js';
import type { JudgeOptions } from '../domain/options.js';
import { problemsOf } from '../domain/problem.js';
import type { Submission } from '../domain/submission.js';
import type { Verdict } from '../domain/verdict.js';
import { readIssueFiles } from '../hosts/local/issue-files.js';
import { parseIssueFile } from '../issues/requirements/issue-file.js';
import { storeVerdict } from '../reports/verdict/store.js';
import { withReportFolder } from '../system/folder-lock.js';
import { commitsAgainst } from '../system/git/change.js';
import { Git } from '../system/git/git.js';
import type { Workspace } from '../system/workspace.js';
import { blockedVerdict } from '../verdict/decide.js';
import { judgeChange } from './gate.js';

/** The flags of `gate`. */
export interface LocalGateOptions extends JudgeOptions {
  /** The branch that the change is meant for. Default: the remote's default branch, else main or master. */
  base?: string;
  /** Issue files, or the ids of such files. Default: those that the commit messages close. */
  issue?: string[];
  /** Ids of findings to set aside, or `coverage@<head sha>`. */
  waive?: string[];
  /** Ids of requirements to vouch for. */
  attest?: string[];
  /** Accepts all decisions of this run. */
  accept?: boolean;
}

/** Judges the working tree against a branch, with issues that are files, and writes the reports. */
export async function gateLocally(options: LocalGateOptions, workspace: Workspace): Promise<Verdict> {
  const submission = await localSubmission(options, workspace);
  const judge = async (): Promise<Verdict> => {
    const { verdict } = await judgeChange(
      ({ git }) => commitsAgainst(git, options.base),
      submission,
      options,
      workspace,
    );
    return storeVerdict(verdict, options, workspace);
  };
  return withReportFolder(options, workspace, judge).catch((thrown: unknown) => blockedVerdict(problemsOf(thrown)));
}

/** The flags that a suggested `gate` or `repair` must repeat. `--accept` is none of them, since it would hold for new decisions too. */
export function gateFlags({ config, base, issue, waive, attest }: LocalGateOptions): string[] {
  return Object.entries({ config, base, issue, waive, attest }).flatMap(([name, values]) =>
    [values ?? []].flat().flatMap((value) => [`--${name}`, value]),
  );
}

export async function localSubmission(options: LocalGateOptions, { cwd, env }: Workspace): Promise<Submission> {
  const { issue = [], accept } = options;
  const [waive, attest] = [idsIn(options.waive), idsIn(options.attest)];
  const git = new Git(cwd, env);
  const by =
    ((accept || waive.length + attest.length > 0) && (await git.ask(['config', 'user.name']))) || 'the local user';
  return {
    issues: (change) => readIssueFiles(issue, { git, change, parse: parseIssueFile }),
    howToLink:
      'Name its file with --issue, or write "Closes #ID" in a commit message for a file in .tickets/ or issues/.',
    rerun: commandLine('gate', ...gateFlags(options)),
    waivers: waive.map((id) => ({ id, by, reason: 'given with --waive' })),
    attestations: attest.map((id) => ({ id, by, reason: 'given with --attest' })),
    acceptances: accept ? [{ by, reason: 'given with --accept' }] : [],
  };
}

/** One value may hold several ids, with commas between them. */
function idsIn(values: readonly string[] = []): string[] {
  return values
    .flatMap((value) => value.split(','))
    .map((id) => id.trim())
    .filter((id) => id !== '');
}
