import MarkdownIt from 'markdown-it';
import { HTML_COMMENT } from '../domain/text.js';

const markdown = new MarkdownIt({ html: true });
const QUOTING_TAG = /<(\/?)(?:blockquote|pre|code)\b/gi;
/** Stands for code and the like, so that what follows them is not the start of a line. */
const OMITTED = '\ufffc';

export interface ProseLine {
  text: string;
  /** It is inside a quote, a list or a table. */
  isNested: boolean;
}

/** The lines of a Markdown text that a reader sees as its author's words: no code, and no HTML comment. */
export function proseOf(source: string): ProseLine[] {
  const lines: ProseLine[] = [];
  let quoting = 0;
  const follow = (html: string): void => {
    for (const [, closing] of html.matchAll(QUOTING_TAG)) quoting = Math.max(0, quoting + (closing ? -1 : 1));
  };
  for (const block of markdown.parse(source, {})) {
    const visibleHtml = block.type === 'html_block' ? block.content.replace(HTML_COMMENT, '') : '';
    follow(visibleHtml);
    // Text right below an HTML tag or comment belongs to that block, and is shown all the same.
    if (visibleHtml.trim() !== '' && visibleHtml.search(QUOTING_TAG) < 0)
      lines.push({ text: visibleHtml, isNested: true });
    if (block.type !== 'inline') continue;
    let text = '';
    // Kept beside the text, since asking a growing text for it takes quadratic time.
    let isLineStart = true;
    for (const token of block.children ?? []) {
      if (token.type === 'html_inline') follow(token.content);
      const piece = wordsOf(token, quoting > 0, isLineStart);
      text += piece;
      isLineStart = piece.endsWith('\n') || (isLineStart && piece.trim() === '');
    }
    lines.push(...text.split('\n').map((line) => ({ text: line, isNested: block.level > 1 })));
  }
  return lines;
}

type Token = ReturnType<typeof markdown.parse>[number];

function wordsOf({ type, content, attrs }: Token, isQuoted: boolean, isLineStart: boolean): string {
  if (type === 'softbreak' || type === 'hardbreak') return '\n';
  if (isQuoted) return OMITTED;
  if (type === 'link_open') return `${attrs?.[0]?.[1] ?? ''} `;
  if (type === 'code_inline') return isLineStart || /\s/.test(content) ? OMITTED : `${OMITTED}${content}`;
  return type === 'text' || (type === 'html_inline' && !content.startsWith('<!--')) ? content : '';
}

/** A word of prose without the mark of the code span that it stood in. */
export function unmarked(text: string): string {
  return text.replaceAll(OMITTED, '');
}
