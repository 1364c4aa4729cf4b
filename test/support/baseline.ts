import { parseConfig } from '../../src/config/load.js';
import { examFiles } from '../../src/exam/protected-files.js';
import { ExamSplit } from '../../src/exam/split.js';
import { checkKey } from '../../src/scenarios/check-keys.js';
import { parseScenarioFile } from '../../src/scenarios/parse.js';
import { readChange } from '../../src/system/git/change.js';
import { openRepository } from '../../src/system/git/git.js';
import { has, one, turn } from './harness.js';
import { CLEAN_ENV, repository } from './project.js';

// What the baseline's rules work on, without the gate around them: a real change, and given outcomes of each side.

/** A committed change, as seen from `folder`. */
export async function changeOf(base, files, folder = '') {
  const repo = repository(base);
  repo.commit(files);
  const opened = await openRepository(repo.path(folder), CLEAN_ENV);
  const [head, start, tree] = repo.git('rev-parse', 'HEAD', 'main', 'HEAD^{tree}').split('\n');
  const change = await readChange(opened, { base: start, baseTip: start, head, checkedOut: head }, tree);
  return { repo, repository: opened, git: opened.git, change };
}

export async function splitOf(base, files, config = {}, folder = '') {
  const made = await changeOf(base, files, folder);
  const settings = await parseConfig('g.json', JSON.stringify(config));
  return {
    ...made,
    split: await ExamSplit.of(
      made.git,
      made.change,
      await examFiles(made.change, [settings], settings.gate),
      settings.verify,
    ),
  };
}

/** The split of these exam edits, each `[part, old path, new path]`. An edit changes the content unless it is a `rename`. */
export function examEdits(...rows) {
  const edits = rows.map(([part, from, to = from, { rename, ...more } = {}]) => ({
    part,
    before: from ? { path: from, blob: 'old' } : undefined,
    after: to ? { path: to, blob: rename ? 'old' : 'new' } : undefined,
    ...more,
  }));
  return new ExamSplit(undefined, { root: '.', prefix: '', files: edits }, edits, {
    files: new Set(),
    edited: new Set(),
    notes: [],
    mixed: [],
  });
}

/**
 * A baseline whose sides give these answers: a run, a list of scenario results, or the text of a cause.
 * `asked` has each question as `side` or `side: ids`.
 */
export function fakeBaseline(sides, more = {}) {
  const asked = [];
  const answer = (side, wrap) => {
    if (!(side in sides)) throw new Error(`The side "${side}" was not to be asked`);
    const given = sides[side];
    return typeof given === 'string' ? { cause: given, isUnprepared: given === 'unprepared' } : { value: wrap(given) };
  };
  return {
    asked,
    missingFiles: [],
    lacksOwnDependencies: false,
    keptRun: async () => undefined,
    wholeBaseRun() {
      return this.runCommand('base');
    },
    isSameTree: async () => true,
    change: { root: '.', prefix: '', files: [] },
    runCommand: async (side) => asked.push(side) && answer(side, (run) => run),
    runScenarios: async (side, { scenarios, agent }) => {
      const ids = scenarios.map(({ scenario_id }) => scenario_id);
      asked.push(`${side}: ${ids} on ${agent.module}`);
      return answer(side, (results) => byId(results.filter(({ scenario_id }) => ids.includes(scenario_id))));
    },
    ...more,
  };
}

/** The state of a baseline whose checkouts lack something. */
export const LACKING = { missingFiles: ['built'] };

export const byId = (results) => new Map(results.map((result) => [result.scenario_id, result]));

/** Scenarios that say "hi" and look for "x". */
export const suiteOf = async (...ids) =>
  (await parseScenarioFile('s.json', JSON.stringify(ids.map((id) => one(id, turn('hi', 'x')))))).scenarios;

const failing = (text) => ({
  check_type: 'assistant_contains_all',
  passed: false,
  detail: `lacks ${text}`,
  expected: text,
  key: checkKey(has(text), ['hi']),
});
const TURNS = {
  pass: { checks: [] },
  x: { checks: [failing('x')] },
  y: { checks: [failing('y')] },
  crash: { fault: 'crash', checks: [{ check_type: 'adapter_runtime', passed: false, detail: 'crashed' }] },
  blocked: { fault: 'blocked', checks: [{ check_type: 'placeholder', passed: false, detail: 'unresolved' }] },
};

/** A scenario's result. `repeats` is such as "pass x+crash": each word a repeat, and each part of it a turn. */
export function resultOf(scenario_id, repeats, more = {}) {
  const conversations = repeats
    .split(' ')
    .map((word, index) => ({ repeat: index + 1, turns: word.split('+').map((name) => TURNS[name]) }));
  const [passed, total] = [repeats.split(' ').filter((word) => word === 'pass').length, conversations.length];
  return { scenario_id, priority: 'P0', passed: passed === total, repeats: { passed, total }, conversations, ...more };
}

const STATUSES = { '+': 'passed', '-': 'failed', '?': 'skipped' };

/** A test such as "+a", which passed, "-a@a.js", which failed in that file, or "?a", which was skipped. */
export function testCase(word, more = {}) {
  const [name, path] = word.slice(1).split('@');
  return { name, classname: '', suites: [], status: STATUSES[word[0]], path, ...more };
}

/** A command's run with these tests. It exits with 1 where one failed. */
export function ran(tests, more = {}) {
  const cases = typeof tests === 'string' ? (tests.match(/\S+/g) ?? []).map((word) => testCase(word)) : tests;
  const code = Number(cases.some(({ status }) => status === 'failed'));
  return {
    name: 'tests',
    code,
    how: `exited with code ${more.code ?? code}`,
    output: '',
    tests: cases,
    problems: [],
    ...more,
  };
}
