import { appendFileSync, existsSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CONFIG_FILES } from '../../config/load.js';
import { commandLine, flagsToRepeat } from '../../domain/command-line.js';
import type { CommonOptions } from '../../domain/options.js';
import { openRepository } from '../../system/git/git.js';
import { relativePath } from '../../system/paths.js';
import type { Workspace } from '../../system/workspace.js';
import { agentFiles, configText, starter, workflowText } from './files.js';
import { type Survey, surveyProject } from './survey.js';

const UNKNOWN_ACTION = 'OWNER/greenproof@main';

export interface InitOptions extends CommonOptions {
  agentsMd?: boolean;
  action?: string;
  language?: Survey['language'];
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
  const survey = surveyProject(cwd, options.language);
  const repository = await openRepository(cwd, env).catch(() => undefined);
  const exists = (file: string): boolean => lstatSync(resolve(cwd, file), { throwIfNoEntry: false }) !== undefined;
  const config = options.config ?? CONFIG_FILES.find(exists) ?? 'greenproof.yml';
  const workflow = relativePath(cwd, join(repository?.root ?? cwd, '.github/workflows/greenproof.yml'));
  const files = {
    [config]: configText(survey),
    // A config that is there names its own agent and scenarios.
    ...(!exists(config) && agentFiles(survey)),
    [workflow]: workflowText(survey, {
      action: options.action ?? UNKNOWN_ACTION,
      folder: repository?.prefix.replace(/\/$/, '') ?? '',
      config: options.config && relativePath(cwd, options.config),
    }),
  };
  const kept = Object.keys(files).filter(exists);
  const fresh = Object.entries(files).filter(([file]) => !kept.includes(file));
  for (const [file, text] of fresh) {
    mkdirSync(dirname(resolve(cwd, file)), { recursive: true });
    writeFileSync(resolve(cwd, file), text, { flag: 'wx' });
  }
  const written = fresh.map(([file]) => file);
  if (options.agentsMd) (addAgentsSection(join(cwd, 'AGENTS.md')) ? written : kept).push('AGENTS.md');
  const adapter = written.find((file) => file.startsWith('agent/adapter'));
  const notes = [
    adapter && `Point ${adapter} at your agent. Until then it calls a stand-in.`,
    written.includes(workflow) &&
      !options.action &&
      `In ${workflow}, put the account that holds the action in place of OWNER.`,
    adapter &&
      'Connect your agent before you merge the set-up: from then on, replacing it or a scenario takes a waiver.',
    !repository && 'The gate needs git: run git init, and commit.',
  ].filter((note) => typeof note === 'string');
  return {
    found: surveyInWords(survey),
    written,
    kept,
    notes,
    next_command: commandLine('run', ...flagsToRepeat({ config: options.config })),
    before_enforcing: [
      `To see what the gate would have said of your last changes: ${commandLine('backtest', ...flagsToRepeat({ config: options.config }))}`,
      `To let it report on pull requests without blocking them, put "gate: { mode: advise }" into ${config}.`,
    ],
  };
}

function surveyInWords({ language, framework, tests, scenarios, adapter }: Survey): string[] {
  return [
    language === 'python' ? 'Python' : 'Node',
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
