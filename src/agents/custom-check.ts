import { resolve } from 'node:path';
import * as z from 'zod';
import { splitTarget } from '../domain/agent-settings.js';
import { jsonIn } from '../domain/json.js';
import { BlockedError } from '../domain/problem.js';
import { assetPath } from '../system/assets.js';
import { relativePath } from '../system/paths.js';
import { runProcess } from '../system/processes/run.js';
import { withDeadline } from '../system/time.js';
import type { Workspace } from '../system/workspace.js';
import type { CheckAnswer, CheckRequest } from './processes/protocol.js';

const TIME_LIMIT = 60_000;

const maybeText = z.string().optional();
const answerSchema: z.ZodType<CheckAnswer> = z.union([
  z.object({ pass: z.boolean(), reason: maybeText }),
  z.object({ readsUnknownCalls: z.literal(true) }),
  z.object({
    problem: z.object({ message: z.string(), file: maybeText, line: z.number().optional(), fix: maybeText }),
  }),
]);

/**
 * Calls the function of a `custom` check, in a process of its own: it is the user's code, so it must not see the host's
 * token, and each checkout has its own version of it. Throws where the function gives no verdict.
 */
export async function callCheck(
  module: string,
  input: CheckRequest['input'],
  workspace: Workspace,
): Promise<Exclude<CheckAnswer, { problem: unknown }>> {
  const { target, factory: name = 'default' } = splitTarget(module);
  const request: CheckRequest = { target: resolve(workspace.cwd, target), name, input };
  const argv = [process.execPath, assetPath('hosts/agents/module-host/check.js')];
  const finished = await withDeadline(TIME_LIMIT, workspace.signal, (signal) =>
    runProcess({ argv, input: JSON.stringify(request) }, signal, workspace),
  );
  const { data: answer } = answerSchema.safeParse(jsonIn(finished.stdout?.split('\n').at(-1) ?? ''));
  if (!answer) throw new Error(finished.explain(`its process ${finished.how} before the function gave a result.`));
  if (!('problem' in answer)) return answer;
  const { file } = answer.problem;
  throw new BlockedError({ ...answer.problem, file: file && relativePath(workspace.cwd, file) });
}
