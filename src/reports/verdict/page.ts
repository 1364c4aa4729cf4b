import { encodePath } from '../../domain/text.js';
import type { Verdict } from '../../domain/verdict.js';

/** Where a rendering is shown. With nothing set, it is a file on the user's machine. */
export interface Page {
  /** The repository's page on its host. */
  repositoryUrl?: string;
  /** What stands between that and a commit in a file's address: `blob` on GitHub. */
  filesPath?: string;
  /** The page of the job that made the verdict. */
  runUrl?: string;
  /** Waivers and attestations are given in comments here. */
  takesCommands?: boolean;
  /** What the run before this one left open. */
  previous?: Outstanding;
  /** A line of our own words above all else. */
  caution?: string;
  /** The size that it must stay under, in bytes. */
  limit?: number;
}

/** What a verdict leaves to do: its open findings and requirements, each with a short name. */
export interface Outstanding {
  head: string;
  open: { id: string; label: string }[];
  /** The list was too long to keep whole. */
  cut?: boolean;
}

export function commitUrl({ repositoryUrl }: Page, sha: string): string | undefined {
  return repositoryUrl && /^[0-9a-f]+$/.test(sha) ? `${repositoryUrl}/commit/${sha}` : undefined;
}

export function fileUrl(
  { repositoryUrl, filesPath }: Page,
  { head }: Pick<Verdict, 'head'>,
  path?: string,
  line?: number,
): string | undefined {
  if (!repositoryUrl || !path || path.split('/').includes('..') || !/^[0-9a-f]+$/.test(head)) return undefined;
  return `${repositoryUrl}/${filesPath}/${head}/${encodePath(path)}${line ? `#L${line}` : ''}`;
}

/** An address from a stored verdict, if it leads to this host. A fork's run may have written that verdict. */
export function hostUrl({ repositoryUrl }: Page, url: string | undefined): string | undefined {
  if (!repositoryUrl || !url || !URL.canParse(url)) return undefined;
  return new URL(url).origin === new URL(repositoryUrl).origin ? new URL(url).href : undefined;
}
