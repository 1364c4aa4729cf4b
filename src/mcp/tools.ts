import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import * as z from 'zod';
import { loadConfig } from '../config/load.js';
import { type JsonObject, mapStrings } from '../domain/json.js';
import { BlockedError } from '../domain/problem.js';
import { truncate } from '../domain/text.js';
import { gateLocally, type LocalGateOptions } from '../gate/local.js';
import { type RepairOptions, repairLocally } from '../repair/local.js';
import { HANDOFF_FILES } from '../reports/handoff/files.js';
import { stageFiles } from '../reports/stage/files.js';
import { readStoredJson } from '../reports/stored-json.js';
import { readRequirementsFile } from '../standalone/requirements.js';
import { reviewAlone } from '../standalone/review.js';
import { runStage } from '../standalone/run-stage.js';
import { isInside } from '../system/paths.js';
import { ReportFolder } from '../system/report-folder.js';
import type { Workspace } from '../system/workspace.js';
import { firstOf, MAX_HANDOFF_LENGTH, repairAnswer, reviewAnswer, stageAnswer, verdictAnswer } from './answers.js';
import { isSameCaller } from './callers.js';
import { jobInput, jobTool, queueOf, type Service, type Tool, tool } from './tool.js';

const base = z.string().optional().describe('The branch that the change is meant for.');
const issues = z.array(z.string()).optional().describe('Issue files of the repository, or their ids.');

export const TOOLS: Record<string, Tool> = {
  list_requirements: tool(
    'Lists what an issue file asks for. Each requirement needs a check that fails without the change.',
    ['read'],
    z.strictObject({ issue: z.string() }),
    async ({ issue }, { service }) => {
      const { requirements, unread } = await readRequirementsFile(
        inside(issue, service),
        service.options,
        service.workspace,
      );
      const unread_demands = unread.filter(({ demand }) => demand).map(({ text }) => text);
      return { requirements: requirements.map(({ id, text, kind }) => ({ id, text, kind })), unread_demands };
    },
  ),
  ...jobTool(
    'run_scenarios',
    'Runs scenarios once against the agent. A pass is not yet confirmed.',
    'run',
    jobInput.extend({
      scenario_ids: z.array(z.string()).optional(),
      tags: z.array(z.string()).optional(),
      failed_only: z.boolean().optional().describe('Only what failed last time.'),
    }),
    ({ scenario_ids: scenario, tags: tag, failed_only }, { options }) =>
      async (workspace) => {
        const failedFrom = failed_only ? new ReportFolder(workspace.cwd, options.reportDir).name : undefined;
        return stageAnswer(await runStage('repair', { ...options, scenario, tag, failedFrom }, workspace));
      },
  ),
  ...jobTool(
    'confirm',
    'Runs the whole suite against the real agent, and binds the result to the tree.',
    'run',
    jobInput,
    (_input, { options }) =>
      async (workspace) =>
        stageAnswer(await runStage('confirm', options, workspace)),
  ),
  ...jobTool(
    'review',
    'Scans the change, and asks the reviewers.',
    'run',
    jobInput.extend({ base, issues }),
    (input, service) => {
      const options = changeOptions(input, service);
      return async (workspace) => reviewAnswer(await reviewAlone(options, workspace));
    },
  ),
  ...jobTool(
    'gate',
    'Decides whether the working tree may merge. The work is done only when this says PASS.',
    'run',
    jobInput.extend({ base, issues }),
    (input, service) => {
      const options = changeOptions(input, service);
      return async (workspace) => verdictAnswer(await gateLocally(options, workspace));
    },
  ),
  ...jobTool(
    'repair',
    "Has the config's coder patch the change until the gate passes. Only a patch that passes reaches the working tree.",
    'repair',
    jobInput.extend({
      base,
      issues,
      dry_run: z.boolean().optional().describe('Write the prompt, and do not run the coder.'),
    }),
    (input, service, caller) => {
      const options = { ...changeOptions(input, service), mode: 'auto' as const, dryRun: input.dry_run };
      const { leases } = queueOf(service);
      return (workspace) => leases.holdingAll(caller, () => repair(options, workspace));
    },
  ),
  get_job: tool(
    "Gives a job's status, progress and steps, and its result once it is completed.",
    ['read'],
    z.strictObject({
      job_id: z.string(),
      wait_seconds: jobInput.shape.wait_seconds,
      after_step: z.int().min(0).optional().describe('Answer as soon as there are steps after this one, with those.'),
    }),
    (input, { service, wait }) => wait(service.jobs.get(input.job_id), input.wait_seconds, input.after_step),
  ),
  cancel_job: tool(
    'Ends a job and its processes.',
    ['run', 'queue', 'repair'],
    z.strictObject({ job_id: z.string() }),
    ({ job_id }, { service, caller, wait }) => {
      const job = service.jobs.get(job_id);
      if (!caller.isOwner && !isSameCaller(job.caller, caller))
        throw new BlockedError({ message: `This job is ${job.caller.name}'s`, fix: 'A token cancels only its own.' });
      job.cancel();
      return wait(job, 10);
    },
  ),
  get_diagnosis: tool(
    'Says why scenarios failed in the last run: the turn, the reply and the checks.',
    ['read'],
    z.strictObject({ scenario_id: z.string().optional() }),
    async ({ scenario_id }, { service }) => diagnosisOf(scenario_id, service),
  ),
  get_handoff: tool(
    "Gives the repair targets of the gate's last FAIL, with candidate files and commands.",
    ['read'],
    z.strictObject({}),
    async (_input, { service }) => {
      const file = folderOf(service).pathOf(HANDOFF_FILES.markdown);
      if (existsSync(file)) return { handoff: truncate(readFileSync(file, 'utf8'), MAX_HANDOFF_LENGTH) };
      throw new BlockedError({ message: 'There is no handoff', fix: 'A FAIL of the gate writes one.' });
    },
  ),
};

async function repair(options: RepairOptions, workspace: Workspace): Promise<JsonObject> {
  // The loop would find this out only after it had cleared the handoff, which is the queue.
  if (!(await loadConfig(workspace.cwd, options.config)).settings.repair.coder)
    throw new BlockedError({
      message: 'There is no coder',
      fix: 'Add repair.coder to greenproof.yml, or fix the targets yourself with claim_target.',
    });
  return repairAnswer(await repairLocally(options, workspace));
}

function changeOptions(input: { base?: string; issues?: string[] }, service: Service): LocalGateOptions {
  return { ...service.options, base: input.base, issue: input.issues?.map((path) => inside(path, service)) };
}

function folderOf({ workspace, options }: Service): ReportFolder {
  return new ReportFolder(workspace.cwd, options.reportDir);
}

/** Links are followed, since one could lead anywhere. */
function inside(path: string, { root, workspace }: Service): string {
  const absolute = resolve(workspace.cwd, path);
  if (isInside(root, existsSync(absolute) ? realpathSync(absolute) : absolute)) return path;
  throw new BlockedError({ message: `${path} is outside the repository`, fix: 'Name a file in it.' });
}

const diagnosisSchema = z.object({
  diagnosis_items: z.array(z.looseObject({ scenario_id: z.string(), turns: z.array(z.unknown()) })),
});

function diagnosisOf(id: string | undefined, service: Service): JsonObject {
  const timeOf = (file: string): number => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const [newest = ''] = (['repair', 'confirm'] as const)
    .map((stage) => folderOf(service).pathOf(stageFiles(stage).diagnosis))
    .sort((a, b) => timeOf(b) - timeOf(a));
  const { diagnosis_items } = readStoredJson(
    service.workspace.cwd,
    newest,
    diagnosisSchema,
    'a diagnosis',
    'Call run_scenarios first.',
  );
  const items = diagnosis_items
    .filter(({ scenario_id }) => scenario_id === (id ?? scenario_id))
    .map((item) => ({ ...item, turns: item.turns.slice(0, 3) }));
  return mapStrings({ failed: [], ...firstOf('failed', items, 5) }, (text) => truncate(text, 600));
}
