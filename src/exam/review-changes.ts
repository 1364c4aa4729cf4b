import type { Change, ChangedFile } from '../domain/change.js';
import { isSameBackEnd, type ReviewerSettings, type ReviewSettings } from '../domain/review.js';
import type { Settings } from '../domain/settings.js';
import { reviewerScripts } from './protected-files.js';

/** How the `review` section was loosened. A new reviewer is free, since it can only add findings until it is merged. */
export function reviewChanges(old: ReviewSettings, now: ReviewSettings): string[] {
  const isAmong = (reviewer: ReviewerSettings, others: readonly ReviewerSettings[]): boolean =>
    others.some((other) => isSameBackEnd(other, reviewer));
  const required = ({ reviewers }: ReviewSettings): ReviewerSettings[] => reviewers.filter(({ optional }) => !optional);
  const isLowered = (rule: string): boolean => {
    const [before, after] = [old.priorities[rule], now.priorities[rule]];
    // `off` sorts after `P2`. Where one side has the default, only P0 is sure to be no lower.
    return after !== 'P0' && before !== 'off' && (before === undefined || after === undefined || after > before);
  };
  const reasons = [
    old.reviewers.some((reviewer) => !isAmong(reviewer, now.reviewers)) && 'a reviewer was removed or replaced',
    required(old).some((reviewer) => isAmong(reviewer, now.reviewers) && !isAmong(reviewer, required(now))) &&
      'a reviewer was made optional',
    old.calibration !== now.calibration && 'review.calibration changed',
    ...old.profiles.map((name) => !now.profiles.includes(name) && `review.profiles lost "${name}"`),
    ...now.ignore.map((glob) => !old.ignore.includes(glob) && `review.ignore gained "${glob}"`),
    ...Object.keys({ ...old.priorities, ...now.priorities }).map(
      (rule) => isLowered(rule) && `the priority of ${rule} was lowered`,
    ),
  ];
  return reasons.filter((reason) => reason !== false);
}

/** The files that the base's reviewers name in their commands, and that the change edits. */
export function editedScripts(change: Change, base: Settings | undefined): ChangedFile[] {
  const paths = base ? reviewerScripts(change, base) : new Set();
  return change.files.filter(({ before, after }) => before && paths.has(before.path) && before.blob !== after?.blob);
}
