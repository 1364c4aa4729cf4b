import { BlockedError } from '../../domain/problem.js';
import { readCtrf } from './ctrf.js';
import { BUILD_FAILED, readGoTest } from './go-test.js';
import { junit } from './junit.js';
import { FORMAT_FIX, type ReportSource, sumOf, type TestReport } from './report.js';
import { readTap } from './tap.js';
import { trx } from './trx.js';
import { type Attributes, readXml, type XmlFormat } from './xml.js';

const HEAD_LENGTH = 32 * 1024;
const GO_EVENT = /^[ \t]*\{.*"Action"\s*:/m;
const TAP_LINE = /^(?:TAP version \d|1\.\.\d|(?:not )?ok(?: |$)|Bail out!)/m;
const XML_START = /^\s*<(?:[?!]|[\w:.-]+[\s/>])/;

const XML_FORMATS = new Map<string, XmlFormat>([
  ['testsuites', junit],
  ['testsuite', junit],
  ['TestRun', trx],
]);

/** The roots of files that tools write beside test reports, and whether one says that tests failed. */
const SIDE_FILES = new Map<string, (attributes: Attributes) => boolean>([
  ['failsafe-summary', ({ result, timeout }) => result === '255' || timeout === 'true'],
  ['testng-results', ({ failed }) => sumOf(failed) > 0],
  // Coverage, as Cobertura, Clover and OpenCover write it.
  ['coverage', () => false],
  ['CoverageSession', () => false],
]);

/** Reads a test report of any format, which its content tells. */
export function readTestReport(source: ReportSource): TestReport {
  const rest = source.chunks[Symbol.iterator]();
  const first: string[] = [];
  let head = '';
  function* chunks(): Generator<string> {
    yield* first;
    for (let next = rest.next(); !next.done; next = rest.next()) yield next.value;
  }
  try {
    for (let next = rest.next(); !next.done; next = rest.next()) {
      first.push(next.value);
      head = (head + next.value).trimStart();
      if (head.length >= HEAD_LENGTH) break;
    }
    if (head === '') throw new BlockedError({ file: source.file, message: 'The report is empty', fix: FORMAT_FIX });
    return readerFor(head)({ ...source, chunks: chunks() });
  } finally {
    rest.return?.();
  }
}

/** Anything may come before the first line of TAP, so it is tried where nothing else fits. */
function readerFor(head: string): (source: ReportSource) => TestReport {
  if (XML_START.test(head)) return readXmlReport;
  const tapAt = head.search(TAP_LINE);
  const goAt = [GO_EVENT, BUILD_FAILED].map((mark) => head.search(mark)).filter((at) => at >= 0);
  if (goAt.some((at) => tapAt < 0 || at < tapAt) && !/^\{.*"results"\s*:\s*\{/.test(head)) return readGoTest;
  return head.startsWith('{') && tapAt < 0 ? readCtrf : readTap;
}

function readXmlReport(source: ReportSource): TestReport {
  const report: TestReport = { tests: [], problems: [] };
  readXml(source, {
    child(name, attributes) {
      const format = XML_FORMATS.get(name);
      if (format) return format(source, report, name, attributes);
      const countsFailures = SIDE_FILES.get(name)?.(attributes);
      const message = `The report opens with <${source.text.excerpt(name, 100)}>, not <testsuites>`;
      if (countsFailures === undefined) throw new BlockedError({ file: source.file, message, fix: FORMAT_FIX });
      report.side = { countsFailures };
      return undefined;
    },
  });
  return report;
}
