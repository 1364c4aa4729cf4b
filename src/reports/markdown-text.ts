import { excerpt } from '../domain/text.js';
import { printable } from './plain-text.js';

// A backslash does not stop a mention, a reference or an automatic link; an invisible space does.
const BREAK = '\u200b';
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const MAX_LINE_LENGTH = 1000;

/** Users' text as plain words on one line of Markdown, also in a table's cell. */
export function plain(text: string, limit = MAX_LINE_LENGTH): string {
  return inHtml(text, limit)
    .replace(/[\\`*[\]|~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&')
    .replace(/^[#+=-]/, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2');
}

/** Users' text inside an HTML element, where Markdown's escapes would show. */
export function inHtml(text: string, limit = MAX_LINE_LENGTH): string {
  return printable(excerpt(text, limit))
    .replace(/@(?=\w)|#(?=\d)|\bGH-(?=\d)|:(?=\/\/)|\bwww(?=\.)/gi, `$&${BREAK}`)
    .replace(/[&<>]/g, (character) => ENTITIES[character] ?? character);
}

/** Users' text as a code span, which can be copied as it is. */
export function code(text: string, limit = MAX_LINE_LENGTH): string {
  const content = withoutMarkers(printable(excerpt(text, limit))) || ' ';
  const ticks = '`'.repeat(longestRun(content) + 1);
  return ticks.length > 1 ? `${ticks} ${content} ${ticks}` : `${ticks}${content}${ticks}`;
}

/** As `code`, in a table, where a pipe ends the cell even inside code. */
export function codeInCell(text: string, limit?: number): string {
  return code(text, limit).replace(/\\*\|/g, (pipe) => `${pipe.length > 1 ? `${pipe.slice(0, -1)}${BREAK}` : ''}\\|`);
}

export function codeBlock(text: string, language = 'text'): string {
  const content = withoutMarkers(printable(text));
  const fence = '`'.repeat(Math.max(3, longestRun(content) + 1));
  return `${fence}${language}\n${content}\n${fence}`;
}

/** `label` is Markdown already. Without an address it stays as it is. */
export function link(label: string, url: string | undefined): string {
  if (url === undefined) return label;
  return `[${label}](${url.replace(/[()|<>\\\s`]/g, (character) => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`)})`;
}

/** A part that folds away. `summary` is HTML, and `body` Markdown. */
export function folded(summary: string, body: string, isOpen = false): string {
  return `<details${isOpen ? ' open' : ''}><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

export function tableRow(cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |`;
}

export function tableHead(cells: readonly string[]): string {
  return `${tableRow(cells)}\n${tableRow(cells.map(() => '---'))}`;
}

/** Bots find their comments by an HTML comment in the raw text, where code is no protection. */
function withoutMarkers(text: string): string {
  return text.replaceAll('<!--', `<${BREAK}!--`);
}

function longestRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
