import { stripVTControlCharacters } from 'node:util';

/** A text cut at the end of its front matter. */
export interface SplitText {
  /** The lines between the two `---`. */
  frontMatter: string[];
  /** The text with those lines blank, so that the others keep their numbers. */
  markdown: string;
}

export function splitFrontMatter(text: string): SplitText {
  // Text that was pasted from a terminal brings its colour codes along.
  const lines = stripVTControlCharacters(text)
    .replace(/^\ufeff/, '')
    // Markdown sees no heading where a word processor put a no-break space after the hashes.
    .replace(/^(#{1,6})\u00a0/gm, '$1 ')
    .split(/\r\n?|\n/);
  const opens = lines[0]?.trimEnd() === '---';
  const end = opens ? lines.findIndex((line, index) => index > 0 && /^(?:---|\.\.\.)$/.test(line.trimEnd())) : -1;
  const frontMatter = lines.slice(1, Math.max(end, 0));
  if (!looksLikeYaml(frontMatter)) return { frontMatter: [], markdown: lines.join('\n') };
  return { frontMatter, markdown: lines.fill('', 0, end + 1).join('\n') };
}

/** An issue may also open with a horizontal rule, and what follows that must be read. */
function looksLikeYaml(lines: readonly string[]): boolean {
  const first = lines.find((line) => line.trim() !== '' && !line.startsWith('#'));
  return /^["']?(?:[a-z_][\w-]*|I[Dd]|Title|Status)["']? ?:(?:\s|$)/.test(first ?? '');
}

/**
 * A top-level value as it was typed. A YAML parser would turn `007` into 7, and refuse the
 * `title: Fix: the export` that people write.
 */
export function frontMatterValue(lines: readonly string[], key: 'id' | 'title'): string | undefined {
  const opening = new RegExp(`^["']?${key}["']? ?:(?=\\s|$)`, 'i');
  const start = lines.findIndex((line) => opening.test(line));
  if (start < 0) return undefined;
  const end = lines.findIndex((line, index) => index > start && /^\S/.test(line));
  const folded = lines.slice(start, end < 0 ? undefined : end).join(' ');
  return scalar(folded.replace(opening, '').replace(/\s+/g, ' ').trim()) || undefined;
}

function scalar(value: string): string {
  const single = /^'((?:[^']|'')*)'(?: #|$)/.exec(value)?.[1];
  if (single !== undefined) return single.replaceAll("''", "'");
  const double = /^"((?:[^"\\]|\\.)*)"(?: #|$)/.exec(value)?.[1];
  if (double !== undefined) return double.replace(/\\(["\\/])/g, '$1');
  if (/^[>|][+-]?(?: |$)/.test(value)) return value.replace(/^\S+ ?/, '');
  const plain = value.replace(/(?:^| )#(?!\d).*/, '');
  return /^(?:null|~)$/.test(plain) ? '' : plain;
}
