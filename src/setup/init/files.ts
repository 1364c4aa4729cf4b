import { readFileSync } from 'node:fs';
import { assetPath } from '../../system/assets.js';
import type { Survey } from './survey.js';
import { lines, quoted } from './yaml-text.js';

export function starter(name: string): string {
  return readFileSync(assetPath(`starters/${name}`), 'utf8');
}

/** An adapter can be written in Node or Python. In another language the project's tests are the evidence at first. */
export function getsAgent({ language }: Survey): boolean {
  return language === 'node' || language === 'python';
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

export function configText(survey: Survey): string {
  const { language, install } = survey;
  return lines(
    '# What a change must pass. `greenproof doctor` checks this file, the scenarios and the agent.',
    ...(getsAgent(survey) ? agentSection(survey) : NO_AGENT),
    '',
    '# Your own commands. With a report, a test can prove a requirement.',
    ...verifySection(survey),
    language === 'node' &&
      install &&
      `\n# Installs the base's packages, where a change has other ones.\nbaseline:\n  setup: ${quoted(install)}`,
    '',
    '# The diff is always scanned. A model can review it too.',
    '# review: { reviewers: [{ codex: { model: gpt-5.5 } }] }',
  );
}

const NO_AGENT = [
  '',
  '# If the project holds an agent, name a program that answers turns, and the folder of its scenarios.',
  '# agent: { command: [./my-agent] }',
  '# scenarios: [scenarios]',
];

function agentSection({ language, adapter, scenarios }: Survey): string[] {
  return [
    `scenarios: [${(scenarios.length > 0 ? scenarios : ['scenarios']).map(quoted).join(', ')}]`,
    '',
    '# The agent under test. Without one, remove this and `scenarios`: your tests are then the evidence.',
    'agent:',
    language === 'python'
      ? `  python: ${quoted(adapter ?? 'agent/adapter.py:Adapter')}`
      : '  module: agent/adapter.mjs',
  ];
}

function verifySection({ language, tests, build }: Survey): (string | undefined)[] {
  if (tests)
    return [
      'verify:',
      '  - name: tests',
      `    run: ${quoted(tests.run)}`,
      tests.report && `    report: ${quoted(tests.report)}`,
    ];
  if (build) return ['verify:', '  - name: build', `    run: ${quoted(build)}`];
  const example = language === 'python' ? 'pytest --junitxml=junit.xml' : 'npm test';
  return ['# verify:', `#   - { name: tests, run: ${example}, report: junit.xml }`];
}
