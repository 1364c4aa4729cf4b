import { loadConfig } from '../config/load.js';
import type { CommonOptions } from '../domain/options.js';
import type { Problem } from '../domain/problem.js';
import { suitePaths } from '../domain/settings.js';
import type { Outcome } from '../domain/verdict.js';
import { type Density, densityOf } from '../scenarios/lint/density.js';
import type { LintFinding } from '../scenarios/lint/finding.js';
import { lintSuite } from '../scenarios/lint/lint.js';
import { readSuite } from '../scenarios/load.js';
import type { Workspace } from '../system/workspace.js';

export interface LintOptions extends CommonOptions {
  /** Files, folders or globs, instead of the config's. */
  scenarios?: string[];
}

/** What `lint --json` prints. */
export interface LintReport {
  verdict: Outcome;
  /** What keeps the suite from loading. */
  problems: Problem[];
  findings: LintFinding[];
  density: Density;
}

/** Judges the suite itself. It starts no agent. */
export async function lintScenarios(options: LintOptions, { cwd, secrets }: Workspace): Promise<LintReport> {
  const { settings } = await loadConfig(cwd, options.config);
  const { scenarios, problems } = await readSuite(cwd, suitePaths(options.scenarios, settings));
  const findings = lintSuite(scenarios);
  const outcome = findings.some(({ severity }) => severity === 'error') ? 'FAIL' : 'PASS';
  const verdict = problems.length > 0 ? 'BLOCKED' : outcome;
  return secrets.redactAll({ verdict, problems, findings, density: densityOf(scenarios) });
}
