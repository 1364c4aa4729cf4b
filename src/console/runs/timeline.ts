import type { DetailEvent } from '../../domain/observer.js';
import { type ProgressEvent, ReplayCount } from '../../domain/progress.js';
import { count } from '../../domain/text.js';
import type { Board } from '../board.js';
import type { Kind, Views } from '../protocol.js';

const MAX_ENTRIES = 2000;
const MAX_CHARACTERS = 16 * 1024 * 1024;

/** Turns the events of one run into the page's list of steps. */
export class Timeline {
  /** The size of each entry, the oldest first. */
  readonly #sizes = new Map<string, number>();
  /** The conversations whose scenario has no result yet, by their id. */
  readonly #open = new Map<string, Views['conversation']>();
  readonly #replay = new ReplayCount();
  #replayKey = '';
  #size = 0;
  #leftOut = 0;

  constructor(readonly board: Board) {}

  readonly follow = (event: ProgressEvent | DetailEvent): void => {
    switch (event.type) {
      case 'stage':
      case 'step':
      case 'count':
        this.#add('step', { title: event.title });
        break;
      case 'replay-started':
        this.#replayKey = this.board.newKey();
        this.#count(event);
        break;
      case 'scenario-finished':
        this.#closeConversations(event.result.scenario_id);
        this.#add('scenario', event.result);
        this.#count(event);
        break;
      case 'replay-finished':
        this.#closeConversations();
        break;
      case 'turn-started':
      case 'turn-finished':
        this.#converse(event);
        break;
      case 'probe':
        this.#add('probe', event);
        break;
      case 'codex':
        this.#add('codex', event.entry);
        break;
    }
  };

  #count(event: ProgressEvent): void {
    this.#replay.follow(event);
    const { title, total, done, failed } = this.#replay;
    this.#put(this.#replayKey, 'step', { title: `scenarios: ${title}`, count: { total, done, failed } });
  }

  #converse(event: Extract<DetailEvent, { conversation_id: string }>): void {
    const known = this.#open.get(event.conversation_id);
    const view =
      event.type === 'turn-started'
        ? { scenario_id: event.scenario_id, turns: known?.turns ?? [], waiting: event.text }
        : known && { scenario_id: known.scenario_id, turns: [...known.turns, event.turn] };
    if (!view) return;
    this.#open.set(event.conversation_id, view);
    this.#put(event.conversation_id, 'conversation', view);
  }

  /** Those of one scenario, whose result takes their place; or all. */
  #closeConversations(scenarioId?: string): void {
    for (const [id, { scenario_id }] of this.#open) {
      if (scenarioId !== undefined && scenario_id !== scenarioId) continue;
      this.#open.delete(id);
      this.#drop(id);
    }
  }

  #add<K extends Kind>(kind: K, view: Views[K]): void {
    this.#put(this.board.newKey(), kind, view);
  }

  #put<K extends Kind>(key: string, kind: K, view: Views[K]): void {
    const size = this.board.put(key, 'steps', kind, view);
    this.#size += size - (this.#sizes.get(key) ?? 0);
    this.#sizes.set(key, size);
    this.#trim();
  }

  /** What is still changing stays, since it would come back at the end of the list. */
  #trim(): void {
    for (const key of this.#sizes.keys()) {
      if (this.#sizes.size <= MAX_ENTRIES && this.#size <= MAX_CHARACTERS) return;
      if (key === this.#replayKey || this.#open.has(key)) continue;
      this.#drop(key);
      const text = `The list is full, and leaves out ${count(++this.#leftOut, 'early step')}.`;
      this.board.put('left-out', 'report', 'note', { text });
    }
  }

  #drop(key: string): void {
    this.#size -= this.#sizes.get(key) ?? 0;
    this.#sizes.delete(key);
    this.board.drop(key);
  }
}
