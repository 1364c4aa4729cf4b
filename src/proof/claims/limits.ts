import { excerpt, hasWord } from '../../domain/text.js';
import { isBound, type Literal, literalsIn } from '../../syntax/source/literals.js';
import { codeOfNode, type ParsedSource, partsOf, textOfNode } from '../../syntax/source/tree.js';
import type { ChangedCode } from '../code/changed-code.js';
import { type Claimed, type ProbeResult, weak } from './claim.js';
import { type Limit, limitsOf } from './wording.js';

/** The same amount in cents, in milliseconds and so on. */
const UNITS = [1, 100, 1000, 60, 60_000, 3600, 3_600_000, 86_400, 86_400_000, 1024, 1024 * 1024, 1e6, 0.01, 0.001];

/** Where the code draws a line elsewhere than the requirement does, a check that stays clear of the line proves nothing. */
export function limitMisfit(
  { requirement, literals, text }: Claimed,
  { declarations, sources }: ChangedCode,
): ProbeResult | undefined {
  const comparisons = declarations.flatMap(({ source, node, before }) => {
    const old = before ? codeOfNode(before.source, before.node) : '';
    return literalsIn(source, node)
      .filter((literal) => literal.kind === 'number' && isBound(literal))
      .flatMap((literal) =>
        old.includes(codeOfNode(source, literal.node.parent ?? node)) ? [] : comparisonAt(source, literal),
      );
  });
  const numbers = sources.flatMap(({ source }) => literalsIn(source).map(({ value }) => Number(value)));
  for (const { value, goesUp } of limitsOf(requirement)) {
    const isLike = (other: number): boolean =>
      UNITS.some((unit) => Math.abs(other - value * unit) <= Math.min(1, unit));
    if (text === '' || hasWord(text, [String(value)]) || [...literals].map(Number).some(isLike)) continue;
    const atLimit = comparisons.filter((one) => one.value === value);
    const elsewhere = numbers.some(isLike) ? undefined : comparisons.find((one) => one.value > 2);
    const wrong = atLimit.some((one) => one.goesUp === goesUp) ? undefined : (atLimit[0] ?? elsewhere);
    if (wrong)
      return weak(
        `does not try ${value}, where the requirement has its limit, and the code has \`${wrong.code}\``,
        `Assert the result for exactly ${value}, and for its neighbour on the other side.`,
      );
  }
  return undefined;
}

function comparisonAt(source: ParsedSource, { node, value }: Literal): (Limit & { code: string })[] {
  const sign = node.parent?.children.find(({ type }) => /^[<>]=?$/.test(type));
  if (!sign || partsOf(node.parent).length !== 2) return [];
  const isOnRight = node.start > sign.start;
  const goesUp = (sign.type === '>=' || sign.type === '<') === isOnRight;
  return [{ value: Number(value), goesUp, code: excerpt(textOfNode(source, node.parent), 80) }];
}
