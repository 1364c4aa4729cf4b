import { jsonIn } from '../../../domain/json.js';
import { formatProblem, type Problem } from '../../../domain/problem.js';
import type { RepairReport } from '../../../domain/repair.js';
import { shortSha } from '../../../domain/text.js';
import type { Verdict } from '../../../domain/verdict.js';
import { RECORDED_WARNING } from '../../verdict/sampling.js';
import { codexSection, type LogEntry, repairSection } from './activity.js';
import { type Child, el, json, section } from './dom.js';
import { passRatesSection } from './pass-rates.js';
import { type StoredResult, scenariosSection } from './scenarios.js';
import { verdictSections } from './verdict.js';

interface StageFile {
  results: StoredResult[];
  metadata: { confirmation_status: string; problems?: Problem[] };
}

export interface DrawnReport {
  outcome: string;
  /** What belongs right under the outcome. */
  lead: Child;
  sections: Child;
}

/** Draws the files of a report folder. `source` gives a file's text, which is empty where the file is too large. */
export function drawReport(source: (file: string) => string | undefined): DrawnReport {
  const leftOut: string[] = [];
  function textOf(file: string): string | undefined {
    const text = source(file);
    if (text === '') leftOut.push(`${file} is too large for this page. It is in the report folder.`);
    return text || undefined;
  }
  const read = <T>(file: string): T | undefined => JSON.parse(textOf(file) ?? 'null') ?? undefined;

  const verdict = read<Verdict>('verdict.json');
  const repair = read<RepairReport>('repair.json');
  const [repaired, confirmed] = ['latest.json', 'confirm-latest.json'].map((file) => read<StageFile>(file));
  const stage = confirmed ?? repaired;
  const problems = verdict?.problems ?? stage?.metadata.problems ?? [];
  const sections = [
    problems.length > 0 &&
      section(
        'Could not judge',
        problems.map((problem) => json(formatProblem(problem))),
      ),
    repair && repairSection(repair),
    verdict && [verdictSections(verdict), passRatesSection(verdict)],
    stageSections(repaired, confirmed, read<StageFile>('latest-base.json')?.results ?? []),
    codexSection(logEntries(textOf('codex.jsonl'))),
  ];
  const lead = [leadOf(verdict, stage), leftOut.map((text) => el('p', text))];
  return { outcome: verdict?.verdict ?? repair?.status ?? stageOutcome(stage, problems), lead, sections };
}

function leadOf(verdict: Verdict | undefined, stage: StageFile | undefined): Child {
  const range =
    verdict?.head &&
    `${shortSha(verdict.head)}${verdict.uncommitted ? ' with uncommitted work' : ''} against ${shortSha(verdict.base)}`;
  return [
    el('p', verdict?.next_action ?? `Confirmation: ${stage?.metadata.confirmation_status ?? 'see the reports'}`),
    verdict?.sampling?.recorded && el('p.warn', el('b', RECORDED_WARNING)),
    range && el('small', range),
  ];
}

/** A stage alone gives no verdict on the change, so it is never called PASS. */
function stageOutcome(stage: StageFile | undefined, problems: readonly Problem[]): string {
  if (stage?.results.some(({ passed, status }) => !passed && status !== 'blocked')) return 'failed';
  if (!stage) return 'not shown';
  return problems.length > 0 || stage.results.some(({ passed }) => !passed) ? 'blocked' : 'passed';
}

/** Where the repair pass was also the confirmation, its conversations are shown once. */
function stageSections(
  repaired: StageFile | undefined,
  confirmed: StageFile | undefined,
  onBase: readonly StoredResult[],
): Child {
  const idOf = (file: StageFile | undefined): string | undefined => file?.results[0]?.conversations[0]?.conversation_id;
  const stages = {
    'Confirm stage': confirmed,
    'Repair stage': idOf(repaired) === idOf(confirmed) ? undefined : repaired,
  };
  return Object.entries(stages).map(
    ([title, file]) => file?.results[0] && scenariosSection(title, file.results, onBase),
  );
}

/** A line may be half written, where a run was killed. */
function logEntries(log: string | undefined): LogEntry[] {
  return (log?.split('\n') ?? []).flatMap((line) => (jsonIn(line) as LogEntry | undefined) ?? []);
}
