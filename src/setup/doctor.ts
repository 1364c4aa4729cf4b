import { codexChecks } from '../codex/checkup.js';
import { leaseCodex } from '../codex/shared.js';
import { describeAgent } from '../config/agent-identity.js';
import { type Config, loadConfig } from '../config/load.js';
import { scenariosWithoutAgent } from '../config/no-agent.js';
import type { AgentSettings } from '../domain/agent-settings.js';
import type { CodexSettings } from '../domain/codex.js';
import { commandLine, flagsToRepeat } from '../domain/command-line.js';
import { canonicalJson } from '../domain/json.js';
import { missingModels } from '../domain/judging.js';
import type { CommonOptions } from '../domain/options.js';
import { BlockedError, type Boundary, formatProblem, problemsOf } from '../domain/problem.js';
import { configuredAgent, type Settings } from '../domain/settings.js';
import { count, shortSha } from '../domain/text.js';
import { connect, hasToken, readConnection } from '../hosts/connection.js';
import { runScenarios } from '../replay/run-scenarios.js';
import { loadSuite } from '../scenarios/load.js';
import type { Environment } from '../system/environment.js';
import { commitOf, requireRepository } from '../system/git/change.js';
import { Git } from '../system/git/git.js';
import { stopIfInterrupted, type Workspace } from '../system/workspace.js';
import { type BoundaryCheck, modelChecks } from './doctor/models.js';
import { checkCommand } from './doctor/verify.js';

export interface DoctorOptions extends CommonOptions {
  /** One boundary, or `codex` for all of Codex's. The config is always read. */
  only?: string;
}

export interface Checkup {
  boundary: Boundary;
  status: 'ok' | 'broken' | 'skipped';
  evidence: string;
  fix?: string;
  /** Checks this boundary again. */
  command: string;
}

/** What `doctor --json` prints. */
export interface DoctorReport {
  verdict: 'PASS' | 'BLOCKED';
  first_broken?: Checkup;
  checks: Checkup[];
}

/** Checks each boundary that a run depends on. It asks each model one small question, sends the agent no turn and writes nothing to the host. */
export async function diagnose(
  options: DoctorOptions,
  workspace: Workspace,
  hostEnv: Environment,
): Promise<DoctorReport> {
  const checks: Checkup[] = [];
  const isWanted = (boundary: string): boolean => boundary === 'config' || boundary.startsWith(options.only ?? '');
  const config = flagsToRepeat({ config: options.config });

  /** Stops at the first that is broken, since the later ones depend on it. */
  async function inOrder(...chain: BoundaryCheck[]): Promise<void> {
    for (const [boundary, check] of chain.filter(([name]) => isWanted(name))) {
      const outcome = await outcomeOf(boundary, check);
      stopIfInterrupted(workspace);
      checks.push({ ...outcome, command: commandLine('doctor', ...config, '--only', outcome.boundary) });
      if (outcome.status === 'broken') return;
    }
  }

  const loading = loadConfig(workspace.cwd, options.config);
  await inOrder(['config', async () => (await loading).file ?? 'none, so the defaults apply']);
  await inOrder(['git', () => checkGit(workspace)]);
  const { settings, file } = (await loading.catch(() => undefined)) ?? {};
  if (settings) {
    await inOrder(['scenarios', () => checkScenarios(settings, workspace)]);
    const sections = codexSectionsOf(settings);
    for (const section of sections.length === 0 && options.only?.startsWith('codex') ? [{}] : sections) {
      const lease = leaseCodex(section, workspace);
      await inOrder(...codexChecks(section, lease)).finally(() => lease.release());
    }
    for (const agent of new Set([settings.agent, configuredAgent('repair', settings)]))
      await inOrder(['agent', () => checkAgent(agent, { settings, file }, workspace)]);
    for (const command of settings.verify) await inOrder(['verify', () => checkCommand(command, workspace)]);
    for (const check of modelChecks(settings, workspace)) await inOrder(check);
  }
  await inOrder(['host', () => checkHost(hostEnv, workspace)]);
  const first_broken = checks.find(({ status }) => status === 'broken');
  return workspace.secrets.redactAll({ verdict: first_broken ? 'BLOCKED' : 'PASS', first_broken, checks });
}

async function outcomeOf(boundary: Boundary, check: BoundaryCheck[1]): Promise<Omit<Checkup, 'command'>> {
  try {
    const evidence = await check();
    if (typeof evidence === 'object') return { boundary, status: 'skipped', evidence: evidence.excused };
    return { boundary, status: evidence === undefined ? 'skipped' : 'ok', evidence: evidence ?? 'not set up' };
  } catch (thrown) {
    const [first, ...others] = problemsOf(thrown);
    const evidence = [{ message: '', ...first, fix: undefined }, ...others].map(formatProblem).join('\n');
    return { boundary: first?.boundary ?? boundary, status: 'broken', evidence, fix: first?.fix };
  }
}

function codexSectionsOf({ agent, repair, review, judge, simulator }: Settings): CodexSettings[] {
  const sections = [agent, repair.agent, repair.coder, judge, simulator, ...review.reviewers].flatMap(
    (user) => user?.codex ?? [],
  );
  return [...new Map(sections.map((section) => [canonicalJson(section), section])).values()];
}

async function checkGit({ cwd, env }: Workspace): Promise<string> {
  const { git } = await requireRepository(cwd, env);
  const head = await commitOf(git, 'HEAD');
  if (head) return `${await git.text(['--version'])}, at ${shortSha(head)}`;
  throw new BlockedError({ message: 'The repository has no commit yet', fix: 'Commit the base first.' });
}

async function checkScenarios(settings: Settings, { cwd }: Workspace): Promise<string | undefined> {
  if (settings.scenarios.length === 0) return undefined;
  const suite = await loadSuite(cwd, settings.scenarios);
  const missing = suite.flatMap((scenario) => missingModels(scenario, settings));
  if (missing.length > 0) throw new BlockedError(missing);
  return count(suite.length, 'scenario');
}

async function checkAgent(
  agent: AgentSettings | undefined,
  { settings, file }: Config,
  workspace: Workspace,
): Promise<string | undefined> {
  const { scenarios, timeout } = settings;
  if (!agent && scenarios.length > 0) throw scenariosWithoutAgent(file);
  if (!agent) return undefined;
  const options = { title: 'preflight', stage: 'confirm', agent, timeout, repeat: 1 } as const;
  const run = await runScenarios([], options, { ...workspace, progress: () => {} });
  if (run.error) throw new BlockedError(run.error.problems);
  return `${describeAgent(agent)}: ${run.agent?.preflight.summary}`;
}

async function checkHost(hostEnv: Environment, { cwd, env, signal }: Workspace): Promise<string | undefined> {
  const remote = await new Git(cwd, env).ask(['remote', 'get-url', 'origin']);
  if (!hasToken(hostEnv) || !(remote || hostEnv.GITHUB_REPOSITORY)) return undefined;
  const connection = readConnection(hostEnv, { remote });
  const mayWrite = await (await connect(connection, signal)).probe();
  if (mayWrite === undefined)
    return `${connection.repository} can be read; a job's right to write shows only when it posts`;
  if (mayWrite) return `${connection.repository} can be read and written`;
  throw new BlockedError({
    message: `The token cannot write to ${connection.repository}`,
    fix: 'Give its account write access.',
  });
}
