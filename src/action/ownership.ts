import { existsSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { messageOf } from '../domain/problem.js';
import type { Environment } from '../system/environment.js';
import { Git } from '../system/git/git.js';
import { type Setting, settingsAsFile } from '../system/git/settings.js';
import { submodulesOf } from '../system/git/submodules.js';
import { isInside } from '../system/paths.js';
import { makeTempFolder } from '../system/temp-folder.js';
import type { Workspace } from '../system/workspace.js';

const REFUSAL = /dubious ownership|unsafe repository/;

/**
 * In a `container:` job the checkout belongs to the runner's user, and git refuses it to the container's. This gives a
 * workspace whose git, and that of the project's own commands, trusts the job's checkout and its submodules alone.
 */
export async function trustingCheckout(workspace: Workspace, jobFolder: string | undefined): Promise<Workspace> {
  const root = rootAbove(workspace.cwd);
  if (!root || !jobFolder || !existsSync(jobFolder) || !isInside(realpathSync.native(jobFolder), root))
    return workspace;
  const answer = await new Git(root, workspace.env).text(['rev-parse', '--git-dir']).catch(messageOf);
  if (!REFUSAL.test(answer)) return workspace;

  // Git before 2.38 reads safe.directory only from a global file. The user's own is left as it is.
  const file = join(makeTempFolder().path, 'gitconfig');
  const env = { ...workspace.env, GIT_CONFIG_GLOBAL: file };
  const settings = globalFiles(workspace.env).map((path): Setting => ['include.path', path]);
  const folders = [root];
  for (const folder of folders) {
    settings.push(['safe.directory', folder.replaceAll('\\', '/')]);
    writeFileSync(file, settingsAsFile(settings));
    for (const submodule of await submodulesOf(new Git(folder, env), 'HEAD')) folders.push(submodule.folder);
  }
  return { ...workspace, env };
}

function rootAbove(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : rootAbove(dirname(folder));
}

function globalFiles({ GIT_CONFIG_GLOBAL, XDG_CONFIG_HOME, HOME }: Environment): string[] {
  if (GIT_CONFIG_GLOBAL !== undefined) return [GIT_CONFIG_GLOBAL].filter(existsSync);
  const settingsHome = XDG_CONFIG_HOME || (HOME && join(HOME, '.config'));
  return [settingsHome && join(settingsHome, 'git/config'), HOME && join(HOME, '.gitconfig')].flatMap(
    (path) => path || [],
  );
}
