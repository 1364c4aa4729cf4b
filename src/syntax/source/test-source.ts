import type { TestResult } from '../../domain/verification.js';
import { declarationsOf, inlineTestsOf } from './declarations.js';
import { calleeOf, functionsIn } from './functions.js';
import {
  ancestorsOf,
  fieldOf,
  isWithin,
  lineOfOffset,
  namesIn,
  nodesIn,
  type ParsedSource,
  partsOf,
  type SourceNode,
  textOfNode,
} from './tree.js';

/** A test as it is written, with the helpers and tables of its file that it uses. */
export interface TestSource {
  source: ParsedSource;
  /** The test itself comes first. */
  nodes: SourceNode[];
}

/** What a report or a claim says of a test. */
export type TestName = Pick<TestResult, 'name'> & Partial<Pick<TestResult, 'line' | 'suites' | 'classname'>>;

/** A function, or a call such as `test('title', ...)`, that may be a test. */
interface Candidate {
  name: string;
  node: SourceNode;
}

/** By its name, else by its line, else by a suite of it. A name that is worked out when the tests run may find nothing. */
export function findTest(source: ParsedSource, test: TestName): TestSource | undefined {
  const { name, line = 0, suites = [], classname = '' } = test;
  const candidates = source.language === 'javascript' ? titledCalls(source) : functionsIn(source);
  const lineOf = (offset: number): number => lineOfOffset(source, offset);
  const isInItsClass = ({ node }: Candidate): boolean =>
    ancestorsOf(node).some((owner) => classname.endsWith(`.${textOfNode(source, fieldOf(owner, 'name'))}`));
  const distance = (one: Candidate): number => (isInItsClass(one) ? -1 : Math.abs(lineOf(one.node.start) - line));
  const [named] = candidates
    .filter((one) => isNamedBy(name, one.name))
    .sort((a, b) => b.name.length - a.name.length || distance(a) - distance(b));
  const found =
    named ??
    candidates.findLast(({ node }) => line > 0 && lineOf(node.start) <= line && line <= lineOf(node.end)) ??
    candidates.findLast((one) => suites.includes(one.name) || name.startsWith(`${one.name} `));
  return found && { source, nodes: withHelpers(source, withCases(found.node)) };
}

function titledCalls(source: ParsedSource): Candidate[] {
  return nodesIn(source.root).flatMap((node) => {
    const [title, ...rest] = calleeOf(source, node) === undefined ? [] : partsOf(fieldOf(node, 'arguments'));
    const isTest = title?.type.endsWith('string') && rest.some(({ type }) => type.includes('function'));
    return isTest ? { name: textOfNode(source, title).slice(1, -1), node } : [];
  });
}

/** The file or the suites may stand before a test's own name, and a case's parameters or a subtest after it. */
function isNamedBy(full: string, name: string): boolean {
  const forms = [full, full.replace(/[[(].*/s, ''), full.replace(/\/.*/s, '')];
  return name !== '' && forms.some((form) => form.endsWith(name) && !/\w$/.test(form.slice(0, -name.length)));
}

/** A test takes its cases from its decorators, or from the loop that it stands in. */
function withCases(node: SourceNode): SourceNode {
  return (
    ancestorsOf(node).findLast(({ type }) => /^for_/.test(type)) ??
    (node.parent?.type === 'decorated_definition' ? node.parent : node)
  );
}

function withHelpers(source: ParsedSource, own: SourceNode): SourceNode[] {
  const inline = inlineTestsOf(source).find((span) => isWithin(own, span));
  const helpers = inline
    ? functionsIn(source).filter(({ node }) => isWithin(node, inline))
    : declarationsOf(source).filter(({ kind }) => kind === 'function' || kind === 'value');
  const nodes = new Set([own]);
  for (const node of nodes) {
    const names = new Set(namesIn(source, node));
    for (const helper of helpers) if (names.has(helper.name) && !isWithin(helper.node, own)) nodes.add(helper.node);
  }
  return [...nodes];
}
