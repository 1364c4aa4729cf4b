import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { recordingPlanOf } from '../../src/standalone/run-terms.js';
import { one, turn } from '../support/harness.js';
import { project, repository } from '../support/project.js';
import { gate, ISSUE } from '../support/shop.js';
import { AGENT, KEY, startModel } from './model.js';

const WITH_KEY = { env: { OPENAI_API_KEY: KEY } };
/** A fork's run gets its secrets as empty texts. */
const FORK = { env: { OPENAI_API_KEY: '' } };

const configOf = ({ url }, more = {}) => ({
  agent: { module: 'agent.mjs' },
  recordings: { upstreams: { OPENAI_BASE_URL: `${url}/v1` }, ignore: ['\\d{4}-\\S+Z'] },
  gate: { require_issue: false },
  ...more,
});

const filesOf = (model, more) => ({
  'greenproof.yml': configOf(model, more),
  'agent.mjs': AGENT,
  'prompt.txt': 'It is NOW. Be brief.',
  'scenarios/all.json': [one('a', turn('hello')), one('b', turn('hours'))],
  'issues/1.md': ISSUE,
});

/** A repository whose base has the recordings of its scenarios. */
async function recordedRepository(model, more) {
  const repo = repository(filesOf(model, more));
  await repo.run(['run', '--record'], WITH_KEY);
  repo.commit();
  repo.git('branch', '-f', 'main');
  model.requests.length = 0;
  return repo;
}

const gateWith = (repo, options, flags = []) => gate(repo, flags, { ...options, issue: false });

test('run replays for free, goes live on a miss, or stops there; confirm is live; a whole --record prunes', async () => {
  const model = await startModel();
  const app = project(filesOf(model));
  await app.run(['run', '--record'], WITH_KEY);
  app.write({ 'greenproof.yml': configOf(model, { budget: { calls: 1 } }) });
  expect([(await app.run(['run'])).code, model.requests.length]).toEqual([3, 2]);
  expect(app.report().metadata).toMatchObject({ usage: { calls: 0, recorded_calls: 2 }, recordings: { replayed: 2 } });
  app.write({ 'greenproof.yml': configOf(model) });
  expect([(await app.run(['confirm'], WITH_KEY)).code, model.requests.length]).toEqual([0, 4]);

  app.write({ 'prompt.txt': 'It is NOW. Be kind.' });
  const miss = /nearest is recordings\/h.*Be brief.*Be kind/;
  expect(await app.run(['run', '--offline'], WITH_KEY)).toMatchObject({ code: 2, stderr: expect.stringMatching(miss) });
  expect(await app.run(['run'])).toMatchObject({ code: 2, stderr: expect.stringContaining('no key to ask') });
  expect(await app.run(['run'], WITH_KEY)).toMatchObject({ code: 3, stdout: expect.stringMatching(miss) });
  expect((await app.run(['run', '--record', '--scenario', 'a'], WITH_KEY)).stdout).toContain('1 written, 0 removed');
  expect((await app.run(['run', '--record'], WITH_KEY)).stdout).toContain('2 written, 2 removed');
  expect(readdirSync(app.path('recordings'))).toHaveLength(2);
});

test('the built-in openai agent is recorded where its address is an upstream', async () => {
  const model = await startModel();
  const openai = { base_url: `${model.url}/v1/`, model: 'm', api_key_env: 'OPENAI_API_KEY', stream: true };
  const app = project(filesOf(model, { agent: { openai } }));
  await app.run(['run', '--record'], WITH_KEY);
  model.stop();
  expect((await app.run(['run', '--offline'])).stdout).toMatch(/passed: 2.*2 model calls replayed/s);
});

test.each([
  [undefined, { module: 'a' }, { record: true }, 'needs a "recordings" section'],
  [{}, { module: 'a' }, { record: true, offline: true }, 'Leave one out'],
  [{}, { http: { url: 'u' } }, { offline: true }, 'runs elsewhere'],
])('with the recordings %j and the agent %j, %j is refused', (recordings, agent, flags, message) => {
  expect(() => recordingPlanOf('repair', { recordings }, agent, flags)).toThrow(message);
});

test('the gate replays in repair and confirms live, so a good recording hides no bad model', async () => {
  let isBroken = false;
  const model = await startModel((last) => (isBroken && last === 'new' ? 'No' : last));
  const repo = repository(filesOf(model, { confirm: { recorded: 'fallback' } }));
  await repo.write({ 'scenarios/new.json': one('c', turn('new')) }).run(['run', '--record'], WITH_KEY);
  [isBroken, model.requests.length] = [true, 0];
  const verdict = await gateWith(repo, WITH_KEY);
  expect(verdict).toMatchObject({
    statuses: { repair: 'pass', confirm: 'fail' },
    usage: { calls: 7, tokens: 70, recorded_calls: 3 },
  });
  expect([verdict.sampling.recorded, model.requests.length]).toEqual([undefined, 7]);
});

test("a key goes only to the base's upstream", async () => {
  const [model, other] = [await startModel(), await startModel()];
  const repo = repository(filesOf(model));
  repo.commit({ 'greenproof.yml': configOf(other) });
  const verdict = await gateWith(repo, WITH_KEY);
  expect([other.requests.length, model.requests.length]).toEqual([0, 4]);
  expect(verdict.findings).toMatchObject([
    { rule: 'exam/config-changed', message: expect.stringContaining(other.url) },
  ]);
});

test('with no key, fallback judges on recordings and says so; they prove nothing, and a miss is BLOCKED', async () => {
  const model = await startModel();
  const repo = await recordedRepository(model, { confirm: { recorded: 'fallback' } });
  expect(await gateWith(repo, FORK)).toMatchObject({
    verdict: 'PASS',
    sampling: { recorded: true },
    usage: { calls: 0 },
  });
  expect(repo.read('artifacts/reports/verdict.md').split('<details')[0]).toContain('Judged on recordings');
  expect([repo.report('confirm-latest.json').metadata.confirmation_status, model.requests]).toEqual(['partial', []]);

  repo.write({ 'scenarios/refund.json': { ...one('refund', turn('refund')), covers: ['#1: can be refunded'] } });
  expect(await gateWith(repo, FORK)).toMatchObject({
    verdict: 'BLOCKED',
    next_action: expect.stringContaining('No recording answers'),
  });
  await repo.run(['run', '--record'], WITH_KEY);
  expect(await gate(repo, [], FORK)).toMatchObject({
    verdict: 'FAIL',
    requirement: {
      status: 'partial',
      evidence: [],
      gaps: [{ kind: 'unproven', detail: expect.stringContaining('recordings') }],
    },
  });
});

test('a change cannot give itself the fallback', async () => {
  const model = await startModel();
  const repo = await recordedRepository(model);
  repo.commit({ 'greenproof.yml': configOf(model, { confirm: { recorded: 'fallback' } }) });
  expect(await gateWith(repo, FORK)).toMatchObject({
    open: ['P0 exam/config-changed'],
    statuses: { repair: 'pass', confirm: 'blocked' },
    problems: [{ message: expect.stringContaining('without OPENAI_API_KEY') }],
  });
});
