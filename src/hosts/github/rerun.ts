import * as z from 'zod';
import { BlockedError } from '../../domain/problem.js';
import type { Api } from '../api/api.js';
import { isRefusal } from '../api/host-error.js';
import { isSameName } from '../host.js';

const runShape = z.object({
  id: z.number(),
  status: z.string().nullish(),
  html_url: z.string().optional(),
  run_attempt: z.number().optional(),
});
type WorkflowRun = z.output<typeof runShape>;

/** Re-runs the pull request's own run: only its job can answer for the required check. Gives the run's address. */
export async function rerunGate(
  api: Api,
  wanted: { sha: string; job: string; runId?: number },
): Promise<string | undefined> {
  const actions = `/repos/${api.connection.repository}/actions`;
  const action = 'start the gate again';
  try {
    const runs = await api.list({
      action,
      route: `GET ${actions}/runs`,
      parameters: { head_sha: wanted.sha, event: 'pull_request' },
      answer: z.object({ workflow_runs: z.array(runShape) }).transform(({ workflow_runs }) => workflow_runs),
    });
    const run = await findRun(runs, wanted, async ({ id }) => {
      const answer = z
        .object({ jobs: z.array(z.object({ name: z.string() })) })
        .transform(({ jobs }) => jobs.map(({ name }) => name));
      return api.list({ action, route: `GET ${actions}/runs/${id}/jobs`, answer });
    });
    if (!run)
      throw new BlockedError({
        message: `No run of this commit has a job named "${wanted.job}"`,
        fix: 'Push a commit to start one.',
      });
    if (run.status !== 'completed') {
      throw new BlockedError({
        message: 'The gate is still running',
        fix: 'If it ends without this, comment /greenproof rerun.',
      });
    }
    const landed = async (): Promise<true | undefined> => {
      const now = await api.call({ action, route: `GET ${actions}/runs/${run.id}`, answer: runShape });
      return now.status !== 'completed' || now.run_attempt !== run.run_attempt || undefined;
    };
    await api.call({ action, route: `POST ${actions}/runs/${run.id}/rerun`, answer: z.unknown(), landed });
    return run.html_url;
  } catch (cause) {
    if (!isRefusal(cause, 403)) throw cause;
    throw new BlockedError(
      {
        message: `Could not ${action}: ${cause.reason}`,
        fix: 'Give this job "actions: write", or re-run the gate by hand.',
      },
      { cause },
    );
  }
}

/** Runs come newest first, and only the newest of a workflow counts for the check. */
async function findRun(
  runs: readonly WorkflowRun[],
  { job, runId }: { job: string; runId?: number },
  jobsOf: (run: WorkflowRun) => Promise<string[]>,
): Promise<WorkflowRun | undefined> {
  for (const run of runs) {
    if (run.id === runId || (await jobsOf(run)).some((name) => isSameName(name.split(' / ').at(-1), job))) return run;
  }
  return undefined;
}
