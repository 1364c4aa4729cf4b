import * as z from 'zod';
import type { JsonObject } from '../../domain/json.js';
import { excerpt } from '../../domain/text.js';
import {
  type Access,
  type Comment,
  type Connection,
  type HostIssue,
  type IssueAddress,
  isSameName,
  type Landed,
  type Post,
  type Pull,
  type Review,
  type Status,
} from '../host.js';
import { Api } from './api.js';
import { isRefusal } from './host-error.js';
import { commentShape, issueShape, loginShape, pullShape, reviewShape } from './shapes.js';

const MAX_DESCRIPTION_LENGTH = 140;

const statusShape = z.object({
  context: z.string(),
  state: z.string().optional(),
  status: z.string().optional(),
  description: z.string().nullish(),
});

/** The calls that GitHub and Forgejo have in common. */
export abstract class RestHost {
  protected abstract readonly dismissalMethod: 'PUT' | 'POST';
  protected readonly api: Api;
  /** The path of the repository in the API. */
  protected readonly repo: string;
  #login: Promise<string | undefined> | undefined;

  constructor(
    readonly connection: Connection,
    cancelled: AbortSignal,
  ) {
    this.api = new Api(connection, cancelled);
    this.repo = `/repos/${connection.repository}`;
  }

  pull(number: number): Promise<Pull> {
    return this.api.call({
      action: `read pull request ${number}`,
      route: `GET ${this.repo}/pulls/${number}`,
      answer: pullShape,
    });
  }

  async probe(): Promise<boolean | undefined> {
    const answer = z.object({ permissions: z.object({ push: z.boolean() }).optional() });
    const { permissions } = await this.api.call({ action: 'read the repository', route: `GET ${this.repo}`, answer });
    for (const kind of ['pulls', 'issues'])
      await this.api.call({ action: `list its ${kind}`, route: `GET ${this.repo}/${kind}`, answer: z.unknown() });
    // These are an account's rights. Those of a job's or an App's token show only when it writes.
    return (await this.ownLogin()) === undefined ? undefined : permissions?.push;
  }

  openPulls(): Promise<Pull[]> {
    return this.api.list({
      action: 'list the pull requests',
      route: `GET ${this.repo}/pulls`,
      parameters: { state: 'open' },
      answer: z.array(pullShape),
    });
  }

  issue({ repository, number }: IssueAddress): Promise<HostIssue> {
    return this.api.call({
      action: `read the issue ${repository}#${number}`,
      route: `GET /repos/${repository}/issues/${number}`,
      answer: issueShape(repository),
    });
  }

  /** A token that cannot learn its own name belongs to a job or an App, so it takes any bot for itself. */
  async isOwn({ author, isByBot }: Post): Promise<boolean> {
    this.#login ??= this.ownLogin();
    const login = await this.#login;
    return login === undefined ? isByBot : isSameName(login, author) || isSameName(`${login}[bot]`, author);
  }

  async accessOf(login: string): Promise<Access> {
    const { permission } = await this.api
      .call({
        action: `learn what ${login} may do`,
        route: `GET ${this.repo}/collaborators/${encodeURIComponent(login)}/permission`,
        answer: z.object({ permission: z.string() }),
      })
      .catch((thrown: unknown) => {
        if (isRefusal(thrown, 404)) return { permission: 'none' };
        throw thrown;
      });
    if (permission === 'admin' || permission === 'owner') return 'admin';
    return permission === 'write' ? 'write' : 'none';
  }

  comments(pull: number): Promise<Comment[]> {
    return this.api.list({
      action: 'read the comments',
      route: `GET ${this.repo}/issues/${pull}/comments`,
      answer: z.array(commentShape),
    });
  }

  createComment(pull: number, body: string, landed: Landed<Comment>): Promise<Comment> {
    return this.api.call({
      action: 'post the comment',
      route: `POST ${this.repo}/issues/${pull}/comments`,
      parameters: { body },
      answer: commentShape,
      landed,
    });
  }

  updateComment(id: number, body: string): Promise<Comment> {
    return this.api.call({
      action: 'edit the comment',
      route: `PATCH ${this.repo}/issues/comments/${id}`,
      parameters: { body },
      answer: commentShape,
    });
  }

  reviews(pull: number): Promise<Review[]> {
    return this.api.list({
      action: 'read the reviews',
      route: `GET ${this.repo}/pulls/${pull}/reviews`,
      answer: z.array(reviewShape),
    });
  }

  async setStatus(sha: string, { context, state, url, description: text }: Status): Promise<void> {
    // GitHub refuses a description with a character of four bytes.
    const description = excerpt(text.replace(/[\u{10000}-\u{10ffff}]/gu, ''), MAX_DESCRIPTION_LENGTH);
    const action = 'set the commit status';
    const landed = async (): Promise<true | undefined> => {
      const all = await this.api.call({
        action,
        route: `GET ${this.repo}/commits/${sha}/statuses`,
        answer: z.array(statusShape),
      });
      const newest = all.find((status) => isSameName(status.context, context));
      return ((newest?.state ?? newest?.status) === state && newest?.description === description) || undefined;
    };
    await this.api.call({
      action,
      route: `POST ${this.repo}/statuses/${sha}`,
      parameters: { context, state, description, target_url: url },
      answer: z.unknown(),
      // A status that is set twice does less harm than one that stays pending.
      landed: () => landed().catch(() => undefined),
    });
  }

  async dismissReview(pull: number, id: number, message: string): Promise<void> {
    const route = `${this.dismissalMethod} ${this.repo}/pulls/${pull}/reviews/${id}/dismissals`;
    await this.api.call({ action: 'dismiss the earlier review', route, parameters: { message }, answer: z.unknown() });
  }

  protected postReview(pull: number, parameters: JsonObject, landed: Landed<Review>): Promise<Review> {
    const route = `POST ${this.repo}/pulls/${pull}/reviews`;
    return this.api.call({ action: 'post the review', route, parameters, answer: reviewShape, landed });
  }

  protected ownLogin(): Promise<string | undefined> {
    return this.api
      .call({ action: "learn the token's account", route: 'GET /user', answer: loginShape })
      .catch((thrown: unknown) => {
        if (isRefusal(thrown, 401, 403, 404)) return undefined;
        throw thrown;
      });
  }
}
