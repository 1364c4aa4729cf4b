import { SUMMARY_LEVEL } from './markdown/line.js';
import type { Passage } from './passages.js';
import type { Statement } from './statements.js';
import { isEnvironmentFact } from './words/environment.js';
import { isClause, mayBeImperative } from './words/grammar.js';
import { isNoAnswer } from './words/leftovers.js';
import {
  assertsWish,
  endsInModal,
  isChatter,
  isCommand,
  isCompleteWish,
  isLogLine,
  isObligation,
  isOpenQuestion,
  isPoliteRequest,
  isQuestion,
  isRemark,
  isStory,
  isWish,
  lacksObject,
  pointsToList,
  startsWithKnownVerb,
  statesExpectation,
  tellsThePresent,
} from './words/wishes.js';

const MAX_CAPTION_WORDS = 3;
const MAX_BARE_SENTENCE_WORDS = 9;

/** All that a criteria section says, but for its introductions, stories and open questions. */
export function criteriaIn({ statements, heading, hasSubsections, role }: Passage): Statement[] {
  const hasList = statements.some(({ kind }) => kind !== 'prose');
  // Nothing closes a label, so the prose after its list is as likely the rest of the issue.
  const isOpenEnded = hasList && (heading?.level ?? 0) > SUMMARY_LEVEL;
  const needsWish = isOpenEnded || (role === 'requirements' && (hasList || hasSubsections));
  return statements.filter((statement, index) => {
    const { kind, text, labelled } = statement;
    if (isOpenQuestion(text)) return false;
    if (kind !== 'prose' || labelled) return true;
    if (isChatter(text)) return false;
    if (introduces(statement, statements[index + 1], hasSubsections))
      return isCompleteWish(text) && !pointsToList(text);
    if (isStory(text)) return !hasList && !hasSubsections;
    return !needsWish || isWish(text);
  });
}

/** What a section says that is wanted as a whole, such as the expected behaviour. */
export function statedIn(passage: Passage): Statement[] {
  const { hasSubsections, role } = passage;
  const statements = role === 'expected' ? withoutEnvironment(passage.statements) : passage.statements;
  const firstItem = statements.findIndex(({ kind, row }) => kind !== 'prose' && !row);
  return statements.filter((statement, index) => {
    const { kind, text } = statement;
    const next = statements[index + 1];
    if (isQuestion(text) && !(isPoliteRequest(text) && !isOpenQuestion(text))) return false;
    if (kind !== 'prose') return true;
    if (isChatter(text) || isRemark(text) || tellsThePresent(text) || introduces(statement, next, hasSubsections))
      return false;
    // A list adds to the sentences that say what is expected, and does not stand in for them.
    const isExpected = role === 'expected' && index < firstItem && !isCaption(statement, next);
    return firstItem < 0 || isExpected || isWish(text);
  });
}

/** Reporters add their machine's details at the end, below whichever heading comes last. */
function withoutEnvironment(statements: readonly Statement[]): readonly Statement[] {
  let isOwnList = false;
  const rest = statements.filter((statement, index) => {
    const { kind, text } = statement;
    const next = statements[index + 1];
    if (kind !== 'prose') return !isOwnList && !isEnvironmentFact(text);
    const captions = index > 0 && isCaption(statement, next) && !isWish(text);
    isOwnList = captions && /^(?:my|i|things i|what i)\b/i.test(text);
    return !isEnvironmentFact(text) && !isOwnList && !(captions && isEnvironmentFact(next?.text ?? ''));
  });
  return rest.length > 0 ? rest : statements;
}

/** A few words that are no sentence, right above a list. */
export function isCaption({ text }: Statement, next: Statement | undefined): boolean {
  if (next?.kind !== 'item' || /[.!。！]$/.test(text)) return false;
  return /[:：]$/.test(text) || (text.split(' ').length <= MAX_CAPTION_WORDS && !isClause(text));
}

/** The sentences that ask for something, and the lines that such a sentence introduces. */
export function wishesIn({ statements, role }: Passage): Statement[] {
  const commands = role === 'actual' ? new Set() : commandsIn(statements);
  let leadIn: Statement | undefined;
  return statements.filter((statement, index) => {
    const { kind, text, row, continues } = statement;
    const above = statements[index - 1];
    const asks = assertsWish(text) || commands.has(statement) || (role !== 'actual' && isStory(text));
    const isWanted = isQuestion(text) ? isPoliteRequest(text) : asks && !isLogLine(text);
    if (kind !== 'prose') return leadIn !== undefined || (isWanted && !row);
    const isIntroduction = introduces(statement, statements[index + 1], false);
    const isLedIn = leadIn !== undefined && (above === leadIn || (continues === true && above?.kind === 'prose'));
    // In a text that gives orders, "Libraries to include:" is one more.
    const leads = isWanted || (commands.size > 0 && /\w to (?!repro)[a-z]+:$/.test(text));
    if (isIntroduction || !isLedIn) leadIn = isIntroduction && leads && !isChatter(text) ? statement : undefined;
    return (isWanted || (isLedIn && !isQuestion(text))) && !isIntroduction && !isChatter(text);
  });
}

/** The plain commands, and whatever may be one and stands next to them in a paragraph or a list. */
function commandsIn(statements: readonly Statement[]): Set<Statement> {
  // Steps to reproduce are numbered commands too, so there the form alone is not enough.
  const commands = new Set(
    statements.filter(({ text, numbered }) => (numbered ? startsWithKnownVerb : isCommand)(text)),
  );
  const pairs = statements.slice(1).flatMap((below, index) => {
    const above = statements[index];
    const areTogether = above?.kind === below.kind && (below.kind === 'item' || below.continues);
    return above && areTogether ? [{ above, below }] : [];
  });
  // One short sentence without a subject may be a fragment, but two in a row are instructions.
  for (const { above, below } of pairs) if (isBareSentence(above) && isBareSentence(below)) commands.add(above);
  // After "Create a script", "It will lint" says what the script is to do.
  const [first] = statements;
  if (first && commands.has(first)) for (const one of statements) if (/^It will /.test(one.text)) commands.add(one);
  for (const { above, below } of pairs) if (commands.has(above) && mayBeImperative(below.text)) commands.add(below);
  for (const { above, below } of pairs.toReversed())
    if (commands.has(below) && mayBeImperative(above.text)) commands.add(above);
  return commands;
}

function isBareSentence({ kind, text }: Statement): boolean {
  const isShort = text.split(' ').length <= MAX_BARE_SENTENCE_WORDS;
  return kind === 'prose' && isShort && /^[A-Z][ -9;-~]*\.$/.test(text) && mayBeImperative(text);
}

/** Rules in prose, such as "The export must never include passwords". */
export function obligationsIn({ statements, hasSubsections }: Passage): Statement[] {
  return statements.filter((statement, index) => {
    const { kind, text } = statement;
    if (kind !== 'prose' || !isObligation(text) || introduces(statement, statements[index + 1], hasSubsections))
      return false;
    return ![isQuestion, isChatter, isLogLine, isStory, pointsToList].some((is) => is(text));
  });
}

/** Reporters often end their steps with what they expected. */
export function expectationsIn({ statements }: Passage): Statement[] {
  return statements.filter(
    ({ kind, text }) => kind === 'prose' && statesExpectation(text) && !isQuestion(text) && !isLogLine(text),
  );
}

export function itemsIn({ statements }: Passage): Statement[] {
  return statements.filter(({ kind, text, row }) => kind === 'item' && !row && !isQuestion(text));
}

/** The cells of an "Expected result" column, without the steps beside them. */
export function expectedCellsIn({ statements }: Passage): Statement[] {
  return statements.flatMap((row) => (row.expected && !isNoAnswer(row.expected) ? { ...row, text: row.expected } : []));
}

/** The statement only leads to the list or the lines below it. */
export function introduces(
  { text, hasSample }: Statement,
  next: Statement | undefined,
  hasSubsections: boolean,
): boolean {
  const listFollows = next ? next.kind !== 'prose' || next.labelled === true : hasSubsections;
  const linesFollow = next !== undefined && !hasSample;
  if (pointsToList(text)) return listFollows || (linesFollow && /[:：]$/.test(text));
  if (endsInModal(text) && linesFollow && (listFollows || !/\w$/.test(text))) return true;
  if (!/[:：]$/.test(text)) return false;
  return listFollows || (linesFollow && lacksObject(text)) || (next !== undefined && text.split(' ').length <= 2);
}
