import * as z from 'zod';
import type { IssueAddress, Revision } from '../host.js';

/** A GraphQL query, and how to read the `data` of its answer. */
export interface Query<T> {
  action: string;
  text: string;
  answer: z.ZodType<T>;
}

/** The most items that GraphQL gives at once. A list of this length may be longer. */
export const FULL_PAGE = 100;

export const VIEWER: Query<string> = {
  action: "learn the token's account",
  text: 'query { viewer { login } }',
  answer: z.object({ viewer: z.object({ login: z.string() }) }).transform(({ viewer }) => viewer.login),
};

const linkedIssue = z
  .object({ number: z.int(), repository: z.object({ nameWithOwner: z.string() }).optional() })
  .transform(({ number, repository }) => ({ number, repository: repository?.nameWithOwner }));

/** An issue that the token may not see comes as null. */
export const CLOSING_ISSUES: Query<((Partial<IssueAddress> & { number: number }) | null)[]> = {
  action: 'read the linked issues',
  text: `query ($owner: String!, $name: String!, $number: Int!) {
  repository(owner: $owner, name: $name) {
    pullRequest(number: $number) {
      closingIssuesReferences(first: ${FULL_PAGE}) { nodes { number repository { nameWithOwner } } }
    }
  }
}`,
  answer: z
    .object({
      repository: z.object({
        pullRequest: z.object({ closingIssuesReferences: z.object({ nodes: z.array(linkedIssue.nullable()) }) }),
      }),
    })
    .transform(({ repository }) => repository.pullRequest.closingIssuesReferences.nodes),
};

// Despite its name, `diff` is the whole text after the edit.
const revision = z
  .object({ editedAt: z.string(), editor: z.object({ login: z.string() }).nullish(), diff: z.string().nullish() })
  .transform(({ editedAt, editor, diff }) => ({ at: editedAt, by: editor?.login, body: diff?.normalize() }));

export const REVISIONS: Query<Revision[]> = {
  action: "read the issue's history",
  text: `query ($owner: String!, $name: String!, $number: Int!) {
  repository(owner: $owner, name: $name) {
    issue(number: $number) {
      userContentEdits(first: ${FULL_PAGE}) { nodes { editedAt editor { login } diff } }
    }
  }
}`,
  answer: z
    .object({ repository: z.object({ issue: z.object({ userContentEdits: z.object({ nodes: z.array(revision) }) }) }) })
    .transform(({ repository }) =>
      repository.issue.userContentEdits.nodes.toSorted((a, b) => Date.parse(a.at) - Date.parse(b.at)),
    ),
};
