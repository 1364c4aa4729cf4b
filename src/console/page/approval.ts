import { unicodeEscape } from '../../domain/text.js';
import { el, json } from '../../reports/html/page/dom.js';
import type { Views } from '../protocol.js';
import { button, withAttributes } from './controls.js';
import type { Senders } from './senders.js';

const WANTS = { commands: 'run a command', patches: 'change files', mcp: 'call a tool' };
/** With these, a command could read as another. */
const INVISIBLE = /[^\P{Cc}\n\t]|\p{Bidi_Control}/gu;

/** It does not take the focus, so that a key that was meant for another field grants nothing. */
export function approvalItem(key: string, request: Views['approval'], senders: Senders): HTMLElement {
  const { kind, source, subject, reason, cwd } = request;
  // The second half of a double click could land on the next request.
  const answer = (granted: boolean) => (click: MouseEvent) => {
    if (click.detail <= 1) senders.post({ type: 'approve', key, granted });
  };
  const item = el(
    'div.approval',
    el('p', el('b', `Codex asks to ${WANTS[kind]}`), el('small', ` for the ${source}${cwd ? `, in ${cwd}` : ''}`)),
    reason && el('p', `Its reason: ${reason}`),
    json(subject.replace(INVISIBLE, unicodeEscape) || 'Codex does not say what.'),
    el('div.row', button(`${key}-decline`, 'Decline', answer(false)), button(`${key}-grant`, 'Approve', answer(true))),
  );
  return withAttributes(item, { role: 'alert' });
}
