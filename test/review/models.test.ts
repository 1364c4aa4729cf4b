import { expect, test } from 'vitest';
import { KEY, say, scriptedResponses, shell } from '../support/codex.js';
import { anthropicModel, commandModel } from '../support/models.js';
import { repository } from '../support/project.js';
import { openPull, verdictOf } from '../support/pull.js';
import { BREAKING, bot, CONFIG, changed, gate, SHOP, SOLVED } from '../support/quick-shop.js';
import { scriptedModel } from '../support/servers.js';
import { SOAK } from '../support/soak.js';

const CODE =
  'export function pay(db, id) {\n  const rows = db.query("SELECT " + id);\n  return rows[rows.length];\n}\n';
const remark = (quote, more) => ({
  severity: 'major',
  category: 'correctness',
  path: 'pay.js',
  line: 1,
  quote,
  issue: 'Wrong',
  ...more,
});
const SEEDED = [
  remark('return  rows[rows.length];'),
  remark('2 + const rows = db.query("SELECT " + id);', { severity: 'critical', category: 'Security' }),
];
const INVENTED = [
  remark('eval(id)'),
  remark('rows', { path: '../other.js' }),
  remark('rows[rows.length]', { line: 300 }),
];

/** A `command` reviewer that passes each question to `answer`, in this process. */
async function reviewer(answer, more) {
  const { settings, asked } = await commandModel((question) => ({ findings: [], ...answer(question) }));
  return { entry: { command: settings.command, ...more }, asked };
}

async function review(reviewers, { flags = [], base = {}, change = {}, config = {} } = {}) {
  const repo = repository({
    'greenproof.yml': { review: { reviewers, ...config } },
    'old.js': 'check(user);\nrun();\n',
    ...base,
  });
  repo.write({ 'pay.js': CODE, ...change });
  const { code, json } = await repo.run(['review', '--json', ...flags], { env: { OPENAI_API_KEY: KEY } });
  return { ...json(), code, repo };
}

const answer = { findings: [...SEEDED, ...INVENTED] };
const BACK_ENDS = {
  command: async () => (await reviewer(() => answer)).entry,
  openai: async () => ({
    openai: {
      base_url: (await scriptedModel(() => ({ content: `\`\`\`json\n${JSON.stringify(answer)}\n\`\`\`` }))).url,
      model: 'm',
    },
  }),
  anthropic: async () => (await anthropicModel(() => answer)).settings,
  async codex() {
    const { settings } = await scriptedResponses((prompt, [output]) => {
      if (!output) return shell(`touch pay.js.bak; ${/`(git diff .*?)`/.exec(prompt)[1]}`);
      return say(output.includes('rows.length') ? answer : 'The diff could not be read');
    });
    return { codex: settings };
  },
};

test.each(Object.keys(BACK_ENDS))(
  '%s: seeded faults land on their lines, and invented ones are filtered',
  async (name) => {
    const { code, findings, filtered_findings, repo, problems } = await review([await BACK_ENDS[name]()]);
    expect([problems, code, repo.exists('pay.js.bak')]).toEqual([[], 1, false]);
    expect(findings).toMatchObject([
      { priority: 'P0', rule: 'review/correctness', line: 3 },
      { rule: 'review/security', line: 2 },
    ]);
    expect(filtered_findings.map(({ reason }) => reason).join()).toMatch(/not in pay\.js.*no file.*not near line 300/);
    expect(repo.report('review-result.json')).toMatchObject({
      critical_issues: 1,
      major_issues: 1,
      observations: [{ location: 'pay.js:3' }, {}],
    });
  },
);

test("minor findings pass; the prompt holds the base's guidelines, calibration and waivers' reasons as data", async () => {
  const { entry, asked } = await reviewer(() => ({
    findings: [remark('check(user);', { path: 'old.js', severity: 'minor' })],
    usage: { total_tokens: 5 },
  }));
  const base = { 'AGENTS.md': 'Base rule', 'known.md': 'Known noise' };
  const options = {
    base,
    change: { 'old.js': 'run();\n', 'known.md': null },
    config: { calibration: 'known.md', profiles: 'security' },
    flags: ['--waive', 'abc12345'],
  };
  const result = await review([entry], options);
  expect(result).toMatchObject({ code: 0, findings: [{ priority: 'P1', path: 'old.js' }], review: { tokens: 10 } });
  expect(asked().map(({ task }) => task)).toEqual(['quality', 'security']);
  expect(asked()[0].prompt).toMatch(
    /(DATA-\w+)\nBase rule\n\1[\s\S]*false positives.*\n\1\nKnown noise[\s\S]*3 \+ {3}return rows/,
  );
  expect(asked()[0].prompt).toMatch(/Known noise\n- given with --waive\nDATA-/);
});

test.each([
  ['an exit code', 'echo down >&2; exit 1', /code 1[\s\S]*down/],
  ['nothing', 'true', /no answer/],
  ['prose', 'echo Looks good', /not JSON/],
  ['no findings key', 'echo {}', /wrong shape at findings/],
  ['an error beside success', `echo '{"findings":[],"is_error":true}'`, /reported an error/],
  ['silence', 'sleep 600', /timed out/],
])('a reviewer that gives %s is BLOCKED, and asked once', async (name, script, message) => {
  const entry = { command: ['sh', '-c', `echo >> .git/asked; ${script}`], timeout: name === 'silence' ? '1s' : '1m' };
  const { code, problems, repo } = await review([entry], { config: { profiles: 'security' } });
  expect([code, problems[0].message, repo.read('.git/asked')]).toEqual([2, expect.stringMatching(message), '\n']);
});

test('an optional reviewer may fail, visibly', async () => {
  const result = await review([{ command: 'false', optional: true }, (await reviewer(() => ({}))).entry]);
  expect(result).toMatchObject({ code: 0, notes: [expect.stringContaining('optional reviewer false')] });
});

test('a large diff is split, and what is not read blocks', async () => {
  const { url, requests } = await scriptedModel(() => ({ content: '{"findings":[]}' }));
  const change = { 'z.js': Array.from({ length: 200 }, (_, n) => `line(${n});`).join('\n') };
  const withParts = (max_parts) =>
    review([{ openai: { base_url: url, model: 'm', max_input: 1000, max_parts } }], { change });
  expect((await withParts(10)).code).toBe(0);
  expect(requests.flatMap(({ text }) => text.match(/line\(\d+\)/g))).toHaveLength(200);
  expect(await withParts(2)).toMatchObject({
    code: 2,
    problems: [{ message: expect.stringContaining('did not read z.js') }],
  });
});

test.each([
  ['accept', 'P0'],
  ['modify', 'P2'],
  ['defer', 'P1'],
  ['reject', undefined],
])('two reviewers: a shared finding is merged, and a second opinion to %s leaves %s', async (disposition, priority) => {
  const first = await reviewer(() => ({ findings: SEEDED }), { name: 'a' });
  const opinion = (prompt) => ({
    dispositions: [...prompt.matchAll(/"id":"(\w+)"/g)].map(([, id]) => ({
      id,
      disposition,
      reason: 'because',
      severity: 'recommendation',
    })),
  });
  const second = await reviewer(
    ({ task, prompt }) => (task === 'quality' ? { findings: [remark('rows.length]')] } : opinion(prompt)),
    { name: 'b' },
  );
  const { findings, filtered_findings } = await review([first.entry, second.entry]);
  expect(findings[0]).toMatchObject({ priority: 'P0', line: 3, reviewers: ['a', 'b'] });
  expect([findings[1]?.priority, JSON.stringify([findings, filtered_findings])]).toEqual([
    priority,
    expect.stringContaining(`${disposition}. because`),
  ]);
});

test('a plan is reviewed', async () => {
  const { entry, asked } = await reviewer(() => ({
    findings: [remark('do it all', { path: 'plan.md', category: 'scope' })],
  }));
  const { code, findings } = await review([entry], {
    flags: ['--plan', 'plan.md'],
    change: { 'plan.md': '# Plan\n\nWe do it all.' },
  });
  expect([code, findings, asked()]).toMatchObject([1, [{ rule: 'review/scope', line: 3 }], [{ task: 'plan' }]]);
});

const withReviewer = (entry, more = '') => ({
  ...SHOP,
  'greenproof.yml': `${CONFIG}review:\n  reviewers: [${JSON.stringify(entry)}]\n${more}`,
});
const UNCLAIMED = { 'agent/bot.mjs': bot({ refund: 'Refunded' }) };
const vouching =
  (quote, status = 'covered') =>
  ({ prompt }) => ({
    requirements: [{ id: /^1-\w+/m.exec(prompt)?.[0] ?? '', status, path: 'agent/bot.mjs', line: 1, quote }],
  });

test.each([
  ['a citation of a changed line is evidence', UNCLAIMED, vouching('"refund":"Refunded"'), 'PASS', ['spec', 'quality']],
  ['one of an unchanged line is not', UNCLAIMED, vouching('export const answer'), 'FAIL', ['spec']],
  ['a model does not overrule a proof', SOLVED, vouching('', 'missing'), 'PASS', ['spec', 'quality']],
  ['a failed repair asks no model', BREAKING, vouching('"refund":"Refunded"'), 'FAIL', []],
  ['a reviewer that is down leaves the requirement open', UNCLAIMED, () => ({ error: 'down' }), 'BLOCKED', ['spec']],
])('in the gate, %s', async (_name, change, script, verdict, tasks) => {
  const { entry, asked } = await reviewer(script);
  expect([(await gate(changed(withReviewer(entry), change))).verdict, asked().map(({ task }) => task)]).toEqual([
    verdict,
    tasks,
  ]);
});

test("a change cannot bring its own reviewer, nor edit the base's", async () => {
  const { entry } = await reviewer(vouching('"refund":"Refunded"'));
  expect(await gate(changed(SHOP, { ...withReviewer(entry), ...UNCLAIMED }))).toMatchObject({
    verdict: 'FAIL',
    open: [],
    coverage: { covered: 0 },
  });
  const script = (text) => ({ 'judge.sh': `echo '{"findings":[]}' # ${text}` });
  const base = { ...withReviewer({ command: ['sh', 'judge.sh'] }), ...script('strict') };
  expect((await gate(changed(base, { ...SOLVED, ...script('lax') }))).open).toEqual(['P0 exam/config-changed']);
  expect((await gate(changed(base, { ...SOLVED, 'greenproof.yml': CONFIG }))).open).toEqual(['P0 exam/config-changed']);
});

test('the analyst quotes conversations, and its score is held to min_score', async () => {
  const findings = ['We open at nine', 'Never said'].map((quote) =>
    remark(quote, { severity: 'minor', path: 'hours' }),
  );
  const { entry } = await reviewer(({ task }) => (task === 'analyst' ? { findings, score: 40 } : {}));
  const verdict = await gate(changed(withReviewer(entry, '  profiles: analyst\ngate: { min_score: 70 }'), SOLVED));
  expect(verdict).toMatchObject({
    open: ['P0 review/score', 'P1 review/correctness'],
    filtered_findings: [{ quote: 'Never said' }],
  });
  expect(verdict.findings[1].path).toBe('scenarios/hours.json');
});

test("on a pull request, a model's blocking finding stands until the next push", async () => {
  const findings = [remark('"Refunded"', { path: 'agent/bot.mjs' })];
  const { entry } = await reviewer(() => ({ findings: findings.splice(0) }));
  const { run, repo } = await openPull(SOLVED, { base: withReviewer(entry) });
  expect([(await run()).outputs.verdict, (await run()).outputs.verdict]).toEqual(['FAIL', 'FAIL']);
  repo.commit({ 'notes.txt': 'more' });
  expect((await run()).outputs.verdict).toBe('PASS');
});

test.runIf(SOAK > 1)('25 findings stand at most', async () => {
  const lines = Array.from({ length: 30 }, (_, n) => `charge(account_${n});`);
  const findings = lines.map((quote, n) => remark(quote, { line: n + 1, issue: `Charges ${n} twice` }));
  const { entry } = await reviewer(() => ({ findings: findings.splice(0) }));
  const { run } = await openPull({ ...SOLVED, 'pay.js': lines.join('\n') }, { base: withReviewer(entry) });
  const found = async () => verdictOf(await run()).findings.length;
  expect([await found(), await found()]).toEqual([30, 25]);
});

test('review finds an issue by its id, and is BLOCKED by one that asks for nothing', async () => {
  const { entry } = await reviewer(() => ({}));
  const { code, problems } = await review([entry], { base: { 'issues/7.md': '\n' }, flags: ['--issue', '7'] });
  expect([code, problems]).toMatchObject([2, [{ message: expect.stringContaining('no requirements') }]]);
});
