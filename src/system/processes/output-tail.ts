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

  add(text: string): void {
    this.#text += text;
    if (this.#text.length > 2 * KEPT) this.#text = this.#secrets.redact(this.#text).slice(-KEPT);
  }

  toString(): string {
    const text = this.#secrets.redact(this.#text).trim();
    return text.length <= SHOWN ? text : `...${text.slice(-SHOWN).replace(/^[\udc00-\udfff]/, '')}`;
  }
}
