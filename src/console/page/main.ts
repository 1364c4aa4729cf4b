import { el } from '../../reports/html/page/dom.js';
import type { Area, Entry, Kind, Views } from '../protocol.js';
import { chatPanel } from './chat-panel.js';
import { withAttributes } from './controls.js';
import { Link } from './link.js';
import { runPanel } from './run-panel.js';
import { Screen } from './screen.js';
import { Senders } from './senders.js';
import { drawEntry } from './views.js';

const LOST = 'The connection is lost, and the page keeps trying. If the console was started again, open its new link.';

const area = (name: Area, attributes: Record<string, string> = {}): HTMLElement =>
  withAttributes(el('div'), { id: `${name}-area`, ...attributes });
const areas: Record<Area, HTMLElement> = {
  project: area('project'),
  approvals: area('approvals'),
  chat: area('chat', { role: 'log', 'aria-label': 'Chat', tabindex: '0' }),
  saved: area('saved', { role: 'status' }),
  run: area('run', { role: 'status' }),
  steps: area('steps', { role: 'region', 'aria-label': 'Steps of the run', tabindex: '0' }),
  report: area('report'),
};
const connection = withAttributes(el('p.alert.warn'), { id: 'connection', role: 'status' });

const link = new Link({
  changed({ type, entries, dropped }) {
    connection.replaceChildren();
    if (type === 'state') screen.replace(entries);
    else screen.change(entries, dropped);
    updatePanels();
  },
  answered: (sender, problems) => senders.answered(sender, problems),
  lost: () => connection.replaceChildren(LOST),
});
const senders: Senders = new Senders(link);
const screen: Screen = new Screen(areas, (entry, earlier) => drawEntry(entry, { senders, hasJudge, earlier }));
const chat = chatPanel(areas, senders);
const runs = runPanel(areas, senders);

function hasJudge(): boolean {
  return viewsOf('project')[0]?.hasJudge ?? false;
}

function viewsOf<K extends Kind>(kind: K): Views[K][] {
  return screen.entries.filter((entry): entry is Entry<K> => entry.kind === kind).map(({ view }) => view);
}

function updatePanels(): void {
  const [[project], [run]] = [viewsOf('project'), viewsOf('run')];
  chat.update(project, viewsOf('chat-turn'));
  runs.update(project, run);
  const state = viewsOf('approval').length > 0 ? 'Codex asks' : run?.status;
  document.title = [state, project?.name, 'Greenproof console'].filter(Boolean).join(' · ');
}

document
  .querySelector('main')
  ?.append(
    el('header', el('h1', 'Greenproof console'), areas.project),
    el('div.notices', connection, senders.named('page').alert, areas.approvals),
    el('div.panels', chat.element, runs.element),
  );
document.getElementById('message')?.focus();
// The person comes back from an editor, where the config, a scenario or an issue may have changed.
window.addEventListener('focus', () => viewsOf('project').length > 0 && runs.readProject());
link.connect();
