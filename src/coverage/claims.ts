import { type Change, fromRoot } from '../domain/change.js';
import { type Claim, formatClaim, parseClaim } from '../domain/claim.js';
import type { Finding } from '../domain/finding.js';
import type { Requirement } from '../domain/requirement.js';
import type { Scenario } from '../domain/scenario.js';
import type { Submission } from '../domain/submission.js';
import { comparable, excerpt, HTML_COMMENT } from '../domain/text.js';
import type { TestResult } from '../domain/verification.js';
import { nearestStretch } from '../system/nearest.js';
import { createFinding } from '../verdict/finding.js';
import { paraphrased } from './likeness.js';
import { testsNamed } from './test-names.js';

/** A claim, and the scenario or the name of the test that makes it. */
export type WrittenClaim = Claim & ({ scenario: Scenario; test?: undefined } | { scenario?: undefined; test: string });

export type MatchedClaim = WrittenClaim & { requirement: Requirement; isInferred?: boolean };

export interface Matching {
  matched: MatchedClaim[];
  /** One for each claim that names no requirement of its issue, or several. */
  findings: Finding[];
}

const COVERS = /^[\s>*+`-]*covers\**:\**\s*(.+?)\s*=>\s*(.+)$/i;
/** Before an id, it lets a `Covers:` line name a scenario. */
export const SCENARIO_PREFIX = 'scenario ';
const MAX_LINE_LENGTH = 2000;
const PHRASE_WORDS = 8;

/** The claims of a change's scenarios, description and commit messages, each with its requirement. */
export function readClaims(
  requirements: readonly Requirement[],
  suite: readonly Scenario[],
  { description = '', repository }: Pick<Submission, 'description' | 'repository'>,
  change: Change,
): Matching {
  const byName = new Map(suite.map((scenario) => [SCENARIO_PREFIX + scenario.scenario_id, scenario]));
  const lines = [description, ...change.messages].flatMap(testClaims).map((claim): WrittenClaim => {
    const scenario = byName.get(claim.test ?? '');
    return scenario ? { issue: claim.issue, phrase: claim.phrase, scenario } : claim;
  });
  const written = [...scenarioClaims(suite), ...lines];
  return matchClaims(written, requirements, { repository, pathOf: ({ file }) => fromRoot(change, file) });
}

/** Those of these tests that a claim names. */
export function claimedTests(claims: readonly MatchedClaim[], tests: readonly TestResult[]): TestResult[] {
  const candidates = tests.map((test) => ({ test }));
  return claims.flatMap(({ test }) => (test === undefined ? [] : testsNamed(test, candidates))).map(({ test }) => test);
}

export function scenarioClaims(suite: readonly Scenario[]): WrittenClaim[] {
  return suite.flatMap((scenario) =>
    scenario.covers.flatMap((text) => {
      const claim = parseClaim(text);
      return claim ? [{ ...claim, scenario }] : [];
    }),
  );
}

/** The `Covers:` lines of a description or a commit message. A template's example in an HTML comment is none. */
export function testClaims(text: string): WrittenClaim[] {
  const lines = text.replace(HTML_COMMENT, '').split(/\r?\n/);
  return lines.flatMap((line) => {
    const [, left = '', right = ''] = (line.length <= MAX_LINE_LENGTH && COVERS.exec(line.replace(/\s+/g, ' '))) || [];
    const claim = parseClaim(left);
    const test = right
      .trim()
      .replace(/^`(.+)`$|^([^`]+)`$/, '$1$2')
      .normalize();
    return claim && test !== '' ? [{ ...claim, test }] : [];
  });
}

/** Gives each claim its requirement. Claims on other issues are left out. `repository` may prefix an issue's number. */
export function matchClaims(
  claims: readonly WrittenClaim[],
  requirements: readonly Requirement[],
  place: { repository?: string; pathOf(scenario: Scenario): string },
): Matching {
  const own = `${place.repository}#`.toLowerCase();
  const issueKey = (id: string): string => (id.toLowerCase().startsWith(own) ? id.slice(own.length) : id).toLowerCase();
  const matching: Matching = { matched: [], findings: [] };
  for (const claim of claims) {
    const ofIssue = requirements.filter(({ issue }) => issueKey(issue) === issueKey(claim.issue));
    if (ofIssue.length === 0) continue;
    // A reviewer's proposal must not take a claim away from a requirement that the issue states.
    const stated = named(
      claim.phrase,
      ofIssue.filter(({ proposed_by }) => proposed_by === undefined),
    );
    const [requirement = paraphrased(claim.phrase, ofIssue), ...others] =
      stated.length > 0 ? stated : named(claim.phrase, ofIssue);
    if (requirement && others.length === 0) matching.matched.push({ ...claim, requirement });
    else matching.findings.push(unmatched(claim, ofIssue, claim.scenario && place.pathOf(claim.scenario)));
  }
  return matching;
}

/** The claim to paste for a requirement: its first words, and more of them until no other requirement fits. */
export function claimFor(requirement: Requirement, all: readonly Requirement[]): string {
  const siblings = all.filter(({ issue }) => issue === requirement.issue);
  // An arrow would end the phrase of a `Covers:` line.
  const words = (requirement.text.split('=>').find((part) => part.trim() !== '') ?? '').trim().split(/\s+/);
  let length = words.length <= 2 * PHRASE_WORDS ? words.length : PHRASE_WORDS;
  while (length < words.length && named(words.slice(0, length).join(' '), siblings).length > 1) length++;
  return formatClaim({ issue: requirement.issue, phrase: words.slice(0, length).join(' ') });
}

/** A requirement's whole text names it, also where a longer one contains that text. */
function named(phrase: string, requirements: readonly Requirement[]): Requirement[] {
  const wanted = comparable(phrase);
  const exact = requirements.filter(({ text }) => comparable(text) === wanted);
  return exact.length > 0 || wanted === ''
    ? exact
    : requirements.filter(({ text }) => comparable(text).includes(wanted));
}

function unmatched(claim: WrittenClaim, requirements: readonly Requirement[], path: string | undefined): Finding {
  const fitting = named(claim.phrase, requirements);
  const distance = ({ text }: Requirement): number =>
    nearestStretch(comparable(claim.phrase).slice(0, 200), comparable(text).slice(0, 2000)).edits;
  const nearest = fitting[0] ?? requirements.reduce((best, one) => (distance(one) < distance(best) ? one : best));
  const maker = claim.scenario ? `the scenario ${claim.scenario.scenario_id}` : `the test "${claim.test}"`;
  const fault = fitting.length > 0 ? `matches ${fitting.length} requirements` : 'matches no requirement';
  return createFinding(
    {
      priority: 'P2',
      rule: 'coverage/unmatched-claim',
      path,
      line: claim.scenario?.line,
      message: `The claim "${excerpt(formatClaim(claim), 200)}" of ${maker} ${fault}. The nearest is "${excerpt(nearest.text, 200)}".`,
      fix: `If that one is meant, write: ${claimFor(nearest, requirements)}`,
    },
    [maker, formatClaim(claim)],
  );
}
