import { unicodeEscape } from '../domain/text.js';

// Control characters move a terminal's cursor, and direction marks reorder what a reader sees.
const UNPRINTABLE = /[^\P{Cc}\n\t]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Shows the characters that would act on a terminal or a page as escapes. */
export function printable(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(UNPRINTABLE, unicodeEscape);
}

/** Breaks up the two forms in which a CI runner takes commands from a log. */
export function withoutRunnerCommands(text: string): string {
  return text.replaceAll('##[', '## [').replace(/^([^\S\n]*):(?=:)/gm, '$1: ');
}

/** Indents the lines after the first. */
export function hanging(text: string, indent: number): string {
  return text.replaceAll('\n', `\n${' '.repeat(indent)}`);
}

export type Tone = 'good' | 'bad' | 'warning' | 'faint' | 'strong';

/** Gives a piece of our own text its colour, or leaves it as it is. */
export type Paint = (tone: Tone, text: string) => string;

const CODES: Record<Tone, string> = { good: '32', bad: '31', warning: '33', faint: '2', strong: '1' };

export const inColour: Paint = (tone, text) => `\u001b[${CODES[tone]}m${text}\u001b[0m`;
export const unpainted: Paint = (_tone, text) => text;
