import { posix } from 'node:path';
import { DEFAULT_REPORT_DIR } from '../../system/report-folder.js';
import type { HostKind } from './choices.js';
import type { Survey } from './survey.js';
import { lines, quoted } from './yaml-text.js';

export const CACHE_KEY = 'GREENPROOF_CACHE_KEY';
/** Passed where no model is known yet, since adding it later is an edit of the gate's step, which takes a waiver. */
const USUAL_KEY = 'OPENAI_API_KEY';

export interface WorkflowPlan {
  host: HostKind;
  action: string;
  /** The project's place in its repository. */
  folder: string;
  /** A config outside the standard places. */
  config?: string;
}

const value = (expression: string): string => `\${{ ${expression} }}`;
const isGitHub = (host: HostKind): boolean => host === 'github' || host === 'enterprise';
const runsOn = (host: HostKind): string => `    runs-on: ${host === 'enterprise' ? 'self-hosted' : 'ubuntu-latest'}`;

/** The workflows by the names of their files, the gate's first. */
export function workflowFiles(survey: Survey, plan: WorkflowPlan): Record<string, string> {
  return {
    'greenproof.yml': gateWorkflow(survey, plan),
    'greenproof-commands.yml': commandsWorkflow(plan),
    ...(isGitHub(plan.host) && { 'greenproof-forks.yml': forksWorkflow(plan) }),
  };
}

export function keysToPass({ modelKeys }: Survey): string[] {
  return modelKeys.length > 0 ? modelKeys : [USUAL_KEY];
}

function gateWorkflow(survey: Survey, plan: WorkflowPlan): string {
  const { install, toolchain, tests, hasLfs, hasSubmodules } = survey;
  const { host, action, folder, config } = plan;
  const cache = tests?.report === undefined ? undefined : cacheSteps();
  const checkout = ['persist-credentials: false', hasLfs && 'lfs: true', hasSubmodules && 'submodules: recursive'];
  return lines(
    'name: Greenproof',
    'on:',
    '  pull_request:',
    '    types: [opened, edited, synchronize, reopened]',
    isGitHub(host) && '  merge_group:',
    ...gatePermissions(host),
    "# So that an older run cannot overwrite a newer one's verdict.",
    'concurrency:',
    `  group: greenproof-${value('github.ref')}`,
    '  cancel-in-progress: true',
    'jobs:',
    '  # Require this job in the branch protection.',
    '  greenproof:',
    runsOn(host),
    '    steps:',
    '      - uses: actions/checkout@v6',
    withInputs(checkout),
    ...toolchain.flatMap((step) => [
      uses(step.uses, host),
      withInputs(Object.entries(step.with).map(([name, text]) => `${name}: ${quoted(text)}`)),
    ]),
    install && `      - run: ${quoted(install)}`,
    install && folder !== '' && `        working-directory: ${quoted(folder)}`,
    ...(cache?.restore ?? []),
    uses(action, host),
    withInputs([folder !== '' && `working-directory: ${quoted(folder)}`, config && `config: ${quoted(config)}`]),
    '        # The agent and the reviewers get these. A secret that is not set is empty.',
    '        env:',
    ...keysToPass(survey).map((key) => `          ${key}: ${value(`secrets.${key}`)}`),
    ...(cache?.variables ?? []),
    ...(cache?.save ?? []),
    ...uploadStep(plan),
  );
}

function gatePermissions(host: HostKind): string[] {
  if (isGitHub(host)) return ['permissions: { contents: read, issues: read, pull-requests: write, statuses: write }'];
  // Forgejo ignores the key.
  if (host === 'forgejo') return [];
  return [
    '# On Gitea, setting a commit status takes write access to the code.',
    'permissions: { contents: write, issues: read, pull-requests: write }',
  ];
}

/** Two steps, since actions/cache alone saves nothing after a FAIL, which is when the next run follows. */
function cacheSteps(): Record<'restore' | 'variables' | 'save', string[]> {
  const folder = `${value('runner.temp')}/greenproof-tests`;
  const inputs = [
    '        with:',
    `          path: ${folder}`,
    `          key: greenproof-tests-${value('github.run_id')}-${value('github.run_attempt')}`,
  ];
  return {
    restore: [
      "      # Keeps the list of the base's tests, which saves a run of them.",
      '      - uses: actions/cache/restore@v4',
      ...inputs,
      '          restore-keys: greenproof-tests-',
    ],
    variables: [
      `          GREENPROOF_CACHE_DIR: ${folder}`,
      `          ${CACHE_KEY}: ${value(`secrets.${CACHE_KEY}`)}`,
    ],
    save: ['      - uses: actions/cache/save@v4', `        if: ${value('!cancelled()')}`, ...inputs],
  };
}

function uploadStep({ host, folder }: WorkflowPlan): (string | false)[] {
  const isGitHubCom = host === 'github';
  return [
    !isGitHubCom && '      # Version 4 and later refuse to run on this host.',
    isGitHubCom
      ? '      - uses: actions/upload-artifact@v4'
      : `      - uses: ${located('actions/upload-artifact@v3.2.2', host)}`,
    '        if: always()',
    !isGitHubCom && '        continue-on-error: true',
    withInputs(['name: greenproof', `path: ${quoted(posix.join(folder, DEFAULT_REPORT_DIR))}`]),
  ];
}

function commandsWorkflow({ host, action }: WorkflowPlan): string {
  return lines(
    '# Answers /greenproof comments. It checks nothing out.',
    'name: Greenproof commands',
    'on:',
    '  issue_comment:',
    '    types: [created]',
    isGitHub(host) && 'permissions: { actions: write, pull-requests: write }',
    host === 'gitea' && 'permissions: { contents: read, issues: write, pull-requests: write }',
    'jobs:',
    '  answer:',
    "    if: github.event.issue.pull_request && contains(github.event.comment.body, '/greenproof')",
    runsOn(host),
    '    steps:',
    uses(action, host),
  );
}

function forksWorkflow({ host, action }: WorkflowPlan): string {
  const folder = `${value('runner.temp')}/greenproof`;
  const download = [
    '      - uses: actions/download-artifact@v4',
    '        # A run that failed early has no report, and still needs its status.',
    '        continue-on-error: true',
    '        with:',
    '          name: greenproof',
    `          path: ${folder}`,
    `          run-id: ${value('github.event.workflow_run.id')}`,
    `          github-token: ${value('github.token')}`,
  ];
  return lines(
    "# A fork's run may post nothing, so this does it afterwards. It runs none of the fork's code.",
    'name: Greenproof for forks',
    'on:',
    '  workflow_run:',
    '    workflows: [Greenproof]',
    '    types: [completed]',
    'permissions: { actions: read, pull-requests: write, statuses: write }',
    'jobs:',
    '  publish:',
    '    if: >-',
    "      github.event.workflow_run.event == 'pull_request' &&",
    "      github.event.workflow_run.conclusion != 'cancelled' &&",
    '      github.event.workflow_run.head_repository.full_name != github.repository',
    runsOn(host),
    '    steps:',
    // On Enterprise Server, no version of that action can take another run's artifact.
    ...(host === 'github' ? download : []),
    uses(action, host),
    '        with:',
    `          report-dir: ${folder}`,
    '          mirror-status: true',
  );
}

function uses(action: string, host: HostKind): string {
  return `      - uses: ${action.startsWith('actions/') ? action : located(action, host)}`;
}

/** Forgejo looks for a short name on its own mirror, which has only the common actions. */
function located(action: string, host: HostKind): string {
  return quoted(host === 'forgejo' && !/^(?:\.|\w+:\/\/)/.test(action) ? `https://github.com/${action}` : action);
}

function withInputs(inputs: readonly (string | false | undefined)[]): string | false {
  return inputs.some(Boolean) && `        with: { ${inputs.filter(Boolean).join(', ')} }`;
}
