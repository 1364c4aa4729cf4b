import { type MatchedClaim, matchClaims, scenarioClaims, testClaims } from '../../coverage/claims.js';
import { exemption, requirementsOf } from '../../coverage/scope.js';
import { fromRoot } from '../../domain/change.js';
import type { Finding } from '../../domain/finding.js';
import { type Problem, problemsOf } from '../../domain/problem.js';
import type { LinkedIssues, Requirement } from '../../domain/requirement.js';
import type { IssueReference } from '../../domain/verdict.js';
import type { Run } from './run.js';

/** What the change is asked to do, and what it claims to have done. */
export interface Asked {
  /** Why no coverage is asked for. */
  off?: string;
  issues: IssueReference[];
  requirements: Requirement[];
  claims: MatchedClaim[];
  problems: Problem[];
  findings: Finding[];
  notes: string[];
}

export async function readRequirements({ submission, change, policy, suite }: Run): Promise<Asked> {
  if (!submission.issues) return notAsked('a commit has no issue');
  const exempt = await exemption(policy, change, submission);
  if (exempt) return notAsked(exempt);
  const linked = await submission
    .issues(change)
    .catch((thrown): LinkedIssues => ({ issues: [], problems: problemsOf(thrown), notes: [] }));
  const isUnlinked = linked.issues.length === 0 && linked.problems.length === 0;
  if (isUnlinked && !policy.require_issue) return notAsked('no issue is linked, and gate.require_issue is false');

  const { requirements, problems } = requirementsOf(linked, policy);
  if (isUnlinked)
    problems.push({ message: 'No issue is linked, so there are no requirements to cover', fix: submission.howToLink });
  else if (requirements.length + problems.length === 0)
    problems.push({ message: 'The linked issues state no requirements' });
  const written = [...scenarioClaims(suite), ...[submission.description ?? '', ...change.messages].flatMap(testClaims)];
  const { matched, findings } = matchClaims(written, requirements, {
    repository: submission.repository,
    pathOf: ({ file }) => fromRoot(change, file),
  });
  const issues = linked.issues.map(({ id, title, url, path }) => {
    const inRepository = path === undefined ? undefined : fromRoot(change, path);
    return { id, title, url, path: inRepository?.startsWith('../') ? undefined : inRepository };
  });
  return { issues, requirements, claims: matched, problems, findings, notes: linked.notes };
}

function notAsked(off: string): Asked {
  return { off, issues: [], requirements: [], claims: [], problems: [], findings: [], notes: [] };
}
