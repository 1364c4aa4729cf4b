import type { CodexStep, CodexThreadOptions } from '../domain/codex.js';
import { type JsonObject, valueAt } from '../domain/json.js';
import { messageOf } from '../domain/problem.js';

const UNKNOWN_METHOD = -32601;

export interface RequestPolicy {
  readonly options: Pick<CodexThreadOptions, 'approve' | 'tools'>;
  decided(step: Extract<CodexStep, { type: 'approval' }>): void;
}

interface Question {
  /** The entry of `approve` that grants it. Without one, it is always declined. */
  grantedBy?: NonNullable<CodexThreadOptions['approve']>[number];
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

/** The answer to a request of the server. Nobody is asked, and what the policy does not grant is declined. */
export async function answerRequest(method: string, params: JsonObject, policy?: RequestPolicy): Promise<JsonObject> {
  if (method === 'item/tool/call') return { result: await runTool(params, policy) };
  const question = Object.hasOwn(QUESTIONS, method) ? QUESTIONS[method] : undefined;
  // An MCP server may also ask for data, which nobody is there to give.
  const isForm = question?.grantedBy === 'mcp' && !valueAt(params, ['_meta', 'codex_approval_kind']);
  const granted = !isForm && (policy?.options.approve?.some((kind) => kind === question?.grantedBy) ?? false);
  const subject = params.command ?? params.message ?? params.reason ?? valueAt(params, ['questions', 0, 'question']);
  policy?.decided({ type: 'approval', method, subject: String(subject ?? ''), granted });
  if (!question) return { error: { code: UNKNOWN_METHOD, message: `Greenproof does not answer ${method}` } };
  return { result: granted ? question.yes : question.no };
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
