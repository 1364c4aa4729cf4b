import { parseAst, Visitor } from 'vite';

// Gives a condition's own value unless it is the mutant, and logs each value that a test sees for the first time.
const RUNTIME = `
import { appendFileSync as logCondition } from 'node:fs';
function $condition(id, value) {
  const state = (globalThis.mutation ??= JSON.parse(process.env.MUTATION ?? '{}'));
  const key = id + ' ' + Boolean(value);
  if (state.log && !state[key]) logCondition(state.log, (state[key] = key) + '\\n');
  if (state.id !== id || Boolean(value) === state.forced) return value;
  if ((state.hits = (state.hits ?? 0) + 1) > 1e6) throw new Error('The mutant loops');
  return state.forced;
}`;
const COMPARISON = /^(?:[=!]==|[<>]=?|in|instanceof)$/;
/** The other side of `test && 'text'` is no condition. */
const IS_VALUE = /^(?:Literal|TemplateLiteral|ArrayExpression|ObjectExpression|undefined|[A-Z_]{4,})$/;
const TAKES_PREDICATE = /^(?:filter|some|every|find(?:Last)?(?:Index)?)$/;

/** Each single condition: a test, an operand of && or ||, a comparison, or the body of a predicate. */
function conditionsIn(source) {
  const found = new Set();
  const isSingle = ({ type, operator }) => type !== 'LogicalExpression' || operator === '??';
  const add = (node) => isSingle(node) && !IS_VALUE.test(node.name ?? node.type) && found.add(node);
  new Visitor({
    IfStatement: ({ test }) => add(test),
    ConditionalExpression: ({ test }) => add(test),
    LogicalExpression: ({ operator, left, right }) => operator !== '??' && [left, right].map(add),
    BinaryExpression: (node) => COMPARISON.test(node.operator) && add(node),
    CallExpression: ({ callee, arguments: [first] }) =>
      TAKES_PREDICATE.test(callee.property?.name) && first?.expression === true && add(first.body),
  }).visit(parseAst(source, { lang: 'ts' }));
  return [...found];
}

/** The source with each condition passed through `$condition`, and by its id a text that no other in the file has. */
export function instrument(file, source) {
  const texts = new Map();
  const seen = new Map();
  const marks = conditionsIn(source).flatMap(({ start, end }, index) => {
    const id = `${file}:${source.slice(0, start).split('\n').length}:${index}`;
    const text = source.slice(start, end).replace(/\s+/g, ' ').slice(0, 80).trim();
    seen.set(text, (seen.get(text) ?? 0) + 1);
    texts.set(id, seen.get(text) > 1 ? `${text} #${seen.get(text)}` : text);
    return [
      { at: start, size: end - start, text: ` $condition('${id}', ` },
      { at: end, size: 0, text: ')' },
    ];
  });
  let code = source;
  for (const { at, text } of marks.sort((a, b) => b.at - a.at || a.size - b.size))
    code = code.slice(0, at) + text + code.slice(at);
  return { code: code + RUNTIME, texts };
}
