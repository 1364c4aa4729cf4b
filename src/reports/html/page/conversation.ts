import type { CheckResult, ToolTrace, TurnResult } from '../../../domain/result.js';
import { badge, type Child, el, fold, json } from './dom.js';

/** `waiting` is a last message that has no reply yet. */
export function conversation(turns: readonly TurnResult[], waiting?: string): HTMLElement {
  const last = waiting !== undefined && el('li', said('User', waiting), said('Agent', el('i', 'answering…')));
  return el('ol.turns', turns.map(turnItem), last);
}

function said(speaker: string, ...words: Child[]): HTMLElement {
  return el('p.said', el('b', speaker), el('span', words));
}

function turnItem({ user, assistant, tool_traces, checks, duration_ms, fault }: TurnResult): HTMLElement {
  return el(
    'li',
    said('User', user),
    tool_traces.map(callItem),
    said('Agent', fault ? el('i', `no reply (${fault})`) : assistant, el('small', ` ${duration_ms} ms`)),
    checks.map(checkItem),
  );
}

function callItem({ tool_name, arguments: values, raw_result, error }: ToolTrace): HTMLElement {
  const summary = [
    el('code', `${tool_name}(${JSON.stringify(values)?.slice(0, 120)})`),
    error !== undefined && badge('error'),
  ];
  const item = fold(summary, () => [json(values), el('small', 'Result'), json(error ?? raw_result)]);
  item.classList.add('call');
  return item;
}

function checkItem({ check_type, passed, detail, expected, hint }: CheckResult): Child {
  const more = [expected && `Expected ${expected}`, hint].map((text) => text && el('small.line', text));
  return el('p.check', badge(passed ? 'pass' : 'fail'), el('span', el('code', check_type), ` ${detail}`, more));
}
