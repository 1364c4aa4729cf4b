import { type Cell, type Line, SUMMARY_LEVEL } from './markdown/line.js';
import { hasCriterionLabel, withoutLabel } from './marks.js';
import { isCriteria, type Roles } from './roles.js';
import { isBareStep } from './words/gherkin.js';
import { whole } from './words/pattern.js';

/** Columns that track a requirement and say nothing of what it is. */
const BOOKKEEPING = whole(
  '#|id|no|nr|n[°º]|ref|status|state|done|met|pass(?:/fail)?|priority|owner|assignee|notes?|comments?|estimate',
  'verification|verified(?: by)?|estado|prioridade?|statut|priorité|priorität|№|статус|приоритет',
  '编号|序号|状态|优先级|番号|状態|優先度|번호|상태|우선순위',
);

const STATE = whole('status|state|estado|statut|статус|状态|状態|상태');

/** Rewrites each table as the headings and list items that it stands for. */
export function flattenTables(lines: readonly Line[], roles: Roles): Line[] {
  return lines.flatMap((line) => (line.rows ? flatten(line, line.rows, roles) : [line]));
}

function flatten(table: Line, rows: readonly Cell[][], roles: Roles): Line[] {
  const [first = [], ...rest] = rows;
  const asksFor = (cell: Cell | undefined): boolean => {
    const role = roles.exact(textOf(cell));
    return isCriteria(role) || role === 'expected';
  };
  const allHeaders = first.every(({ header, lines }) => header || lines.every(({ bold, text }) => bold === text));
  const isField = (row: readonly Cell[]): boolean => row.length === 2 || filled(row).length === 2;
  const isForm = rows.some((row, index) => isField(row) && asksFor(labelCell(row)) && !(index === 0 && allHeaders));
  if (isForm) return formFields(table, rows);

  const hasHeader = allHeaders || first.some((cell) => asksFor(cell) || BOOKKEEPING.test(textOf(cell)));
  const names = hasHeader ? first.map(textOf) : [];
  const expectedColumn = names.findIndex((name) => (roles.exact(name) ?? roles.near(name)) === 'expected');
  const itemsWith = (isKept: (name: string) => boolean): Line[] =>
    (hasHeader ? rest : rows).flatMap((row) => rowItems(table, row, names, isKept, expectedColumn));
  const bare = itemsWith((name) => !BOOKKEEPING.test(name));
  // Where only their state tells two rows apart, it is that of the thing described.
  const hasTwins = new Set(bare.map(({ text }) => text)).size < bare.length;
  const items = hasTwins ? itemsWith((name) => !BOOKKEEPING.test(name) || STATE.test(name)) : bare;
  const name = names.find((text) => isCriteria(roles.exact(text)));
  // "Requirement | Version" lists what must be installed.
  const listsVersions = names.some((text) => /^versi[oó]n$/i.test(text));
  return name === undefined || listsVersions ? items : under(table, name, items);
}

/** Each row is a label and its value. A row with no label goes on with the field above. */
function formFields(table: Line, rows: readonly Cell[][]): Line[] {
  const fields: { label: string; lines: Line[] }[] = [];
  for (const row of rows) {
    const label = labelCell(row);
    const lines = row.filter((cell) => cell !== label).flatMap((cell) => cell.lines);
    const above = textOf(label) === '' ? fields.at(-1) : undefined;
    if (above) above.lines.push(...lines);
    else fields.push({ label: textOf(label), lines });
  }
  return fields.flatMap(({ label, lines }) => under({ ...table, line: lines[0]?.line ?? table.line }, label, lines));
}

/** Exports pad their rows with empty cells, on either side. */
function labelCell(row: readonly Cell[]): Cell | undefined {
  const cells = filled(row);
  return cells.length > 1 ? cells[0] : row[0];
}

function filled(row: readonly Cell[]): Cell[] {
  return row.filter((cell) => textOf(cell) !== '');
}

function under({ line }: Line, heading: string, lines: readonly Line[]): Line[] {
  const place = { text: '', line, depth: 0 };
  return [
    { ...place, kind: 'enter' },
    { ...place, kind: 'heading', text: heading, level: SUMMARY_LEVEL },
    ...lines,
    { ...place, kind: 'leave' },
  ];
}

/** A row is one item, unless a cell holds a list of its own. */
function rowItems(
  table: Line,
  row: readonly Cell[],
  names: readonly string[],
  isKept: (name: string) => boolean,
  expectedColumn: number,
): Line[] {
  const cells = row
    .map((cell, column) => ({ lines: cell.lines, text: textOf(cell), name: names[column] ?? '' }))
    .filter(({ text, name }) => isKept(name) && !isRowLabel(text));
  const listed = cells.flatMap(({ lines }) => (lines.some(({ kind }) => kind === 'item') ? lines : []));
  if (listed.length > 0) return listed;
  const isScenario = cells.some(({ name }) => isBareStep(name));
  const text = cells
    .map(({ text, name }) => (isBareStep(name) ? `${name} ${text}` : text))
    .join(isScenario ? ' ' : ' — ');
  const line = cells[0]?.lines[0]?.line ?? table.line;
  return [{ kind: 'item', text, line, depth: table.depth + 1, row: true, expected: textOf(row[expectedColumn]) }];
}

function isRowLabel(text: string): boolean {
  return !/[\p{L}\d]/u.test(text) || /^\d{1,2}\.?$/.test(text) || (hasCriterionLabel(text) && !withoutLabel(text));
}

function textOf(cell: Cell | undefined): string {
  return (cell?.lines ?? [])
    .map(({ text }) => text)
    .join(' ')
    .trim();
}
