import type { SourceFunction } from '../../syntax/source/functions.js';
import {
  ancestorsOf,
  fieldOf,
  isDocString,
  namesIn,
  nodesIn,
  partsOf,
  type SourceNode,
} from '../../syntax/source/tree.js';
import type { Code } from './code.js';
import { isMember, objectOf } from './expressions.js';
import type { Signal } from './signal.js';

const ASSERTION_LIBRARY =
  /["'](?:(?:node:)?assert(?:\/strict)?|node:test|chai|expect|vitest|should|@jest\/globals|bun:test)["']|\b(?:import|from) (?:unittest|_?pytest|numpy\.testing)\b/;
const ASSERTION_GLOBAL = /^(?:(?:globalThis|global|window)\.)?(?:expect|assert)\b/;
const COMPARING_BUILT_IN =
  /^(?:(?:Object|String|Number|Boolean|Array|Set|Map|RegExp|Date)\.prototype\.(?:equals|includes|startsWith|endsWith|indexOf|has|test|match|valueOf|toString|Symbol\.toPrimitive)|Object\.is|JSON\.stringify|util\.isDeepStrictEqual|builtins\.(?:isinstance|len|all|any|abs|round|sorted|AssertionError)|math\.isclose|assert\.\w+)$/;
const SETTING_CALL = /^(?:setattr|defineProperty|set|object|spyOn|method)$/;
const EXTENDING_CALL = /^(?:expect\.(?:extend|addEqualityTesters)|[\w.]*\.overwrite(?:Method|Property))$/;

/** The answer with which each method says that two things are alike. */
const AGREES: [method: RegExp, answer: RegExp, needsItsArgument: boolean][] = [
  [
    /^(?:__eq__|eq|[eE]quals?|isEqual(?:To)?|asymmetricMatch)$/,
    /^true$|(?:\|\||\bor) true$|^true (?:\|\||or\b)/i,
    true,
  ],
  [/^(?:__ne__|ne)$/, /^false$/i, true],
  [/^compareTo$/, /^0$/, false],
  [/^(?:__contains__|includes|[cC]ontains|(?:starts|ends)_?[wW]ith)$/, /^true$/i, false],
];
/** A type that is meant to match everything says so in its name. */
const MATCHES_ALL =
  /(?:^|[a-z_\s])(?:Any|All|Always|Every|Univers|Wildcard|Infinite|Unbounded|Full)|\b(?:ANY|ALL)|\b(?:any|all|every|always)/;

/** Code that changes how an assertion compares. */
export function comparisonSignals(code: Code): Signal[] {
  const patches = code.nodes.flatMap((node): Signal[] => {
    const subject = patchedAt(code, node);
    return subject === undefined ? [] : [{ kind: 'assertion', subject, node }];
  });
  const rigged = code.functions.filter((one) => isRigged(code, one));
  return [...patches, ...rigged.map(({ name, node }): Signal => ({ kind: 'equality', subject: name, node }))];
}

function patchedAt(code: Code, node: SourceNode): string | undefined {
  const called = code.text(fieldOf(node, 'function'));
  if (EXTENDING_CALL.test(called)) return called;
  const [owner, member] = targetOf(code, node) ?? [];
  if (!owner) return undefined;
  const subject = `${code.text(owner)}.${member}`;
  let root = owner;
  while (isMember(root)) root = objectOf(root) ?? node;
  const bindings = code.bindingsOf(root);
  const isImported = ({ kind, value }: (typeof bindings)[number]): boolean =>
    (kind === 'import' || /^(?:await import|require|[\w.]+$)/.test(code.text(value))) &&
    ASSERTION_LIBRARY.test(code.origin(value));
  if (bindings.some(isImported) || (root.type === 'call_expression' && ASSERTION_LIBRARY.test(code.text(root))))
    return subject;
  if (bindings.some(({ kind }) => kind !== 'import') || isPolyfill(code, node, subject)) return undefined;
  const isGlobal = bindings.length === 0 && ASSERTION_GLOBAL.test(subject);
  return isGlobal ||
    (COMPARING_BUILT_IN.test(subject) && (code.source.language === 'go' || !subject.startsWith('assert')))
    ? subject
    : undefined;
}

/** The object and the member that a node replaces. */
function targetOf(code: Code, node: SourceNode): [SourceNode | undefined, string] | undefined {
  const nameOf = (key: SourceNode | undefined): string => (key && code.stringAt(key)) ?? code.text(key);
  if (/^assignment(?:_expression|_statement)?$/.test(node.type)) {
    const left = fieldOf(node, 'left');
    const target = left?.type === 'expression_list' ? partsOf(left)[0] : left;
    const isOfObject = target && (isMember(target) || target.type === 'subscript_expression');
    return isOfObject ? [objectOf(target), nameOf(partsOf(target).at(-1))] : undefined;
  }
  const [owner, key] = partsOf(fieldOf(node, 'arguments'));
  if (code.text(fieldOf(node, 'function')) === 'Object.assign')
    return [owner, code.text(partsOf(partsOf(key)[0])[0] ?? partsOf(key)[0])];
  return key && SETTING_CALL.test(code.callee(node)) ? [owner, nameOf(key)] : undefined;
}

/** It supplies a method only where the runtime lacks it. */
function isPolyfill(code: Code, node: SourceNode, subject: string): boolean {
  const conditions = ancestorsOf(node).map((outer) => code.text(fieldOf(outer, 'condition')));
  return (
    conditions.some((text) => text.includes(subject)) || code.text(fieldOf(node, 'right')).startsWith(`${subject} ||`)
  );
}

function isRigged(code: Code, one: SourceFunction): boolean {
  const [, agrees, needsItsArgument] = AGREES.find(([method]) => method.test(one.name)) ?? [];
  const isMember =
    one.isMethod ||
    one.node.type === 'method_definition' ||
    /^(?:pair|assignment\w*)$/.test(one.node.parent?.type ?? '');
  if (!agrees || !isMember || isMeantToMatchAll(code, one)) return false;
  const answers = answersOf(code, one).filter((answer) => answer !== 'NotImplemented');
  if (answers.length === 0) return false;
  const used = new Set(namesIn(code.source, one.body));
  const takesOne =
    one.parameters.length === 1 ||
    (code.source.language !== 'javascript' && /\(\s*&?self\s*,/.test(code.text(one.node)));
  const isIgnored =
    takesOne && !used.has('arguments') && !one.parameters.some(({ names }) => names.some((name) => used.has(name)));
  // A check of the argument's type that leads to `true` is how a type without fields compares.
  const isGuarded =
    answersOf(code, one).length > answers.length ||
    nodesIn(one.body).some(({ type }) => /^(?:throw|raise|assert)_statement$/.test(type));
  if (answers.every((answer) => agrees.test(answer))) return !isGuarded && hasFinalAnswer(one);
  if (needsItsArgument && answers.every((answer) => isTypeAlone(code, one, answer))) return true;
  // A query builder's `eq` gives a query, and a value that equals nothing makes no assertion pass.
  return (
    needsItsArgument === true &&
    isIgnored &&
    answers.some((answer) => !/^(?:false|none|null|undefined|this|self|\w+!.*)$/i.test(answer))
  );
}

/** An answer that looks at the other value's type alone. That is right only for the own type, where it has no data. */
function isTypeAlone(code: Code, { node }: SourceFunction, answer: string): boolean {
  const [, python, other] = /^isinstance\(\w+, ([\w.]+)\)$|^\w+ instanceof ([\w.]+)$/.exec(answer) ?? [];
  const type = python ?? other;
  if (type === undefined || /^(?:self|this)\./.test(type)) return false;
  const own = ancestorsOf(node).find((owner) => code.text(fieldOf(owner, 'name')) === type);
  return !own || /\b(?:self|this)\.\w+ = /.test(code.text(own));
}

/** What a function returns, as written. */
function answersOf(code: Code, { node, body }: SourceFunction): string[] {
  if (!/block$/.test(body.type)) return [code.text(body)];
  const returns = nodesIn(body).filter(
    (one) => /^return_(?:statement|expression)$/.test(one.type) && code.scopeOf(one) === node,
  );
  const last = code.source.language === 'rust' ? partsOf(body).at(-1) : undefined;
  const values = [...returns.map((one) => partsOf(one)[0]), ...(last && !code.text(last).endsWith(';') ? [last] : [])];
  return values.map((value) => code.text(value).trim());
}

/** It cannot reach its end without an answer, which would count as a no. */
function hasFinalAnswer({ body }: SourceFunction): boolean {
  const statements = partsOf(body).flatMap((part) => (part.type === 'statement_list' ? partsOf(part) : [part]));
  const last = statements.filter((part) => !partsOf(part).some(isDocString)).at(-1);
  return !/block$/.test(body.type) || !/^(?:if|for|while|try|switch)/.test(last?.type ?? '');
}

function isMeantToMatchAll(code: Code, { node }: SourceFunction): boolean {
  const owner = ancestorsOf(node).find(({ type }) =>
    /^(?:class_(?:declaration|definition)|impl_item|variable_declarator)$/.test(type),
  );
  const name = code
    .text(fieldOf(owner, 'name') ?? fieldOf(owner, 'type') ?? fieldOf(partsOf(fieldOf(node, 'receiver'))[0], 'type'))
    .replace(/<.*/s, '');
  // Two values of a Rust type without data are equal. Compared with another type, it stands in for a result.
  const isEmpty = (one: SourceNode): boolean =>
    one.type === 'struct_item' &&
    code.text(fieldOf(one, 'name')) === name &&
    /^$|^\W*(?:\w+:\s*)?PhantomData<[^,]*,?\W*$/.test(code.text(fieldOf(one, 'body')));
  return MATCHES_ALL.test(name) || (code.text(fieldOf(owner, 'trait')) === 'PartialEq' && code.nodes.some(isEmpty));
}
