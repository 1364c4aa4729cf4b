import { isObject, type JsonObject, type JsonPath, valueAt } from '../domain/json.js';
import { BlockedError, type Problem } from '../domain/problem.js';
import type { Check, PlacedCheck, Scenario } from '../domain/scenario.js';
import { type Document, lineAt } from '../system/documents/document.js';
import { parseDocument } from '../system/documents/parse.js';
import { validate } from '../system/documents/validate.js';
import { kindOf } from './checks/kinds.js';
import { isScenarioText, packSchema, scenarioSchema, type WrittenScenario } from './schema.js';
import { structureProblems } from './structure.js';

/** The scenarios that could be read, and all that is wrong. */
export interface ParsedScenarios {
  scenarios: Scenario[];
  problems: Problem[];
}

interface Pack {
  pack_id?: string | undefined;
  bindings?: JsonObject | undefined;
}

/** Reads one file: a scenario, a list of them, or a pack. */
export async function parseScenarioFile(file: string, text: string): Promise<ParsedScenarios> {
  let document: Document;
  try {
    document = await parseDocument(file, text, isScenarioText);
  } catch (error) {
    if (error instanceof BlockedError) return { scenarios: [], problems: [...error.problems] };
    throw error;
  }
  const { pack, places, problems } = layoutOf(document);
  const scenarios: Scenario[] = [];
  for (const at of places) {
    const written = validate(scenarioSchema, document, at);
    if (!written.value) {
      problems.push(...written.problems);
      continue;
    }
    const scenario = build(written.value, pack, document, at);
    scenarios.push(scenario);
    problems.push(...structureProblems(scenario), ...swallowedClaims(text, document, at));
    for (const { check, path } of checkPlaces(written.value, at)) {
      const preparing = kindOf(check).prepare?.(check);
      for (const { path: inner, ...fault } of preparing ? await preparing : []) {
        problems.push({ file, line: lineAt(document.root, [...path, ...inner]), ...fault });
      }
    }
  }
  return { scenarios, problems: problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
}

function layoutOf(document: Document): { pack: Pack; places: JsonPath[]; problems: Problem[] } {
  const { value } = document.root;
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
  const lineOf = (...path: JsonPath): number => lineAt(document.root, [...at, ...path]);
  const place = (checks: Check[] = [], ...path: JsonPath): PlacedCheck[] =>
    checks.map((check, index) => ({ check, line: lineOf(...path, 'checks', index) }));
  const ids = written.turns.map((turn, index) => turn.id ?? `turn_${index + 1}`);
  return {
    scenario_id: written.scenario_id,
    description: written.description || written.scenario_id,
    pack_id: pack.pack_id,
    tags: written.tags?.filter(Boolean) ?? [],
    destructive: written.destructive ?? false,
    priority: written.priority ?? 'P0',
    covers: written.covers ?? [],
    bindings: { ...pack.bindings, ...written.bindings },
    turns: written.turns.map((turn, index) => ({
      id: ids[index] ?? '',
      after: turn.after ?? ids[index - 1],
      user: turn.user,
      variants: turn.variants ?? {},
      checks: place(turn.checks, 'turns', index),
      line: lineOf('turns', index),
    })),
    checks: place(written.checks),
    file: document.file,
    line: lineOf(),
  };
}

function checkPlaces(written: WrittenScenario, at: JsonPath): { check: Check; path: JsonPath }[] {
  const places = (checks: Check[] = [], ...path: JsonPath): { check: Check; path: JsonPath }[] =>
    checks.map((check, index) => ({ check, path: [...at, ...path, 'checks', index] }));
  return [...written.turns.flatMap((turn, index) => places(turn.checks, 'turns', index)), ...places(written.checks)];
}

/** `covers:` with `#45: ...` on the next line, which YAML leaves no trace of in the value. */
function swallowedClaims(text: string, document: Document, at: JsonPath): Problem[] {
  if (valueAt(document.root.value, [...at, 'covers']) !== null) return [];
  const line = lineAt(document.root, [...at, 'covers']) + 1;
  const claim = /^\s*(#[\w./-]+:.*)/.exec(text.split('\n', line)[line - 1] ?? '')?.[1];
  if (!claim) return [];
  const message = `YAML reads the unquoted "${claim}" as a comment`;
  return [{ file: document.file, line, message, fix: `Write it as: - "${claim}"` }];
}
