import { type Child, el } from '../../reports/html/page/dom.js';
import { keep, recall } from './storage.js';

export type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** Gives a field its id, and the value that it had before a reload. */
function remembered<T extends Field>(field: T, id: string): T {
  const value = recall(id);
  field.id = id;
  if (typeof value === 'string') field.value = value;
  field.addEventListener('input', () => keep(id, field.value));
  return field;
}

export function setValue(field: Field, value: string): void {
  field.value = value;
  keep(field.id, value);
}

/** Sets a value where the person has typed none. */
export function suggestValue(field: Field, value: string): void {
  if (recall(field.id) === undefined) field.value = value;
}

export function textField(id: string, placeholder: string): HTMLInputElement {
  return remembered(Object.assign(document.createElement('input'), { placeholder, autocomplete: 'off' }), id);
}

export function textArea(id: string, placeholder: string): HTMLTextAreaElement {
  return remembered(Object.assign(document.createElement('textarea'), { placeholder, rows: 2 }), id);
}

export function selectField(id: string, labels: readonly [value: string, label: string][]): HTMLSelectElement {
  const select = document.createElement('select');
  select.append(...labels.map(([value, label]) => new Option(label, value)));
  return remembered(select, id);
}

/** A list of values that a field offers. `fill` replaces them. */
export function offers(field: HTMLInputElement): { list: HTMLElement; fill(values: readonly string[]): void } {
  const list = Object.assign(el('datalist'), { id: `${field.id}-offers` });
  field.setAttribute('list', list.id);
  return { list, fill: (values) => list.replaceChildren(...values.map((value) => new Option(value))) };
}

export function labelled(text: string, field: Field): HTMLElement {
  return el('label.field', el('small', text), field);
}

/** Without `act`, it submits its form. */
export function button(id: string, label: string, act?: (event: MouseEvent) => void): HTMLButtonElement {
  const element = Object.assign(document.createElement('button'), { id, textContent: label });
  element.type = act ? 'button' : 'submit';
  if (act) element.addEventListener('click', act);
  return element;
}

export function form(submit: () => void, ...children: Child[]): HTMLElement {
  const element = el('form', children);
  element.addEventListener('submit', (event) => {
    event.preventDefault();
    submit();
  });
  return element;
}

/** Such as a role or a name for a screen reader. */
export function withAttributes<T extends HTMLElement>(element: T, attributes: Record<string, string>): T {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}
