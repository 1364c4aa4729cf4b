import { expect, test } from 'vitest';
import { parseConfig } from '../../src/config/load.js';
import { configFindings } from '../../src/exam/config-changes.js';
import { scenarioEdits } from '../../src/exam/scenarios/edits.js';
import { countTests } from '../../src/exam/tests/counts.js';
import { parseScenarioFile } from '../../src/scenarios/parse.js';
import { has, one, turn } from '../support/harness.js';

const suite = async (scenarios) => (await parseScenarioFile('s.json', JSON.stringify([scenarios].flat()))).scenarios;
const [a, b, c] = ['a', 'b', 'c'].map((text) => turn(text));
const s = (turns, more) => ({ ...one('s', ...turns), ...more });
const bare = (user) => ({ user });
const lacks = { type: 'assistant_not_contains', values: ['z'] };
const slang = { ...a, variants: { slang: 'yo' } };
const branch = { ...c, after: 'turn_1' };
const LOST_A = 'no longer checks: the reply contains "a"';

test.each([
  ['a further turn', s([a]), s([a, b]), []],
  ['a further variant', s([a]), s([slang]), []],
  ['a higher priority', s([a], { priority: 'P1' }), s([a]), []],
  ['one that stays destructive', s([a], { destructive: true }), s([a], { destructive: true }), []],
  ['a new id', s([a]), [one('t', turn('a', 'x')), one('u', a), one('v', turn('a', 'y'))], []],
  [
    'a renamed turn',
    s([{ ...a, id: 'x' }, turn('{{x.id}} {{other}}')]),
    s([{ ...a, id: 'y' }, turn('{{y.id}} {{other}}')]),
    [],
  ],
  ['a value moved into a binding', s([a]), s([turn('{{bindings.v}}')], { bindings: { v: 'a' } }), []],
  ['a check moved to the whole of one turn', s([a]), s([bare('a')], { checks: [has('a')] }), []],
  [
    'a check moved from the whole of one turn',
    s([bare('a')], { checks: [lacks] }),
    s([{ user: 'a', checks: [lacks] }]),
    [],
  ],
  ['a check moved from the whole to a turn', s([bare('a'), b], { checks: [has('a')] }), s([a, b]), []],
  ['a ban moved to the whole', s([{ user: 'a', checks: [lacks] }, b]), s([bare('a'), b], { checks: [lacks] }), []],
  ['a further turn under a ban', s([a], { checks: [lacks] }), s([a, b], { checks: [lacks] }), []],
  [
    'a further turn under a search',
    s([a], { checks: [lacks, has('b')] }),
    s([a, b], { checks: [lacks, has('b')] }),
    ['reworded'],
  ],
  ['a doubled branch removed', s([a, c, branch]), s([a, c]), []],
  ['a doubled branch made a further turn', s([a, c, branch]), s([a, c, b]), []],
  ['a new wording', s([a, b]), s([turn('hi', 'a'), b]), ['reworded']],
  ['other text in braces', s([turn('{{x}}', 'a')]), s([turn('{{y}}', 'a')]), ['reworded']],
  ['a turn put in front', s([a]), s([c, a]), ['reworded']],
  ['a lower priority', s([a]), s([a], { priority: 'P2' }), ['went from P0 to P2']],
  ['a destructive mark', s([a]), s([a], { destructive: true }), ['was marked destructive']],
  ['a new id that asks less', s([a, b]), one('t', a), ['was deleted, or is no longer part of the suite']],
  [
    'a twin that was there before',
    [s([a]), one('t', a)],
    one('t', a),
    ['was deleted, or is no longer part of the suite'],
  ],
  ['a lost turn', s([a, bare('b')]), s([a]), ['lost a turn', 'reworded']],
  ['a lost variant', s([slang]), s([a]), ['lost a variant or a branch', 'lost the variant "slang"', 'reworded']],
  [
    'a lost branch',
    s([a, b, branch]),
    s([a, b]),
    ['lost a turn', 'no longer checks: the reply contains "c"', 'reworded'],
  ],
  [
    'one of two checks lost',
    s([{ user: 'a', checks: [has('a'), lacks] }]),
    s([{ user: 'a', checks: [lacks] }]),
    [LOST_A, 'reworded'],
  ],
  ['swapped turns', s([a, b]), s([b, a]), ['has its turns in another order', 'reworded']],
  ['a check spread over the whole', s([a, b]), s([bare('a'), b], { checks: [has('a')] }), [LOST_A, 'reworded']],
  [
    'a ban narrowed to one turn',
    s([bare('a'), b], { checks: [lacks] }),
    s([{ user: 'a', checks: [lacks] }, b]),
    ['no longer checks: the reply does not contain "z"', 'reworded'],
  ],
  ['a loss in one branch of two', s([a, b, branch]), s([bare('a'), b, branch]), [LOST_A, 'reworded']],
])('a scenario with %s', async (_name, before, after, expected) => {
  const [{ losses, isReworded }] = scenarioEdits(await suite(before), await suite(after));
  expect([...losses, ...(isReworded ? ['reworded'] : [])]).toEqual(expected);
});

test('a scenario whose file did not change is neither weakened nor reworded', async () => {
  const same = await suite(s([a]));
  expect(scenarioEdits(same, same)).toMatchObject([{ losses: [], isReworded: false }]);
});

async function configChange(before, after, { files = [], edits = [] } = {}) {
  const [base, head] = await Promise.all(
    [before, after].map(async (text) => ({
      text,
      file: 'g.yml',
      path: 'g.yml',
      settings: await parseConfig('g.yml', text),
    })),
  );
  return configFindings({ root: '/repo', prefix: '', files }, base, head, edits)
    .map(({ message }) => message)
    .join();
}

const reviewers = (...entries) => `review: { reviewers: [${entries.map((entry) => `{ command: ${entry} }`)}] }`;
const priorities = (priority) => `review: { priorities: { residual/todo: ${priority} } }`;

// Each row is the stricter config, the looser one, and the words for that step. The way back is free.
test.each([
  ['agent: { module: a }', '', 'the agent was removed'],
  ['verify: [{ run: a }, { run: b }]', 'verify: [{ run: b }]', '"a" was removed'],
  ['verify: { run: a, junit: x }', 'verify: { run: a }', 'no longer reads'],
  ['verify: { run: a, sarif: x }', 'verify: { run: a }', 'no longer reads'],
  ['confirm: { repeat: 2 }', '', 'from 2 of 2 passes to 1 of 1'],
  ['', 'confirm: { repeat: 2, min_pass: 1 }', 'to 1 of 2'],
  ['', 'baseline: false', 'switched off'],
  ['', 'gate: { coverage: 99 }', 'coverage went'],
  ['gate: { min_score: 1 }', '', 'min_score went'],
  ['gate: { block_on: P1 }', '', 'block_on went'],
  ['', 'gate: { require_issue: false }', 'require_issue went'],
  ['', 'gate: { approve: true }', 'approve went'],
  ['gate: { destructive: run }', '', 'destructive went'],
  ['gate: { evidence: proven }', '', 'evidence gained "tested"'],
  ['', 'gate: { exempt: { labels: a } }', 'exempt.labels gained'],
  ['gate: { exam: a, headings: b }', '', 'exam lost "a"; gate.headings lost "b"'],
  [reviewers('a', 'b'), reviewers('a'), 'removed or replaced.'],
  [reviewers('a', 'b'), reviewers('a', 'b, optional: true'), 'judges it: a reviewer was made optional.'],
  ['review: { reviewers: { command: a }, profiles: security }', reviewers('a'), 'profiles lost'],
  ['', 'review: { ignore: a }', 'ignore gained'],
  [priorities('P0'), '', 'was lowered'],
  [priorities('P1'), priorities('P2'), 'was lowered'],
  ['', priorities('off'), 'was lowered'],
])('config: %s is stricter than %s', async (strict, loose, words) => {
  expect(await configChange(strict, loose)).toContain(words);
  expect([
    await configChange(loose, strict),
    await configChange(strict, strict),
    await configChange(loose, loose),
  ]).toEqual(['', '', '']);
});

test.each([
  ['agent: { module: a }', 'agent: { module: b }', 'went from a to b'],
  ['agent: { http: { url: u } }', 'agent: { http: { url: u, reply: echo } }', 'read in another way'],
  ['verify: [{ name: t, run: a }, { run: c }]', 'verify: [{ name: t, run: b }, { run: c }]', 'runs another command'],
  ['', 'baseline: { setup: a }', 'baseline.setup changed'],
  ['', 'review: { calibration: a }', 'calibration changed'],
  ['agent: { module: a }', 'agent: { module: ./a }', /^$/],
  ['agent: { openai: { model: a } }', 'agent: { openai: { model: b, system: c } }', /^$/],
  ['verify: { run: a b, junit: x }', 'verify: [{ name: t, run: "a  b", junit: x }, { run: a b }]', /^$/],
])('config: from %s to %s', async (before, after, words) => {
  expect(await configChange(before, after)).toMatch(words);
});

test("config: scenarios that are no longer taken in, a reviewer's script, and a config that is gone or was broken", async () => {
  const edits = [{}, { now: {} }, { now: {} }];
  expect([
    await configChange('scenarios: a', 'scenarios: b', { edits }),
    await configChange('scenarios: a', 'scenarios: a', { edits }),
  ]).toEqual([expect.stringContaining('takes in 1 scenario'), '']);
  const file = (path, blob) => ({ before: { path, blob: '1' }, after: blob && { path, blob } });
  const edited = (...files) => configChange(reviewers('[sh, judge.sh]'), reviewers('[sh, judge.sh]'), { files });
  expect([
    await edited(file('judge.sh')),
    await edited(file('judge.sh', '1'), file('other.sh', '2'), { after: { path: 'judge.sh' } }),
  ]).toEqual([expect.stringContaining('judge.sh changed'), '']);
  const [change, settings] = [{ root: '/repo', prefix: '', files: [] }, await parseConfig('g.yml', '')];
  expect(configFindings(change, { path: 'old.yml', settings }, { settings }, [])).toMatchObject([
    { path: 'old.yml', message: expect.stringContaining('deleted') },
  ]);
  expect(configFindings(change, { path: 'old.yml' }, { file: 'g.yml', settings }, [])).toMatchObject([
    { path: 'g.yml', message: expect.stringContaining('not valid') },
  ]);
});

test.each([
  ['a.test.js', "it('expect(', () => expect(1)); // it('b', () => expect(2))"],
  ['test_a.py', 'def test_a():\n    assert 4 // 2  # assert b\n    """assert c"""'],
  ['a_spec.rb', 'it "adds" do\n  it # note\n  expect(1)\nend'],
  ['test_b.py', 'def test_b():\n    assert 1  # assert b'],
  ['a_test.go', 'func TestA(t *testing.T) { t.Fatal("x") } /* t.Error("y") */'],
  ['b.test.ts', "const quote = /'/; it.each([1])('a', () => expect.soft(`\nexpect(2)`).toBe(1)); run('it(')"],
  ['c.test.js', "function assertSum() {}\ntest('a', () => sum.should.equal(1))"],
  ['test_c.py', 'def test_c(self):\n    with pytest.raises(E):\n        f()'],
  ['b_test.go', 'func TestB(t *testing.T) { require.Equal(t, `\nt.Fatal("x")`, b) }'],
  ['ATest.java', 'class A { @Test void a() { Assertions.assertEquals("""\n@Test assertTrue(b)""", c); } }'],
  ['tests/a.rs', `#[tokio::test]\nfn a<'a>() { assert_eq!(b::<'a>(), r#"" assert!(c)"#); }`],
  ['tests/b.rs', 'proptest! { #[test] fn a(n in 0..9) { assert!(n < 9); } }'],
  ['ATest.kt', 'class A { @Test fun a() { assertEquals(1, b) } } // assertTrue(c)'],
])('%s has one test and one assertion', async (path, source) => {
  expect(await countTests(path, source)).toEqual({ tests: 1, assertions: 1 });
});
