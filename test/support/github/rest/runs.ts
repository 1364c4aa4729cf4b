import { repositoryOf } from '../forge/access.js';
import { created, found, ok, Refusal } from '../forge/replies.js';
import * as shapes from '../shapes.js';
import { paged } from './limits.js';

function listRuns(request) {
  const { state, query } = request;
  const fits = (wanted, ...values) => wanted === undefined || values.includes(wanted);
  const matching = repositoryOf(request, 'actions')
    .runs.map((run) => shapes.run(state, run))
    .filter((run) => fits(query.head_sha, run.head_sha) && fits(query.event, run.event))
    .filter((run) => fits(query.branch, run.head_branch) && fits(query.actor, run.actor.login))
    .filter((run) => fits(query.status, run.status, run.conclusion));
  const wrap = (items) => ({ total_count: matching.length, workflow_runs: items });
  return paged(request, matching.reverse(), (run) => run, wrap);
}

function runOf(request, level) {
  const { runs: all } = repositoryOf(request, 'actions', level);
  return found(all.find((run) => run.id === Number(request.params.run_id)));
}

function rerun(request) {
  const run = runOf(request, 'write');
  if (run.status !== 'completed') throw new Refusal(403, 'This workflow is already running');
  Object.assign(run, { status: 'queued', conclusion: null, attempt: run.attempt + 1 }).reruns.push(run.attempt);
  return created({});
}

export const runs = {
  'actions/list-workflow-runs-for-repo': listRuns,
  'actions/get-workflow-run': (request) => ok(shapes.run(request.state, runOf(request))),
  'actions/re-run-workflow': rerun,

  'actions/list-jobs-for-workflow-run'(request) {
    const run = runOf(request);
    const wrap = (jobs) => ({ total_count: run.jobs.length, jobs });
    return paged(request, run.jobs, (job) => shapes.job(run, job), wrap);
  },
};
