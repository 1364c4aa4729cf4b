import { expect, test } from 'vitest';
import { readVerdict } from '../../src/reports/verdict/stored.js';
import { project, repository } from '../support/project.js';
import { openPull, verdictOf } from '../support/pull.js';
import { bot, CONFIG, ISSUE, SHOP, SOLVED, scenario } from '../support/quick-shop.js';
import { scriptedModel, serve } from '../support/servers.js';

const WISH = 'A receipt should be mailed.';
const WITH_WISH = ISSUE.replace('\n\n', `\n\nRefunds are slow. ${WISH}\n<!-- Hidden words here -->\n\n`);
const OPTIONAL_ISSUE = `${CONFIG}gate: { require_issue: false }\n`;

async function gate(base, change = SOLVED, message = 'Closes #1', flags = []) {
  const repo = repository({ ...SHOP, ...base });
  repo.commit(change, message);
  return { ...(await repo.run(['gate', '--json', ...flags])).json(), repo };
}
const textsOf = ({ coverage }) => coverage.requirements.map(({ text }) => text);

test('the comment of a PASS shows a demand openly and as text, and folds the rest', async () => {
  const body = WITH_WISH.replace('mailed.', 'mailed to @ines <img src=x>.');
  const { run, comments } = await openPull(SOLVED, {
    issue: { body },
    pull: { body: 'Closes #1, #8 and acme/other#9' },
  });
  const verdict = verdictOf(await run());
  const [open, folded] = comments()[0].body.split('<details><summary>Evidence');
  expect(verdict).toMatchObject({ verdict: 'PASS', coverage: { requirements: [{ kind: 'behaviour' }] } });
  expect(folded).toMatch(/<summary>Unread[\s\S]*Refunds are slow\. <sub>\(line 3, background\)/);
  expect(open).toMatch(/"Acceptance criteria"[\s\S]*A receipt should be mailed to @\u200bines/);
  expect(verdict.notes).toContainEqual(expect.stringContaining('Not judged: #8, acme/other#9.'));
});

test('a commit message that lists issues is told which were not judged', async () => {
  const verdict = await gate({}, SOLVED, 'Closes #1, #8 (the rest) and #9, utf-8 too\n\nFixes acme/other#3');
  expect(verdict.verdict).toBe('PASS');
  expect(verdict.notes.join('\n')).toMatch(/Not judged: #8, #9\.[\s\S]*acme\/other#3 is on a host/);
});

test.each([
  ['is a note where none is required', OPTIONAL_ISSUE, {}, 'Fixes #99', [], 'PASS'],
  ['blocks where one is', CONFIG, {}, 'Fixes #99', [], 'BLOCKED'],
  ['blocks where a flag names it', OPTIONAL_ISSUE, {}, 'Change', ['--issue', '99'], 'BLOCKED'],
  ['blocks where the change deleted it', OPTIONAL_ISSUE, { 'issues/1.md': null }, 'Fixes #1', [], 'BLOCKED'],
])('an issue in no local folder %s', async (_name, config, change, message, flags, outcome) => {
  const verdict = await gate({ 'greenproof.yml': config }, { 'a.txt': 'a', ...change }, message, flags);
  const said = outcome === 'PASS' ? verdict.notes : verdict.problems.map((one) => one.message);
  expect([verdict.verdict, said]).toEqual([outcome, [expect.stringMatching(/#\d+ is in none of/)]]);
});

test("the base's templates tell what is boilerplate, and the change's own do not", async () => {
  const form =
    'body:\n  - type: checkboxes\n    attributes:\n      options:\n        - label: The gnome was fed\n  - type: dropdown\n    attributes: { options: [a] }';
  const verdict = await gate(
    {
      '.github/ISSUE_TEMPLATE/task.md': '---\nname: Task\n---\n## Acceptance criteria\n- [ ] The moon is full\n',
      '.github/ISSUE_TEMPLATE/form.yml': form,
      '.github/ISSUE_TEMPLATE/broken.yml': '{',
      'issues/1.md': `${ISSUE}- [x] The moon is full\n- [x] The gnome was fed\n- [ ] It is hard\n`,
    },
    { ...SOLVED, '.github/ISSUE_TEMPLATE/mine.md': '- [ ] It is hard\n' },
  );
  const listed = (await verdict.repo.run(['requirements', 'issues/1.md', '--json'])).json();
  expect(textsOf(verdict)).toEqual(['An order can be refunded', 'It is hard']);
  expect(verdict.unread).toMatchObject([
    { text: 'The moon is full', reason: 'template', line: 6, demand: true },
    { text: 'The gnome was fed', reason: 'template' },
  ]);
  expect(listed.unread).toEqual(verdict.unread);
});

test('outside a repository, the templates are those of the folder', async () => {
  const user = project({
    '.gitea/issue_template.md': 'Keep it short.',
    '7.md': '# Tides\n\nKeep it short. List the tides.',
  });
  expect((await user.run(['requirements', '7.md', '--json'])).json()).toMatchObject({
    requirements: [{ text: 'List the tides.', kind: 'behaviour' }],
    unread: [{ text: 'Keep it short.', line: 3, reason: 'template' }],
  });
});

test('a stored verdict without kinds and unread text still opens', async () => {
  const { repo, unread: _unread, ...verdict } = await gate({});
  for (const requirement of verdict.coverage.requirements) requirement.kind = undefined;
  repo.write({ 'old/verdict.json': verdict });
  expect(readVerdict(repo.folder, 'old')).toMatchObject({
    unread: [],
    coverage: { requirements: [{ kind: 'behaviour' }] },
  });
});

const withReviewer = (entry, more = '') => ({
  'greenproof.yml': `${CONFIG}${more}review: ${JSON.stringify({ reviewers: [entry] })}\n`,
  'issues/1.md': WITH_WISH,
});

/** A `command` reviewer that proposes these quotes. */
async function proposing(...quotes) {
  const { url, requests } = await serve(({ body }) =>
    body.task === 'requirements' ? { proposals: quotes.map((quote) => ({ quote })) } : { findings: [] },
  );
  const script =
    'fetch(process.argv[1], { method: "POST", body: require("fs").readFileSync(0) }).then((r) => r.text()).then(console.log)';
  return { entry: { command: ['node', '-e', script, url] }, requests };
}

test('a proposal adds the sentence that it quotes, under an id that claims and attestations can name', async () => {
  const { entry, requests } = await proposing('should be mailed', 'Refunds are free', 'Hidden words here', 'are');
  const first = await gate(withReviewer(entry));
  const [stated, proposed] = first.coverage.requirements;
  expect([first.verdict, textsOf(first), stated.status]).toEqual([
    'FAIL',
    ['An order can be refunded', WISH],
    'covered',
  ]);
  expect(proposed).toMatchObject({ source: { line: 3 }, proposed_by: expect.any(String) });
  expect(first.unread.map(({ text }) => text)).toEqual(['Refunds are slow.', 'Hidden words here']);
  expect(first.notes.filter((note) => note.includes('quotes no unread text'))).toHaveLength(3);
  expect(requests[0].body.prompt).not.toContain('Hidden');

  const whole = withReviewer((await proposing(WISH)).entry);
  expect((await gate(whole, SOLVED, 'Closes #1', ['--attest', proposed.id])).verdict).toBe('PASS');
  const mailing = {
    ...SOLVED,
    'agent/bot.mjs': bot({ refund: 'Refunded', receipt: 'Mailed' }),
    'scenarios/receipt.json': scenario('receipt', 'Mailed', { covers: ['#1: should be mailed'] }),
  };
  expect((await gate(whole, mailing)).coverage.requirements[1]).toMatchObject({ id: proposed.id, status: 'covered' });
});

test('a proposal neither takes a claim away nor makes up for a stated requirement', async () => {
  const { entry } = await proposing('Vouchers can be refunded');
  const issue = `Vouchers can be refunded too.\n\n${ISSUE}- [ ] It is hard\n`;
  const base = { ...withReviewer(entry, 'gate: { coverage: 60 }\n'), 'issues/1.md': issue };
  const { coverage } = await gate(base);
  const verdict = await gate(base, SOLVED, 'Closes #1', ['--attest', coverage.requirements[2].id]);
  expect(verdict).toMatchObject({ verdict: 'FAIL', coverage: { covered: 2, total: 3, percent: 50 } });
});

test.each([
  ['answers every question alike', 'cat > /dev/null; echo \'{"findings":[]}\'', 0],
  [
    'refuses a question that it does not know',
    'grep -q \'"task":"requirements"\' && exit 3; echo \'{"findings":[]}\'',
    1,
  ],
])('a command that %s keeps its PASS', async (_name, script, notes) => {
  const verdict = await gate(withReviewer({ command: ['sh', '-c', script] }));
  expect([verdict.verdict, textsOf(verdict)]).toEqual(['PASS', ['An order can be refunded']]);
  expect(verdict.notes.filter((note) => note.includes('could not look for requirements'))).toHaveLength(notes);
});

test('a model that gives no usable proposals blocks, as it does in a review', async () => {
  const { url } = await scriptedModel(() => ({ content: '{"findings":[],"proposals":"all"}' }));
  const verdict = await gate(withReviewer({ openai: { base_url: url, model: 'm' } }));
  expect(verdict).toMatchObject({
    verdict: 'BLOCKED',
    problems: [{ message: expect.stringContaining('wrong shape at proposals') }],
  });
});
