import type { Expectation } from '../../domain/decision.js';
import { surplusOver } from '../../domain/lists.js';
import type { PlacedNode } from '../../syntax/source/additions.js';
import { textOfNode } from '../../syntax/source/tree.js';
import type { TestEdits } from './versions.js';

/** What the edits behind these failures change of what is expected, each once. */
export function expectationsOf(edits: readonly TestEdits[]): Expectation[] {
  const all = edits.flatMap(({ tests, support, others }) => [
    ...tests.flatMap(({ title, old, now }) =>
      now ? changeOf(title, textOf([old]), textOf([now])) : { check: title, before: textOf([old]) },
    ),
    // What was around a test that is gone says nothing more.
    ...support.flatMap(({ path, old, now }) =>
      tests.length > 0 && tests.every((test) => !test.now) ? [] : changeOf(path, textOf(old), textOf(now)),
    ),
    ...others.flatMap(({ path, oldText, text }) => changeOf(path, oldText, text)),
  ]);
  return [...new Map(all.map((one) => [JSON.stringify(one), one])).values()];
}

/** The lines that differ. Where they only changed places, that is all of them. */
export function changeOf(check: string, oldText: string, text: string): Expectation[] {
  const [old, now] = [linesOf(oldText), linesOf(text)];
  if (old.join('\n') === now.join('\n')) return [];
  const [lost, gained] = [surplusOver(now, old, String), surplusOver(old, now, String)];
  const [before, after] = lost.length + gained.length > 0 ? [lost, gained] : [old, now];
  return [{ check, before: before.join('\n'), after: after.join('\n') }];
}

function linesOf(text: string): string[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '');
}

function textOf(nodes: readonly PlacedNode[]): string {
  return nodes.map(({ source, node }) => textOfNode(source, node)).join('\n');
}
