import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { stringify } from 'smol-toml';
import type { CodexServerSettings } from '../domain/codex.js';
import type { JsonObject } from '../domain/json.js';
import type { Workspace } from '../system/workspace.js';
import { CodexError } from './errors.js';

const MARK = '# Written by Greenproof at each start.\n';

/** Prepares a private home in `scratch`, and gives the folder and environment in which Codex is to start. */
export function prepareHome(
  settings: CodexServerSettings,
  config: JsonObject,
  scratch: string,
  workspace: Workspace,
): Workspace {
  const home = settings.home === undefined ? join(scratch, 'home') : resolve(workspace.cwd, settings.home);
  // A temporary folder of its own: Codex distrusts a home inside the one it knows, and its sandbox may write there.
  const temporary = join(scratch, 'tmp');
  for (const folder of [home, temporary]) mkdirSync(folder, { recursive: true, mode: 0o700 });
  const file = join(home, 'config.toml');
  if (existsSync(file) && !readFileSync(file, 'utf8').startsWith(MARK))
    throw new CodexError(
      'codex-start-up',
      `${home} holds someone else's config.toml`,
      'Give "home" a folder of its own.',
    );
  writeFileSync(file, MARK + stringify(config));
  if (settings.login) linkLogin(home, workspace);
  const isHarmless = ([name, value = '']: [string, string | undefined]): boolean =>
    /^(?:PATH|\w+_PROXY)$/i.test(name) ||
    (!/^(?:CODEX|OPENAI)_/.test(name) && workspace.secrets.redact(value) === value);
  const env = Object.fromEntries(Object.entries(workspace.env).filter(isHarmless));
  return {
    ...workspace,
    cwd: temporary,
    env: { ...env, CODEX_HOME: home, TMPDIR: temporary, TEMP: temporary, TMP: temporary },
  };
}

/** A link, since Codex renews the tokens, and a copy would leave the user with spent ones. */
function linkLogin(home: string, { cwd, env }: Workspace): void {
  const own = resolve(cwd, env.CODEX_HOME ?? join(env.HOME ?? homedir(), '.codex'), 'auth.json');
  if (!existsSync(own))
    throw new CodexError('codex-credentials', `There is no login at ${own}`, 'Run codex login, or use a key.');
  const link = join(home, 'auth.json');
  if (own === link) return;
  rmSync(link, { force: true });
  // Windows lets few accounts make a symbolic link.
  if (process.platform === 'win32') linkSync(own, link);
  else symlinkSync(own, link);
}
