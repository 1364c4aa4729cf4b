import { expect, test } from 'vitest';
import { CLAIM, changed, gate, SHOP } from '../support/shop.js';

test('the comment is in plain words, while the stored fields keep their text', async () => {
  const [turn] = CLAIM['scenarios/refund.json'].turns;
  const checks = [{ type: 'tool_used', values: ['search_policy'] }];
  const repo = changed(SHOP, {
    'scenarios/refund.json': { ...CLAIM['scenarios/refund.json'], turns: [{ ...turn, checks }] },
  });
  const verdict = JSON.stringify(await gate(repo));
  for (const stored of ["missing tools: ['search_policy']", 'Change the agent so that', '"status":"missing"'])
    expect(verdict).toContain(stored);

  const comment = repo.read('artifacts/reports/verdict.md');
  expect(comment).toMatch(
    /^## ❌ Greenproof: FAIL\n\n\*\*Next:.*### Broken.*search_policy.*<summary>Evidence.*failing/s,
  );
  expect(comment).not.toMatch(/\['search_policy'\]|Change the agent so that|Hint|(?:&nbsp;|`)missing/);
});
