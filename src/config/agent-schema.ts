import { z } from 'zod';
import type { AgentSettings } from '../domain/agent-settings.js';
import type { JsonPath } from '../domain/json.js';
import { listOf, text } from '../system/documents/fields.js';

export const agentSchema: z.ZodType<AgentSettings> = z.strictObject({
  module: text.describe('A JavaScript or TypeScript adapter: FILE[:export].'),
  env_files: listOf(text).optional().describe("Files of NAME=value lines for the agent's environment."),
});

/** Whether a number or a boolean at this path, counted from the agent section, is text as it was typed. */
export function isAgentText(path: JsonPath): boolean {
  return path[0] === 'module' || path[0] === 'env_files';
}
