import { el } from '../../reports/html/page/dom.js';
import type { Area, Views } from '../protocol.js';
import { button, form, labelled, offers, setValue, textArea, textField, withAttributes } from './controls.js';
import type { Senders } from './senders.js';

const WORDS_IN_A_NAME = 5;

export interface ChatPanel {
  element: HTMLElement;
  update(project: Views['project'] | undefined, turns: readonly Views['chat-turn'][]): void;
}

export function chatPanel(areas: Record<Area, HTMLElement>, senders: Senders): ChatPanel {
  const message = textArea('message', 'Enter sends. Shift+Enter starts a new line.');
  const saying = senders.named('say', () => setValue(message, ''));
  const say = (): void => saying.send({ type: 'say', message: message.value });
  message.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    say();
  });
  const newChat = button('new-chat', 'New chat', () => {
    senders.post({ type: 'new-chat' });
    saying.alert.replaceChildren();
    message.focus();
  });
  const saver = saveForm(senders);
  const composer = el(
    'div.row',
    withAttributes(message, { 'aria-label': 'Message to the agent' }),
    button('send', 'Send'),
  );
  const element = el(
    'section.panel',
    el('div.row.title', el('h2', 'Chat'), newChat),
    areas.chat,
    form(say, composer, saying.alert),
    saver.element,
    areas.saved,
  );
  return { element, update: saver.update };
}

function saveForm(senders: Senders): ChatPanel {
  const name = textField('name', '');
  const description = textField('description', 'Optional');
  const claim = textField('claim', 'Optional, as in #45: a phrase of the requirement');
  const claims = offers(claim);
  const sender = senders.named('save', () => {
    for (const field of [name, description, claim]) setValue(field, '');
  });
  const save = (run: boolean): void => {
    const values = { name: name.value || name.placeholder, description: description.value, claim: claim.value };
    sender.send({ type: 'save', ...values, run });
  };
  const element = form(
    () => save(true),
    el('h3', 'Save as a scenario'),
    el('div.row', labelled('Name', name), labelled('Description', description)),
    el('div.row', labelled('Requirement that it covers', claim), claims.list),
    el(
      'div.row',
      button('save-and-run', 'Save and run'),
      button('save', 'Save', () => save(false)),
    ),
    sender.alert,
  );
  let shown: Views['project'] | undefined;
  return {
    element,
    update(project, turns) {
      element.hidden = !turns.some(({ turn }) => turn);
      name.placeholder = freeName(turns[0]?.user ?? '', project?.scenarioIds ?? []);
      if (project !== shown) claims.fill(project?.claims ?? []);
      shown = project;
    },
  };
}

/** The first words of the first message, numbered where the suite has that name. */
function freeName(message: string, taken: readonly string[]): string {
  const words = message.toLowerCase().match(/[\p{L}\p{N}]{1,16}/gu) ?? ['chat'];
  const stem = words.slice(0, WORDS_IN_A_NAME).join('_');
  let name = stem;
  for (let number = 2; taken.includes(name); number++) name = `${stem}_${number}`;
  return name;
}
