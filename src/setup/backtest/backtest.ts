import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Checkout } from '../../checkouts/checkout.js';
import { listIgnored, sortUntracked, type Untracked } from '../../checkouts/untracked.js';
import { loadConfig } from '../../config/load.js';
import type { BacktestChange, BacktestReport } from '../../domain/backtest.js';
import { fromRoot, pathsOf } from '../../domain/change.js';
import { awaitsDecision } from '../../domain/decision.js';
import { isLockFile } from '../../domain/file-kinds.js';
import { blocks } from '../../domain/finding.js';
import { groupBy } from '../../domain/lists.js';
import type { CommonOptions } from '../../domain/options.js';
import { BlockedError, problemsOf } from '../../domain/problem.js';
import { type Settings, verifyReports } from '../../domain/settings.js';
import { count, shortSha } from '../../domain/text.js';
import type { GateName, Verdict } from '../../domain/verdict.js';
import { judgeChange } from '../../gate/gate.js';
import { localSubmission } from '../../gate/local.js';
import { readSuite } from '../../scenarios/load.js';
import { matcherOf } from '../../system/find-files.js';
import { requireRepository } from '../../system/git/change.js';
import type { Repository } from '../../system/git/git.js';
import { diffTrees } from '../../system/git/trees.js';
import { ReportFolder } from '../../system/report-folder.js';
import { makeTempFolder } from '../../system/temp-folder.js';
import { stopIfInterrupted, type Workspace } from '../../system/workspace.js';
import { blockedVerdict } from '../../verdict/decide.js';
import { brokenFindings } from '../../verdict/next-action.js';
import { type MergedChange, mergedChanges } from './history.js';

const DEFAULT_LAST = 20;

export interface BacktestOptions extends CommonOptions {
  last?: number;
  base?: string;
}

/** What is the same for each change. */
interface Today {
  repository: Repository;
  settings: Settings;
  untracked: Untracked;
}

/** Judges the last merged changes with today's config, each in a checkout of its own. It writes nothing to the user's tree. */
export async function backtest(options: BacktestOptions, workspace: Workspace): Promise<BacktestReport> {
  const today = await readToday(options, workspace);
  const merged = await mergedChanges(today.repository.git, options.base ?? 'HEAD', options.last ?? DEFAULT_LAST);
  const verdicts: Verdict[] = [];
  for (const [done, change] of merged.entries()) {
    const current = `${shortSha(change.commit)} ${change.subject}`;
    workspace.progress({ type: 'count', title: 'backtest', done, total: merged.length, current });
    verdicts.push(await judgeMerged(change, today, { ...workspace, progress: () => {} }));
    stopIfInterrupted(workspace);
  }
  const changes = merged.flatMap((change, index) => (verdicts[index] ? [resultOf(change, verdicts[index])] : []));
  return workspace.secrets.redactAll({
    changes,
    summary: summaryOf(changes),
    notes: notesOn(verdicts, today.settings),
  });
}

async function readToday(options: BacktestOptions, { cwd, env }: Workspace): Promise<Today> {
  const repository = await requireRepository(cwd, env);
  const { file, settings } = await loadConfig(cwd, options.config);
  if (file === undefined)
    throw new BlockedError({ message: 'There is no greenproof.yml to judge by', fix: 'Run greenproof init first.' });
  const isWritten = await matcherOf(verifyReports(settings).map((pattern) => fromRoot(repository, pattern)));
  const folder = new ReportFolder(cwd, options.reportDir);
  const isReport = (path: string): boolean => isWritten(path) || folder.covers(join(repository.root, path));
  const untracked = sortUntracked(repository.root, await listIgnored(repository.git), isReport);
  // An issue on a host is out of reach, and a merged change cannot be given one now.
  return { repository, untracked, settings: { ...settings, gate: { ...settings.gate, require_issue: false } } };
}

async function judgeMerged(
  { commit, parent }: MergedChange,
  { repository, settings, untracked }: Today,
  outer: Workspace,
): Promise<Verdict> {
  const baseline = settings.baseline || { timeout: 0 };
  const needsSetup =
    baseline.setup !== undefined && (await diffTrees(repository.git, commit, 'HEAD')).flatMap(pathsOf).some(isLockFile);
  const checkout = new Checkout({ repository, commit, settings: baseline, untracked, needsSetup }, outer);
  const reports = makeTempFolder();
  try {
    await checkout.switchTo(commit);
    const { workspace } = checkout;
    const options = { reportDir: reports.path, fixedSettings: await settingsFor(checkout.inside(settings), workspace) };
    const commits = { base: parent, baseTip: parent, head: commit, checkedOut: commit };
    return (await judgeChange(async () => commits, await localSubmission({}, workspace), options, workspace)).verdict;
  } catch (thrown) {
    return blockedVerdict(problemsOf(thrown));
  } finally {
    checkout.remove();
    reports.remove();
  }
}

/** A commit from before the first scenario is judged by its tests alone. */
async function settingsFor(settings: Settings, { cwd }: Workspace): Promise<Settings> {
  const { scenarios, problems } = await readSuite(cwd, settings.scenarios);
  const hasSuite =
    scenarios.length > 0 || problems.some(({ file }) => file !== undefined && existsSync(join(cwd, file)));
  return hasSuite
    ? settings
    : { ...settings, scenarios: [], agent: undefined, repair: { ...settings.repair, agent: undefined } };
}

function resultOf({ commit, subject }: MergedChange, verdict: Verdict): BacktestChange {
  const isShort = verdict.gates.some(({ name, status }) => name === 'coverage' && status === 'fail');
  const lacksEvidence = verdict.coverage.requirements.some(
    ({ id, status }) => status !== 'covered' && !awaitsDecision(verdict, id),
  );
  const rules = verdict.findings.filter((finding) => blocks(finding, verdict.block_on)).map(({ rule }) => rule);
  const isBroken = brokenFindings(verdict).length > 0 || (isShort && lacksEvidence) || verdict.problems.length > 0;
  return {
    commit,
    subject,
    verdict: verdict.verdict,
    rules: [...new Set(rules), ...(isShort ? ['coverage'] : [])],
    only_decisions: verdict.verdict === 'FAIL' && !isBroken,
    decisions: verdict.decisions,
    next_action: verdict.next_action,
  };
}

function summaryOf(changes: readonly BacktestChange[]): BacktestReport['summary'] {
  const having = (outcome: string): number => changes.filter(({ verdict }) => verdict === outcome).length;
  const decisions = changes.filter(({ only_decisions }) => only_decisions).length;
  const rules = [
    ...groupBy(
      changes.flatMap((change) => change.rules),
      String,
    ),
  ].map(([rule, { length }]) => [rule, length] as const);
  return {
    total: changes.length,
    passed: having('PASS'),
    decisions,
    failed: having('FAIL') - decisions,
    blocked: having('BLOCKED'),
    rules: Object.fromEntries(rules.sort((a, b) => b[1] - a[1])),
  };
}

function notesOn(verdicts: readonly Verdict[], { agent }: Settings): string[] {
  const without = (gate: GateName): number =>
    verdicts.filter(({ gates }) => gates.some(({ name, status }) => name === gate && status === 'off')).length;
  return [
    without('coverage') > 0 &&
      `Coverage was not judged for ${count(without('coverage'), 'change')}: it takes an issue file that a commit message closes.`,
    agent &&
      without('confirm') > 0 &&
      `No scenario was run for ${count(without('confirm'), 'change')}, from before the first one was added.`,
  ].filter((note) => typeof note === 'string');
}
