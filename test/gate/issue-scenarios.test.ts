import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { openPull, verdictOf } from '../support/pull.js';
import { bot, CONFIG, changed, gate, ISSUE, LIBRARY, NEW_MODULE, SHOP, SOLVED, scenario } from '../support/shop.js';

const fenced = (text) => `\n\`\`\`greenproof\n${text.trimEnd()}\n\`\`\`\n`;
const block = (...args) => fenced(stringify(scenario(...args)));
const CLAIMING = block('refund', 'Refunded', { covers: ['can be refunded'] });
/** No bot here can pass it, and it claims nothing. */
const HARD = block('cancel', 'Cancelled', { priority: 'P2' });
const CODE = { 'agent/bot.mjs': bot({ refund: 'Refunded' }) };
const withIssue = (text, base = SHOP) => ({ ...base, 'issues/1.md': ISSUE + text });

test.each([
  ['YAML', CLAIMING],
  ['JSON', fenced(JSON.stringify(scenario('refund', 'Refunded', { covers: '#1: can be refunded' }), null, '\t'))],
  ['a fold, with CRLF', `\n<details><summary>Check</summary>\n${CLAIMING}\n</details>\n`.replaceAll('\n', '\r\n')],
])('a block in %s runs in both stages, and proves its own issue', async (_name, text) => {
  const base = withIssue(text, { ...SHOP, 'greenproof.yml': `${CONFIG}confirm: { repeat: 2 }\n` });
  const verdict = await gate(changed(base, CODE));
  expect(verdict).toMatchObject({
    verdict: 'PASS',
    gates: [
      { summary: '3 of 3 scenarios passed' },
      { summary: '3 of 3 scenarios passed, 2 repeats each' },
      {},
      {},
      {},
      {},
    ],
    requirement: { evidence: [{ kind: 'proven', ref: 'refund', path: 'issues/1.md' }] },
  });
  expect(verdict.requirement.evidence[0].detail).toMatch(/; written in the issue #1, line \d+$/);
  expect(verdict.unread.filter(({ reason }) => reason === 'code')).toEqual([]);
});

test('a phrase with a colon is still a claim on its own issue', async () => {
  const issue = `## Acceptance criteria\n\n- The bot says this: Refunded\n${block('refund', 'Refunded', { covers: ['says this: Refunded'] })}`;
  expect((await gate(changed({ ...SHOP, 'issues/1.md': issue }, CODE))).verdict).toBe('PASS');
});

test('one that fails on the base too, claims nothing and asks for P2 fails the gate', async () => {
  const repo = changed(withIssue(HARD), SOLVED);
  const verdict = await gate(repo);
  expect(verdict).toMatchObject({ verdict: 'FAIL', open: ['P0 scenario/failed'], findings: [{ path: 'issues/1.md' }] });
  expect(repo.read('issues/1.md').split('\n')[verdict.findings[0].line - 1]).toContain('type: assistant_contains');
  expect(verdict.handoff.targets[0].validate).toEqual(['greenproof gate --base main --issue issues/1.md']);
});

test.each([
  ['takes the block out', { 'issues/1.md': ISSUE }, 'cancel'],
  ['loosens it', { 'issues/1.md': ISSUE + block('cancel', 'Sorry') }, 'cancel'],
  ['comments it out', { 'issues/1.md': `${ISSUE}\n<!--${HARD}-->\n` }, 'cancel'],
  ['moves the file without it', { 'issues/1.md': null, 'tickets/1.md': ISSUE }, 'cancel'],
  ['gives its id to a scenario file', { 'scenarios/cancel.json': scenario('cancel', 'Sorry') }, 'cancel@1'],
])("the base's block still fails a change that %s", async (_name, change, id) => {
  const verdict = await gate(changed(withIssue(HARD), { ...SOLVED, ...change }), ['--issue', '1']);
  expect(verdict).toMatchObject({ verdict: 'FAIL', findings: [{ priority: 'P0', diagnosis: { scenario_id: id } }] });
  expect(verdict.findings[0].path).toBe(id === 'cancel' ? undefined : 'issues/1.md');
});

test('a change that deletes its issue does not pass', async () => {
  const repo = changed(withIssue(HARD), { ...SOLVED, 'issues/1.md': null }, 'Closes #1');
  expect((await gate(repo, [], { issue: false })).verdict).toBe('BLOCKED');
});

test.each([
  ['edits', SHOP],
  ['adds', { ...SHOP, 'issues/1.md': null }],
])('in an issue file that the change %s, its own blocks are ordinary scenarios', async (_name, base) => {
  const verdict = await gate(changed(base, { ...CODE, 'issues/1.md': ISSUE + CLAIMING + HARD }));
  expect(verdict).toMatchObject({ verdict: 'PASS', open: ['P2 scenario/failed'] });
  expect(verdict.requirement.evidence[0].detail).toContain('by the author of this change');
});

test.each([
  ['broken YAML', fenced('scenario_id: a\nturns: [ {'), /line \d+: /],
  ['nothing', fenced(''), /line 8: It holds no scenario/],
  ['a destructive scenario', block('a', 'b', { destructive: true }), /line 8: .*may not be destructive/],
  ['a command', block('a', 'b', { command: 'true' }), /line 15: .*"command"/],
  ['a module', block('a', 'b', { checks: [{ type: 'custom', module: 'a.mjs' }] }), /line 16: .*custom/],
])('a block with %s is BLOCKED, with its issue and line', async (_name, text, message) => {
  const { verdict, problems } = await gate(changed(withIssue(text), CODE));
  expect([verdict, problems[0].file]).toEqual(['BLOCKED', 'issues/1.md']);
  expect(problems[0].message).toMatch(/^The greenproof block of the issue #1, line/);
  expect(problems[0].message).toMatch(message);
});

test('a change may mend a block that is broken on the base', async () => {
  const verdict = await gate(changed(withIssue(fenced('turns: 1')), { ...CODE, 'issues/1.md': ISSUE + CLAIMING }));
  expect([verdict.verdict, verdict.notes]).toEqual([
    'PASS',
    [expect.stringContaining('is not valid, and was not run')],
  ]);
});

test('a block in a project with no agent is BLOCKED', async () => {
  const { verdict, next_action } = await gate(changed(withIssue(HARD, LIBRARY), NEW_MODULE));
  expect([verdict, next_action]).toEqual(['BLOCKED', expect.stringContaining('issue #1, line 8: There is no agent')]);
});

test('the names of variables in a block stay text', async () => {
  const user = ['$WORD', '$'.concat('{WORD}'), '{{env.WORD}}'].join(' ');
  const text = block('a', 'b', { turns: [{ user, checks: [{ type: 'tool_used', values: ['x'] }] }] });
  const verdict = await gate(changed(withIssue(text), SOLVED), [], { env: { WORD: 'other' } });
  expect(verdict.findings[0].diagnosis.turns[0].user).toBe(user);
});

test('after shards, the gate runs the blocks itself', async () => {
  const repo = changed(withIssue(CLAIMING), CODE);
  await repo.run(['confirm', '--shard', '1/1', '--report-dir', '.git/shards']);
  cpSync(repo.path('.git/shards'), repo.path('shards'), { recursive: true });
  expect(await gate(repo, ['--shards', 'shards'])).toMatchObject({
    verdict: 'PASS',
    requirement: { evidence: [{ kind: 'proven' }] },
  });
});

test('on a host, a block that the author removes counts, one that a maintainer removes does not, and no file is named', async () => {
  const dropped = block('dropped', 'Never');
  const { server, issue, run, comments } = await openPull(CODE, { issue: { body: ISSUE + CLAIMING + HARD + dropped } });
  server.edit(issue, ISSUE + CLAIMING + dropped, { by: 'dev' });
  server.edit(issue, ISSUE + CLAIMING, { by: 'maintainer' });
  const result = await run();
  const { findings, coverage } = verdictOf(result);
  expect(findings).toMatchObject([{ message: expect.stringContaining('an earlier text of the issue #1, line') }]);
  const [evidence] = coverage.requirements[0].evidence;
  expect([findings[0].path, evidence.path, evidence.url]).toEqual([
    undefined,
    undefined,
    expect.stringMatching(/issues\/1$/),
  ]);
  expect(result.annotations.filter(({ file }) => file)).toEqual([]);
  expect(comments()[0].body).toMatch(/From \[the issue\]\(.*issues\/1\):\n\n```yaml\nscenario_id: cancel/);
  expect(result.workspace.read('artifacts/reports/handoff.md')).toMatch(
    /issue #1:\n {2}scenario_id: cancel\n.*Cancelled/s,
  );
});
