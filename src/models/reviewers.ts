import type { Reviewer, ReviewerSettings } from '../domain/review.js';
import type { Workspace } from '../system/workspace.js';
import { createModel } from './model.js';

const PARTS = 10;

/** The reviewers of a config, under distinct names. Nothing starts before a question. `root` is the repository's. */
export function createReviewers(entries: readonly ReviewerSettings[], root: string, workspace: Workspace): Reviewer[] {
  const reviewers = entries.map((entry) => createReviewer(entry, root, workspace));
  const names = reviewers.map(({ name }) => name);
  return reviewers.map((one, index) =>
    names.indexOf(one.name) === index ? one : { ...one, name: `${one.name} ${index + 1}` },
  );
}

function createReviewer(settings: ReviewerSettings, root: string, workspace: Workspace): Reviewer {
  const { codex, openai, anthropic, optional } = settings;
  const { characters, ...model } = createModel(settings, root, workspace);
  const capacity = { characters, parts: (openai ?? anthropic)?.max_parts ?? PARTS };
  return { ...model, optional, capacity, readsRepository: codex !== undefined };
}
