import { expect, test } from 'vitest';
import { defaultSettings } from '../../src/config/schema.js';
import { blockedVerdict, decide, withProblems } from '../../src/verdict/decide.js';

const HEAD = 'a'.repeat(40);
const DOWN = { message: 'Down' };
const GAPS = ['failing', 'skipped', 'unproven', 'unjudged'];
const stage = (state, problems = []) => ({ state, summary: '', problems });
const grants = (...ids) => ids.map((id) => ({ id, by: 'maintainer', reason: 'Fine' }));
const finding = (id, priority, gate) => ({ id, priority, gate, rule: 'x/y', message: 'Bad' });
const blocking = (rule, more) => ({ ...finding(rule, 'P0'), rule, ...more });

/** Each requirement is the words for what it has, such as `manual proven`. Its id is its position. */
function verdictOf({ requirements = ['proven'], problems = [], off, policy, stages, ...more } = {}) {
  const claimed = requirements.map((words, id) => {
    const references = words.split(' ').flatMap((kind) => (kind && kind !== 'manual' ? { kind, ref: 'check' } : []));
    const [gaps, evidence] = [true, false].map((isGap) =>
      references.filter(({ kind }) => GAPS.includes(kind) === isGap),
    );
    const manual = words.includes('manual');
    return { id: String(id), text: 'Asked', kind: manual ? 'manual' : 'behaviour', manual, source: {}, evidence, gaps };
  });
  return decide({
    base: HEAD,
    head: HEAD,
    policy: { ...defaultSettings().gate, ...policy },
    stages: { repair: stage('ran'), confirm: stage('ran'), verify: stage('off'), review: stage('ran'), ...stages },
    coverage: { off, issues: [], requirements: claimed, problems },
    ...{ findings: [], examProblems: [], waivers: [], attestations: [], notes: [] },
    ...more,
  });
}
const gateOf = (verdict, wanted) => verdict.gates.find(({ name }) => name === wanted);

test.each([
  ['proven', [], 'covered'],
  ['proven skipped', ['1'], 'covered'],
  ['', ['0'], 'covered'],
  ['manual', ['0'], 'covered'],
  ['', ['1'], 'missing'],
  ['skipped', [], 'missing'],
  ['proven failing', ['0'], 'missing'],
  ['proven unjudged', [], 'missing'],
  ['unchanged', [], 'partial'],
  ['unproven', [], 'partial'],
  ['manual proven', [], 'manual'],
  ['manual unjudged', [], 'manual'],
])('a requirement with "%s", and attestations of %j, is %s', (words, attested, status) => {
  expect(verdictOf({ requirements: [words], attestations: grants(...attested) }).coverage.requirements[0].status).toBe(
    status,
  );
});

const HALF = { coverage: 50 };
test.each([
  [{}, 'PASS', 'pass', '1 of 1 requirement covered (100%)'],
  [{ requirements: ['proven', 'proven', ''] }, 'FAIL', 'fail', '2 of 3 requirements covered (66%, 100% needed)'],
  [{ requirements: ['proven', ''], policy: HALF }, 'PASS', 'pass', '1 of 2 requirements covered (50%, 50% needed)'],
  [{ requirements: ['proven', 'unjudged'] }, 'BLOCKED', 'blocked', '(50%'],
  [{ requirements: ['skipped'] }, 'FAIL', 'fail', '(0%'],
  [{ requirements: ['unjudged failing'] }, 'FAIL', 'fail', '(0%'],
  [{ requirements: ['unjudged', ''] }, 'FAIL', 'fail', '(0%'],
  [{ requirements: [] }, 'BLOCKED', 'blocked', 'no requirements are known'],
  [{ problems: [DOWN] }, 'BLOCKED', 'blocked', 'there may be more'],
  [{ requirements: [''], problems: [DOWN] }, 'FAIL', 'fail', 'there may be more'],
  [{ requirements: [], off: 'exempt' }, 'PASS', 'off', 'exempt'],
  [{ requirements: [''], waivers: grants('coverage@aaaaaaa') }, 'PASS', 'pass', 'waived by maintainer'],
  [{ requirements: [''], waivers: grants('coverage@bbbbbbb', 'finding-@aaaaaaa') }, 'FAIL', 'fail', '(0%'],
])('coverage of %j is %s', (facts, outcome, status, summary) => {
  const verdict = verdictOf(facts);
  expect([verdict.verdict, gateOf(verdict, 'coverage')]).toMatchObject([
    outcome,
    { status, summary: expect.stringContaining(summary) },
  ]);
  expect([verdict.problems, verdict.waivers.length]).toEqual([
    facts.problems ?? [],
    Number(summary.startsWith('waived')),
  ]);
});

test('a gate fails on its own blocking findings, and each finding counts once, at its gravest', () => {
  const findings = [
    finding('a', 'P2', 'repair'),
    finding('a', 'P0', 'repair'),
    finding('b', 'P1', 'review'),
    finding('c', 'P0', 'confirm'),
  ];
  const verdict = verdictOf({ findings, waivers: grants('c', 'gone', 'coverage@aaaaaaa'), filtered: ['kept'] });
  expect(verdict.gates.map(({ status }) => status)).toEqual(['fail', 'pass', 'off', 'pass', 'pass', 'fail']);
  expect([gateOf(verdict, 'findings').summary, gateOf(verdictOf(), 'findings').summary]).toEqual([
    '1 P0, 1 P1, 1 waived',
    '0 P0',
  ]);
  expect(verdict).toMatchObject({
    waivers: [{ id: 'c' }],
    filtered_findings: ['kept'],
    notes: ['The waiver of gone by maintainer matches nothing in this run.'],
  });
});

test('a skipped stage, and a run that judges nothing, are BLOCKED', () => {
  const idle = { off: 'exempt', stages: { repair: stage('off'), confirm: stage('off') } };
  expect([verdictOf({ stages: { confirm: stage('skipped') } }).verdict, verdictOf(idle).verdict]).toEqual([
    'BLOCKED',
    'BLOCKED',
  ]);
});

test('an attestation that does nothing is told of', () => {
  const notesOf = (ids, evidence) => verdictOf({ attestations: grants(...ids), policy: { evidence } }).notes;
  expect([notesOf(['0', '9'], ['attested']), notesOf(['0'], ['proven']), notesOf([], ['proven'])]).toEqual([
    [expect.stringContaining('of 9 by')],
    [expect.stringContaining('do not count')],
    [],
  ]);
});

test('a problem after the verdict blocks a PASS, and leaves a FAIL', () => {
  const [pass, fail] = [verdictOf(), verdictOf({ requirements: [''] })];
  expect(
    [withProblems(pass, []), withProblems(pass, [DOWN]), withProblems(fail, [DOWN])].map(({ verdict }) => verdict),
  ).toEqual(['PASS', 'BLOCKED', 'FAIL']);
  expect(blockedVerdict([DOWN], { base: 'b', head: 'h' })).toMatchObject({
    verdict: 'BLOCKED',
    base: 'b',
    head: 'h',
    uncommitted: false,
  });
});

test('a finding below the threshold fails no gate, and no requirements are 0%', () => {
  const { verdict, coverage } = verdictOf({ findings: [finding('a', 'P1')], requirements: [], off: 'exempt' });
  expect([verdict, coverage.percent]).toEqual(['PASS', 0]);
});

const COVER = 'with a check that fails without this change';
test.each([
  [{}, 'Nothing is left to do: this change may merge.'],
  [{ stages: { confirm: stage('skipped') } }, 'A stage did not run. Run the gate again.'],
  [{ examProblems: [DOWN] }, 'Down. Then run again.'],
  [{ examProblems: [DOWN, { message: 'Too' }] }, 'Down. Then run again. (And 1 more problem.)'],
  [{ findings: [blocking('x/y'), finding('b', 'P1')], requirements: ['unjudged'] }, 'Resolve 1 finding.'],
  [
    {
      findings: [
        blocking('scenario/failed', { diagnosis: { scenario_id: 's' } }),
        blocking('verify/failed'),
        blocking('exam/a'),
        blocking('x/y'),
      ],
    },
    "Fix 1 failing scenario (s); fix 1 failure of the project's own commands; undo 1 edit of the exam, or ask a maintainer for a waiver; resolve 1 finding.",
  ],
  [{ requirements: ['proven', 'skipped', ''] }, `Cover 2 requirements ${COVER}.`],
  [{ requirements: ['failing', 'manual'] }, 'Make the checks of "Asked" pass; ask a maintainer to accept 1 decision.'],
])('the next action: %#', (facts, action) => {
  expect(verdictOf(facts).next_action).toBe(action);
});
