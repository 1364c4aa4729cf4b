import * as z from 'zod';
import { anyObject, duration, listOf, text } from '../system/documents/fields.js';

export const codexFields = () => ({
  bin: text.optional().describe("The program. Default: codex on PATH, else the project's own."),
  url: text.optional().describe('An app-server that runs already, at ws:// or wss://.'),
  token_env: text.optional().describe('The variable that holds its bearer token.'),
  model: text.optional().describe("Default: Codex's own."),
  effort: text.optional().describe('The reasoning effort, such as high.'),
  base_url: text.optional().describe("Any Responses endpoint. Default: OpenAI's."),
  api_key_env: text.optional().describe('The variable that holds the key. Default: OPENAI_API_KEY.'),
  login: z.boolean().optional().describe('Use the login of your own Codex, instead of a key.'),
  retries: z.int().min(0).max(20).optional().describe('How often a failed model request is tried again. Default: 2.'),
  inactivity: duration('s').optional().describe('How long a turn may show no sign of life. Default: 5m.'),
  sandbox: z
    .enum(['read-only', 'workspace-write', 'danger-full-access'])
    .optional()
    .describe('Default: read-only; for a coder, workspace-write.'),
  network: z.boolean().optional().describe('Lets a workspace-write sandbox use the network.'),
  approval_policy: z
    .enum(['never', 'on-request', 'untrusted'])
    .optional()
    .describe('When Codex asks first. Default: never.'),
  approve: listOf(z.enum(['commands', 'patches', 'mcp']))
    .optional()
    .describe('What is granted when it asks. Default: nothing.'),
  instructions: z.string().optional().describe('Developer instructions.'),
  mcp_servers: z
    .record(z.string(), anyObject)
    .optional()
    .describe("Codex's own table of MCP servers. Values may hold environment variables."),
});
