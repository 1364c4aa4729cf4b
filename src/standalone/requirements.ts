import { loadConfig } from '../config/load.js';
import type { CommonOptions } from '../domain/options.js';
import type { Requirement } from '../domain/requirement.js';
import type { IssueReference } from '../domain/verdict.js';
import { extractRequirements } from '../issues/requirements/extract.js';
import { parseIssueFile } from '../issues/requirements/issue-file.js';
import { readTextFile } from '../system/text-file.js';
import type { Workspace } from '../system/workspace.js';

/** What `requirements --json` prints. */
export interface IssueRequirements {
  issue: IssueReference;
  requirements: Requirement[];
}

/** What the gate would read out of an issue file. */
export async function readRequirementsFile(
  file: string,
  options: CommonOptions,
  { cwd }: Workspace,
): Promise<IssueRequirements> {
  const { settings } = await loadConfig(cwd, options.config);
  const issue = parseIssueFile(file, readTextFile(cwd, file));
  return {
    issue: { id: issue.id, title: issue.title, path: file },
    requirements: extractRequirements(issue, settings.gate.headings),
  };
}
