import { findRepository } from '../forge/state.js';

// Only the documented forms. URLs are left out, so a client that wants them has to read the body itself.
const CLOSING = /\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):?\s+([\w.-]+\/[\w.-]+)?#(\d+)\b/gi;
const NOT_PROSE = /<!--[\s\S]*?-->|```[\s\S]*?```|`[^`\n]*`|\n\n {4}.*/g;

/** Keywords link nothing unless the pull request targets the default branch; sidebar links always do. */
export function closingIssues(state, pull, { userLinkedOnly, excludeUserLinked }) {
  const keywordsWork = !userLinkedOnly && pull.base === pull.repository.defaultBranch;
  const all = [...(keywordsWork ? namedInBody(state, pull) : []), ...(excludeUserLinked ? [] : pull.linked)];
  const issues = all.filter((issue) => issue && !issue.isPull && !issue.deleted);
  return [...new Set(issues.map((issue) => issue.movedTo ?? issue))];
}

function namedInBody(state, pull) {
  const prose = (pull.body ?? '').replace(NOT_PROSE, ' ');
  return [...prose.matchAll(CLOSING)].map(([, name = pull.repository.fullName, number]) =>
    findRepository(state, name)?.issues.find((issue) => issue.number === Number(number)),
  );
}
