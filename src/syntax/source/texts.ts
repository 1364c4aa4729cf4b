import { parseSource } from './parse.js';
import { isComment, nodesIn, type ParsedSource, type Span } from './tree.js';

/** A string or a comment: what stands in a source file and is no code. */
export interface TextSpan extends Span {
  isComment: boolean;
}

const QUOTED = /^(?:(?:template_)?string|\w*string_literal|(?:char|character|rune)_literal|regex)$/;

// For files that have no grammar. Each token may end with its line or the file, so one that is never closed costs no second search.
const DOUBLE = String.raw`"""[^]*?(?:"""|$)|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?`;
const STRINGS = `${DOUBLE}|${DOUBLE.replaceAll('"', "'")}`;
const WITH_SLASHES = new RegExp(String.raw`(//.*|/\*[^]*?(?:\*/|$))|${STRINGS}|\x60[^\x60]*\x60?`, 'g');
const WITH_HASHES = new RegExp(String.raw`((?<!\S)#.*)|${STRINGS}`, 'g');
const HAS_HASH_COMMENTS = /\.(?:pyi?|rb|sh|bash|bats|exs?)$/i;

/** The strings and comments of a file, in their order. A string includes its quotes and placeholders. */
export async function textsIn(path: string, text: string): Promise<TextSpan[]> {
  const source = await parseSource(path, text);
  return source ? textsInTree(source) : textsByPattern(path, text);
}

export function textsInTree({ root, text }: ParsedSource): TextSpan[] {
  const found: TextSpan[] = [];
  for (const node of nodesIn(root)) {
    const isText = node.isNamed && (isComment(node) || QUOTED.test(node.type));
    if (!isText || node.start < (found.at(-1)?.end ?? 0)) continue;
    // A prefix, as in `f"..."`, counts as code.
    const prefix = /^[a-z]+(?=["'])/i.exec(text.slice(node.start, node.start + 4))?.[0] ?? '';
    found.push({ start: node.start + prefix.length, end: node.end, isComment: isComment(node) });
  }
  return found;
}

/** A guess, for a language that has no grammar here and for a file that is too long to parse. */
export function textsByPattern(path: string, text: string): TextSpan[] {
  return Array.from(text.matchAll(HAS_HASH_COMMENTS.test(path) ? WITH_HASHES : WITH_SLASHES), (found) => ({
    start: found.index,
    end: found.index + found[0].length,
    isComment: found[1] !== undefined,
  }));
}

export function replaceTexts(
  text: string,
  spans: readonly TextSpan[],
  replace: (found: string, isComment: boolean) => string,
): string {
  const pieces = spans.map(
    ({ start, end, isComment }, index) =>
      text.slice(spans[index - 1]?.end ?? 0, start) + replace(text.slice(start, end), isComment),
  );
  return pieces.join('') + text.slice(spans.at(-1)?.end ?? 0);
}
