import { expect, test } from 'vitest';
import { readInputs } from '../../src/gate/inputs.js';
import { reproductionGround } from '../../src/gate/reproductions.js';
import { testSource } from '../../src/review/check-sources.js';
import { scanChange } from '../../src/review/scan/change.js';
import { runReview } from '../../src/review/stage.js';
import { commitsAgainst } from '../../src/system/git/change.js';
import { serve } from '../support/servers.js';
import { changed, gate, LIBRARY, NEW_MODULE, SHOP, SOLVED, testFile } from '../support/shop.js';
import { PROVEN, requirementWith, survivor, WEAK } from '../support/verdicts.js';
import { workspaceIn } from '../support/workspace.js';

const SCRIPT =
  'fetch(process.argv[1], { method: "POST", body: require("fs").readFileSync(0) }).then((r) => r.text()).then(console.log)';

/** `base` with a reviewer that always gives this answer. */
async function reviewed(base, answer = {}) {
  const { url, requests } = await serve(() => ({ findings: [], ...answer }));
  const review = JSON.stringify({ reviewers: [{ command: ['node', '-e', SCRIPT, url] }] });
  return {
    base: { ...base, 'greenproof.yml': `${base['greenproof.yml']}review: ${review}\n` },
    prompt: () => requests.find(({ body }) => body.task === 'spec').body.prompt,
  };
}

const sectionOf = (prompt, title) => new RegExp(`${title}:\\n(DATA-\\w+)\\n(.*?)\\n\\1`, 's').exec(prompt)?.[2];

test.each([
  [
    'test',
    LIBRARY,
    {
      ...NEW_MODULE,
      'test/refund.test.mjs': testFile('refund', { other: 'true', refunds: 'subject.refund(5) === -5' }),
    },
    /^Check "refunds" in .*\ntest\('refunds', .*\n.*=== -5\);\n}\)$/,
  ],
  ['scenario', SHOP, SOLVED, /^Check "refund" in .*\n.*"user":"refund".*"Refunded".*$/],
])('the spec reviewer gets the claimed %s, and no other, as data', async (_name, files, change, source) => {
  const { base, prompt } = await reviewed(files);
  await gate(changed(base, change));
  expect(sectionOf(prompt(), 'The claimed checks')).toMatch(source);
});

/** Runs the review stage on requirements, each of which the reviewer calls covered. */
async function reviewOf(requirements, survivors = []) {
  const cited = { status: 'covered', path: 'src/refund.mjs', line: 1, quote: '-paid' };
  const { base, prompt } = await reviewed(LIBRARY, { requirements: requirements.map(({ id }) => ({ id, ...cited })) });
  const long = testFile('refund', { loads: `'${'long '.repeat(5000)}'` });
  const workspace = workspaceIn(changed(base, { ...NEW_MODULE, [WEAK.path]: long }).folder);
  const inputs = await readInputs(({ git }) => commitsAgainst(git, 'main'), {}, workspace);
  const { repository, change, baseConfigs, config, policy } = inputs;
  const { coverage } = await runReview(
    await scanChange(repository.git, change, baseConfigs, config.settings, workspace),
    { settings: config.settings.review, policy, submission: { waivers: [], attestations: [] } },
    {
      coverage: { issues: [], requirements, problems: [] },
      results: [],
      scenarios: [],
      survivors,
      ground: () => reproductionGround(inputs, [], []),
    },
    workspace,
  );
  return { prompt: prompt(), kinds: coverage.requirements.map(({ evidence }) => evidence.map(({ kind }) => kind)) };
}

test("a reviewer's word does not cover a behaviour whose claim is weak", async () => {
  const found = [[WEAK], [WEAK, { kind: 'unchanged', ref: 'old' }], [WEAK, PROVEN], []];
  const { kinds } = await reviewOf([...found.map(requirementWith), { ...requirementWith([WEAK], 9), kind: 'edit' }]);
  expect(kinds).toEqual([[], ['unchanged'], ['proven', 'reviewed'], ['reviewed'], ['reviewed']]);
});

test('the spec reviewer gets weak checks and the faults that survived, within limits', async () => {
  const { prompt } = await reviewOf([requirementWith([WEAK])], Array(500).fill(survivor('a < b', 'a <= b')));
  expect(sectionOf(prompt, 'Requirements')).toContain(`weak check: loads, ${WEAK.path}, ${WEAK.detail}`);
  expect(sectionOf(prompt, 'The claimed checks')).toMatch(/^Check "loads".*\ntest\('loads'.*\n.{2900,3000}\.\.\.$/);
  expect(sectionOf(prompt, 'no check noticed')).toMatch(
    /^src\/ship.mjs:1: .*\n- a < b\n\+ a <= b\n.*Not shown: \d+ more faults\.$/s,
  );
});

test.each([
  [
    'a.test.ts',
    'cart > adds',
    undefined,
    "describe('cart', () => { it('re-adds', () => {}); ",
    "it('adds', () => { b(); })",
    ' });',
  ],
  ['a.test.js', 'adds 1', 2, "test('x', () => {});\n", "test.each([1])('adds %i', (n) => { b(n); })", ';'],
  [
    'test_a.py',
    'test_a.py::test_sums[1]',
    1,
    'def test_a():\n  pass\n',
    '@cases(1)\ndef test_sums(n):\n  assert n',
    '\n',
  ],
  [
    'a_test.go',
    'TestPays/by_card',
    undefined,
    'package a\nfunc Pays() {}\n',
    'func TestPays(t *testing.T) { b() }',
    '\n',
  ],
  ['ATest.java', 'ATest#adds', undefined, 'class ATest { void a() {} ', '@Test void adds() { b(); }', ' }'],
  ['a.rs', 'cart::tests::adds', undefined, 'mod tests { fn a() {} #[test] ', 'fn adds() { b(); }', ' }'],
  ['a_spec.rb', 'adds', undefined, 'require "a"\n', 'it "adds" do\nend', ''],
])('in %s, the source of %s is found', async (path, ref, line, before, source, after) => {
  expect(await testSource(path, before + source + after, { name: ref, line })).toBe(source);
});
