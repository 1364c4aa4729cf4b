import { el } from '../../reports/html/page/dom.js';
import type { Area, RunKind, Views } from '../protocol.js';
import { button, labelled, offers, suggestValue, textField } from './controls.js';
import type { Senders } from './senders.js';

const KINDS: Record<RunKind, [label: string, title: string]> = {
  run: ['Run', 'Run the scenarios once'],
  confirm: ['Confirm', 'Run the scenarios against the real agent'],
  gate: ['Gate', 'Decide whether the working tree may merge'],
  repair: ['Repair', 'Have the coder patch the change. A patch that passes goes into your working tree'],
};

export interface RunPanel {
  element: HTMLElement;
  update(project: Views['project'] | undefined, run: Views['run'] | undefined): void;
  /** Has the console read the config, the suite and the issues again. */
  readProject(): void;
}

export function runPanel(areas: Record<Area, HTMLElement>, senders: Senders): RunPanel {
  const scenarios = textField('scenarios', 'All');
  const base = textField('base', 'The default branch');
  const issues = textField('issues', 'Those the commits close');
  const ids = offers(scenarios);
  const sender = senders.named('start');
  const change = (): { base: string; issues: string[] } => ({ base: base.value, issues: listIn(issues) });
  const start = (kind: RunKind): void =>
    sender.send({ type: 'start', kind, scenarios: listIn(scenarios), ...change() });
  const starter = (kind: RunKind): HTMLButtonElement =>
    Object.assign(
      button(`start-${kind}`, KINDS[kind][0], () => start(kind)),
      { title: KINDS[kind][1] },
    );
  const [run, confirm, gate, repair] = [starter('run'), starter('confirm'), starter('gate'), starter('repair')];
  const cancel = button('cancel', 'Cancel', () => senders.post({ type: 'cancel' }));
  const readProject = (): void => senders.post({ type: 'read-project', ...change() });
  for (const field of [base, issues]) field.addEventListener('change', readProject);
  for (const [field, kind] of [
    [scenarios, 'run'],
    [base, 'gate'],
    [issues, 'gate'],
  ] as const)
    field.addEventListener('keydown', ({ key }) => key === 'Enter' && start(kind));
  const element = el(
    'section.panel',
    el('div.row.title', el('h2', 'Runs'), cancel),
    el('div.row', labelled('Scenarios, with commas', scenarios), ids.list, run, confirm),
    el('div.row', labelled('Base', base), labelled('Issues, with commas', issues), gate, repair),
    [sender.alert, areas.run, areas.steps, areas.report],
  );
  let shown: Views['project'] | undefined;
  function update(project: Views['project'] | undefined, latest: Views['run'] | undefined): void {
    const isActive = latest?.status === 'running' || latest?.status === 'cancelling';
    // A button that is really disabled would lose the keyboard's focus.
    for (const one of [run, confirm, gate, repair]) one.ariaDisabled = String(isActive);
    cancel.ariaDisabled = String(latest?.status !== 'running');
    if (!project || project === shown) return;
    shown = project;
    repair.hidden = !project.hasCoder;
    ids.fill(project.scenarioIds);
    suggestValue(base, project.base ?? '');
    suggestValue(issues, project.issues.join(', '));
  }
  return { element, update, readProject };
}

function listIn({ value }: HTMLInputElement): string[] {
  return value.split(',').flatMap((part) => part.trim() || []);
}
