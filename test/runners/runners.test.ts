import { expect, test } from 'vitest';
import { project, repository } from '../support/project.js';
import { gate } from '../support/shop.js';
import { SOAK } from '../support/soak.js';
import { PROJECTS, RUNNER_ENV } from './projects.js';

const CODE = { total: 'a + b', shipping: 'a - a + b', count: 'a * b' };
const CART = { adds: ['total(1, 2)', 3], charges: ['shipping(0, 5)', 5] };
/** Probes double a runner's time, so these have them only in a soak. */
const SLOW_TO_PROBE = SOAK > 1 ? [] : ['Jest', 'Mocha', 'node:test', 'Maven'];
const ISSUE = '## Acceptance criteria\n- Big orders ship free\n- A voucher lowers the price\n';

/** Does what the issue asks. It also renames a test, and has a file of tests that cannot load on the base. */
const solved = ({ code, tests }) => ({
  ...code({ ...CODE, shipping: 'b - a / 10', voucher: 'a - b' }),
  ...tests('cart', { sums: CART.adds, charges: CART.charges, ships_free: ['shipping(50, 5)', 0] }),
  ...tests('voucher', { lowers: ['voucher(9, 2)', 7] }),
});

test.for(Object.entries(PROJECTS))(
  '%s takes a project through a PASS, a regression and a lost test',
  { timeout: 600_000 },
  async ([name, runner], { skip }) => {
    if (!runner.isThere()) {
      expect(process.env.GREENPROOF_ALL_RUNNERS, `${name} is not installed`).toBeUndefined();
      console.warn(`${name} is not installed, so it is skipped.`);
      skip();
    }
    const { run, report, files, code, tests, lose, claim = String } = runner;
    const repo = repository({
      '.gitignore': 'junit.xml\nreport.json\ntarget\nnode_modules\n',
      'greenproof.yml': { verify: [{ name: 'tests', run, report }], proof: !SLOW_TO_PROBE.includes(name) },
      'issues/1.md': ISSUE,
      ...files,
      ...code(CODE),
      ...tests('cart', CART),
      ...tests('stock', { untouched: ['count(2, 3)', 6] }),
    });
    const marks = project();
    /** `runs` says how often the test ran that the change has nothing to do with. */
    async function judged(change, message) {
      repo.commit(change, message);
      const verdict = await gate(repo, [], { env: { ...RUNNER_ENV, LOG: marks.write({ log: '' }).path('log') } });
      repo.git('reset', '--quiet', '--hard', 'main');
      return { ...verdict, runs: marks.read('log').match(/untouched/g)?.length };
    }

    const claims = `Covers: #1: ship free => ${claim('ships_free')}\nCovers: #1: voucher => ${claim('lowers')}`;
    const passed = await judged(solved(runner), claims);
    expect(passed, passed.stderr).toMatchObject({ verdict: 'PASS', open: [], notes: [], runs: 2 });
    expect(passed.coverage.requirements.flatMap(({ evidence }) => evidence)).toMatchObject([
      { kind: 'proven' },
      { kind: 'proven' },
    ]);

    const breaking = code({ ...CODE, total: 'a * b' });
    const broken = await judged(breaking);
    expect(broken, broken.stderr).toMatchObject({ verdict: 'FAIL', open: ['P0 verify/failed'], runs: 1 });
    expect(broken.findings[0]).toMatchObject({ origin: 'regression', message: expect.stringContaining('adds') });

    const lost = await judged(lose(repo.write(breaking)));
    expect(lost.statuses.verify, lost.stderr).toBe('pass');
    expect(lost.findings.filter(({ rule }) => rule === 'exam/test-missing')).toMatchObject([
      { priority: 'P0', message: expect.stringContaining('adds') },
    ]);
  },
);
