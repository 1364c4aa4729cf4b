import { isObject } from '../domain/json.js';
import { escapePattern } from '../domain/text.js';
import type { Environment } from './environment.js';

const SECRET_NAME =
  /(?:^|[_-])(?:\w*(?:TOKEN|SECRET|PASSWORD|APIKEY)|KEY|PASS|PASSWD|PASSPHRASE|CREDENTIALS?|AUTH|AUTHORIZATION|PAT|DSN|COOKIE)(?:$|[_-])/i;
// Such a variable says where or what a secret is, and does not hold one.
const ABOUT_A_SECRET = /_(?:FILE|PATH|DIR|URL|URI|ENDPOINT|SOCK|NAME|TYPE|MODE|METHOD|PROVIDER|ENV|LIMIT|COUNT|TTL)$/i;
const URL_PASSWORD = /^[a-z][\w+.-]*:\/\/[^\s:/@]*:([^\s/@]+)@/i;
// Masking a shorter value, such as `true` or `test`, would garble ordinary text.
const MIN_SECRET_LENGTH = 8;
const MASK = '***';

/** The secret values that a run knows of, and their removal from whatever it stores or shows. */
export class Secrets {
  readonly #known = new Set<string>();
  #sorted: string[] = [];

  constructor(env: Environment = {}) {
    this.learn(env);
  }

  /** Takes in the values of secret-looking variables, and passwords inside URLs. */
  learn(env: Environment): void {
    for (const [name, value = ''] of Object.entries(env)) {
      if (SECRET_NAME.test(name) && !ABOUT_A_SECRET.test(name)) this.add(value);
      this.add(URL_PASSWORD.exec(value)?.[1] ?? '');
    }
  }

  /** Takes in one value, also in the forms that JSON, URLs and patterns give it. */
  add(secret: string): void {
    const value = secret.trim();
    if (value.length < MIN_SECRET_LENGTH) return;
    for (const form of [value, escapePattern(value)]) this.#known.add(form).add(JSON.stringify(form).slice(1, -1));
    const wellFormed = Buffer.from(value).toString();
    this.#known.add(encodeURIComponent(wellFormed));
  }

  redact(text: string): string {
    let result = text;
    for (const value of this.#values) if (result.includes(value)) result = result.replaceAll(value, MASK);
    return result;
  }

  /** Redacts every string and key of a JSON value. Gives the same value back when it holds no secret. */
  redactAll<T>(value: T): T {
    return this.#known.size > 0 && this.#isIn(value) ? (this.#redactValue(value) as T) : value;
  }

  /** Longest first, so that a secret that holds another is masked whole. */
  get #values(): string[] {
    if (this.#sorted.length < this.#known.size) this.#sorted = [...this.#known].sort((a, b) => b.length - a.length);
    return this.#sorted;
  }

  #isIn(value: unknown): boolean {
    if (typeof value === 'string') return this.#values.some((secret) => value.includes(secret));
    if (Array.isArray(value)) return value.some((item) => this.#isIn(item));
    return isObject(value) && Object.keys(value).some((key) => this.#isIn(key) || this.#isIn(value[key]));
  }

  #redactValue(value: unknown): unknown {
    if (typeof value === 'string') return this.redact(value);
    if (Array.isArray(value)) return value.map((item) => this.#redactValue(item));
    if (!isObject(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [this.redact(key), this.#redactValue(item)]));
  }
}
