import { addressOf } from '../../hosts/connection.js';
import type { HostKind } from './choices.js';
import type { ProjectFiles } from './project-files.js';

/** A host runs the workflows of the first of its folders that exists, and ignores the others. */
const FOLDERS: Record<HostKind, [string, ...string[]]> = {
  github: ['.github/workflows'],
  enterprise: ['.github/workflows'],
  gitea: ['.gitea/workflows', '.github/workflows'],
  forgejo: ['.forgejo/workflows', '.gitea/workflows', '.github/workflows'],
};

export const HOST_TITLES: Record<HostKind, string> = {
  github: 'GitHub',
  enterprise: 'GitHub Enterprise Server',
  gitea: 'Gitea',
  forgejo: 'Forgejo',
};

/** The host that the workflows are written for. */
export interface WorkflowHost {
  kind: HostKind;
  /** From the repository's root. */
  folder: string;
  /** The remote's host, where nothing tells what runs there. */
  unknown?: string;
}

/** `remote` is the address of git's origin. No server is asked. */
export function workflowHost(project: ProjectFiles, remote: string | undefined, given?: HostKind): WorkflowHost {
  const has = (folder: string): boolean => project.has(project.atRoot(folder));
  const name = addressOf(remote).host?.toLowerCase();
  const told = given ?? kindOf(name, has);
  const kind = told ?? 'enterprise';
  return { kind, folder: FOLDERS[kind].find(has) ?? FOLDERS[kind][0], unknown: told ? undefined : name };
}

function kindOf(name: string | undefined, has: (folder: string) => boolean): HostKind | undefined {
  // People with several accounts give github.com an SSH alias, such as github.com-work.
  if (name && /(?:^|\.)github\.com(?:[-_]\w+)?$|\.ghe\.com$|^github(?:[-_]\w+)?$/.test(name)) return 'github';
  if (name === 'codeberg.org' || name?.includes('forgejo') || has('.forgejo')) return 'forgejo';
  if (name?.includes('gitea') || has('.gitea')) return 'gitea';
  if (name === undefined) return 'github';
  return /github|\bghes?\b/.test(name) ? 'enterprise' : undefined;
}
