import { stripVTControlCharacters } from 'node:util';
import { excerpt, truncate } from '../../domain/text.js';
import type { TestResult } from '../../domain/verification.js';
import type { Secrets } from '../../system/secrets.js';
import type { ReportPaths } from './report-paths.js';

/** How much of one name, line or log is held while a report is read. */
const MAX_HELD_LENGTH = 32 * 1024;
const MAX_MESSAGE_LENGTH = 300;
const MAX_OUTPUT_LENGTH = 2000;
const MAX_OUTPUTS = 1000;
const MAX_SHARED = 10_000;
/** Marks where a text was cut. Decoding takes this character out of a report. */
const CUT = '\0';

/** Makes the text of a command's reports fit to keep: short, without secrets, and the same in each checkout. */
export class ReportText {
  readonly #shared = new Map<string, string>();
  #outputs = 0;

  constructor(
    readonly paths: ReportPaths,
    readonly secrets: Secrets,
  ) {}

  /** Keeps a text that grows piece by piece from filling the memory. Read it with `held`. */
  bounded(text: string): string {
    if (text.length <= 2 * MAX_HELD_LENGTH) return text;
    if (text[MAX_HELD_LENGTH] === CUT) return text.slice(0, MAX_HELD_LENGTH + 1);
    // Masked first, and cut far from the end, where a secret may have arrived only in part.
    const masked = this.secrets.redact(text);
    return masked.length <= 2 * MAX_HELD_LENGTH ? masked : `${masked.slice(0, MAX_HELD_LENGTH)}${CUT}`;
  }

  /** What is left of a bounded text. Whatever came after its cut may start inside a secret. */
  held(text: string): string {
    return text[MAX_HELD_LENGTH] === CUT ? text.slice(0, MAX_HELD_LENGTH) : text;
  }

  name(raw: string): string {
    return detached(this.#clean(raw).slice(0, MAX_HELD_LENGTH));
  }

  /** As `name`, for what many cases repeat, such as their class. */
  sharedName(raw: string): string {
    const known = this.#shared.get(raw);
    if (known !== undefined) return known;
    if (this.#shared.size >= MAX_SHARED) this.#shared.clear();
    const name = this.name(raw);
    this.#shared.set(name === raw ? name : detached(raw), name);
    return name;
  }

  excerpt(raw: string, limit: number): string {
    return detached(excerpt(this.#clean(raw), limit));
  }

  /** Why a test failed. Without a message of its own, the first line of its log stands in. */
  failure(message: string | undefined, log: string): Pick<TestResult, 'message' | 'output'> {
    const output = this.#clean(log).trim();
    const isKept = output !== '' && this.#outputs++ < MAX_OUTPUTS;
    return {
      message: this.excerpt(message || (output.split('\n', 1)[0] ?? ''), MAX_MESSAGE_LENGTH),
      output: isKept ? detached(truncate(output, MAX_OUTPUT_LENGTH)) : undefined,
    };
  }

  #clean(raw: string): string {
    return this.paths.neutral(this.secrets.redact(stripVTControlCharacters(this.held(raw))));
  }
}

/** A copy. The engine keeps a whole chunk of the report in memory for as long as a slice of it lives. */
export function detached(text: string): string {
  return Buffer.from(text).toString();
}
