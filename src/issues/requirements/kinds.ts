import type { RequirementKind, RequirementSource } from '../../domain/requirement.js';
import { isRefactoring } from '../../domain/requirement-words.js';
import { isClause } from './words/grammar.js';
import { asksForEdit, asksForPerson, asksForTests, asksToKeep, asksToPassChecks } from './words/kinds.js';
import { isWish } from './words/wishes.js';

/** A longer text says too much to be of one easy kind. */
const MAX_LENGTH = 400;
const JOINT = /((?:[.;] |,? (?:and|but|while|then|so that) |, | [–—-] ))/;

/** The first that fits a clause is its kind. */
const TESTS: readonly (readonly [RequirementKind, (clause: string) => boolean])[] = [
  ['process', asksToPassChecks],
  ['tests', asksForTests],
  ['edit', asksForEdit],
  ['manual', asksForPerson],
  ['keep', asksToKeep],
];
const HARDEST_FIRST: readonly RequirementKind[] = ['behaviour', 'keep', 'tests', 'manual', 'edit', 'process'];

/** The kind of a requirement's hardest clause. A clause is a behaviour unless it plainly is something else. */
export function kindOf(text: string, source?: RequirementSource['kind']): RequirementKind {
  if (text.length > MAX_LENGTH || source === 'scenario') return 'behaviour';
  const bare = text.replace(/[.!]$/, '');
  if (asksToPassChecks(bare)) return 'process';
  if (isRefactoring(bare) && !asksForEdit(bare) && !asksForTests(bare)) return 'keep';
  const kinds = clausesOf(bare).map((clause) => TESTS.find(([, fits]) => fits(clause))?.[0] ?? 'behaviour');
  const kind = HARDEST_FIRST.find((one) => kinds.includes(one)) ?? 'behaviour';
  // A report's title and its expected result speak of what is broken, so "still works" and "looks right" are not so today.
  const isOfFault = source === 'expected' || source === 'title';
  return isOfFault && (kind === 'keep' || kind === 'manual') ? 'behaviour' : kind;
}

/** Cuts before each part that has a verb of its own, so that "the empty cart and the full one" stays whole. */
function clausesOf(text: string): string[] {
  const [first = '', ...rest] = text.split(JOINT);
  const clauses = [first];
  for (let index = 0; index < rest.length; index += 2) {
    const [joint = '', part = ''] = rest.slice(index, index + 2);
    // In "README and NOTES no longer mention it", the part before the joint is only half of the subject.
    const isSubject = clauses.length === 1 && joint === ' and ' && /^(?:the )?\S+$/i.test(clauses[0] ?? '');
    if (/^[.;]/.test(joint) || (hasVerb(part) && !isSubject)) clauses.push(part);
    else clauses.push(`${clauses.pop()}${joint}${part}`);
  }
  return clauses;
}

/** A word in -s with more after it may be a verb or its subject, and in doubt the part is a clause. */
function hasVerb(part: string): boolean {
  return isClause(part) || isWish(part) || /\w{2}[^su\W]s (?!of |and |or )\S/i.test(part);
}
