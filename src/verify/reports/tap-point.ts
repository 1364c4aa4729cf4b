import { parse } from 'yaml';
import { type JsonPath, valueAt } from '../../domain/json.js';
import type { TestResult } from '../../domain/verification.js';
import { lineNumber } from './report.js';
import type { ReportText } from './report-text.js';

const POINT = /^(not )?ok(?:\s+\d+)?(?:\s+-)?(?=\s|$)(.*)$/s;
/** A `#` that no backslash escapes, and the word that makes it a directive. */
const DIRECTIVE = /\s#\s*(skip(?:ped|ping)?\b|todo\b|time=)/i;
const MESSAGE_PLACES: JsonPath[] = [['message'], ['error', 'message'], ['error']];
const NO_SUITES: string[] = [];

/** An `ok` or `not ok` line of a TAP stream, and what follows it. */
export interface TapPoint {
  indent: number;
  description: string;
  status: TestResult['status'];
  /** It ends with `{`. */
  hasBrace: boolean;
  /** Its subtests follow it in braces. */
  isSuite?: boolean;
  yaml: string;
  /** The comments and other lines after a failure. */
  log: string;
}

export function parsePoint(content: string, indent: number): TapPoint | undefined {
  const [, not, rest] = POINT.exec(content) ?? [];
  if (rest === undefined) return undefined;
  const directive = DIRECTIVE.exec(rest);
  const word = directive?.[1]?.toLowerCase() ?? '';
  // A test that is marked as to do may fail. One that fails and says that it was skipped has still failed.
  const status = word === 'todo' ? 'skipped' : not ? 'failed' : word.startsWith('skip') ? 'skipped' : 'passed';
  const description = rest.slice(0, directive?.index).replace(/\\([\\#])/g, '$1');
  return { indent, description, status, hasBrace: rest.endsWith(' {'), yaml: '', log: '' };
}

/** A point without a description is known by its place. */
export function testOf(point: TapPoint, place: number, text: ReportText): TestResult {
  const { status, description } = point;
  const name = text.name(description.trim()) || `test ${place}`;
  const test = { name, classname: '', suites: NO_SUITES, status, path: undefined };
  if (status !== 'failed') return test;
  const yaml = text.held(point.yaml).replace(/^ *---\n|^ *\.\.\.\n(?![\s\S])/gm, '');
  const details = detailsIn(yaml);
  const message = MESSAGE_PLACES.map((path) => valueAt(details, path)).find((value) => typeof value === 'string');
  // Node's runner says where the test is. The `at` of others is where it failed, which may be another file.
  const [, file, line] = /^(.+):(\d+):\d+$/.exec(String(valueAt(details, ['location']))) ?? [];
  const log = yaml || text.held(point.log).replace(/^ *# ?/gm, '');
  return { ...test, path: file && text.sharedName(file), line: lineNumber(line), ...text.failure(message, log) };
}

/** The details only word a failure, so YAML that does not parse costs no more than the message. */
function detailsIn(yaml: string): unknown {
  try {
    return yaml === '' ? undefined : parse(yaml, { logLevel: 'error', uniqueKeys: false });
  } catch {
    return undefined;
  }
}
