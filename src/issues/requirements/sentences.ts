import { withoutManualMark } from './marks.js';
import type { Statement } from './statements.js';

/** Code spans and quotations are matched too, so that a full stop inside one is passed over. */
const END = /`[^`]*`|"[^"]{0,200}"|“[^“”]{0,200}”|「[^「」]{0,200}」|[.!?] |[。！？] ?/g;
const ABBREVIATION = /(?:^|[ (.])(?:\p{L}|etc|vs|cf|ex|ej|approx|incl|max|min|mrs?|dr|fig|bzw|ggf|ca|напр|\.)\.$/iu;

/** Cuts prose into its sentences. Items, scenarios and labelled criteria stay whole. */
export function sentencesOf(statement: Statement): Statement[] {
  if (statement.kind !== 'prose' || statement.labelled) return [statement];
  return split(statement.text).map((text, index) => ({
    ...statement,
    text,
    continues: index > 0 || statement.continues,
  }));
}

function split(text: string): string[] {
  const sentences: string[] = [];
  let start = 0;
  for (const { 0: mark, index } of text.matchAll(END)) {
    if (!/^[.!?。！？]/.test(mark) || ABBREVIATION.test(text.slice(Math.max(0, index - 8), index + 1))) continue;
    const end = index + mark.length + manualMarkAt(text, index + mark.length);
    sentences.push(text.slice(start, end).trim());
    start = end;
  }
  return [...sentences, text.slice(start).trim()].filter((sentence) => sentence !== '');
}

/** The length of a `(manual)` at this place, which belongs to the sentence before it. */
function manualMarkAt(text: string, index: number): number {
  const next = text.slice(index, index + '(manual)'.length);
  return withoutManualMark(next) === '' ? next.length : 0;
}
