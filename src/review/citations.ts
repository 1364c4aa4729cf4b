import { posix } from 'node:path';
import { changedLines, type FileDiff } from '../system/git/diff.js';
import { movedLine, touches } from '../system/git/hunks.js';
import type { Secrets } from '../system/secrets.js';
import { pieceOfTranscript, type Transcript } from './material.js';
import type { Citation } from './response.js';

/** How many lines a reviewer may be off. */
const NEAR = 20;
const MIN_QUOTE_LENGTH = 3;

/** Where a quote really is. */
export interface Located {
  path?: string;
  line?: number;
  deleted?: boolean;
  /** The change added or removed it. */
  isChanged: boolean;
}

/** Checks what reviewers cite. Each method gives the place, or the reason why there is none. */
export class CitationChecker {
  readonly #files: Map<string | undefined, FileDiff>;

  constructor(
    diff: readonly FileDiff[],
    /** The lines of a file that the change does not touch. */
    readonly readOther: (path: string) => Promise<string[] | undefined>,
    readonly secrets: Secrets,
  ) {
    this.#files = new Map([
      ...diff.map((file) => [file.before?.path, file] as const),
      ...diff.map((file) => [file.path, file] as const),
    ]);
  }

  async inCode({ path: named, line, quote }: Citation): Promise<Located | string> {
    if (squeezed(quote ?? '').length < MIN_QUOTE_LENGTH) return 'it quotes nothing';
    if (!named) return 'it names no file';
    const clean = posix.normalize(named);
    const file = this.#files.get(clean) ?? this.#files.get(clean.replace(/^[ab]\//, ''));
    const path = file?.path ?? clean;
    const lines = file ? (file.after?.lines ?? []) : await this.readOther(path);
    if (!lines) return `there is no file ${path}`;
    const spans = this.#spansOf(quote ?? '', lines);
    const isChanged = ([first, last]: Span): boolean => touches(file?.hunks ?? [], first, last);
    const distance = (span: Span): number => (line ? Math.abs(span[0] - line) : Number(!isChanged(span)));
    const [nearest] = spans.toSorted((a, b) => distance(a) - distance(b));
    if (nearest && distance(nearest) <= NEAR + nearest[1] - nearest[0])
      return { path, line: nearest[0], isChanged: isChanged(nearest) };
    const removed = file && this.#amongRemoved(quote ?? '', file);
    return removed ?? (nearest ? `its quote is not near line ${line} of ${path}` : `its quote is not in ${path}`);
  }

  inConversation({ path, quote }: Citation, transcripts: readonly Transcript[]): Located | string {
    if (squeezed(quote ?? '').length < MIN_QUOTE_LENGTH) return 'it quotes nothing';
    const holding = transcripts.filter((one) => this.#spansOf(quote ?? '', pieceOfTranscript(one).lines).length > 0);
    const found = holding.find(({ id }) => id === path) ?? holding[0];
    return found ? { path: found.path, line: found.line, isChanged: false } : 'its quote is in no conversation';
  }

  #amongRemoved(quote: string, file: FileDiff): Located | undefined {
    const removed = new Set(changedLines(file, 'before'));
    const [first] =
      this.#spansOf(quote, file.before?.lines ?? []).find(([from, to]) => removed.has(from) || removed.has(to)) ?? [];
    if (first === undefined) return undefined;
    return file.after
      ? { path: file.path, line: movedLine(file.hunks, first), isChanged: true }
      : { path: file.path, line: first, deleted: true, isChanged: true };
  }

  /** Spacing aside. The reviewer saw secrets masked, and may have copied the signs of the diff. */
  #spansOf(quote: string, lines: readonly string[]): Span[] {
    const texts = lines.map((line) => squeezed(this.secrets.redact(line)));
    const bare = quote.replace(/^\s*(?:\d+ [ +] |[+-] ?)/gm, '');
    const wanted = [quote, bare]
      .map((text) => squeezed(this.secrets.redact(text)))
      .filter(({ length }) => length >= MIN_QUOTE_LENGTH);
    return wanted.map((text) => spansIn(texts, text)).find((spans) => spans.length > 0) ?? [];
  }
}

/** A first and a last line, from 1. */
type Span = [number, number];

function spansIn(lines: readonly string[], wanted: string): Span[] {
  const whole = lines.join('');
  const spans: Span[] = [];
  let [line, end] = [0, 0];
  const lineAt = (offset: number): number => {
    while (end <= offset) end += lines[line++]?.length ?? 1;
    return line;
  };
  for (let at = whole.indexOf(wanted); at >= 0; at = whole.indexOf(wanted, at + wanted.length))
    spans.push([lineAt(at), lineAt(at + wanted.length - 1)]);
  return spans;
}

function squeezed(text: string): string {
  return text.normalize().replace(/\s+/g, '');
}
