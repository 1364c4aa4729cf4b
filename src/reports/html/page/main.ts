import { jsonIn } from '../../../domain/json.js';
import { formatProblem, type Problem } from '../../../domain/problem.js';
import type { RepairReport } from '../../../domain/repair.js';
import { shortSha } from '../../../domain/text.js';
import type { Verdict } from '../../../domain/verdict.js';
import { RECORDED_WARNING } from '../../verdict/sampling.js';
import { codexSection, type LogEntry, repairSection } from './activity.js';
import { badge, el, json, section } from './dom.js';
import { passRatesSection } from './pass-rates.js';
import { type StoredResult, scenariosSection } from './scenarios.js';
import { verdictSections } from './verdict.js';

interface StageFile {
  results: StoredResult[];
  metadata: { confirmation_status: string; problems?: Problem[] };
}

const leftOut: string[] = [];

function textOf(file: string): string | undefined {
  const text = document.getElementById(file)?.textContent;
  if (text === '') leftOut.push(`${file} is too large for this page. It is in the same folder.`);
  return text || undefined;
}

function read<T>(file: string): T | undefined {
  const text = textOf(file);
  return text === undefined ? undefined : JSON.parse(text);
}

/** A line may be half written, where a run was killed. */
function logEntries(): LogEntry[] {
  return (textOf('codex.jsonl')?.split('\n') ?? []).flatMap((line) => (jsonIn(line) as LogEntry | undefined) ?? []);
}

const verdict = read<Verdict>('verdict.json');
const repair = read<RepairReport>('repair.json');
const [repaired, confirmed] = ['latest.json', 'confirm-latest.json'].map((file) => read<StageFile>(file));
const onBase = read<StageFile>('latest-base.json')?.results ?? [];
const stage = confirmed ?? repaired;
const problems = verdict?.problems ?? stage?.metadata.problems ?? [];

/** A stage alone gives no verdict on the change, so it is never called PASS. */
function stageOutcome(): string {
  if (stage?.results.some(({ passed, status }) => !passed && status !== 'blocked')) return 'failed';
  if (!stage) return 'not shown';
  return problems.length > 0 || stage.results.some(({ passed }) => !passed) ? 'blocked' : 'passed';
}

const outcome = verdict?.verdict ?? stageOutcome();
const lead = verdict?.next_action ?? `Confirmation: ${stage?.metadata.confirmation_status ?? 'see the reports'}`;
const range =
  verdict?.head &&
  `${shortSha(verdict.head)}${verdict.uncommitted ? ' with uncommitted work' : ''} against ${shortSha(verdict.base)}`;
const activity = codexSection(logEntries());
// Where the repair pass was also the confirmation, its conversations are shown once.
const idOf = (file: StageFile | undefined): string | undefined => file?.results[0]?.conversations[0]?.conversation_id;
const stages = {
  'Confirm stage': confirmed,
  'Repair stage': idOf(repaired) === idOf(confirmed) ? undefined : repaired,
};

document.title = `Greenproof: ${outcome}`;
document.querySelector('main')?.append(
  el(
    'div',
    el(
      'header',
      el('h1', 'Greenproof ', badge(outcome)),
      el('p', lead),
      verdict?.sampling?.recorded && el('p.warn', el('b', RECORDED_WARNING)),
      range && el('small', range),
      leftOut.map((text) => el('p', text)),
    ),
    problems.length > 0 &&
      section(
        'Could not judge',
        problems.map((problem) => json(formatProblem(problem))),
      ),
    repair && repairSection(repair),
    verdict && [verdictSections(verdict), passRatesSection(verdict)],
    Object.entries(stages).map(([title, file]) => file?.results[0] && scenariosSection(title, file.results, onBase)),
    activity,
  ),
);
