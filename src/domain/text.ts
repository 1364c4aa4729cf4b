/** Text on one line, cut to `limit` characters. */
export function excerpt(text: string, limit: number): string {
  return truncate(text.replace(/\s+/g, ' ').trim(), limit);
}

/** Cuts text to `limit` characters, never inside a surrogate pair. */
export function truncate(text: string, limit: number): string {
  if (text.length <= limit) return text;
  return `${text.slice(0, limit - 3).replace(/[\ud800-\udbff]$/, '')}...`;
}

/** `1 scenario`, `2 scenarios`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** The form in which people's phrases are compared: case, spacing, accents' encoding and Markdown emphasis aside. */
export function comparable(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[\s`*]+/g, '');
}

/** Orders by code unit, so that reports are the same in every locale. */
export function byText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** One argument of a command that a person will paste into a POSIX shell. */
export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** `a, b, c and 4 more`. */
export function someOf(items: readonly string[], max = 3): string {
  return `${items.slice(0, max).join(', ')}${items.length > max ? ` and ${items.length - max} more` : ''}`;
}

export function shortSha(sha: string): string {
  return sha.slice(0, 7);
}

/** An HTML comment. One that is never closed runs to the end, as in a browser. */
export const HTML_COMMENT: RegExp = /<!--[\s\S]*?(?:-->|$)/g;

/** A UTF-16 unit as the `\u` escape that JSON and YAML share. */
export function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** The regular expression that matches just this text. */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** The line of a `.gitignore` that matches just this path. */
export function escapeIgnore(path: string): string {
  return path.replace(/[*?[\\]/g, '\\$&');
}

/** A path for a URL. Half a surrogate pair, which `encodeURIComponent` refuses, is replaced. */
export function encodePath(path: string): string {
  return path
    .replace(/\p{Cs}/gu, '\ufffd')
    .split('/')
    .map(encodeURIComponent)
    .join('/');
}

/** Whether one of these names stands in a text as a whole word. */
export function hasWord(text: string, names: readonly string[]): boolean {
  return names.some((name) => name !== '' && new RegExp(`(?<![\\w$])${escapePattern(name)}(?![\\w$])`).test(text));
}
