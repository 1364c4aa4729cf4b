import type { FileText } from '../../system/git/diff.js';
import { type Language, languageOf, type Place } from './places.js';

// Rules need to know only what is code, string and comment, which needs no parser for each language.
// Each token may end with its line or the file, so that one that is never closed costs no second search.
const DOUBLE = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?`;
const SINGLE = DOUBLE.replaceAll('"', "'");
const TRIPLE = '"""[^]*?(?:"""|$)';
const SLASHES = String.raw`//.*|/\*[^]*?(?:\*/|$)`;
const CHARACTER = String.raw`'(?:[^'\\\n]|\\.{1,9}?)'`;
const TEMPLATE = '`[^`\\\\]*(?:\\\\[^][^`\\\\]*)*`?';
const PATTERN = String.raw`/(?<=(?:[=(,:;&|!?[]|=>|\breturn) ?/)(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]){1,500}/`;
const tokens = (comment: string, ...strings: string[]): RegExp => new RegExp(`(${comment})|${strings.join('|')}`, 'g');

const TOKENS: Record<Language, RegExp> = {
  js: tokens(SLASHES, DOUBLE, SINGLE, TEMPLATE, PATTERN),
  python: tokens('#.*', TRIPLE, TRIPLE.replaceAll('"', "'"), DOUBLE, SINGLE),
  go: tokens(SLASHES, DOUBLE, CHARACTER, '`[^`]*`?'),
  rust: tokens(SLASHES, String.raw`\br(#+)"[^]*?(?:"\2|$)`, DOUBLE.replaceAll('\\n', ''), CHARACTER),
  java: tokens(SLASHES, TRIPLE, DOUBLE, CHARACTER),
  c: tokens(SLASHES, DOUBLE, SINGLE),
  script: tokens(String.raw`(?<!\S)#.*`, DOUBLE, SINGLE),
};

/** Stand for each character of a string and of a comment. */
export const IN_STRING = '\u0001';
export const IN_COMMENT = '\u0002';

const LINES_TO_LOOK_BACK = 200;
const CONDITION = /^\W*(?:if|else|elif|except|catch|case|default\s*:|switch|match|when|unless)\b/;
const ALWAYS = /\bif\s*\(?\s*(?:true|True|1)\s*[):{]/;

/** A file as the rules see it. Lines count from 0 here. */
export class Source {
  readonly path: string;
  readonly lines: readonly string[];
  readonly language: Language | undefined;
  readonly #place: Place;
  readonly #testsFrom: number;
  #masked: string[] | undefined;

  constructor({ path, lines }: FileText, place: Place) {
    this.path = path;
    this.lines = lines;
    this.language = languageOf(path);
    this.#place = place;
    const startsTests = (line: string, at: number): boolean =>
      line === '#[cfg(test)]' && /^mod .*\{/.test(lines[at + 1] ?? '');
    this.#testsFrom = this.language === 'rust' ? lines.findIndex(startsTests) : -1;
  }

  /** Rust keeps a module's tests at its end. */
  placeAt(at: number): Place {
    return this.#place === 'shipped' && this.#testsFrom >= 0 && at > this.#testsFrom ? 'test' : this.#place;
  }

  /** A line with its strings and comments masked. */
  code(at: number): string {
    const mask = (token: string, comment?: string): string =>
      token.replace(/[^\n]+/g, (run) => (comment ? IN_COMMENT : IN_STRING).repeat(run.length));
    this.#masked ??= this.language
      ? this.lines.join('\n').replace(TOKENS[this.language], mask).split('\n')
      : [...this.lines];
    return this.#masked[at] ?? '';
  }

  /** The lines that open the blocks around a line, the innermost first, as their indentation tells. */
  openers(at: number): number[] {
    const found: number[] = [];
    let depth = this.#indent(at);
    for (let above = at - 1; above >= Math.max(0, at - LINES_TO_LOOK_BACK) && depth > 0; above--) {
      const indent = this.#indent(above);
      // `) {` only ends a head that began further up, and a lone brace follows its head.
      if (indent >= depth || /^\s*(?:[)\]]|\{\s*$)/.test(this.code(above))) continue;
      found.push(above);
      depth = indent;
    }
    return found;
  }

  /** Whether what stands at this column runs only under some condition. */
  isConditional(at: number, column: number): boolean {
    const before = this.code(at).slice(0, column);
    if (
      /\bif\b.*(?:\)\s|:\s|\s\{)|\b(?:else|catch)\b(?! if\b)|\s\?\s|^\s*[?:]\s|&&|\|\|/.test(before) &&
      !ALWAYS.test(before)
    )
      return true;
    if (this.language === 'python' && /\bif\b.*\belse\b/.test(this.code(at))) return true;
    return this.openers(at).some((opener) => CONDITION.test(this.code(opener)) && !ALWAYS.test(this.code(opener)));
  }

  #indent(at: number): number {
    const code = this.code(at);
    const first = code.search(/\S/);
    const isCode = first >= 0 && code[first] !== IN_COMMENT && code[0] !== IN_STRING;
    return isCode ? first : Number.POSITIVE_INFINITY;
  }
}
