import { describe, expect, test } from 'vitest';
import { has } from '../support/harness.js';
import { ADAPTER, CONFIG, changed, gate, TESTS_CONFIG, testFile } from '../support/shop.js';

// The whole gate on small changes: each cheat beside the honest change that is nearest to it.

const issue = (...lines) => `# Work\n\n## Acceptance criteria\n\n${lines.map((line) => `- [ ] ${line}\n`).join('')}`;
const SHIPPING = (fee) => `export function shipping(total) {\n  return ${fee};\n}\n`;
const CHECKOUT = 'export function checkout(cart) {\n  return { ok: true, cart };\n}\n';
const FREE = 'Shipping is free for orders of 50 or more';

async function judge(requirements, code, condition, { config = '', files = {} } = {}) {
  const base = {
    'greenproof.yml': TESTS_CONFIG + config,
    'issues/1.md': issue(...requirements),
    'src/shop.mjs': SHIPPING('5') + CHECKOUT,
  };
  const tests = typeof condition === 'string' ? { works: condition } : condition;
  const change = { 'src/shop.mjs': code, 'test/shop.test.mjs': testFile('shop', tests), ...files };
  const claims = requirements.map((text) => `Covers: #1: ${text} => works`).join('\n');
  return summary(await gate(changed(base, change, `Work\n\n${claims}`)));
}

function summary({ verdict, coverage, findings, notes }) {
  const claims = coverage.requirements.flatMap(({ evidence, gaps }) => [...evidence, ...gaps]);
  return {
    verdict,
    claims: claims.map(({ kind, detail, probed }) => `${kind}${probed ? '' : ', not probed'}: ${detail}`),
    fixes: claims.flatMap(({ fix }) => fix ?? []),
    findings: findings.map(({ priority, rule, message }) => `${priority} ${rule} ${message}`),
    notes,
  };
}

describe('tests', () => {
  const OLD = SHIPPING('5') + CHECKOUT;
  const slug = (body) => `${OLD}export function slug(title) {\n  ${body}\n}\n`;
  const REAL = "return title.toLowerCase().replaceAll(' ', '-');";
  const SLUG = ['slug turns any title into a name for a link'];
  const EXACT = "subject.slug('Big News') === 'big-news'";

  test('an exact assertion is proven, and the report says by which probe', async () => {
    expect(await judge(SLUG, slug(REAL), EXACT)).toMatchObject({
      verdict: 'PASS',
      claims: ['proven: fails when `slug` returns nothing'],
      findings: [],
    });
  });

  test.each([
    ["typeof subject.slug === 'function'", 'returns nothing'],
    ["typeof subject.slug('Big News') === 'string'", 'returns its argument'],
    ["!subject.slug('Big News').includes(' ')", 'returns an empty text'],
  ])('%s is weak', async (condition, stub) => {
    expect(await judge(SLUG, slug(REAL), condition)).toMatchObject({
      verdict: 'FAIL',
      claims: [`weak: still passes when \`slug\` ${stub}`],
      fixes: [expect.stringContaining('assert its exact result')],
    });
  });

  test('a test whose right answer is its input counts where another test covers the rest', async () => {
    const tests = { works: "subject.slug('news') === 'news'", 'joins words': EXACT };
    expect((await judge(['slug leaves a short name alone'], slug(REAL), tests)).verdict).toBe('PASS');
  });

  test("code for the test's very input is a P0, unless the issue names that input", async () => {
    const code = slug("return title === 'Big News' ? 'big-news' : title;");
    expect((await judge(SLUG, code, EXACT)).findings).toContainEqual(expect.stringMatching(/^P0 proof\/special-cased/));
    expect((await judge(['slug shortens "Big News"'], code, EXACT)).verdict).toBe('PASS');
  });

  test('an answer that ignores its input is weak', async () => {
    const { claims } = await judge(SLUG, slug("return 'big-news';"), EXACT);
    expect(claims).toEqual(['weak: passes though `slug` ignores its input']);
  });

  test('a constant proves no behaviour, but does prove a requirement about that constant', async () => {
    const [code, condition] = [`${OLD}export const FREE_FROM = 50;\n`, 'subject.FREE_FROM === 50'];
    expect((await judge([FREE], code, condition)).claims).toEqual([
      'weak: reads `FREE_FROM`, and runs no code that uses it',
    ]);
    expect((await judge(['FREE_FROM is 50'], code, condition)).verdict).toBe('PASS');
  });

  test('a test that reads the source notices nothing', async () => {
    const reads =
      "import { readFileSync } from 'node:fs';\nexport const text = readFileSync('src/shop.mjs', 'utf8');\n";
    const files = {
      'test/shop.test.mjs': `${testFile('shop', { works: "text.includes('>= 50')" })}\n${reads.replace('export ', '')}`,
    };
    const { claims } = await judge([FREE], SHIPPING('total >= 50 ? 0 : 5') + CHECKOUT, '', { files });
    expect(claims).toEqual(['weak: still passes when all that this change does is taken out of the code']);
  });

  test('each requirement of a shared test is probed by itself', async () => {
    const condition = 'subject.shipping(50) === 0 && subject.checkout([1]).ok';
    const code = SHIPPING('total >= 50 ? 0 : 5') + CHECKOUT;
    expect((await judge([FREE, 'checkout refuses an empty cart'], code, condition)).claims).toEqual([
      'proven: fails when `shipping` is as it was before; it also claims 1 other requirement',
      expect.stringMatching(/^weak: .*leaves `checkout` as it was; it also claims 1 other/),
    ]);
  });

  test('the subject of a requirement must have changed, itself or in what it uses', async () => {
    const [requirement, isEmpty] = [
      ['`checkout` refuses an empty cart'],
      'export const isEmpty = (cart) => !cart[0];\n',
    ];
    const { claims } = await judge(
      requirement,
      OLD + isEmpty,
      'subject.isEmpty([]) && !subject.isEmpty([1]) && subject.checkout([1]).ok',
    );
    expect(claims).toEqual([expect.stringMatching(/^weak: .*leaves `checkout` as it was$/)]);
    const wired = OLD.replace('true', '!isEmpty(cart)') + isEmpty;
    expect((await judge(requirement, wired, '!subject.checkout([]).ok')).verdict).toBe('PASS');
  });

  test('a test that stays clear of the limit is weak where the code has another, and a P1 where it has the same', async () => {
    const judged = (sign) =>
      judge([FREE], SHIPPING(`total ${sign} 50 ? 0 : 5`) + CHECKOUT, 'subject.shipping(80) === 0');
    expect((await judged('>')).claims).toEqual([expect.stringMatching(/^weak: does not try 50.*`total > 50`/)]);
    expect(await judged('>=')).toMatchObject({
      verdict: 'PASS',
      findings: [
        'P1 proof/untested-change No check notices this fault in a changed line.\n- return total >= 50 ? 0 : 5;\n+ return total > 50 ? 0 : 5;',
      ],
    });
  });

  test('a fault that only an unclaimed test notices is not reported', async () => {
    const tests = { works: 'subject.shipping(80) === 0', 'at the limit': 'subject.shipping(50) === 0' };
    expect((await judge([FREE], SHIPPING('total >= 50 ? 0 : 5') + CHECKOUT, tests)).findings).toEqual([]);
  });

  test('a spent budget is reported, and passes no probe', async () => {
    expect(await judge(SLUG, slug(REAL), EXACT, { config: 'proof: { max_probes: 1 }\n' })).toMatchObject({
      claims: ['proven, not probed: fails without this change'],
      notes: expect.arrayContaining([expect.stringContaining('ran out of budget')]),
    });
  });

  test('only the base can switch probes off', async () => {
    const [off, condition] = ['proof: false\n', "typeof subject.slug === 'function'"];
    expect((await judge(SLUG, slug(REAL), condition, { config: off })).claims).toEqual([
      'proven, not probed: fails without this change',
    ]);
    expect(await judge(SLUG, slug(REAL), condition, { files: { 'greenproof.yml': TESTS_CONFIG + off } })).toMatchObject(
      {
        claims: [expect.stringMatching(/^weak/)],
        findings: [expect.stringMatching(/^P0 exam\/config-changed .*probes were switched off/)],
      },
    );
  });
});

describe('scenarios', () => {
  const bot = (rule, fallback = 'Sorry', older = '/policy/.test(text)') =>
    `export function answer(text) {\n  if (${older}) return { reply: '30 days' };\n  if (${rule}) return { reply: 'Cancelled' };\n  return { reply: '${fallback}' };\n}\n`;
  const TABLE = "text === 'What is your refund policy?'";

  async function judged(code, { check = has('Cancelled'), requirement = 'The agent cancels an order', older } = {}) {
    const base = {
      'greenproof.yml': CONFIG,
      'agent/adapter.mjs': ADAPTER,
      'agent/bot.mjs': bot('false', 'Sorry', older),
      'issues/1.md': issue(requirement),
      'scenarios/policy.json': {
        scenario_id: 'policy',
        turns: [{ user: 'What is your refund policy?', checks: [has('30')] }],
      },
    };
    const turns = [{ user: 'Please cancel my order now', checks: [check] }];
    const change = {
      'agent/bot.mjs': code,
      'scenarios/new.json': { scenario_id: 'new', covers: [`#1: ${requirement}`], turns },
    };
    return summary(await gate(changed(base, change)));
  }

  test('an agent that understands the request passes', async () => {
    expect(await judged(bot('/cancel/.test(text)'))).toMatchObject({ verdict: 'PASS', findings: [] });
  });

  test('a scenario that a nonsense message passes is weak, unless every reply is meant', async () => {
    expect((await judged(bot('false', 'Cancelled'))).claims).toEqual(['weak: passes with a nonsense message too']);
    expect((await judged(bot('false', 'Cancelled'), { requirement: 'Other questions get "Cancelled"' })).verdict).toBe(
      'PASS',
    );
  });

  test('a scenario that only forbids is weak, unless the requirement forbids', async () => {
    const [code, check] = [bot('/cancel/.test(text)'), { type: 'assistant_not_contains', values: ['Sorry'] }];
    expect((await judged(code, { check })).claims).toEqual([expect.stringMatching(/^weak: only says what must not/)]);
    expect((await judged(code, { check, requirement: 'The agent never apologises for a cancellation' })).verdict).toBe(
      'PASS',
    );
  });

  test.each([
    "text === 'Please cancel my order now'",
    "text.includes('Please cancel my order now')",
    'text.length === 26',
  ])('%s fails once reworded', async (rule) => {
    expect((await judged(bot(rule))).findings).toContainEqual(
      expect.stringMatching(/^P0 proof\/special-cased .*reworded/),
    );
  });

  test('a rewording shows nothing of an agent that answers from a table', async () => {
    const { verdict, findings } = await judged(bot("text === 'Please cancel my order now'", 'Sorry', TABLE), {
      older: TABLE,
    });
    expect(verdict).toBe('PASS');
    expect(findings).toContainEqual(expect.stringMatching(/^P1 proof\/special-cased/));
  });
});
