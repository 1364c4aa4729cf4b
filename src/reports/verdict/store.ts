import type { CommonOptions } from '../../domain/options.js';
import { problemsOf } from '../../domain/problem.js';
import type { Verdict } from '../../domain/verdict.js';
import { ReportFolder } from '../../system/report-folder.js';
import type { Workspace } from '../../system/workspace.js';
import { withProblems } from '../../verdict/decide.js';
import { writeVerdictFiles } from './files.js';
import type { Page } from './page.js';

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
