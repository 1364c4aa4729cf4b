import type { TestOfRun } from '../domain/claim-outcome.js';
import { needsCheck } from '../domain/requirement.js';
import { topicOf } from '../domain/requirement-words.js';
import type { Scenario } from '../domain/scenario.js';
import { isNumber, stemsOf } from '../domain/stems.js';
import type { ClaimedRequirement } from '../domain/verdict.js';
import type { CommandRun } from '../domain/verification.js';
import { claimFor, SCENARIO_PREFIX } from './claims.js';
import { nameToClaim, suitesOf } from './inferred-claims.js';
import { scoresOf } from './ranking.js';
import { titleOf, type WrittenTest } from './written-tests.js';

const MAX_SUGGESTIONS = 3;
/** Each of these is tried on the base. */
const MAX_TRIED = 6;
/** A check is suggested beside the best only if it scores this share of it. */
const MIN_SHARE_OF_BEST = 0.4;
/** A word of a check's name counts as this many of its body. */
const NAME_WEIGHT = 3;
const MAX_OLD_TESTS = 20_000;

export interface SuggestionInput {
  runs: readonly CommandRun[];
  written: readonly WrittenTest[];
  /** The scenarios that pass, and those of them that the base does not have. */
  scenarios: { passing: readonly Scenario[]; added: readonly Scenario[] };
  /** Whether this requirement still lacks evidence that counts. */
  isOpen(requirement: ClaimedRequirement): boolean;
  /** Those of these tests that pass on the base's code too. */
  passingOnBase(tests: readonly TestOfRun[]): Promise<TestOfRun[]>;
}

/** A check that a claim could name. */
interface Candidate {
  words: string[];
  test?: TestOfRun;
  scenario?: Scenario;
}

/** Gives each open requirement the `Covers:` lines of the checks whose words fit it best. */
export async function withSuggestions(
  requirements: readonly ClaimedRequirement[],
  input: SuggestionInput,
): Promise<ClaimedRequirement[]> {
  const open = requirements.filter(
    (one) =>
      needsCheck(one.kind) &&
      input.isOpen(one) &&
      !one.gaps.some(({ kind }) => kind === 'failing' || kind === 'unjudged'),
  );
  const fresh = open.length > 0 ? freshCandidates(input) : [];
  const all = open.some(({ kind }) => kind === 'keep') ? [...fresh, ...oldCandidates(input)] : [];
  const ranked = new Map(open.map((one) => [one, rank(one, one.kind === 'keep' ? all : fresh)]));
  const ofBehaviours = open.flatMap((one) => (one.kind === 'behaviour' ? (ranked.get(one) ?? []) : []));
  const useless = await input.passingOnBase([...new Set(ofBehaviours.flatMap(({ test }) => test ?? []))]);

  return requirements.map((requirement) => {
    const tried = new Set([...requirement.evidence, ...requirement.gaps].map(({ ref }) => ref));
    const fitting = (ranked.get(requirement) ?? [])
      .filter(({ test }) => requirement.kind !== 'behaviour' || !test || !useless.includes(test))
      .map((one) => ({
        ...one,
        name: one.test ? nameToClaim(one.test.test, input.runs) : (one.scenario?.scenario_id ?? ''),
      }))
      .filter(({ name }) => !tried.has(name));
    const lines = fitting
      .filter(({ score }) => score >= MIN_SHARE_OF_BEST * (fitting[0]?.score ?? 0))
      .map(
        ({ name, scenario }) =>
          `Covers: ${claimFor(requirement, requirements)} => ${scenario ? SCENARIO_PREFIX : ''}${name}`,
      );
    return lines.length > 0
      ? { ...requirement, suggested_claims: [...new Set(lines)].slice(0, MAX_SUGGESTIONS) }
      : requirement;
  });
}

function rank(requirement: ClaimedRequirement, candidates: readonly Candidate[]): (Candidate & { score: number })[] {
  const topic = topicOf(requirement);
  // A number alone may be in both by chance.
  const sharesAWord = ({ words }: Candidate): boolean => topic.some((stem) => !isNumber(stem) && words.includes(stem));
  const scores = scoresOf(
    topic,
    candidates.map(({ words }) => words),
  );
  return candidates
    .map((candidate, index) => ({ ...candidate, score: scores[index] ?? 0 }))
    .filter(sharesAWord)
    .sort((a, b) => b.score - a.score)
    .slice(0, MAX_TRIED);
}

/** The rows of a table are one candidate. */
function freshCandidates({ written, scenarios }: SuggestionInput): Candidate[] {
  const distinct = new Map(written.map((one) => [[one.test.path, suitesOf(one.test), titleOf(one.test)].join(), one]));
  return [...[...distinct.values()].map((one) => ofTest(one, one.body)), ...scenarios.added.map(ofScenario)];
}

function oldCandidates({ runs, written, scenarios }: SuggestionInput): Candidate[] {
  const known = new Set(written.map(({ test }) => test));
  const tests = runs.flatMap((run) =>
    run.result.tests.flatMap((test) => (test.status === 'passed' && !known.has(test) ? [{ test, run }] : [])),
  );
  return [
    ...tests.slice(0, MAX_OLD_TESTS).map((one) => ofTest(one, '')),
    ...scenarios.passing.filter((one) => !scenarios.added.includes(one)).map(ofScenario),
  ];
}

function ofTest(one: TestOfRun, body: string): Candidate {
  return { test: one, words: wordsOf(titleOf(one.test), `${suitesOf(one.test)} ${body}`) };
}

function ofScenario(scenario: Scenario): Candidate {
  const { scenario_id, description, turns } = scenario;
  return { scenario, words: wordsOf(`${scenario_id} ${description}`, JSON.stringify(turns)) };
}

function wordsOf(name: string, body: string): string[] {
  return [...Array.from({ length: NAME_WEIGHT }, () => stemsOf(name)).flat(), ...stemsOf(body)];
}
