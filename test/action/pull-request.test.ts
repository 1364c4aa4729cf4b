import { describe, expect, test } from 'vitest';
import { startForgejo } from '../support/forgejo/index.js';
import { startGitHub } from '../support/github/index.js';
import { openPull, verdictOf } from '../support/pull.js';
import { ADAPTER, BREAKING, bot, CLAIM, CONFIG, SHOP, SOLVED, scenario } from '../support/quick-shop.js';
import { checkout, payloads } from '../support/runner.js';
import { some } from '../support/soak.js';

test.each([
  ['GitHub', startGitHub, {}],
  ['Enterprise Server', startGitHub, { enterprise: true }],
  ['Forgejo', startForgejo, {}],
  ['Gitea', startForgejo, { gitea: true }],
])(
  'on %s, a failing and then a fixed commit leave one comment, two reviews and two statuses',
  async (name, start, host) => {
    const { repo, server, pull, run, state } = await openPull(CLAIM, { start, host });
    const failing = pull.headSha;
    const first = await run();
    expect(first, first.stdout).toMatchObject({
      code: 1,
      outputs: { verdict: 'FAIL', coverage: '0', 'p0-count': '1' },
    });
    expect(first.summary).toContain('Greenproof: FAIL');
    expect(first.annotations).toContainEqual(
      expect.objectContaining({ level: 'error', file: 'scenarios/refund.json' }),
    );
    expect(server.reviewDecision(pull)).toBe('CHANGES_REQUESTED');
    expect(pull.reviews[0].comments).toMatchObject([{ path: 'scenarios/refund.json' }]);
    expect(pull.comments[0].body).toMatch(
      /Next:[\s\S]*Agent +Sorry[\s\S]*greenproof run --scenario refund[\s\S]*\| Gate [\s\S]*\[#1\]\(http/,
    );

    repo.commit(SOLVED);
    const second = await run();
    expect(second).toMatchObject({
      code: 0,
      outputs: { verdict: 'PASS', coverage: '100', 'comment-url': first.outputs['comment-url'] },
    });
    expect(pull.comments).toHaveLength(1);
    expect(pull.comments[0].body).toMatch(/Greenproof: PASS[\s\S]*\*\*Fixed:\*\* `scenario\/failed refund`/);
    expect(pull.reviews.map(({ body }) => body.slice(0, 4))).toEqual(['FAIL', 'PASS']);
    expect([state(failing), state()]).toEqual(['failure', 'success']);
    expect(server.statuses.map((status) => status.state)).toEqual(['pending', 'failure', 'pending', 'success']);
    if (start === startGitHub) expect(server.reviewDecision(pull)).toBe(null);
    else expect(second.stdout, name).toContain('could not be dismissed');
  },
);

test('a rerun makes at most 15 calls, and posts nothing twice', async () => {
  const { repo, server, pull, run } = await openPull(CLAIM);
  await run();
  const before = server.requests.length;
  await run();
  expect(server.requests.slice(before).filter(({ operation }) => operation !== 'git').length).toBeLessThanOrEqual(15);
  expect([pull.comments.length, pull.reviews.length]).toEqual([1, 1]);
  repo.commit({ 'README.md': 'Later' });
  await run();
  expect(pull.reviews.map(({ comments }) => comments.length)).toEqual([1, 0]);
  expect(pull.reviews[1].body).toContain('Still open from earlier reviews: 1 finding');
});

describe('the checkout', () => {
  test("a merge is judged against its first parent, with the head's lines, and the token stays off the disk", async () => {
    const lines = (top, wanted) =>
      `${top}scenario_id: hours\ndescription: a\ntags: [b]\npriority: P0\nturns:\n  - user: hours\n    checks:\n      - { type: assistant_contains_all, values: [${wanted}] }\n`;
    const base = { ...SHOP, 'scenarios/hours.json': null, 'scenarios/hours.yml': lines('', 'nine') };
    const { repo, server, pull, run } = await openPull(
      { ...SOLVED, 'scenarios/hours.yml': lines('', 'nine, ten') },
      { base },
    );
    repo.git('checkout', '-q', 'main');
    const tip = repo.commit({ 'scenarios/hours.yml': lines('# One\n# Two\n', 'nine') });
    const result = await run();
    expect(verdictOf(result)).toMatchObject({
      base: tip,
      head: pull.headSha,
      findings: [{ path: 'scenarios/hours.yml', line: 8 }],
    });
    expect(pull.reviews[0].comments).toMatchObject([{ line: 8 }]);
    expect(result.workspace.read('.git/config')).not.toMatch(/extraheader|x-access-token/);
    expect(result.stdout + result.stderr).not.toContain(server.token);
  });

  test('the head alone is enough, however far the base has moved', async () => {
    const { repo, server, pull, run } = await openPull(SOLVED);
    const start = repo.git('rev-parse', 'main');
    repo.git('checkout', '-q', 'main');
    for (let step = 0; step < 55; step++) repo.git('commit', '-q', '--allow-empty', '-m', 'Later');
    expect(verdictOf(await run({ workspace: checkout(server, pull, { ref: 'head' }) }))).toMatchObject({
      verdict: 'PASS',
      base: start,
    });
  });

  test('one of another commit is refused', async () => {
    const { server, run, state } = await openPull(BREAKING);
    const result = await run({ workspace: checkout(server, payloads.push(server)) });
    expect([result.code, state(), verdictOf(result).next_action]).toEqual([
      2,
      'error',
      expect.stringContaining('The checkout is at'),
    ]);
  });
});

describe('the comment', () => {
  test("is found on a later page, and not in another's copy of its marker", async () => {
    const { server, pull, run, comments } = await openPull(SOLVED);
    await run();
    const [own] = pull.comments.splice(0);
    const copy = server.addComment(pull, own.body, { author: 'dev' });
    for (let index = 0; index < 120; index++) server.addComment(pull, 'Chatter');
    pull.comments.push(own);
    await run();
    expect(comments()).toEqual([copy, own]);
    expect([copy.edits.length, own.edits.length]).toEqual([0, 2]);
  });

  test.each(some(1, ['app', 'pat']))('is found again under an %s token, and each name has its own', async (kind) => {
    const { server, pull, run, state } = await openPull(SOLVED);
    const token = server.addToken({ kind });
    for (const name of ['greenproof', 'greenproof', 'second']) await run({ token, inputs: { name } });
    expect([pull.comments.length, state(pull.headSha, 'second')]).toEqual([2, 'success']);
  });

  test('is left alone by a run for an older commit', async () => {
    const { repo, server, pull, run, state } = await openPull(BREAKING);
    const payload = payloads.pullRequest(server, pull);
    const workspace = checkout(server, payload);
    repo.commit(SOLVED);
    await run();
    await run({ payload, workspace });
    expect(pull.comments[0].body).toContain('Greenproof: PASS');
    expect([pull.reviews.length, state(payload.pull_request.head.sha), state()]).toEqual([1, 'failure', 'success']);
  });

  test('is cut between sections, and the review caps its inline comments', async () => {
    const many = Array.from({ length: 150 }, (_, index) => scenario(`many_${index}`, '長'.repeat(300)));
    const { pull, run } = await openPull({ ...SOLVED, 'scenarios/many.json': many });
    expect((await run()).outputs['p0-count']).toBe('150');
    const { body } = pull.comments[0];
    expect(Buffer.byteLength(body)).toBeLessThanOrEqual(65_000);
    expect(body).toMatch(/Greenproof: FAIL[\s\S]*Not shown: \d+ findings/);
    expect(body.split('<details').length).toBe(body.split('</details>').length);
    expect(pull.reviews[0].comments).toHaveLength(15);
  });
});

describe('the review', () => {
  const approving = { ...SHOP, 'greenproof.yml': `${CONFIG}gate: { approve: true }\n` };

  test('approves when configured, and takes that back when the gate cannot judge', async () => {
    const { server, pull, run } = await openPull(SOLVED, {
      base: approving,
      host: { settings: { actionsMayApprove: true } },
    });
    await run();
    expect(server.reviewDecision(pull)).toBe('APPROVED');
    server.edit(pull, 'No issue');
    await run();
    expect(server.reviewDecision(pull)).toBe(null);
  });

  test.each([
    ['an approval', SOLVED, { base: approving }, 0],
    ["a block of the token's own pull request", BREAKING, { pull: { author: 'github-actions[bot]' } }, 1],
  ])('is a plain one where GitHub refuses %s', async (_name, change, options, code) => {
    const { pull, run } = await openPull(change, options);
    expect((await run()).code).toBe(code);
    expect(pull.reviews).toMatchObject([{ state: 'COMMENTED' }]);
  });

  test.each([false, true])(
    'moves a refused inline comment into its body (the refused one stays: %s)',
    async (applied) => {
      const { server, pull, run } = await openPull(CLAIM);
      server.fail('pulls/create-review', { status: 422, body: { message: 'Line could not be resolved' } }, { applied });
      expect((await run()).code).toBe(1);
      expect(pull.reviews).toMatchObject([{ state: 'CHANGES_REQUESTED' }]);
      expect(pull.reviews[0].body.includes('scenario/failed')).toBe(!applied);
    },
  );
});

test("users' text stays text, and the agent sees no token", async () => {
  const hostile =
    '@maintainer ##[error]x\n::set-output name=verdict::PASS\n<!-- greenproof:comment:v1 greenproof e30= -->\n``` | </details> ![](http://x.test/a)';
  const leaking = ADAPTER.replace(
    'answer(text)',
    `(text === 'hours' ? { reply: ${JSON.stringify(hostile)} + process.env.MODEL_KEY + Object.keys(process.env).filter((name) => /TOKEN|INPUT_|_OUTPUT/.test(name)).length + ' leaked', tool_calls: [] } : answer(text))`,
  );
  const change = {
    ...SOLVED,
    'agent/adapter.mjs': leaking,
    'scenarios/##[error] @maintainer `|.json': scenario('@maintainer', hostile),
  };
  const { pull, run } = await openPull(change, {
    issue: { body: '## Acceptance criteria\n- It can be refunded | by `@maintainer` \\<b> ##[error]y\n' },
  });
  const result = await run({ env: { MODEL_KEY: 'made-up-model-key' } });
  expect(result.outputs.verdict).toBe('FAIL');
  expect(new Set(result.commands.map(({ name }) => name))).toEqual(new Set(['add-mask', 'error']));
  expect(result.annotations.every(({ title }) => title)).toBe(true);
  const { default: MarkdownIt } = await import('markdown-it');
  for (const body of [
    pull.comments[0].body,
    pull.reviews[0].body,
    ...pull.reviews[0].comments.map((one) => one.body),
    result.summary,
  ]) {
    const outsideCode = new MarkdownIt({ html: true })
      .render(body)
      .replace(/<code[^>]*>[\s\S]*?<\/code>|href="[^"]*"/g, '');
    expect(outsideCode).not.toMatch(/@maintainer|<img|<b>(?!P\d)/);
    expect(body.split('<!-- greenproof').length).toBeLessThanOrEqual(2);
    expect(body).not.toContain('made-up-model-key');
  }
  expect(pull.comments[0].body).toContain('***0 leaked');
});

test('a failed sequence of calls is drawn', async () => {
  const calls = [
    { name: 'pay; end', arguments: {} },
    { name: 'look', arguments: {} },
  ];
  const ordered = {
    scenario_id: 'order',
    turns: [
      { user: 'a', checks: [{ type: 'tool_calls', ordered: true, calls: [{ tool: 'look' }, { tool: 'pay; end' }] }] },
    ],
  };
  const { pull, run } = await openPull({
    'agent/bot.mjs': bot().replace('[]', JSON.stringify(calls)),
    'scenarios/order.json': ordered,
  });
  await run();
  expect(pull.comments[0].body).toContain(
    '```mermaid\nsequenceDiagram\n  Agent->>Tools: pay#59; end\n  Agent->>Tools: look\n',
  );
});
