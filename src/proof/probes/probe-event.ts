import { pathsOf } from '../../domain/change.js';
import type { CheckSet } from '../../domain/claim-outcome.js';
import type { ProbeEvent } from '../../domain/observer.js';
import type { Scenario } from '../../domain/scenario.js';
import { someOf } from '../../domain/text.js';
import { lineOfOffset } from '../../syntax/source/tree.js';
import type { Alteration, Edit } from '../code/edits.js';
import { lineAround } from '../code/faults.js';

type Outcome = ProbeEvent['outcome'];

/** Tells how these checks went on altered code. */
export function codeProbe({ edits, reverted = [] }: Alteration, checks: CheckSet, outcome: Outcome): ProbeEvent {
  const places = [
    ...edits.map(({ source, start }) => `${source.path}:${lineOfOffset(source, start)}`),
    ...reverted.map((file) => `${pathsOf(file).at(-1)} as on the base`),
  ];
  return {
    type: 'probe',
    subject: someOf([...new Set(places)]),
    diff: edits.flatMap(diffOf),
    checks: [...checks.tests.map(({ test }) => test.name), ...checks.scenarios.map(({ scenario_id }) => scenario_id)],
    outcome,
  };
}

/** Tells how a scenario went with other messages. */
export function wordingProbe({ scenario_id, turns }: Scenario, outcome: Outcome): ProbeEvent {
  const diff = turns.map(({ user }) => `+ ${user}`);
  return { type: 'probe', subject: 'other messages', diff, checks: [scenario_id], outcome };
}

function diffOf(edit: Edit): string[] {
  const { text } = edit.source;
  const before = text.slice(lineAround(edit).start, edit.start);
  const after = text.slice(edit.end, lineAround({ ...edit, start: edit.end }).end);
  const lines = (sign: string, middle: string): string[] =>
    `${before}${middle}${after}`.split('\n').map((line) => `${sign} ${line}`);
  return [...lines('-', text.slice(edit.start, edit.end)), ...lines('+', edit.text)];
}
