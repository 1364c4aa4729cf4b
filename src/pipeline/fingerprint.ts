import { existsSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import type { AgentInfo } from '../domain/agent.js';
import { type AgentSettings, envFilePath } from '../domain/agent-settings.js';
import type { Fingerprint } from '../domain/confirmation.js';
import { type Settings, verifyReports } from '../domain/settings.js';
import { escapeIgnore } from '../domain/text.js';
import { DEFAULT_REPORT_DIR, OWN_FILES, type ReportFolder } from '../reports/report-folder.js';
import { suiteDigest } from '../scenarios/load.js';
import { folderDigest } from '../system/folder-digest.js';
import { openRepository, type Repository } from '../system/git/git.js';
import { snapshotTree, TOOL_FOLDERS } from '../system/git/trees.js';
import { digest } from '../system/hash.js';
import { isInside, relativePath } from '../system/paths.js';
import { readBytes } from '../system/text-file.js';
import type { Workspace } from '../system/workspace.js';

export interface Subject {
  settings: Settings;
  /** The agent that confirms. Missing where only a flag of an earlier command named it. */
  agent?: AgentSettings;
  scenarioPaths: readonly string[];
  /** The working tree's git tree, where it is known already. */
  tree?: string;
}

/** All of the fingerprint that can be known without starting the agent. */
export async function fingerprintOf(
  subject: Subject,
  folder: ReportFolder,
  workspace: Workspace,
): Promise<Fingerprint> {
  return {
    tree: subject.tree ?? (await treeDigest(subject.settings, folder, workspace)),
    suite: await suiteDigest(workspace.cwd, subject.scenarioPaths),
    config: digest(subject.settings),
    agent: subject.agent && agentDigest(subject.agent),
    environment: environmentDigest(subject.agent, workspace),
  };
}

/** Names an agent, with the provider and the model that flags put over its own. */
export function agentDigest(agent: AgentSettings, ...overrides: (string | undefined)[]): string {
  return digest(overrides.some(Boolean) ? [agent, overrides] : agent);
}

export function modelDigest(agent: AgentInfo | undefined): string | undefined {
  return agent && digest([agent.runtime?.provider, agent.runtime?.model]);
}

/** The working tree as a git tree, without reports: ours, those downloaded into `shards`, and the verify commands'. */
export function workingTree(
  repository: Repository,
  settings: Settings,
  { reportDir = DEFAULT_REPORT_DIR, shards }: { reportDir?: string; shards?: string },
): Promise<string> {
  const { root, prefix } = repository;
  const ownIn = (folder: string, depth: string): string[] => {
    const path = resolve(root, prefix, folder);
    const top = escapeIgnore(relativePath(root, path));
    return isInside(root, path) ? OWN_FILES.map((name) => posix.join('/', top, depth, name)) : [];
  };
  return snapshotTree(repository, [
    ...verifyReports(settings).map((pattern) => posix.join('/', prefix, pattern)),
    ...ownIn(reportDir, '.'),
    ...(shards === undefined ? [] : ownIn(shards, '**')),
  ]);
}

export async function treeDigest(settings: Settings, folder: ReportFolder, { cwd, env }: Workspace): Promise<string> {
  const repository = await openRepository(cwd, env).catch(() => undefined);
  // In a folder that its repository ignores, git sees no change at all.
  const isIgnored = repository?.prefix && (await repository.git.ask(['check-ignore', '--', repository.prefix]));
  const tree =
    repository && !isIgnored
      ? await workingTree(repository, settings, { reportDir: folder.path }).catch(() => undefined)
      : undefined;
  const isLeftOut = (parent: string, name: string): boolean =>
    name === '.git' ||
    TOOL_FOLDERS.includes(name) ||
    folder.isReport(parent, name) ||
    existsSync(join(parent, name, 'pyvenv.cfg'));
  return tree ?? folderDigest(cwd, isLeftOut);
}

/** A model is mostly chosen by a variable, so this lets `status` see a new one without asking the agent. */
function environmentDigest(agent: AgentSettings | undefined, { cwd, env }: Workspace): string {
  const variables = Object.entries(env).filter(([name]) => /(?:^|_)(?:MODEL|PROVIDER|LLM)(?:_|$)/i.test(name));
  const files = (agent?.env_files ?? []).map(envFilePath).filter((file) => existsSync(resolve(cwd, file)));
  return digest([Object.fromEntries(variables), files.map((file) => digest(readBytes(cwd, file)))]);
}
