import * as z from 'zod';
import type { JsonObject } from '../../domain/json.js';
import type { Target } from '../../domain/repair.js';
import { truncate } from '../../domain/text.js';
import { handoffMarkdown } from '../../reports/handoff/files.js';
import type { Workspace } from '../../system/workspace.js';
import { firstOf, MAX_HANDOFF_LENGTH, verdictAnswer } from '../answers.js';
import { audit } from '../audit.js';
import type { Caller } from '../callers.js';
import type { Work } from '../jobs.js';
import { jobInput, jobTool, queueOf, type Service, type Tool, tool } from '../tool.js';
import type { Claim } from './claims.js';
import { handoffIn, type Ruling } from './judge.js';
import { holderOf, type LeaseRecord } from './leases.js';
import { idOf, itemsOf, targetsWith } from './targets.js';

const MAX_LISTED = 50;
const MAX_PATCH_LENGTH = 500_000;
const MAX_REJECTIONS_SHOWN = 3;

const HOW_TO_WORK =
  'Edit the files in `folder`, then call submit_target, which runs the gate for you. Give it the Covers: line of each new test in `claims`. Call renew_lease before `expires_at`.';

const lease_id = z.string().max(100).describe('From claim_target.');
const seconds = z.int().min(1).max(3600);
const submission = jobInput.extend({
  lease_id,
  patch: z
    .string()
    .min(1)
    .max(MAX_PATCH_LENGTH)
    .optional()
    .describe("A unified diff with paths from the repository's root, in place of the edits in the lease's folder."),
  claims: z
    .array(
      z
        .string()
        .max(1000)
        .regex(/^Covers:.+=>.+$/, 'Write it on one line, as "Covers: #45: a phrase => test name"'),
    )
    .max(20)
    .default([])
    .describe('For new tests, lines such as "Covers: #45: a phrase => test name".'),
});

export const QUEUE_TOOLS: Record<string, Tool> = {
  list_targets: tool(
    "Lists the repair targets of the gate's last FAIL, the gravest first, and who holds each.",
    ['read'],
    z.strictObject({ offset: z.int().min(0).default(0).describe('How many targets to pass over.') }),
    async ({ offset }, { service }) => {
      const queue = queueOf(service);
      const { claims } = await queue.history();
      const [live, { targets }] = [queue.leases.live(), queue.handoff()];
      const listed = targets.slice(offset, offset + MAX_LISTED).map((target) => listedAs(target, live));
      return { targets: listed, targets_total: targets.length, ...firstOf('claims', claims, claims.length) };
    },
  ),
  claim_target: tool(
    'Leases a target to you alone, with a folder of your own to fix it in. Edit only there, then call submit_target.',
    ['queue'],
    z.strictObject({
      target_id: z.string().max(100).optional().describe('Default: the gravest open target.'),
      lease_seconds: seconds.default(900).describe('After this time without a renewal, another agent may claim it.'),
    }),
    async ({ target_id, lease_seconds }, { service, caller }) => {
      const queue = queueOf(service);
      const history = await queue.history();
      const handoff = queue.handoff();
      const claim = await queue.claim(handoff, target_id, caller, lease_seconds);
      if (!claim) return { claimed: false, reason: whyNone(handoff.targets) };
      const { target, folder } = claim;
      audit(service, { event: 'claimed', caller: caller.name, target_id: idOf(target), title: target.title });
      // Its scenarios may fail for further causes, whose targets the lease holds too.
      const targets = targetsWith(itemsOf(target), handoff);
      const rejections = history.rejectionsOf(itemsOf(target)).slice(-MAX_REJECTIONS_SHOWN);
      return {
        claimed: true,
        ...leaseOf(claim),
        ...summaryOf(target),
        folder: folder.path,
        next_action: HOW_TO_WORK,
        // The commands that confirm the whole would fail on the other agents' targets.
        handoff: truncate(handoffMarkdown({ ...handoff, targets, validate: [] }), MAX_HANDOFF_LENGTH),
        ...firstOf(
          'earlier_rejections',
          rejections.map(({ by, reason }) => ({ by, reason })),
        ),
      };
    },
  ),
  renew_lease: tool(
    "Starts a lease's time anew.",
    ['queue'],
    z.strictObject({ lease_id, lease_seconds: seconds.optional().describe('Default: as before.') }),
    async (input, { service, caller }) => {
      const { claims } = queueOf(service);
      const { lease } = claims.held(input.lease_id, caller);
      lease.seconds = input.lease_seconds ?? lease.seconds;
      lease.renew();
      return leaseOf(claims.held(input.lease_id, caller));
    },
  ),
  release_target: tool(
    'Gives a target back to the queue, and deletes its folder.',
    ['queue'],
    z.strictObject({ lease_id }),
    async (input, { service, caller }) => {
      const { claims } = queueOf(service);
      const claim = claims.own(input.lease_id, caller);
      await claims.remove(claim);
      return { released: idOf(claim.target) };
    },
  ),
  ...jobTool(
    'submit_target',
    "Has the exam and the gate judge your edits in the lease's folder. If they fix the target and break nothing, they reach the working tree.",
    'queue',
    submission,
    prepareSubmission,
  ),
};

function prepareSubmission(input: z.output<typeof submission>, service: Service, caller: Caller): Work {
  const queue = queueOf(service);
  const claim = queue.claims.held(input.lease_id, caller);
  const { lease, target } = claim;
  lease.keepAlive('submitted');
  const folder = input.patch === undefined ? claim.folder : undefined;
  // The edits are taken now, since the job may have to wait. Git calls a diff without its last line break corrupt.
  const patch = folder?.patch() ?? Promise.resolve(Buffer.from(input.patch?.replace(/(?<!\n)$/, '\n') ?? ''));
  // The job reports its failure, unless it is cancelled before it runs.
  patch.catch(() => {});
  const work = async (workspace: Workspace): Promise<JsonObject> => {
    const ruling = await queue.submit(claim, { patch: await patch, folder, claims: input.claims }, workspace);
    const { outcome, reason, files = [] } = ruling;
    const entry = { event: outcome, caller: caller.name, target_id: idOf(target), reason, ...firstOf('files', files) };
    audit(service, entry);
    const { claims } = await queue.history();
    lease.renew();
    return { ...rulingAnswer(ruling, claim), ...firstOf('claims', claims, claims.length) };
  };
  return Object.assign(work, { cleanUp: () => lease.renew() });
}

function rulingAnswer(
  { outcome, reason, files = [], verdict, left = [] }: Ruling,
  { target, lease }: Claim,
): JsonObject {
  const failures = left.flatMap(({ sample }) => sample).map((line) => truncate(line, 600));
  return {
    outcome,
    reason,
    target_id: idOf(target),
    ...firstOf('files', files),
    ...firstOf('still_failing', failures, 20),
    ...(lease.whyOver === undefined && { expires_at: lease.record.expires_at }),
    ...(verdict && outcome === 'accepted' && { targets_left: handoffIn(verdict).targets.length }),
    ...(verdict && { gate: verdictAnswer(verdict) }),
  };
}

function leaseOf({ id, lease }: Claim): JsonObject {
  return { lease_id: id, expires_at: lease.record.expires_at };
}

function summaryOf(target: Target): JsonObject {
  const { kind, priority, title, ids } = target;
  return { target_id: idOf(target), kind, priority, title: truncate(title, 300), ...firstOf('ids', ids) };
}

function listedAs(target: Target, live: readonly LeaseRecord[]): JsonObject {
  if (target.needs_person) return { ...summaryOf(target), status: 'needs_person' };
  const { status = 'open', holder, expires_at } = holderOf(itemsOf(target), live) ?? {};
  return { ...summaryOf(target), status, holder, expires_at };
}

function whyNone(targets: readonly Target[]): string {
  if (targets.length === 0) return 'There is nothing to repair.';
  return targets.every(({ needs_person }) => needs_person)
    ? 'What is left needs a person.'
    : 'Other agents hold all that is left. Ask again later, since a lease may end.';
}
