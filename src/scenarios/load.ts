import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { flatMap } from '../domain/lists.js';
import { BlockedError, type Problem, problemsOf } from '../domain/problem.js';
import type { Scenario, Suite } from '../domain/scenario.js';
import { findFiles } from '../system/find-files.js';
import { readBytes, readTextFile } from '../system/text-file.js';
import { missingCheckModules } from './check-modules.js';
import { parseScenarioFile } from './parse.js';

export function isScenarioFile(path: string): boolean {
  return /\.(?:jsonc?|ya?ml)$/i.test(path);
}

/** All scenarios under these files, folders and globs, in file-name order. Throws every problem at once. */
export async function loadSuite(cwd: string, patterns: readonly string[]): Promise<Scenario[]> {
  const { scenarios, problems } = await readSuite(cwd, patterns);
  if (problems.length > 0) throw new BlockedError(problems);
  return scenarios;
}

/** As `loadSuite`, but gives what could be read beside the problems. */
export async function readSuite(cwd: string, patterns: readonly string[]): Promise<Suite> {
  const { files, problems } = await findSuite(cwd, patterns);
  const scenarios: Scenario[] = [];
  for (const file of files) {
    try {
      const parsed = await parseScenarioFile(file, readTextFile(cwd, file), files.length);
      for (const scenario of parsed.scenarios) scenarios.push(scenario);
      for (const problem of parsed.problems) problems.push(problem);
    } catch (error) {
      problems.push(...problemsOf(error));
    }
  }
  const all = problems.concat(
    duplicateIds(scenarios),
    flatMap(scenarios, (scenario) => missingCheckModules(scenario, cwd)),
  );
  return { scenarios, problems: all.map((problem) => ({ ...problem, boundary: 'scenarios' })) };
}

/** A hash of the suite's files, made without parsing them. */
export async function suiteDigest(cwd: string, patterns: readonly string[]): Promise<string> {
  const hash = createHash('sha256');
  for (const file of (await findSuite(cwd, patterns)).files)
    hash.update(`${file}\0`).update(readBytes(cwd, file)).update('\0');
  return hash.digest('hex');
}

async function findSuite(cwd: string, patterns: readonly string[]): Promise<{ files: string[]; problems: Problem[] }> {
  const found = await Promise.all(patterns.map((pattern) => findFiles(cwd, pattern, isScenarioFile)));
  const problems = patterns.filter((_, index) => found[index]?.length === 0).map((pattern) => nothingAt(cwd, pattern));
  return { files: [...new Set(found.flat())], problems };
}

function nothingAt(cwd: string, pattern: string): Problem {
  if (existsSync(resolve(cwd, pattern))) {
    return { message: `No scenario files found in ${pattern}`, fix: 'Add a .json, .yml or .yaml file there.' };
  }
  return { message: `Scenario path not found: ${pattern}`, fix: 'Correct "scenarios" in the config, or --scenarios.' };
}

function duplicateIds(scenarios: readonly Scenario[]): Problem[] {
  const firsts = new Map<string, Scenario>();
  return flatMap(scenarios, (scenario) => {
    const { scenario_id, file, line } = scenario;
    const first = firsts.get(scenario_id);
    if (!first) firsts.set(scenario_id, scenario);
    if (!first) return [];
    const fix = `Rename one; the other is at ${first.file}:${first.line}.`;
    return [{ file, line, message: `Duplicate scenario_id found: ${scenario_id}`, fix }];
  });
}
