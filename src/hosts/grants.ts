import { messageOf } from '../domain/problem.js';
import type { Submission } from '../domain/submission.js';
import { commandsIn, refusalOf } from './commands.js';
import type { Access, Comment, Discussion, Pull } from './host.js';

export type Grants = Required<Pick<Submission, 'waivers' | 'attestations' | 'notes'>>;

const MOST_NOTES = 10;

/** The waivers and attestations that stand in a pull request's comments now, and why the others do not. */
export async function readGrants(host: Discussion, pull: Pull, comments: readonly Comment[]): Promise<Grants> {
  const grants: Grants = { waivers: [], attestations: [], notes: [] };
  const known = new Map<string, Promise<Access>>();
  for (const comment of comments) {
    for (const command of commandsIn(comment)) {
      if (command.name !== 'waive' && command.name !== 'attest') continue;
      const access = known.get(comment.author) ?? host.accessOf(comment.author);
      known.set(comment.author, access);
      const refusal = await access.then((level) => refusalOf(command, comment, pull, level), messageOf);
      const grant = { id: command.id, by: comment.author, reason: command.reason, url: comment.url };
      const what = `The ${command.name === 'waive' ? 'waiver' : 'attestation'} of ${command.id} by ${comment.author}`;
      if (refusal === undefined) grants[command.name === 'waive' ? 'waivers' : 'attestations'].push(grant);
      else grants.notes.push(`${what} does not count: ${refusal.replace(/\.$/, '')}.`);
    }
  }
  return { ...grants, notes: grants.notes.slice(-MOST_NOTES) };
}
