import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { assetPath } from '../../system/assets.js';
import { DEFAULT_REPORT_DIR } from '../../system/report-folder.js';
import type { Survey } from './survey.js';

/** Plain where YAML allows it. */
const quoted = (text: string): string => (/^[\w./][\w ./=@-]*(?::\w+)?$/.test(text) ? text : JSON.stringify(text));
const lines = (...all: (string | false | undefined)[]): string =>
  `${all.filter((line) => typeof line === 'string').join('\n')}\n`;

export function starter(name: string): string {
  return readFileSync(assetPath(`starters/${name}`), 'utf8');
}

/** The adapter, the agent that it starts with, and the first scenario, as far as the project lacks them. */
export function agentFiles({ language, framework, adapter, scenarios }: Survey): Record<string, string> {
  const [ending, comment] = language === 'python' ? ['py', '#'] : ['mjs', '//'];
  const advice = framework
    ? `\n${comment} For ${framework.name}, let send return its result as it is:\n${comment}   ${framework.call}\n`
    : '';
  return {
    ...((adapter === undefined || language === 'node') && {
      [`agent/adapter.${ending}`]: starter(`adapter.${ending}`) + advice,
      [`agent/starter.${ending}`]: starter(`starter.${ending}`),
    }),
    ...(scenarios.length === 0 && { 'scenarios/greeting.yml': starter('greeting.yml') }),
  };
}

export function configText({ language, adapter, scenarios, tests, install }: Survey): string {
  const agent =
    language === 'python' ? `python: ${quoted(adapter ?? 'agent/adapter.py:Adapter')}` : 'module: agent/adapter.mjs';
  return lines(
    '# What a change must pass. `greenproof doctor` checks this file, the scenarios and the agent.',
    `scenarios: [${(scenarios.length > 0 ? scenarios : ['scenarios']).map(quoted).join(', ')}]`,
    '',
    '# The agent under test. Without one, remove this and `scenarios`: your tests are then the evidence.',
    'agent:',
    `  ${agent}`,
    '',
    '# Your own commands. With a JUnit report, a test can prove a requirement.',
    tests ? 'verify:' : '# verify:',
    tests
      ? `  - name: tests\n    run: ${quoted(tests.run)}`
      : `#   - { name: tests, run: ${language === 'python' ? 'pytest --junitxml=junit.xml' : 'npm test'}, junit: junit.xml }`,
    tests?.junit && `    junit: ${tests.junit}`,
    language === 'node' &&
      install &&
      `\n# Installs the base's packages, where a change has other ones.\nbaseline:\n  setup: ${quoted(install)}`,
    '',
    '# An agent with a model does not answer alike each time.',
    '# confirm: { repeat: 3 }',
    '',
    '# The diff is always scanned. A model can review it too.',
    '# review: { reviewers: [{ codex: { model: gpt-5.5 } }] }',
  );
}

/** `folder` is the project's place in its repository, and `config` a file outside the standard places. */
export function workflowText(
  { install, language }: Survey,
  { action, folder, config }: { action: string; folder: string; config?: string },
): string {
  const inputs = [folder !== '' && `working-directory: ${quoted(folder)}`, config && `config: ${quoted(config)}`];
  return lines(
    'name: Greenproof',
    'on:',
    '  pull_request:',
    '    types: [opened, edited, synchronize, reopened]',
    'permissions: { contents: read, issues: read, pull-requests: write, statuses: write }',
    "# So that an older run cannot overwrite a newer one's verdict.",
    'concurrency:',
    `  group: greenproof-\${{ github.ref }}`,
    '  cancel-in-progress: true',
    'jobs:',
    '  # Require this job in the branch protection.',
    '  greenproof:',
    '    runs-on: ubuntu-latest',
    '    steps:',
    '      - uses: actions/checkout@v6',
    '        with: { persist-credentials: false }',
    language === 'python' && "      - uses: actions/setup-python@v6\n        with: { python-version: '3.x' }",
    install && `      - run: ${quoted(install)}`,
    install && folder !== '' && `        working-directory: ${quoted(folder)}`,
    `      - uses: ${quoted(action)}`,
    inputs.some(Boolean) && `        with: { ${inputs.filter(Boolean).join(', ')} }`,
    '      - uses: actions/upload-artifact@v4',
    '        if: always()',
    `        with: { name: greenproof, path: ${quoted(posix.join(folder, DEFAULT_REPORT_DIR))} }`,
  );
}
