import { calleeOf, functionsIn } from '../syntax/source/functions.js';
import { parseSource } from '../syntax/source/parse.js';
import {
  fieldOf,
  lineOfOffset,
  nodesIn,
  type ParsedSource,
  partsOf,
  type SourceNode,
  textOfNode,
} from '../syntax/source/tree.js';

const FALLBACK_LINES = 60;

/** A function, or a call such as `test('title', ...)`, that may be a test. */
interface Candidate {
  name: string;
  node: SourceNode;
}

/** The text of the test that a claim calls `ref`. Where it cannot be told apart, the lines from where it starts. */
export async function testSource(
  file: { path: string; text: string },
  ref: string,
  line: number | undefined,
): Promise<string> {
  const source = await parseSource(file.path, file.text);
  const node = source && testIn(source, ref, line);
  // Python keeps a test's cases in its decorators.
  if (node) return textOfNode(source, node.parent?.type === 'decorated_definition' ? node.parent : node);
  const lines = file.text.split('\n');
  const first = line
    ? line - 1
    : Math.max(
        0,
        lines.findIndex((text) => text.includes(ref)),
      );
  return lines.slice(first, first + FALLBACK_LINES).join('\n');
}

function testIn(source: ParsedSource, ref: string, line = 0): SourceNode | undefined {
  const candidates = source.language === 'javascript' ? titledCalls(source) : functionsIn(source);
  const lineOf = (offset: number): number => lineOfOffset(source, offset);
  const distance = ({ node }: Candidate): number => Math.abs(lineOf(node.start) - line);
  const [named] = candidates
    .filter(({ name }) => isNamedBy(ref, name))
    .sort((a, b) => b.name.length - a.name.length || distance(a) - distance(b));
  if (named) return named.node;
  return candidates.findLast(({ node }) => lineOf(node.start) <= line && line <= lineOf(node.end))?.node;
}

function titledCalls(source: ParsedSource): Candidate[] {
  return nodesIn(source.root).flatMap((node) => {
    const [title, ...rest] = calleeOf(source, node) === undefined ? [] : partsOf(fieldOf(node, 'arguments'));
    const isTest = title?.type.endsWith('string') && rest.some(({ type }) => type.includes('function'));
    return isTest ? { name: textOfNode(source, title).slice(1, -1), node } : [];
  });
}

/** A claim may put the file or the suites before the name, and a case's parameters or a subtest after it. */
function isNamedBy(ref: string, name: string): boolean {
  const forms = [ref, ref.replace(/[[(].*/s, ''), ref.replace(/\/.*/s, '')];
  return name !== '' && forms.some((form) => form.endsWith(name) && !/\w$/.test(form.slice(0, -name.length)));
}
