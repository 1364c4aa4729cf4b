import type { ClaimOutcome } from '../domain/claim-outcome.js';
import type { Requirement } from '../domain/requirement.js';
import { type Settings, testReports } from '../domain/settings.js';
import { type ClaimedRequirement, type Evidence, GAP_KINDS, type Gap } from '../domain/verdict.js';
import { claimFor } from './claims.js';

/** Each requirement with the outcomes of its claims, and the lines that would claim it. */
export function coverageTable(
  requirements: readonly Requirement[],
  outcomes: readonly ClaimOutcome[],
  { agent, verify }: Pick<Settings, 'agent' | 'verify'>,
): ClaimedRequirement[] {
  const hasTests = verify.some((command) => testReports(command).length > 0);
  return requirements.map((requirement) => {
    const own = outcomes.filter((one) => one.requirement === requirement).map(({ outcome }) => outcome);
    const distinct = [...new Map(own.map((outcome) => [`${outcome.kind} ${outcome.ref}`, outcome])).values()];
    const claim = claimFor(requirement, requirements);
    return {
      ...requirement,
      evidence: distinct.filter((outcome): outcome is Evidence => !isGap(outcome)),
      gaps: distinct.filter(isGap),
      claim_with: {
        scenario: agent ? `covers: [${JSON.stringify(claim)}]` : undefined,
        test: hasTests || !agent ? `Covers: ${claim} => <test name>` : undefined,
      },
    };
  });
}

function isGap(outcome: Evidence | Gap): outcome is Gap {
  return GAP_KINDS.some((kind) => kind === outcome.kind);
}
