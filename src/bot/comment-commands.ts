import * as z from 'zod';
import { idsInCode } from '../domain/decision.js';
import { formatProblem, messageOf, problemsOf } from '../domain/problem.js';
import { count, shortSha } from '../domain/text.js';
import { HostError } from '../hosts/api/host-error.js';
import { type Command, commandsIn, isGrant, refusalOf, USAGE } from '../hosts/commands.js';
import type { Access, Comment, Pull } from '../hosts/host.js';
import { marker, ownPosts } from '../hosts/markers.js';
import { type CommentState, StickyComment } from '../hosts/sticky-comment.js';
import { code, link, plain } from '../reports/markdown-text.js';
import type { Bot } from './bot.js';

const HELP = [
  `- ${code(USAGE.accept)} settles all the decisions that a report lists. The report gives the code.`,
  `- ${code(USAGE.waive)} sets findings aside. The id ${code('coverage@<head sha>')} does that for the coverage gate.`,
  `- ${code(USAGE.attest)} vouches for requirements until the next push.`,
  `- ${code(USAGE.rerun)} runs the gate again.`,
  '',
  "Each takes write access. The pull request's author can accept, waive or attest only as an admin, and an edited comment does not count.",
].join('\n');

/** Answers the commands in a comment, and starts the gate again where one counts. It runs none of the change's code. */
export async function answerComment(
  bot: Bot,
  number: number,
  commentId: number,
): Promise<{ summary: string; commentUrl?: string }> {
  const { host, name } = bot;
  const comments = await host.comments(number);
  // The live comment, since the event's copy may have been edited or deleted since.
  const comment = comments.find(({ id }) => id === commentId);
  const commands = comment ? commandsIn(comment) : [];
  if (!comment || commands.length === 0) return { summary: 'The comment holds no command.' };
  const replyAmong = async (all: readonly Comment[]): Promise<Comment | undefined> => {
    const replies = await ownPosts(host, all, { kind: 'reply', name, schema: z.number() });
    return replies.find(({ state }) => state === commentId);
  };
  if (await replyAmong(comments)) return { summary: 'The comment was answered already.' };

  const sticky = new StickyComment(host, number, name);
  await sticky.findAmong(comments);
  const text = await carryOut(bot, commands, comment, await host.pull(number), sticky.previous);
  const body = `${marker('reply', name, commentId)}\n${bot.workspace.secrets.redact(text)}`;
  const reply = await host.createComment(number, body, async () => replyAmong(await host.comments(number)));
  return { summary: 'The comment was answered.', commentUrl: reply.url };
}

async function carryOut(
  bot: Bot,
  commands: readonly Command[],
  comment: Comment,
  pull: Pull,
  last: CommentState | undefined,
): Promise<string> {
  const isRequest = ({ name }: Command): boolean => name !== 'help' && name !== 'invalid';
  const access = commands.some(isRequest) ? await accessOrCause(bot, comment.author) : 'none';
  const current = last?.head === pull.head.sha ? last : undefined;
  const refusalFor = (command: Command): string | undefined => {
    if (typeof access === 'string') return refusalOf(command, comment, pull, access);
    return isRequest(command) ? access.cause : undefined;
  };
  const judged = commands.map((command) => ({ command, refusal: refusalFor(command) }));
  const answers = judged.map(({ command, refusal }) =>
    refusal ? `${code(command.name)} does not count: ${plain(refusal)}.` : answerTo(command, pull, current),
  );
  if (judged.some(({ command, refusal }) => isRequest(command) && !refusal))
    answers.push(await rerun(bot, pull, current));
  return [...new Set(answers.filter(Boolean))].join('\n\n');
}

/** An outage is thrown, so that the comment stays unanswered and the job can be run again. */
function accessOrCause({ host }: Bot, login: string): Promise<Access | { cause: string }> {
  return host.accessOf(login).catch((thrown: unknown) => {
    if (thrown instanceof HostError) throw thrown;
    return { cause: messageOf(thrown).replace(/\.$/, '') };
  });
}

function answerTo(command: Command, pull: Pull, last: CommentState | undefined): string {
  if (command.name === 'invalid') return `That was not understood. Write ${code(command.usage)}.`;
  if (!isGrant(command)) return command.name === 'help' ? HELP : '';
  if (command.name === 'accept')
    return `Accepted: ${count(idsInCode(command.id).length, 'decision')}. The acceptance lapses for any that changes.`;
  const isUnknown =
    last && !last.cut && !command.id.startsWith('coverage@') && !last.open.some(({ id }) => id === command.id);
  const done = command.name === 'waive' ? 'is waived' : `is attested at ${code(shortSha(pull.head.sha))}`;
  return `${code(command.id, 150)} ${done}.${isUnknown ? ' The last run has nothing open with this id, so check it.' : ''}`;
}

async function rerun({ host, name }: Bot, pull: Pull, last: CommentState | undefined): Promise<string> {
  if (!pull.isOpen) return 'The pull request is closed, so the gate was not started.';
  try {
    return `The gate is ${link('running again', await host.rerun(pull.head.sha, name, last?.run))}.`;
  } catch (thrown) {
    return plain(problemsOf(thrown).map(formatProblem).join(' '));
  }
}
