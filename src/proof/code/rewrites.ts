import { declarationsOf, importsOf } from '../../syntax/source/declarations.js';
import type { SourceFunction } from '../../syntax/source/functions.js';
import {
  isDocString,
  namesIn,
  type ParsedSource,
  partsOf,
  type SourceLanguage,
  type SourceNode,
  type Span,
  textOfNode,
} from '../../syntax/source/tree.js';
import { type Edit, replacing } from './edits.js';
import type { StubValue } from './stub-values.js';

// Each rewrite leaves the head's text in the file. All that it uses still compiles, and a check that only reads the
// source notices nothing.

/** A condition that holds, and that no compiler takes for a reason to call the rest unreachable. */
const ALWAYS: Record<SourceLanguage, string> = {
  javascript: '(Boolean(1))',
  python: 'True',
  go: 'true',
  java: '(true)',
  rust: 'true',
};

const THROW: Record<SourceLanguage, string> = {
  javascript: 'throw new Error("broken");',
  python: 'raise RuntimeError("broken")',
  go: 'panic("broken")',
  java: 'throw new IllegalStateException("broken");',
  rust: 'panic!("broken");',
};

/** A function of the head. */
export interface PlacedFunction {
  source: ParsedSource;
  function: SourceFunction;
}

export function stubbed(placed: PlacedFunction, { code }: StubValue): Edit[] {
  const { path, language } = placed.source;
  const value = /\.[cm]?tsx?$/.test(path) ? `${code || 'undefined'} as never` : code;
  return startingWith(placed, `return ${value}${language === 'python' ? '' : ';'}`);
}

export function throwing(placed: PlacedFunction): Edit[] {
  return startingWith(placed, THROW[placed.source.language]);
}

/** Nothing where the old body would not work in the head's file. */
export function withOldBody(now: PlacedFunction, old: PlacedFunction): Edit[] {
  const { source, function: own } = now;
  if (needsWhatIsGone(now, old) || !hasStatements(now) || !hasStatements(old)) return [];
  const [before, after] = [asBlock(old), asBlock(now)];
  if (source.language !== 'python')
    return [replacing(source, own.body, `{ if ${ALWAYS[source.language]} ${before} else ${after} }`)];
  const [from, to] = [indentOf(old.source, old.function.body), indentOf(source, own.body)];
  if (from === undefined || to === undefined) return [];
  return [replacing(source, own.body, `${before.replaceAll(`\n${from}`, `\n${to}`)}\n${commented(source, after)}`)];
}

/** Puts other code in a node's place. */
export function inPlaceOf(source: ParsedSource, node: SourceNode, code: string): Edit[] {
  const end = { start: source.text.length, end: source.text.length };
  return [replacing(source, node, code), replacing(source, end, `\n${commented(source, textOfNode(source, node))}`)];
}

function commented({ language }: ParsedSource, text: string): string {
  return `${text.replace(/^/gm, language === 'python' ? '# ' : '// ')}\n`;
}

function startingWith(placed: PlacedFunction, statement: string): Edit[] {
  const { source, function: own } = placed;
  if (!hasStatements(placed)) return [];
  if (source.language !== 'python') {
    const rest = asBlock(placed).slice(1);
    return [replacing(source, own.body, `{ if ${ALWAYS[source.language]} { ${statement} }\n${rest}`)];
  }
  // Some frameworks read a function's docstring, so it stays first.
  const first = partsOf(own.body).find((part) => !partsOf(part).some(isDocString));
  if (!first) return [];
  const indent = indentOf(source, first);
  const at = { start: first.start, end: first.start };
  return [replacing(source, at, indent === undefined ? `${statement}; ` : `${statement}\n${indent}`)];
}

/** Only JavaScript can turn a lone expression into a block, and Java lets nothing come before `super()`. */
function hasStatements({ source, function: { body } }: PlacedFunction): boolean {
  if (partsOf(body)[0]?.type === 'explicit_constructor_invocation') return false;
  return source.language === 'javascript' || /block$|_body$/.test(body.type);
}

function asBlock({ source, function: { body } }: PlacedFunction): string {
  const text = textOfNode(source, body);
  return /block$|_body$/.test(body.type) ? text : `{ return (${text}); }`;
}

/** Nothing where other code stands before it on its line. */
function indentOf({ text }: ParsedSource, { start }: Span): string | undefined {
  const before = text.slice(text.lastIndexOf('\n', start) + 1, start);
  return before.trim() === '' ? before : undefined;
}

/** A missing name would fail every check, and so prove nothing. */
function needsWhatIsGone(now: PlacedFunction, old: PlacedFunction): boolean {
  const [had, has] = [namesInScope(old), namesInScope(now)];
  return namesIn(old.source, old.function.body).some((name) => had.has(name) && !has.has(name));
}

function namesInScope({ source, function: own }: PlacedFunction): Set<string> {
  return new Set([
    ...own.parameters.flatMap(({ names }) => names),
    ...declarationsOf(source).map(({ name }) => name),
    ...importsOf(source).flatMap((text) => text.match(/[\w$]+/g) ?? []),
  ]);
}
