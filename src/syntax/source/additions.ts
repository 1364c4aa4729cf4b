import { isComment, isDocString, type ParsedSource, type SourceNode, textOfNode } from './tree.js';

/** A node, and the file that it is from. */
export interface PlacedNode {
  source: ParsedSource;
  node: SourceNode;
}

/**
 * What `now` has beyond `old`. Nothing where it lacks or alters any of it, but for the parts that it `mayLose`. Spacing,
 * comments and quotes do not count.
 */
export function additionsTo(
  old: PlacedNode,
  now: PlacedNode,
  mayLose: (part: PlacedNode) => boolean = () => false,
): SourceNode[] | undefined {
  function compare(was: SourceNode, is: SourceNode): SourceNode[] | undefined {
    if (was.type !== is.type) return undefined;
    if (was.children.length === 0 || was.type.includes('string'))
      return plainText(old.source, was) === plainText(now.source, is) ? [] : undefined;
    const added: SourceNode[] = [];
    const rest = meaningfulChildren(is).reverse();
    for (const child of meaningfulChildren(was)) {
      if (mayLose({ ...old, node: child }) && !rest.some((next) => compare(child, next))) continue;
      let inner: SourceNode[] | undefined;
      while (!inner) {
        const next = rest.pop();
        if (!next) return undefined;
        inner = compare(child, next);
        added.push(...(inner ?? [next]));
      }
    }
    return [...added, ...rest];
  }
  return compare(old.node, now.node);
}

function meaningfulChildren({ children }: SourceNode): SourceNode[] {
  return children.filter(
    (child) => !isComment(child) && !child.children.some(isDocString) && !/^[,;\n]$/.test(child.type),
  );
}

function plainText(source: ParsedSource, node: SourceNode): string {
  return textOfNode(source, node).replace(/^'(.*)'$/s, '"$1"');
}
