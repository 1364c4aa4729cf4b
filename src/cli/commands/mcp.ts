import { EXIT } from '../../domain/exit-codes.js';
import { type McpOptions, serveMcp } from '../../mcp/serve.js';
import type { Invocation } from '../invocation.js';

export default async function mcp(flags: McpOptions, { terminal, workspace }: Invocation): Promise<number> {
  await serveMcp(flags, workspace, (line) => terminal.remark(line));
  return EXIT.PASS;
}
