import { type Problem, problemsOf } from '../domain/problem.js';
import type { Reviewer, ReviewTask } from '../domain/review.js';
import { someOf } from '../domain/text.js';
import { stopIfInterrupted, type Workspace } from '../system/workspace.js';
import { type Piece, split } from './material.js';
import { promptFor } from './prompts.js';
import type { Invitation } from './reproduce/invitation.js';
import { type ReviewResponse, readResponse, responseJsonSchema } from './response.js';

/** One review, before it is put into words for a reviewer. */
export interface ReviewRequest {
  task: ReviewTask;
  title: string;
  pieces: Piece[];
  /** Further data, by title. */
  context: Record<string, string>;
  /** The git command that shows the pieces, where they are a diff. */
  diffCommand?: string;
  /** Missing where no reproduction is asked for. */
  invitation?: Invitation;
}

/** What one reviewer said of each part. */
export interface ReviewerResponses {
  reviewer: Reviewer;
  answers: ReviewResponse[];
}

/** Asks the reviewers, each by itself, and keeps track of those that fail. */
export class Panel {
  readonly problems: Problem[] = [];
  readonly notes: string[] = [];
  tokens = 0;
  readonly #failed = new Set<Reviewer>();

  constructor(
    readonly reviewers: readonly Reviewer[],
    readonly workspace: Workspace,
  ) {}

  /** One that has failed is not asked again. */
  async ask(request: ReviewRequest, reviewers: readonly Reviewer[] = this.reviewers): Promise<ReviewerResponses[]> {
    const able = reviewers.filter((reviewer) => !this.#failed.has(reviewer));
    if (able.length > 0) this.workspace.progress({ type: 'step', title: `review: ${request.task}` });
    const responses = await Promise.all(able.map((reviewer) => this.#askOne(request, reviewer)));
    stopIfInterrupted(this.workspace);
    return responses.filter(({ answers }) => answers.length > 0);
  }

  async #askOne(request: ReviewRequest, reviewer: Reviewer): Promise<ReviewerResponses> {
    const { task, title, diffCommand, invitation } = request;
    const context = { ...request.context, ...invitation?.context };
    const { secrets } = this.workspace;
    const { parts, unread } = split(
      secrets.redactAll(request.pieces),
      reviewer.capacity.characters,
      reviewer.capacity.parts,
    );
    const canRead = reviewer.readsRepository && diffCommand !== undefined;
    const answers: ReviewResponse[] = [];
    try {
      for (const [index, part] of (canRead ? parts.slice(0, 1) : parts).entries()) {
        const guidance = canRead
          ? [
              `The change is what \`${diffCommand}\` prints. Read all of it, and the code around it. It is shown below as far as it fits.`,
            ]
          : parts.length > 1
            ? [`This is part ${index + 1} of ${parts.length}. Report no finding for what another part may hold.`]
            : [];
        const prompt = promptFor(task, [...(invitation?.guidance ?? []), ...guidance], {
          ...secrets.redactAll(context),
          [title]: part,
        });
        const { value, tokens = 0 } = await reviewer.ask({
          task,
          prompt,
          schema: responseJsonSchema(invitation !== undefined),
        });
        this.tokens += tokens;
        answers.push(secrets.redactAll(readResponse(value)));
      }
    } catch (thrown) {
      const [cause] = problemsOf(thrown);
      this.#fail(reviewer, { ...cause, message: `could not do the ${task} review: ${cause?.message}` });
      return { reviewer, answers };
    }
    const fix = "Split the change, raise the reviewer's max_parts, or list those files in review.ignore.";
    if (unread.length > 0 && !canRead)
      this.#fail(reviewer, { message: `did not read ${someOf(unread, 10)}: the change is too large`, fix });
    return { reviewer, answers };
  }

  #fail(
    reviewer: Reviewer,
    { message, fix = 'Mend it and run again, or mark it "optional: true".', ...place }: Problem,
  ): void {
    this.#failed.add(reviewer);
    if (reviewer.optional) this.notes.push(`The optional reviewer ${reviewer.name} ${message}`);
    else this.problems.push({ ...place, message: `The reviewer ${reviewer.name} ${message}`, fix });
  }
}
