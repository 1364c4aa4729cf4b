import { problemsOf } from '../../domain/problem.js';
import type { Verdict } from '../../domain/verdict.js';
import { ReportFolder } from '../../reports/report-folder.js';
import { writeVerdictFiles } from '../../reports/verdict/files.js';
import type { Page } from '../../reports/verdict/page.js';
import type { Workspace } from '../../system/workspace.js';
import { withProblems } from '../../verdict/decide.js';
import type { CommonOptions } from '../options.js';

/** Writes a verdict's reports. One that could not be written is no PASS, since other tools go by those files. */
export function storeVerdict(
  verdict: Verdict,
  { reportDir }: CommonOptions,
  { cwd }: Workspace,
  page: Page = {},
): Verdict {
  try {
    writeVerdictFiles(new ReportFolder(cwd, reportDir), verdict, page);
    return verdict;
  } catch (thrown) {
    return withProblems(verdict, problemsOf(thrown));
  }
}
