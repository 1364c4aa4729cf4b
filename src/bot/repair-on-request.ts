import { posix } from 'node:path';
import { commandLine, flagsToRepeat } from '../domain/command-line.js';
import type { RepairReport } from '../domain/repair.js';
import type { Verdict } from '../domain/verdict.js';
import { newReport } from '../repair/auto.js';
import type { RepairOptions } from '../repair/local.js';
import { HANDOFF_FILES, writeHandoff } from '../reports/handoff/files.js';
import { weakHandoffOf } from '../reports/handoff/targets.js';
import { ReportFolder } from '../system/report-folder.js';
import type { Bot, Published } from './bot.js';
import { judgeAndPublish, judgeWithoutPosting } from './gate-pull.js';
import { offerRepair, repairJudged } from './repair-pull.js';

/** `repair --pr`: the gate's work on a pull request, and then a handoff, or the coder's loop and an offer of its patch. */
export async function repairOnRequest(
  bot: Bot,
  number: number,
  options: RepairOptions,
): Promise<Omit<Published, 'verdict'> & { report: RepairReport }> {
  const { dryRun } = options;
  const { judgement, published } = await (dryRun ? judgeWithoutPosting : judgeAndPublish)(bot, { number }, options);
  const { pull, submission, inputs } = judgement;
  const { verdict, ...posted } = published;
  const flags = ['--pr', String(number), ...flagsToRepeat(options), ...flagsOfGate(bot, options)];
  const command = commandLine('repair', '--mode', 'auto', ...flags);
  const handOver = (): RepairReport => handOff(verdict, { command, gate: commandLine('gate', ...flags) }, bot, options);
  if (!pull || !submission || !inputs || verdict.verdict === 'BLOCKED') return { ...posted, report: handOver() };

  // Only the base branch can allow a push, and a fork's branch is not in this repository.
  const ofBase = inputs.baseConfigs.tip?.settings?.repair;
  const own = ofBase?.coder ? ofBase : { ...inputs.config.settings.repair, push: false };
  const settings = { ...own, push: own.push && !pull.isFork };
  const mode = options.mode ?? (dryRun && settings.coder ? 'auto' : settings.mode);
  if (mode === 'handoff') return { ...posted, report: handOver() };
  const judged = { pull, submission, inputs, verdict };
  const report = await repairJudged(bot, judged, { settings, command, dryRun }, options);
  if (!dryRun && (verdict.verdict === 'FAIL' || report.patch)) await offerRepair(bot, judged, report, settings.push);
  return { ...posted, report };
}

function flagsOfGate({ name }: Bot, { shards }: RepairOptions): string[] {
  return [...(name === 'greenproof' ? [] : ['--name', name]), ...(shards === undefined ? [] : ['--shards', shards])];
}

function handOff(
  verdict: Verdict,
  { command, gate }: { command: string; gate: string },
  { workspace }: Bot,
  { reportDir }: RepairOptions,
): RepairReport {
  const folder = new ReportFolder(workspace.cwd, reportDir);
  const weak = weakHandoffOf(verdict, [gate]);
  // The handoff of a FAIL is among the verdict's files already.
  if (weak) writeHandoff(folder, weak);
  const targets = (verdict.verdict === 'FAIL' ? verdict.handoff : weak)?.targets;
  const report = { ...newReport(verdict.base, '', command), summary: verdict.next_action };
  if (!targets) return { ...report, status: verdict.verdict === 'PASS' ? 'accepted' : 'blocked' };
  return {
    ...report,
    status: 'handoff',
    summary: `${report.summary} Give ${posix.join(folder.name, HANDOFF_FILES.markdown)} to a coding agent.`,
    remaining: targets.map(({ title }) => title),
  };
}
