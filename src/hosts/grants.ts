import type { Acceptance } from '../domain/decision.js';
import { namesCommit } from '../domain/finding.js';
import { messageOf } from '../domain/problem.js';
import type { Submission } from '../domain/submission.js';
import { commandsIn, commitNamedBy, isGrant, refusalOf } from './commands.js';
import { GateReviews } from './gate-reviews.js';
import { type Access, type Comment, type Discussion, isSameName, type Pull } from './host.js';
import { isMarked } from './markers.js';

export type Grants = Required<Pick<Submission, 'waivers' | 'attestations' | 'acceptances' | 'notes'>>;

const MAX_NOTES = 10;
const NOUNS = { waive: 'waiver', attest: 'attestation', accept: 'acceptance' } as const;

/** The waivers, attestations and acceptances that stand in a pull request's comments now, and why the others do not. */
export async function readGrants(
  host: Discussion,
  gate: string,
  pull: Pull,
  comments: readonly Comment[],
): Promise<Grants> {
  const grants: Grants = { waivers: [], attestations: [], acceptances: [], notes: [] };
  const known = new Map<string, Promise<Access>>();
  let reviews: Promise<GateReviews> | undefined;
  /** A commit can be made to start like another, so a short id counts only while it fits one head. */
  async function ambiguityOf(sha: string | undefined): Promise<string | undefined> {
    if (sha === undefined || sha.length === pull.head.sha.length) return undefined;
    reviews ??= GateReviews.read(host, pull.number, gate);
    const others = (await reviews).own.flatMap(({ state }) =>
      state && state.head !== pull.head.sha ? state.head : [],
    );
    return others.some((head) => namesCommit(sha, head))
      ? `${sha} names an earlier head too; give the whole id`
      : undefined;
  }

  for (const comment of comments) {
    for (const command of commandsIn(comment).filter(isGrant)) {
      const access = known.get(comment.author) ?? host.accessOf(comment.author);
      known.set(comment.author, access);
      const refusal =
        (await access.then((level) => refusalOf(command, comment, pull, level), messageOf)) ??
        (await ambiguityOf(commitNamedBy(command)));
      const { name, id, reason } = command;
      const given = { by: comment.author, reason, url: comment.url };
      const what = `The ${NOUNS[name]} of ${id} by ${comment.author}`;
      if (refusal !== undefined) grants.notes.push(`${what} does not count: ${refusal.replace(/\.$/, '')}.`);
      else if (name === 'accept') grants.acceptances.push({ code: id, ...given });
      else grants[name === 'waive' ? 'waivers' : 'attestations'].push({ id, ...given });
    }
  }
  return { ...grants, notes: grants.notes.slice(-MAX_NOTES) };
}

/** The maintainers whose last word on the pull request is an approval of its head. */
export async function readApprovals(host: Discussion, pull: Pull): Promise<Acceptance[]> {
  const votes = (await host.reviews(pull.number)).filter(({ kind }) => kind !== 'comment');
  const acceptances: Acceptance[] = [];
  for (const review of new Map(votes.map((vote) => [vote.author.toLowerCase(), vote])).values()) {
    const { kind, commit, author, isByBot, url } = review;
    if (kind !== 'approve' || commit !== pull.head.sha || isByBot || isSameName(author, pull.author)) continue;
    // With `gate.approve` and a person's token, the gate would accept its own decisions.
    if (isMarked(review.body) || (await host.accessOf(author).catch(() => 'none')) === 'none') continue;
    acceptances.push({ by: author, reason: 'approved this commit', url });
  }
  return acceptances;
}
