import * as z from 'zod';
import { failedTests, type TestResult } from '../../domain/verification.js';
import { readJson } from './json.js';
import { FORMAT_FIX, incomplete, lineNumber, type ReportSource, type TestReport, unshownFailures } from './report.js';
import type { ReportText } from './report-text.js';

const NO_SUITES: string[] = [];

const item = z.object({
  name: z.string(),
  status: z.enum(['passed', 'failed', 'skipped', 'pending', 'other']),
  // Early versions of the format give one text.
  suite: z.union([z.string(), z.array(z.string())]).nullish(),
  filePath: z.string().nullish(),
  line: z.number().nullish(),
  message: z.string().nullish(),
  trace: z.string().nullish(),
  flaky: z.boolean().nullish(),
  retries: z.number().nullish(),
});
const summary = z.object({ failed: z.number().nullish() });
const root = z.object({ results: z.object({ summary: summary.nullish(), tests: z.array(item) }) });

/** A report in the Common Test Report Format. */
export function readCtrf(source: ReportSource): TestReport {
  const tests: TestResult[] = [];
  let undecided: string | undefined;
  const { results } = readJson(source, { name: 'CTRF', fix: FORMAT_FIX, root, item }, (found) => {
    tests.push(testOf(found, source.text));
    if (found.status === 'other') undecided ??= tests.at(-1)?.name;
  });
  const problems = unshownFailures(source.file, results.summary?.failed ?? 0, failedTests({ tests }).length);
  // Reporters give this status to a test that was interrupted or timed out.
  if (undecided !== undefined)
    problems.push(incomplete(source.file, `The test "${undecided}" has the status "other", so its result is unknown`));
  return { tests, problems };
}

function testOf(found: z.infer<typeof item>, text: ReportText): TestResult {
  const { status, filePath, message, trace } = found;
  const test: TestResult = {
    name: text.name(found.name).trim(),
    classname: text.sharedName([found.suite ?? []].flat().join(' > ')),
    suites: NO_SUITES,
    status: status === 'passed' || status === 'failed' ? status : 'skipped',
    path: filePath ? text.sharedName(filePath) : undefined,
    line: lineNumber(found.line),
  };
  if (status === 'failed') Object.assign(test, text.failure(message ?? undefined, trace || message || ''));
  if (status === 'passed' && (found.flaky ?? Boolean(found.retries))) test.isFlaky = true;
  return test;
}
