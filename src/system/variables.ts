import { BlockedError } from '../domain/problem.js';
import type { Workspace } from './workspace.js';

/** The value of a variable that the config names under `key`. It is taken for a secret, whatever its name. */
export function requireVariable(name: string, key: string, { env, secrets }: Workspace): string {
  const value = env[name]?.trim();
  if (!value) {
    throw new BlockedError({
      message: `${key} needs the environment variable ${name}, which is not set`,
      fix: "Set it, or list a file that does in the agent's env_files. The host's token and INPUT_* are withheld.",
    });
  }
  secrets.add(value);
  return value;
}

export function expandHeaders(
  headers: Record<string, string> | undefined,
  workspace: Workspace,
): Record<string, string> {
  const entries = Object.entries(headers ?? {});
  return Object.fromEntries(
    entries.map(([name, value]) => [name.toLowerCase(), expandVariables(value, name, workspace)]),
  );
}

/** A URL with its variables filled in, which must have one of the `protocols`. */
export function expandUrl(setting: string, protocols: RegExp, workspace: Workspace): string {
  const url = expandVariables(setting, 'The URL', workspace);
  if (URL.canParse(url) && protocols.test(new URL(url).protocol)) return url;
  const fix = `Start it with ${protocols.test('ws:') ? 'ws:// or wss://' : 'http:// or https://'}.`;
  throw new BlockedError({ message: `"${setting}" is not a usable URL`, fix });
}

export function expandVariables(text: string, key: string, workspace: Workspace): string {
  return text.replace(/\$\{(\w+)\}/g, (_match, name: string) => requireVariable(name, key, workspace));
}
