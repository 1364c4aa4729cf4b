import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/project.js';
import { BREAKING, CONFIG, changed, SHOP, SOLVED } from '../support/quick-shop.js';
import { runs, SOAK } from '../support/soak.js';

const ISSUE = ['--issue', 'issues/1.md'];
const CODER = "repair: { mode: auto, max_iterations: 1, coder: { command: [sh, -c, 'echo x > agent/bot.mjs'] } }\n";

test.each([[['run']], [['gate', ...ISSUE]], [['repair', ...ISSUE]]])(
  '%j, killed at random points, leaves whole reports, no false PASS and an intact tree',
  async (args) => {
    const repo = changed({ ...SHOP, 'greenproof.yml': CONFIG + CODER }, SOLVED);
    const env = { TMPDIR: tempFolder() };
    const reports = () => readdirSync(repo.path('artifacts/reports'), { recursive: true });
    expect((await repo.run(['gate', ...ISSUE], { env })).code).toBe(0);
    const state = () => repo.git('status', '--porcelain') + repo.git('diff');
    repo.write(BREAKING);
    const before = state();
    // Only to spread the kills over a run. No result depends on it.
    const started = performance.now();
    await repo.run([...args, '--report-dir', tempFolder()], { env });
    const duration = performance.now() - started;
    for (const percent of fc.sample(fc.noBias(fc.nat(100)), runs(2))) {
      const { child, finished } = repo.start(args, { env });
      await sleep((duration * percent) / 100);
      child.kill('SIGKILL');
      await finished;
      for (const file of reports().filter((name) => name.endsWith('.json')))
        expect(repo.report(file)).toBeTypeOf('object');
      // The earlier PASS may stand only where the run had not begun, and then with its stale confirmation.
      if (!reports().includes('confirm-latest.json') && reports().includes('verdict.json'))
        expect(repo.report('verdict.json').verdict).not.toBe('PASS');
      expect([state(), (await repo.run(['status', '--json'], { env })).json().confirmation_status]).toEqual([
        before,
        expect.stringMatching(/stale|missing/),
      ]);
    }
    expect((await repo.run(['gate', ...ISSUE], { env })).code).toBe(1);
    expect([readdirSync(env.TMPDIR), reports().filter((name) => /^[^/]*\.(?:tmp|lock)$/.test(name))]).toEqual([[], []]);
  },
  120_000 * SOAK,
);
