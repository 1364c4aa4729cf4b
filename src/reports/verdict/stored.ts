import { posix } from 'node:path';
import * as z from 'zod';
import { ACCEPT_CODE, DECISION_KINDS } from '../../domain/decision.js';
import { PRIORITIES } from '../../domain/finding.js';
import { ROOT_CAUSES } from '../../domain/repair.js';
import { REPRODUCTION_STATUSES } from '../../domain/reproduction.js';
import { REQUIREMENT_KINDS, UNREAD_REASONS } from '../../domain/requirement.js';
import { SEVERITIES } from '../../domain/review.js';
import { EVIDENCE_KINDS, GAP_KINDS, RATE_OUTCOMES, type Verdict } from '../../domain/verdict.js';
import { problemSchema } from '../stage/result-schema.js';
import { readStoredJson } from '../stored-json.js';
import { VERDICT_FILES } from './files.js';

const text = z.string();
const maybe = text.optional();
const amount = z.int().min(0);
const commit = text.regex(/^[0-9a-f]{0,64}$/);
const priority = z.enum(PRIORITIES);
const waived = z.object({ by: text, reason: text, url: maybe });
const reference = z.object({
  ref: text,
  path: maybe,
  line: amount.optional(),
  url: maybe,
  detail: maybe,
  probed: z.boolean().optional(),
  inferred: z.boolean().optional(),
});

const failedTurn = z.object({
  turn_index: amount,
  family: text,
  user: text,
  assistant: maybe,
  calls: z.array(z.object({ tool: text, arguments: text, error: maybe })),
  checks: z.array(z.object({ check_type: text, expected: maybe, detail: text, hint: maybe, line: amount.optional() })),
});

export const findingSchema = z.object({
  id: text,
  priority,
  rule: text,
  path: maybe,
  line: amount.optional(),
  deleted: z.boolean().optional(),
  message: text,
  fix: maybe,
  rerun: maybe,
  gate: z.enum(['repair', 'confirm', 'verify', 'review']).optional(),
  origin: z.enum(['regression', 'new', 'already_failing']).optional(),
  diagnosis: z
    .object({
      scenario_id: text,
      description: text,
      turns: z.array(failedTurn),
      repeats: z.object({ passed: amount, total: amount }).optional(),
      issue: z.object({ id: text, url: maybe, text }).optional(),
    })
    .optional(),
  output: maybe,
  quote: maybe,
  severity: z.enum(SEVERITIES).optional(),
  reviewers: z.array(text).optional(),
  reproduction: z
    .object({ status: z.enum(REPRODUCTION_STATUSES), detail: text, path: maybe, content: maybe })
    .optional(),
  waived: waived.optional(),
});

const requirement = z.object({
  id: text,
  issue: text,
  text,
  kind: z.enum(REQUIREMENT_KINDS).optional(),
  manual: z.boolean(),
  source: z.object({
    kind: z.enum(['criteria', 'scenario', 'list', 'expected', 'prose', 'title']),
    heading: maybe,
    line: amount.optional(),
    removed: z.boolean().optional(),
  }),
  proposed_by: maybe,
  evidence: z.array(reference.extend({ kind: z.enum(EVIDENCE_KINDS) })),
  gaps: z.array(reference.extend({ kind: z.enum(GAP_KINDS), fix: maybe })),
  claim_with: z.object({ scenario: maybe, test: maybe }),
  suggested_claims: z.array(text).optional(),
  status: z.enum(['covered', 'partial', 'missing', 'manual']),
});

/** A verdict of an earlier version has no kinds. */
const withKind = requirement.transform((one) => ({ ...one, kind: one.kind ?? (one.manual ? 'manual' : 'behaviour') }));
const unread = z.object({
  issue: text,
  text,
  line: amount,
  reason: z.enum(UNREAD_REASONS),
  demand: z.boolean().optional(),
});

const texts = z.array(text);
export const handoffSchema = z.object({
  schema_version: z.literal('greenproof.handoff.v1'),
  targets: z.array(
    z.object({
      kind: z.enum(['scenarios', 'finding', 'requirement']),
      priority,
      title: text,
      ids: texts,
      sample: texts,
      candidate_files: texts,
      validate: texts,
      needs_person: z.boolean(),
      root_cause: z.object({ kind: z.enum(ROOT_CAUSES), reason: text, by: maybe }).optional(),
      reproduction: z.object({ path: text, content: text }).optional(),
    }),
  ),
  must_stay_green: z.object({ scenarios: texts, commands: texts }),
  validate: texts,
});

const decision = z.object({
  id: text,
  kind: z.enum(DECISION_KINDS),
  summary: text,
  path: maybe,
  settles: texts,
  expectations: z.array(
    z.object({ check: text, before: text, after: maybe, requirement: z.object({ id: text, text }).optional() }),
  ),
  accepted: waived.optional(),
});

const gate = z.object({
  name: z.enum(['repair', 'confirm', 'verify', 'coverage', 'review', 'findings']),
  status: z.enum(['pass', 'fail', 'blocked', 'skipped', 'off']),
  summary: text,
});

const tally = z.object({ passed: amount, total: amount }).refine(({ passed, total }) => passed <= total);
const share = z.number().min(0).max(1);
const sampling = z.object({
  summary: text,
  detection: z.array(z.object({ pass_rate: share, chance: share })),
  scenarios: z.array(
    z.object({ scenario_id: text, outcome: z.enum(RATE_OUTCOMES), head: tally, base: tally.optional() }),
  ),
  recorded: z.boolean().optional(),
});

const cost = z.object({ calls: z.number().min(0), tokens: z.number().min(0).optional() });
const usage = cost.extend({
  recorded_calls: amount.optional(),
  compared: z.object({ scenarios: amount, head: cost, base: cost }).optional(),
});

const verdictSchema: z.ZodType<Verdict> = z.object({
  schema_version: z.literal('greenproof.verdict.v1'),
  verdict: z.enum(['PASS', 'FAIL', 'BLOCKED']),
  base: commit,
  head: commit,
  uncommitted: z.boolean(),
  mode: z.literal('advise').optional(),
  next_action: text,
  gates: z.array(gate).max(6),
  issues: z.array(z.object({ id: text, title: text, url: maybe, path: maybe })),
  coverage: z.object({ covered: amount, total: amount, percent: amount, requirements: z.array(withKind) }),
  unread: z.array(unread).default([]),
  block_on: priority,
  findings: z.array(findingSchema),
  decisions: z.array(decision).default([]),
  accept_code: text.regex(ACCEPT_CODE).optional(),
  filtered_findings: z.array(findingSchema.extend({ reason: text })),
  review: z
    .object({
      passes: z.array(
        z.object({
          task: z.enum(['spec', 'quality', 'security', 'analyst', 'plan', 'second_opinion']),
          verdict: z.enum(['PASS', 'FAIL', 'BLOCKED']),
          score: z.number().optional(),
          summaries: z.array(z.object({ reviewer: text, text })),
        }),
      ),
      tokens: z.number(),
    })
    .optional(),
  sampling: sampling.optional(),
  usage: usage.optional(),
  handoff: handoffSchema.optional(),
  waivers: z.array(waived.extend({ id: text })),
  problems: z.array(problemSchema),
  notes: z.array(text),
});

/** The verdict in a folder of reports. Anyone may have written it, so it is checked like any other input. */
export function readVerdict(cwd: string, reportDir: string): Verdict {
  const fix = "Name the folder that holds the gate's reports.";
  return readStoredJson(cwd, posix.join(reportDir, VERDICT_FILES.json), verdictSchema, 'a verdict', fix);
}
