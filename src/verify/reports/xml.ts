import { SaxesParser } from 'saxes';
import { BlockedError } from '../../domain/problem.js';
import { MAX_DEPTH, tooDeep } from '../../system/documents/document.js';
import { FORMAT_FIX, type ReportSource, type TestReport } from './report.js';

// Runners copy a test's output into the report as it is, though XML forbids these.
const FORBIDDEN = /[^\P{Cc}\t\n\r]|[\ufffe\uffff]|&#(?:x0*(?:[0-8bcef]|1[\da-f])|0*(?:[0-8]|1[124-9]|2\d|3[01]));/giu;

export type Attributes = Readonly<Record<string, string | undefined>>;

/** What to do with the content of one element. Whatever it does not ask for is dropped. */
export interface Visitor {
  child?(name: string, attributes: Attributes): Visitor | undefined;
  comment?(text: string): void;
  /** Gets the element's text, with that of its descendants, once it has ended. */
  text?(text: string): void;
  end?(): void;
}

/** Reads one kind of XML report, given its root element. It fills `report`. */
export type XmlFormat = (source: ReportSource, report: TestReport, name: string, attributes: Attributes) => Visitor;

/** Walks through an XML document without building it. The root element is the one child of `document`. */
export function readXml({ file, chunks, text }: ReportSource, document: Visitor): void {
  const parser = new SaxesParser();
  const open: (Visitor | undefined)[] = [document];
  let collected: string | undefined;
  const collect = (piece: string): void => {
    if (collected !== undefined) collected = text.bounded(collected + text.held(piece));
  };
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > MAX_DEPTH + 1) throw tooDeep(file, parser.line);
    const visitor = open.at(-1)?.child?.(name.slice(name.indexOf(':') + 1), attributes);
    open.push(visitor);
    if (visitor?.text) collected = '';
  });
  parser.on('closetag', () => {
    const visitor = open.pop();
    visitor?.text?.(text.held(collected ?? ''));
    if (visitor?.text) collected = undefined;
    visitor?.end?.();
  });
  parser.on('text', collect);
  parser.on('cdata', collect);
  parser.on('comment', (comment) => open.at(-1)?.comment?.(comment));
  parser.on('error', (cause) => {
    if (cause.message.endsWith('undefined entity.')) return;
    const reason = text.excerpt(cause.message.replace(/^[\d:]+ |\.$/g, ''), 200);
    const message = `The report is not XML: ${reason} (line ${parser.line}, column ${parser.column})`;
    throw new BlockedError({ file, message, fix: FORMAT_FIX }, { cause });
  });

  let hasStarted = false;
  for (const chunk of chunks) {
    const allowed = chunk.replace(FORBIDDEN, '');
    parser.write(hasStarted ? allowed : allowed.trimStart());
    hasStarted ||= allowed.trim() !== '';
    // The parser gathers each text, comment and attribute whole in this field, and has no option to limit it.
    Reflect.set(parser, 'text', text.bounded(Reflect.get(parser, 'text')));
  }
  parser.close();
}
