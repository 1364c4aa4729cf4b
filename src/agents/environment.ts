import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { AgentStartError } from '../domain/agent-errors.js';
import { envFilePath } from '../domain/agent-settings.js';
import { readTextFile } from '../system/text-file.js';
import type { Workspace } from '../system/workspace.js';

/** The workspace with the variables of `env_files`. A later file wins over an earlier, the real environment over all. */
export async function withEnvFiles(workspace: Workspace, files: readonly string[] = []): Promise<Workspace> {
  if (files.length === 0) return workspace;
  const { parse } = await import('dotenv');
  const loaded = files.map((file) => parse(readEnvFile(file, workspace.cwd)));
  for (const variables of loaded) workspace.secrets.learn(variables);
  const real = Object.entries(workspace.env).filter(([, value]) => value !== undefined);
  return { ...workspace, env: Object.assign({}, ...loaded, Object.fromEntries(real)) };
}

function readEnvFile(setting: string, cwd: string): string {
  const file = envFilePath(setting);
  if (existsSync(resolve(cwd, file))) return readTextFile(cwd, file);
  if (file !== setting) return '';
  const fix = `Create it, or write "${file}?" if it may be absent.`;
  throw new AgentStartError('adapter', { file, message: 'This file of env_files does not exist', fix });
}
