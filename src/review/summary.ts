import type { Finding } from '../domain/finding.js';
import type { ReviewRecord } from '../domain/review.js';
import { count } from '../domain/text.js';

/** `scan: 1 finding; spec PASS; quality FAIL (score 40); 1200 tokens`. */
export function reviewSummary(
  scan: readonly Finding[] | undefined,
  record: ReviewRecord | undefined,
  ...remarks: string[]
): string {
  return [
    ...(scan ? [`scan: ${count(scan.length, 'finding')}`] : []),
    ...(record?.passes ?? []).map(
      ({ task, verdict, score }) => `${task} ${verdict}${score === undefined ? '' : ` (score ${score})`}`,
    ),
    ...remarks,
    ...(record?.tokens ? [count(record.tokens, 'token')] : []),
  ].join('; ');
}
