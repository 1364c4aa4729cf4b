/** An `agent` section of the config: exactly one kind, and what goes with it. */
export interface AgentSettings {
  /** `FILE[:export]`: a JavaScript or TypeScript adapter. */
  module: string;
  /** Files of `NAME=value` lines for the agent's environment. */
  env_files?: string[];
}
