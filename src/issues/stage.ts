import { type Change, fromRoot } from '../domain/change.js';
import { issueLabel } from '../domain/claim.js';
import { type Problem, problemsOf } from '../domain/problem.js';
import type { Issue, LinkedIssues, Requirement } from '../domain/requirement.js';
import type { Policy } from '../domain/settings.js';
import type { Submission } from '../domain/submission.js';
import type { IssueReference } from '../domain/verdict.js';
import { exemption } from './exemption.js';
import { extractRequirements } from './requirements/extract.js';

/** What the linked issues ask of a change. */
export interface IssueFacts {
  /** Why no coverage is asked for. */
  off?: string;
  issues: IssueReference[];
  requirements: Requirement[];
  problems: Problem[];
  notes: string[];
}

export async function readIssues(submission: Submission, change: Change, policy: Policy): Promise<IssueFacts> {
  if (!submission.issues) return coverageOff('a commit has no issue');
  const exempt = await exemption(policy, change, submission);
  if (exempt) return coverageOff(exempt);

  const linked = await submission
    .issues(change)
    .catch((thrown): LinkedIssues => ({ issues: [], problems: problemsOf(thrown), notes: [] }));
  const isUnlinked = linked.issues.length === 0 && linked.problems.length === 0;
  if (isUnlinked && !policy.require_issue) return coverageOff('no issue is linked, and gate.require_issue is false');
  const { requirements, problems } = requirementsOf(linked, policy);
  if (isUnlinked)
    problems.push({ message: 'No issue is linked, so there are no requirements to cover', fix: submission.howToLink });
  else if (requirements.length + problems.length === 0)
    problems.push({ message: 'The linked issues state no requirements' });
  return {
    issues: linked.issues.map((issue) => referenceTo(issue, change)),
    requirements,
    problems,
    notes: linked.notes,
  };
}

/** All that the linked issues ask for. An issue that asks for nothing is a problem, since it cannot be covered. */
export function requirementsOf(
  linked: LinkedIssues,
  policy: Policy,
): { requirements: Requirement[]; problems: Problem[] } {
  const problems = [...linked.problems];
  const requirements = linked.issues.flatMap((issue) => {
    const found = extractRequirements(issue, policy.headings);
    if (issue.is_parent) return found.filter(({ source }) => source.kind !== 'title');
    if (found.length === 0) {
      const fix = 'List them under a heading "Acceptance criteria", and run again.';
      problems.push({ file: issue.path, message: `The issue ${issueLabel(issue.id)} states no requirements`, fix });
    }
    return found;
  });
  return { requirements, problems };
}

function referenceTo({ id, title, url, path }: Issue, change: Change): IssueReference {
  const inRepository = path === undefined ? undefined : fromRoot(change, path);
  return { id, title, url, path: inRepository?.startsWith('../') ? undefined : inRepository };
}

export function coverageOff(off: string): IssueFacts {
  return { off, issues: [], requirements: [], problems: [], notes: [] };
}
