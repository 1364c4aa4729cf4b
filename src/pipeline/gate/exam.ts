import type { Answer, Play } from '../../baseline/baseline.js';
import type { Comparison } from '../../baseline/comparison.js';
import { configFindings } from '../../baseline/exam/config-changes.js';
import { crossScenarios } from '../../baseline/exam/scenario-crossing.js';
import { weakenedScenarios } from '../../baseline/exam/scenario-findings.js';
import { crossTests, isEdited } from '../../baseline/exam/test-crossing.js';
import { lossFinding, testLosses } from '../../baseline/exam/test-losses.js';
import { workflowFindings } from '../../baseline/exam/workflow-changes.js';
import type { Verified } from '../../baseline/test-proof.js';
import type { Finding } from '../../domain/finding.js';
import { formatProblem, type Problem } from '../../domain/problem.js';
import type { ScenarioResult } from '../../domain/result.js';
import { playScenarios } from '../play.js';
import { playOptions, type Run } from './run.js';

export interface Exam {
  findings: Finding[];
  problems: Problem[];
  notes: string[];
}

/** Whether the change edited what judges it. A base with no config has no exam, and a plain commit no author to ask. */
export async function checkExam(
  run: Run,
  comparison: Comparison | undefined,
  verified: readonly Verified[],
): Promise<Exam> {
  const { change, config, edits, crossings } = run;
  const { base } = run.baseConfigs;
  if (!base || !run.submission.issues) return { findings: [], problems: [], notes: [] };
  const scenarios = comparison
    ? await crossScenarios(comparison, crossings, (play) => playHere(play, run))
    : { edits, problems: [], notes: [] };
  const tests = await checkTests(run, verified);
  const deleted = new Set(
    change.files.flatMap(({ before, after }) => (before && before.path !== after?.path ? before.path : [])),
  );
  return {
    findings: [
      ...configFindings(change, base, config, edits),
      ...(await workflowFindings(run.repository.git, change)),
      ...weakenedScenarios(scenarios.edits, change),
      ...tests.findings,
    ].map((finding) => (deleted.has(finding.path ?? '') ? { ...finding, deleted: true } : finding)),
    problems: [...scenarios.problems, ...tests.problems],
    notes: [...scenarios.notes, ...tests.notes],
  };
}

async function checkTests({ crossings, baseline, baseConfigs }: Run, verified: readonly Verified[]): Promise<Exam> {
  const losses = await testLosses(crossings);
  const exam: Exam = { findings: [], problems: [], notes: [] };
  // A command that the change brings along was no part of the base's exam.
  const isOfBase = ({ command }: Verified): boolean =>
    baseConfigs.base?.settings?.verify.some(({ name, run }) => name === command.name || run === command.run) ?? false;
  const toCross = verified.filter((one) => isOfBase(one) && isEdited(one.command, crossings));
  if (!baseline && toCross.length > 0)
    exam.notes.push("The base's tests were not tried: the baseline is switched off.");
  for (const one of toCross) {
    const crossed = baseline && (await crossTests(one, losses, baseline));
    exam.findings.push(...(crossed?.findings ?? []));
    exam.problems.push(...(crossed?.problems ?? []));
  }
  const reported = new Set(exam.findings.map(({ path }) => path));
  return {
    ...exam,
    findings: [...exam.findings, ...losses.map(lossFinding).filter(({ path }) => !reported.has(path))],
  };
}

async function playHere({ stage, agent, scenarios }: Play, run: Run): Promise<Answer<Map<string, ScenarioResult>>> {
  const options = { ...playOptions(run.config.settings, stage), agent, title: "the base's wording on the head" };
  const { results, error } = await playScenarios(scenarios, options, run.workspace);
  if (error) return { cause: error.problems.map(formatProblem).join('\n') };
  return { value: new Map(results.map((result) => [result.scenario_id, result])) };
}
