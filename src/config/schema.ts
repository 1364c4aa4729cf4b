import * as z from 'zod';
import { PRIORITIES } from '../domain/finding.js';
import type { JsonPath } from '../domain/json.js';
import {
  type ConfirmSettings,
  DEFAULT_EVIDENCE,
  DEFAULT_PROOF,
  DEFAULT_RECHECK,
  MAX_CONCURRENCY,
  MAX_REPEAT,
  type Policy,
  type Settings,
  type VerifyCommand,
} from '../domain/settings.js';
import { EVIDENCE_KINDS } from '../domain/verdict.js';
import { duration, listOf, optional, pathPattern, text } from '../system/documents/fields.js';
import { reject } from '../system/documents/validate.js';
import { agentSchema, isAgentText } from './agent-schema.js';
import { isJudgingText, judgingFields } from './judging-schema.js';
import { recordingsSchema } from './recordings-schema.js';
import { repairSchema } from './repair-schema.js';
import { reviewSchema } from './review-schema.js';

const MINUTE = 60_000;

const texts = (description: string, fallback: string[] = []): z.ZodType<string[]> =>
  optional(listOf(text))
    .transform((list) => list ?? fallback)
    .describe(description);

const paths = (description: string): z.ZodType<string[]> =>
  optional(listOf(pathPattern))
    .transform((list) => list ?? [])
    .describe(description);

/** A section that may be left out, or left empty. */
function section<T>(schema: z.ZodType<T>): z.ZodType<T> {
  return optional(schema).transform((value) => value ?? schema.parse({}, { jitless: true }));
}

const verifyCommand: z.ZodType<VerifyCommand> = z
  .strictObject({
    name: text.optional().describe('What reports call it. Default: the command.'),
    run: text.describe('A shell command. It passes when it exits with 0 and its reports hold no failure.'),
    report: optional(listOf(pathPattern)).describe(
      'The test reports that it writes: paths or globs. JUnit, TAP, TRX, CTRF and `go test -json` are known by content.',
    ),
    junit: paths('Another name for `report`.'),
    only: text
      .regex(/\{\{\s*(?:files|packages|pattern)\s*\}\}/, 'It must hold {{files}}, {{packages}} or {{pattern}}')
      .optional()
      .describe('A command that runs a few tests and writes the same reports, for a runner that is not known.'),
    sarif: paths('The SARIF 2.1 files that it writes: paths or globs.'),
    timeout: duration('s').optional().describe('Its time limit. Default: 15m.'),
  })
  .transform((command) => ({ ...command, name: command.name ?? command.run, timeout: command.timeout ?? 15 * MINUTE }));

const verify = listOf(verifyCommand).superRefine((commands, context) => {
  for (const [index, { name }] of commands.entries()) {
    if (commands.findIndex((command) => command.name === name) === index) continue;
    reject(context, `repeats the name "${name}"`, 'Give each command a name of its own.', [index]);
  }
});

const baseline = z
  .strictObject({
    setup: text.optional().describe("Installs dependencies in a checkout whose lock file is not the working tree's."),
    build: text.optional().describe('Makes what git does not hold, such as compiled code, in every checkout.'),
    timeout: duration('s').optional().describe('The time limit of each of the two. Default: 15m.'),
  })
  .transform((settings) => ({ ...settings, timeout: settings.timeout ?? 15 * MINUTE }));

const proof = z
  .strictObject({
    max_probes: z.int().min(1).optional().describe('How many altered versions of the change are run. Default: 20.'),
    budget: duration('s').optional().describe('How long they may take together. Default: 5m.'),
  })
  .transform(({ max_probes = DEFAULT_PROOF.max_probes, budget = DEFAULT_PROOF.budget }) => ({ max_probes, budget }));

const recheck = z
  .strictObject({
    min: z.int().min(1).max(MAX_REPEAT).optional().describe('How often the gate runs every scenario. Default: 1.'),
    max: z.int().min(2).max(MAX_REPEAT).optional().describe('The most runs of one scenario on each side. Default: 24.'),
  })
  .transform(({ min = DEFAULT_RECHECK.min, max = DEFAULT_RECHECK.max }) => ({ min, max }));

const confirm: z.ZodType<ConfirmSettings> = z
  .strictObject({
    repeat: z.int().min(1).max(MAX_REPEAT).optional().meta({
      default: 1,
      description: 'A fixed number of runs for each scenario in the confirm stage, in place of rechecks.',
    }),
    min_pass: z.int().min(1).optional().describe('How many repeats must pass. Default: all.'),
    recheck: optional(z.union([recheck, z.boolean()])).describe(
      'How the gate repeats a failed scenario to tell noise from a regression; false never does.',
    ),
    recorded: z
      .enum(['forbid', 'fallback'])
      .optional()
      .describe('With fallback, a gate that has no key judges on recordings, and says so. Default: forbid.'),
  })
  .superRefine(({ repeat = 1, min_pass = repeat, recheck: limits }, context) => {
    if (min_pass > repeat) reject(context, 'is more than confirm.repeat', 'Lower it, or repeat more.', ['min_pass']);
    if (typeof limits === 'object' && limits.min > limits.max)
      reject(context, `is more than confirm.recheck.max (${limits.max})`, 'Lower it, or raise max.', [
        'recheck',
        'min',
      ]);
  })
  .transform(({ recheck: written = true, ...settings }) => {
    const { repeat = 1 } = settings;
    // The default of `repeat` is stored too, so a written 1 has to be told from it here.
    const limits = repeat === 1 && (settings.repeat ?? settings.min_pass) !== undefined ? false : written;
    return { ...settings, repeat, ...(limits === true ? {} : { recheck: limits }) };
  });

const budget = z.strictObject({
  calls: z.int().min(1).optional().describe('The most messages that one run sends to the agent.'),
  tokens: z.int().min(1).optional().describe('The most tokens that they may use, as the agent reports them.'),
});

const policy: z.ZodType<Policy> = z.strictObject({
  coverage: z.number().min(0).max(100).default(100).describe('The percentage of requirements that must be covered.'),
  block_on: z.enum(PRIORITIES).default('P0').describe('The lowest priority of a finding that blocks.'),
  min_score: z.number().min(0).max(100).default(0).describe('The lowest score that a reviewer may give.'),
  require_issue: z.boolean().default(true).describe('With false, a change that links no issue skips coverage.'),
  evidence: listOf(z.enum(EVIDENCE_KINDS), 1)
    .default(DEFAULT_EVIDENCE)
    .describe('The kinds of evidence that cover a requirement.'),
  exempt: section(
    z.strictObject({
      authors: texts('Authors whose pull requests skip coverage. Default: Dependabot and Renovate.', [
        'dependabot[bot]',
        'renovate[bot]',
      ]),
      labels: texts('Labels that make a pull request skip coverage.'),
      paths: paths('Globs; a change that touches nothing else skips coverage.'),
    }),
  ).describe('Changes that need no coverage.'),
  destructive: z.enum(['skip', 'run']).default('skip').describe('Whether the gate runs destructive scenarios.'),
  exam: paths('Globs of more files that belong to the exam.'),
  headings: texts('More headings under which issues list their requirements.'),
  approve: z.boolean().default(false).describe('Whether a PASS approves the pull request.'),
  mode: z
    .enum(['enforce', 'advise'])
    .optional()
    .describe('With advise, the gate reports and never blocks. Default: enforce.'),
  accept_on_approval: z
    .boolean()
    .optional()
    .describe("Whether a maintainer's approval of the head commit accepts its decisions. Default: false."),
});

export const configSchema: z.ZodType<Settings> = z
  .strictObject({
    $schema: z.string().optional().describe('For editors; Greenproof ignores it.'),
    scenarios: listOf(pathPattern, 1)
      .optional()
      .describe('Files, folders or globs. Default, with an agent: scenarios.'),
    agent: optional(agentSchema).describe('The agent under test.'),
    ...judgingFields,
    concurrency: z
      .int()
      .min(1)
      .max(MAX_CONCURRENCY)
      .optional()
      .describe('How many conversations run at once. Default: 8, or 1 with --user-id.'),
    timeout: duration('s').optional().describe('The time limit of one turn. Default: 60s.'),
    repair: section(repairSchema).describe('The repair stage and the repair loop.'),
    confirm: section(confirm).describe('The confirm stage.'),
    recordings: optional(recordingsSchema).describe('Recorded model calls, which the repair stage replays.'),
    budget: optional(budget).describe('What one run may spend on the agent before it stops as BLOCKED.'),
    verify: optional(verify).describe("The project's own commands: tests, linters."),
    baseline: optional(z.union([baseline, z.boolean()])).describe('How the base is made ready; false never runs it.'),
    proof: optional(z.union([proof, z.boolean()])).describe('The limits of probes; false makes none.'),
    review: section(reviewSchema).describe('The scan and the reviewers.'),
    gate: section(policy).describe('What a change must meet.'),
  })
  .transform(({ $schema: _, proof: probes = true, ...config }) => ({
    ...config,
    ...(probes === true ? {} : { proof: probes }),
    scenarios: config.scenarios ?? (config.agent ? ['scenarios'] : []),
    timeout: config.timeout ?? MINUTE,
    verify: config.verify ?? [],
    baseline:
      config.baseline === true || config.baseline === undefined
        ? baseline.parse({}, { jitless: true })
        : config.baseline,
  }));

export function defaultSettings(): Settings {
  return configSchema.parse({});
}

export function isConfigText(path: JsonPath): boolean {
  const [section, key] = path;
  if (section === 'agent') return isAgentText(path.slice(1));
  if (isJudgingText(path)) return true;
  if (section === 'repair')
    return key === 'agent' ? isAgentText(path.slice(2)) : key === 'protect' || path[2] === 'command';
  if (section === 'review') return path[3] === 'command' || key === 'ignore' || path.includes('model');
  if (section === 'recordings') return key !== undefined;
  if (section === 'gate') return key === 'exempt' || key === 'exam' || key === 'headings';
  return section === 'scenarios' || section === 'verify' || (section === 'baseline' && key !== undefined);
}
