import { functionName, ownName } from '../../domain/test-selection.js';
import type { TestResult } from '../../domain/verification.js';
import { declarationsOf, inlineTestsOf } from './declarations.js';
import { functionAt, functionsIn, type SourceFunction } from './functions.js';
import { type Literal, literalsIn } from './literals.js';
import {
  ancestorsOf,
  fieldOf,
  isWithin,
  namesIn,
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

/** Nothing where the file has no test of that name, as for a name that is worked out when the tests run. */
export function findTest(source: ParsedSource, test: TestResult): TestSource | undefined {
  const own = source.language === 'javascript' ? titledCall(source, test) : namedFunction(source, test);
  return own && { source, nodes: withHelpers(source, own) };
}

/** Jest puts the suites' titles before a test's own, so the longest title that ends its name is taken. */
function titledCall(source: ParsedSource, test: TestResult): SourceNode | undefined {
  const titles = literalsIn(source)
    .filter(({ node }) => node.parent?.type === 'arguments' && partsOf(node.parent)[0] === node)
    .filter(({ node }) => partsOf(node.parent).some((part) => functionAt(source, part)))
    .sort((a, b) => b.value.length - a.value.length);
  const endsName = ({ value }: Literal): boolean => ` ${ownName(test)}`.endsWith(` ${value}`);
  const namesSuite = ({ value }: Literal): boolean => test.suites.includes(value) || test.name.startsWith(`${value} `);
  const call = (titles.find(endsName) ?? titles.find(namesSuite))?.node.parent?.parent;
  // A test in a loop takes its data from that loop.
  return call && (ancestorsOf(call).findLast(({ type }) => /^for_/.test(type)) ?? call);
}

function namedFunction(source: ParsedSource, test: TestResult): SourceNode | undefined {
  const found = functionsIn(source).filter(({ name }) => name === functionName(test));
  const isInItsClass = ({ node }: SourceFunction): boolean =>
    ancestorsOf(node).some((owner) => test.classname.endsWith(`.${textOfNode(source, fieldOf(owner, 'name'))}`));
  const { node } = found.find(isInItsClass) ?? found[0] ?? {};
  return node?.parent?.type === 'decorated_definition' ? node.parent : node;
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
