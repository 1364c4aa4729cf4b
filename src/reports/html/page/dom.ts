export type Child = Node | string | false | undefined | readonly Child[];

const ROWS_AT_ONCE = 50;

/** An element such as `p.note`. Strings become text nodes, and never markup. */
export function el(selector: string, ...children: Child[]): HTMLElement {
  const [tag = 'div', ...classes] = selector.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes);
  append(element, children);
  return element;
}

function append(parent: HTMLElement, child: Child): void {
  if (typeof child === 'string' || child instanceof Node) parent.append(child);
  else if (child) for (const inner of child) append(parent, inner);
}

const TONES: [string, RegExp][] = [
  ['good', /^(?:pass|passed|accepted|covered|kept|granted|ok|noticed|holds)$/i],
  [
    'bad',
    /^(?:fail|failed|failing|missing|P0|rejected|missed|fails now|regression|error|declined|needs_exact_capability)$/i,
  ],
  ['warn', /^(?:blocked|partial|manual|open|P1|flaky|noise|idle|question|cancelled)$/i],
];

/** A status in words and in colour, so that neither has to do alone. */
export function badge(word: string): HTMLElement {
  return el(`span.badge.${TONES.find(([, words]) => words.test(word))?.[0] ?? 'plain'}`, word);
}

/** Its content is made when it is first opened. */
export function fold(summary: Child, content: () => Child, isOpen = false): HTMLElement {
  const details = el('details', el('summary', summary));
  const fill = (): void => {
    if (details.children.length === 1) details.append(el('div.body', content()));
  };
  details.addEventListener('toggle', fill);
  details.toggleAttribute('open', isOpen);
  if (isOpen) fill();
  return details;
}

export function table(head: readonly string[], rows: readonly (readonly Child[])[]): HTMLElement {
  const body = rows.map((cells) =>
    el(
      'tr',
      cells.map((cell) => el('td', cell)),
    ),
  );
  return el(
    'div.scroll',
    el(
      'table',
      el(
        'thead',
        el(
          'tr',
          head.map((text) => el('th', text)),
        ),
      ),
      el('tbody', body),
    ),
  );
}

export function section(title: string, ...children: Child[]): HTMLElement {
  return el('section', el('h2', title), children);
}

/** Draws a long list a page at a time. */
export function paged<T>(items: readonly T[], draw: (item: T, index: number) => HTMLElement): HTMLElement {
  const [list, more] = [el('div'), el('button')];
  function show(): void {
    const from = list.children.length;
    list.append(...items.slice(from, from + ROWS_AT_ONCE).map((item, index) => draw(item, from + index)));
    more.textContent = `Show more (${items.length - list.children.length} left)`;
    more.hidden = list.children.length === items.length;
    if (from > 0) list.children[from]?.querySelector('summary')?.focus();
  }
  more.addEventListener('click', show);
  show();
  return el('div', list, more);
}

/** Bars of these heights, with a caption that says the same in words. */
export function bars(
  caption: string,
  values: readonly { height: number; title: string; tone?: string }[],
): HTMLElement {
  const tallest = values.reduce((max, { height }) => Math.max(max, height), 1);
  const columns = values.map(({ height, title, tone = 'plain' }) => {
    const bar = el(`span.${tone}`);
    bar.style.height = `${Math.max(4, (100 * height) / tallest)}%`;
    bar.title = title;
    return bar;
  });
  const chart = el('div.bars', columns);
  chart.setAttribute('aria-hidden', 'true');
  return el('figure', chart, el('figcaption', caption));
}

export function json(value: unknown): HTMLElement {
  return el('pre', typeof value === 'string' ? value : JSON.stringify(value, null, 2));
}
