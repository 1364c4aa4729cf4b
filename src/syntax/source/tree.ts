/** TypeScript counts as JavaScript, since their trees differ only in the types. */
export type SourceLanguage = 'javascript' | 'python' | 'go' | 'java' | 'rust';

/** A stretch of a text. */
export interface Span {
  start: number;
  end: number;
}

/** A node of tree-sitter's tree as plain data, so that nothing of it has to be freed. */
export interface SourceNode extends Span {
  /** The grammar's name for it. A keyword or a sign is its own type. */
  type: string;
  /** The role that it has in its parent, such as `body`. */
  field?: string;
  isNamed: boolean;
  parent?: SourceNode;
  children: SourceNode[];
}

export interface ParsedSource {
  path: string;
  language: SourceLanguage;
  text: string;
  root: SourceNode;
  /** Some of it could not be parsed, so the tree is a guess there. */
  hasError: boolean;
}

export function textOfNode({ text }: ParsedSource, span: Span | undefined): string {
  return span ? text.slice(span.start, span.end) : '';
}

export function fieldOf(node: SourceNode | undefined, name: string): SourceNode | undefined {
  return node?.children.find(({ field }) => field === name);
}

/** The children that are no keywords, signs or comments. */
export function partsOf(node: SourceNode | undefined): SourceNode[] {
  return node?.children.filter((child) => child.isNamed && !isComment(child)) ?? [];
}

/** A node and all below it, in the order of the text. */
export function nodesIn(top: SourceNode): SourceNode[] {
  const found: SourceNode[] = [];
  const pending = [top];
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    for (const child of node.children.toReversed()) pending.push(child);
  }
  return found;
}

/** The nodes around this one, the innermost first. */
export function ancestorsOf({ parent }: SourceNode): SourceNode[] {
  const found: SourceNode[] = [];
  for (let node = parent; node; node = node.parent) found.push(node);
  return found;
}

export function isComment({ type }: SourceNode): boolean {
  return type.endsWith('comment');
}

export function isWithin(inner: Span, outer: Span): boolean {
  return inner.start >= outer.start && inner.end <= outer.end;
}

/** The identifiers below a node, each as often as it stands there. */
export function namesIn(source: ParsedSource, node: SourceNode): string[] {
  const isName = ({ type, children }: SourceNode): boolean => children.length === 0 && /identifier/.test(type);
  return nodesIn(node)
    .filter(isName)
    .map((name) => textOfNode(source, name));
}

/** A node's text without comments and spacing, by which two versions of it are compared. */
export function codeOfNode(source: ParsedSource, node: SourceNode): string {
  const tokens: string[] = [];
  let covered = 0;
  for (const one of nodesIn(node)) {
    const isToken = one.children.length === 0 || isComment(one) || /string(?:_literal)?$/.test(one.type);
    if (!isToken || one.start < covered) continue;
    covered = one.end;
    // Python marks its blocks by indentation alone.
    const depth = source.language === 'python' ? ancestorsOf(one).filter(({ type }) => type === 'block').length : '';
    if (!isComment(one) && !isDocString(one)) tokens.push(depth + textOfNode(source, one));
  }
  return tokens.join(' ');
}

export function isDocString({ type, parent }: SourceNode): boolean {
  return type === 'string' && parent?.type === 'expression_statement';
}

/** From 1. */
export function lineOfOffset({ text }: Pick<ParsedSource, 'text'>, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
