import { existsSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { type Change, fromRoot, fromWorkingDirectory } from '../../domain/change.js';
import { issueLabel } from '../../domain/claim.js';
import { BlockedError, problemsOf } from '../../domain/problem.js';
import type { Issue, IssueEdit, LinkedIssues } from '../../domain/requirement.js';
import { findFiles } from '../../system/find-files.js';
import type { Git } from '../../system/git/git.js';
import { readBlobs } from '../../system/git/trees.js';
import { relativePath } from '../../system/paths.js';
import { decodeText, readTextFile } from '../../system/text-file.js';
import { type Closed, closedBy, listedAfterClosed, notJudgedNotes } from '../closing-keywords.js';

/** Where an issue is looked for by its id. */
const ISSUE_FOLDERS = ['.tickets', 'tickets', '.issues', 'issues', 'backlog/tasks'];
const LIKE_A_PATH = /[/\\]|\.\w+$/;

export interface IssueSource {
  /** Runs in the working directory. */
  git: Git;
  change: Change;
  parse(path: string, text: string): Issue;
}

/** The issues that `named` gives as files or ids; with none named, those that the change's commit messages close. */
export async function readIssueFiles(named: readonly string[], source: IssueSource): Promise<LinkedIssues> {
  const linked: Required<LinkedIssues> = { issues: [], problems: [], missing: [], notes: [] };
  const closed = source.change.messages.flatMap(closedBy).filter(({ repository }) => repository === undefined);
  for (const name of new Set(named.length > 0 ? named : closed.map(({ id }) => id))) {
    try {
      const issue = await find(source, name);
      if (issue) add(linked, await withBaseText(issue, source));
      else if (named.length > 0) throw notFound(name);
      // A change that takes its own issue away must not be rid of it.
      else if ((await baseTextsOf(name, undefined, source)).length > 0) throw notFound(name);
      // "Fix utf-8" reads like a ticket's key, so only a number is sure to mean an issue.
      else if (/^\d+$/.test(name)) linked.missing.push(...notFound(name).problems);
    } catch (thrown) {
      linked.problems.push(...problemsOf(thrown));
    }
  }
  return { ...linked, notes: unjudgedNotes(source.change.messages, linked.issues) };
}

/** Names the issues that the commit messages seem to close, and that no file can stand for or no keyword links. */
function unjudgedNotes(messages: readonly string[], judged: readonly Issue[]): string[] {
  const labelOf = ({ repository, id }: Closed): string => issueLabel(repository ? `${repository}#${id}` : id);
  const closed = messages.flatMap(closedBy);
  const known = new Set(
    [...judged.map(({ id }) => issueLabel(id)), ...closed.map(labelOf)].map((label) => label.toLowerCase()),
  );
  const listed = messages.flatMap(listedAfterClosed).map(labelOf);
  const remote = new Set(closed.filter(({ repository }) => repository !== undefined).map(labelOf));
  return [
    ...notJudgedNotes(listed.filter((label) => !known.has(label.toLowerCase()))),
    ...Array.from(remote, (label) => `The issue ${label} is on a host and in no local folder, so it was not judged.`),
  ];
}

function add({ issues }: LinkedIssues, issue: Issue): void {
  const twin = issues.find(({ id }) => id === issue.id);
  if (!twin) issues.push(issue);
  else if (twin.path !== issue.path) throw sameId(issue, twin);
}

function sameId({ path }: Issue, twin: Issue): BlockedError {
  const fix = 'Give one an "id" in its front matter.';
  return new BlockedError({ file: path, message: `This issue has the same id as ${twin.path}`, fix });
}

/** An id goes before a file of that name, which the change could have added. */
async function find(source: IssueSource, name: string): Promise<Issue | undefined> {
  const isThere = existsSync(resolve(source.git.folder, name));
  if (isThere && LIKE_A_PATH.test(name)) return read(source, name);
  return (await findById(source, name)) ?? (isThere ? read(source, name) : undefined);
}

function read({ git, parse }: IssueSource, file: string): Issue {
  const path = relativePath(git.folder, file);
  return parse(path, readTextFile(git.folder, path));
}

async function findById(source: IssueSource, name: string): Promise<Issue | undefined> {
  const id = name.replace(/^#/, '').toLowerCase();
  const found = await Promise.all(ISSUE_FOLDERS.map((folder) => findFiles(source.git.folder, folder, isMarkdown)));
  const issues = found.flat().flatMap((path) => {
    try {
      return read(source, path);
    } catch (thrown) {
      // Another issue's damaged file is not this change's concern.
      if (posix.basename(path).toLowerCase() === `${id}.md`) throw thrown;
      return [];
    }
  });
  const [issue, twin] = issues.filter((one) => one.id.toLowerCase() === id);
  if (issue && twin) throw sameId(twin, issue);
  return issue;
}

/** A requirement that the change removes from its own issue still counts, also where it moves the issue to another file. */
async function withBaseText(issue: Issue, source: IssueSource): Promise<Issue> {
  const path = fromRoot(source.change, issue.path ?? '');
  const earlier_bodies = await baseTextsOf(issue.id, path, source);
  const editFrom = (before: string): IssueEdit => ({ before, after: issue.body });
  if (earlier_bodies.length > 0) return { ...issue, earlier_bodies, author_edits: earlier_bodies.map(editFrom) };
  const isAdded = source.change.files.some(({ after }) => after?.path === path);
  return isAdded ? { ...issue, author_edits: [editFrom('')] } : issue;
}

/** The base's texts of the changed files that had this id, or that are now at `path`. */
async function baseTextsOf(
  id: string,
  path: string | undefined,
  { git, change, parse }: IssueSource,
): Promise<string[]> {
  const olds = change.files.flatMap(({ before, after }) => {
    if (!before) return [];
    const file = fromWorkingDirectory(change, before.path);
    // A file that is moved and rewritten at once shows as one deleted and one added.
    const isSame = after ? after.path === path : posix.basename(file) === posix.basename(path ?? '');
    const isIssue = isMarkdown(file) && ISSUE_FOLDERS.some((folder) => file.startsWith(`${folder}/`));
    return isSame || isIssue ? { file, blob: before.blob, isSame } : [];
  });
  const blobs = await readBlobs(
    git,
    olds.map(({ blob }) => blob),
  );
  return olds.flatMap(({ file, isSame }, index) => {
    try {
      const text = decodeText(blobs[index] ?? Buffer.alloc(0), file);
      return isSame || parse(file, text).id.toLowerCase() === id.toLowerCase() ? text : [];
    } catch (thrown) {
      if (isSame) throw thrown;
      return [];
    }
  });
}

function isMarkdown(path: string): boolean {
  return /\.md$/i.test(path);
}

function notFound(name: string): BlockedError {
  if (LIKE_A_PATH.test(name))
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
