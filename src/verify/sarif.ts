import { fileURLToPath } from 'node:url';
import * as z from 'zod';
import type { Priority } from '../domain/finding.js';
import { formatPath } from '../domain/json.js';
import { BlockedError, messageOf } from '../domain/problem.js';
import { excerpt } from '../domain/text.js';
import type { ToolResult } from '../domain/verification.js';
import type { ReportPaths } from './report-paths.js';

const FIX = 'Have the command write a SARIF 2.1 report there.';
const PRIORITY_OF: Record<Level, Priority> = { error: 'P0', warning: 'P1', note: 'P2', none: 'P2' };

const level = z.enum(['error', 'warning', 'note', 'none']);
const artifact = z.object({ uri: z.string().nullish(), uriBaseId: z.string().nullish(), index: z.int().nullish() });
const rule = z.object({
  id: z.string(),
  defaultConfiguration: z.object({ level: level.nullish() }).nullish(),
  messageStrings: z.record(z.string(), z.object({ text: z.string() })).nullish(),
});
const component = z.object({ name: z.string().default('tool'), rules: z.array(rule).nullish() });
const result = z.object({
  ruleId: z.string().nullish(),
  ruleIndex: z.int().nullish(),
  rule: z.object({ id: z.string().nullish() }).nullish(),
  kind: z.string().nullish(),
  level: level.nullish(),
  baselineState: z.string().nullish(),
  suppressions: z.array(z.object({ status: z.string().nullish() })).nullish(),
  message: z.object({ text: z.string().nullish(), id: z.string().nullish(), arguments: z.array(z.string()).nullish() }),
  locations: z
    .array(
      z.object({
        physicalLocation: z
          .object({
            artifactLocation: artifact.nullish(),
            region: z.object({ startLine: z.int().nullish(), endLine: z.int().nullish() }).nullish(),
          })
          .nullish(),
      }),
    )
    .nullish(),
});
const run = z.object({
  tool: z.object({ driver: component, extensions: z.array(component).nullish() }),
  originalUriBaseIds: z.record(z.string(), artifact).nullish(),
  artifacts: z.array(z.object({ location: artifact.nullish() })).nullish(),
  invocations: z.array(z.object({ executionSuccessful: z.boolean().nullish() })).nullish(),
  // Null or missing results mean that the tool did not get as far as looking.
  results: z.array(result),
});
const log = z.object({ version: z.string().startsWith('2.1'), runs: z.array(run) });

type Level = z.infer<typeof level>;
type Run = z.infer<typeof run>;
type Result = z.infer<typeof result>;

/** What the tools of a SARIF 2.1 report object to. */
export function readSarif(file: string, text: string, paths: ReportPaths): ToolResult[] {
  const { runs } = parse(file, text);
  const invocations = runs.flatMap((one) => one.invocations ?? []);
  if (runs.length === 0 || invocations.some(({ executionSuccessful }) => executionSuccessful === false)) {
    const message = runs.length === 0 ? 'The report holds no analysis' : 'The report says that its tool did not finish';
    throw new BlockedError({ file, message, fix: "Read the command's output, and make the tool run to its end." });
  }
  return runs.flatMap((one) => {
    const { driver, extensions } = one.tool;
    const rules = new Map([driver, ...(extensions ?? [])].flatMap((part) => part.rules ?? []).map((it) => [it.id, it]));
    return one.results.filter(isObjection).map((found) => toolResultOf(found, one, rules, paths));
  });
}

function parse(file: string, text: string): z.infer<typeof log> {
  try {
    return log.parse(JSON.parse(text));
  } catch (cause) {
    const [issue] = cause instanceof z.ZodError ? cause.issues : [];
    const place = issue && formatPath(issue.path.map((step) => (typeof step === 'number' ? step : String(step))));
    const reason = issue ? `${place || 'the top'}: ${issue.message}` : messageOf(cause);
    throw new BlockedError(
      { file, message: `The report is not SARIF 2.1 (${excerpt(reason, 200)})`, fix: FIX },
      { cause },
    );
  }
}

function isObjection({ kind, baselineState, suppressions }: Result): boolean {
  const isSuppressed = suppressions?.some(({ status }) => (status ?? 'accepted') === 'accepted');
  return !isSuppressed && baselineState !== 'absent' && kind !== 'pass' && kind !== 'notApplicable';
}

function toolResultOf(
  found: Result,
  { tool, ...rest }: Run,
  rules: ReadonlyMap<string, z.infer<typeof rule>>,
  paths: ReportPaths,
): ToolResult {
  const id = found.ruleId ?? found.rule?.id ?? tool.driver.rules?.[found.ruleIndex ?? -1]?.id ?? tool.driver.name;
  const described = rules.get(id);
  const fallback = (found.kind ?? 'fail') === 'fail' ? (described?.defaultConfiguration?.level ?? 'warning') : 'none';
  const template = found.message.text ?? described?.messageStrings?.[found.message.id ?? '']?.text ?? id;
  const message = template.replace(/\{(\d+)\}/g, (braces, index) => found.message.arguments?.[Number(index)] ?? braces);
  const { artifactLocation, region } = found.locations?.[0]?.physicalLocation ?? {};
  const line = region?.startLine && region.startLine > 0 ? region.startLine : undefined;
  return {
    tool: tool.driver.name,
    rule: id,
    priority: PRIORITY_OF[found.level ?? fallback],
    message: excerpt(paths.neutral(message), 1000),
    path: artifactLocation ? pathOf(artifactLocation, rest, paths) : undefined,
    line,
    endLine: line && Math.max(line, region?.endLine ?? line),
  };
}

function pathOf(
  given: z.infer<typeof artifact>,
  { artifacts, originalUriBaseIds }: Omit<Run, 'tool'>,
  paths: ReportPaths,
): string | undefined {
  const { uri, uriBaseId } = given.uri ? given : (artifacts?.[given.index ?? -1]?.location ?? given);
  if (!uri) return undefined;
  const base = originalUriBaseIds?.[uriBaseId ?? '']?.uri;
  // Some tools write a plain path where a URI belongs.
  return [...(base ? [`${base}${uri}`] : []), uri]
    .flatMap((one) => [decoded(one), one])
    .map((name) => paths.locate(name))
    .find(Boolean);
}

function decoded(uri: string): string {
  try {
    return uri.startsWith('file:') ? fileURLToPath(uri) : decodeURIComponent(uri);
  } catch {
    return uri;
  }
}
