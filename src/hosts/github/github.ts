import * as z from 'zod';
import type { JsonObject } from '../../domain/json.js';
import { BlockedError } from '../../domain/problem.js';
import { excerpt } from '../../domain/text.js';
import { isRefusal } from '../api/host-error.js';
import { RestHost } from '../api/rest-host.js';
import { issueShape } from '../api/shapes.js';
import type { Host, HostIssue, IssueAddress, Landed, NewReview, Review, ReviewKind, Revision } from '../host.js';
import { CLOSING_ISSUES, FULL_PAGE, type Query, REVISIONS, VIEWER } from './queries.js';
import { rerunGate } from './rerun.js';

const EVENTS: Record<ReviewKind, string> = {
  approve: 'APPROVE',
  request_changes: 'REQUEST_CHANGES',
  comment: 'COMMENT',
};

const graphqlError = z.object({
  type: z.string().optional(),
  message: z.string().default(''),
  extensions: z.object({ code: z.string().optional() }).nullish(),
});
const graphqlAnswer = z.object({ data: z.unknown().optional(), errors: z.array(graphqlError).optional() });
const REFUSALS = new Set<unknown>([
  'FORBIDDEN',
  'NOT_FOUND',
  'INSUFFICIENT_SCOPES',
  'undefinedField',
  'argumentNotAccepted',
]);

/** GitHub and GitHub Enterprise Server. GraphQL adds to what REST gives. */
export class GitHub extends RestHost implements Host {
  readonly filesPath = 'blob';
  protected readonly dismissalMethod = 'PUT';

  async subIssues({ repository, number, subIssueCount }: HostIssue): Promise<HostIssue[]> {
    if (subIssueCount === 0) return [];
    const call = {
      action: `read the sub-issues of ${repository}#${number}`,
      route: `GET /repos/${repository}/issues/${number}/sub_issues`,
    };
    return this.api.list({ ...call, answer: z.array(issueShape(repository)) }).catch((thrown: unknown) => {
      // A server that has no sub-issues gives no count of them either.
      if (subIssueCount === undefined && isRefusal(thrown, 404, 410)) return [];
      throw thrown;
    });
  }

  async closingIssues(number: number): Promise<IssueAddress[] | undefined> {
    const { repository } = this.connection;
    const linked = await this.#query(CLOSING_ISSUES, variablesOf({ repository, number }));
    if (linked?.length === FULL_PAGE) {
      const message = `The pull request closes ${FULL_PAGE} issues or more`;
      throw new BlockedError({ message, fix: 'Link only those that this change resolves.' });
    }
    return linked?.map((issue) => {
      if (issue) return { number: issue.number, repository: issue.repository ?? repository };
      throw new BlockedError({
        message: 'The pull request links an issue that the token may not read',
        fix: 'Unlink it, or use a token that may.',
      });
    });
  }

  async revisions(issue: IssueAddress, since: string): Promise<Revision[] | undefined> {
    const revisions = await this.#query(REVISIONS, variablesOf(issue));
    if (revisions?.length !== FULL_PAGE || revisions.some(({ at }) => Date.parse(at) < Date.parse(since)))
      return revisions;
    // Or enough small edits would push the one that dropped a requirement out of sight.
    const message = `The issue ${issue.repository}#${issue.number} was edited ${FULL_PAGE} times or more since the pull request was opened`;
    throw new BlockedError({ message, fix: 'Open a new pull request for the issue as it stands.' });
  }

  createReview(pull: number, { commit, kind, body, inline }: NewReview, landed: Landed<Review>): Promise<Review> {
    const comments = inline.map(({ path, line, startLine = line, body }) => ({
      path,
      line,
      body,
      side: 'RIGHT',
      ...(startLine < line && { start_line: startLine, start_side: 'RIGHT' }),
    }));
    return this.postReview(pull, { commit_id: commit, event: EVENTS[kind], body, comments }, landed);
  }

  rerun(sha: string, job: string, runId?: number): Promise<string | undefined> {
    return rerunGate(this.api, { sha, job, runId });
  }

  /** REST refuses to tell a job or an App who it is. */
  protected override async ownLogin(): Promise<string | undefined> {
    return (await this.#query(VIEWER, {}).catch(() => undefined)) ?? super.ownLogin();
  }

  /** Gives nothing where the server has no GraphQL, or refuses the query. An outage is an error: it may hide an issue. */
  async #query<T>({ action, text, answer }: Query<T>, variables: JsonObject): Promise<T | undefined> {
    const { graphqlUrl } = this.connection;
    if (!graphqlUrl) return undefined;
    const reply = await this.api
      .call({ action, route: `POST ${graphqlUrl}`, parameters: { query: text, variables }, answer: graphqlAnswer })
      .catch((thrown: unknown) => {
        if (isRefusal(thrown, 400, 401, 403, 404, 405, 410, 422)) return undefined;
        throw thrown;
      });
    const outage = reply?.errors?.find((error) => !isLasting(error));
    if (outage) {
      const reason = outage.type === 'RATE_LIMITED' ? 'the rate limit is used up' : excerpt(outage.message, 200);
      throw new BlockedError({ message: `Could not ${action}: ${reason}`, fix: 'Run again once it has passed.' });
    }
    return answer.safeParse(reply?.data).data;
  }
}

/** Whether the server would say the same next time: it does not know the query, or may not answer it. */
function isLasting({ type, message, extensions }: z.output<typeof graphqlError>): boolean {
  return REFUSALS.has(type ?? extensions?.code) || /^(?:Field '.+' doesn't exist|Cannot query field)/.test(message);
}

function variablesOf({ repository, number }: IssueAddress): JsonObject {
  const [owner, name] = repository.split('/');
  return { owner, name, number };
}
