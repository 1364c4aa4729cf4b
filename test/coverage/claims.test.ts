import { expect, test } from 'vitest';
import { defaultSettings } from '../../src/config/schema.js';
import { claimFor, matchClaims, scenarioClaims, testClaims } from '../../src/coverage/claims.js';
import { scenarioGap, unknownTest } from '../../src/coverage/gaps.js';
import { coverageTable } from '../../src/coverage/table.js';
import { testsNamed } from '../../src/coverage/test-names.js';
import { exemption } from '../../src/issues/exemption.js';
import { requirementsOf } from '../../src/issues/stage.js';
import { leftOpen, withAssessments } from '../../src/review/evidence.js';

const asked = (...texts) => texts.map((text) => ({ issue: '1', text }));
const REQUIREMENTS = [
  ...asked('Refund orders', 'Refund orders in full', 'Send a receipt'),
  { issue: '2', text: 'Send a card' },
];

test.each([
  ['Covers: #1: a => b', [{ issue: '1', phrase: 'a', test: 'b' }]],
  ['- **Covers:** #1: a => `b c` ', [{ issue: '1', phrase: 'a', test: 'b c' }]],
  ['Covers: #1: a =>  ', []],
  [`Covers: #1: a => ${'b'.repeat(1983)}`, [{ issue: '1', phrase: 'a', test: 'b'.repeat(1983) }]],
  ['Covers: no colon => b\n<!--\nCovers: #1: a => b -->\nIt covers: #1: a => b', []],
  [`Covers: #1: a => ${'b'.repeat(2000)}`, []],
])('the claims in %#', (text, claims) => {
  expect(testClaims(text)).toEqual(claims);
});

test.each([
  ['#1: refund  ORDERS', 'Refund orders'],
  ['Acme/Shop#1: send a', 'Send a receipt'],
  ['other/repo#1: send a', undefined],
  ['#3: send a', undefined],
  ['#1: refund', /matches 2 requirements\. The nearest is "Refund orders"/],
  ['#1: a reciept', /scenario s matches no requirement\. The nearest is "Send a receipt"/],
  ['#1: refund odrers in fuul', /The nearest is "Refund orders in full"/],
  ['#1: **', /matches no requirement/],
])('the claim %s', (claim, expected) => {
  const claims = scenarioClaims([{ scenario_id: 's', covers: [claim, 'no claim'] }]);
  const { matched, findings } = matchClaims(claims, REQUIREMENTS, { repository: 'acme/shop', pathOf: () => 's.yml' });
  if (expected instanceof RegExp)
    expect([matched, findings]).toMatchObject([[], [{ path: 's.yml', message: expect.stringMatching(expected) }]]);
  else expect([matched.map(({ requirement }) => requirement.text), findings]).toEqual([expected ? [expected] : [], []]);
});

test('the claim to paste is short, and names one requirement', () => {
  const words = (from, to) => Array.from({ length: to - from }, (_, n) => `w${from + n}`).join(' ');
  const all = [
    ...asked(words(0, 20), `${words(0, 9)} other`, words(30, 50), words(50, 66), '=> a => b'),
    { issue: '2', text: words(30, 45) },
  ];
  expect([0, 2, 3, 4].map((index) => claimFor(all[index], all))).toEqual(
    [words(0, 10), words(30, 38), words(50, 66), 'a'].map((phrase) => `#1: ${phrase}`),
  );
});

test('a test is named in any usual spelling, and a whole name comes before a part', () => {
  const tests = ['pays', 'cart > pays', 'cart > ships', 'sums[1]', 'sums[2]'].map((name) => ({
    test: { name, classname: 'a.B', suites: [] },
  }));
  const named = (wanted) => testsNamed(wanted, tests).map(({ test: { name } }) => name);
  expect(['pays', ' a.B::pays', 'ships', 'sums', 'pay', 'undefined pays'].map(named)).toEqual([
    ['pays'],
    ['pays'],
    ['cart > ships'],
    ['sums[1]', 'sums[2]'],
    [],
    [],
  ]);
});

test('a change is exempt by its author, a label, or all of its paths', async () => {
  const policy = { exempt: { authors: ['bot', 'other'], labels: ['Chore'], paths: ['docs'] } };
  const touching = (...paths) => ({ prefix: '', files: paths.map((path) => ({ after: { path } })) });
  const cases = [
    [touching('a'), { author: 'BOT' }],
    [touching('a'), { labels: ['x', 'chore'] }],
    [touching('docs/a'), {}],
    [touching('docs/a', 'b'), { author: 'dev', labels: ['x'] }],
    [touching(), {}],
  ];
  expect((await Promise.all(cases.map((given) => exemption(policy, ...given)))).map(Boolean)).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});

test('an issue that asks for nothing is a problem, and a parent needs no more than its children', () => {
  const issues = [
    { title: '', body: '' },
    { title: 'Epic', body: '', is_parent: true },
    { title: 'Small', body: '' },
    { title: '', body: '- [ ] Own', is_parent: true },
  ];
  const { requirements, problems } = requirementsOf(
    { issues: issues.map((issue, id) => ({ ...issue, id: String(id) })), problems: [] },
    defaultSettings().gate,
  );
  expect([requirements.map(({ text }) => text), ...problems.map(({ message }) => message)]).toEqual([
    ['Small', 'Own'],
    'The issue #0 states no requirements',
  ]);
});

test('the table gives each requirement its own evidence and gaps, and the claims that the project can make', () => {
  const [one, other] = REQUIREMENTS;
  const outcomes = [
    [one, 'proven'],
    [one, 'proven'],
    [one, 'failing'],
    [other, 'tested'],
  ].map(([requirement, kind]) => ({ requirement, outcome: { kind, ref: 's' } }));
  const row = (hasScenarios, hasTests) =>
    coverageTable([one], outcomes, {
      agent: hasScenarios ? {} : undefined,
      verify: hasTests ? [{ junit: ['j'] }] : [],
    })[0];
  expect(row(true, false)).toMatchObject({ evidence: [{ kind: 'proven' }], gaps: [{ kind: 'failing' }] });
  const ways = [row(true, false), row(true, true), row(false, false)].map(({ claim_with }) =>
    [claim_with.scenario, claim_with.test].map(Boolean),
  );
  expect(ways).toEqual([
    [true, false],
    [true, true],
    [false, true],
  ]);
});

test("a test's claim that matches nothing has no file, and a twin's claim is its whole text", () => {
  const { findings } = matchClaims(testClaims('Covers: #1: nothing => t'), REQUIREMENTS, { pathOf: () => 's.yml' });
  expect(findings).toMatchObject([{ path: undefined, message: expect.stringContaining('of the test "t"') }]);
  const twins = asked('Refund orders', 'Refund orders');
  expect(claimFor(twins[0], twins)).toBe('#1: Refund orders');
});

test.each([
  [true, undefined, 'skip', 'skipped'],
  [true, 'failed', 'run', 'failing'],
  [false, 'failed', 'skip', 'failing'],
  [false, 'blocked', 'skip', 'unjudged'],
  [false, undefined, 'skip', 'unjudged'],
])('a claim of a scenario (destructive: %s) that is %s, under %s, is %s', (destructive, status, policy, kind) => {
  expect(scenarioGap({ destructive }, status && { status }, { destructive: policy }).kind).toBe(kind);
});

test.each([
  [['j'], [{}], 'a test report could not be read'],
  [[], [], 'no verify command names a junit report'],
  [['j'], [], 'no test has this name.'],
])('a claim of an unknown test: %#', (junit, problems, detail) => {
  expect(unknownTest('t', [{ command: { junit }, result: { problems, tests: [] } }]).detail).toBe(detail);
});

test.each([
  [[], { evidence: { kind: 'reviewed' } }, ['reviewed']],
  [[], { id: 'other', evidence: { kind: 'reviewed' } }, []],
  [[], { status: 'partial', reason: 'Half' }, ['unproven']],
  [[], { status: 'missing', reason: 'No' }, ['skipped']],
  [[{ kind: 'proven' }], { status: 'missing', reason: 'No' }, ['proven']],
])("a reviewer's assessment adds, and takes nothing away: %#", (evidence, assessment, kinds) => {
  const [read] = withAssessments([{ id: 'a', evidence, gaps: [] }], [{ id: 'a', ...assessment }]);
  expect([...read.evidence, ...read.gaps].map(({ kind }) => kind)).toEqual(kinds);
});

test('a reviewer that is down leaves open only what it could have covered', () => {
  const judged = ['missing', 'partial', 'covered', 'manual'].map((status) => ({
    id: status,
    status,
    evidence: [],
    gaps: [],
  }));
  expect(leftOpen(judged, judged).map(({ gaps }) => gaps.length)).toEqual([1, 1, 0, 0]);
});
