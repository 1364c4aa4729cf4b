import { loadConfig } from '../config/load.js';
import type { CommonOptions } from '../domain/options.js';
import type { ParsedIssues } from '../domain/requirement.js';
import type { IssueReference } from '../domain/verdict.js';
import { readIssue } from '../issues/requirements/extract.js';
import { parseIssueFile } from '../issues/requirements/issue-file.js';
import { type Templates, templatesAt, templatesIn } from '../issues/templates.js';
import { commitsAgainst } from '../system/git/change.js';
import { Git } from '../system/git/git.js';
import { readTextFile } from '../system/text-file.js';
import type { Workspace } from '../system/workspace.js';

/** What `requirements --json` prints. */
export interface IssueRequirements extends ParsedIssues {
  issue: IssueReference;
}

/** What the gate would read out of an issue file. */
export async function readRequirementsFile(
  file: string,
  options: CommonOptions,
  { cwd, env }: Workspace,
): Promise<IssueRequirements> {
  const { settings } = await loadConfig(cwd, options.config);
  const issue = parseIssueFile(file, readTextFile(cwd, file));
  return {
    issue: { id: issue.id, title: issue.title, path: file },
    ...readIssue(issue, { headings: settings.gate.headings, templates: await templatesFor(new Git(cwd, env)) }),
  };
}

/** The command works outside a repository too, and in one that has no base branch. */
async function templatesFor(git: Git): Promise<Templates> {
  const commits = await commitsAgainst(git, undefined).catch(() => undefined);
  return commits ? templatesAt(git, commits.baseTip) : templatesIn(git.folder);
}
