import { fromRoot } from '../domain/change.js';
import { type Finding, locationOf } from '../domain/finding.js';
import type { PlacedCheck, Scenario } from '../domain/scenario.js';
import { count, truncate } from '../domain/text.js';
import type { ClaimedRequirement, Reference } from '../domain/verdict.js';
import { parseSource } from '../syntax/source/parse.js';
import { findTest, type TestName } from '../syntax/source/test-source.js';
import { textOfNode } from '../syntax/source/tree.js';
import { matcherOf } from '../system/find-files.js';
import { treeReader } from '../system/git/trees.js';
import type { Secrets } from '../system/secrets.js';
import type { Scanned } from './scan/change.js';

// This text goes with every part of a large change, so it has to stay small.
const MAX_CHECK_LENGTH = 3000;
const MAX_CHECKS_LENGTH = 18_000;
const FALLBACK_LINES = 60;
const MAX_FAULT_LENGTH = 600;
const MAX_FAULTS_LENGTH = 6000;

/** What the other stages know of the claimed checks. */
export interface ProofBasis {
  scenarios: readonly Scenario[];
  /** The planted faults that no check noticed. */
  survivors: readonly Finding[];
}

/** The source of each claimed check and the faults that survived, by the title of their section in the prompt. */
export async function proofSections(
  requirements: readonly ClaimedRequirement[],
  { scenarios, survivors }: ProofBasis,
  scanned: Scanned,
  secrets: Secrets,
): Promise<Record<string, string>> {
  const references = requirements.flatMap(({ evidence, gaps }) => [...evidence, ...gaps]);
  const distinct = new Map(references.map((one) => [`${one.path} ${one.ref}`, one]));
  const sourceOf = await sourceReader(scanned, scenarios);
  const checks: string[] = [];
  for (const reference of distinct.values()) {
    const source = await sourceOf(reference);
    // A secret that is cut in half would no longer be masked.
    if (source) checks.push(`${headingOf(reference)}\n${truncate(secrets.redact(source), MAX_CHECK_LENGTH)}`);
  }
  const faults = survivors.map((one) =>
    truncate(secrets.redact(`${locationOf(one) ?? ''}: ${one.message}`), MAX_FAULT_LENGTH),
  );
  return {
    'The claimed checks': within(MAX_CHECKS_LENGTH, checks, 'more check'),
    'Planted faults that no check noticed': within(MAX_FAULTS_LENGTH, faults, 'more fault'),
  };
}

async function sourceReader(
  { git, change, standards }: Scanned,
  scenarios: readonly Scenario[],
): Promise<(reference: Reference) => Promise<string | undefined>> {
  const isIgnored = await matcherOf(standards.ignore.map((pattern) => fromRoot(change, pattern)));
  const read = treeReader(git, change.tree);
  return async ({ ref, path, line }) => {
    if (path === undefined || isIgnored(path)) return undefined;
    const scenario = scenarios.find(({ scenario_id, file }) => scenario_id === ref && fromRoot(change, file) === path);
    if (scenario) return scenarioSource(scenario);
    const text = await read(path);
    return text && testSource(path, text, { name: ref, line });
  };
}

/** Where the test cannot be told apart, the lines from where it starts. */
export async function testSource(path: string, text: string, test: TestName): Promise<string> {
  const source = await parseSource(path, text);
  const found = source && findTest(source, test);
  if (found) return found.nodes.map((node) => textOfNode(source, node)).join('\n\n');
  const lines = text.split('\n');
  const first = test.line
    ? test.line - 1
    : Math.max(
        0,
        lines.findIndex((line) => line.includes(test.name)),
      );
  return lines.slice(first, first + FALLBACK_LINES).join('\n');
}

/** A file may hold many scenarios, so this writes out the one, a turn to a line. */
function scenarioSource({ turns, checks, bindings }: Scenario): string {
  const bare = (placed: readonly PlacedCheck[]): unknown[] => placed.map(({ check }) => check);
  return [
    ...(Object.keys(bindings).length > 0 ? [{ bindings }] : []),
    ...turns.map(({ id, after, user, simulate, since, checks: own }) => ({
      id,
      after,
      ...(simulate ? { simulate: { goal: user, ...simulate } } : { user }),
      since,
      checks: bare(own),
    })),
    ...(checks.length > 0 ? [{ checks: bare(checks) }] : []),
  ]
    .map((part) => JSON.stringify(part))
    .join('\n');
}

function headingOf(reference: Reference): string {
  return `Check ${JSON.stringify(reference.ref)} in ${JSON.stringify(locationOf(reference))}`;
}

function within(limit: number, items: readonly string[], noun: string): string {
  let length = 0;
  const shown = items.filter((item) => {
    length += item.length;
    return length <= limit;
  });
  const rest = items.length - shown.length;
  return [...shown, ...(rest > 0 ? [`Not shown: ${count(rest, noun)}.`] : [])].join('\n\n');
}
