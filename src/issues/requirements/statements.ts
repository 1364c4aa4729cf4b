import type { Line } from './markdown/line.js';
import { hasCriterionLabel, withoutLabel } from './marks.js';
import { isBareStep, scenarioName, stepOf } from './words/gherkin.js';
import { continuesStory } from './words/wishes.js';

/** One thing that an issue says: a list item with all that is under it, a run of prose, or a scenario. */
export interface Statement {
  kind: 'item' | 'prose' | 'scenario';
  text: string;
  /** Its first line in the text. */
  line: number;
  checkbox?: boolean;
  ticked?: boolean;
  numbered?: boolean;
  row?: boolean;
  /** A row's cell in a column such as "Expected result". */
  expected?: string;
  /** No blank line parts it from the statement above. */
  continues?: boolean;
  /** A code block or an image follows it. */
  hasSample?: boolean;
  /** It had a label such as `AC1:`. */
  labelled?: boolean;
}

/** No author wraps lines shorter than this, so a shorter line ended because its thought did. */
const NARROWEST_WRAP = 55;
const DANGLING = /(?:[,，、]| (?:an?|the|of|to|and|or|with|for|that|than|is|are|be|must|should))$/i;

/** Joins sub-bullets to their parents and wrapped lines to their beginnings. */
export function readStatements(lines: readonly Line[]): Statement[] {
  const groups: Line[][] = [];
  const withSample = new Set<Line[] | undefined>();
  for (const line of lines) {
    if (line.kind === 'code') withSample.add(groups.at(-1));
    if (line.text === '' && line.kind !== 'item') continue;
    const group = groups.at(-1);
    if (group && belongsTo(group, line)) group.push(line);
    else groups.push([line]);
  }
  return groups.flatMap((group) => statementOf(group, withSample.has(group)));
}

function belongsTo(group: readonly Line[], line: Line): boolean {
  const [first] = group;
  const last = group.at(-1);
  if (!first || !last) return false;
  if (first.kind === 'item') {
    if (line.kind === 'item') return line.depth > first.depth;
    // Markdown does not know a typed bullet, so the line that goes on with it is in no list.
    const goesOn = line.continues === true && (/^\p{Ll}/u.test(line.text) || wraps(last.text, line.text));
    return (line.depth >= first.depth || goesOn) && !hasCriterionLabel(line.text);
  }
  if (isBareStep(first.text)) return line.kind === 'item' || (group.length === 1 && !stepOf(line.text));
  if (line.kind === 'item') return hasCriterionLabel(first.text) && !line.checkbox && !isOwnThought(line.text);
  return continuesStory(first.text, line.text) || (line.continues === true && wraps(last.text, line.text));
}

function isOwnThought(text: string): boolean {
  return hasCriterionLabel(text) || scenarioName(text) !== undefined;
}

function wraps(above: string, text: string): boolean {
  if (isOwnThought(text) || /[.!?。！？]$/.test(above.slice(-1))) return false;
  if (DANGLING.test(above.slice(-10))) return true;
  return /^[\p{Ll}`(]/u.test(text) && (above.length >= NARROWEST_WRAP || (!!stepOf(above) && !stepOf(text)));
}

function statementOf(group: readonly Line[], hasSample: boolean): Statement[] {
  const [first] = group;
  if (!first) return [];
  const parts = group.map((line) => ({ ...line, text: line.continues ? line.text : withoutLabel(line.text) }));
  parts[0] = { ...first, text: withoutLabel(first.text) };
  const text = parts
    .filter((part) => part.text !== '')
    .map((part, index, all) => `${separator(all[index - 1], part)}${part.text}`)
    .join('');
  const { line, checkbox, ticked, numbered, row, expected, continues } = first;
  const kind = first.kind === 'item' ? 'item' : 'prose';
  const labelled = hasCriterionLabel(first.text);
  return [{ kind, text, line, checkbox, ticked, numbered, row, expected, continues, hasSample, labelled }];
}

function separator(above: Line | undefined, line: Line): string {
  if (!above) return '';
  if (line.kind !== 'item' || /[.:;,!?。：；，！？]/.test(above.text.slice(-1))) return ' ';
  if (isBareStep(above.text) || (stepOf(above.text) && stepOf(line.text))) return ' ';
  return line.depth > above.depth ? ': ' : '; ';
}
