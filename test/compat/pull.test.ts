import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { payloads, runAction } from '../support/runner.js';
import { RELEASES } from './releases.js';
import { shopPull } from './samples.js';

describe.each(RELEASES)('a pull request that $name judged', (release) => {
  const verdict = release.json('stored/gate/verdict.json');

  /** Puts the release's comment and review on the pull request, as the bot's own. */
  function addPosts({ server, pull }, sample) {
    const [author, textOf] = [server.bot, (file) => release.text(`stored/${sample}-pull/${file}`)];
    return {
      comment: server.addComment(pull, textOf('comment.md'), { author }),
      review: server.addReview(pull, { author, body: textOf('review.md'), state: 'CHANGES_REQUESTED' }),
    };
  }

  test('once mended, its comment is edited to say what was fixed, and its review is dismissed', async () => {
    const { server, pull, mend } = await shopPull(release);
    const { comment, review } = addPosts({ server, pull }, 'failing');
    mend();
    const { outputs } = await runAction({ server, pull });
    expect(outputs).toMatchObject({ verdict: 'PASS', 'comment-url': expect.stringContaining(`-${comment.id}`) });
    expect([pull.comments.length, review.state]).toEqual([1, 'DISMISSED']);
    expect(comment.body).toMatch(/Fixed.*scenario\/failed hello.*scenario\/failed hours/);
  });

  test("on the same commit, a reviewer's finding in its comment still blocks, and nothing is posted twice", async () => {
    const { server, pull, mend } = await shopPull(release);
    mend();
    addPosts({ server, pull }, 'reviewed');
    // The reviewer has no objection in this run.
    const { outputs, workspace } = await runAction({ server, pull });
    expect(outputs).toMatchObject(release.json('stored/reviewed-pull/outputs.json'));
    expect(outputs['report-dir']).toBe(workspace.path('artifacts/reports'));
    expect([pull.comments.length, pull.reviews.length]).toEqual([1, 1]);
  });

  test("a fork's verdict is relayed with its findings, requirements and handoff", async () => {
    const { server, pull } = await shopPull(release, { fork: 'stranger/shop', author: 'stranger' });
    const { code } = await runAction({
      server,
      payload: payloads.workflowRun(server, server.addRun({ pull })),
      workspace: project({ 'artifacts/reports/verdict.json': release.text('stored/gate/verdict.json') }),
    });
    expect([code, pull.comments.length]).toEqual([0, 1]);
    const parts = [
      verdict.verdict,
      ...verdict.findings.flatMap(({ id, diagnosis }) => [id, diagnosis.turns[0].assistant]),
      ...verdict.coverage.requirements.map(({ text }) => text),
      ...verdict.handoff.targets.flatMap(({ candidate_files }) => candidate_files),
    ];
    expect(parts.filter((part) => !pull.comments[0].body.includes(part))).toEqual([]);
  });
});
