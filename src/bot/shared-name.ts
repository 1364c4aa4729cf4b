import type { CommentState } from '../hosts/sticky-comment.js';
import type { Bot } from './bot.js';

/** A warning where the comment that this gate has just replaced was another gate's. */
export function sharedNameWarnings({ name, place, run }: Bot, previous: CommentState | undefined): string[] {
  if (place === undefined || previous?.place === undefined) return [];
  // The jobs of a matrix look alike, and one gate never writes twice in one attempt.
  const isSibling = run?.attempt !== undefined && previous.run === run.id && previous.attempt === run.attempt;
  if (previous.place === place && !isSibling) return [];
  const other = previous.place === place ? 'another job or step of this run' : previous.place;
  return [
    `Two gates are named "${name}", so they overwrite each other's comment and status: this one (${place}) and ${other}. Give each a name of its own. If the gate was only moved, nothing is wrong.`,
  ];
}
