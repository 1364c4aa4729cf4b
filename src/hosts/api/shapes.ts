import * as z from 'zod';
import { COMMIT_ID } from '../../domain/change.js';
import type { Comment, HostIssue, Post, Pull, Review, ReviewKind } from '../host.js';

// The answers of GitHub and Forgejo, as far as they are used. What only one of them sends is optional.

const text = z
  .string()
  .nullish()
  .transform((value) => value ?? '');
const maybe = z
  .string()
  .nullish()
  .transform((value) => value ?? undefined);
const commitSha = z.string().regex(COMMIT_ID);

/** A deleted account comes as null. */
const user = z.object({ login: z.string(), id: z.number().optional(), type: maybe }).nullish();
const repository = z.object({ full_name: maybe }).nullish();

export const pullShape: z.ZodType<Pull> = z
  .object({
    number: z.int(),
    body: text,
    user,
    state: maybe,
    merged: z.boolean().nullish(),
    labels: z.array(z.object({ name: z.string() })).nullish(),
    created_at: text,
    head: z.object({ sha: commitSha, ref: text, repo: repository }),
    base: z.object({ sha: commitSha, ref: text, repo: repository }),
  })
  .transform(({ number, body, user, state, merged, labels, created_at, head, base }) => ({
    number,
    body,
    author: user?.login ?? '',
    labels: labels?.map(({ name }) => name) ?? [],
    createdAt: created_at,
    isOpen: state !== 'closed',
    isMerged: merged ?? false,
    head: { sha: head.sha, ref: head.ref, repository: head.repo?.full_name },
    base: { sha: base.sha, ref: base.ref },
    isFork: head.repo?.full_name !== base.repo?.full_name,
  }));

/** `asked` is the repository for an answer that names none. An issue that was moved names its new one. */
export function issueShape(asked: string): z.ZodType<HostIssue> {
  return z
    .object({
      number: z.int(),
      title: text,
      body: text,
      user,
      html_url: maybe,
      repository_url: maybe,
      updated_at: maybe,
      closed_at: maybe,
      pull_request: z.unknown().optional(),
      sub_issues_summary: z.object({ total: z.number() }).nullish(),
    })
    .transform((issue) => ({
      repository: /\/repos\/([^/]+\/[^/]+)$/.exec(issue.repository_url ?? '')?.[1] ?? asked,
      number: issue.number,
      title: issue.title.normalize(),
      body: issue.body.normalize(),
      url: issue.html_url,
      author: issue.user?.login ?? '',
      updatedAt: issue.updated_at,
      closedAt: issue.closed_at,
      isPull: Boolean(issue.pull_request),
      subIssueCount: issue.sub_issues_summary?.total,
    }));
}

const post = z.object({ id: z.number(), body: text, user, html_url: maybe });

function postOf({ id, body, user, html_url }: z.output<typeof post>): Post {
  // Forgejo's users have no type; its own accounts have negative ids.
  const isByBot = user?.type === 'Bot' || (user?.login.endsWith('[bot]') ?? false) || (user?.id ?? 0) < 0;
  return { id, body, author: user?.login ?? '', isByBot, url: html_url };
}

export const commentShape: z.ZodType<Comment> = post
  .extend({ created_at: maybe, updated_at: maybe })
  .transform((comment) => ({
    ...postOf(comment),
    isEdited: (comment.updated_at ?? comment.created_at) !== comment.created_at,
  }));

const REVIEW_KINDS: Record<string, ReviewKind> = {
  APPROVED: 'approve',
  CHANGES_REQUESTED: 'request_changes',
  REQUEST_CHANGES: 'request_changes',
};

export const reviewShape: z.ZodType<Review> = post
  .extend({ state: text, commit_id: maybe, dismissed: z.boolean().optional() })
  .transform((review) => ({
    ...postOf(review),
    commit: review.commit_id,
    kind: (!review.dismissed && REVIEW_KINDS[review.state]) || 'comment',
  }));

export const loginShape: z.ZodType<string> = z.object({ login: z.string() }).transform(({ login }) => login);
