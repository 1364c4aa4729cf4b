import * as z from 'zod';
import { messageOf } from '../domain/problem.js';
import { isRefusal } from './api/host-error.js';
import type { Discussion, NewReview, Review, ReviewKind } from './host.js';
import { marker, ownPosts } from './markers.js';

const stateSchema = z.object({ head: z.string(), verdict: z.string(), findings: z.array(z.string()) });

export type ReviewState = z.output<typeof stateSchema>;

/** A review in finished text. The body must hold the inline comments' findings too where those are refused. */
export interface ReviewDraft extends Omit<NewReview, 'body' | 'commit'> {
  state: ReviewState;
  body(hasInline: boolean): string;
}

type OwnReview = Review & { state?: ReviewState };

/** The reviews that one gate has posted on a pull request. */
export class GateReviews {
  private constructor(
    readonly host: Discussion,
    readonly pull: number,
    readonly name: string,
    /** Oldest first. */
    readonly own: readonly OwnReview[],
  ) {}

  static async read(host: Discussion, pull: number, name: string): Promise<GateReviews> {
    const own = await ownPosts(host, await host.reviews(pull), { kind: 'review', name, schema: stateSchema });
    return new GateReviews(host, pull, name, own);
  }

  /** The ids of the findings that were posted already. */
  get posted(): Set<string> {
    return new Set(this.own.flatMap(({ state }) => state?.findings ?? []));
  }

  /** The review of this commit and verdict, if that is the gate's last word. */
  latestFor({ head, verdict }: Omit<ReviewState, 'findings'>): Review | undefined {
    const latest = this.own.at(-1);
    return latest?.state?.head === head && latest.state.verdict === verdict ? latest : undefined;
  }

  /** Posts the review; where the host refuses it, as a plain comment review or without its inline comments. */
  async post({ state, body, ...wanted }: ReviewDraft): Promise<Review> {
    const landed = async (): Promise<Review | undefined> =>
      (await GateReviews.read(this.host, this.pull, this.name)).latestFor(state);
    let { kind, inline } = wanted;
    for (;;) {
      const text = `${body(inline.length > 0)}\n\n${marker('review', this.name, state)}`;
      try {
        return await this.host.createReview(this.pull, { commit: state.head, kind, inline, body: text }, landed);
      } catch (thrown) {
        if (!isRefusal(thrown, 422, 403) || (kind === 'comment' && (inline.length === 0 || thrown.isForbidden)))
          throw thrown;
        // A refused call is known to leave its review behind at times.
        const stayed = await landed();
        if (stayed) return stayed;
        const isAboutKind =
          inline.length === 0 || thrown.isForbidden || /approve|own pull request|request changes/i.test(thrown.reason);
        if (kind !== 'comment' && isAboutKind) kind = 'comment';
        else inline = [];
      }
    }
  }

  /** Withdraws the gate's earlier reviews of one kind, which a later comment does not do. Gives what went wrong. */
  async dismiss(kind: ReviewKind, message: string): Promise<string[]> {
    const failures = new Set<string>();
    const since = this.own.findLastIndex((review) => review.kind !== kind && review.kind !== 'comment');
    for (const { id } of this.own.slice(since + 1).filter((review) => review.kind === kind)) {
      await this.host.dismissReview(this.pull, id, message).catch((thrown: unknown) => {
        failures.add(isRefusal(thrown, 403, 422) ? thrown.reason : messageOf(thrown));
      });
    }
    return [...failures];
  }
}
