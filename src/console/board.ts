import { mapStrings } from '../domain/json.js';
import { truncate } from '../domain/text.js';
import type { Secrets } from '../system/secrets.js';
import type { Area, Kind, Views } from './protocol.js';

const BATCH_MS = 30;
const MAX_TEXT_LENGTH = 20_000;

type Listener = (message: string) => void;

/**
 * All that the page shows, as entries with keys. A page gets all of them when it connects, and each change after that.
 * It keeps no history of its own, so a reload or a new socket can neither lose nor double anything.
 */
export class Board {
  readonly #entries = new Map<string, { area: Area; json: string }>();
  readonly #changed = new Set<string>();
  readonly #listeners = new Set<Listener>();
  #revision = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(readonly secrets: Secrets) {}

  newKey(): string {
    return `entry-${++this.#revision}`;
  }

  /** Adds or replaces an entry, with its secrets masked, and gives its size. */
  put<K extends Kind>(key: string, area: Area, kind: K, raw: Views[K]): number {
    const view = this.#fitToShow(kind, raw);
    const json = JSON.stringify({ key, revision: ++this.#revision, area, kind, view });
    this.#entries.set(key, { area, json });
    this.#touch(key);
    return json.length;
  }

  drop(key: string): void {
    if (this.#entries.delete(key)) this.#touch(key);
  }

  clear(...areas: Area[]): void {
    for (const [key, { area }] of this.#entries) if (areas.includes(area)) this.drop(key);
  }

  /** Gives the function that ends the subscription. */
  subscribe(listener: Listener): () => void {
    listener(this.#message('state', [...this.#entries.keys()]));
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Sends the changes that still wait for their batch. */
  flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#changed.size === 0) return;
    const message = this.#message('changes', [...this.#changed]);
    this.#changed.clear();
    for (const listener of this.#listeners) listener(message);
  }

  #fitToShow(kind: Kind, view: unknown): unknown {
    // Its files were masked as they were written, and any edit could keep them from being parsed.
    if (kind === 'report') return view;
    // Masked first, since a cut could leave half a secret.
    const masked = this.secrets.redactAll(view);
    // Nobody may approve more than was shown.
    return kind === 'approval' ? masked : mapStrings(masked, (text) => truncate(text, MAX_TEXT_LENGTH));
  }

  #touch(key: string): void {
    this.#changed.add(key);
    this.#timer ??= setTimeout(() => this.flush(), BATCH_MS);
  }

  #message(type: 'state' | 'changes', keys: readonly string[]): string {
    const entries = keys.flatMap((key) => this.#entries.get(key)?.json ?? []);
    const dropped = keys.filter((key) => !this.#entries.has(key));
    return `{"type":"${type}","entries":[${entries.join(',')}],"dropped":${JSON.stringify(dropped)}}`;
  }
}
