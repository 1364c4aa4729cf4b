import { type Change, fromRoot } from '../domain/change.js';
import { issueLabel } from '../domain/claim.js';
import { type Problem, problemsOf } from '../domain/problem.js';
import type { Issue, LinkedIssues, ParsedIssues } from '../domain/requirement.js';
import type { ScenarioBlock } from '../domain/scenario.js';
import type { Policy } from '../domain/settings.js';
import type { Submission } from '../domain/submission.js';
import type { IssueReference } from '../domain/verdict.js';
import type { Git } from '../system/git/git.js';
import { exemption } from './exemption.js';
import { readIssue } from './requirements/extract.js';
import { outsideBlocks, scenarioBlocksOf } from './scenario-blocks.js';
import { type Templates, templatesAt } from './templates.js';

/** What the linked issues ask of a change. */
export interface IssueFacts extends ParsedIssues {
  /** Why no coverage is asked for. */
  off?: string;
  issues: IssueReference[];
  /** The scenarios that are written in them. */
  blocks: ScenarioBlock[];
  problems: Problem[];
  notes: string[];
}

export async function readIssues(
  submission: Submission,
  git: Git,
  change: Change,
  policy: Policy,
): Promise<IssueFacts> {
  if (!submission.issues) return coverageOff('a commit has no issue');
  const exempt = await exemption(policy, change, submission);
  if (exempt) return coverageOff(exempt);

  const linked = await submission
    .issues(change)
    .catch((thrown): LinkedIssues => ({ issues: [], problems: problemsOf(thrown), notes: [] }));
  const facts = await readLinked(linked, git, change, policy);
  const { issues, requirements, problems, notes } = facts;
  const isUnlinked = issues.length === 0 && problems.length === 0;
  if (isUnlinked && !policy.require_issue)
    return { ...coverageOff('no issue is linked, and gate.require_issue is false'), notes };
  if (isUnlinked)
    problems.push({ message: 'No issue is linked, so there are no requirements to cover', fix: submission.howToLink });
  else if (requirements.length + problems.length === 0)
    problems.push({ message: 'The linked issues state no requirements' });
  return facts;
}

/** Reads the linked issues by the base's templates. One that is missing blocks only where an issue is required. */
export async function readLinked(linked: LinkedIssues, git: Git, change: Change, policy: Policy): Promise<IssueFacts> {
  const templates = linked.issues.length > 0 ? await templatesAt(git, change.baseTip) : undefined;
  const { problems, ...parsed } = requirementsOf(linked, policy, templates);
  const { missing = [], notes } = linked;
  const blocks = linked.issues.flatMap(scenarioBlocksOf);
  return {
    ...parsed,
    unread: outsideBlocks(parsed.unread, blocks),
    blocks,
    issues: linked.issues.map((issue) => referenceTo(issue, change)),
    problems: policy.require_issue ? [...missing, ...problems] : problems,
    notes: policy.require_issue
      ? notes
      : [...notes, ...missing.map(({ message }) => `${message}, so it was not judged.`)],
  };
}

/** All that the linked issues ask for. An issue that asks for nothing is a problem, since it cannot be covered. */
export function requirementsOf(
  linked: LinkedIssues,
  policy: Policy,
  templates?: Templates,
): ParsedIssues & { problems: Problem[] } {
  const problems = [...linked.problems];
  const each = linked.issues.map((issue) => {
    const { requirements, unread } = readIssue(issue, { headings: policy.headings, templates });
    if (issue.is_parent) return { requirements: requirements.filter(({ source }) => source.kind !== 'title'), unread };
    if (requirements.length === 0) {
      const fix = 'List them under a heading "Acceptance criteria", and run again.';
      problems.push({ file: issue.path, message: `The issue ${issueLabel(issue.id)} states no requirements`, fix });
    }
    return { requirements, unread };
  });
  return {
    requirements: each.flatMap(({ requirements }) => requirements),
    unread: each.flatMap(({ unread }) => unread),
    problems,
  };
}

function referenceTo({ id, title, url, path }: Issue, change: Change): IssueReference {
  const inRepository = path === undefined ? undefined : fromRoot(change, path);
  return { id, title, url, path: inRepository?.startsWith('../') ? undefined : inRepository };
}

export function coverageOff(off: string): IssueFacts {
  return { off, issues: [], blocks: [], requirements: [], unread: [], problems: [], notes: [] };
}
