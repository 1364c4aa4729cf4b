import { resolve } from 'node:path';
import { setSecret } from '@actions/core';
import { type Bot, type Published, pageOf, placeOf } from '../bot/bot.js';
import { EXIT, jobOutcome } from '../domain/exit-codes.js';
import type { JudgeOptions } from '../domain/options.js';
import { messageOf, problemsOf } from '../domain/problem.js';
import type { Shard } from '../domain/shard.js';
import type { Outcome } from '../domain/verdict.js';
import { connect, readConnection } from '../hosts/connection.js';
import { basicCredential } from '../hosts/remote.js';
import { unpainted } from '../reports/plain-text.js';
import { progressAsLines } from '../reports/progress-lines.js';
import { stageSummary } from '../reports/stage/summary.js';
import { relativePath } from '../system/paths.js';
import { DEFAULT_REPORT_DIR } from '../system/report-folder.js';
import { Secrets } from '../system/secrets.js';
import { abortOnTermination } from '../system/signals.js';
import { createWorkspace, type Workspace } from '../system/workspace.js';
import { blockedVerdict } from '../verdict/decide.js';
import { readTask, type Task } from './event.js';
import { readActionInputs } from './inputs.js';
import { trustingCheckout } from './ownership.js';
import { log, setOutputs, showPublished } from './runner.js';

export async function main(): Promise<void> {
  // Until the work says otherwise: a process that ends early must not look like a pass.
  process.exitCode = EXIT.BLOCKED;
  const secrets = new Secrets(process.env);
  const stray = new AbortController();
  // A stray error ends the run as a cancellation does, so that the status does not stay pending.
  process.on('uncaughtException', (thrown) => {
    log(secrets.redact(`Greenproof stopped on an unexpected error: ${messageOf(thrown)}`));
    stray.abort();
  });
  const signal = abortOnTermination(stray.signal);
  try {
    const outcome = await runStep(signal);
    process.exitCode = EXIT[outcome === 'PASS' && signal.aborted ? 'BLOCKED' : outcome];
  } catch (thrown) {
    showPublished({ verdict: blockedVerdict(secrets.redactAll(problemsOf(thrown))), warnings: [] }, {}, undefined);
  }
}

async function runStep(signal: AbortSignal): Promise<Outcome> {
  const { env } = process;
  const { token, workingDirectory, name, mode, shard, mirrorStatus, options } = readActionInputs();
  const cwd = resolve(env.GITHUB_WORKSPACE ?? '', workingDirectory);
  const workspace = await trustingCheckout(
    createWorkspace(cwd, env, signal, progressAsLines(log)),
    env.GITHUB_WORKSPACE,
  );
  const runUrl = (id: number | string | undefined): string =>
    `${env.GITHUB_SERVER_URL}/${env.GITHUB_REPOSITORY}/actions/runs/${id}`;
  const task = readTask(env, mode, runUrl);
  const reportDir = resolve(workspace.cwd, options.reportDir ?? DEFAULT_REPORT_DIR);
  if (task.kind === 'nothing') return done({ summary: task.reason });
  if (shard && task.kind !== 'command' && task.kind !== 'publish')
    return runShard(shard, options, workspace, reportDir);

  const connection = readConnection(env, { token });
  workspace.secrets.add(basicCredential(connection));
  setSecret(basicCredential(connection));
  // Forgejo's pages go by a run's number, not its id.
  const page = connection.kind === 'forgejo' ? env.GITHUB_RUN_NUMBER : env.GITHUB_RUN_ID;
  const attempt = Number(env.GITHUB_RUN_ATTEMPT) || undefined;
  const run =
    env.GITHUB_RUN_ID && env.GITHUB_SERVER_URL
      ? { id: Number(env.GITHUB_RUN_ID), url: runUrl(page), attempt }
      : undefined;
  const job = `the job ${env.GITHUB_JOB} of ${env.GITHUB_WORKFLOW}`;
  const place = placeOf(job, relativePath(env.GITHUB_WORKSPACE ?? '', cwd), options.config);
  const bot: Bot = { host: await connect(connection, signal), name, run, place, workspace };
  if (task.kind === 'command')
    return done(await (await import('../bot/comment-commands.js')).answerComment(bot, task.pull, task.comment));
  if (task.kind === 'publish')
    return done(await (await import('../bot/relay.js')).relayReport(bot, task.run, { ...options, mirrorStatus }));

  const published = await runGate(bot, task, options);
  if ('summary' in published) return done(published);
  showPublished(
    workspace.secrets.redactAll(published),
    { ...pageOf(bot), takesCommands: task.kind !== 'push' },
    reportDir,
  );
  return jobOutcome(published.verdict);
}

async function runGate(
  bot: Bot,
  task: Extract<Task, { target: unknown }>,
  options: JudgeOptions,
): Promise<Published | { summary: string }> {
  if (task.kind === 'pull') {
    const { AlreadyMerged, gatePull } = await import('../bot/gate-pull.js');
    // A re-run replays an event from before the merge.
    return gatePull(bot, task.target, options).catch((thrown: unknown) => {
      if (thrown instanceof AlreadyMerged) return { summary: `${thrown.message}.` };
      throw thrown;
    });
  }
  // A pushed commit may be a pull request's head too, and must not overwrite that verdict.
  const name = task.kind === 'push' ? `${bot.name}/push` : bot.name;
  return (await import('../bot/gate-commit.js')).gateCommit({ ...bot, name }, task.target, options);
}

/** A shard gives no verdict: it has done its job once its report is written, whatever that says. */
async function runShard(
  shard: Shard,
  options: JudgeOptions,
  workspace: Workspace,
  reportDir: string,
): Promise<Outcome> {
  setOutputs({ 'report-dir': reportDir });
  const reports = await (await import('../standalone/run-shard.js')).runShard(shard, options, workspace);
  return done({ summary: reports.map((report) => stageSummary(report, unpainted)).join('\n') });
}

function done({ summary, commentUrl }: { summary: string; commentUrl?: string }): Outcome {
  log(summary);
  setOutputs({ 'comment-url': commentUrl });
  return 'PASS';
}
