import type {
  ParsedIssues,
  Proposal,
  Proposals,
  Requirement,
  UnreadReason,
  UnreadText,
} from '../domain/requirement.js';
import { comparable, excerpt } from '../domain/text.js';
import { identify } from './requirements/extract.js';
import type { IssueFacts } from './stage.js';

/** Asks the reviewers which of the `unread` texts ask for something beyond the `requirements`. */
export type Propose = (parsed: ParsedIssues) => Promise<Proposals>;

/** What frames the issue, and what its author hid, withdrew, ruled out or never wrote. */
const NEVER_ASKED: readonly UnreadReason[] = [
  'heading',
  'comment',
  'struck out',
  'front matter',
  'template',
  'out of scope',
  'code',
];
/** A shorter part of a sentence points to none in particular. */
const MIN_QUOTE_LENGTH = 8;

/** Adds what reviewers point out in the unread text. The requirements that were read stay as they are. */
export async function withProposals(facts: IssueFacts, propose: Propose): Promise<IssueFacts> {
  const offered = facts.unread
    .filter(({ reason, demand }) => demand || !NEVER_ASKED.includes(reason))
    .filter((one) => !isPartOfStated(one, facts));
  if (offered.length === 0) return facts;
  const { proposals, problems, notes } = await propose({ requirements: facts.requirements, unread: offered });
  const matches = proposals.map((proposal) => ({ ...proposal, quoted: quotedIn(offered, proposal.quote) }));
  const reviewerOf = new Map(
    matches.toReversed().flatMap(({ quoted, reviewer }) => quoted.map((one) => [one, reviewer])),
  );
  const added = facts.issues.flatMap(({ id }) => proposedFor(id, facts, reviewerOf));
  return {
    ...facts,
    requirements: [...facts.requirements, ...added],
    unread: facts.unread.filter((one) => !reviewerOf.has(one)),
    problems: [...facts.problems, ...problems],
    notes: [...facts.notes, ...notes, ...matches.filter(({ quoted }) => quoted.length === 0).map(refusal)],
  };
}

/** It would add nothing, and no claim could name it. */
function isPartOfStated({ issue, text }: UnreadText, { requirements }: ParsedIssues): boolean {
  const part = comparable(text);
  return requirements.some(
    (one) => one.issue === issue && one.text.length >= part.length && comparable(one.text).includes(part),
  );
}

/** The sentences that a quote lies in or runs across. */
function quotedIn(unread: readonly UnreadText[], quote: string): UnreadText[] {
  const wanted = comparable(quote);
  const texts = unread.map(({ text }) => comparable(text));
  const whole = unread.filter((_, index) => texts[index] === wanted);
  if (whole.length > 0) return whole;
  const start = wanted.length < MIN_QUOTE_LENGTH ? -1 : texts.join('').indexOf(wanted);
  if (start < 0) return [];
  let end = 0;
  return unread.filter((_, index) => {
    const from = end;
    end += texts[index]?.length ?? 0;
    return from < start + wanted.length && end > start;
  });
}

/** The text is the issue's whole sentence and not the quote, so the id does not depend on how much was quoted. */
function proposedFor(
  issue: string,
  { requirements, unread }: ParsedIssues,
  reviewerOf: ReadonlyMap<UnreadText, string>,
): Requirement[] {
  const candidates = unread
    .filter((one) => one.issue === issue && reviewerOf.has(one))
    .map((one) => ({
      text: one.text,
      manual: false,
      source: { kind: 'prose' as const, line: one.line },
      proposed_by: reviewerOf.get(one),
    }));
  return identify(
    issue,
    candidates,
    requirements.filter((one) => one.issue === issue),
  );
}

function refusal({ reviewer, quote }: Proposal): string {
  return `A requirement that ${reviewer} proposed is left out, since it quotes no unread text of the issue: "${excerpt(quote, 200)}"`;
}
