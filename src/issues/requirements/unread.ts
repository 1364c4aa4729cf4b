import type { UnreadReason, UnreadText } from '../../domain/requirement.js';
import { comparable } from '../../domain/text.js';
import { introduces, isCaption } from './extractors.js';
import type { Passage } from './passages.js';
import { hasRole, isAsked, isCriteria } from './roles.js';
import type { Candidate } from './selection.js';
import type { Statement } from './statements.js';
import { isEnvironmentFact } from './words/environment.js';
import { mayBeImperative } from './words/grammar.js';
import type { Role } from './words/headings.js';
import { isCertainConsent, isLeftover, isNoAnswer } from './words/leftovers.js';
import {
  hasWishWord,
  isChatter,
  isCommand,
  isCompleteWish,
  isLogLine,
  isObligation,
  isOpenQuestion,
  isQuestion,
  isStory,
  isSuggestion,
  pointsToList,
  soundsLikeRule,
  tellsThePresent,
} from './words/wishes.js';

/** Unread text before it is given its issue. */
export type Unread = Omit<UnreadText, 'issue'>;

/** What was read of an issue. */
interface Selection {
  taken: ReadonlySet<Statement | undefined>;
  /** Nothing of its body was. */
  isTitleOnly: boolean;
  hasCriteria: boolean;
}

const REASONS: Partial<Record<Role, UnreadReason>> = {
  steps: 'steps to reproduce',
  actual: 'current behaviour',
  aside: 'environment',
  consent: 'template',
  rejected: 'out of scope',
  done: 'process',
  tasks: 'plan',
  plan: 'plan',
  fix: 'plan',
};

/** The headings and statements that gave no requirement, each with the reason. */
export function unreadIn(passages: readonly Passage[], read: readonly Candidate[], title: string): Unread[] {
  const taken = new Set(read.map(({ statement }) => statement));
  const texts = new Set([title, ...read.map(({ text }) => text)].map(comparable));
  const isTitleOnly = read.every(({ statement }) => !statement);
  const hasCriteria = read.some(({ source }) => source.kind === 'criteria');
  return passages.flatMap((passage) => {
    const { statements, boilerplate, steps, role } = passage;
    const left = statements.flatMap((statement, index) =>
      taken.has(statement)
        ? []
        : unreadStatement(statement, statements[index + 1], passage, { taken, isTitleOnly, hasCriteria }),
    );
    const isRead = statements.some((statement) => taken.has(statement));
    return [
      ...unreadHeading(passage, isRead).filter(({ text }) => !texts.has(comparable(text))),
      ...left.map((one) => (one.demand && texts.has(comparable(one.text)) ? entry(one, one.reason, false) : one)),
      ...steps.map((step) => entry(step, 'steps to reproduce', false)),
      ...boilerplate.map((one) => entry(one, 'template', isStandingCriterion(one, role))),
    ].filter(({ text }) => /[\p{L}\p{N}]/u.test(text));
  });
}

/** A known name above requirements is their `source.heading`. */
function unreadHeading({ heading, role, statements }: Passage, isRead: boolean): Unread[] {
  if (!heading || (heading.known && isRead)) return [];
  const { text, known, line } = heading;
  if (statements.some((statement) => statement.line === line && statement.text === text)) return [];
  const isSentence = !known && !isRead && role !== 'rejected' && !isQuestion(text);
  return [
    entry(
      heading,
      'heading',
      (!known && isCompleteWish(text)) || (isSentence && (hasWishWord(text) || isCommand(text))),
    ),
  ];
}

/** The repository's template may hold a criterion that its authors mean for every issue. */
function isStandingCriterion({ text }: Statement, role: Role | undefined): boolean {
  return isCriteria(role) && !isLeftover(text) && !isNoAnswer(text) && !isCertainConsent(text);
}

function unreadStatement(
  statement: Statement,
  next: Statement | undefined,
  passage: Passage,
  selection: Selection,
): Unread {
  const { text } = statement;
  if (isCaption(statement, next) && isEnvironmentFact(next?.text ?? ''))
    return entry(statement, 'environment', hasWishWord(text));
  if (next && selection.taken.has(next) && introduces(statement, next, false))
    return entry(statement, 'introduction', isCompleteWish(text) && !pointsToList(text));
  const reason = reasonOf(statement, passage);
  return entry(statement, reason, soundsLikeDemand(statement, passage, reason, selection));
}

function reasonOf({ text }: Statement, { role, heading }: Passage): UnreadReason {
  const ofSection = (role && REASONS[role]) ?? 'background';
  if (hasRole(role, 'rejected', 'consent', 'steps')) return ofSection;
  if (isQuestion(text)) return 'question';
  if (isEnvironmentFact(text)) return 'environment';
  // A form's short answer to a question that no rule knows.
  if (role === undefined && heading && heading.level > 1 && /^[!-~]+$/.test(text)) return 'environment';
  return ofSection;
}

/** It errs towards yes: a demand that is shown in vain costs a glance, and one that is hidden may never be met. */
function soundsLikeDemand(
  statement: Statement,
  passage: Passage,
  reason: UnreadReason,
  { taken, isTitleOnly, hasCriteria }: Selection,
): boolean {
  const { text, kind, checkbox, ticked } = statement;
  const { role, heading } = passage;
  if (reason === 'out of scope') return isObligation(text);
  if (reason === 'template' || isChatter(text) || isLogLine(text)) return false;
  if (isStory(text) || isEnvironmentFact(text) || (role === 'never' && isOpenQuestion(text))) return false;
  if (hasWishWord(text)) return true;
  // These are commands by their nature, and tell how to see, meet or check what is asked.
  if (hasRole(role, 'steps', 'never', 'done')) return false;
  if (hasRole(role, 'plan', 'tasks', 'aside'))
    return !hasCriteria && (isCommand(text) || (kind === 'item' && mayBeImperative(text)));
  if (isSuggestion(text)) return true;
  if (role === 'actual' || tellsThePresent(text)) return false;
  if (isAsked(role) || hasRole(role, 'fix', 'part')) return !/[:：]$/.test(text);
  if (!isTitleOnly && soundsLikeRule(text)) return true;
  // A text that opens with an order goes on with that order's details.
  const [first] = passage.statements;
  if (first && taken.has(first) && isCommand(first.text) && !/[:：]$/.test(text)) return true;
  const isOwnList = role === undefined && kind === 'item' && (heading?.level ?? 1) > 1 && !hasCriteria;
  const isSentence = kind === 'prose' && /[.!]$/.test(text);
  return isCommand(text) || isOwnList || (checkbox === true && !ticked) || (isSentence && mayBeImperative(text));
}

function entry({ text, line }: { text: string; line: number }, reason: UnreadReason, demand: boolean): Unread {
  return { text, line, reason, ...(demand && { demand }) };
}
