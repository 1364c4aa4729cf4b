import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { checkout } from './github/actions/checkout.js';
import { inputVariables, jobVariables, runnerVariables, tokenVariables } from './github/actions/environment.js';
import { eventOf, payloads, targetOf } from './github/actions/payloads.js';
import { annotationsOf, commandsIn, parseCommandFile } from './github/actions/workflow-commands.js';
import { DIST, project, ROOT, tempFolder } from './project.js';

export { checkout, commandsIn, payloads };

const COMMAND_FILES = ['OUTPUT', 'STEP_SUMMARY', 'ENV', 'PATH', 'STATE'];
const MAX_SUMMARY_BYTES = 1024 * 1024;

/**
 * Runs the bundled action as a runner would, against a loopback `server`, for a `pull` or a `payload`.
 *
 * All else is optional: `event` (by the payload), `workspace` (a fresh checkout), `inputs`, `env`, `token` (the job's;
 * read-only for forks and Dependabot), `run` (a new one on the server), `entry`, `metadata` (action.yml) and `node`.
 */
export const runAction = async (options) => startAction(options).finished;

/** As `runAction`, but gives the `child` at once, to be signalled, and its result in `finished`. */
export function startAction(options) {
  const { entry = join(DIST, 'action.js'), node = process.env.GREENPROOF_ACTION_NODE ?? process.execPath } = options;
  const job = createJob(options);
  const env = environmentOf(job, options);
  const child = spawn(node, [entry], { cwd: job.workspace, env, stdio: ['ignore', 'pipe', 'pipe'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  const finished = once(child, 'close').then(([code, signal]) => {
    Object.assign(job.run, { status: 'completed', conclusion: conclusionOf(child) });
    return { code, signal, ...output, ...effectsOf(job, output), env, run: job.run, workspace: job.project };
  });
  return { child, finished };
}

function createJob({ server, pull, payload = payloads.pullRequest(server, pull), ...options }) {
  const event = options.event ?? eventOf(payload);
  const target = targetOf(server, event, payload);
  const place = options.workspace ?? defaultWorkspace(server, event, payload);
  const run = options.run ?? server.addRun(runFields(server, event, payload, target));
  Object.assign(run, { status: 'in_progress', conclusion: null });
  // The limit on bursts of writes starts afresh with each job.
  server.state.writes = 0;
  const token = options.token ?? (isReadOnly(event, payload) ? server.addToken({ kind: 'fork' }) : server.token);
  const workspace = place.folder ?? place;
  return { server, event, payload, target, run, token, workspace, project: place, ...createFiles(payload) };
}

/** Jobs for other events are taken to have no checkout step. */
function defaultWorkspace(server, event, payload) {
  const hasCode = server.repository.git.folder && ['pull_request', 'merge_group', 'push'].includes(event);
  return hasCode ? checkout(server, payload) : project();
}

function runFields(server, event, { pull_request: shape }, target) {
  if (!shape) return { event, headSha: target.sha, headBranch: target.ref.replace('refs/heads/', '') };
  const pull = server.repository.issues.find(({ number }) => number === shape.number);
  return { event, pull, headSha: shape.head.sha };
}

function isReadOnly(event, { pull_request: pull, sender }) {
  if (event !== 'pull_request' || !pull) return false;
  return pull.head.repo?.id !== pull.base.repo.id || sender?.login === 'dependabot[bot]';
}

function createFiles(payload) {
  const root = tempFolder();
  const [home, temp, tools] = ['home', 'temp', 'tools'].map((name) => join(root, name));
  for (const folder of [home, temp, tools]) mkdirSync(folder);
  const files = Object.fromEntries(
    [...COMMAND_FILES, 'EVENT_PATH'].map((name) => [name, join(temp, name.toLowerCase())]),
  );
  for (const name of COMMAND_FILES) writeFileSync(files[name], '');
  writeFileSync(files.EVENT_PATH, JSON.stringify(payload));
  return { home, folders: { TEMP: temp, TOOL_CACHE: tools }, files };
}

/** The home folder is empty, so git has no identity and no credentials, as on a hosted runner. */
function environmentOf(job, { metadata = join(ROOT, 'action.yml'), inputs = {}, env = {} }) {
  const context = { ...jobVariables(job), ...runnerVariables(job.folders) };
  return {
    PATH: process.env.PATH,
    HOME: job.home,
    LANG: 'C.UTF-8',
    GIT_CONFIG_NOSYSTEM: '1',
    ACTIONS_RUNTIME_TOKEN: `runtime-${randomUUID()}`,
    ...context,
    ...tokenVariables(job.server, job.token),
    ...inputVariables(metadata, inputs, { ...context, GITHUB_TOKEN: job.token }),
    ...env,
  };
}

function conclusionOf({ killed, exitCode }) {
  if (killed) return 'cancelled';
  return exitCode === 0 ? 'success' : 'failure';
}

function effectsOf({ files }, { stdout, stderr }) {
  const read = (name) => readFileSync(files[name], 'utf8');
  // The two streams reach the runner in no fixed order, so stopping commands on one does not protect the other.
  const commands = [...commandsIn(stdout), ...commandsIn(stderr)];
  const set = commands.filter(({ name }) => name === 'set-output');
  const logged = Object.fromEntries(set.map(({ properties, message }) => [properties.name, message]));
  const summary = read('STEP_SUMMARY');
  return {
    outputs: { ...logged, ...parseCommandFile(read('OUTPUT')) },
    // The runner discards an oversized summary whole.
    summary: Buffer.byteLength(summary) > MAX_SUMMARY_BYTES ? '' : summary,
    commands,
    annotations: annotationsOf(commands),
  };
}
