import { conversation } from '../../reports/html/page/conversation.js';
import { badge, el } from '../../reports/html/page/dom.js';
import type { Choice, TypedCheck, Views } from '../protocol.js';
import { button, form, selectField, setValue, textField, withAttributes } from './controls.js';
import type { Senders } from './senders.js';

const TYPED_LABELS: Record<TypedCheck, string> = {
  assistant_contains_all: 'says',
  assistant_not_contains: 'does not say',
  assistant_matches: 'matches the pattern',
  tool_used: 'calls the tool',
  tool_not_used: 'does not call the tool',
  judge: 'satisfies the judge that',
};

/** A message and its reply, with a place for the checks that can be picked. */
export function chatTurn(key: string, view: Views['chat-turn'], senders: Senders, hasJudge: boolean): HTMLElement {
  const { index, user, turn } = view;
  if (!turn) return el('div', conversation([], user));
  const text = textField(`${key}-text`, 'Type, or select words above');
  const said = conversation([turn]);
  said.addEventListener('mouseup', () => {
    const selected = String(getSelection()).trim();
    if (selected) setValue(text, selected);
  });
  return el(
    'div',
    said,
    el(
      'fieldset',
      el('legend', el('small', 'What must hold')),
      el('div.choices'),
      ownCheckForm(key, index, text, senders, hasJudge),
    ),
  );
}

/** Only the list changes, and in place, so that an update takes neither the focus nor a key from the person. */
export function withChoices(
  element: HTMLElement,
  { index, choices }: Views['chat-turn'],
  senders: Senders,
): HTMLElement {
  const list = element.querySelector('.choices');
  for (const [at, choice] of choices.entries()) {
    const box = list?.children[at]?.querySelector('input');
    const pick = (picked: boolean): void => senders.post({ type: 'pick', turn: index, choice: at, picked });
    if (box) box.checked = choice.picked;
    else list?.append(choiceItem(choice, pick));
  }
  return element;
}

function choiceItem({ label, picked, result }: Choice, pick: (picked: boolean) => void): HTMLElement {
  const box = Object.assign(document.createElement('input'), { type: 'checkbox', checked: picked });
  box.addEventListener('change', () => pick(box.checked));
  const remark = result
    ? !result.passed && [' ', badge('fails now'), el('small.line', result.hint ?? result.detail)]
    : [' ', badge('not tried')];
  return el('label.choice', box, el('span', label, remark));
}

function ownCheckForm(
  key: string,
  turn: number,
  text: HTMLInputElement,
  senders: Senders,
  hasJudge: boolean,
): HTMLElement {
  const labels = Object.entries(TYPED_LABELS).filter(([type]) => hasJudge || type !== 'judge');
  const kind = selectField(`${key}-kind`, labels);
  const sender = senders.named(key, () => setValue(text, ''));
  return form(
    () => sender.send({ type: 'add-check', turn, check: kind.value as TypedCheck, text: text.value }),
    el(
      'div.row',
      withAttributes(kind, { 'aria-label': 'Kind of check' }),
      withAttributes(text, { 'aria-label': 'Text of the check' }),
      button(`${key}-add`, 'Add'),
    ),
    sender.alert,
  );
}
