import { byPriority } from '../../../domain/finding.js';
import type { AcceptanceMatrix, ScenarioResult, TurnResult } from '../../../domain/result.js';
import { conversation } from './conversation.js';
import { badge, bars, type Child, el, fold, paged, section, table } from './dom.js';

/** As a report stores it: the conversation that is shown has its turns at the top. */
export interface StoredResult extends ScenarioResult {
  turns?: TurnResult[];
}

const BUCKETS = 24;
const OPEN_AT_FIRST = 3;

/** The scenarios of one stage, failures first, with a filter. */
export function scenariosSection(
  title: string,
  results: readonly StoredResult[],
  onBase: readonly StoredResult[],
): HTMLElement {
  const sorted = results.toSorted((a, b) => Number(a.passed) - Number(b.passed) || (a.passed ? 0 : byPriority(a, b)));
  const base = new Map(onBase.map((result) => [result.scenario_id, result]));
  const search = Object.assign(document.createElement('input'), {
    type: 'search',
    placeholder: 'Id, status or words said',
  });
  const onlyFailed = Object.assign(document.createElement('input'), { type: 'checkbox' });
  const [list, tally] = [el('div'), el('small')];
  tally.setAttribute('role', 'status');
  let texts: string[] | undefined;
  function draw(): void {
    const wanted = search.value.trim().toLowerCase();
    if (wanted) texts ??= sorted.map(searchTextOf);
    const shown = sorted.filter(
      (result, index) => !(onlyFailed.checked && result.passed) && (!wanted || texts?.[index]?.includes(wanted)),
    );
    tally.textContent = `${shown.length} of ${sorted.length} shown`;
    list.replaceChildren(
      paged(shown, (result, index) =>
        scenarioItem(result, base.get(result.scenario_id), !result.passed && index < OPEN_AT_FIRST),
      ),
    );
  }
  for (const input of [search, onlyFailed]) input.addEventListener('input', draw);
  draw();
  const passed = results.filter((result) => result.passed).length;
  const filter = el('p.filter', el('label', 'Filter ', search), el('label', onlyFailed, ' Failures only'), tally);
  return section(`${title}: ${passed} of ${results.length} passed`, latencyChart(results), filter, list);
}

function turnsOf(result: StoredResult): TurnResult[][] {
  return result.conversations.map(({ turns }) => turns ?? result.turns ?? []);
}

function searchTextOf(result: StoredResult): string {
  const said = turnsOf(result)
    .flat()
    .flatMap(({ user, assistant }) => [user, assistant]);
  return [result.scenario_id, result.description, result.status, result.file, ...said].join('\n').toLowerCase();
}

export function scenarioItem(result: StoredResult, onBase: StoredResult | undefined, isOpen: boolean): HTMLElement {
  const { scenario_id, description, status, repeats, file, line, matrix } = result;
  const summary = [
    badge(status),
    repeats.flaky && badge('flaky'),
    el('b', scenario_id),
    description !== scenario_id && el('span', description),
  ];
  const hasMatrix = result.conversations.length > repeats.total;
  const content = (): Child => [
    el('small', `${file}:${line}`),
    repeats.total > 1 && repeatsChart(result),
    hasMatrix && matrixTable(matrix),
    onBase
      ? el(
          'div.sides',
          el('div', el('h3', 'Base'), conversations(onBase)),
          el('div', el('h3', 'Head'), conversations(result)),
        )
      : conversations(result),
  ];
  return fold(summary, content, isOpen);
}

function conversations(result: StoredResult): Child {
  const turns = turnsOf(result);
  if (turns.length === 1) return conversation(turns[0] ?? []);
  const firstFailed = Math.max(
    0,
    result.conversations.findIndex(({ passed }) => !passed),
  );
  return paged(result.conversations, ({ passed, family, path, repeat }, index) =>
    fold(
      [badge(passed ? 'pass' : 'fail'), `${path.join(' → ')}, ${family}, repeat ${repeat}`],
      () => conversation(turns[index] ?? []),
      index === firstFailed,
    ),
  );
}

function matrixTable({ families, turns, edges }: AcceptanceMatrix): HTMLElement {
  const rows = [...turns, ...edges.map(({ from, to, cells }) => ({ turn: `${from} → ${to}`, cells }))];
  return table(
    ['Turn or edge', ...families],
    rows.map(({ turn, cells }) => [
      turn,
      ...families.map((family) => (Object.hasOwn(cells, family) ? badge(cells[family] ?? '') : '–')),
    ]),
  );
}

function repeatsChart({ repeats: { passed, total, pass_k }, conversations: all }: StoredResult): HTMLElement {
  const values = Array.from({ length: total }, (_, index) => {
    const hasPassed = all.every((one) => one.repeat !== index + 1 || one.passed);
    return { height: hasPassed ? 3 : 1, title: `Repeat ${index + 1}`, tone: hasPassed ? 'good' : 'bad' };
  });
  return bars(`${passed} of ${total} repeats passed; pass^${total} is ${pass_k.at(-1)}`, values);
}

function latencyChart(results: readonly StoredResult[]): Child {
  const times = results
    .flatMap((result) =>
      turnsOf(result)
        .flat()
        .map(({ duration_ms }) => duration_ms),
    )
    .sort((a, b) => a - b);
  const at = (share: number): number => times[Math.max(0, Math.ceil(share * times.length) - 1)] ?? 0;
  const width = Math.ceil((at(1) + 1) / BUCKETS);
  const counts = Array.from(
    { length: BUCKETS },
    (_, bucket) => times.filter((time) => Math.floor(time / width) === bucket).length,
  );
  const values = counts.map((height, bucket) => ({ height, title: `${height} turns from ${bucket * width} ms` }));
  return (
    times.length > 1 &&
    bars(`Time for a turn: median ${at(0.5)} ms, 95% within ${at(0.95)} ms, longest ${at(1)} ms`, values)
  );
}
