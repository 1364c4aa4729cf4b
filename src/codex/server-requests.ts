import type { CodexItem, CodexStep, CodexThreadOptions } from '../domain/codex.js';
import { type JsonObject, objectsIn, valueAt } from '../domain/json.js';
import type { ApprovalRequest } from '../domain/observer.js';
import { messageOf } from '../domain/problem.js';

const UNKNOWN_METHOD = -32601;

export interface RequestPolicy {
  readonly options: Pick<CodexThreadOptions, 'approve' | 'tools'>;
  decided(step: Extract<CodexStep, { type: 'approval' }>): void;
  /** The item of this id, once it has started. */
  itemOf(id: unknown): CodexItem | undefined;
  /** Asks the person who follows the work. Without one, it gives false. */
  ask(request: ApprovalRequest): Promise<boolean>;
}

interface Question {
  /** The entry of `approve` that grants it. Without one, it is always declined. */
  grantedBy?: ApprovalRequest['kind'];
  yes?: JsonObject;
  no: JsonObject;
}

export const QUESTIONS: Record<string, Question> = {
  'item/commandExecution/requestApproval': {
    grantedBy: 'commands',
    yes: { decision: 'accept' },
    no: { decision: 'decline' },
  },
  'item/fileChange/requestApproval': { grantedBy: 'patches', yes: { decision: 'accept' }, no: { decision: 'decline' } },
  'mcpServer/elicitation/request': {
    grantedBy: 'mcp',
    yes: { action: 'accept', content: {} },
    no: { action: 'decline' },
  },
  'item/permissions/requestApproval': { no: { permissions: {}, scope: 'turn' } },
  'item/tool/requestUserInput': { no: { answers: {} } },
};

/** The answer to a request of the server. What neither the policy nor a person grants is declined. */
export async function answerRequest(method: string, params: JsonObject, policy?: RequestPolicy): Promise<JsonObject> {
  if (method === 'item/tool/call') return { result: await runTool(params, policy) };
  const question = Object.hasOwn(QUESTIONS, method) ? QUESTIONS[method] : undefined;
  // An MCP server may also ask for data, which nobody is there to give.
  const isForm = question?.grantedBy === 'mcp' && !valueAt(params, ['_meta', 'codex_approval_kind']);
  const kind = isForm ? undefined : question?.grantedBy;
  const granted = kind !== undefined && policy !== undefined && (await isGranted(kind, params, policy));
  const subject = params.command ?? params.message ?? params.reason ?? valueAt(params, ['questions', 0, 'question']);
  policy?.decided({ type: 'approval', method, subject: String(subject ?? ''), granted });
  if (!question) return { error: { code: UNKNOWN_METHOD, message: `Greenproof does not answer ${method}` } };
  return { result: granted ? question.yes : question.no };
}

async function isGranted(kind: ApprovalRequest['kind'], params: JsonObject, policy: RequestPolicy): Promise<boolean> {
  if (policy.options.approve?.includes(kind)) return true;
  const [reason, cwd] = [params.reason, params.cwd].map((value) => (typeof value === 'string' ? value : undefined));
  return policy.ask({ kind, subject: subjectOf(kind, params, policy.itemOf(params.itemId)), reason, cwd });
}

/** All that a person must read before answering. The request for a patch does not hold the patch, but its item does. */
function subjectOf(kind: ApprovalRequest['kind'], params: JsonObject, item: CodexItem | undefined): string {
  const parts = {
    commands: [params.command ?? item?.command],
    patches: objectsIn(item?.changes).map(({ path, kind, diff }) => {
      const target = valueAt(kind, ['move_path']);
      return `${valueAt(kind, ['type'])} ${path}${target ? ` and move it to ${target}` : ''}\n${diff}`;
    }),
    mcp: [params.message, JSON.stringify(valueAt(params, ['_meta', 'tool_params']), null, 2)],
  };
  return parts[kind].filter(Boolean).join('\n');
}

async function runTool(params: JsonObject, policy: RequestPolicy | undefined): Promise<JsonObject> {
  const outcome = (success: boolean, text: string): JsonObject => ({
    success,
    contentItems: [{ type: 'inputText', text }],
  });
  const tool = policy?.options.tools?.find(({ name }) => name === params.tool);
  if (!tool) return outcome(false, `There is no tool named ${params.tool}`);
  try {
    const result = await tool.run(params.arguments);
    return outcome(true, typeof result === 'string' ? result : JSON.stringify(result ?? null));
  } catch (error) {
    return outcome(false, messageOf(error));
  }
}
