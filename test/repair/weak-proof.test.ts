import { expect, test } from 'vitest';
import { newReport } from '../../src/repair/auto.js';
import { RepairLoop } from '../../src/repair/loop.js';
import { handoffOf } from '../../src/reports/handoff/targets.js';
import { tempFolder } from '../support/project.js';
import { PROVEN, verdictWith, WEAK } from '../support/verdicts.js';
import { workspaceIn } from '../support/workspace.js';

const CONTEXT = { results: [], causes: [], commands: [], validate: [], code: { changed: [] } };

/** Runs the loop where the gate finds these things for one requirement: at the start, and after each attempt. */
async function repair(coverage, rounds, more = {}) {
  const verdicts = rounds.map((found) => verdictWith([[PROVEN], found], { policy: { coverage }, ...more }));
  for (const one of verdicts) if (one.verdict === 'FAIL') one.handoff = await handoffOf(one, CONTEXT);
  const prompts = [];
  const coder = { work: async (prompt) => ({ log: '', message: '', tokens: prompts.push(prompt) }) };
  const worktrees = {
    edit: (_tree, work) => work('').then(() => `tree ${prompts.length}`),
    gate: async (_tree, _claims, iteration) => verdicts[iteration],
    filesBetween: async () => [],
    ...{ keep() {}, record() {}, violationOf() {} },
  };
  const report = newReport('', 'start', '');
  const settings = { max_iterations: rounds.length - 1, timeout: 60_000, coder: { timeout: 60_000 } };
  const tools = { coder, worktrees, workspace: workspaceIn(tempFolder()) };
  const ending = await new RepairLoop(report, verdicts[0], settings, tools).run();
  return { ...ending, prompts, outcomes: report.iterations.map(({ outcome }) => outcome) };
}

test.each([100, 50])(
  'with gate.coverage %i, it goes on until the weak claim has a proof beside it',
  async (coverage) => {
    const { status, outcomes, prompts } = await repair(coverage, [[WEAK], [WEAK], [WEAK, PROVEN]]);
    expect([status, outcomes]).toEqual(['accepted', ['rejected', 'accepted']]);
    expect(prompts[0]).toContain(`weak: loads (${WEAK.detail})\nfix: ${WEAK.fix}`);
  },
);

test('a PASS that stays weak is not accepted, and the summary says why', async () => {
  const { status, summary } = await repair(50, [[WEAK], [WEAK]]);
  expect([status, summary]).toEqual(['max_iterations', expect.stringContaining('strengthen the weak check')]);
});

test("a coder's own weak check is rolled back, and the next prompt says what to assert", async () => {
  const { outcomes, prompts } = await repair(100, [[], [WEAK], [PROVEN]]);
  expect(outcomes).toEqual(['rejected', 'accepted']);
  expect(prompts[1]).toContain(`its check "loads" is weak: ${WEAK.detail}. ${WEAK.fix}`);
});

test.each([
  ['attestation', { attestations: [{ id: '1-1', by: 'maintainer', reason: 'Seen' }] }],
  ['waiver', { waivers: [{ id: 'coverage@bbbbbbb', by: 'maintainer', reason: 'A part' }] }],
])("a maintainer's %s settles a weak claim", async (_name, grant) => {
  expect(await repair(100, [[WEAK]], grant)).toMatchObject({ status: 'accepted', prompts: [] });
});
