import * as z from 'zod';
import { type Finding, PRIORITIES } from '../domain/finding.js';
import { isRefusal } from './api/host-error.js';
import type { Comment, Discussion } from './host.js';
import { marker, ownPosts } from './markers.js';

/** Under this, a body meets GitHub's limit whether that counts characters or bytes. */
const MAX_BYTES = 65_000;

const stateSchema = z.object({
  head: z.string(),
  open: z.array(z.object({ id: z.string(), label: z.string() })),
  cut: z.boolean().optional(),
  run: z.number().optional(),
  attempt: z.number().optional(),
  /** Where the gate that wrote it is set up. */
  place: z.string().optional(),
  /** Models' blocking findings on `head`. The key's name is part of the stored marker. */
  standing: z
    .array(
      z.object({
        id: z.string(),
        priority: z.enum(PRIORITIES),
        rule: z.string(),
        path: z.string().optional(),
        line: z.number().optional(),
        message: z.string(),
      }),
    )
    .optional(),
  /** The verdict came from a run that could not post it. */
  relayed: z.boolean().optional(),
});

export type CommentState = z.output<typeof stateSchema>;

/** The one comment of a gate on a pull request, which is edited in place. */
export class StickyComment {
  #comment: Comment | undefined;
  /** What the comment held when it was found. */
  previous: CommentState | undefined;

  constructor(
    readonly host: Discussion,
    readonly pull: number,
    readonly name: string,
  ) {}

  async findAmong(comments: readonly Comment[]): Promise<Comment | undefined> {
    const [own] = await ownPosts(this.host, comments, { kind: 'comment', name: this.name, schema: stateSchema });
    this.previous ??= own?.state;
    this.#comment = own ?? this.#comment;
    return own;
  }

  /** What models found in earlier runs of this commit. */
  earlierFindingsOn(head: string): Finding[] {
    const { standing: findings = [] } = (this.previous?.head === head && this.previous) || {};
    return findings.map((finding) => ({ ...finding, gate: 'review' }));
  }

  /** `render` is told how many bytes it may take. Gives the comment's address. */
  async write(state: CommentState, render: (limit: number) => string): Promise<string | undefined> {
    const findAgain = async (): Promise<Comment | undefined> => this.findAmong(await this.host.comments(this.pull));
    // Another run may have posted it in the meantime.
    const known = this.#comment ?? (await findAgain());
    const mark = `${marker('comment', this.name, state)}\n`;
    const body = mark + render(MAX_BYTES - Buffer.byteLength(mark));
    const edited = known && (await this.host.updateComment(known.id, body).catch(unlessDeleted));
    this.#comment = edited ?? (await this.host.createComment(this.pull, body, findAgain));
    return this.#comment.url;
  }
}

function unlessDeleted(thrown: unknown): undefined {
  if (isRefusal(thrown, 404)) return undefined;
  throw thrown;
}
