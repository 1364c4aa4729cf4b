import { fileURLToPath } from 'node:url';
import * as z from 'zod';
import type { Priority } from '../../domain/finding.js';
import { BlockedError } from '../../domain/problem.js';
import type { ToolResult } from '../../domain/verification.js';
import { readJson } from './json.js';
import type { ReportSource } from './report.js';
import type { ReportText } from './report-text.js';
import type { RepositoryFiles } from './repository-files.js';

const FIX = 'Have the command write a SARIF 2.1 report there.';
const MAX_MESSAGE_LENGTH = 1000;
const ABSOLUTE = /^(?:[a-z][\w+.-]*:|[/\\])/i;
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
type Artifact = z.infer<typeof artifact>;

/** What is kept of a result until the rules and base ids of its run, which may come after it, are known. */
interface Objection extends Pick<Result, 'ruleId' | 'ruleIndex' | 'kind' | 'level' | 'message'> {
  artifact?: Artifact | null;
  line?: number;
  endLine?: number;
}

/** What the tools of a SARIF 2.1 report object to. */
export async function readSarif(source: ReportSource, files: RepositoryFiles): Promise<ToolResult[]> {
  const objections: Objection[][] = [];
  const { runs } = readJson(source, { name: 'SARIF 2.1', fix: FIX, root: log, item: result }, (found, [, index]) => {
    objections[Number(index)] ??= [];
    if (isObjection(found)) objections[Number(index)]?.push(objectionOf(found, source.text));
  });
  refuseIfUnfinished(source.file, runs);
  const results: ToolResult[] = [];
  for (const [index, one] of runs.entries()) {
    const { driver, extensions } = one.tool;
    const rules = new Map([driver, ...(extensions ?? [])].flatMap((part) => part.rules ?? []).map((it) => [it.id, it]));
    const waiting = objections[index]?.reverse() ?? [];
    // Taken off the list one by one, so that the two forms of all results are never held at once.
    for (let found = waiting.pop(); found; found = waiting.pop()) {
      const reported = toolResultOf(found, driver, rules, source.text);
      results.push(Object.assign(reported, await placeOf(found.artifact, one, files)));
    }
  }
  return results;
}

function refuseIfUnfinished(file: string, runs: readonly Run[]): void {
  const invocations = runs.flatMap((one) => one.invocations ?? []);
  if (runs.length > 0 && invocations.every(({ executionSuccessful }) => executionSuccessful !== false)) return;
  const message = runs.length === 0 ? 'The report holds no analysis' : 'The report says that its tool did not finish';
  throw new BlockedError({ file, message, fix: "Read the command's output, and make the tool run to its end." });
}

function isObjection({ kind, baselineState, suppressions }: Result): boolean {
  const isSuppressed = suppressions?.some(({ status }) => (status ?? 'accepted') === 'accepted');
  return !isSuppressed && baselineState !== 'absent' && kind !== 'pass' && kind !== 'notApplicable';
}

function objectionOf(found: Result, text: ReportText): Objection {
  const { ruleIndex, kind, level, message } = found;
  const { artifactLocation: artifact, region } = found.locations?.[0]?.physicalLocation ?? {};
  const ruleId = found.ruleId ?? found.rule?.id;
  const line = region?.startLine && region.startLine > 0 ? region.startLine : undefined;
  message.text &&= text.excerpt(message.text, MAX_MESSAGE_LENGTH);
  message.arguments &&= message.arguments.map((argument) => text.excerpt(argument, MAX_MESSAGE_LENGTH));
  const endLine = line && Math.max(line, region?.endLine ?? line);
  return { ruleId: ruleId && text.sharedName(ruleId), ruleIndex, kind, level, message, artifact, line, endLine };
}

function toolResultOf(
  found: Objection,
  driver: Run['tool']['driver'],
  rules: ReadonlyMap<string, z.infer<typeof rule>>,
  text: ReportText,
): ToolResult {
  const id = found.ruleId ?? driver.rules?.[found.ruleIndex ?? -1]?.id ?? driver.name;
  const described = rules.get(id);
  const fallback = (found.kind ?? 'fail') === 'fail' ? (described?.defaultConfiguration?.level ?? 'warning') : 'none';
  const template = found.message.text ?? described?.messageStrings?.[found.message.id ?? '']?.text ?? id;
  const message = template.replace(/\{(\d+)\}/g, (braces, index) => found.message.arguments?.[Number(index)] ?? braces);
  return {
    tool: text.sharedName(driver.name),
    rule: text.sharedName(id),
    priority: PRIORITY_OF[found.level ?? fallback],
    message: message === found.message.text ? message : text.excerpt(message, MAX_MESSAGE_LENGTH),
    path: undefined,
    line: found.line,
    endLine: found.endLine,
  };
}

async function placeOf(
  given: Objection['artifact'],
  { artifacts, originalUriBaseIds }: Run,
  files: RepositoryFiles,
): Promise<Pick<ToolResult, 'path' | 'candidates'>> {
  const own = given?.uri ? given : artifacts?.[given?.index ?? -1]?.location;
  if (!own?.uri) return {};
  const whole = resolved(own, originalUriBaseIds ?? {});
  // Some tools write a plain path where a URI belongs.
  const spellings = (uri: string): string[] => [decoded(uri), uri];
  const located = (uri: string): string | undefined =>
    spellings(uri)
      .map((name) => files.paths.locate(name))
      .find(Boolean);
  const path = located(whole);
  if (path || ABSOLUTE.test(whole)) return { path: path ?? located(own.uri) };
  // The tool ran in a folder that the report does not name.
  const candidates = await files.endingIn(decoded(whole));
  return candidates.length > 1 ? { candidates } : { path: candidates[0] ?? located(own.uri) };
}

/** A URI with its bases before it, as far as the run defines them. */
function resolved({ uri, uriBaseId }: Artifact, bases: Record<string, Artifact>): string {
  let whole = uri ?? '';
  const seen = new Set<string>();
  for (let id = uriBaseId; id && !seen.has(id) && !ABSOLUTE.test(whole); id = bases[id]?.uriBaseId) {
    seen.add(id);
    const base = bases[id]?.uri;
    if (base) whole = `${base}${base.endsWith('/') ? '' : '/'}${whole}`;
  }
  return whole;
}

function decoded(uri: string): string {
  try {
    return uri.startsWith('file:') ? fileURLToPath(uri) : decodeURIComponent(uri);
  } catch {
    return uri;
  }
}
