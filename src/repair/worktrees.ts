import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Checkout } from '../checkouts/checkout.js';
import { resolveCache } from '../checkouts/kept-runs.js';
import { sortUntracked } from '../checkouts/untracked.js';
import { fromRoot, pathsOf } from '../domain/change.js';
import type { Finding } from '../domain/finding.js';
import type { LoopSettings, RepairReport } from '../domain/repair.js';
import { verifyReports } from '../domain/settings.js';
import type { Submission } from '../domain/submission.js';
import { escapeIgnore } from '../domain/text.js';
import type { Verdict } from '../domain/verdict.js';
import { violationOf } from '../exam/check-patch.js';
import { examFiles, judgingFiles, protectedFiles } from '../exam/protected-files.js';
import { judgeChange } from '../gate/gate.js';
import type { Inputs } from '../gate/inputs.js';
import { jsonPieces } from '../reports/json-pieces.js';
import { comparisonMarkdown, REPAIR_FILES } from '../reports/repair.js';
import { stageFiles } from '../reports/stage/files.js';
import { storeVerdict } from '../reports/verdict/store.js';
import { writeFileAtomically } from '../system/atomic-file.js';
import { commitOf } from '../system/git/change.js';
import { readDiff } from '../system/git/diff.js';
import { diffTrees, patchBetween, treeOfFolder } from '../system/git/trees.js';
import { ITERATIONS, ReportFolder } from '../system/report-folder.js';
import type { Workspace } from '../system/workspace.js';

/** One repair, as it was asked for. */
export interface RepairRequest {
  inputs: Inputs;
  /** Its issues are read from the user's own tree, whichever tree is judged. */
  submission: Submission;
  settings: LoopSettings;
  issuePaths: readonly string[];
  folder: ReportFolder;
  workspace: Workspace;
}

/** Each edit and each run of the gate gets a checkout of its own, so nothing outside a patch can help it pass. */
export class RepairWorktrees {
  /** The report folder of each tree that was judged. */
  readonly reports = new Map<string, string>();
  #current: Checkout | undefined;

  constructor(readonly request: RepairRequest) {}

  /** The workspace of the checkout that is in use. */
  get inside(): Workspace {
    return this.#current?.workspace ?? this.request.workspace;
  }

  /** Lets `work` edit a scratch checkout of a tree, and gives the tree that it leaves. */
  edit(tree: string, work: (folder: string) => Promise<void>): Promise<string> {
    return this.#inCheckout(tree, async ({ roots, workspace }) => {
      await work(workspace.cwd);
      return treeOfFolder(this.request.inputs.repository, roots.checkout, tree, this.#leftOut());
    });
  }

  /** `doubted` names the scenarios that the patch is to mend, and `reproduced` are the findings whose reproductions must pass. */
  gate(
    tree: string,
    claims: readonly string[],
    iteration: number,
    doubted: readonly string[] = [],
    reproduced: readonly Finding[] = [],
  ): Promise<Verdict> {
    const { inputs, submission } = this.request;
    const { change, config } = inputs;
    const reportDir = this.#folderOf(iteration);
    const failures = stageFiles('repair').failures;
    const earlier = [...this.reports.values()].map((folder) => join(folder, failures)).findLast(existsSync);
    // The gate starts with the scenarios that these name.
    if (earlier) writeFileAtomically(join(reportDir, failures), [readFileSync(earlier)]);
    this.reports.set(tree, reportDir);
    const description = [submission.description, ...claims].join('\n\n');
    const earlierFindings = tree === change.tree ? submission.earlierFindings : [];
    return this.#inCheckout(tree, async ({ workspace }) => {
      const isOutside = config.file !== undefined && fromRoot(change, config.file).startsWith('../');
      const options = {
        reportDir,
        doubted,
        reproduced,
        config: isOutside ? join(this.request.workspace.cwd, config.file ?? '') : config.file,
      };
      const commits = { ...change, checkedOut: change.head };
      const { verdict } = await judgeChange(
        async () => commits,
        { ...submission, description, earlierFindings },
        options,
        workspace,
      );
      return storeVerdict(verdict, options, workspace);
    });
  }

  async violationOf(tree: string): Promise<string | undefined> {
    const { inputs, settings, issuePaths } = this.request;
    const { change, config, policy } = inputs;
    const { git } = inputs.repository;
    const files = await diffTrees(git, change.tree, tree);
    const diff = await readDiff(git, { ...change, base: change.tree, tree, files }, () => false);
    const named = judgingFiles(change, config.settings, inputs.suite.scenarios);
    const exam = await examFiles(change, [config.settings], policy, named);
    const isProtected = await protectedFiles(change, exam, config, settings);
    // Where recordings stand in for the model, an edited one would pass any scenario.
    const { recordings } = config.settings;
    const isRecording = (path: string): boolean =>
      recordings !== undefined && posix.dirname(path) === posix.dirname(fromRoot(change, `${recordings.path}/any`));
    return violationOf(
      files,
      diff,
      exam,
      (path) => isProtected(path) || isRecording(path) || issuePaths.includes(path),
    );
  }

  async filesBetween(from: string, to: string): Promise<string[]> {
    return (await diffTrees(this.request.inputs.repository.git, from, to)).flatMap(pathsOf);
  }

  /** Stores a file in an iteration's folder. */
  keep(iteration: number, name: string, text: string): void {
    writeFileAtomically(join(this.#folderOf(iteration), name), this.request.workspace.secrets.redact(text));
  }

  /** Stores what came of an iteration, and the state from which a rerun resumes. */
  async record(report: RepairReport, from: string, before: Verdict, after?: Verdict): Promise<void> {
    const last = report.iterations.at(-1);
    if (!last) return;
    this.keep(
      last.iteration,
      'patch.diff',
      (await patchBetween(this.request.inputs.repository.git, from, last.tree)).toString(),
    );
    this.keep(last.iteration, 'comparison.md', comparisonMarkdown(last, before, after));
    await this.save(report);
  }

  /** The best patch is written as it is, since one with masked values would not apply. */
  async save(report: RepairReport): Promise<void> {
    const { folder, inputs, workspace } = this.request;
    if (report.best_tree !== report.start_tree) {
      folder.write(REPAIR_FILES.patch, [
        await patchBetween(inputs.repository.git, report.start_tree, report.best_tree),
      ]);
      report.patch = posix.join(folder.name, REPAIR_FILES.patch);
    }
    folder.write(REPAIR_FILES.report, jsonPieces({ ...workspace.secrets.redactAll(report) }));
  }

  #folderOf(iteration: number): string {
    const folder = new ReportFolder(this.request.folder.path, join(ITERATIONS, String(iteration)));
    folder.prepare([]);
    return folder.path;
  }

  /** As patterns: what the user's tree ignores, and the reports of the project's own commands. */
  #leftOut(): string[] {
    const { ignored, change, config } = this.request.inputs;
    const written = verifyReports(config.settings).map((pattern) => fromRoot(change, pattern));
    return [...ignored.map(escapeIgnore), ...written].map((pattern) => `/${pattern}`);
  }

  async #inCheckout<T>(tree: string, work: (checkout: Checkout) => Promise<T>): Promise<T> {
    const { inputs, folder, workspace } = this.request;
    const { repository, change, ignored, config } = inputs;
    const isReport = (path: string): boolean => folder.covers(join(change.root, path));
    const settings = config.settings.baseline || { timeout: config.settings.timeout };
    // Each attempt has the same base, so they share its kept list of tests.
    const cache = await resolveCache(repository, workspace);
    const commit = (await commitOf(repository.git, 'HEAD')) ?? change.head;
    const checkout = new Checkout(
      { repository, commit, settings, untracked: sortUntracked(change.root, ignored, isReport), needsSetup: false },
      { ...workspace, cache },
    );
    this.#current = checkout;
    try {
      await checkout.switchTo(tree);
      // A pattern that names a folder does not match the link that stands for it here.
      mkdirSync(join(checkout.roots.checkout, '.git/info'), { recursive: true });
      writeFileSync(join(checkout.roots.checkout, '.git/info/exclude'), `${this.#leftOut().join('\n')}\n`);
      return await work(checkout);
    } finally {
      this.#current = undefined;
      checkout.remove();
    }
  }
}
