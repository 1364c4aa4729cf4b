import type * as z from 'zod';
import type { Discussion, Post } from './host.js';

// The bot keeps no state but in what it posts: an HTML comment says whose a post is, and holds what a later run needs.

export type MarkerKind = 'comment' | 'review' | 'reply';

/** `name` tells apart the gates of one repository. */
export function marker(kind: MarkerKind, name: string, state: unknown): string {
  return `${opening(kind, name)}${Buffer.from(JSON.stringify(state)).toString('base64')} -->`;
}

/** The posts with this marker that the token's own account wrote, oldest first. Anyone can copy a marker. */
export async function ownPosts<P extends Post, State>(
  host: Pick<Discussion, 'isOwn'>,
  posts: readonly P[],
  { kind, name, schema }: { kind: MarkerKind; name: string; schema: z.ZodType<State> },
): Promise<(P & { state?: State })[]> {
  const own: (P & { state?: State })[] = [];
  for (const post of posts) {
    const marked = markedState(kind, name, post.body, schema);
    if (marked && (await host.isOwn(post))) own.push({ ...post, ...marked });
  }
  return own;
}

/** A comment's marker is its first line and a review's its last, so that a quote or a copy elsewhere does not count. */
function markedState<T>(kind: MarkerKind, name: string, body: string, schema: z.ZodType<T>): { state?: T } | undefined {
  const lines = body.trimEnd().split(/\r?\n/);
  const line = (kind === 'review' ? lines.at(-1) : lines[0]) ?? '';
  if (!line.startsWith(opening(kind, name))) return undefined;
  try {
    return {
      state: schema.parse(JSON.parse(Buffer.from(line.slice(opening(kind, name).length, -4), 'base64').toString())),
    };
  } catch {
    return {};
  }
}

/** Whether a post is the bot's, of whatever gate. With a personal token, the bot's account is a person's. */
export function isMarked(body: string): boolean {
  return body.startsWith('<!-- greenproof:');
}

function opening(kind: MarkerKind, name: string): string {
  return `<!-- greenproof:${kind}:v1 ${encodeURIComponent(name).replaceAll('--', '-%2D')} `;
}
