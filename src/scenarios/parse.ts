import { isObject, type JsonObject, type JsonPath, valueAt } from '../domain/json.js';
import { BlockedError, type Problem } from '../domain/problem.js';
import { type Check, checksOf, type PlacedCheck, type Scenario, type Suite } from '../domain/scenario.js';
import type { Document } from '../system/documents/document.js';
import { parseDocument } from '../system/documents/parse.js';
import { validate } from '../system/documents/validate.js';
import { kindOf } from './checks/kinds.js';
import { isScenarioText, packSchema, scenarioSchema, type WrittenScenario } from './schema.js';
import { structureProblems } from './structure.js';

interface Pack {
  pack_id?: string | undefined;
  bindings?: JsonObject | undefined;
}

/** About as many scenarios as repay zod's code for each object, and its compiler for the whole schema. */
const SMALL_SUITE = 50;
const LARGE_SUITE = 2000;
let compiled: typeof scenarioSchema | undefined;

/**
 * Reads one file: a scenario, a list of them, or a pack. `files` says how many are read with it,
 * and `claimOf` completes each claim before it is checked.
 */
export async function parseScenarioFile(
  file: string,
  text: string,
  files = 1,
  claimOf?: (claim: string) => string,
): Promise<Suite> {
  let document: Document;
  try {
    document = await parseDocument(file, text, isScenarioText);
  } catch (error) {
    if (error instanceof BlockedError) return { scenarios: [], problems: [...error.problems] };
    throw error;
  }
  const { pack, places, problems } = layoutOf(document);
  const scenarios: Scenario[] = [];
  const suiteSize = files * places.length;
  if (suiteSize >= LARGE_SUITE) compiled ??= (await import('./compiled-schema.js')).compiledScenarioSchema;
  for (const at of places) {
    const written = validate(compiled ?? scenarioSchema, document, at, suiteSize < SMALL_SUITE);
    if (!written.value) {
      problems.push(...written.problems);
      continue;
    }
    const scenario = build(written.value, pack, document, at);
    if (claimOf) scenario.covers = scenario.covers.map(claimOf);
    scenarios.push(scenario);
    problems.push(...structureProblems(scenario), ...swallowedClaims(text, document, at));
    // Few checks need it, and an await for every scenario shows in a large suite.
    if (checksOf(scenario).some(({ check }) => kindOf(check).prepare))
      problems.push(...(await prepareChecks(written.value, document, at)));
  }
  return { scenarios, problems: problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
}

function layoutOf(document: Document): { pack: Pack; places: JsonPath[]; problems: Problem[] } {
  const { value } = document;
  const problems = [...document.problems];
  if (value === null || (Array.isArray(value) && value.length === 0)) {
    const fix = 'Write a scenario into it, or remove it.';
    return {
      pack: {},
      places: [],
      problems: [{ file: document.file, line: 1, message: 'The file holds no scenario', fix }],
    };
  }
  if (Array.isArray(value)) return { pack: {}, places: value.map((_, index) => [index]), problems };
  if (!isObject(value) || !('scenarios' in value || 'pack_id' in value)) return { pack: {}, places: [[]], problems };
  const pack = validate(packSchema, document);
  const places = Array.isArray(value.scenarios) ? value.scenarios.map((_, index) => ['scenarios', index]) : [];
  return { pack: pack.value ?? {}, places, problems: [...problems, ...(pack.problems ?? [])] };
}

function build(written: WrittenScenario, pack: Pack, document: Document, at: JsonPath): Scenario {
  const place = (checks: Check[] = [], path: JsonPath = at): PlacedCheck[] =>
    checks.map((check, index) => ({ check, line: document.lineAt([...path, 'checks', index]) }));
  const ids = written.turns.map((turn, index) => turn.id ?? `turn_${index + 1}`);
  return {
    scenario_id: written.scenario_id,
    description: written.description || written.scenario_id,
    pack_id: pack.pack_id,
    tags: written.tags?.filter(Boolean) ?? [],
    destructive: written.destructive ?? false,
    ...(written.always ? { always: true } : {}),
    priority: written.priority ?? 'P0',
    covers: written.covers ?? [],
    bindings: { ...pack.bindings, ...written.bindings },
    turns: written.turns.map((turn, index) => ({
      id: ids[index] ?? '',
      after: turn.after ?? ids[index - 1],
      user: turn.user ?? turn.simulate?.goal ?? '',
      ...(turn.simulate && { simulate: { persona: turn.simulate.persona, max_turns: turn.simulate.max_turns } }),
      ...(turn.since !== undefined && { since: turn.since }),
      variants: turn.variants ?? {},
      checks: place(turn.checks, [...at, 'turns', index]),
      line: document.lineAt([...at, 'turns', index]),
    })),
    checks: place(written.checks),
    file: document.file,
    line: document.lineAt(at),
  };
}

async function prepareChecks(written: WrittenScenario, document: Document, at: JsonPath): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const { check, path } of checkPlaces(written, at)) {
    for (const { path: inner, ...fault } of (await kindOf(check).prepare?.(check)) ?? []) {
      problems.push({ file: document.file, line: document.lineAt([...path, ...inner]), ...fault });
    }
  }
  return problems;
}

function checkPlaces(written: WrittenScenario, at: JsonPath): { check: Check; path: JsonPath }[] {
  const places = (checks: Check[] = [], ...path: JsonPath): { check: Check; path: JsonPath }[] =>
    checks.map((check, index) => ({ check, path: [...at, ...path, 'checks', index] }));
  return [...written.turns.flatMap((turn, index) => places(turn.checks, 'turns', index)), ...places(written.checks)];
}

/** `covers:` with `#45: ...` on the next line, which YAML leaves no trace of in the value. */
function swallowedClaims(text: string, document: Document, at: JsonPath): Problem[] {
  if (valueAt(document.value, [...at, 'covers']) !== null) return [];
  const line = document.lineAt([...at, 'covers']) + 1;
  const claim = /^\s*(#[\w./-]+:.*)/.exec(text.split('\n', line)[line - 1] ?? '')?.[1];
  if (!claim) return [];
  const message = `YAML reads the unquoted "${claim}" as a comment`;
  return [{ file: document.file, line, message, fix: `Write it as: - "${claim}"` }];
}
