export type Environment = Readonly<Record<string, string | undefined>>;

const HOST_TOKEN =
  /^(?:(?:GITHUB|GH|GH_ENTERPRISE|GITHUB_ENTERPRISE|FORGEJO|GITEA|GREENPROOF(?:_MCP(?:_READ)?)?)_TOKEN|GREENPROOF_CACHE_KEY|INPUT_GITHUB-TOKEN|ACTIONS_\w*TOKEN)$/i;
// A process that can name the runner's command files can forge the step's outputs or change later steps.
const RUNNER_ONLY =
  /^(?:INPUT_.*|ACTIONS_(?:RUNTIME|RESULTS|CACHE|ID_TOKEN_REQUEST)_URL|(?:GITHUB|FORGEJO|GITEA)_(?:OUTPUT|ENV|PATH|STATE|STEP_SUMMARY))$/i;
const MIN_TOKEN_LENGTH = 8;

/** The environment for users' code: without the host's tokens, under any name, and without the runner's files. */
export function environmentForUserCode(env: Environment): Record<string, string> {
  const entries = Object.entries(env).filter((entry): entry is [string, string] => entry[1] !== undefined);
  const tokens = entries
    .filter(([name, value]) => HOST_TOKEN.test(name) && value.length >= MIN_TOKEN_LENGTH)
    .map(([, value]) => value);
  const isWithheld = (name: string, value: string): boolean =>
    HOST_TOKEN.test(name) || RUNNER_ONLY.test(name) || tokens.some((token) => value.includes(token));
  const kept = entries.filter(([name, value]) => !isWithheld(name, value));
  // Windows ignores the case of a name, but a copy of its environment does not.
  const spelled = (name: string): string => (process.platform === 'win32' && /^path$/i.test(name) ? 'PATH' : name);
  return Object.fromEntries(kept.map(([name, value]) => [spelled(name), value]));
}
