import type { Issue, UnreadText } from '../domain/requirement.js';
import type { ScenarioBlock } from '../domain/scenario.js';
import { splitFrontMatter } from './requirements/front-matter.js';
import { readEvents } from './requirements/markdown/events.js';

type Fence = Pick<ScenarioBlock, 'text' | 'line'>;

/** The `greenproof` blocks of an issue, and those that the change's author took out of it. The author's own come last. */
export function scenarioBlocksOf({ id: issue, body, path, url, author_edits = [] }: Issue): ScenarioBlock[] {
  const current = fencesIn(body);
  const own: Fence[] = [];
  const removed: Fence[] = [];
  for (const edit of author_edits) {
    const [before, after] = [fencesIn(edit.before), fencesIn(edit.after)];
    removed.push(...without(before, [...after, ...own, ...removed]));
    own.push(...without(after, [...before, ...removed]));
  }
  const others = without(current, own);
  return [
    ...others.map((fence) => ({ ...fence, issue, path, url })),
    ...without(removed, current).map((fence) => ({ ...fence, issue, url, isRemoved: true })),
    ...without(current, others).map((fence) => ({ ...fence, issue, path, url, isByAuthor: true })),
  ];
}

/** A block that is run is not unread. */
export function outsideBlocks(unread: readonly UnreadText[], blocks: readonly ScenarioBlock[]): UnreadText[] {
  const holds = ({ issue, line, text, isRemoved }: ScenarioBlock, one: UnreadText): boolean =>
    !isRemoved && issue === one.issue && one.line >= line && one.line < line + text.split('\n').length;
  return unread.filter((one) => one.reason !== 'code' || !blocks.some((block) => holds(block, one)));
}

function fencesIn(body: string): Fence[] {
  if (!/greenproof/i.test(body)) return [];
  return readEvents(splitFrontMatter(body).markdown)
    .filter(({ type, language = '' }) => type === 'code' && /^greenproof(?:\s|$)/.test(language))
    .map(({ value, line }) => ({ text: value.trimEnd(), line }));
}

function without(fences: readonly Fence[], others: readonly Fence[]): Fence[] {
  const texts = new Set(others.map(({ text }) => text));
  return fences.filter(({ text }) => !texts.has(text));
}
