import { matchesIn } from './locator.js';

export const JAVASCRIPT_FILE: RegExp = /\.[cm]?[jt]sx?$/;

const LITERAL = String.raw`'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|\x60(?:[^\x60\\\n$]|\\.|\$(?!\{))*\x60`;
const callOf = (names: string): RegExp =>
  new RegExp(String.raw`\b(?:${names})(?:\.\w+){0,2}\(\s*(${LITERAL})\s*[,)]`, 'g');
const ANY_CALL = callOf('test|it|describe|suite');
const SUITE_CALL = callOf('describe|suite|context');

/** The titles that a JavaScript file gives its tests and suites as plain strings, each with its line. */
export function titlesIn(source: string): { title: string; line: number }[] {
  return [...matchesIn(source, ANY_CALL)].map(([literal, line]) => ({ title: unquoted(literal), line }));
}

/** The same for its suites alone, longest first. */
export function suiteTitlesIn(source: string): string[] {
  const titles = new Set([...matchesIn(source, SUITE_CALL)].map(([literal]) => unquoted(literal)));
  return [...titles].filter(Boolean).sort((a, b) => b.length - a.length);
}

/** Jest and Mocha join the titles of a test's suites with spaces. These are the suites that such a text starts with. */
export function leadingSuites(joined: string, suiteTitles: readonly string[]): string[] {
  const suites: string[] = [];
  for (let rest = joined; ; ) {
    const title = suiteTitles.find((one) => rest.startsWith(`${one} `));
    if (title === undefined) return suites;
    suites.push(title);
    rest = rest.slice(title.length + 1);
  }
}

function unquoted(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\(['"`\\])/g, '$1')
    .trim();
}
