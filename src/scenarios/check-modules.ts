import { resolve } from 'node:path';
import { splitTarget } from '../domain/agent-settings.js';
import { flatMap } from '../domain/lists.js';
import type { Problem } from '../domain/problem.js';
import { checksOf, type Scenario } from '../domain/scenario.js';
import { isFile } from '../system/paths.js';

/** The file of each `custom` check, from the working directory, with the check's line. */
export function checkModulesOf(scenario: Scenario): { path: string; line: number }[] {
  return flatMap(checksOf(scenario), ({ check, line }) =>
    check.type === 'custom' ? [{ path: splitTarget(check.module).target, line }] : [],
  );
}

export function missingCheckModules(scenario: Scenario, cwd: string): Problem[] {
  const fix = 'Write its path from the working directory, and not from this file.';
  return checkModulesOf(scenario)
    .filter(({ path }) => !isFile(resolve(cwd, path)))
    .map(({ path, line }) => ({ file: scenario.file, line, message: `The module ${path} is not there`, fix }));
}
