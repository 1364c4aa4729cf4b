import * as z from 'zod';
import { readReply } from '../agents/replies/read-reply.js';
import { agentSchema } from '../config/agent-schema.js';
import { loadConfig } from '../config/load.js';
import { NO_AGENT } from '../config/no-agent.js';
import type { Reply, Turn } from '../domain/agent.js';
import type { AdapterReply, LoadOptions, ReplayOptions } from '../domain/library.js';
import { BlockedError, messageOf } from '../domain/problem.js';
import type { CheckResult, ScenarioResult } from '../domain/result.js';
import type { Check, Scenario } from '../domain/scenario.js';
import { configuredAgent, MAX_CONCURRENCY, MAX_REPEAT, repeatsOf, suitePaths } from '../domain/settings.js';
import { runScenarios } from '../replay/run-scenarios.js';
import { scoreChecks } from '../replay/scoring.js';
import { loadSuite } from '../scenarios/load.js';
import { parseScenarioFile } from '../scenarios/parse.js';
import { selectScenarios } from '../scenarios/select.js';
import { Secrets } from '../system/secrets.js';
import type { Workspace } from '../system/workspace.js';
import { meterOf, recordingPlanOf } from './run-terms.js';

// Strict, since a filter or a user id that is passed over would run other things than were meant.
const overrides = z.strictObject({
  cwd: z.unknown().optional(),
  env: z.unknown().optional(),
  signal: z.unknown().optional(),
  config: z.string().optional(),
  stage: z.enum(['repair', 'confirm']).default('confirm'),
  allowDestructive: z.boolean().default(false),
  agent: agentSchema.optional(),
  repeat: z.int().min(1).max(MAX_REPEAT).optional(),
  concurrency: z.int().min(1).max(MAX_CONCURRENCY).optional(),
  timeout: z.int().min(1).optional(),
});

export async function load(options: LoadOptions, { cwd }: Workspace): Promise<Scenario[]> {
  return loadSuite(cwd, suitePaths(options.scenarios, (await loadConfig(cwd, options.config)).settings));
}

export async function replayGiven(
  scenarios: readonly Scenario[],
  options: ReplayOptions,
  workspace: Workspace,
): Promise<ScenarioResult[]> {
  const { data: given, error: invalid } = overrides.safeParse(options);
  if (invalid) throw new BlockedError({ message: z.prettifyError(invalid) });
  const { stage, allowDestructive } = given;
  const { settings } = await loadConfig(workspace.cwd, options.config);
  // The schema has checked it. Its output would read the library's milliseconds as the config's seconds.
  const agent = options.agent ?? configuredAgent(stage, settings);
  if (!agent) throw new BlockedError(NO_AGENT);
  const [skipped] = selectScenarios(scenarios, { allowDestructive }).skipped;
  if (skipped)
    throw new BlockedError({
      message: `${skipped.scenario_id} is destructive`,
      fix: 'Leave it out, or pass allowDestructive.',
    });
  const { timeout = settings.timeout, concurrency = settings.concurrency } = given;
  const how = { title: stage, stage, agent, timeout, concurrency, ...repeatsOf(stage, settings, given.repeat) };
  const terms = { meter: await meterOf(settings), recordings: recordingPlanOf(stage, settings, agent) };
  const { results, error } = await runScenarios(scenarios, { ...how, ...terms, judging: settings }, workspace);
  if (error) throw new BlockedError(error.problems);
  return results;
}

export async function checkReply(
  answer: AdapterReply,
  checks: readonly Check[],
  duration_ms: number | undefined,
): Promise<CheckResult[]> {
  const { scenarios, problems } = await parseScenarioFile(
    'checks.json',
    JSON.stringify({ scenario_id: 'checks', turns: [{ user: '-' }], checks }),
  );
  if (problems.length > 0) throw new BlockedError(problems.map(({ message, fix }) => ({ message, fix })));
  // A time that nobody measured passes no limit.
  const answers = [{ reply: replyIn(answer), duration_ms: duration_ms ?? Number.NaN }];
  return scoreChecks(scenarios[0]?.checks ?? [], answers, { scope: new Map(), wordings: [], secrets: new Secrets() });
}

function replyIn(answer: AdapterReply): Reply {
  const turn: Turn = { text: '', conversation_id: '', user_id: '', correlation_id: '', history: [], stage: 'confirm' };
  try {
    return readReply(answer, turn);
  } catch (cause) {
    throw new BlockedError({ message: messageOf(cause) }, { cause });
  }
}
