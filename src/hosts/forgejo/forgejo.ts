import * as z from 'zod';
import { BlockedError } from '../../domain/problem.js';
import { isRefusal } from '../api/host-error.js';
import { RestHost } from '../api/rest-host.js';
import { loginShape } from '../api/shapes.js';
import {
  type Access,
  type Host,
  type HostIssue,
  isSameName,
  type Landed,
  type NewReview,
  type Review,
  type ReviewKind,
} from '../host.js';

// GitHub's word, APPROVE, would leave a draft here.
const EVENTS: Record<ReviewKind, string> = {
  approve: 'APPROVED',
  request_changes: 'REQUEST_CHANGES',
  comment: 'COMMENT',
};

/** Forgejo and Gitea. They have no GraphQL, no sub-issues, and no API for an issue's history or for a re-run. */
export class Forgejo extends RestHost implements Host {
  readonly filesPath = 'src/commit';
  protected readonly dismissalMethod = 'POST';

  async subIssues(): Promise<HostIssue[]> {
    return [];
  }

  async closingIssues(): Promise<[]> {
    return [];
  }

  async revisions(): Promise<undefined> {
    return undefined;
  }

  /** Only an admin may ask for another's permission. Anyone may list the assignees, who are those with write access. */
  override async accessOf(login: string): Promise<Access> {
    try {
      return await super.accessOf(login);
    } catch (thrown) {
      if (!isRefusal(thrown, 403)) throw thrown;
      const writers = await this.api.call({
        action: `learn what ${login} may do`,
        route: `GET ${this.repo}/assignees`,
        answer: z.array(loginShape),
      });
      if (isSameName(this.connection.repository.split('/')[0], login)) return 'admin';
      return writers.some((writer) => isSameName(writer, login)) ? 'write' : 'none';
    }
  }

  createReview(pull: number, { commit, kind, body, inline }: NewReview, landed: Landed<Review>): Promise<Review> {
    const comments = inline.map(({ line, ...comment }) => ({ ...comment, new_position: line }));
    return this.postReview(pull, { commit_id: commit, event: EVENTS[kind], body, comments }, landed);
  }

  async rerun(): Promise<never> {
    throw new BlockedError({
      message: 'This host has no API to start a run again',
      fix: "Re-run the gate on the pull request's Actions page.",
    });
  }
}
