import { expect, test, vi } from 'vitest';
import { runProcess } from '../../src/system/processes/run.js';
import { project } from '../support/project.js';
import { workspaceIn } from '../support/workspace.js';

/** Runs a shell script, and stops it once it has made the file `ready`. */
async function stopped(script) {
  const app = project();
  const controller = new AbortController();
  const running = runProcess({ argv: [script], shell: true }, controller.signal, workspaceIn(app.folder));
  await vi.waitFor(() => expect(app.exists('ready')).toBe(true), 60_000);
  controller.abort();
  return { ...(await running), app };
}

test('a program that is stopped may clean up, and has not succeeded though it exits with 0', async () => {
  const { code, app } = await stopped("trap 'touch cleaned; exit 0' TERM; touch ready; sleep 600 & wait");
  expect([code, app.exists('cleaned')]).toEqual([undefined, true]);
});

test('one that ignores SIGTERM is killed', async () => {
  expect((await stopped("trap '' TERM; touch ready; sleep 600")).how).toBe('was killed by SIGKILL');
});

test('what a program leaves running gets the same chance', async () => {
  const app = project({ 'helper.sh': "trap 'touch cleaned; exit' TERM; touch ready; sleep 600 & wait" });
  const script = 'sh helper.sh & until [ -e ready ]; do sleep 0.01; done; echo done';
  const finished = await runProcess(
    { argv: [script], shell: true },
    new AbortController().signal,
    workspaceIn(app.folder),
  );
  expect([finished.code, finished.stdout, app.exists('cleaned')]).toEqual([0, 'done\n', true]);
});

test.each([
  [['no-such-program'], 'could not be started (ENOENT)'],
  [['echo', 'x'.repeat(2 ** 22)], 'could not be started (E2BIG)'],
])('a program that cannot start says why: %#', async (argv, how) => {
  expect(await runProcess({ argv }, new AbortController().signal, workspaceIn(project().folder))).toMatchObject({
    how,
    code: undefined,
  });
});
