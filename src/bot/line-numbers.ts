import type { Change } from '../domain/change.js';
import type { Finding } from '../domain/finding.js';
import type { Verdict } from '../domain/verdict.js';
import { ChangedLines } from '../system/git/changed-lines.js';
import type { Git } from '../system/git/git.js';
import { diffTrees } from '../system/git/trees.js';

/** The stages ran on a test merge, but links and inline comments go by the lines of the head commit. */
export async function onHeadLines(verdict: Verdict, git: Git, { tree, head }: Change): Promise<Verdict> {
  const files = await diffTrees(git, tree, head);
  if (files.length === 0) return verdict;
  const lines = new ChangedLines(git, files);
  const move = async <T extends { path?: string; line?: number }>(items: readonly T[]): Promise<T[]> => {
    const moved: T[] = [];
    for (const item of items)
      moved.push(item.path && item.line ? { ...item, line: await lines.follow(item.path, item.line) } : item);
    return moved;
  };
  const requirements: Verdict['coverage']['requirements'] = [];
  for (const one of verdict.coverage.requirements)
    requirements.push({ ...one, evidence: await move(one.evidence), gaps: await move(one.gaps) });
  return { ...verdict, findings: await move(verdict.findings), coverage: { ...verdict.coverage, requirements } };
}

/** The first `max` findings that stand on a line of the pull request's diff. One comment elsewhere fails a whole review. */
export async function onTheDiff(
  findings: readonly Finding[],
  git: Git,
  { base, head }: Change,
  max: number,
): Promise<Finding[]> {
  const placed = findings.filter(({ path, line }) => path !== undefined && line !== undefined);
  const mergeBase = placed.length > 0 ? await git.ask(['merge-base', base, head]) : undefined;
  if (!mergeBase) return [];
  const lines = new ChangedLines(git, await diffTrees(git, mergeBase, head));
  const anchored: Finding[] = [];
  for (const finding of placed) {
    if (anchored.length < max && (await lines.includes(finding.path ?? '', finding.line))) anchored.push(finding);
  }
  return anchored;
}
