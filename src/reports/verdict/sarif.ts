import type { Finding, Priority } from '../../domain/finding.js';
import type { JsonObject } from '../../domain/json.js';
import { formatProblem } from '../../domain/problem.js';
import { encodePath } from '../../domain/text.js';
import type { Verdict } from '../../domain/verdict.js';
import { productVersion } from '../../system/version.js';
import { sarifRule } from './sarif-rules.js';

const LEVELS: Record<Priority, string> = { P0: 'error', P1: 'warning', P2: 'note' };

/** The findings as SARIF 2.1.0. A waived one is suppressed, and a run that could not judge is unsuccessful. */
export function verdictSarif({ findings, problems }: Verdict): JsonObject {
  const rules = [...new Set(findings.map(({ rule }) => rule))].map((id) => sarifRule(id, messageOf));
  const toolExecutionNotifications = problems.map((problem) => ({
    level: 'error',
    message: messageOf(formatProblem(problem)),
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Greenproof', version: productVersion(), rules } },
        invocations: [{ executionSuccessful: problems.length === 0, toolExecutionNotifications }],
        results: findings.map(resultOf),
      },
    ],
  };
}

function resultOf({ id, rule, priority, message, fix, path, line, waived }: Finding): JsonObject {
  // Code scanning refuses a result with no place.
  const uri = encodePath(path ?? '.');
  return {
    ruleId: rule,
    level: LEVELS[priority],
    message: messageOf(fix ? `${message}\n${fix}` : message),
    locations: [{ physicalLocation: { artifactLocation: { uri }, region: line ? { startLine: line } : undefined } }],
    partialFingerprints: { 'greenproof/v1': id },
    suppressions: waived && [{ kind: 'external', justification: `${waived.by}: ${waived.reason}` }],
  };
}

/** In a SARIF message, brackets make links and braces make placeholders. */
function messageOf(text: string): JsonObject {
  return { text: text.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') };
}
