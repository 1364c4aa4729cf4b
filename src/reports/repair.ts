import { readFileSync } from 'node:fs';
import * as z from 'zod';
import type { Handoff, Iteration, PatchComparison, RepairReport } from '../domain/repair.js';
import { someOf } from '../domain/text.js';
import type { Verdict } from '../domain/verdict.js';
import type { ReportFolder } from '../system/report-folder.js';
import { handoffMarkdown } from './handoff/files.js';
import { code, plain, tableHead, tableRow } from './markdown-text.js';
import { findingSchema } from './verdict/stored.js';

export const REPAIR_FILES = { report: 'repair.json', patch: 'repair.patch' } as const;

const MAX_COMPARED = 20;

const HOW_TO_ANSWER = `## How to work

Edit the files here, and do not commit. Greenproof judges your patch by running everything again, so what you say of it counts for nothing.
To claim a requirement with a test, put its \`Covers:\` line on a line of its own in your last message.
If only a person can decide something, change nothing, and answer with a line that starts with \`QUESTION:\`.`;

export function coderPrompt(handoff: Handoff, earlier: readonly Iteration[]): string {
  const lines = earlier.map(({ iteration, outcome, reason, files, comparison }) => {
    const fate = outcome === 'kept' ? 'kept' : 'rolled back';
    return `- Iteration ${iteration}${files.length > 0 ? `, in ${code(files.join(', '))},` : ''} was ${fate}: ${code(reason)}${comparisonLines(
      comparison,
    )
      .map((line) => `\n  ${line}`)
      .join('')}`;
  });
  return `${[handoffMarkdown(handoff).trimEnd(), ...(lines.length > 0 ? ['## Earlier attempts', lines.join('\n')] : []), HOW_TO_ANSWER].join('\n\n')}\n`;
}

function comparisonLines(comparison: PatchComparison | undefined): string[] {
  if (!comparison) return [];
  const { fixed, unchanged, newly_broken } = comparison;
  return Object.entries({ Fixed: fixed, Unchanged: unchanged, 'Newly broken': newly_broken }).map(
    ([label, items]) =>
      `- ${label}: ${
        someOf(
          items.map((item) => code(item)),
          MAX_COMPARED,
        ) || 'nothing'
      }`,
  );
}

/** The gates before and after a patch. There is no `after` where it was not judged. */
export function comparisonMarkdown(
  { iteration, outcome, reason, comparison }: Iteration,
  before: Verdict,
  after?: Verdict,
): string {
  const cell = (verdict: Verdict | undefined, index: number): string => {
    const gate = verdict?.gates[index];
    return gate ? `${gate.status}: ${plain(gate.summary)}` : 'not run';
  };
  const rows = before.gates.map(({ name }, index) => tableRow([name, cell(before, index), cell(after, index)]));
  const parts = [
    `# Iteration ${iteration}: ${outcome}`,
    plain(reason),
    comparisonLines(comparison).join('\n'),
    [tableHead(['Gate', 'Before', 'After']), ...rows].join('\n'),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

const text = z.string();
const objectId = text.regex(/^[0-9a-f]*$/);
const reportSchema: z.ZodType<RepairReport> = z.object({
  schema_version: z.literal('greenproof.repair.v1'),
  status: z.enum([
    'accepted',
    'blocked',
    'requires_user_decision',
    'no_progress',
    'max_iterations',
    'handoff',
    'dry_run',
    'running',
  ]),
  summary: text,
  iterations: z.array(
    z.object({
      iteration: z.int(),
      outcome: z.enum(['accepted', 'kept', 'rejected', 'idle', 'question']),
      reason: text,
      files: z.array(text),
      tree: objectId,
      tokens: z.number(),
      comparison: z.object({ fixed: z.array(text), unchanged: z.array(text), newly_broken: z.array(text) }).optional(),
    }),
  ),
  base: objectId,
  start_tree: objectId,
  best_tree: objectId,
  claims: z.array(text),
  reproduced: z.array(findingSchema).optional(),
  remaining: z.array(text),
  patch: text.optional(),
  applied: z.boolean(),
  command: text,
});

/** Where the last repair stands. A damaged report counts as none. */
export function readRepairReport(folder: ReportFolder): RepairReport | undefined {
  try {
    return reportSchema.parse(JSON.parse(readFileSync(folder.pathOf(REPAIR_FILES.report), 'utf8')));
  } catch {
    return undefined;
  }
}
