import type { Rule } from './rule.js';
import { IN_COMMENT, IN_STRING, type Source } from './source.js';

const OPENING = /^<{7}(?: |$)/;
const CLOSING = /^>{7} \S/;
const MAX_CONFLICT_LINES = 2000;

export const conflictMarker: Rule = {
  kind: 'conflict-marker',
  priority: 'P0',
  trigger: /^(?:<{7}|>{7})(?: |$)/,
  message: 'A merge conflict is not resolved.',
  fix: 'Keep the right side, and remove the markers.',
  subjectAt(source, at) {
    const line = source.lines[at] ?? '';
    const above = source.lines.slice(Math.max(0, at - MAX_CONFLICT_LINES), at);
    const isLoneEnd = CLOSING.test(line) && !above.some((other) => OPENING.test(other));
    return (OPENING.test(line) || isLoneEnd) && !isQuoted(source, at, above) ? line : undefined;
  },
};

/** Manuals and tests of merge tools show markers on purpose. */
function isQuoted(source: Source, at: number, above: readonly string[]): boolean {
  const place = source.placeAt(at);
  if (place === 'docs') return above.filter((line) => /^\s*(?:```|~~~)/.test(line)).length % 2 === 1;
  if (source.language) return place !== 'shipped' && source.code(at)[0] === IN_STRING;
  return /(?:^|\/)(?:testdata|_*fixtures?_*|__snapshots__)\/|\.(?:diff|patch)$/.test(source.path);
}

/** The whole line, where `pattern` matches in the part of it that `isIn` accepts. */
function lineWith(
  pattern: RegExp,
  isIn: (mask: string | undefined) => boolean,
  source: Source,
  at: number,
): string | undefined {
  const line = source.lines[at] ?? '';
  const found = source.language && pattern.exec(line);
  return found && isIn(source.code(at)[found.index]) ? line.slice(found.index).trim() : undefined;
}

const isCode = (mask: string | undefined): boolean => mask !== IN_STRING && mask !== IN_COMMENT;

export const todo: Rule = {
  kind: 'todo',
  priority: 'P1',
  trigger: /TODO|FIXME|HACK|XXX|todo!/,
  places: ['shipped', 'test', 'aside'],
  message: 'The change leaves a note of unfinished work.',
  fix: 'Finish it, or move it to an issue.',
  subjectAt(source, at) {
    const inComment = lineWith(
      /(?<=(?:\/\/|[#*])\s?\s?@?)(?:TODO|FIXME|HACK|XXX)\b|\b(?:TODO|FIXME)[:(]/,
      (mask) => mask === IN_COMMENT,
      source,
      at,
    );
    return inComment ?? lineWith(/\btodo!\(/, isCode, source, at);
  },
};

const MOCK =
  /\b(?:mock|fake|dummy|MOCK|FAKE|DUMMY)(?:ed)?(?:[A-Z]|_\w)\w*\s*(?::[^=]{1,60})?:?=\s*(?:[[{]|vec!|(?:List|Map)\.of|Arrays\.asList)/;

export const mockData: Rule = {
  kind: 'mock-data',
  priority: 'P1',
  trigger: MOCK,
  places: ['shipped'],
  message: 'Shipped code holds made-up data.',
  fix: 'Use the real source, or move the data to the tests.',
  subjectAt: (source, at) => lineWith(MOCK, isCode, source, at),
};

const FILLER =
  /lorem ipsum|\b(?:change|replace)[_-]?me\b|\byour[_-](?:\w+[_-]){1,3}here\b|\byour[_-]api[_-]key\b|not (?:yet implemented|implemented yet)/i;

export const placeholder: Rule = {
  kind: 'placeholder',
  priority: 'P2',
  trigger: FILLER,
  places: ['shipped'],
  message: 'Shipped code holds placeholder text.',
  fix: 'Put in the real value.',
  subjectAt: (source, at) => lineWith(FILLER, (mask) => mask !== IN_COMMENT, source, at),
};
