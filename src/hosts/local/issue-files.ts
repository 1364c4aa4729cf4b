import { statSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { type Change, fromRoot, fromWorkingDirectory } from '../../domain/change.js';
import { issueLabel } from '../../domain/claim.js';
import { BlockedError, problemsOf } from '../../domain/problem.js';
import type { Issue, LinkedIssues } from '../../domain/requirement.js';
import { findFiles } from '../../system/find-files.js';
import type { Git } from '../../system/git/git.js';
import { readBlobs } from '../../system/git/trees.js';
import { relativePath } from '../../system/paths.js';
import { decodeText, readTextFile } from '../../system/text-file.js';
import { closedBy } from '../closing-keywords.js';

/** Where an issue is looked for by its id. */
const ISSUE_FOLDERS = ['.tickets', 'tickets', '.issues', 'issues', 'backlog/tasks'];

export interface IssueSource {
  /** Runs in the working directory. */
  git: Git;
  change: Change;
  parse(path: string, text: string): Issue;
}

/** The issues that `named` gives as files or ids; with none named, those that the change's commit messages close. */
export async function readIssueFiles(named: readonly string[], source: IssueSource): Promise<LinkedIssues> {
  const linked: LinkedIssues = { issues: [], problems: [], notes: [] };
  const closed = source.change.messages.flatMap(closedBy).filter(({ repository }) => repository === undefined);
  for (const name of new Set(named.length > 0 ? named : closed.map(({ id }) => id))) {
    try {
      const issue = isFile(source, name) ? read(source, name) : await findById(source, name);
      // "Fix utf-8" reads like a ticket's key, so only a number or a flag is sure to mean an issue.
      if (!issue && (named.length > 0 || /^\d+$/.test(name))) throw notFound(name);
      if (issue) add(linked, await withBaseText(issue, source));
    } catch (thrown) {
      linked.problems.push(...problemsOf(thrown));
    }
  }
  return linked;
}

function add({ issues }: LinkedIssues, issue: Issue): void {
  const twin = issues.find(({ id }) => id === issue.id);
  if (!twin) issues.push(issue);
  else if (twin.path !== issue.path) {
    throw new BlockedError({
      file: issue.path,
      message: `This issue has the same id as ${twin.path}`,
      fix: 'Give one an "id" in its front matter.',
    });
  }
}

function isFile({ git }: IssueSource, name: string): boolean {
  return statSync(resolve(git.folder, name), { throwIfNoEntry: false }) !== undefined;
}

function read({ git, parse }: IssueSource, file: string): Issue {
  const path = relativePath(git.folder, file);
  return parse(path, readTextFile(git.folder, path));
}

async function findById(source: IssueSource, name: string): Promise<Issue | undefined> {
  const id = name.replace(/^#/, '').toLowerCase();
  const found = await Promise.all(
    ISSUE_FOLDERS.map((folder) => findFiles(source.git.folder, folder, (path) => /\.md$/i.test(path))),
  );
  const issues = found.flat().flatMap((path) => {
    try {
      return read(source, path);
    } catch (thrown) {
      // Another issue's damaged file is not this change's concern.
      if (posix.basename(path).toLowerCase() === `${id}.md`) throw thrown;
      return [];
    }
  });
  return issues.find((issue) => issue.id.toLowerCase() === id);
}

/** A requirement that the change removes from its own issue still counts. */
async function withBaseText(issue: Issue, { git, change }: IssueSource): Promise<Issue> {
  const path = fromRoot(change, issue.path ?? '');
  const name = posix.basename(path);
  const edited = change.files.find(({ after }) => after?.path === path)?.before;
  // A file that is moved and rewritten at once shows as one deleted and one added.
  const before =
    edited ?? change.files.find((file) => !file.after && posix.basename(file.before?.path ?? '') === name)?.before;
  const [blob] = before ? await readBlobs(git, [before.blob]) : [];
  return before && blob
    ? { ...issue, earlier_bodies: [decodeText(blob, fromWorkingDirectory(change, before.path))] }
    : issue;
}

function notFound(name: string): BlockedError {
  if (/[/\\]|\.\w+$/.test(name))
    return new BlockedError({
      file: name,
      message: 'There is no such issue file',
      fix: 'Check the path after --issue.',
    });
  const message = `The issue ${issueLabel(name.replace(/^#/, ''))} is in none of ${ISSUE_FOLDERS.map((folder) => `${folder}/`).join(', ')}`;
  return new BlockedError({
    message,
    fix: 'Name its file with --issue, or judge the pull request on its host with --pr.',
  });
}
