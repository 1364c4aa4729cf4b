import { ACCEPT_CODE } from '../domain/decision.js';
import { namesCommit } from '../domain/finding.js';
import { excerpt, shortSha } from '../domain/text.js';
import { type Access, type Comment, isSameName, type Pull } from './host.js';
import { isMarked } from './markers.js';
import { proseOf, unmarked } from './prose.js';

const MAX_COMMANDS = 50;
const MAX_REASON_LENGTH = 500;

const COMMIT = /^[0-9a-f]{7,64}$/i;
/** After the first id of a waiver, only these forms tell a further one from the reason. */
const WAIVER_ID = /^(?:[0-9a-f]{12}|coverage@[0-9a-f]+)$/i;

/** A maintainer's word. A line with several ids is a grant for each. The id of `accept` is the report's code. */
export type Grant =
  | { name: 'waive' | 'accept'; id: string; reason: string }
  | { name: 'attest'; id: string; sha: string; reason: string };

export type Command = Grant | { name: 'rerun' | 'help' } | { name: 'invalid'; usage: string };

export const USAGE = {
  waive: '/greenproof waive <finding ids> <reason>',
  attest: '/greenproof attest <requirement ids> <head sha> <reason>',
  accept: '/greenproof accept <code> <reason>',
  rerun: '/greenproof rerun',
  help: '/greenproof help',
} as const;

/** The commands that a person gave in a comment. Each starts a line, outside quotes and code. */
export function commandsIn({ body, isByBot }: Comment): Command[] {
  if (isByBot || isMarked(body) || !/\/greenproof/i.test(body)) return [];
  const lines = proseOf(body).filter(({ text, isNested }) => !isNested && /^\/greenproof(?:\s|$)/i.test(text.trim()));
  return lines.slice(0, MAX_COMMANDS).flatMap(({ text }) => parse(unmarked(text).trim().split(/\s+/).slice(1)));
}

export function isGrant(command: Command): command is Grant {
  return 'id' in command;
}

/** Why a command does not count, if it does not. The gate and the answer to the comment both go by this. */
export function refusalOf(command: Command, comment: Comment, pull: Pull, access: Access): string | undefined {
  if (command.name === 'help' || command.name === 'invalid') return undefined;
  if (access === 'none') return 'it takes write access to this repository';
  if (!isGrant(command)) return undefined;
  if (isSameName(comment.author, pull.author) && access !== 'admin')
    return "it takes someone other than the pull request's author, or an admin";
  // Anyone with write access can edit another's comment.
  if (comment.isEdited) return 'the comment was edited; post a new one';
  const sha = commitNamedBy(command);
  return sha === undefined || namesCommit(sha, pull.head.sha)
    ? undefined
    : `it names another commit than the head, ${shortSha(pull.head.sha)}`;
}

/** The commit that a command is bound to, as it was typed. */
export function commitNamedBy(command: Grant): string | undefined {
  return command.name === 'attest' ? command.sha : /^coverage@(.*)/.exec(command.id)?.[1];
}

function parse([verb = 'help', ...words]: string[]): Command[] {
  const name = verb.toLowerCase();
  if (name === 'rerun' || name === 'help') return [{ name }];
  if (name !== 'waive' && name !== 'attest' && name !== 'accept') return [{ name: 'invalid', usage: USAGE.help }];
  const end = words.findIndex((word, index) => index > 0 && !isFurtherId(name, word));
  const ids = words.slice(0, Math.max(0, end)).flatMap(idsIn).slice(0, MAX_COMMANDS);
  const sha = words[end] ?? '';
  const reason = excerpt(
    words
      .slice(name === 'attest' ? end + 1 : end)
      .join(' ')
      .replace(/^<reason>$/, ''),
    MAX_REASON_LENGTH,
  );
  if (ids.length === 0 || reason === '' || (name === 'accept' && !ids.every((id) => ACCEPT_CODE.test(id))))
    return [{ name: 'invalid', usage: USAGE[name] }];
  return ids.map((id) => (name === 'attest' ? { name, id, sha, reason } : { name, id, reason }));
}

/** The ids of an attestation end at its commit. */
function isFurtherId(name: Grant['name'], word: string): boolean {
  return name === 'attest' ? !COMMIT.test(word) : name === 'waive' && idsIn(word).every((id) => WAIVER_ID.test(id));
}

function idsIn(word: string): string[] {
  return word.split(',').filter((id) => id !== '');
}
