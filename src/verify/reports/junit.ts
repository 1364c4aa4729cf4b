import type { TestResult } from '../../domain/verification.js';
import { lineNumber, type ReportSource, sumOf, type TestReport, unknownStatus, unshownFailures } from './report.js';
import type { Attributes, Visitor, XmlFormat } from './xml.js';

const STATUS_WORDS: [TestResult['status'], RegExp][] = [
  ['failed', /^(?:fail(?:ed|ure)?|error(?:ed)?|broken|crashed|aborted|timed?out)$/],
  ['skipped', /^(?:not(?:run|executed)|skip(?:ped)?|disabled|suppressed|ignored|pending|todo|untested|inconclusive)$/],
  ['passed', /^(?:run|pass(?:ed)?|success(?:ful)?|succeeded|completed|ok|flaky|)$/],
];
const FAILURE = /^(?:failure|error)$/;
/** Surefire and nextest list the failed attempts of a test that was run again. */
const ATTEMPT = /^(?:flaky|rerun)(?:Failure|Error)$/;

interface Suite {
  /** The names of the suites down to this one. */
  names: string[];
  file?: string;
}

/** What the children of a case say. A suite can have a failure too, as when a hook throws. */
interface Marks {
  failure?: { message?: string; log: string };
  skip?: Attributes;
  hasFailedAttempt?: boolean;
}

/** JUnit XML, in the dialects of the common runners. */
export const junit: XmlFormat = (source, report, name, attributes) =>
  new JunitReader(source, report).suite(name, attributes, { names: [] });

class JunitReader {
  /** The failures that were met so far, to hold the headers' counts against. */
  #shown = 0;
  #failedSuites = 0;

  constructor(
    readonly source: ReportSource,
    readonly report: TestReport,
  ) {}

  suite(element: string, attributes: Attributes, outer: Suite): Visitor {
    const { name = '', file = outer.file, failures, errors } = attributes;
    const names = element === 'testsuite' ? [...outer.names, this.source.text.sharedName(name)] : outer.names;
    const suite = { names, file };
    const [firstCase, shownBefore] = [this.report.tests.length, this.#shown];
    const marks: Marks = {};
    return {
      child: (child, own) => {
        if (child === 'testcase') return this.#case(own, suite);
        if (child === 'testsuite' || child === 'testsuites') return this.suite(child, own, suite);
        return this.#mark(child, own, marks);
      },
      comment: (comment) => {
        // Node's runner counts in a comment. Its count includes the parents of failed subtests, which look like suites.
        const counted = names.length === 0 ? /^ fail (\d+) $/.exec(comment)?.[1] : undefined;
        this.#checkCount(sumOf(counted), this.#shown + this.#failedSuites);
      },
      end: () => {
        if (marks.failure) this.report.tests.splice(firstCase, 0, this.#testOf(attributes, outer, marks));
        if (this.#shown > shownBefore) this.#failedSuites++;
        this.#checkCount(sumOf(failures, errors), this.#shown - shownBefore);
        this.#skipIfAllCounted(attributes, firstCase);
      },
    };
  }

  #case(attributes: Attributes, suite: Suite): Visitor {
    const marks: Marks = {};
    return {
      child: (child, own) => (child === 'testcase' ? this.#case(own, suite) : this.#mark(child, own, marks)),
      end: () => {
        const test = this.#testOf(attributes, suite, marks);
        if (test.status === 'failed' && !marks.failure) this.#shown++;
        this.report.tests.push(test);
      },
    };
  }

  #mark(element: string, attributes: Attributes, marks: Marks): Visitor | undefined {
    if (element === 'skipped') marks.skip = attributes;
    if (ATTEMPT.test(element)) marks.hasFailedAttempt = true;
    if (element.startsWith('flaky') || FAILURE.test(element)) this.#shown++;
    if (!FAILURE.test(element) || marks.failure) return undefined;
    return {
      text: (log) => {
        marks.failure = { message: attributes.message, log };
      },
    };
  }

  #testOf(attributes: Attributes, suite: Suite, marks: Marks): TestResult {
    const { text } = this.source;
    const { classname = '', file = suite.file } = attributes;
    const name = text.name(attributes.name ?? '').trim();
    const test: TestResult = {
      name,
      classname: text.sharedName(classname).trim(),
      suites: suite.names,
      status: this.#statusOf(name, attributes, marks),
      path: file && text.sharedName(file),
      line: lineNumber(attributes.line),
    };
    if (marks.failure) Object.assign(test, text.failure(marks.failure.message, marks.failure.log));
    if (marks.hasFailedAttempt && test.status === 'passed') test.isFlaky = true;
    return withBunNames(test);
  }

  #statusOf(name: string, attributes: Attributes, { failure, skip }: Marks): TestResult['status'] {
    // Node's runner reports a `todo` test that throws as skipped and as failed, and does not fail for it.
    if (failure) return skip?.type === 'todo' ? 'skipped' : 'failed';
    const stated = [attributes.status, attributes.result].map((word = '') => {
      const letters = word.toLowerCase().replace(/[\s_-]/g, '');
      const [status] = STATUS_WORDS.find(([, words]) => words.test(letters)) ?? [];
      if (status || skip) return status;
      throw unknownStatus(this.source.file, name, this.source.text.excerpt(word, 50));
    });
    if (skip) return 'skipped';
    if (stated.includes('failed')) return 'failed';
    const { skipped, ignored, disabled, executed = '' } = attributes;
    const isFlagged = [skipped, ignored, disabled].some((flag) => flag && /^(?:true|1)$/i.test(flag));
    return isFlagged || /^false$/i.test(executed) || stated.includes('skipped') ? 'skipped' : 'passed';
  }

  /** The innermost suite that is at odds with its cases says it for those around it. */
  #checkCount(counted: number, shown: number): void {
    const { problems } = this.report;
    if (problems.length === 0) problems.push(...unshownFailures(this.source.file, counted, shown));
  }

  /** A header may say that all of its cases were skipped, and mark none of them. */
  #skipIfAllCounted({ tests, skipped, disabled }: Attributes, firstCase: number): void {
    const amount = this.report.tests.length - firstCase;
    if (sumOf(tests) !== amount || sumOf(skipped, disabled) < amount) return;
    const cases = this.report.tests.slice(firstCase);
    if (cases.every(({ status }) => status === 'passed')) for (const test of cases) test.status = 'skipped';
  }
}

/** bun's class holds the suites from the inside out, and some of its versions escape the `>` between them twice. */
function withBunNames(test: TestResult): TestResult {
  const { name, classname, suites } = test;
  if (suites.length < 2 || classname === 'test' || classname === suites.slice(1).join(' > ')) return test;
  const parents = suites.slice(1);
  const bare = (text: string): string => text.replace(/&(?:amp;)*(?:[lg]t|amp|quot|apos);|[<>&"']/g, '');
  if (bare(classname) !== bare(parents.toReversed().join(' > '))) return test;
  return Object.assign(test, { label: [...parents, name].join(' > ') });
}
