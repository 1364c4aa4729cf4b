import { dialects } from '@cucumber/gherkin';
import type { Step } from './gherkin.js';

/** Tells which step a text starts with. */
export type StepReader = (text: string) => Step | undefined;

const DIALECTS: readonly StepReader[] = Object.entries(dialects)
  // The variants of English are jokes, such as "Aye" and "Buh".
  .filter(([code]) => !/^en(?:-|$)/.test(code))
  .map(([, { given, when, then, and, but }]) => {
    const steps = [
      ['given', keywords(given)],
      ['when', keywords(when)],
      ['then', keywords(then)],
      ['and', keywords([...and, ...but])],
    ] as const;
    return (text) => steps.find(([, words]) => words.some((word) => text.startsWith(word)))?.[0];
  });

function keywords(listed: readonly string[]): string[] {
  return listed.filter((word) => word !== '* ');
}

/**
 * The language of Gherkin's own table in which these lines hold a Given, a When and a Then in a row. One keyword
 * says nothing, since the Italian "Data" and the Polish "I" are English words too.
 */
export function dialectOf(texts: readonly string[]): StepReader | undefined {
  if (texts.length < 3) return undefined;
  return DIALECTS.find((stepOf) => /ga*wa*t/.test(texts.map((text) => stepOf(text)?.[0] ?? '-').join('')));
}
