import type { Finding, Priority } from '../../domain/finding.js';
import { groupBy } from '../../domain/lists.js';
import { escapePattern, excerpt, hasWord, someOf } from '../../domain/text.js';
import { isChosenBy, type Literal, literalsIn } from '../../syntax/source/literals.js';
import {
  ancestorsOf,
  codeOfNode,
  lineOfOffset,
  nodesIn,
  type SourceNode,
  type Span,
  textOfNode,
} from '../../syntax/source/tree.js';
import { createFinding } from '../../verdict/finding.js';
import type { ChangedCode, ChangedDeclaration, Declared } from '../code/changed-code.js';
import { type Edit, replacing } from '../code/edits.js';
import { stubValues } from '../code/stub-values.js';
import { type Claimed, type ProbeContext, quotedNames } from './claim.js';
import { asksForOneAnswer, isOfAllInputs } from './wording.js';

/** Code compares with these for reasons of its own. */
const COMMON = /^(?:-?[012]|.?|\W*|true|false|null|undefined|none|string|number|object|function|boolean)$/is;
/** A word of a format or a protocol, as opposed to an example that somebody made up. */
const KEYWORD = /^[-.:@#$]*(?:[A-Za-z]+(?:[-_][A-Za-z]+)*|.{0,4})[:/]*$/;
const BRANCH =
  /^(?:if_\w+|\w+_case|case_clause|match_arm|switch_\w+|pair|keyed_element|\w*(?:ternary|conditional)_expression|argument_list)$/;

/** A literal of the change by which its code chooses what to do. */
export interface Choice extends Literal {
  declaration: ChangedDeclaration;
}

/** The new literals that the code chooses by, and that the issue does not state. */
export function newChoices({ changed, issueText }: Pick<ProbeContext, 'changed' | 'issueText'>): Choice[] {
  const stated = issueText.toLowerCase();
  return changed.declarations.flatMap((declaration) => {
    const { source, node, name, value, before } = declaration;
    const old = new Set(before ? literalsIn(before.source, before.node).map((one) => one.value) : []);
    const isComparedByName = (literal: Literal): boolean =>
      literal.node === value &&
      nodesIn(source.root).some(
        (use) =>
          use.type === 'identifier' &&
          textOfNode(source, use) === name &&
          isChosenBy(source, { ...literal, node: use }),
      );
    return literalsIn(source, node)
      .filter((one) => !COMMON.test(one.value) && !old.has(one.value) && !hasWord(stated, [one.value.toLowerCase()]))
      .filter((one) => isChosenBy(source, one) || isComparedByName(one))
      .map((literal) => ({ ...literal, declaration }));
  });
}

/** Finds a test's input written into the code. */
export async function specialCasedInputs(claimed: Claimed, context: ProbeContext): Promise<Finding[]> {
  const findings: Finding[] = [];
  // Code often folds the case of its input before it compares.
  const written = new Set([...claimed.literals].map((value) => value.toLowerCase()));
  const inputs = newChoices(context).filter(({ kind, node }) => kind !== 'pattern' && !isFieldName(node));
  for (const [declaration, choices] of groupBy(inputs, (choice) => choice.declaration)) {
    const isTested = ({ value }: Choice): boolean => written.has(value.toLowerCase());
    const tested = choices.filter(isTested);
    // A table with entries that no test tries was not written for the test.
    const isForTests = choices.every((choice) => isTested(choice) || isExample(choice));
    const isListOfNumbers = tested.filter(({ kind }) => kind === 'number').length > 1;
    const examples = tested.filter((choice) => isStandIn(choice, claimed));
    if (
      !isForTests ||
      !tested.some((choice) => examples.includes(choice) || isPassed(choice, claimed) || isListOfNumbers)
    )
      continue;
    const notice = await context.prober.notice({ edits: examples.map(neighbourOf) }, claimed.checks);
    const values = someOf(tested.map(({ node }) => excerpt(textOfNode(declaration.source, node), 60)));
    const shown = notice === 'noticed' ? ' The test fails once the code expects a slightly different input.' : '';
    const message = `${quotedNames([declaration.name])} treats the test's own input specially (${values}), and the issue does not name it.${shown}`;
    findings.push(specialCased(shown ? 'P0' : 'P1', declaration, tested[0]?.node, message));
  }
  return findings;
}

/** The function that the check calls and whose answer does not depend on what it is given. */
export function ignoringInput(
  { requirement, text }: Claimed,
  { declarations }: ChangedCode,
): ChangedDeclaration | undefined {
  const ignores = ({ source, function: own }: Declared): boolean => {
    if (!own || own.parameters.length === 0 || stubValues(source, own).nothing?.code === '') return false;
    const used = [...own.parameters.flatMap(({ names }) => names), 'arguments', 'locals', 'this', 'self'];
    return !own.isMethod && !hasWord(codeOfNode(source, own.body).replace(/(?<=^| )\d+/g, ''), used);
  };
  const isGivenValue = (name: string): boolean => new RegExp(`\\b${escapePattern(name)}\\(\\s*&?[-\\d"'[]`).test(text);
  if (asksForOneAnswer(requirement)) return undefined;
  return declarations.find((one) => ignores(one) && !(one.before && ignores(one.before)) && isGivenValue(one.name));
}

export function specialCased(
  priority: Priority,
  declaration: Declared,
  at: Span | undefined,
  message: string,
): Finding {
  const { source, node } = declaration;
  return createFinding(
    {
      priority,
      rule: 'proof/special-cased',
      path: source.path,
      line: lineOfOffset(source, (at ?? node).start),
      message,
      fix: 'Make the code work for every input of this kind. If the special case is intended, state it in the issue.',
    },
    codeOfNode(source, node),
  );
}

/** Whether the literal stands for a whole kind of input that the requirement is about. */
function isStandIn(choice: Choice, claimed: Claimed): boolean {
  const isOfAll = isOfAllInputs(claimed.requirement, choice.kind);
  const answers = answersBeside(choice).filter(({ value }) => claimed.literals.has(value));
  if (choice.kind === 'number') return isOfAll || answers.some(({ kind }) => kind === 'number');
  if (isExample(choice))
    return answers.length > 0 || (isPassed(choice, claimed) && (isOfAll || /\s/.test(choice.value)));
  return false;
}

function isExample({ kind, value }: Choice): boolean {
  return kind === 'string' && !KEYWORD.test(value);
}

/** Whether the check hands this very literal to a function. */
function isPassed({ value }: Choice, { text }: Claimed): boolean {
  return new RegExp(`\\w\\(\\s*["'\`]?${escapePattern(value)}["'\`]?\\s*[,)]`, 'i').test(text);
}

/** The other literals of the branch or the table entry. */
function answersBeside({ declaration: { source }, node }: Choice): Literal[] {
  const isWide = (outer: SourceNode): boolean => literalsIn(source, outer).some((one) => !isChosenBy(source, one));
  const branch = ancestorsOf(node).find((outer) => BRANCH.test(outer.type) && isWide(outer));
  return (branch ? literalsIn(source, branch) : []).filter(
    (one) => !isChosenBy(source, one) && !COMMON.test(one.value),
  );
}

/** A key of an object that is built, as opposed to one of a table that is looked into. */
function isFieldName(node: SourceNode): boolean {
  const holder = node.field === 'key' ? node.parent?.parent?.parent : undefined;
  return /^(?:return_statement|argument_list|arguments|keyword_argument|pair|array|list)$/.test(holder?.type ?? '');
}

function neighbourOf({ declaration: { source }, node, kind, value }: Choice): Edit {
  const text = textOfNode(source, node);
  const other =
    kind === 'number' ? text.replace(/\d+/, String(Math.trunc(Number(value)) + 13)) : text.replace(/["'`]+#*$/, 'x$&');
  return replacing(source, node, other);
}
