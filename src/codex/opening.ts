import { resolve } from 'node:path';
import type { CodexThreadOptions } from '../domain/codex.js';
import type { JsonObject } from '../domain/json.js';
import { threadConfig } from './config.js';
import type { Connection } from './connection.js';
import { CodexError, WRONG_VERSION } from './errors.js';
import type { Response } from './protocol.js';
import type { Supervisor } from './supervisor.js';

const ECHOES = {
  'read-only': 'readOnly',
  'workspace-write': 'workspaceWrite',
  'danger-full-access': 'dangerFullAccess',
};

/** Starts, resumes or forks a thread, always with the safe settings. */
export async function openThread(
  method: 'thread/start' | 'thread/resume' | 'thread/fork',
  params: JsonObject,
  options: CodexThreadOptions,
  connection: Connection,
  supervisor: Supervisor,
): Promise<Response<typeof method>> {
  const { model, sandbox = 'read-only', approval_policy = 'never', instructions } = options;
  const cwd = resolve(supervisor.workspace.cwd, options.cwd ?? '.');
  const { data } = await connection.call('skills/list', { cwds: [cwd], forceReload: true });
  const skills = data.flatMap((entry) => entry.skills.map(({ path }) => path));
  const config = { ...threadConfig(cwd, skills, options), ...supervisor.provider };
  const settings = {
    cwd,
    model,
    sandbox,
    approvalPolicy: approval_policy,
    developerInstructions: instructions,
    config,
  };
  const opened = await connection.call(method, { ...settings, ...params });
  // Codex ignores a field that it does not know, so only its echo shows that the sandbox holds.
  if (opened.sandbox.type === ECHOES[sandbox]) return opened;
  throw new CodexError(
    'codex-sandbox',
    `Codex was asked for ${sandbox}, and uses ${opened.sandbox.type}`,
    WRONG_VERSION,
  );
}
