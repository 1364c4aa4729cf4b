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

  /** Only an admin may ask for another's permission. */
  override async accessOf(login: string): Promise<Access> {
    try {
      return await super.accessOf(login);
    } catch (thrown) {
      if (!isRefusal(thrown, 403)) throw thrown;
      return this.#accessByAssignees(login);
    }
  }

  /**
   * Anyone may list the assignees. In a person's repository they are the owner and the writers. In an organization's,
   * where the owner is not among them, they include the members of teams that can only read.
   */
  async #accessByAssignees(login: string): Promise<Access> {
    const assignees = await this.api.call({
      action: `learn what ${login} may do`,
      route: `GET ${this.repo}/assignees`,
      answer: z.array(loginShape),
    });
    const [owner] = this.connection.repository.split('/');
    const isListed = (name: string | undefined): boolean => assignees.some((assignee) => isSameName(assignee, name));
    if (isSameName(owner, login)) return 'admin';
    if (!isListed(login)) return 'none';
    if (isListed(owner)) return 'write';
    throw new BlockedError({
      message: `This token cannot learn whether ${login} has write access`,
      fix: "In an organization's repository, store the token of one of its admins as a secret, and give it to the action as github-token.",
    });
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
