import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { verdictAnswer } from '../../src/mcp/answers.js';
import { unpainted } from '../../src/reports/plain-text.js';
import { verdictMarkdown } from '../../src/reports/verdict/markdown.js';
import { findingRemark } from '../../src/reports/verdict/markdown-finding.js';
import { reviewMarkdown } from '../../src/reports/verdict/review.js';
import { readVerdict } from '../../src/reports/verdict/stored.js';
import { verdictText } from '../../src/reports/verdict/terminal.js';
import { headline } from '../../src/reports/verdict/words.js';
import { project } from '../support/project.js';
import { PROVEN, survivor, verdictWith, WEAK } from '../support/verdicts.js';

const REVIEWED = { kind: 'reviewed', ref: 'model' };
const ATTESTED = { kind: 'attested', ref: 'maintainer' };
const UNPROBED = { ...PROVEN, detail: 'x'.repeat(2000), probed: false };
const render = (markdown) => new MarkdownIt({ html: true }).render(markdown);

test('the headline counts each requirement once, and keeps proof apart from a word', () => {
  const verdict = verdictWith([[PROVEN], [PROVEN, REVIEWED], [PROVEN, ATTESTED], [REVIEWED], [ATTESTED]]);
  const words = '5 of 5 requirements covered: 3 proven, 1 reviewed, 1 attested';
  for (const text of [headline(verdict), verdictMarkdown(verdict), verdictText(verdict, unpainted)])
    expect(text).toContain(words);
  expect(verdict.gates[3].summary).toBe('5 of 5 requirements covered (100%)');
  expect(verdictAnswer(verdict)).toMatchObject({ coverage: '5 of 5', covered_as: '3 proven, 1 reviewed, 1 attested' });
});

test('each report says why a check counts, what was not probed, and what a weak check has to assert', () => {
  const verdict = verdictWith([[PROVEN], [UNPROBED], [WEAK]]);
  for (const text of [render(verdictMarkdown(verdict)), verdictText(verdict, unpainted)]) {
    for (const part of [PROVEN.detail, '...; not probed', WEAK.detail, WEAK.fix, '2 proven (1 not probed)'])
      expect(text).toContain(part);
  }
  expect(verdict.next_action).toBe('Strengthen the weak check of "Shipping rule 2" (Assert what `shipping` returns).');
  expect(verdictAnswer(verdict).open_requirements).toMatchObject([
    { weak_checks: [{ check: 'loads', fix: WEAK.fix }] },
  ]);
});

test('a stored verdict keeps weak claims, probes and the block of an issue', () => {
  const diagnosis = { scenario_id: 'a', description: 'a', turns: [], issue: { id: '1', text: 'scenario_id: a' } };
  const verdict = verdictWith([[UNPROBED], [WEAK]], { findings: [{ ...survivor('a', 'b'), diagnosis }] });
  expect(readVerdict(project({ 'out/verdict.json': verdict }).folder, 'out')).toEqual(verdict);
});

test('a planted fault is shown as a diff, in which markup stays text', () => {
  const finding = survivor('if (a < b) return "```<b>@all</b>";', 'if (a <= b) return "<!-- x -->";');
  const verdict = verdictWith([[PROVEN]], { findings: [finding] });
  const review = reviewMarkdown(verdict, { listed: [finding], stillOpen: 0 }, {});
  for (const html of [verdictMarkdown(verdict), review, findingRemark(finding, {})].map(render)) {
    expect(html).toMatch(
      /<code class="language-diff">- if \(a &lt; b\).*```&lt;b&gt;@all.*\n\+ if \(a &lt;= b\).*\n<\/code>/,
    );
    expect(html).not.toMatch(/<b>@all|<!--/);
  }
  expect(verdictText(verdict, unpainted)).toMatch(/fault\.\n +- if \(a < b\).*\n +\+ if \(a <= b\)/);
});
