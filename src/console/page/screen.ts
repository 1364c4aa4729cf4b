import type { Area, Entry } from '../protocol.js';

const NEAR_THE_END = 40;

/** Keeps the page's lists equal to the console's entries. What has not changed is left alone, with its open folds. */
export class Screen {
  readonly #shown = new Map<string, { entry: Entry; element: HTMLElement }>();

  constructor(
    readonly areas: Record<Area, HTMLElement>,
    /** It may update the entry's earlier element, and give that back. */
    readonly draw: (entry: Entry, earlier?: HTMLElement) => HTMLElement,
  ) {}

  get entries(): Entry[] {
    return [...this.#shown.values()].map(({ entry }) => entry);
  }

  /** Takes a list of all entries. */
  replace(entries: readonly Entry[]): void {
    const keys = new Set(entries.map(({ key }) => key));
    this.change(
      entries,
      [...this.#shown.keys()].filter((key) => !keys.has(key)),
    );
  }

  change(entries: readonly Entry[], dropped: readonly string[]): void {
    // A list follows its newest entry, unless the person has scrolled up to read.
    const following = [this.areas.chat, this.areas.steps].filter(
      (list) => list.scrollHeight - list.scrollTop - list.clientHeight < NEAR_THE_END,
    );
    for (const key of dropped) {
      this.#shown.get(key)?.element.remove();
      this.#shown.delete(key);
    }
    for (const entry of entries) this.#put(entry);
    for (const list of following) list.scrollTop = list.scrollHeight;
  }

  #put(entry: Entry): void {
    const old = this.#shown.get(entry.key);
    if (old?.entry.revision === entry.revision) return;
    const element = this.draw(entry, old?.element);
    if (!old) this.areas[entry.area].append(element);
    else if (element !== old.element) old.element.replaceWith(element);
    this.#shown.set(entry.key, { entry, element });
  }
}
