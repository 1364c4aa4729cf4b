import { type CallToolResult, Server, type ServerContext } from '@modelcontextprotocol/server';
import * as z from 'zod';
import { messageOf } from '../domain/problem.js';
import { within } from '../system/time.js';
import { productVersion } from '../system/version.js';
import { audit } from './audit.js';
import { type Caller, isReadOnly } from './callers.js';
import { isOver } from './jobs.js';
import { QUEUE_TOOLS } from './queue/tools.js';
import type { Call, Service, Tool } from './tool.js';
import { TOOLS } from './tools.js';

const TELL_EVERY = 500;
const INSTRUCTIONS = `Greenproof judges a change. List the issue's requirements, cover each with a scenario or a test, and call gate.
After a FAIL, read get_handoff. To share the repair with other agents, call claim_target, edit the folder that it gives, and call submit_target.
Only a person can waive a finding, and existing scenarios and tests must stay as they are.`;

const ALL_TOOLS = new Map(Object.entries({ ...TOOLS, ...QUEUE_TOOLS }));

/** A server for one client. It is the SDK's low-level one, so that calls which are refused are audited too. */
export function createServer(service: Service, caller: Caller): Server {
  const server = new Server(
    { name: 'greenproof', version: productVersion() },
    { capabilities: { tools: {} }, instructions: INSTRUCTIONS },
  );
  server.setRequestHandler('tools/list', () => ({
    tools: [...ALL_TOOLS]
      .filter(([, tool]) => mayCall(caller, tool))
      .map(([name, { description, input, scopes }]) => ({
        name,
        description,
        inputSchema: { ...(z.toJSONSchema(input, { io: 'input' }) as object), type: 'object' as const },
        annotations: { readOnlyHint: scopes.includes('read') },
      })),
  }));
  server.setRequestHandler('tools/call', async ({ params }, context): Promise<CallToolResult> => {
    const { name, arguments: input = {} } = params;
    const { secrets } = service.workspace;
    const entry = { tool: name, caller: caller.name, access: accessOf(caller) };
    try {
      audit(service, { ...entry, input });
      const call = { service, caller, wait: waiter(context, service) };
      const answer = secrets.redactAll(await toolFor(caller, name).call(input, call));
      return { content: [{ type: 'text', text: JSON.stringify(answer) }], structuredContent: answer };
    } catch (thrown) {
      const text = secrets.redact(thrown instanceof z.ZodError ? z.prettifyError(thrown) : messageOf(thrown));
      audit(service, { ...entry, refused: text });
      return { content: [{ type: 'text', text }], isError: true };
    }
  });
  return server;
}

function mayCall(caller: Caller, { scopes }: Tool): boolean {
  return scopes.some((scope) => caller.scopes.includes(scope));
}

function toolFor(caller: Caller, name: string): Tool {
  const tool = ALL_TOOLS.get(name);
  if (!tool) throw new Error(`There is no tool ${name}.`);
  if (mayCall(caller, tool)) return tool;
  throw new Error(
    isReadOnly(caller) ? 'This token is read-only.' : `This token lacks the scope ${tool.scopes.join(' or ')}.`,
  );
}

function accessOf(caller: Caller): string {
  if (isReadOnly(caller)) return 'read';
  return caller.isOwner ? 'full' : caller.scopes.join(',');
}

/** Waits for a job, and tells its progress to a client that has asked for that. */
function waiter({ mcpReq }: ServerContext, { workspace }: Service): Call['wait'] {
  const progressToken = mcpReq._meta?.progressToken;
  let told = 0;
  return async (job, seconds, afterStep) => {
    const deadline = performance.now() + seconds * 1000;
    const hasNews = (): boolean => isOver(job.state) || (afterStep !== undefined && job.steps.count > afterStep);
    while (!hasNews() && !mcpReq.signal.aborted && performance.now() < deadline) {
      const { step = job.state.status, done, total } = job.state.progress;
      const message = workspace.secrets.redact(total === undefined ? step : `${step}: ${done} of ${total}`);
      if (progressToken !== undefined)
        await mcpReq.notify({ method: 'notifications/progress', params: { progressToken, progress: ++told, message } });
      await within(TELL_EVERY, job.ended);
    }
    return { ...job.state, ...job.steps.page(afterStep) };
  };
}
