import { formatProblem, type Problem } from '../../domain/problem.js';
import { count, someOf } from '../../domain/text.js';
import { stepItem } from '../../reports/html/page/activity.js';
import { conversation } from '../../reports/html/page/conversation.js';
import { badge, el, fold, json } from '../../reports/html/page/dom.js';
import { drawReport } from '../../reports/html/page/report.js';
import { scenarioItem } from '../../reports/html/page/scenarios.js';
import { diffBlock } from '../../reports/html/page/verdict.js';
import type { Entry, Kind, Views } from '../protocol.js';
import { approvalItem } from './approval.js';
import { chatTurn, withChoices } from './chat-turn.js';
import { button, withAttributes } from './controls.js';
import type { Senders } from './senders.js';

/** What an entry needs of the page around it. */
export interface Surroundings {
  senders: Senders;
  hasJudge(): boolean;
  /** The element that has shown this entry so far. */
  earlier?: HTMLElement;
}

const VIEWS: { [K in Kind]: (view: Views[K], around: Surroundings, key: string) => HTMLElement } = {
  project: ({ name, agent, problems }) =>
    el('div', el('small', [name, agent].filter(Boolean).join(' · ')), problemList(problems)),
  approval: (request, { senders }, key) => approvalItem(key, request, senders),
  problems: ({ problems }) => problemList(problems),
  'chat-turn': (view, { senders, hasJudge, earlier }, key) =>
    withChoices(earlier?.querySelector('.choices') ? earlier : chatTurn(key, view, senders, hasJudge()), view, senders),
  saved: savedItem,
  run: runLine,
  report: reportItem,
  step: stepLine,
  conversation: ({ scenario_id, turns, waiting }) =>
    el('div.live', el('p', badge('running'), ' ', el('b', scenario_id)), conversation(turns, waiting)),
  scenario: (result) => scenarioItem(result, undefined, false),
  probe: ({ outcome, subject, diff, checks }) =>
    fold([badge(outcome), el('b', 'probe'), el('code', subject), el('small', someOf(checks))], () => [
      diff.length > 0 && diffBlock(diff),
      el('small', `Checks: ${checks.join(', ')}`),
    ]),
  codex: stepItem,
  note: ({ text }) => el('p', el('small', text)),
};

export function drawEntry<K extends Kind>({ kind, view, key }: Entry<K>, around: Surroundings): HTMLElement {
  return withAttributes(VIEWS[kind](view, around, key), { 'data-kind': kind });
}

function problemList(problems: readonly Problem[]): HTMLElement {
  return el(
    'div',
    problems.map((problem) => el('p.alert.bad', formatProblem(problem))),
  );
}

function savedItem({ file, text, scenario_id }: Views['saved'], { senders }: Surroundings): HTMLElement {
  const run = (): void => senders.post({ type: 'start', kind: 'run', scenarios: [scenario_id], base: '', issues: [] });
  const content = fold([el('b.good', 'Saved'), el('code', file)], () => json(text));
  return el('div.row.saved', content, button('run-saved', 'Run it', run));
}

function runLine({ command, status, granted }: Views['run']): HTMLElement {
  const remark = `You granted ${count(granted, 'request')} of Codex, which a run outside the console would decline.`;
  return el('p', badge(status), ' ', el('code', command), granted > 0 && el('small.line.warn', remark));
}

function reportItem({ files }: Views['report']): HTMLElement {
  const { outcome, lead, sections } = drawReport((file) => files[file]);
  return el('div', el('h2.outcome', 'Result ', badge(outcome)), lead, sections);
}

function stepLine({ title, count: tally }: Views['step']): HTMLElement {
  if (!tally) return el('p.step', el('b', title));
  const { done, total, failed } = tally;
  const bar = withAttributes(el('progress'), { max: String(total || 1), value: String(done), 'aria-label': title });
  return el('p.step', el('b', title), bar, el('small', `${done} of ${total}${failed > 0 ? `, ${failed} failed` : ''}`));
}
