import { namesCommit } from '../domain/finding.js';
import { messageOf } from '../domain/problem.js';
import type { Submission } from '../domain/submission.js';
import { commandsIn, commitNamedBy, refusalOf } from './commands.js';
import { GateReviews } from './gate-reviews.js';
import type { Access, Comment, Discussion, Pull } from './host.js';

export type Grants = Required<Pick<Submission, 'waivers' | 'attestations' | 'notes'>>;

const MAX_NOTES = 10;

/** The waivers and attestations that stand in a pull request's comments now, and why the others do not. */
export async function readGrants(
  host: Discussion,
  gate: string,
  pull: Pull,
  comments: readonly Comment[],
): Promise<Grants> {
  const grants: Grants = { waivers: [], attestations: [], notes: [] };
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
    for (const command of commandsIn(comment)) {
      if (command.name !== 'waive' && command.name !== 'attest') continue;
      const access = known.get(comment.author) ?? host.accessOf(comment.author);
      known.set(comment.author, access);
      const refusal =
        (await access.then((level) => refusalOf(command, comment, pull, level), messageOf)) ??
        (await ambiguityOf(commitNamedBy(command)));
      const grant = { id: command.id, by: comment.author, reason: command.reason, url: comment.url };
      const what = `The ${command.name === 'waive' ? 'waiver' : 'attestation'} of ${command.id} by ${comment.author}`;
      if (refusal === undefined) grants[command.name === 'waive' ? 'waivers' : 'attestations'].push(grant);
      else grants.notes.push(`${what} does not count: ${refusal.replace(/\.$/, '')}.`);
    }
  }
  return { ...grants, notes: grants.notes.slice(-MAX_NOTES) };
}
