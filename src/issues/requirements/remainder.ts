import type { UnreadReason } from '../../domain/requirement.js';
import { HTML_COMMENT } from '../../domain/text.js';
import type { SplitText } from './front-matter.js';
import { readEvents } from './markdown/events.js';
import { oneLine, tidyLine } from './markdown/line.js';
import { withoutLabel, withoutManualMark } from './marks.js';
import type { Unread } from './unread.js';
import { hasWishWord, isLogLine } from './words/wishes.js';

/** Some lines of the source that have one reason to be unread. */
interface Block {
  lines: string[];
  line: number;
  reason: UnreadReason;
}

const STRUCK = /~~[^~\n]+(?:\n[^~\n]+){0,20}~~|<(del|s|strike)>[^<]*<\/\1>/gi;
/** Tags, entities and the addresses of links. */
const MARKUP =
  /<\/?[a-z][a-z\d]*(?: [^<>=]{1,40}=[^<>]{0,2000})? ?\/?>|&#?\w{1,8};|(?<=\])(?:\([^\s()]*\)|\[[^[\]]{0,60}\])/gi;
const LIST_MARKS = /^(?:[\s>#+-]|\d{1,9}[.)] )+/;
const PHRASE_END = /[|:：.!?。()[\]【】\0]/;

/**
 * What the source says beyond the `known` texts: code, comments, struck words, front matter and cells that were left out.
 * It compares with the source itself, so whatever a rule or the Markdown parser drops is found here.
 */
export function remainderOf(source: SplitText, known: readonly string[]): Unread[] {
  const holds = searchIn(known.map(lettersOf).join(''));
  const isKnown = (line: string): boolean => phrasesOf(line).every(holds);
  return blocksOf(source).flatMap(({ lines, line, reason }) => {
    const isKept = reason === 'background' || reason === 'table' ? isKnown : (text: string) => holds(lettersOf(text));
    const first = lines.findIndex((text) => !isKept(text));
    if (first < 0) return [];
    const left = lines.slice(first).filter((text) => !isKept(text));
    const demand = left.some((text) => soundsLikeDemand(text, reason));
    return { text: oneLine(left.join(' ')), line: line + first, reason, ...(demand && { demand }) };
  });
}

function blocksOf({ frontMatter, markdown }: SplitText): Block[] {
  const lines = markdown.split('\n');
  const blocks: Block[] = [{ lines: frontMatter, line: 2, reason: 'front matter' }];
  for (const { type, value, line } of readEvents(markdown)) {
    if (type !== 'code') continue;
    const end = line - 1 + value.replace(/\n$/, '').split('\n').length;
    blocks.push({ lines: lines.slice(line - 1, end), line, reason: 'code' });
    lines.fill('', line - 1, end);
  }
  const visible = cutOut(cutOut(lines.join('\n'), HTML_COMMENT, 'comment', blocks), STRUCK, 'struck out', blocks);
  const others = visible.split('\n').map((text, index): Block => {
    const reason = /\||<t[dhr]\b/i.test(text) ? 'table' : 'background';
    return { lines: [text.replace(/^[\s>]*(?:```+|~~~+) ?[\w+#-]*\s*$/, '')], line: index + 1, reason };
  });
  return [...blocks, ...others];
}

/** Moves each match to `blocks`, and keeps the numbers of the lines that are left. */
function cutOut(text: string, pattern: RegExp, reason: UnreadReason, blocks: Block[]): string {
  let [line, offset] = [1, 0];
  const rest = [];
  for (const { 0: match, index } of text.matchAll(pattern)) {
    const before = text.slice(offset, index);
    const lines = match.split('\n');
    line += before.split('\n').length - 1;
    blocks.push({ lines: lines.map((part) => part.replace(/<!--|-->|~~|<\/?(?:del|s|strike)>/gi, ' ')), line, reason });
    rest.push(before, '\0', '\n'.repeat(lines.length - 1));
    line += lines.length - 1;
    offset = index + match.length;
  }
  return [...rest, text.slice(offset)].join('');
}

/** The stretches of a line that no rule cuts apart, without the marks and labels that are no part of a requirement. */
function phrasesOf(line: string): string[] {
  return line
    .replace(MARKUP, '\0')
    .split(/[|\0]/)
    .flatMap((part) => {
      const text = part.replace(/[*_]/g, '').replace(LIST_MARKS, '');
      const bare = withoutLabel(withoutManualMark(tidyLine({ kind: 'text', text, line: 1, depth: 0 }).text));
      return bare.split(PHRASE_END).map((phrase) => lettersOf(withoutLabel(phrase.trim())));
    });
}

function lettersOf(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '');
}

/** Phrases come in the order of the text, so going on from the last hit keeps a long issue fast. */
function searchIn(text: string): (phrase: string) => boolean {
  let last = 0;
  return (phrase) => {
    const found = text.indexOf(phrase, last);
    if (found >= 0) last = found;
    return found >= 0 || text.includes(phrase);
  };
}

/** Some forms put every answer in a code block, so a plain sentence there may be the author's own. */
function soundsLikeDemand(line: string, reason: UnreadReason): boolean {
  if (reason !== 'code') return (reason === 'background' || reason === 'table') && hasWishWord(line);
  const isSentence = /^\p{Lu}\p{Ll}*(?: [\p{L}\d,'’-]+){4,}[.!]?$/u.test(line.trim());
  return isSentence && hasWishWord(line) && !isLogLine(line);
}
