import { formatProblem, type Problem } from '../../domain/problem.js';
import { el } from '../../reports/html/page/dom.js';
import type { Command } from '../commands.js';
import { withAttributes } from './controls.js';
import type { Link } from './link.js';

/** A part of the page that sends commands. */
export interface Sender {
  /** Shows why the last command was refused. */
  alert: HTMLElement;
  /** Does nothing while the last one has no answer, so that a second press doubles nothing. */
  send(command: Command): void;
}

/** Leads each answer to the part that sent the command. Parts have names, since an answer may come after a reload. */
export class Senders {
  readonly #parts = new Map<string, { alert: HTMLElement; done?: () => void }>();

  constructor(readonly link: Link) {}

  /** `done` is called when a command was carried out. */
  named(name: string, done?: () => void): Sender {
    const alert = withAttributes(el('p.alert.bad'), { role: 'alert' });
    this.#parts.set(name, { alert, done });
    return {
      alert,
      send: (command) => {
        if (!this.link.isWaiting(name)) this.link.send(name, command);
      },
    };
  }

  /** For a command that does the same however often it is sent. A refusal shows at the top of the page. */
  post(command: Command): void {
    this.link.send('page', command);
  }

  answered(name: string, problems: readonly Problem[]): void {
    const part = this.#parts.get(name);
    part?.alert.replaceChildren(problems.map(formatProblem).join('\n'));
    if (problems.length === 0) part?.done?.();
  }
}
