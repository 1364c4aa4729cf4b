import { type Finding, locationOf } from '../domain/finding.js';
import type { JsonObject } from '../domain/json.js';
import type { Severity } from '../domain/review.js';

export const REVIEW_RESULT_FILE = 'review-result.json';

const SEVERITY_OF = { P0: 'critical', P1: 'minor', P2: 'recommendation' } as const;

/** The review's open findings in the `review-result.v1` format. Only a review that ran whole and passed approves. */
export function reviewResult(findings: readonly Finding[], isApproved: boolean): JsonObject {
  const open = findings.filter(({ gate, waived }) => gate === 'review' && !waived);
  const observations = open.map((finding) => ({
    severity: severityOf(finding),
    category: finding.rule.replace(/^\w+\//, ''),
    location: locationOf(finding) ?? '',
    issue: finding.message,
    suggestion: finding.fix ?? '',
    ...(finding.reproduction && { reproduction: { ...finding.reproduction } }),
  }));
  const those = (wanted: Severity): typeof observations => observations.filter(({ severity }) => severity === wanted);
  return {
    schema_version: 'review-result.v1',
    verdict: isApproved ? 'APPROVE' : 'REQUEST_CHANGES',
    critical_issues: those('critical').length,
    major_issues: those('major').length,
    observations,
    recommendations: those('recommendation').map(({ issue, suggestion }) => `${issue} ${suggestion}`.trim()),
  };
}

/** The priority decides, since the config or a second opinion may have moved it. */
function severityOf({ priority, severity }: Finding): Severity {
  return priority === 'P0' && severity === 'major' ? severity : SEVERITY_OF[priority];
}
