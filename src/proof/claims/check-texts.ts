import type { CheckSet, TestOfRun } from '../../domain/claim-outcome.js';
import { functionName, ownName } from '../../domain/test-selection.js';
import { hasWord } from '../../domain/text.js';
import type { CommandRun, TestResult } from '../../domain/verification.js';
import { calleeOf } from '../../syntax/source/functions.js';
import { literalsIn } from '../../syntax/source/literals.js';
import { findTest, type TestSource } from '../../syntax/source/test-source.js';
import { namesIn, nodesIn, type ParsedSource, textOfNode } from '../../syntax/source/tree.js';
import { filesWith } from '../../system/git/trees.js';
import type { ProductCode } from '../code/product-code.js';
import type { CheckText } from './claim.js';

/** A name that more files hold does not find its test. */
const MAX_CANDIDATES = 10;
/** The rows of a table share one source, and a whole suite says enough in its first tests. */
const MAX_TESTS = 50;

/** Finds the source of checks in the head. */
export class CheckTexts {
  constructor(
    readonly product: ProductCode,
    /** The changed files that may hold tests. */
    readonly changedPaths: readonly string[],
    readonly runs: readonly CommandRun[],
  ) {}

  async of({ tests, scenarios }: CheckSet): Promise<CheckText> {
    const found: TestSource[] = [];
    for (const { test } of tests.slice(0, MAX_TESTS)) found.push(...(await this.#sourceOf(test)));
    const nodes = [...new Map(found.flatMap(({ source, nodes }) => nodes.map((node) => [node, source] as const)))];
    const said = scenarios.map(({ turns, checks }) => JSON.stringify([turns, checks]));
    return {
      text: [...nodes.map(([node, source]) => textOfNode(source, node)), ...said].join('\n'),
      names: new Set(nodes.flatMap(([node, source]) => namesIn(source, node))),
      literals: new Set(nodes.flatMap(([node, source]) => literalsIn(source, node).map(({ value }) => value))),
      calls: new Set(
        nodes.flatMap(([node, source]) => nodesIn(node).flatMap((inner) => calleeOf(source, inner) || [])),
      ),
      fileLiterals: [...new Set(found.map(({ source }) => source))].flatMap((source) =>
        literalsIn(source).map(({ value }) => value),
      ),
      isInline: found.some(({ source }) => !this.product.isExam(source.path)),
    };
  }

  /** The passing tests of the changed files that use one of these names. */
  async testsUsing(names: readonly string[]): Promise<TestOfRun[]> {
    const sources = (await this.#parseAll(this.changedPaths)).filter(({ text }) => hasWord(text, names));
    const uses = (test: TestResult, source: ParsedSource): boolean => {
      if ((test.path ?? source.path) !== source.path) return false;
      const isWritten = source.text.includes(functionName(test) ?? ownName(test).split(' ').at(-1) ?? '');
      const nodes = (isWritten && findTest(source, test)?.nodes) || (test.path ? [source.root] : []);
      return nodes.some((node) => hasWord(textOfNode(source, node), names));
    };
    return passingTests(this.runs).filter(({ test }) => sources.some((source) => uses(test, source)));
  }

  /** A test whose name is worked out has its whole file for a source. */
  async #sourceOf(test: TestResult): Promise<TestSource[]> {
    const { git, tree } = this.product;
    const holders = test.path ? [test.path] : await filesWith(git, tree, [functionName(test) ?? ownName(test)]);
    const changed = holders.filter((path) => this.changedPaths.includes(path));
    const sources = await this.#parseAll([...new Set([...changed, ...holders])].slice(0, MAX_CANDIDATES));
    const found = sources.map((source) => findTest(source, test)).find((one) => one !== undefined);
    if (found) return [found];
    const files = test.path ? sources : await this.#parseAll(this.changedPaths);
    return files.filter(({ path }) => this.product.isExam(path)).map((source) => ({ source, nodes: [source.root] }));
  }

  async #parseAll(paths: readonly string[]): Promise<ParsedSource[]> {
    return (await Promise.all(paths.map((path) => this.product.parse(path)))).filter((one) => one !== undefined);
  }
}

function passingTests(runs: readonly CommandRun[]): TestOfRun[] {
  return runs.flatMap((run) => run.result.tests.flatMap((test) => (test.status === 'passed' ? [{ test, run }] : [])));
}
