import MarkdownIt, { type StateBlock, type Token } from 'markdown-it';
import { HTML_COMMENT } from '../../../domain/text.js';

/** Markdown and the HTML inside it as one stream, so that `- a` and `<li>a</li>` are read by the same rules. */
export interface MarkupEvent {
  type: 'open' | 'close' | 'text' | 'break' | 'code';
  /** The tag of `open` and `close`; the content of `text` and `code`; a newline for a `break` that is one. */
  value: string;
  /** The line in the text, from 1. */
  line: number;
  /** The language of a fence. */
  language?: string;
}

interface Stream {
  events: MarkupEvent[];
  /** The tags that the document closes somewhere. */
  closed: ReadonlySet<string>;
}

const markdown = new MarkdownIt({ html: true });
/** Reads the inside of an HTML block, where people go on writing Markdown and indent freely. */
const insideHtml = new MarkdownIt({ html: true }).disable(['html_block', 'code']);
insideHtml.block.ruler.before('paragraph', 'section_tag', endsAtSectionTag, { alt: ['paragraph'] });

/** Python's `__init__` and `**a, **b` are not bold. */
const BOLD_START =
  /^[ \t]*(?:\*\*[^\s*/][^*\n]{0,200}(?<!\s)\*\*|\*\p{Lu}[\p{L} ]{2,60}:?\*:? *$|__\p{Lu}\p{Ll}[^_\n]{0,200}__|<(b|strong)>[^<\n]{1,200}<\/\1>)/mu;

const INLINE_TAGS = new Set('a b strong i em u s del strike ins code kbd tt span sub sup small mark font'.split(' '));
const BLOCK_TAGS = new Set(
  'p div section center blockquote pre h1 h2 h3 h4 h5 h6 ul ol li table thead tbody tfoot tr td th details summary'.split(
    ' ',
  ),
);
/** HTML lets these go unclosed inside their container. */
const CONTAINERS = new Map([
  ['li', ['ul', 'ol']],
  ['tr', ['table']],
  ['td', ['table']],
  ['th', ['table']],
  ['details', ['summary']],
]);

export function readEvents(text: string): MarkupEvent[] {
  const stream: Stream = { events: [], closed: closedTags(text) };
  addBlocks(stream, markdown.parse(text, {}), 1);
  return stream.events;
}

/** Makes no token. It ends the paragraph above, so that an `<h2>` right under a list is no part of its last item. */
function endsAtSectionTag({ src, bMarks, eMarks }: StateBlock, line: number, _end: number, isProbe: boolean): boolean {
  return isProbe && /^ *<(?:h[1-6]|\/?details)\b/i.test(src.slice(bMarks[line], eMarks[line]));
}

function closedTags(text: string): Set<string> {
  return new Set(Array.from(text.toLowerCase().matchAll(/<\/([a-z]{1,10}\d?)>/g), (match) => match[1] ?? ''));
}

function addBlocks(stream: Stream, tokens: readonly Token[], firstLine: number): void {
  let line = firstLine;
  for (const [index, token] of tokens.entries()) {
    if (token.map) line = firstLine + token.map[0];
    if (token.type === 'inline') addInline(stream, token.children ?? [], line);
    else if (holdsMarkup(token)) addBlocks(stream, reparse(token.content), line);
    else if (isTaskList(token)) addBlocks(stream, reparse(token.content), line + 1);
    else if (holdsLabel(token)) addBlocks(stream, reparse(outdent(token.content)), line);
    else if (token.type === 'fence' || token.type === 'code_block') addCode(stream, token, line);
    else {
      const tag = isAccidentalHeading(token, tokens[index + token.nesting]) ? 'p' : token.tag;
      stream.events.push({ type: token.nesting < 0 ? 'close' : 'open', value: tag, line });
    }
  }
}

/** A list that is indented too far is code to Markdown, but still a list to its author. */
function holdsMarkup({ type, content }: Token): boolean {
  if (type === 'html_block') return true;
  return type === 'code_block' && /^(?:[-*+] |\d{1,3}[.)] |<\/?(?:li|ul|ol|t[rdh])\b|Given )/.test(content.trimStart());
}

/** GitHub kept its task lists in a fence of their own. */
function isTaskList({ type, info }: Token): boolean {
  return type === 'fence' && info.trim() === '[tasklist]';
}

/** Other trackers export their text indented. No program has a line that starts with bold words. */
function holdsLabel({ type, content }: Token): boolean {
  return type === 'code_block' && BOLD_START.test(content);
}

function outdent(text: string): string {
  const lines = text.split('\n');
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), text.length);
  return lines.map((line) => line.slice(indent)).join('\n');
}

/** A rule typed right under a sentence turns the sentence into a heading. */
function isAccidentalHeading(token: Token, inline: Token | undefined): boolean {
  return token.type.startsWith('heading_') && token.markup === '-' && /\n|[.。]$|: \S/.test(inline?.content ?? '');
}

function reparse(html: string): Token[] {
  const visible = html.replace(HTML_COMMENT, (comment) => comment.replace(/[^\n]+/g, ''));
  return insideHtml.parse(visible, {});
}

function addCode({ events }: Stream, token: Token, line: number): void {
  const language = token.info.trim().toLowerCase();
  events.push({ type: 'code', value: token.content, line: token.type === 'fence' ? line + 1 : line, language });
}

function addInline(stream: Stream, tokens: readonly Token[], firstLine: number): void {
  const closedHere = closedTags(tokens.map(({ type, content }) => (type === 'html_inline' ? content : '')).join(''));
  let line = firstLine;
  for (const [index, token] of tokens.entries()) {
    const isHtml = token.type === 'html_inline' && !isMentioned(token, tokens[index - 1], tokens[index + 1]);
    const event = isHtml ? htmlEvent(token.content, stream.closed, closedHere) : inlineEvent(token);
    if (event) stream.events.push({ ...event, line });
    if (token.type.endsWith('break')) line += 1;
    else if (isHtml) line += token.content.split('\n').length - 1;
  }
}

/** As in "a <br> is kept": a bare tag between the words of a sentence, after one that no line would end with. */
function isMentioned({ content }: Token, before: Token | undefined, after: Token | undefined): boolean {
  if (!/^<\w+>$/.test(content) || !after?.content.startsWith(' ')) return false;
  return (
    /(?:^| )(?:an?|the|each|no|of|as|with|in) $/i.test(before?.content.slice(-6) ?? '') ||
    /^ (?:tags?|elements?)\b/.test(after.content)
  );
}

function inlineEvent({ type, tag, content, markup, nesting }: Token): Omit<MarkupEvent, 'line'> {
  if (type.endsWith('break')) return { type: 'break', value: '\n' };
  if (type === 'image') return { type: 'open', value: 'img' };
  if (type === 'code_inline') return { type: 'text', value: `${markup}${content}${markup}` };
  if (nesting === 0) return { type: 'text', value: content };
  return { type: nesting > 0 ? 'open' : 'close', value: tag };
}

/** A tag that is never closed is being talked about, as in "escapes <script> and <b>", so it stays in the text. */
function htmlEvent(
  html: string,
  closed: ReadonlySet<string>,
  closedHere: ReadonlySet<string>,
): Omit<MarkupEvent, 'line'> | undefined {
  if (html.startsWith('<!--')) return undefined;
  const tag = /^<\/?([a-z][a-z\d-]*)/i.exec(html)?.[1]?.toLowerCase() ?? '';
  if (tag === 'br') return { type: 'break', value: '' };
  if (tag === 'input' && html.includes('checkbox')) return { type: 'text', value: '[ ] ' };
  const isMarkup =
    tag === 'hr' ||
    (tag === 'img' && html.includes('src=')) ||
    (INLINE_TAGS.has(tag) && closedHere.has(tag)) ||
    (BLOCK_TAGS.has(tag) && [tag, ...(CONTAINERS.get(tag) ?? [])].some((name) => closed.has(name)));
  if (!isMarkup) return { type: 'text', value: html };
  if (tag === 'code') return { type: 'text', value: '`' };
  return { type: html.startsWith('</') ? 'close' : 'open', value: tag };
}
