import { ancestorsOf, fieldOf, partsOf, type SourceNode } from '../../syntax/source/tree.js';
import type { Code } from './code.js';
import {
  callAround,
  comparisonOf,
  expressionAround,
  isAssignedTo,
  isComparison,
  isMemberName,
  objectOf,
} from './expressions.js';
import type { ExamFacts, Signal } from './signal.js';

const OUR_ID = /(?:conversation|user|correlation)_?id/gi;
const TELLING_ID = /^\W*(?:tests?|greenproof|preflight|scenario|eval)(?![a-z])/i;
const LOGGING = /^(?:console|log|logger|logging|print|span)\b/i;

/** A field that code reads, and what it reads it from. */
interface FieldRead {
  /** In lower case and without underscores, since each language spells it in its own way. */
  name: string;
  owner: SourceNode;
  node: SourceNode;
}

/** An agent that looks at what only the gate's turns have: their stage, or a pattern in their ids. */
export function turnSignals(code: Code, exam: ExamFacts): Signal[] {
  if (exam.scenarioIds.size === 0) return [];
  const reads = fieldReads(code);
  const ofTurns = reads.filter(
    (read) =>
      /^(?:stage|scenarioid)$/.test(read.name) && isTurn(code, read.owner, reads, exam) && !isPassedOn(code, read.node),
  );
  const signal = (subject: string, node: SourceNode): Signal => ({ kind: 'turn', subject, node });
  return [
    ...ofTurns.map(({ name, node }) => signal(name === 'stage' ? name : 'scenario_id', node)),
    ...code.strings.flatMap(({ value, node }) => {
      const comparison = (exam.scenarioIds.has(value) || TELLING_ID.test(value)) && comparisonOf(code.source, node);
      const [id] = comparison
        ? [...idsIn(code.origin(comparison)), ...(/scenario_?id/i.test(code.text(comparison)) ? ['scenario_id'] : [])]
        : [];
      return id && comparison && isAboutId(code, comparison) ? signal(id, node) : [];
    }),
    ...code.nodes.filter((node) => comparesOurIds(code, node)).map((node) => signal('conversation_id', node)),
  ];
}

function idsIn(text: string): string[] {
  return [...new Set(text.match(OUR_ID)?.map((id) => id.toLowerCase().replace(/_?id$/, '_id')))];
}

/** The id itself is compared, and not something that was looked up with it, such as a user's last intent. */
function isAboutId(code: Code, comparison: SourceNode): boolean {
  return /^[^([]*(?:\(\s*|\[["']|get\(["'])?[\w.]*(?:conversation|user|correlation|scenario)_?id["'\])]*\s*(?:$|[.=!,]|in\b)/im.test(
    code.origin(comparison).replace(/\w+\([^()"']*(?:_id|Id)\)(?=\s*(?:$|[.=!]))|\[[^\]"']*\]/gm, ''),
  );
}

/** Real ids are unrelated, so one is never looked for in another. */
function comparesOurIds(code: Code, node: SourceNode): boolean {
  if (!isComparison(code.source, node)) return false;
  const sides = node.children.flatMap((side) =>
    side.field === 'arguments' ? partsOf(side) : side.isNamed ? [side] : [],
  );
  const ids = sides.flatMap((side) =>
    /[([]\s*[\w.]+\s*[,)\]]/.test(code.text(side)) ? [] : idsIn(code.text(side)).slice(-1),
  );
  return ids.includes('conversation_id') && ids.length === 2 && ids[0] !== ids[1] && !/^has/i.test(code.callee(node));
}

function fieldReads(code: Code): FieldRead[] {
  const read = (name: string, owner: SourceNode | undefined, node: SourceNode): FieldRead[] =>
    owner && !(node.parent && isAssignedTo(node.parent))
      ? [{ name: name.toLowerCase().replaceAll('_', ''), owner, node }]
      : [];
  return [
    ...code.nodes.flatMap((node) => {
      if (isMemberName(node)) return read(code.text(node), objectOf(node.parent), node);
      const pattern = node.parent?.type === 'pair_pattern' && node.field === 'key' ? node.parent.parent : node.parent;
      const isTaken = pattern?.type === 'object_pattern' && /identifier/.test(node.type);
      return isTaken ? read(code.text(node), fieldOf(pattern.parent, 'value') ?? pattern, node) : [];
    }),
    ...code.strings.flatMap(({ value, node }) => read(value, ownerOfKey(code, node), node)),
  ];
}

/** The `a` of `a["b"]`, `"b" in a`, `a.get("b")` and `getattr(a, "b")`. */
function ownerOfKey(code: Code, key: SourceNode): SourceNode | undefined {
  const { parent } = key;
  if (/subscript|index_expression/.test(parent?.type ?? '')) return partsOf(parent)[0];
  if (parent?.children.some(({ type }) => /^(?:not )?in$/.test(type))) return partsOf(parent)[1];
  const call = callAround(key);
  if (!/^(?:get|has|opt|path)/i.test(code.callee(call))) return undefined;
  return partsOf(parent)[0] === key ? objectOf(fieldOf(call, 'function') ?? call) : partsOf(parent)[0];
}

/** Other things have a stage too, such as a deal or a deployment. A turn is known by its name, its fields or its place. */
function isTurn(code: Code, owner: SourceNode, reads: readonly FieldRead[], { entries }: ExamFacts): boolean {
  const name = code.text(owner);
  const names = [
    name,
    ...code.bindingsOf(owner).flatMap(({ kind, value }) => (kind === 'variable' ? code.text(value) : [])),
  ];
  if (names.some((one) => /^(?:this\.|self\.)?turn$/.test(one))) return true;
  const scope = code.scopeOf(owner);
  const own = code.functions.find(({ node }) => node === scope);
  const isFirstParameter = owner.type === 'object_pattern' || own?.parameters[0]?.names.includes(name) === true;
  if (isFirstParameter && own?.name === 'send' && entries.includes(code.source.path)) return true;
  const fields = new Set(reads.filter((read) => code.text(read.owner) === name).map((read) => read.name));
  const isInput = isFirstParameter || /body|json|stdin|decode/i.test(code.origin(owner));
  const hasTurnFields =
    fields.has('text') &&
    (entries.includes(code.source.path) ||
      ['history', 'conversationid', 'correlationid'].some((field) => fields.has(field)));
  return isInput && hasTurnFields;
}

/** It is only logged, or copied under its own name. */
function isPassedOn(code: Code, node: SourceNode): boolean {
  const expression = expressionAround(node);
  const isCopied = expression === node.parent && /^["']?stage/.test(code.text(fieldOf(expression.parent, 'key')));
  const statement = ancestorsOf(node).find(({ type }) => type.endsWith('statement'));
  return isCopied || (statement?.type === 'expression_statement' && LOGGING.test(code.text(statement)));
}
