import { BlockedError } from '../../domain/problem.js';
import { count } from '../../domain/text.js';
import { failedTests, type TestResult } from '../../domain/verification.js';
import { MAX_DEPTH, tooDeep } from '../../system/documents/document.js';
import { linesOf } from './chunks.js';
import { FORMAT_FIX, incomplete, type ReportSource, type TestReport } from './report.js';
import { parsePoint, type TapPoint, testOf } from './tap-point.js';

const PLAN = /^1\.\.(\d+)\s*(?:#.*)?$/;
const VERSION = /^TAP version \d+$/i;
/** Node's runner says whether a parent fails only because its subtests do. */
const OWN_FAILURE = /^ *failureType: '(?!subtestsFailed)/m;

/** A TAP stream, or one of its subtests. */
interface Level {
  indent: number;
  points: number;
  /** The sum of its plans, since several streams may follow each other in one file. */
  planned?: number;
  /** The cases below its points. A subtest's parent comes last, so their suites are not complete yet. */
  tests: TestResult[];
}

/** The Test Anything Protocol, up to version 14. The parsers for it hold every subtest and log, so this one is our own. */
export function readTap(source: ReportSource): TestReport {
  const reader = new TapReader(source);
  const { chunks, text } = source;
  for (const line of linesOf(chunks, (open) => text.bounded(open))) reader.add(text.held(line).trimEnd());
  return reader.end();
}

class TapReader {
  readonly #top: Level = { indent: 0, points: 0, tests: [] };
  readonly #inner: Level[] = [];
  /** The last test point, which the lines after it may describe. */
  #point: TapPoint | undefined;
  /** Points that opened a brace. Their subtests follow them. */
  readonly #parents: TapPoint[] = [];
  #yamlIndent: number | undefined;
  #isOfNode = false;
  #streams = 0;
  #plans = 0;
  #fault: string | undefined;

  constructor(readonly source: ReportSource) {}

  add(line: string): void {
    const content = line.trim();
    if (content === '') return;
    const indent = line.length - line.trimStart().length;
    if (this.#isYaml(content, indent)) this.#describe(line, 'yaml');
    else if (!this.#addSyntax(content, indent)) this.#describe(line, 'log');
  }

  end(): TestReport {
    this.#settle();
    const { file } = this.source;
    const { points, planned, tests } = this.#top;
    const isOpen = this.#inner.length + this.#parents.length > 0;
    if (points === 0 && planned === undefined && this.#streams === 0 && !isOpen && !this.#fault)
      throw new BlockedError({ file, message: 'The report is in no format that can be read', fix: FORMAT_FIX });
    if (isOpen) this.#fault ??= 'The report ends inside a subtest';
    if (this.#plans < Math.max(1, this.#streams)) this.#fault ??= 'The report has no plan, so its run may have stopped';
    this.#checkPlan(this.#top);
    return { tests, problems: this.#fault ? [incomplete(file, this.#fault)] : [], tap: { isOfNode: this.#isOfNode } };
  }

  /** Takes in a line of the protocol, and says whether it was one. */
  #addSyntax(content: string, indent: number): boolean {
    const point = parsePoint(content, indent);
    const opening = this.#point?.hasBrace && !this.#point.isSuite ? this.#point : undefined;
    const isClosing = content === '}' && [opening?.indent, this.#parents.at(-1)?.indent].includes(indent);
    const isStructure = PLAN.test(content) || VERSION.test(content) || /^(?:Bail out!|# Subtest\b)/i.test(content);
    if (!point && !isClosing && !isStructure) return false;
    // A name may end with a brace too, so only the line after it tells whether it opens subtests.
    if (opening && (indent > opening.indent || (isClosing && indent === opening.indent))) {
      this.#parents.push({ ...opening, description: opening.description.replace(/ \{$/, ''), isSuite: true });
      this.#point = undefined;
    }
    this.#settle();
    if (isStructure) this.#addStructure(content, indent);
    else this.#point = point ?? this.#parents.pop();
    return true;
  }

  /** A block of YAML follows its test point, and ends with `...` or with its indentation. */
  #isYaml(content: string, indent: number): boolean {
    if (this.#yamlIndent === undefined) {
      if (content !== '---' || !this.#point || indent <= this.#point.indent) return false;
      this.#yamlIndent = indent;
      return true;
    }
    const isInside = indent >= this.#yamlIndent;
    if (!isInside || (content === '...' && indent === this.#yamlIndent)) this.#yamlIndent = undefined;
    return isInside;
  }

  #describe(line: string, part: 'yaml' | 'log'): void {
    const point = this.#point;
    if (point && (part === 'yaml' || point.status === 'failed'))
      point[part] = this.source.text.bounded(`${point[part]}${line}\n`);
  }

  #addStructure(content: string, indent: number): void {
    if (/^Bail out!/i.test(content)) this.#fault ??= `The run stopped with "${this.source.text.excerpt(content, 200)}"`;
    if (indent === 0 && VERSION.test(content)) this.#streams++;
    const planned = PLAN.exec(content)?.[1];
    if (planned === undefined) return;
    const level = this.#levelAt(indent);
    level.planned = (level.planned ?? 0) + Number(planned);
    if (indent === 0) this.#plans++;
  }

  /** Records the last point, now that all about it is known. With subtests, it is a case only if it fails by itself. */
  #settle(): void {
    const point = this.#point;
    if (!point) return;
    this.#point = undefined;
    const subtests = this.#closeBelow(point.indent);
    const level = this.#levelAt(point.indent);
    level.points++;
    this.#isOfNode ||= point.yaml.includes(' duration_ms: ');
    const test = testOf(point, level.points, this.source.text);
    this.#nest(subtests, test);
    for (const subtest of subtests) level.tests.push(subtest);
    const isSuite = subtests.length > 0 || point.isSuite || /^\s*type: '?suite/m.test(point.yaml);
    const hasOwnFailure = failedTests({ tests: subtests }).length === 0 || OWN_FAILURE.test(point.yaml);
    if (!isSuite || (test.status === 'failed' && hasOwnFailure)) level.tests.push(test);
  }

  #nest(subtests: readonly TestResult[], parent: TestResult): void {
    const nested = new Map<string, string[]>();
    for (const test of subtests) {
      const suites = nested.get(test.classname) ?? [parent.name, ...test.suites];
      nested.set(test.classname, suites);
      test.suites = suites;
      test.classname = this.source.text.sharedName(suites.join(' > '));
      if (parent.status === 'skipped') test.status = 'skipped';
    }
  }

  #closeBelow(indent: number): TestResult[] {
    const first = this.#inner.findIndex((level) => level.indent > indent);
    const closed = first < 0 ? [] : this.#inner.splice(first);
    for (const level of closed) this.#checkPlan(level);
    return closed.flatMap(({ tests }) => tests);
  }

  #levelAt(indent: number): Level {
    const known = indent === 0 ? this.#top : this.#inner.find((level) => level.indent === indent);
    if (known) return known;
    if (this.#inner.length >= MAX_DEPTH) throw tooDeep(this.source.file, 1);
    const level = { indent, points: 0, tests: [] };
    this.#inner.push(level);
    this.#inner.sort((a, b) => a.indent - b.indent);
    return level;
  }

  #checkPlan({ points, planned = points }: Level): void {
    if (planned !== points) this.#fault ??= `The report plans ${count(planned, 'test')}, but has ${points}`;
  }
}
