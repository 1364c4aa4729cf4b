import { functionAt, type SourceFunction } from '../../syntax/source/functions.js';
import {
  ancestorsOf,
  fieldOf,
  nodesIn,
  type ParsedSource,
  partsOf,
  type SourceNode,
  textOfNode,
} from '../../syntax/source/tree.js';

/** What a stub gives in place of the real answer. `other` is its argument, or where that does not fit, a fixed value. */
export type StubKind = 'nothing' | 'other' | 'empty';

export interface StubValue {
  /** An expression. Empty for a function that returns none. */
  code: string;
  /** Completes "The function ...". */
  says: string;
}

type Values = Partial<Record<StubKind, StubValue>>;

const NO_VALUE: StubValue = { code: '', says: 'does nothing' };
const NUMBER = /^(?:[iu](?:8|16|32|64|128|size)|f32|f64|u?int\d*|float\d*|long|double)$/;
/** No test expects these by chance. */
const FIXED = { number: '113', text: '"qz"' };

/** The stubs that would compile in place of this function. Without `nothing`, it can only be made to throw. */
export function stubValues(source: ParsedSource, own: SourceFunction): Values {
  return { javascript: untyped, python: untyped, go, java, rust }[source.language](own, source);
}

function returning(code: string, shown = code): StubValue {
  return { code, says: `returns ${shown}` };
}

function untyped(own: SourceFunction, source: ParsedSource): Values {
  const [none, yes, no] = source.language === 'python' ? ['None', 'True', 'False'] : ['undefined', 'true', 'false'];
  const answers = answersOf(source, own);
  if (answers.length === 0) return { nothing: NO_VALUE };
  const isTruth = (answer: SourceNode): boolean =>
    /^(?:true|false|not_operator|comparison_operator)$/.test(answer.type) ||
    answer.children.some(({ type }) => /^(?:[=!]==?|[<>]=?|!)$/.test(type));
  if (/^bool(?:ean)?$/.test(own.returnType) || /^(?:is|has|can)[A-Z_]/.test(own.name) || answers.every(isTruth))
    return { nothing: returning(no), other: returning(yes) };
  const text = answers.map((answer) => textOfNode(source, answer)).join('\n');
  const isText =
    /^str(?:ing)?$/.test(own.returnType) ||
    /^f?["'`]|\.(?:join|replace|replaceAll|trim|strip|lower|upper|to(?:Lower|Upper)Case)\([^\n]*$/m.test(text);
  const [first] = own.parameters;
  return {
    nothing: returning(none, 'nothing'),
    other: first?.names.length === 1 ? returning(first.names.join(), 'its argument') : undefined,
    empty: isText ? returning('""', 'an empty text') : returning('[]', 'an empty list'),
  };
}

/** The expressions that a function returns. A generator has none, since its stub can only end at once. */
function answersOf(source: ParsedSource, { node, body }: SourceFunction): SourceNode[] {
  if (!/block$/.test(body.type)) return [body];
  const isOwn = (inner: SourceNode): boolean => ancestorsOf(inner).find((outer) => functionAt(source, outer)) === node;
  const exits = nodesIn(body).filter((inner) => /^(?:return_statement|yield)$/.test(inner.type) && isOwn(inner));
  return exits.some(({ type }) => type === 'yield') ? [] : exits.flatMap(partsOf);
}

/** For a typed function: its argument of that very type, or a fixed value. */
function otherValue({ parameters }: SourceFunction, type: string): StubValue | undefined {
  if (/^bool(?:ean)?$/i.test(type)) return returning('true');
  const name = parameters.find((parameter) => parameter.type === type && parameter.names[0] !== '_')?.names[0];
  if (name) return returning(name, 'its argument');
  if (NUMBER.test(type)) return returning(/^f\d/.test(type) ? `${FIXED.number}.0` : FIXED.number, 'a fixed number');
  return /^[sS]tring$/.test(type) ? returning(FIXED.text, 'a fixed text') : undefined;
}

function go(own: SourceFunction, source: ParsedSource): Values {
  const result = fieldOf(own.node, 'result');
  if (!result) return { nothing: NO_VALUE };
  const typesOf = (part: SourceNode): string[] =>
    Array<string>(part.children.filter(({ field }) => field === 'name').length || 1).fill(
      textOfNode(source, fieldOf(part, 'type')),
    );
  const types = result.type === 'parameter_list' ? partsOf(result).flatMap(typesOf) : [own.returnType];
  const zeros = types.map((type) => `*new(${type})`);
  const other = otherValue(own, types[0] ?? '');
  return {
    nothing: returning(zeros.join(', '), 'the zero value'),
    other: other && { ...other, code: [other.code, ...zeros.slice(1)].join(', ') },
  };
}

const JAVA_EMPTY: [type: RegExp, code: string][] = [
  [/^String$/, '""'],
  [/^(?:List|Collection|Iterable)\b/, 'new java.util.ArrayList<>()'],
  [/^Set\b/, 'new java.util.HashSet<>()'],
  [/^Map\b/, 'new java.util.HashMap<>()'],
  [/^Optional</, 'java.util.Optional.empty()'],
];

function java(own: SourceFunction): Values {
  const { returnType: type } = own;
  if (type === 'void') return { nothing: NO_VALUE };
  if (type === '') return {};
  const zero = /^boolean$/i.test(type) ? 'false' : /^[a-z]+$/.test(type) ? '0' : 'null';
  const empty = JAVA_EMPTY.find(([pattern]) => pattern.test(type))?.[1];
  return {
    nothing: returning(zero),
    other: otherValue(own, type),
    empty: empty === undefined ? undefined : returning(empty, 'an empty value'),
  };
}

const RUST_DEFAULT =
  /^(?:bool|char|String|&(?:'\w+ )?str|\(\)|(?:Vec|VecDeque|Option|(?:Hash|BTree)(?:Map|Set))<.*>)$/s;

function rust(own: SourceFunction, source: ParsedSource): Values {
  if (own.node.type !== 'function_item' || /\bconst\b/.test(source.text.slice(own.node.start, own.body.start)))
    return {};
  if (own.returnType === '') return { nothing: NO_VALUE };
  const [, inner] = /^(?:\w+::)*Result<((?:[^,<>]|<.*?>)*)(?:,.*)?>$/s.exec(own.returnType) ?? [];
  const type = inner ?? own.returnType;
  if (!RUST_DEFAULT.test(type) && !NUMBER.test(type)) return {};
  const wrapped = ({ code, says }: StubValue): StubValue => ({ code: inner ? `Ok(${code})` : code, says });
  const other = (type === 'String' && otherValue(own, '&str')) || otherValue(own, type);
  return {
    nothing: wrapped(returning('Default::default()', 'the default value')),
    other: other && wrapped({ ...other, code: type === 'String' ? `${other.code}.to_string()` : other.code }),
  };
}
