import { issueLabel } from '../domain/claim.js';
import { type Problem, problemsOf } from '../domain/problem.js';
import type { Issue, LinkedIssues } from '../domain/requirement.js';
import { isRefusal } from './api/host-error.js';
import { closedBy, listedAfterClosed, notJudgedNotes } from './closing-keywords.js';
import { type Host, type HostIssue, type IssueAddress, isSameName, type Pull } from './host.js';
import { textsBeforeEditsBy } from './issue-history.js';
import { proseOf } from './prose.js';

const MAX_ISSUES = 200;

/** The issues that a pull request closes, by its description and by the host's own links, with their sub-issues. */
export async function readLinkedIssues(host: Host, pull: Pull): Promise<LinkedIssues> {
  const linked: LinkedIssues = { issues: [], problems: [], notes: [] };
  const found = new Map<string, HostIssue>();
  const addresses = new Map((await addressesOf(host, pull, linked)).map((address) => [keyOf(address), address]));
  for (const address of [...addresses.values()].slice(0, MAX_ISSUES + 1)) {
    try {
      const issue = await host.issue(address);
      if (issue.isPull)
        linked.problems.push({
          message: `${labelOf(host, issue)} is a pull request, not an issue`,
          fix: 'Link the issue instead.',
        });
      else found.set(keyOf(issue), issue);
    } catch (thrown) {
      linked.problems.push(...unreadable(thrown, labelOf(host, address)));
    }
  }
  // The map grows as it is walked, so sub-issues of sub-issues are reached too.
  for (const issue of found.values()) {
    if (linked.issues.length === MAX_ISSUES) {
      linked.problems.push({
        message: `More than ${MAX_ISSUES} issues are linked`,
        fix: 'Link only those that this change resolves.',
      });
      break;
    }
    const children = await childrenOf(host, issue, pull, linked);
    for (const child of children.open) if (!found.has(keyOf(child))) found.set(keyOf(child), child);
    linked.issues.push({ ...(await issueOf(host, issue, pull, linked)), is_parent: children.isParent });
  }
  const unjudged = listedAfterClosed(descriptionOf(pull))
    .filter(({ id }) => /^\d+$/.test(id))
    .map(({ repository = host.connection.repository, id }) => ({ repository, number: Number(id) }))
    .filter((address) => !found.has(keyOf(address)) && !addresses.has(keyOf(address)));
  linked.notes.push(...notJudgedNotes(unjudged.map((address) => labelOf(host, address))));
  return linked;
}

function descriptionOf({ body }: Pull): string {
  return proseOf(body)
    .map(({ text }) => text)
    .join('\n');
}

async function addressesOf(host: Host, pull: Pull, linked: LinkedIssues): Promise<IssueAddress[]> {
  const { repository: home, serverUrl } = host.connection;
  const written = closedBy(descriptionOf(pull)).filter(({ id }) => /^\d+$/.test(id));
  const isHere = (origin: string | undefined): boolean =>
    origin === undefined || isSameName(origin, new URL(serverUrl).origin);
  for (const { origin } of written.filter((one) => !isHere(one.origin)))
    linked.notes.push(`An issue on ${origin} was left out: that is another host.`);
  const own = await host.closingIssues(pull.number).catch((thrown: unknown) => {
    linked.problems.push(...problemsOf(thrown));
    return [];
  });
  if (!own)
    linked.notes.push('Issues that are linked only in the sidebar could not be read, since the host gave no GraphQL.');
  const named = written
    .filter(({ origin }) => isHere(origin))
    .map(({ repository = home, id }) => ({ repository, number: Number(id) }));
  return [...named.filter(({ repository }) => !/(?:^|\/)\.+(?:\/|$)/.test(repository)), ...(own ?? [])];
}

async function childrenOf(
  host: Host,
  parent: HostIssue,
  pull: Pull,
  linked: LinkedIssues,
): Promise<{ open: HostIssue[]; isParent: boolean }> {
  try {
    const all = await host.subIssues(parent);
    if (all.length < (parent.subIssueCount ?? 0)) {
      linked.problems.push({
        message: `${labelOf(host, parent)} has sub-issues that the token may not read`,
        fix: 'Use a token that may.',
      });
    }
    const done = all.filter(({ closedAt }) => Date.parse(closedAt ?? '') < Date.parse(pull.createdAt));
    for (const child of done)
      linked.notes.push(`The sub-issue ${labelOf(host, child)} was closed before this pull request, and is left out.`);
    return { open: all.filter((child) => !done.includes(child)), isParent: all.length > 0 };
  } catch (thrown) {
    linked.problems.push(...problemsOf(thrown));
    return { open: [], isParent: true };
  }
}

async function issueOf(host: Host, found: HostIssue, pull: Pull, { notes, problems }: LinkedIssues): Promise<Issue> {
  const { title, body, url } = found;
  const [issue, label] = [{ id: idOf(host, found), title, body, url }, labelOf(host, found)];
  if (isSameName(found.author, pull.author))
    notes.push(`The author of this pull request also wrote the issue ${label}.`);
  if (Date.parse(found.updatedAt ?? '') < Date.parse(pull.createdAt)) return issue;
  try {
    const revisions = await host.revisions(found, pull.createdAt);
    const { texts, edits, isComplete } = textsBeforeEditsBy(pull, revisions ?? [], body);
    if (!revisions || !isComplete)
      notes.push(`${label} changed after this pull request was opened, and its earlier text could not be read.`);
    return { ...issue, earlier_bodies: texts, author_edits: edits };
  } catch (thrown) {
    problems.push(...problemsOf(thrown));
    return issue;
  }
}

function unreadable(thrown: unknown, label: string): Problem[] {
  if (isRefusal(thrown, 410)) return [{ message: `The issue ${label} was deleted`, fix: 'Link another one.' }];
  if (!isRefusal(thrown, 404)) return problemsOf(thrown);
  const fix =
    'Correct the number. The job needs "issues: read", and for a private issue elsewhere a token that reaches it.';
  return [{ message: `The issue ${label} does not exist, or the token may not read it`, fix }];
}

function keyOf({ repository, number }: IssueAddress): string {
  return `${repository.toLowerCase()}#${number}`;
}

function idOf({ connection }: Host, { repository, number }: IssueAddress): string {
  return isSameName(repository, connection.repository) ? String(number) : `${repository}#${number}`;
}

function labelOf(host: Host, address: IssueAddress): string {
  return issueLabel(idOf(host, address));
}
