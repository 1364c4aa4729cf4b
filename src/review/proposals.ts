import * as z from 'zod';
import { messageOf, type Problem } from '../domain/problem.js';
import type { ParsedIssues, Proposal, Proposals } from '../domain/requirement.js';
import type { Reviewer, ReviewSettings } from '../domain/review.js';
import { failIfError, jsonSchemaOf } from '../models/answer-shape.js';
import { stopIfInterrupted, type Workspace } from '../system/workspace.js';
import { split } from './material.js';
import { promptFor } from './prompts.js';
import { reviewersOf } from './run-reviewers.js';
import type { Scanned } from './scan/change.js';

const askedSchema = z.strictObject({ proposals: z.array(z.strictObject({ quote: z.string() })) });
/** A command that does not know the question answers as it would a review, and that proposes nothing. */
const answerSchema = z.object({ proposals: z.array(z.object({ quote: z.string() })).nullish() });

/** Asks each reviewer that the base has too which unread texts ask for something. */
export async function askForProposals(
  parsed: ParsedIssues,
  scanned: Scanned,
  settings: ReviewSettings,
  workspace: Workspace,
): Promise<Proposals> {
  const reviewers = reviewersOf(settings, scanned, workspace);
  const results = await Promise.all(
    reviewers.map(async (reviewer, index): Promise<Partial<Proposals>> => {
      try {
        return reviewer.isNew ? {} : await proposalsOf(reviewer, parsed, workspace);
      } catch (thrown) {
        // A command may be older than this question, so its failure here must not block what it did before.
        return failure(reviewer, thrown, reviewer.optional || settings.reviewers[index]?.command !== undefined);
      } finally {
        await reviewer.close();
      }
    }),
  );
  stopIfInterrupted(workspace);
  return {
    proposals: results.flatMap(({ proposals = [] }) => proposals),
    problems: results.flatMap(({ problems = [] }) => problems),
    notes: results.flatMap(({ notes = [] }) => notes),
  };
}

async function proposalsOf(
  reviewer: Reviewer,
  parsed: ParsedIssues,
  { secrets, progress }: Workspace,
): Promise<Partial<Proposals>> {
  const { requirements, unread } = secrets.redactAll(parsed);
  const pieces = [...new Set(unread.map(({ issue }) => issue))].map((name) => ({
    name,
    heading: `Issue ${JSON.stringify(name)}`,
    lines: unread.filter(({ issue }) => issue === name).map(({ text, reason }) => `(${reason}) ${text}`),
  }));
  const { parts, unread: cut } = split(pieces, reviewer.capacity.characters, reviewer.capacity.parts);
  const known = requirements.map(({ id, text }) => `${id}: ${text}`).join('\n');
  const proposals: Proposal[] = [];
  progress({ type: 'step', title: `review: requirements (${reviewer.name})` });
  for (const part of parts) {
    const prompt = promptFor('requirements', [], { 'Requirements that are known': known, 'The unread text': part });
    const { value } = await reviewer.ask({ task: 'requirements', prompt, schema: jsonSchemaOf(askedSchema) });
    proposals.push(...quotesIn(value).map((quote) => ({ quote, reviewer: reviewer.name })));
  }
  const notes = cut.map(
    (issue) => `The reviewer ${reviewer.name} was not shown all unread text of the issue ${issue}: it is too long.`,
  );
  return { proposals, notes };
}

function quotesIn(value: unknown): string[] {
  failIfError(value);
  const { data } = answerSchema.safeParse(value);
  if (!data) throw new Error('its answer has the wrong shape at proposals');
  return (data.proposals ?? []).map(({ quote }) => quote);
}

function failure({ name }: Reviewer, thrown: unknown, isExcused: boolean): Partial<Proposals> {
  const problem: Problem = {
    message: `The reviewer ${name} could not look for requirements in the unread text: ${messageOf(thrown)}`,
    fix: 'Mend it and run again, or mark it "optional: true".',
  };
  return isExcused ? { notes: [problem.message] } : { problems: [problem] };
}
