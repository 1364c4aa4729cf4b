import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defaultSettings } from '../../src/config/schema.js';
import { decide } from '../../src/verdict/decide.js';

const RUNS = { seed: 5, numRuns: 1500 };
const HEAD = 'a'.repeat(40);
const STAGES = ['repair', 'confirm', 'verify', 'review'];
const RANK = { FAIL: 0, BLOCKED: 1, PASS: 2 };

const few = (item) => fc.array(item, { maxLength: 2 });
const rarely = (item) => fc.oneof({ weight: 6, arbitrary: fc.constant([]) }, few(item));
const priority = fc.constantFrom('P0', 'P1', 'P2');
const problem = fc.constant({ message: 'Down' });
const finding = fc.record({
  id: fc.constantFrom('a', 'b', 'c'),
  priority,
  rule: fc.constant('x/y'),
  message: fc.constant('Bad'),
  gate: fc.constantFrom(...STAGES, undefined),
});
const reference = (...kinds) => fc.record({ kind: fc.constantFrom(...kinds), ref: fc.constant('check') });
const requirement = fc.record({
  manual: fc.constantFrom(false, false, false, true),
  source: fc.constant({}),
  evidence: few(reference('proven', 'proven', 'tested', 'unchanged', 'reviewed')),
  gaps: rarely(reference('failing', 'skipped', 'unproven', 'unjudged')),
});
const stage = fc.record({
  state: fc.constantFrom('ran', 'ran', 'ran', 'ran', 'off', 'off', 'skipped'),
  summary: fc.constant(''),
  problems: rarely(problem),
});
const grant = (...ids) =>
  fc.record({ id: fc.constantFrom(...ids), by: fc.constant('maintainer'), reason: fc.constant('Fine') });

const facts = fc.record({
  base: fc.constant(HEAD),
  head: fc.constant(HEAD),
  policy: fc
    .record({ coverage: fc.constantFrom(100, 100, 50, 0), block_on: priority })
    .map((own) => ({ ...defaultSettings().gate, ...own })),
  stages: fc.record(Object.fromEntries(STAGES.map((name) => [name, stage]))),
  coverage: fc.record({
    off: fc.constantFrom(undefined, undefined, undefined, 'exempt'),
    issues: fc.constant([]),
    problems: rarely(problem),
    requirements: fc
      .array(requirement, { maxLength: 3 })
      .map((all) => all.map((one, index) => ({ ...one, id: `1-${index}`, text: 'Works' }))),
  }),
  findings: few(finding),
  examProblems: rarely(problem),
  waivers: few(grant('a', 'b', `coverage@${HEAD}`)),
  attestations: few(grant('1-0', '1-1')),
  notes: fc.constant([]),
});

const inRequirement = (edit) => (all, at) => {
  const one = all.coverage.requirements[at % all.coverage.requirements.length];
  if (one) edit(one);
};

test.each([
  ['a finding is added', (all, _at, extra) => all.findings.push(extra)],
  ['a stage has a problem', (all, at) => all.stages[STAGES[at % 4]].problems.push({ message: 'Down too' })],
  ['an issue cannot be read', (all) => all.coverage.problems.push({ message: 'Gone' })],
  ['a claim fails', inRequirement((one) => one.gaps.push({ kind: 'failing', ref: 'other' }))],
  ['evidence is taken away', inRequirement((one) => one.evidence.pop())],
  ['a waiver is taken away', (all) => all.waivers.pop()],
  ['an attestation is taken away', (all) => all.attestations.pop()],
])('the verdict never improves when %s', (_name, worsen) => {
  const seen = new Set();
  const property = fc.property(facts, fc.nat(11), finding, (before, at, extra) => {
    const after = JSON.parse(JSON.stringify(before));
    worsen(after, at, extra);
    const [was, is] = [decide(before), decide(after)];
    seen.add(was.verdict);
    return RANK[is.verdict] <= RANK[was.verdict] && is.coverage.percent <= was.coverage.percent;
  });
  fc.assert(property, RUNS);
  expect(seen.size).toBe(3);
});

test('a PASS has no open P0, no problem, and all the coverage that is asked', () => {
  const property = fc.property(facts, (all) => {
    const { verdict, findings, problems, coverage, waivers } = decide(all);
    if (verdict !== 'PASS') return;
    expect(findings.filter(({ priority, waived }) => priority === 'P0' && !waived)).toEqual([]);
    expect(problems).toEqual([]);
    const isExcused = all.coverage.off || waivers.some(({ id }) => id.startsWith('coverage@'));
    expect(
      Boolean(isExcused) || (coverage.total > 0 && 100 * coverage.covered >= all.policy.coverage * coverage.total),
    ).toBe(true);
  });
  fc.assert(property, RUNS);
});
