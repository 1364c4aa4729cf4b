import { failedTests, type TestResult } from '../../domain/verification.js';
import { incomplete, type ReportSource, sumOf, type TestReport, unknownStatus, unshownFailures } from './report.js';
import { detached } from './report-text.js';
import type { Attributes, Visitor, XmlFormat } from './xml.js';

const FAILED = /^(?:Failed|Error|Timeout|Aborted|Disconnected|InProgress|NotRunnable|PassedButRunAborted)$/i;
const UNDECIDED = /^(?:NotExecuted|Inconclusive|Pending|Warning|Completed)$/i;
const NO_SUITES: string[] = [];

/** The results file of Visual Studio and `dotnet test`. */
export const trx: XmlFormat = (source, report) => new TrxReader(source, report).run();

class TrxReader {
  /** Results and definitions come in either order, and refer to each other by an id. */
  readonly #testIds: string[] = [];
  readonly #classes = new Map<string, string>();
  /** The tests that are not listed because their failed data rows are. The summary may count both. */
  #failedParents = 0;
  #summary: Attributes = {};
  #counters: Attributes = {};

  constructor(
    readonly source: ReportSource,
    readonly report: TestReport,
  ) {}

  run(): Visitor {
    return {
      child: (name, attributes) => {
        if (name === 'Results') return this.#results();
        if (name === 'TestDefinitions') return { child: (_, { id = '' }) => this.#definition(id) };
        return name === 'ResultSummary' ? this.#resultSummary(attributes) : undefined;
      },
      end: () => {
        for (const [index, test] of this.report.tests.entries())
          test.classname = this.#classes.get(this.#testIds[index] ?? '') ?? '';
        this.#checkSummary();
      },
    };
  }

  #results(): Visitor {
    return { child: (_, attributes) => this.#result(attributes) };
  }

  // MSTest leaves out the outcome where it is `Error`, the default of the schema.
  #result({ testName = '', testId = '', outcome = 'Error' }: Attributes): Visitor {
    const { tests } = this.report;
    const firstRow = tests.length;
    const error: Record<string, string> = {};
    const output: Visitor = {
      child: (name) => (name === 'ErrorInfo' ? { child: (part) => textInto(error, part) } : undefined),
    };
    return {
      child: (name) => (name === 'InnerResults' ? this.#results() : name === 'Output' ? output : undefined),
      end: () => {
        const name = this.source.text.name(testName).trim();
        const status = this.#statusOf(name, outcome);
        const rows = tests.slice(firstRow);
        if (rows.length > 0 && (status !== 'failed' || failedTests({ tests: rows }).length > 0)) {
          if (status === 'failed') this.#failedParents++;
          return;
        }
        const { Message = status === 'failed' ? outcome : '', StackTrace = '' } = error;
        const why = status === 'failed' && this.source.text.failure(Message, `${Message}\n${StackTrace}`);
        tests.push({ name, classname: '', suites: NO_SUITES, status, path: undefined, ...why });
        this.#testIds.push(detached(testId));
      },
    };
  }

  #statusOf(name: string, outcome: string): TestResult['status'] {
    if (/^Passed$/i.test(outcome)) return 'passed';
    if (FAILED.test(outcome)) return 'failed';
    if (UNDECIDED.test(outcome)) return 'skipped';
    throw unknownStatus(this.source.file, name, this.source.text.excerpt(outcome, 50));
  }

  #definition(id: string): Visitor {
    return {
      child: (name, { className = '' }) => {
        // The assembly and its version may follow the class.
        const classname = className.split(', ', 1)[0] ?? '';
        if (name === 'TestMethod') this.#classes.set(detached(id), this.source.text.sharedName(classname));
        return undefined;
      },
    };
  }

  #resultSummary(summary: Attributes): Visitor {
    this.#summary = summary;
    return {
      child: (name, attributes) => {
        if (name === 'Counters') this.#counters = attributes;
        return undefined;
      },
    };
  }

  #checkSummary(): void {
    const { file } = this.source;
    const { outcome = '' } = this.#summary;
    const { failed, error, timeout, aborted } = this.#counters;
    const shown = failedTests(this.report).length + this.#failedParents;
    const problems = unshownFailures(file, sumOf(failed, error, timeout, aborted), shown);
    const isExplained = shown > 0 && /^(?:Failed|Error|Timeout)$/i.test(outcome);
    if (FAILED.test(outcome) && !isExplained && problems.length === 0)
      problems.push(incomplete(file, `The run's outcome is "${outcome}", which no failed test explains`));
    this.report.problems.push(...problems);
  }
}

function textInto(parts: Record<string, string>, name: string): Visitor {
  return {
    text: (text) => {
      parts[name] = text;
    },
  };
}
