import { parse } from 'yaml';
import { type Change, pathsOf } from '../domain/change.js';
import type { Finding } from '../domain/finding.js';
import { canonicalJson, isObject, type JsonObject } from '../domain/json.js';
import type { Git } from '../system/git/git.js';
import { listTree, readVersions } from '../system/git/trees.js';
import { createFinding } from '../verdict/finding.js';
import { ASK_FOR_A_WAIVER } from './config-changes.js';
import { isWorkflow } from './protected-files.js';

const VERSION = /@(?:v?\d+(?:\.\d+)*(?:-[\w.]+)?|[0-9a-f]{40})(?=$|\s)/g;
const GATE_COMMAND = /(?:greenproof|dist\/cli\.js)\S*\s+gate\b/i;
/** The base's checkout is as sparse as the job's, so a test that these leave out is not missed. */
const CHECKOUT_INPUTS = ['ref', 'repository', 'sparse-checkout', 'sparse-checkout-cone-mode'];

/** The parts of a workflow that decide whether, and on what, the gate runs. */
const ASPECTS = {
  triggers: 'its triggers',
  job: "its job's conditions",
  step: "the gate's step",
  checkout: 'what it checks out',
};

interface WorkflowJob {
  path: string;
  blob: string;
  /** What a required check calls it. */
  name: string;
  /** One for each step that runs the gate. */
  gates: Record<keyof typeof ASPECTS, string>[];
}

/** Findings for the workflows that run the gate on the base, and that the change alters or imitates. */
export async function workflowFindings(git: Git, change: Change): Promise<Finding[]> {
  if (!change.files.flatMap(pathsOf).some(isWorkflow)) return [];
  const [before, after] = await Promise.all([jobsAt(git, change.base), jobsAt(git, change.tree)]);
  const kept = new Set(after.flatMap(({ gates }) => gates.map(canonicalJson)));
  const finding = (path: string, message: string): Finding => {
    const blobs = [before, after].map((jobs) => jobs.find((job) => job.path === path)?.blob);
    return createFinding(
      { priority: 'P0', rule: 'exam/workflow-changed', path, message, fix: ASK_FOR_A_WAIVER },
      blobs,
    );
  };
  const altered = before
    .filter(({ gates }) => gates.some((gate) => !kept.has(canonicalJson(gate))))
    .map((job) => finding(job.path, `The job "${job.name}" runs the gate, and ${describeChange(job, after)}.`));

  // A required check is known by its name alone, so a second job of that name could answer for the gate.
  const names = new Set(before.filter(({ gates }) => gates.length > 0).map(({ name }) => name.toLowerCase()));
  const named = (jobs: readonly WorkflowJob[], name: string): WorkflowJob[] =>
    jobs.filter((job) => job.name.toLowerCase() === name);
  const imitations = [...names]
    .filter((name) => named(after, name).length > named(before, name).length)
    .flatMap((name) => named(after, name).filter(({ path }) => change.files.some((file) => file.after?.path === path)))
    .map(({ path, name }) => finding(path, `A second job is named "${name}", like the one that runs the gate.`));
  return [...altered, ...imitations];
}

function describeChange(old: WorkflowJob, jobs: readonly WorkflowJob[]): string {
  const gates = jobs.filter(({ path }) => path === old.path).flatMap((job) => job.gates);
  const changed = Object.entries(ASPECTS).filter(([aspect]) =>
    old.gates.some((gate) =>
      gates.every((now) => now[aspect as keyof typeof ASPECTS] !== gate[aspect as keyof typeof ASPECTS]),
    ),
  );
  if (gates.length === 0) return 'the change removes that step';
  return `the change alters ${changed.map(([, words]) => words).join(' and ') || 'it'}`;
}

async function jobsAt(git: Git, tree: string): Promise<WorkflowJob[]> {
  const files = (await listTree(git, tree)).filter(({ path }) => isWorkflow(path));
  const texts = await readVersions(git, files);
  return files.flatMap(({ path, blob }, index) => {
    const workflow = parseWorkflow(texts[index] ?? '');
    const jobs = objectAt(workflow.jobs);
    return Object.entries(jobs).map(([id, job]) => {
      const name = String(objectAt(job).name ?? id);
      return { path, blob, name, gates: gatesOf(workflow, objectAt(job), name) };
    });
  });
}

function gatesOf(workflow: JsonObject, job: JsonObject, name: string): WorkflowJob['gates'] {
  // A job that calls a reusable workflow is its own only step.
  const steps = (Array.isArray(job.steps) ? job.steps : [job]).map(objectAt);
  const isGate = ({ uses, run }: JsonObject): boolean =>
    /greenproof/i.test(String(uses)) ||
    GATE_COMMAND.test(String(run)) ||
    (/^\.\/?$/.test(String(uses)) && /greenproof/i.test(name));
  const checkouts = steps
    .filter(({ uses }) => /\/checkout(?:@|$)/.test(String(uses)))
    .map((step) => objectAt(step.with));
  const { if: condition, needs = [], 'continue-on-error': mayFail } = job;
  return steps.filter(isGate).map(({ name: _name, id: _id, 'timeout-minutes': _limit, ...step }) => ({
    triggers: canonicalJson(triggersOf(workflow.on)),
    job: canonicalJson([name, condition, [needs].flat().sort(), mayFail]),
    step: canonicalJson({ ...step, uses: withoutVersions(step.uses), run: withoutVersions(step.run) }),
    checkout: canonicalJson(checkouts.map((given) => CHECKOUT_INPUTS.map((name) => given[name]))),
  }));
}

/** `on` can be a name, a list or a map, and the order of its lists of types means nothing. */
function triggersOf(on: unknown): JsonObject {
  const events = isObject(on) ? on : Object.fromEntries([on].flat().map((event) => [event, null]));
  return Object.fromEntries(
    Object.entries(events).map(([event, filter]) => {
      const { types, ...rest } = objectAt(filter);
      return [event, Array.isArray(filter) ? filter : { ...rest, types: types && [types].flat().sort() }];
    }),
  );
}

function withoutVersions(text: unknown): unknown {
  // A branch gives way to a version as freely as an older version does.
  return typeof text === 'string'
    ? text
        .replace(VERSION, '')
        .replace(/@(?:main|master|latest)(?=$|\s)/g, '')
        .trim()
    : text;
}

function parseWorkflow(text: string): JsonObject {
  try {
    return objectAt(parse(text, { logLevel: 'error' }));
  } catch {
    // A host runs nothing of a workflow that it cannot read.
    return {};
  }
}

function objectAt(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}
