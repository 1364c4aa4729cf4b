import { basename } from 'node:path';
import { describeAgent } from '../config/agent-identity.js';
import { loadConfig } from '../config/load.js';
import { claimFor } from '../coverage/claims.js';
import { BlockedError, type Problem, problemsOf } from '../domain/problem.js';
import type { Requirement } from '../domain/requirement.js';
import { suitePaths } from '../domain/settings.js';
import { readIssueFiles } from '../hosts/local/issue-files.js';
import { parseIssueFile } from '../issues/requirements/issue-file.js';
import { readSuite } from '../scenarios/load.js';
import { readRequirementsFile } from '../standalone/requirements.js';
import { commitsAgainst, readChange, requireRepository } from '../system/git/change.js';
import { Git } from '../system/git/git.js';
import type { Workspace } from '../system/workspace.js';
import { chatAgentOf } from './chat/agent.js';
import type { ChangeFlags, ConsoleContext } from './context.js';
import type { Project } from './protocol.js';

/** Reads what the page offers. A fault is shown and stops nothing, since the person may mend it while the page is open. */
export async function readProject(
  change: ChangeFlags,
  context: ConsoleContext,
): Promise<{ project: Project; requirements: Requirement[] }> {
  const { cwd } = context.workspace;
  const problems: Problem[] = [];
  const note = (thrown: unknown): undefined => void problems.push(...problemsOf(thrown));
  const settings = (await loadConfig(cwd, context.options.config).catch(note))?.settings;
  const suite = settings && (await readSuite(cwd, suitePaths(undefined, settings)).catch(note));
  const requirements = (settings && (await requirementsOf(change, context).catch(note))) ?? [];
  const agent = settings && chatAgentOf(settings);
  const project = {
    name: basename(cwd),
    agent: agent && describeAgent(agent),
    base: change.base,
    issues: change.issue ?? [],
    scenarioIds: suite?.scenarios.map(({ scenario_id }) => scenario_id) ?? [],
    claims: requirements.map((one) => claimFor(one, requirements)),
    hasCoder: settings?.repair.coder !== undefined,
    hasJudge: settings?.judge !== undefined,
    problems,
  };
  return { project, requirements };
}

async function requirementsOf(change: ChangeFlags, { options, workspace }: ConsoleContext): Promise<Requirement[]> {
  const files = await issueFiles(change, workspace);
  const issues = await Promise.all(files.map((file) => readRequirementsFile(file, options, workspace)));
  return issues.flatMap(({ requirements }) => requirements);
}

/** The issues that a gate would judge. Where there is no change to judge, as outside git, only files can be named. */
async function issueFiles({ base, issue = [] }: ChangeFlags, { cwd, env }: Workspace): Promise<string[]> {
  const repository = await requireRepository(cwd, env).catch(() => undefined);
  const commits = repository && (await commitsAgainst(repository.git, base).catch(() => undefined));
  if (!repository || !commits) return issue;
  const change = await readChange(repository, commits, commits.head);
  const { issues, problems } = await readIssueFiles(issue, { git: new Git(cwd, env), change, parse: parseIssueFile });
  if (problems.length > 0) throw new BlockedError(problems);
  return issues.flatMap(({ path }) => path ?? []);
}
