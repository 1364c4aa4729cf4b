import { SUMMARY_LEVEL } from './markdown/line.js';
import type { Passage } from './passages.js';
import type { Statement } from './statements.js';
import {
  hasWishWord,
  isChatter,
  isCompleteWish,
  isLogLine,
  isOpenQuestion,
  isPoliteRequest,
  isQuestion,
  isStory,
  isWish,
  pointsToList,
  tellsThePresent,
} from './words/wishes.js';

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
export function statedIn({ statements, hasSubsections }: Passage): Statement[] {
  const hasList = statements.some(({ kind, row }) => kind !== 'prose' && !row);
  return statements.filter((statement, index) => {
    const { kind, text } = statement;
    if (isQuestion(text) && !(isPoliteRequest(text) && !isOpenQuestion(text))) return false;
    if (kind !== 'prose') return true;
    if (isChatter(text) || tellsThePresent(text)) return false;
    return !introduces(statement, statements[index + 1], hasSubsections) && (!hasList || isWish(text));
  });
}

/** The sentences that ask for something, and the lists that such a sentence introduces. */
export function wishesIn({ statements, role }: Passage): Statement[] {
  let listIsWanted = false;
  return statements.filter((statement, index) => {
    const { kind, text, row } = statement;
    const asks = role === 'actual' ? hasWishWord(text) : isWish(text) || isStory(text);
    const isWanted = isQuestion(text) ? isPoliteRequest(text) : asks && !isLogLine(text);
    if (kind !== 'prose') return listIsWanted || (isWanted && !row);
    const isIntroduction = introduces(statement, statements[index + 1], false);
    listIsWanted = isIntroduction && isWanted && !isChatter(text);
    return isWanted && !isIntroduction && !isChatter(text);
  });
}

export function itemsIn({ statements }: Passage): Statement[] {
  return statements.filter(({ kind, text, row }) => kind === 'item' && !row && !isQuestion(text));
}

function introduces({ text }: Statement, next: Statement | undefined, hasSubsections: boolean): boolean {
  const listFollows = next ? next.kind !== 'prose' || next.labelled === true : hasSubsections;
  if (pointsToList(text)) return listFollows;
  if (!/[:：]$/.test(text)) return false;
  return listFollows || (next !== undefined && text.split(' ').length <= 2);
}
