import { appendFileSync, existsSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { CONFIG_FILES } from '../../config/load.js';
import { commandLine, flagsToRepeat } from '../../domain/command-line.js';
import type { CommonOptions } from '../../domain/options.js';
import { BlockedError } from '../../domain/problem.js';
import { Git, openRepository } from '../../system/git/git.js';
import { relativePath } from '../../system/paths.js';
import type { Workspace } from '../../system/workspace.js';
import type { HostKind, Language } from './choices.js';
import { agentFiles, configText, getsAgent, starter } from './files.js';
import { HOST_TITLES, workflowHost } from './host.js';
import { notesOf } from './notes.js';
import { ProjectFiles } from './project-files.js';
import { type Survey, surveyProject } from './survey.js';
import { workflowFiles } from './workflows.js';

const UNKNOWN_ACTION = 'OWNER/greenproof@main';
const ACTION = /^(?:\.\/[\w./-]*|(?:https?:\/\/[\w.:-]+\/)?[\w.-]+\/[\w./-]+@[\w./+-]+)$/;

export interface InitOptions extends CommonOptions {
  agentsMd?: boolean;
  action?: string;
  language?: Language;
  host?: HostKind;
}

/** What `init --json` prints. */
export interface InitReport {
  found: string[];
  written: string[];
  /** Files that were there already. */
  kept: string[];
  /** What is left for a person. */
  notes: string[];
  next_command: string;
  /** Ways to see what the gate would do before it blocks anything. */
  before_enforcing: string[];
}

/** Writes what a project lacks to be gated. It overwrites nothing. */
export async function initProject(options: InitOptions, { cwd, env }: Workspace): Promise<InitReport> {
  const repository = await openRepository(cwd, env).catch(() => undefined);
  const project = new ProjectFiles(cwd, repository?.root ?? cwd);
  const config = options.config ?? CONFIG_FILES.find((file) => exists(cwd, file)) ?? 'greenproof.yml';
  const survey = surveyProject(project, relativePath(cwd, config), options.language);
  const host = workflowHost(project, await repository?.git.ask(['remote', 'get-url', 'origin']), options.host);
  const folder = project.atRoot(host.folder);
  const workflows = workflowFiles(survey, {
    host: host.kind,
    action: actionOf(options),
    folder: repository?.prefix.replace(/\/$/, '') ?? '',
    config: options.config && relativePath(cwd, options.config),
  });
  // A config that is there names its own agent, scenarios and commands.
  const isNew = !exists(cwd, config);
  const { written, kept } = writeMissing(cwd, {
    [config]: configText(survey),
    ...(isNew && { ...(getsAgent(survey) && agentFiles(survey)), ...survey.files }),
    ...Object.fromEntries(Object.entries(workflows).map(([name, text]) => [posix.join(folder, name), text])),
  });
  if (options.agentsMd) (addAgentsSection(join(cwd, 'AGENTS.md')) ? written : kept).push('AGENTS.md');
  const git = repository && new Git(cwd, env);
  const notes = await notesOf({ survey, host, written, config, folder, git, isActionNamed: Boolean(options.action) });
  const flags = flagsToRepeat({ config: options.config });
  return {
    found: [...surveyInWords(survey), ...(host.kind === 'github' || host.unknown ? [] : [HOST_TITLES[host.kind]])],
    written,
    kept,
    notes,
    next_command: commandLine(getsAgent(survey) ? 'run' : 'gate', ...flags),
    before_enforcing: [
      `To see what the gate would have said of your last changes: ${commandLine('backtest', ...flags)}`,
      `To let it report on pull requests without blocking them, put "gate: { mode: advise }" into ${config}.`,
    ],
  };
}

function actionOf({ action = UNKNOWN_ACTION }: InitOptions): string {
  if (ACTION.test(action)) return action;
  const fix = 'Write it as owner/repo@ref, or as a URL that ends so.';
  throw new BlockedError({ message: `--action: a workflow cannot use "${action}"`, fix });
}

function exists(cwd: string, file: string): boolean {
  return lstatSync(resolve(cwd, file), { throwIfNoEntry: false }) !== undefined;
}

function writeMissing(cwd: string, files: Record<string, string>): Pick<InitReport, 'written' | 'kept'> {
  const kept = Object.keys(files).filter((file) => exists(cwd, file));
  const fresh = Object.entries(files).filter(([file]) => !kept.includes(file));
  for (const [file, text] of fresh) {
    mkdirSync(dirname(resolve(cwd, file)), { recursive: true });
    writeFileSync(resolve(cwd, file), text, { flag: 'wx' });
  }
  return { written: fresh.map(([file]) => file), kept };
}

function surveyInWords({ title, framework, tests, scenarios, adapter }: Survey): string[] {
  return [
    title,
    framework?.name,
    tests && `tests (${tests.run})`,
    scenarios.length > 0 && `scenarios in ${scenarios.join(', ')}`,
    adapter && `the Tinkerloop adapter ${adapter}`,
  ].filter((item) => typeof item === 'string');
}

function addAgentsSection(file: string): boolean {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (/^#+ Greenproof\b/m.test(text)) return false;
  appendFileSync(file, `${text === '' ? '' : text.endsWith('\n') ? '\n' : '\n\n'}${starter('agents-section.md')}`);
  return true;
}
