import type { Reply, ReportingAdvice } from '../domain/agent.js';
import { flatMap } from '../domain/lists.js';
import { BlockedError } from '../domain/problem.js';
import type { CheckResult } from '../domain/result.js';
import type { Check, PlacedCheck } from '../domain/scenario.js';
import { checkKey } from '../scenarios/check-keys.js';
import type { CheckOutcome, Observed } from '../scenarios/checks/check-kind.js';
import { kindOf } from '../scenarios/checks/kinds.js';
import { replyHidingCalls } from '../scenarios/checks/visible-calls.js';
import { replyTextsOf } from '../scenarios/matching/reply-texts.js';
import { fillCheck, type Scope } from '../scenarios/placeholders.js';
import type { Secrets } from '../system/secrets.js';

/** A reply and how long it took. */
export interface TimedReply {
  reply: Reply;
  duration_ms: number;
}

/** A reply, and the message that it answers. */
export interface Answered extends TimedReply {
  user: string;
}

export interface ScoringContext {
  scope: Scope;
  /** The user's messages so far, as written. With a check, they make its key. */
  wordings: readonly string[];
  secrets: Secrets;
  advice?: ReportingAdvice;
  /** The outcomes of the checks that a model or a function of the user's decides. */
  asked?: ReadonlyMap<PlacedCheck, CheckOutcome>;
}

const UNKNOWN_CALLS = 'The agent did not report its tool calls';

/** Scores checks on one answer, or on all the answers of a conversation. */
export function scoreChecks(
  checks: readonly PlacedCheck[],
  answers: readonly TimedReply[],
  context: ScoringContext,
): CheckResult[] {
  if (checks.length === 0) return [];
  const observed = observe(answers, context.advice);
  const replies = answers.map(({ reply }) => reply);
  const unscorable = checks.filter(({ check }) => replyHidingCalls(check, replies));
  const results = checks.filter((one) => !unscorable.includes(one)).map((one) => score(one, observed, context));
  // A trace that was lost with an error has its own result, which says why.
  if (unscorable[0] && replies.every(({ trace_error }) => trace_error === undefined)) {
    const hint = replyHidingCalls(unscorable[0].check, replies)?.calls_hint;
    results.push({ ...unscored('trace_capture', UNKNOWN_CALLS, unscorable[0].line), hint });
  }
  return results;
}

/** A failure that is not the verdict of a check: the turn had no reply, no trace or no value for a placeholder. */
export function unscored(check_type: string, detail: string, line: number): CheckResult {
  return { check_type, passed: false, detail, cause: detail.split('\n', 1)[0], line };
}

/** The outcome of a check that turned out to read calls which this reply does not show. */
export function unknownCalls(reply: Reply | undefined): CheckOutcome {
  const outcome = { detail: UNKNOWN_CALLS, cause: UNKNOWN_CALLS, hint: reply?.calls_hint };
  return { check_type: 'trace_capture', passed: false, unscored: true, ...outcome };
}

export function unresolvedPlaceholders(placeholders: readonly string[], line: number): CheckResult {
  const hint = 'it needs a binding, or data from a turn that comes earlier in this conversation';
  return { ...unscored('placeholder', `unresolved placeholder: ${placeholders.join(', ')}`, line), hint };
}

function score(placed: PlacedCheck, observed: Observed, context: ScoringContext): CheckResult {
  const { check: written, line } = placed;
  const { value: check, unresolved } = fillCheck(written, context.scope);
  if (unresolved.length > 0) return unresolvedPlaceholders(unresolved, line);
  const evaluated = context.asked?.get(placed) ?? evaluate(check, observed, context.secrets);
  if (evaluated.passed) return { check_type: check.type, ...evaluated };
  const { unscored: isUnscored, ...outcome } = evaluated;
  const key = isUnscored ? undefined : checkKey(written, context.wordings);
  const expected = kindOf(check).expected(context.secrets.redactAll(check));
  return { check_type: check.type, ...outcome, expected, key, line };
}

/** Judges the real reply, but words the outcome from a redacted one: an excerpt could cut a secret in half. */
function evaluate(check: Check, observed: Observed, secrets: Secrets): CheckOutcome {
  const kind = kindOf(check);
  if (!kind.evaluate) {
    const fix = 'Put it into a scenario, and pass that to replay().';
    throw new BlockedError({ message: `A ${check.type} check cannot be scored on a reply alone`, fix });
  }
  const outcome = kind.evaluate(check, observed);
  const redacted = secrets.redactAll(observed);
  if (redacted === observed) return outcome;
  const safe = kind.evaluate(check, redacted);
  if (safe.passed === outcome.passed) return safe;
  const detail = `${outcome.passed ? 'passed' : 'failed'} on a secret value, which is not shown`;
  return { passed: outcome.passed, detail, cause: outcome.passed ? undefined : 'the agent gives out a secret' };
}

function observe(answers: readonly TimedReply[], advice: ReportingAdvice | undefined): Observed {
  const replies = answers.map(({ reply }) => reply);
  const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);
  const tokens = sum(replies.map(({ usage }) => usage?.total_tokens ?? Number.NaN));
  return {
    ...replyTextsOf(replies.map(({ reply }) => reply)),
    calls: flatMap(replies, ({ tool_calls }) => tool_calls ?? []),
    data: replies.at(-1)?.data,
    duration_ms: sum(answers.map(({ duration_ms }) => duration_ms)),
    tokens: Number.isNaN(tokens) ? undefined : tokens,
    advice,
  };
}
