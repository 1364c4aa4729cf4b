import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { LOOKUP } from '../support/agents.js';
import { link, ROOT } from '../support/project.js';

/** The config and the files in one section of a page of the manual. */
export function exampleIn(page, heading) {
  const sections = readFileSync(join(ROOT, 'docs', page), 'utf8').split(/^## /m);
  const section = sections.find((text) => text.startsWith(`${heading}\n`));
  const { agent } = parse(/^```yaml\n([\s\S]*?)^```/m.exec(section)[1]);
  const files = [...section.matchAll(/^```\w+\n(?:\/\/|#) (\S+)\n([\s\S]*?)^```/gm)].map((found) => found.slice(1));
  return { agent, files: Object.fromEntries(files) };
}

export const PACKAGES = { node_modules: link(join(ROOT, 'test/frameworks/node_modules')) };

const [asks, thanks] = LOOKUP.turns;

/** One scenario that every example passes, and two that it must fail. */
export const RIGHT_AND_WRONG = [
  LOOKUP,
  { scenario_id: 'forbidden', turns: [{ ...asks, checks: thanks.checks.slice(1) }] },
  { scenario_id: 'missing', turns: [asks, { ...thanks, checks: [{ type: 'tool_used', values: ['lookup'] }] }] },
];

export function expectRightAndWrong({ outcomes, stdout, stderr }) {
  expect(outcomes, stdout + stderr).toMatchObject({
    lookup: 'Bye',
    forbidden: "tool_not_used: forbidden tools used: ['lookup']",
    missing: "tool_used: missing tools: ['lookup']",
  });
}
