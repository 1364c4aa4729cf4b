import { posix } from 'node:path';
import { entryFilesOf } from '../config/agent-identity.js';
import { fromRoot } from '../domain/change.js';
import type { Finding } from '../domain/finding.js';
import type { Submission } from '../domain/submission.js';
import type { Exam } from '../exam/read-exam.js';
import { findTestAwareCode } from '../proof/test-aware/test-aware.js';
import type { Inputs } from './inputs.js';

/** Call it before the change's code runs, since that code could write to an issue's file. */
export async function checkTestAwareness(
  { repository, change, config, suite }: Inputs,
  { issues }: Submission,
  { files }: Exam,
): Promise<{ findings: Finding[] }> {
  if (!issues) return { findings: [] };
  const agents = [config.settings.agent, config.settings.repair.agent].filter((agent) => agent !== undefined);
  const findings = await findTestAwareCode(repository.git, change, {
    partOf: files.partOf,
    entries: agents.flatMap(entryFilesOf).map((file) => fromRoot(change, posix.normalize(file))),
    scenarioIds: suite.scenarios.map(({ scenario_id }) => scenario_id),
    // The stage of the issues reports why they cannot be read.
    readIssues: () =>
      issues(change).then(
        (linked) => linked.issues,
        () => [],
      ),
  });
  return { findings };
}
