import MarkdownIt from 'markdown-it';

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
    const visibleHtml = block.type === 'html_block' ? block.content.replace(/<!--[\s\S]*?(?:-->|$)/g, '') : '';
    follow(visibleHtml);
    // Text right below an HTML tag or comment belongs to that block, and is shown all the same.
    if (visibleHtml.trim() !== '' && visibleHtml.search(QUOTING_TAG) < 0)
      lines.push({ text: visibleHtml, isNested: true });
    if (block.type !== 'inline') continue;
    let text = '';
    for (const { type, content, attrs } of block.children ?? []) {
      if (type === 'html_inline') follow(content);
      if (type === 'softbreak' || type === 'hardbreak') text += '\n';
      else if (quoting > 0) text += OMITTED;
      else if (type === 'text') text += content;
      else if (type === 'link_open') text += `${attrs?.[0]?.[1] ?? ''} `;
      else if (type === 'code_inline')
        text += text.trim() === '' || text.endsWith('\n') || /\s/.test(content) ? OMITTED : `${OMITTED}${content}`;
      else if (type === 'html_inline' && !content.startsWith('<!--')) text += content;
    }
    lines.push(...text.split('\n').map((line) => ({ text: line, isNested: block.level > 1 })));
  }
  return lines;
}

/** A word of prose without the mark of the code span that it stood in. */
export function unmarked(text: string): string {
  return text.replaceAll(OMITTED, '');
}
