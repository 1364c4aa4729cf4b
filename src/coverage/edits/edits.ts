import type { ClaimOutcome } from '../../domain/claim-outcome.js';
import type { Requirement } from '../../domain/requirement.js';
import type { Evidence, Gap, IssueReference } from '../../domain/verdict.js';
import type { FileDiff } from '../../system/git/diff.js';
import { documentEdit } from './documents.js';
import { moveEdit, renameEdit } from './moves.js';
import { versionEdit } from './versions.js';

/** For each requirement that asks for an edit: the lines of the diff that make it, or why none were found. */
export function editOutcomes(
  requirements: readonly Requirement[],
  issues: readonly IssueReference[],
  diff: readonly FileDiff[],
): ClaimOutcome[] {
  // An issue that is a file of the repository holds the words of each of its requirements.
  const files = diff.filter(({ path }) => !issues.some((issue) => issue.path === path));
  const subjects = ({ issue }: Requirement): string[] => [
    ...requirements.filter((one) => one.issue === issue && one.kind === 'behaviour').map(({ text }) => text),
    ...issues.filter(({ id }) => id === issue).map(({ title }) => title),
  ];
  const outcomeOf = (requirement: Requirement): Evidence | Gap =>
    moveEdit(requirement.text, files) ??
    renameEdit(requirement.text, files) ??
    versionEdit(requirement.text, files) ??
    documentEdit(requirement.text, subjects(requirement), files);
  return requirements
    .filter(({ kind }) => kind === 'edit')
    .map((one) => ({ requirement: one, outcome: outcomeOf(one) }));
}
