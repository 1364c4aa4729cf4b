import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { workingTree } from '../checkouts/working-tree.js';
import type { AgentInfo } from '../domain/agent.js';
import { type AgentSettings, envFilePath } from '../domain/agent-settings.js';
import type { Fingerprint } from '../domain/confirmation.js';
import { DEFAULT_EVIDENCE, type Settings } from '../domain/settings.js';
import { suiteDigest } from '../scenarios/load.js';
import { folderDigest } from '../system/folder-digest.js';
import { openRepository } from '../system/git/git.js';
import { TOOL_FOLDERS } from '../system/git/trees.js';
import { digest } from '../system/hash.js';
import type { ReportFolder } from '../system/report-folder.js';
import { readBytes } from '../system/text-file.js';
import type { Workspace } from '../system/workspace.js';

export interface FingerprintSource {
  settings: Settings;
  /** The agent that confirms. Missing where only a flag of an earlier command named it. */
  agent?: AgentSettings;
  scenarioPaths: readonly string[];
  /** The working tree's git tree, where it is known already. */
  tree?: string;
}

/** All of the fingerprint that can be known without starting the agent. */
export async function fingerprintOf(
  source: FingerprintSource,
  folder: ReportFolder,
  workspace: Workspace,
): Promise<Fingerprint> {
  return {
    tree: source.tree ?? (await treeDigest(source.settings, folder, workspace)),
    suite: await suiteDigest(workspace.cwd, source.scenarioPaths),
    config: settingsDigest(source.settings),
    agent: source.agent && agentDigest(source.agent),
    environment: environmentDigest(source.agent, workspace),
  };
}

/** Stored reports were made when the default had four kinds of evidence, and their digests have to stay right. */
function settingsDigest(settings: Settings): string {
  const isDefault = settings.gate.evidence.join() === DEFAULT_EVIDENCE.join();
  const evidence = isDefault ? ['proven', 'tested', 'reviewed', 'attested'] : settings.gate.evidence;
  // They also hold nothing for the rechecks that a written `repeat: 1` now switches off.
  const confirm = { ...settings.confirm, recheck: settings.confirm.recheck || undefined };
  return digest({ ...settings, confirm, gate: { ...settings.gate, evidence } });
}

/** Names an agent, with the provider and the model that flags put over its own. */
export function agentDigest(agent: AgentSettings, ...overrides: (string | undefined)[]): string {
  return digest(overrides.some(Boolean) ? [agent, overrides] : agent);
}

export function modelDigest(agent: AgentInfo | undefined): string | undefined {
  return agent && digest([agent.runtime?.provider, agent.runtime?.model]);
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
