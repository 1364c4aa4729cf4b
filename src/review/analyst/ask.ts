import * as z from 'zod';
import { messageOf } from '../../domain/problem.js';
import { ROOT_CAUSES, type RootCause, type Target } from '../../domain/repair.js';
import type { Reviewer, ReviewSettings } from '../../domain/review.js';
import { count, excerpt, truncate } from '../../domain/text.js';
import { jsonSchemaOf, readAnswer } from '../../models/answer-shape.js';
import { stopIfInterrupted, type Workspace } from '../../system/workspace.js';
import { type Piece, pieceOfFile, split } from '../material.js';
import { promptFor } from '../prompts.js';
import { reviewersOf } from '../run-reviewers.js';
import type { Scanned } from '../scan/change.js';
import { isGenerated } from '../scan/places.js';

const MAX_TARGETS = 20;
const MAX_SAMPLE_LENGTH = 3000;
const MAX_REASON_LENGTH = 500;

// The reason comes first, so that a model has thought before it decides.
const askedSchema = z.strictObject({
  causes: z.array(z.strictObject({ target: z.number(), reason: z.string(), cause: z.enum(ROOT_CAUSES) })),
});
/** A command that does not know the question answers as it would a review, and that names nothing. */
const answerSchema = z.object({
  causes: z
    .array(
      z.object({
        target: z.coerce.number(),
        reason: z.string(),
        cause: z.string().trim().toLowerCase().pipe(z.enum(ROOT_CAUSES)),
      }),
    )
    .nullish(),
});

/** The targets with the causes that were named, and what that took. */
export interface Analysis {
  targets: Target[];
  notes: string[];
  tokens: number;
}

/** Asks the reviewers in turn, until one names causes. The verdict is made already, so a failure is only a note. */
export async function askAnalyst(
  targets: readonly Target[],
  scanned: Scanned,
  settings: ReviewSettings,
  workspace: Workspace,
): Promise<Analysis> {
  const diff = scanned.diff.filter((file) => !isGenerated(file)).map(pieceOfFile);
  const pieces = workspace.secrets.redactAll([...targets.slice(0, MAX_TARGETS).map(pieceOfTarget), ...diff]);
  const notes: string[] = [];
  let [causes, tokens] = [new Map<number, RootCause>(), 0];
  for (const reviewer of reviewersOf(settings, scanned, workspace).filter(({ isNew }) => !isNew)) {
    try {
      const answer = await causesBy(reviewer, pieces, workspace);
      [causes, tokens] = [answer.causes, tokens + answer.tokens];
    } catch (thrown) {
      notes.push(`The analyst ${reviewer.name} could not name root causes: ${messageOf(thrown)}`);
    } finally {
      await reviewer.close();
    }
    stopIfInterrupted(workspace);
    if (causes.size > 0) break;
  }
  const named = targets.map((target, index) => ({ ...target, root_cause: causes.get(index + 1) ?? target.root_cause }));
  const open = named.filter(({ root_cause }) => !root_cause).length;
  if (open > 0 && notes.length === 0)
    notes.push(`The analyst named no root cause for ${count(open, 'repair target')}.`);
  return { targets: named, notes, tokens };
}

async function causesBy(
  reviewer: Reviewer,
  pieces: readonly Piece[],
  { secrets, progress }: Workspace,
): Promise<{ causes: Map<number, RootCause>; tokens: number }> {
  progress({ type: 'step', title: `review: root causes (${reviewer.name})` });
  const [part = ''] = split(pieces, reviewer.capacity.characters, 1).parts;
  const prompt = promptFor('root_cause', [], { 'The repair targets, and the change as far as it fits': part });
  const { value, tokens = 0 } = await reviewer.ask({ task: 'root_cause', prompt, schema: jsonSchemaOf(askedSchema) });
  const named = secrets.redactAll(readAnswer(answerSchema, value).causes ?? []);
  const causes = named.map(({ target, cause, reason }): [number, RootCause] => [
    target,
    { kind: cause, reason: excerpt(reason, MAX_REASON_LENGTH), by: reviewer.name },
  ]);
  return { causes: new Map(causes), tokens };
}

function pieceOfTarget({ title, sample, root_cause }: Target, index: number): Piece {
  const observed = root_cause ? [`The runs point to ${root_cause.kind}: ${root_cause.reason}`] : [];
  return {
    name: title,
    heading: `Target ${index + 1}: ${JSON.stringify(title)}`,
    lines: [...truncate(sample.join('\n'), MAX_SAMPLE_LENGTH).split('\n'), ...observed],
  };
}
