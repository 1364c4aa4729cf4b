import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { expect, test } from 'vitest';
import { parseConfig } from '../../src/config/load.js';
import { configFindings } from '../../src/exam/config-changes.js';
import { readVerdict } from '../../src/reports/verdict/stored.js';
import { connect, serverIn } from '../mcp/clients.js';
import { KEY, say, scriptedResponses } from '../support/codex.js';
import { commandModel } from '../support/models.js';
import { repository } from '../support/project.js';
import { LIBRARY, NODE_TESTS, SHOP, scenario, testFile } from '../support/shop.js';
import { varying } from '../support/varying.js';

const REFUND = 'export const refund = (paid) => -paid;\n';
const remark = (issue, reproduction, more) => ({
  severity: 'major',
  category: issue,
  path: 'src/refund.mjs',
  line: 1,
  quote: '-paid',
  issue,
  reproduction,
  ...more,
});
const attached = (name, condition) => ({
  path: `test/${name}.test.mjs`,
  content: `${testFile('refund', { [name]: condition })}\n`,
});
const FAILING = attached('negative', 'subject.refund(-5) === 0');
const PASSING = attached('positive', 'subject.refund(5) === -5');
const byIssue = (findings, pick) => Object.fromEntries(findings.map((one) => [one.rule.slice(7), pick(one)]));

function library(review, more = {}, files = {}) {
  const verify = [{ name: 'tests', run: NODE_TESTS, junit: 'junit.xml' }];
  const config = { verify, review, gate: { require_issue: false }, proof: false, ...more };
  return repository({ ...LIBRARY, ...files, 'greenproof.yml': config }).write({ 'src/refund.mjs': REFUND });
}

async function reviewer(answer) {
  const { settings, asked } = await commandModel((question) => ({ findings: [], ...answer(question) }));
  return { entry: { command: settings.command }, asked };
}

test('with the real Codex, one finding is reproduced and another refuted', async () => {
  const model = await scriptedResponses((prompt) =>
    say({
      findings: prompt.includes('attach a reproduction') ? [remark('real', FAILING), remark('wrong', PASSING)] : [],
    }),
  );
  const repo = library({ reviewers: [{ codex: model.settings }] });
  const { code, json } = await repo.run(['gate', '--base', 'main', '--json'], { env: { OPENAI_API_KEY: KEY } });
  const { findings, filtered_findings, handoff } = json();
  expect([code, findings]).toMatchObject([
    1,
    [{ rule: 'review/real', priority: 'P0', reproduction: { status: 'reproduced', ...FAILING } }],
  ]);
  expect(filtered_findings).toMatchObject([
    { rule: 'review/wrong', reason: expect.stringContaining('test/positive.test.mjs passes') },
  ]);
  expect(handoff.targets).toMatchObject([{ reproduction: FAILING }]);
  for (const file of ['verdict.md', 'handoff.md'])
    expect(repo.read(`artifacts/reports/${file}`)).toContain(FAILING.content);
  expect(readVerdict(repo.folder, 'artifacts/reports')).toEqual(json());
  expect(repo.report('review-result.json')).toMatchObject({ schema_version: 'review-result.v1', major_issues: 1 });
  expect([repo.exists(FAILING.path), repo.exists(PASSING.path)]).toEqual([false, false]);
  const { schema } = model.requests.find(({ body }) => body?.text).body.text.format;
  expect(schema.properties.findings.items.required).toContain('reproduction');
});

test('a reproduction that cannot run, touches a file or is of another finding clears nothing', async () => {
  const rewriting = {
    ...PASSING,
    content: `${PASSING.content}(await import('node:fs')).writeFileSync('src/price.mjs', '');`,
  };
  const first = await reviewer(() => ({
    findings: [
      remark('crashes', attached('crashes', 'subject.missing()')),
      remark('rewrites', rewriting),
      remark('replaces', { ...PASSING, path: 'test/price.test.mjs' }),
      remark('steps', 'Call it with -5.'),
      remark('shared', null),
    ],
  }));
  const second = await reviewer(() => ({ findings: [remark('shared', PASSING)] }));
  const repo = library({ reviewers: [first.entry, second.entry] });
  const { findings, filtered_findings } = (await repo.run(['review', '--base', 'main', '--json'])).json();
  expect(byIssue(findings, ({ priority, reproduction }) => `${priority} ${reproduction?.detail}`)).toEqual({
    crashes: expect.stringMatching(/^P0 .*is not a function.*no failed assertion/),
    rewrites: expect.stringContaining('P0 its run changed src/price.mjs'),
    replaces: expect.stringContaining('P0 it would replace test/price.test.mjs'),
    steps: expect.stringContaining('P0 it is not an object'),
    shared: 'P0 undefined',
  });
  expect(filtered_findings).toMatchObject([{ rule: 'review/shared', reviewers: [expect.stringMatching(/ 2$/)] }]);
  expect(repo.read('src/price.mjs')).toBe(LIBRARY['src/price.mjs']);
});

test('a scenario is repeated until it is clear, and only a reproduced finding blocks where the base asks for that', async () => {
  const about = (id, more) =>
    remark(id, { path: `scenarios/${id}.json`, content: JSON.stringify(scenario(id, 'Done', more)) });
  const findings = [about('broken'), about('fine'), about('unlucky', { always: true }), about('lucky'), remark('bare')];
  const { entry } = await reviewer(() => ({ findings }));
  const { repo, env, calls } = varying({
    base: { hello: '+' },
    head: { hello: '+' },
    config: { review: { reviewers: [entry], require_reproduction: true }, confirm: { recheck: false } },
  });
  const scripts = { broken: '-', unlucky: '-+', lucky: '+-' };
  repo.write({ 'src/refund.mjs': REFUND, 'agent.json': { side: 'head', scripts, tokens: 1 } });
  const report = (await repo.run(['review', '--base', 'main', '--json'], { env })).json();
  expect(byIssue(report.findings, ({ priority, reproduction }) => `${priority} ${reproduction?.status}`)).toEqual({
    broken: 'P0 reproduced',
    lucky: 'P0 reproduced',
    unlucky: 'P1 inconclusive',
    bare: 'P1 undefined',
  });
  expect(report.filtered_findings).toMatchObject([{ rule: 'review/fine' }]);
  expect([calls('head broken'), calls('head fine')]).toEqual([5, 5]);
});

test('a reproduction that a limit kept from running is BLOCKED where only reproduced findings block', async () => {
  const { entry } = await reviewer(() => ({ findings: [remark('wrong', PASSING), remark('real', FAILING)] }));
  const repo = library({ reviewers: [entry], require_reproduction: true, max_reproductions: 1 });
  const { code, json } = await repo.run(['review', '--base', 'main', '--json']);
  expect([code, json().problems[0].message]).toEqual([2, expect.stringContaining('review.max_reproductions is 1')]);
});

test('in a repair, a reproduction stands until it passes, and the analyst names the cause', async () => {
  let reviews = 0;
  const { entry } = await reviewer(({ task }) => ({
    findings: task === 'quality' && reviews++ === 0 ? [remark('real', FAILING)] : [],
    causes: [{ target: 1, cause: 'Tool', reason: 'It has no lower bound.' }],
  }));
  const patch = `const fs = require('fs'), prompt = fs.readFileSync(0, 'utf8');
    fs.writeFileSync('src/refund.mjs', 'export const refund = (paid) => ' + (prompt.includes('Unchanged') ? 'paid > 0 ? -paid : 0' : '0 - paid'));`;
  const repair = { mode: 'auto', coder: { command: ['node', 'coder.cjs'] } };
  const repo = library(
    { reviewers: [entry], profiles: ['analyst'] },
    { repair, agent: { module: 'agent/adapter.mjs' } },
    { ...SHOP, 'coder.cjs': patch },
  );
  const { status, iterations } = (await repo.run(['repair', '--base', 'main', '--json'])).json();
  const label = 'review/real at src/refund.mjs:1: real';
  expect(iterations).toMatchObject([
    { outcome: 'rejected', comparison: { fixed: [], unchanged: [label], newly_broken: [] } },
    { comparison: { fixed: [label], unchanged: [], newly_broken: [] } },
  ]);
  expect(status).toBe('accepted');
  expect(repo.read('artifacts/reports/iterations/1/prompt.md')).toContain('root cause: tool. `It has no lower bound.`');
  expect(repo.read('artifacts/reports/iterations/2/comparison.md')).toContain(`- Fixed: \`${label}\``);
});

test('in the queue, a reproduction stands until it passes too', async () => {
  let reviews = 0;
  const { entry } = await reviewer(() => ({ findings: reviews++ === 0 ? [remark('real', FAILING)] : [] }));
  const repo = library({ reviewers: [entry] });
  await repo.run(['gate', '--base', 'main']);
  const { ask, finish } = await connect(new StdioClientTransport(serverIn(repo)));
  const { folder, lease_id } = await ask('claim_target');
  writeFileSync(join(folder, 'src/refund.mjs'), REFUND.replace('-paid', '0 - paid'));
  expect(await finish('submit_target', { lease_id })).toMatchObject({ outcome: 'rejected' });
});

test('the new keys store no default, and a change may not switch require_reproduction on', async () => {
  const config = async (text) => ({
    file: 'greenproof.yml',
    text,
    settings: await parseConfig('greenproof.yml', text),
  });
  const [off, on] = [await config('review: {}'), await config('review: { require_reproduction: true }')];
  const change = { root: '/', prefix: '', files: [] };
  expect(Object.keys(off.settings.review).filter((key) => key.includes('reproduction'))).toEqual([]);
  expect(configFindings(change, off, on, [])[0].message).toContain('review.require_reproduction was switched on');
  expect(configFindings(change, on, off, [])).toEqual([]);
  await expect(config('review: { require_reproduction: true, max_reproductions: 0 }')).rejects.toThrow(
    'no reproduction may run',
  );
});
