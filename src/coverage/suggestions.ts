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

const MAX_SUGGESTIONS = 5;
/** Each of these is tried on the base. */
const MAX_TRIED = 12;
/** So many checks are suggested for their score alone, each with at least this share of the best one's. */
const MAX_CLOSE = 3;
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
  /** The change adds or edits it. */
  isWritten?: boolean;
}

interface Match extends Candidate {
  score: number;
  /** No other open requirement fits this written check better. */
  fitsHereBest?: boolean;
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
  const ranked = rankAll(open, (one) => (one.kind === 'keep' ? all : fresh));
  const ofBehaviours = open.flatMap((one) => (one.kind === 'behaviour' ? (ranked.get(one) ?? []) : []));
  const useless = await input.passingOnBase([...new Set(ofBehaviours.flatMap(({ test }) => test ?? []))]);

  return requirements.map((requirement) => {
    const fitting = (ranked.get(requirement) ?? []).filter(
      ({ test }) => requirement.kind !== 'behaviour' || !test || !useless.includes(test),
    );
    const lines = bestOf(fitting, requirement, input.runs).map(
      (check) => `Covers: ${claimFor(requirement, requirements)} => ${check}`,
    );
    return lines.length > 0 ? { ...requirement, suggested_claims: lines } : requirement;
  });
}

/** The checks to suggest, as a claim names them. Each was written for something, so it is offered where it fits best. */
function bestOf(
  matches: readonly Match[],
  { evidence, gaps }: ClaimedRequirement,
  runs: readonly CommandRun[],
): string[] {
  const tried = new Set([...evidence, ...gaps].map(({ ref }) => ref));
  const named = matches
    .map((one) => ({ ...one, name: one.test ? nameToClaim(one.test.test, runs) : (one.scenario?.scenario_id ?? '') }))
    .filter(({ name }) => !tried.has(name));
  const isClose = ({ score }: Match, rank: number): boolean =>
    rank < MAX_CLOSE && score >= MIN_SHARE_OF_BEST * (named[0]?.score ?? 0);
  const checks = named
    .filter((one, rank) => isClose(one, rank) || one.fitsHereBest)
    .map(({ name, scenario }) => `${scenario ? SCENARIO_PREFIX : ''}${name}`);
  return [...new Set(checks)].slice(0, MAX_SUGGESTIONS);
}

function rankAll(
  requirements: readonly ClaimedRequirement[],
  candidatesOf: (requirement: ClaimedRequirement) => readonly Candidate[],
): Map<ClaimedRequirement, Match[]> {
  const scored = requirements.map((requirement) => ({
    requirement,
    scores: scoresFor(requirement, candidatesOf(requirement)),
  }));
  const best = new Map<Candidate, number>();
  for (const [candidate, score] of scored.flatMap(({ scores }) => scores))
    best.set(candidate, Math.max(score, best.get(candidate) ?? 0));
  const matchesOf = (scores: readonly [Candidate, number][]): Match[] =>
    scores
      .map(([one, score]) => ({ ...one, score, fitsHereBest: one.isWritten && score === best.get(one) }))
      .filter(({ fitsHereBest }, rank) => rank < MAX_TRIED / 2 || fitsHereBest)
      .slice(0, MAX_TRIED);
  return new Map(scored.map(({ requirement, scores }) => [requirement, matchesOf(scores)]));
}

/** The best first. */
function scoresFor(requirement: ClaimedRequirement, candidates: readonly Candidate[]): [Candidate, number][] {
  const topic = topicOf(requirement);
  const scores = scoresOf(
    topic,
    candidates.map(({ words }) => words),
  );
  // A number alone may be in both by chance.
  const sharesAWord = ({ words }: Candidate): boolean => topic.some((stem) => !isNumber(stem) && words.includes(stem));
  return candidates
    .flatMap((candidate, index): [Candidate, number][] =>
      sharesAWord(candidate) ? [[candidate, scores[index] ?? 0]] : [],
    )
    .sort((a, b) => b[1] - a[1]);
}

/** The rows of a table are one candidate. */
function freshCandidates({ written, scenarios }: SuggestionInput): Candidate[] {
  const distinct = new Map(written.map((one) => [[one.test.path, suitesOf(one.test), titleOf(one.test)].join(), one]));
  const candidates = [
    ...[...distinct.values()].map((one) => ofTest(one, one.body)),
    ...scenarios.added.map(ofScenario),
  ];
  return candidates.map((one) => ({ ...one, isWritten: true }));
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
