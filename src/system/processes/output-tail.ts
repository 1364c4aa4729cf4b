import type { Readable } from 'node:stream';
import type { Secrets } from '../secrets.js';

const SHOWN = 2000;
// Far more is kept than shown, so that a secret is still whole when it is redacted.
const KEPT = 64 * 1024;

/** The end of what a process has written. */
export class OutputTail {
  readonly #secrets: Secrets;
  #text = '';

  constructor(secrets: Secrets) {
    this.#secrets = secrets;
  }

  follow(stream: Readable | null | undefined): void {
    stream?.setEncoding('utf8').on('data', (text: string) => this.add(text));
  }

  add(text: string): void {
    this.#text += text;
    if (this.#text.length > 2 * KEPT) this.#text = this.#secrets.redact(this.#text).slice(-KEPT);
  }

  toString(): string {
    const text = this.#secrets.redact(this.#text).trim();
    return text.length <= SHOWN ? text : `...${text.slice(-SHOWN).replace(/^[\udc00-\udfff]/, '')}`;
  }
}

/** A cause, followed by the end of the process's output. */
export function withLastOutput(cause: string, { stderr, stdout }: Record<'stderr' | 'stdout', OutputTail>): string {
  const [name, text] =
    Object.entries({ stderr: String(stderr), stdout: String(stdout) }).find(([, tail]) => tail !== '') ?? [];
  return text === undefined ? cause : `${cause}\nThe end of its ${name}:\n${text}`;
}
