/** An `agent` section of the config: exactly one kind, and what goes with it. */
export interface AgentSettings {
  /** `FILE[:export]`: a JavaScript or TypeScript adapter. */
  module: string;
  /** Files of `NAME=value` lines for the agent's environment. */
  env_files?: string[];
}

/** Takes `FILE-OR-MODULE:factory` apart. The colon of a Windows drive is not followed by a bare name. */
export function splitTarget(setting: string): { target: string; factory?: string } {
  const [, target = setting, factory] = /^(.+):([\p{ID_Continue}$]+)$/u.exec(setting) ?? [];
  return { target, factory };
}
