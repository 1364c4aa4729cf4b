import { namesCommit } from '../domain/finding.js';
import { excerpt, shortSha } from '../domain/text.js';
import { type Access, type Comment, isSameName, type Pull } from './host.js';
import { isMarked } from './markers.js';
import { proseOf, unmarked } from './prose.js';

const MAX_COMMANDS = 50;
const MAX_REASON_LENGTH = 500;

export type Command =
  | { name: 'waive'; id: string; reason: string }
  | { name: 'attest'; id: string; sha: string; reason: string }
  | { name: 'rerun' | 'help' }
  | { name: 'invalid'; usage: string };

export const USAGE = {
  waive: '/greenproof waive <finding id> <reason>',
  attest: '/greenproof attest <requirement id> <head sha> <reason>',
  rerun: '/greenproof rerun',
  help: '/greenproof help',
} as const;

/** The commands that a person gave in a comment. Each starts a line, outside quotes and code. */
export function commandsIn({ body, isByBot }: Comment): Command[] {
  if (isByBot || isMarked(body) || !/\/greenproof/i.test(body)) return [];
  const lines = proseOf(body).filter(({ text, isNested }) => !isNested && /^\/greenproof(?:\s|$)/i.test(text.trim()));
  return lines.slice(0, MAX_COMMANDS).map(({ text }) => parse(unmarked(text).trim().split(/\s+/).slice(1)));
}

/** Why a command does not count, if it does not. The gate and the answer to the comment both go by this. */
export function refusalOf(command: Command, comment: Comment, pull: Pull, access: Access): string | undefined {
  if (command.name === 'help' || command.name === 'invalid') return undefined;
  if (access === 'none') return 'it takes write access to this repository';
  if (command.name !== 'waive' && command.name !== 'attest') return undefined;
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
export function commitNamedBy(command: Extract<Command, { id: string }>): string | undefined {
  return command.name === 'attest' ? command.sha : /^coverage@(.*)/.exec(command.id)?.[1];
}

function parse([verb = 'help', id = '', ...rest]: string[]): Command {
  const name = verb.toLowerCase();
  const reasonOf = (words: string[]): string => excerpt(words.join(' ').replace(/^<reason>$/, ''), MAX_REASON_LENGTH);
  if (name === 'rerun' || name === 'help') return { name };
  if (name === 'waive')
    return reasonOf(rest) === '' ? { name: 'invalid', usage: USAGE.waive } : { name, id, reason: reasonOf(rest) };
  if (name !== 'attest') return { name: 'invalid', usage: USAGE.help };
  const [sha = '', ...words] = rest;
  return reasonOf(words) === '' || !/^[0-9a-f]{7,64}$/i.test(sha)
    ? { name: 'invalid', usage: USAGE.attest }
    : { name, id, sha, reason: reasonOf(words) };
}
