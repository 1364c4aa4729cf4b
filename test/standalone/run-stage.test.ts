import { parseXml } from '@rgrove/parse-xml';
import { expect, test } from 'vitest';
import { harness, has, one, PARROT, turn } from '../support/harness.js';

const byId = (report, field) => Object.fromEntries(report.results.map((result) => [result.scenario_id, result[field]]));

test("Tinkerloop's summary, reports and exit codes", async () => {
  const app = harness([
    one('good', turn('a')),
    { ...one('bad', turn('a', 'x'), turn('throw'), turn('c')), tags: ['t'] },
  ]);
  const { code, stdout } = await app.run(['run', '--user-id', 'u1', '--non-interactive']);
  expect(code).toBe(1);
  expect(stdout).toMatch(/^Scenarios: 2, passed: 1, failed: 1\n- \[PASS\] good: good\n- \[FAIL\] bad: bad\n/);
  expect(app.report()).toMatchObject({
    schema_version: 'tinkerloop.report.v1',
    summary: { scenario_total: 2, failed_turn_total: 2, failed_scenario_ids: ['bad'], preflight_status: 'ready' },
    metadata: { run_kind: 'repair', confirmation_status: 'missing', selected_runtime: { model: 'one' } },
    results: [
      { user_id: 'u1', passed: true },
      { turns: [{ passed: false }, { checks: [{ check_type: 'adapter_runtime' }] }, { passed: true }] },
    ],
  });
  expect(app.report('latest-failures.json').failures[0].failed_turns[0]).toMatchObject({
    turn_index: 1,
    tool_trace_count: 0,
  });
  expect(app.report('latest-diagnosis.json').diagnosis_items[0].primary_symptoms[0]).toBe("missing substrings: ['x']");
  expect(parseXml(app.read('artifacts/reports/latest-junit.xml')).root.attributes.tests).toBe('2');
  const rerun = await app.run(['run', '--failed-from', 'artifacts/reports', '--json']);
  expect(byId(rerun.json(), 'passed')).toEqual({ bad: false });
  expect((await app.run(['run', '--scenario', 'good'])).code).toBe(3);
  expect((await app.run(['run', '--scenario', 'good', '--tag', 't'])).code).toBe(2);
  expect(app.report().metadata.scenario_error).toContain('No scenarios matched');
  expect((await app.run(['run', '--repeat', '0'])).code).toBe(2);
});

test('statuses, placeholders, the matrix and repair targets', async () => {
  const uses = (tool) => ({ user: 'a', checks: [{ type: 'tool_used', values: [tool] }] });
  const scenarios = [
    one(
      'filled',
      turn('a', 'a', { id: 'orders' }),
      turn('{{orders.entries[0].id}} {{bindings.city}} {{x}}', 'A-1 Rome {{x}}'),
    ),
    one(
      'tree',
      turn('root', 'root', { variants: { slang: 'rut' } }),
      turn('left'),
      turn('right', 'no', { after: 'turn_1' }),
    ),
    one('unresolved', turn('a'), turn('{{turn_1.nothing}}', 'a')),
    { ...one('lacks', uses('cancel')), priority: 'P2' },
    { ...one('first', uses('refund')), priority: 'P1' },
    { ...one('second', uses('refund')), priority: 'P1' },
    { ...one('whole', { user: 'do list' }, { user: 'b' }), checks: [{ type: 'tool_used', values: 'list' }, has('b')] },
    { ...one('wipes', turn('a')), destructive: true },
  ];
  const app = harness({ pack_id: 'p', bindings: { city: 'Rome' }, scenarios });
  const { stdout } = await app.run(['run']);
  expect(byId(app.report(), 'status')).toEqual({
    filled: 'accepted',
    tree: 'partial',
    unresolved: 'blocked',
    lacks: 'needs_exact_capability',
    first: 'failed',
    second: 'failed',
    whole: 'accepted',
  });
  expect(stdout).toContain('unresolved placeholder: {{turn_1.nothing}}');
  expect(stdout).toMatch(/scenarios\/suite\.json:\d+: the agent called no tool/);
  const { turns, edges } = byId(app.report(), 'matrix').tree;
  expect(turns[0].cells).toEqual({ canonical: 'passed', slang: 'failed' });
  expect(edges.map(({ cells }) => cells.canonical)).toEqual(['passed', 'failed']);
  expect(app.report('latest-diagnosis.json').repair_targets.slice(-2)).toMatchObject([
    { priority: 'P1', cause: 'refund is not called', scenario_ids: ['first', 'second'] },
    { priority: 'P2', cause: 'the agent has no tool cancel' },
  ]);
});

test('conversations overlap, each has fresh ids, and a destructive one runs alone', async () => {
  const meeting = `
    let open = 0; const waiting = [];
    export default () => ({ async send({ text, history, conversation_id }) {
      open++;
      if (text === 'meet') await new Promise((go) => waiting.push(go) === 3 && waiting.reverse().forEach((one) => one()));
      return { reply: text + ' open=' + open-- + ' history=' + history.length, data: conversation_id };
    } });`;
  const alone = { ...one('alone', turn('x', 'open=1')), destructive: true };
  const three = ['a', 'b', 'c'].map((id) => one(id, turn('meet', 'history=0'), turn('next', 'history=2')));
  const app = harness([alone, ...three], { 'adapter.mjs': meeting });
  expect((await app.run(['run', '--allow-destructive'])).code).toBe(3);
  const { results } = app.report();
  expect(results.map(({ scenario_id }) => scenario_id)).toEqual(['alone', 'a', 'b', 'c']);
  expect(new Set(results.flatMap(({ user_id, turns }) => [user_id, ...turns.map(({ data }) => data)])).size).toBe(8);
});

test('no id that an agent is given follows from another, or names the gate', async () => {
  const adapter = `let first;
    export default () => ({
      preflight({ user_id }) { first = user_id; },
      send: (turn) => ({ reply: 'ok', data: [first, turn.conversation_id, turn.user_id, turn.correlation_id] }),
    });`;
  const app = harness([one('s', turn('a', 'ok'), turn('b', 'ok'))], { 'adapter.mjs': adapter });
  await app.run(['run']);
  const [first, second] = app.report().results[0].turns.map(({ data }) => data);
  expect(second.slice(0, 3)).toEqual(first.slice(0, 3));
  const ids = [...first, second[3]];
  for (const id of ids) expect(id).toMatch(/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/);
  expect(new Set(ids.map((id) => id.slice(0, 8))).size).toBe(5);
});

test('three passes of four are flaky, and pass only where min_pass allows', async () => {
  const adapter = "let n = 0; export default () => ({ send: () => (++n === 2 ? 'no' : 'yes') });";
  const app = harness([one('s', turn('a', 'yes'))], { 'adapter.mjs': adapter });
  expect(await app.run(['confirm', '--repeat', '4'])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('flaky: 3/4'),
  });
  expect(app.report('confirm-latest.json').results[0].repeats.pass_k).toEqual([0.75, 0.5, 0.25, 0]);
  app.write({ 'greenproof.yml': 'agent: { module: adapter.mjs }\nconfirm: { repeat: 4, min_pass: 3 }' });
  expect((await app.run(['confirm'])).code).toBe(0);
});

test.each([
  ['in a repository', true],
  ['without git', false],
])('a confirmation holds %s until something changes', async (_name, hasGit) => {
  const app = harness([one('a', turn('a')), one('b', turn('b'))]);
  if (hasGit) app.git('init', '-q');
  const status = async () => (await app.run(['status', '--json'])).json();
  expect(await status()).toMatchObject({ confirmation_status: 'missing', next_command: 'greenproof run' });
  expect((await app.run(['confirm', '--scenario', 'a'])).code).toBe(0);
  expect(await status()).toMatchObject({ confirmation_status: 'partial', next_command: 'greenproof confirm' });
  await app.run(['confirm']);
  app.write({ 'prompt.txt': 'new' });
  expect(await status()).toMatchObject({ confirmation_status: 'stale', changed: ['tree'] });
  app.write({ 'prompt.txt': null, 'adapter.mjs': PARROT });
  expect((await status()).confirmation_status).toBe('passing');
  await app.run(['run'], { env: { MODEL: 'two' } });
  expect(await status()).toMatchObject({ confirmation_status: 'stale', changed: ['model'] });
});

test('a confirmation goes stale with an optional file of variables that git ignores, and names an overridden model', async () => {
  const app = harness([one('a', turn('a'))], {
    'greenproof.yml': 'agent: { module: adapter.mjs, env_files: [".env?"] }',
    '.gitignore': '.env',
    '.env': 'A=1',
  });
  app.git('init', '-q');
  await app.run(['confirm', '--inner-model', 'one', '--report-dir', 'out']);
  const status = async () => (await app.run(['status', '--json', '--report-dir', 'out'])).json();
  expect(await status()).toMatchObject({ confirmation_status: 'passing', summary: expect.stringContaining('one') });
  app.write({ '.env': 'A=2' });
  expect(await status()).toMatchObject({ changed: ['environment'], next_command: expect.stringMatching(/-dir out$/) });
});
