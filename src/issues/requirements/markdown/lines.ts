import { type MarkupEvent, readEvents } from './events.js';
import { isGherkin, withoutFrames } from './gherkin-fence.js';
import { type Cell, type Line, oneLine, SUMMARY_LEVEL, tidyLine } from './line.js';

/** What a reader sees of a Markdown text: no comments, no struck words, and no code but Gherkin. */
export function readLines(markdown: string): Line[] {
  const writer = new LineWriter(markdown.split('\n'));
  for (const event of readEvents(markdown)) writer.take(event);
  return writer.finish();
}

class LineWriter {
  private readonly lines: Line[] = [];
  private current: Line | undefined;
  /** What the next text will start. */
  private next: Partial<Line> = {};
  /** The tags of the open lists. */
  private readonly lists: string[] = [];
  private bold = false;
  private struck = false;
  private preformatted = false;
  private openTables = 0;
  private rows: Cell[][] = [];
  private cell: Cell | undefined;

  constructor(private readonly source: readonly string[]) {}

  private get depth(): number {
    return this.lists.length;
  }

  take(event: MarkupEvent): void {
    if (event.type === 'text') this.write(event);
    else if (event.type === 'code') this.writeCode(event);
    else if (event.type === 'break') this.breakLine(event);
    else this.tag(event.value, event.type === 'open', event.line);
  }

  finish(): Line[] {
    this.endLine();
    return this.lines;
  }

  private write({ value, line }: MarkupEvent): void {
    if (this.struck || (!this.current && value.trim() === '')) return;
    const kind = this.preformatted ? 'code' : 'text';
    this.current ??= { kind, text: '', bold: '', line, depth: this.depth, ...this.next };
    this.next = {};
    if (this.bold && this.current.bold?.length === this.current.text.length) this.current.bold += value;
    this.current.text += value;
  }

  private writeCode({ value, line, language = '' }: MarkupEvent): void {
    this.endLine();
    const texts = value.split('\n').map(oneLine);
    if (!isGherkin(language, texts)) {
      this.add({ kind: 'code', text: '', line, depth: this.depth });
      return;
    }
    for (const [index, text] of withoutFrames(texts).entries()) {
      if (text !== '') this.add({ kind: 'text', text, line: line + index, depth: this.depth, fenced: true });
    }
  }

  private breakLine({ value, line }: MarkupEvent): void {
    const outdented = value === '\n' && /^\S/.test(this.source[line] ?? '');
    // An item that shows nothing, such as a struck one, ends there too.
    if (!this.current && !(outdented && this.next.kind === 'item')) return;
    this.endLine();
    this.next = { continues: true, outdented };
  }

  private tag(tag: string, opens: boolean, line: number): void {
    if (/^(?:b|strong)$/.test(tag)) this.bold = opens;
    else if (/^(?:s|del|strike)$/.test(tag)) this.struck = opens;
    else if (tag === 'img' && !this.current) this.add({ kind: 'code', text: '', line, depth: this.depth });
    else if (/^(?:p|div|section|center|blockquote|pre|h[1-6r]|[uo]l|li|table|t[rdh]|details|summary)$/.test(tag)) {
      this.endLine();
      this.block(tag, opens, line);
    }
  }

  private block(tag: string, opens: boolean, line: number): void {
    if (tag === 'ul' || tag === 'ol') this.list(tag, opens);
    else if (tag === 'li') this.next = opens ? this.item() : {};
    else if (tag === 'pre') this.preformatted = opens;
    else if (tag === 'details') this.add({ kind: opens ? 'enter' : 'leave', text: '', line, depth: 0 });
    else if (tag.startsWith('t')) this.tablePart(tag, opens, line);
    else if (/^(?:h\d|summary)$/.test(tag) && this.depth === 0) {
      this.next = opens ? { kind: 'heading', level: Number(tag[1]) || SUMMARY_LEVEL } : {};
    } else if (this.next.continues) this.next = {};
  }

  private list(tag: string, opens: boolean): void {
    if (opens) this.lists.push(tag);
    else this.lists.pop();
  }

  private item(): Partial<Line> {
    return { kind: 'item', depth: Math.max(this.depth, 1), numbered: this.lists.at(-1) === 'ol' };
  }

  /** A table inside a cell is read as that cell's lines. */
  private tablePart(tag: string, opens: boolean, line: number): void {
    if (tag === 'table') this.openTables = Math.max(0, this.openTables + (opens ? 1 : -1));
    if (this.openTables > 1 || (tag === 'table' && !opens && this.openTables === 1)) return;
    this.cell = undefined;
    if (!opens || this.openTables === 0) return;
    if (tag === 'table') {
      this.rows = [];
      this.add({ kind: 'table', text: '', line, depth: this.depth, rows: this.rows });
    } else if (tag === 'tr') this.rows.push([]);
    else {
      if (this.rows.length === 0) this.rows.push([]);
      this.cell = { header: tag === 'th', lines: [] };
      this.rows.at(-1)?.push(this.cell);
    }
  }

  private endLine(): void {
    if (this.current) this.add(this.current.kind === 'code' ? { ...this.current, text: '' } : tidyLine(this.current));
    this.current = undefined;
  }

  private add(line: Line): void {
    (this.cell?.lines ?? this.lines).push(line);
  }
}
