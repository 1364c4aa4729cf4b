import { stripVTControlCharacters } from 'node:util';
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { BlockedError, messageOf } from '../domain/problem.js';
import { excerpt, truncate } from '../domain/text.js';
import type { TestResult } from '../domain/verification.js';
import { MAX_DEPTH, tooDeep } from '../system/documents/document.js';
import type { ReportPaths } from './report-paths.js';

const FIX = 'Have the command write a JUnit XML report there.';
const MAX_OUTPUT_LENGTH = 2000;
// Runners copy a test's output into the report as it is, though XML forbids these.
const FORBIDDEN = /[^\P{Cc}\t\n\r]|[\ufffe\uffff]|&#(?:x0*(?:[0-8bcef]|1[\da-f])|0*(?:[0-8]|1[124-9]|2\d|3[01]));/giu;

/** The cases of a JUnit report. */
export function readJunit(file: string, text: string, paths: ReportPaths): TestResult[] {
  const root = rootOf(file, text);
  const tests: TestResult[] = [];
  function walk(element: XmlElement, suites: string[], suiteFile: string | undefined, depth: number): void {
    if (depth > MAX_DEPTH) throw tooDeep(file, 1);
    const { name = '', file: ownFile = suiteFile } = element.attributes;
    const isSuite = element.name === 'testsuite';
    const inside = isSuite ? [...suites, paths.neutral(name)] : suites;
    // A suite can fail outside its cases, as when a hook throws.
    if (isSuite && failureIn(element)) tests.push(testOf(element, suites, ownFile, paths));
    for (const child of childrenOf(element)) {
      if (child.name === 'testcase') tests.push(testOf(child, inside, ownFile, paths));
      if (child.name === 'testsuite' || child.name === 'testsuites') walk(child, inside, ownFile, depth + 1);
    }
  }
  walk(root, [], undefined, 0);
  return tests;
}

function rootOf(file: string, text: string): XmlElement {
  let root: XmlElement | null;
  try {
    const clean = stripVTControlCharacters(text).replace(FORBIDDEN, '').trimStart();
    root = parseXml(clean, { ignoreUndefinedEntities: true }).root;
  } catch (cause) {
    // The parser recurses, and runs out of stack before the depth can be counted.
    if (cause instanceof RangeError) throw tooDeep(file, 1);
    const [reason] = messageOf(cause).split('\n', 1);
    throw new BlockedError({ file, message: `The report is not XML: ${reason}`, fix: FIX }, { cause });
  }
  if (root?.name === 'testsuites' || root?.name === 'testsuite') return root;
  throw new BlockedError({ file, message: `The report opens with <${root?.name}>, not <testsuites>`, fix: FIX });
}

function testOf(element: XmlElement, suites: string[], suiteFile: string | undefined, paths: ReportPaths): TestResult {
  const { name = '', classname = '', file = suiteFile, line, status = '' } = element.attributes;
  const failure = failureIn(element);
  const isSkipped =
    childrenOf(element).some((child) => child.name === 'skipped') || /^(?:notrun|skipped|disabled)$/.test(status);
  const output = paths.neutral(failure?.text.trim() ?? '');
  return {
    name: paths.neutral(name).trim(),
    classname: paths.neutral(classname).trim(),
    suites,
    status: failure && !isExpectedFailure(element) ? 'failed' : isSkipped ? 'skipped' : 'passed',
    path: fileOf([file, classname, ...suites, name], paths),
    line: Number(line) >= 1 ? Math.floor(Number(line)) : undefined,
    message:
      failure && excerpt(paths.neutral(failure.attributes.message || '') || (output.split('\n', 1)[0] ?? ''), 300),
    output: output ? truncate(output, MAX_OUTPUT_LENGTH) : undefined,
  };
}

/** Node's runner reports a `todo` test that throws as skipped and as failed, and does not fail for it. */
function isExpectedFailure(element: XmlElement): boolean {
  return childrenOf(element).some(({ name, attributes }) => name === 'skipped' && attributes.type === 'todo');
}

/** Most runners put the file's path in one of the names; pytest writes it with dots, followed by the class. */
function fileOf(names: readonly (string | undefined)[], paths: ReportPaths): string | undefined {
  for (const name of names) {
    if (!name || name.length > 1000) continue;
    const steps = /^[\w.-]+$/.test(name) ? name.split('.') : [];
    const modules = steps.map((_, cut) => `${steps.slice(0, steps.length - cut).join('/')}.py`);
    const path = [...(name.includes('.') ? [name] : []), ...modules].map((one) => paths.locate(one)).find(Boolean);
    if (path) return path;
  }
  return undefined;
}

function failureIn(element: XmlElement): XmlElement | undefined {
  return childrenOf(element).find(({ name }) => name === 'failure' || name === 'error');
}

function childrenOf(element: XmlElement): XmlElement[] {
  return element.children.filter((child) => child instanceof XmlElement);
}
