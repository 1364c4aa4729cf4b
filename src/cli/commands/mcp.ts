import { type McpOptions, serveMcp } from '../../mcp/serve.js';
import { EXIT } from '../exit-codes.js';
import type { Invocation } from '../invocation.js';

export default async function mcp(flags: McpOptions, { terminal, workspace }: Invocation): Promise<number> {
  await serveMcp(flags, workspace, (line) => terminal.remark(line));
  return EXIT.PASS;
}
