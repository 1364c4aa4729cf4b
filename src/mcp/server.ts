import { appendFileSync } from 'node:fs';
import { Server } from '@modelcontextprotocol/sdk/server/index.js';
import { CallToolRequestSchema, type CallToolResult, ListToolsRequestSchema } from '@modelcontextprotocol/sdk/types.js';
import * as z from 'zod';
import { type JsonObject, mapStrings } from '../domain/json.js';
import { messageOf } from '../domain/problem.js';
import { truncate } from '../domain/text.js';
import { ReportFolder } from '../system/report-folder.js';
import { within } from '../system/time.js';
import { productVersion } from '../system/version.js';
import { isOver, type Job } from './jobs.js';
import { type Service, TOOLS } from './tools.js';

const TELL_EVERY = 500;
const INSTRUCTIONS = `Greenproof judges a change. List the issue's requirements, cover each with a scenario or a test, and call gate.
After a FAIL, read get_handoff. Only a person can waive a finding, and existing scenarios and tests must stay as they are.`;

export type Access = 'full' | 'read';

/** A server for one client. It is the SDK's low-level one, so that calls which are refused are audited too. */
export function createServer(service: Service, access: Access): Server {
  const server = new Server(
    { name: 'greenproof', version: productVersion() },
    { capabilities: { tools: {} }, instructions: INSTRUCTIONS },
  );
  const tools = new Map(Object.entries(TOOLS).filter(([, { isReadOnly }]) => isReadOnly || access === 'full'));
  server.setRequestHandler(ListToolsRequestSchema, () => ({
    tools: [...tools].map(([name, { description, input, isReadOnly }]) => ({
      name,
      description,
      inputSchema: { ...z.toJSONSchema(input, { io: 'input' }), type: 'object' },
      annotations: { readOnlyHint: isReadOnly },
    })),
  }));
  server.setRequestHandler(
    CallToolRequestSchema,
    async ({ params }, { sendNotification, signal }): Promise<CallToolResult> => {
      const { name, arguments: input = {}, _meta: { progressToken } = {} } = params;
      const { secrets } = service.workspace;
      let told = 0;

      async function wait(job: Job, seconds: number): Promise<JsonObject> {
        const deadline = performance.now() + seconds * 1000;
        while (!isOver(job.state) && !signal.aborted && performance.now() < deadline) {
          const { step = job.state.status, done, total } = job.state.progress;
          const message = secrets.redact(total === undefined ? step : `${step}: ${done} of ${total}`);
          if (progressToken !== undefined)
            await sendNotification({
              method: 'notifications/progress',
              params: { progressToken, progress: ++told, message },
            });
          await within(TELL_EVERY, job.ended);
        }
        return { ...job.state };
      }

      try {
        audit(service, { tool: name, access, input });
        const tool = tools.get(name);
        if (!tool)
          throw new Error(Object.hasOwn(TOOLS, name) ? 'This token is read-only.' : `There is no tool ${name}.`);
        const answer = secrets.redactAll(await tool.call(input, service, wait));
        return { content: [{ type: 'text', text: JSON.stringify(answer) }], structuredContent: answer };
      } catch (thrown) {
        const text = secrets.redact(thrown instanceof z.ZodError ? z.prettifyError(thrown) : messageOf(thrown));
        audit(service, { tool: name, access, refused: text });
        return { content: [{ type: 'text', text }], isError: true };
      }
    },
  );
  return server;
}

/** It throws where the log cannot be written, so that no call runs unrecorded. */
export function audit({ workspace, options }: Service, entry: JsonObject): void {
  const folder = new ReportFolder(workspace.cwd, options.reportDir);
  folder.prepare([]);
  const safe = mapStrings(workspace.secrets.redactAll(entry), (text) => truncate(text, 1000));
  appendFileSync(folder.pathOf('mcp-audit.jsonl'), `${JSON.stringify({ time: new Date().toISOString(), ...safe })}\n`);
}
