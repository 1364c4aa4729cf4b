/** One `<testcase>`. Without an outcome, it passed. */
export interface JunitCase {
  name: string;
  classname: string;
  file?: string;
  line?: number;
  seconds?: number;
  outcome?: { kind: 'failure' | 'error' | 'skipped'; message: string; text?: string };
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
// XML 1.0 has no way to write most control characters, or half a surrogate pair.
const NOT_IN_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** A JUnit document with one suite, in pieces. */
export function* junitPieces(name: string, cases: readonly JunitCase[]): Generator<string> {
  const countOf = (kind: string): number => cases.filter(({ outcome }) => outcome?.kind === kind).length;
  const totals = { name, tests: cases.length, failures: countOf('failure'), errors: countOf('error') };
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${attributes(totals)}>\n`;
  yield `  <testsuite${attributes({ ...totals, skipped: countOf('skipped') })}>\n`;
  for (const { name, classname, file, line, seconds, outcome } of cases) {
    const start = `    <testcase${attributes({ name, classname, file, line, time: seconds })}`;
    if (!outcome) yield `${start}/>\n`;
    else {
      const { kind, message, text = '' } = outcome;
      yield `${start}>\n      <${kind}${attributes({ message })}>${escapeXml(text)}</${kind}>\n    </testcase>\n`;
    }
  }
  yield '  </testsuite>\n</testsuites>\n';
}

function attributes(values: Record<string, string | number | undefined>): string {
  let text = '';
  for (const key in values) {
    const value = values[key];
    const isPlain = typeof value !== 'string' || /^[\w ./-]*$/.test(value);
    if (value !== undefined) text += ` ${key}="${isPlain ? value : escapeXml(value).replaceAll('\n', '&#10;')}"`;
  }
  return text;
}

function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character).replace(NOT_IN_XML, '\ufffd');
}
