import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import type { Agent } from '../../domain/agent.js';
import { AgentStartError } from '../../domain/agent-errors.js';
import { isPythonModule, splitTarget } from '../../domain/agent-settings.js';
import { assetPath } from '../../system/assets.js';
import { findProgram } from '../../system/processes/find-program.js';
import type { Workspace } from '../../system/workspace.js';
import type { AgentContext } from '../context.js';
import { adapterPath } from '../processes/entry-points.js';
import { hostGreeter } from '../processes/host-greeting.js';
import { LineAgent } from '../processes/line-agent.js';
import type { LineLaunch } from '../processes/line-process.js';

const IN_ENVIRONMENT = process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python';

/** A Python adapter, ours or Tinkerloop's, in the project's own interpreter. */
export function pythonAgent(setting: string, interpreter: string | undefined, context: AgentContext): Agent {
  const { workspace } = context;
  const { target: file, factory = 'create_adapter' } = splitTarget(setting);
  const target = isPythonModule(file) ? file : adapterPath(file, workspace.cwd);
  const python = findPython(interpreter, workspace);
  const launch: LineLaunch = {
    argv: [python, assetPath('hosts/python/host.py')],
    // An adapter that starts `python` means the one that it runs in.
    env: { PATH: [dirname(python), workspace.env.PATH].filter(Boolean).join(delimiter) },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    descriptor: 3,
    isHost: true,
  };
  return new LineAgent({ launch, greet: hostGreeter({ kind: 'python', file, target, factory }, context) }, context);
}

function findPython(named: string | undefined, workspace: Workspace): string {
  const { cwd, env } = workspace;
  const environments = [...ownEnvironments(cwd), ...(env.VIRTUAL_ENV ? [env.VIRTUAL_ENV] : [])];
  const usual = [...environments.map((folder) => join(folder, IN_ENVIRONMENT)), 'python3', 'python'];
  const found = (named === undefined ? usual : [named]).map((name) => findProgram(name, workspace)).find(Boolean);
  if (found) return found;
  const fix = 'Install Python 3.9 or later, or name it as "interpreter".';
  throw new AgentStartError('adapter', { message: `${named ?? 'Python'} cannot be found`, fix });
}

/** A package of a monorepo may share the environment at the repository's root. */
function ownEnvironments(cwd: string): string[] {
  let root = cwd;
  while (!existsSync(join(root, '.git')) && dirname(root) !== root) root = dirname(root);
  const folders = existsSync(join(root, '.git')) ? [cwd, root] : [cwd];
  return folders.flatMap((folder) => [join(folder, '.venv'), join(folder, 'venv')]);
}
