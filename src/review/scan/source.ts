import type { Place } from '../../domain/places.js';
import { replaceTexts, textsIn } from '../../syntax/source/texts.js';
import type { FileText } from '../../system/git/diff.js';
import { type Language, languageOf } from './places.js';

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
  #masked: readonly string[];

  constructor({ path, lines }: FileText, place: Place) {
    this.path = path;
    this.lines = lines;
    this.language = languageOf(path);
    this.#place = place;
    this.#masked = lines;
    const startsTests = (line: string, at: number): boolean =>
      line === '#[cfg(test)]' && /^mod .*\{/.test(lines[at + 1] ?? '');
    this.#testsFrom = this.language === 'rust' ? lines.findIndex(startsTests) : -1;
  }

  /** Rust keeps a module's tests at its end. */
  placeAt(at: number): Place {
    return this.#place === 'shipped' && this.#testsFrom >= 0 && at > this.#testsFrom ? 'test' : this.#place;
  }

  /** Finds the strings and comments. It takes a parser, so it is left until a rule has to look at the file. */
  async mask(): Promise<void> {
    if (!this.language) return;
    const text = this.lines.join('\n');
    const masked = replaceTexts(text, await textsIn(this.path, text), (found, isComment) =>
      found.replace(/[^\n]+/g, (run) => (isComment ? IN_COMMENT : IN_STRING).repeat(run.length)),
    );
    this.#masked = masked.split('\n');
  }

  /** A line with its strings and comments masked, once `mask` has run. */
  code(at: number): string {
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
