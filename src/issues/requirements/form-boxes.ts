import { isFieldValue } from './labels.js';
import { hasRole, isCriteria } from './roles.js';
import type { Section } from './sections.js';
import type { Statement } from './statements.js';
import { isClause } from './words/grammar.js';
import { isCertainConsent, isConsent } from './words/leftovers.js';
import { roleByTopic } from './words/near-headings.js';
import { isWish, startsWithKnownVerb } from './words/wishes.js';

const MAX_OPTION_WORDS = 4;
const PAST_TENSE = /^(?:\p{L}{2,}[a-df-z]ed|read) /iu;

/** The checkboxes that a form put there: its consents, and its options to choose from. */
export function formBoxes(section: Section, statements: readonly Statement[]): Statement[] {
  const { role, heading } = section;
  const boxes = statements.filter(({ checkbox }) => checkbox);
  const consents = boxes.filter(({ text }) => (isCriteria(role) ? isCertainConsent(text) : isConsent(text)));
  const isFree = role === undefined || hasRole(role, 'context', 'goal');
  if (!isFree && role !== 'tasks') return consents;
  const leadIn = statements[statements.findIndex(({ checkbox }) => checkbox) - 1]?.text ?? '';
  const ownHeading = heading && heading.level > 1 ? heading.text : undefined;
  // A form's boxes come as a group, so one consent gives the others away. Work that someone added to them stays.
  if (roleByTopic(leadIn) === 'consent' || (ownHeading !== undefined && consents.length > 0))
    return boxes.filter((box) => consents.includes(box) || !(box.ticked ? startsWithKnownVerb : isWish)(box.text));
  const caption = /[:?？]$/.test(leadIn) ? leadIn : ownHeading;
  return isFree && caption !== undefined && !isWish(caption) && areAnswers(boxes, caption) ? boxes : consents;
}

/** Ticks that answer a question: names to choose from, or things that the reporter has done. */
function areAnswers(boxes: readonly Statement[], caption: string): boolean {
  if (boxes.every(({ text }) => isFieldValue(text) && !isWish(text))) return true;
  if (!boxes.some(({ ticked }) => ticked)) return false;
  if (/[?？]$/.test(caption) || roleByTopic(caption) === 'aside') return !boxes.some(({ text }) => isWish(text));
  return boxes.every(({ text }) => isName(text)) || boxes.every(({ text, ticked }) => ticked && PAST_TENSE.test(text));
}

function isName(text: string): boolean {
  const name = text.replace(/ ?\([^()]*\)/g, '');
  return /^[ -~]+$/.test(name) && name.split(' ').length <= MAX_OPTION_WORDS && !isWish(name) && !isClause(name);
}
