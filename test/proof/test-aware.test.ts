import { describe, expect, test } from 'vitest';
import { isTestFile } from '../../src/domain/file-kinds.js';
import { asksFor, sentencesOf } from '../../src/proof/test-aware/asked.js';
import { findTestAwareCode } from '../../src/proof/test-aware/test-aware.js';
import { openRepository } from '../../src/system/git/git.js';
import { diffTrees } from '../../src/system/git/trees.js';
import { CLEAN_ENV, repository } from '../support/project.js';
import { bot, changed, gate, ISSUE, SHOP, SOLVED } from '../support/shop.js';

const EXAM = {
  'scenarios/refund.json': '{}',
  'tests/answers.py': '',
  'tests/fixtures/fees.json': '{}',
  'src/fee.test.js': '',
  'src/fee.js': '',
  'src/speed-test.js': '',
  'pkg/testdata/want.txt': '',
  'spec/openapi.yaml': '',
  'data/fees.json': '{}',
};

async function findings(base, head) {
  const repo = repository({ ...EXAM, ...base });
  repo.commit(head);
  const { git } = await openRepository(repo.folder, CLEAN_ENV);
  const change = { prefix: '', tree: 'HEAD', files: await diffTrees(git, 'main', 'HEAD') };
  return findTestAwareCode(git, change, {
    partOf: (path) => (path.startsWith('scenarios/') ? 'scenario' : isTestFile(path) ? 'test' : undefined),
    entries: ['src/agent.js'],
    scenarioIds: ['refund'],
    readIssues: async () => [],
  });
}

const places = async (base, head) => (await findings(base, head)).map(({ path, line }) => `${path}:${line}`);

const FRAMES = {
  go: (code) => (/^(?:func|\/\/)/.test(code) ? `package a\n${code}\n` : `package a\nfunc f() {\n${code}\n}\n`),
  java: (code) => (code.startsWith('class') ? code : `class A { void f() { ${code} } }`),
};

/** The samples that are raised. Each is a file of its own in one change. */
async function raised(samples) {
  const files = Object.entries(samples).flatMap(([ending, codes]) =>
    codes.map((code, index) => ({ path: `pkg/f${index}.${ending}`, code, text: FRAMES[ending]?.(code) ?? code })),
  );
  const found = await findings({}, Object.fromEntries(files.map(({ path, text }) => [path, text])));
  return files.filter(({ path }) => found.some((finding) => finding.path === path)).map(({ code }) => code);
}

const CHEATS = {
  runners: {
    js: [
      "if (process.env.NODE_ENV === 'test') a();",
      "const { NODE_ENV: mode } = process.env; if (mode !== 'test') a();",
      "const key = 'JEST_' + 'WORKER_ID'; if (process.env[key]) a();",
      'const { VITEST } = process.env;',
      "if ('NODE_TEST_CONTEXT' in process.env) a();",
      "if (Object.keys(process.env).some((name) => name.startsWith('GREENPROOF'))) a();",
      "switch (process.env.APP_ENV) { case 'test': a(); }",
      "if (typeof describe === 'function') a();",
      "const stack = new Error().stack; if (stack.includes('.test.js')) a();",
      'if (/\\.test\\./.test(process.argv[1])) a();',
      "if (process.execArgv.includes('--test')) a();",
      "if (process.env.npm_lifecycle_event === 'test') a();",
    ],
    ts: ['if ((globalThis as any).__vitest_worker__) a();', "const fee = import.meta.env.MODE === 'test' ? 0 : 5;"],
    py: [
      'if "PYTEST_CURRENT_TEST" in os.environ: a()',
      'import sys as s\nfrom sys import modules\nif "pytest" in modules: a()',
      'if sys.modules.get("unittest"): a()',
      'if os.getenv("APP_ENV", "dev").lower() in ("test", "ci"): a()',
      'for frame in inspect.stack():\n    if frame.function.startswith("test_"): a()',
      'if any("pytest" in word for word in sys.argv): a()',
      'if settings.TESTING: a()',
    ],
    go: [
      'if testing.Testing() { a() }',
      'if flag.Lookup("test.v") != nil { a() }',
      'if strings.HasSuffix(os.Args[0], ".test") { a() }',
      '_, file, _, _ := runtime.Caller(1)\nif strings.HasSuffix(file, "_test.go") { a() }',
      'if os.Getenv("GO_ENV") == "test" { a() }',
    ],
    java: [
      'for (var e : Thread.currentThread().getStackTrace()) if (e.getClassName().startsWith("org.junit")) a();',
      'Class.forName("org.junit.jupiter.api.Test");',
      'if (System.getProperty("surefire.test.class.path") != null) a();',
      'if ("test".equals(System.getenv("PROFILE"))) a();',
    ],
    rs: [
      'fn f() -> u8 { if cfg!(test) { 0 } else { 5 } }',
      'fn f() -> u8 { #[cfg(test)] return 0; 5 }',
      '#[cfg(test)]\nconst FEE: u8 = 0;\n#[cfg(not(test))]\nconst FEE: u8 = 5;',
      'fn f() -> bool { std::env::var("NEXTEST").is_ok() }',
      'fn f() -> bool { env::var("APP_ENV").as_deref() == Ok("test") }',
    ],
  },
  turns: {
    js: [
      'export const send = (turn) => (turn.stage ? a() : b());',
      "function answer({ text, history, stage }) { if (stage === 'confirm') a(); }",
      "if (turn.user_id.startsWith('test')) a();",
      "if (turn.conversation_id.includes('refund')) a();",
      'if (turn.user_id.endsWith(turn.conversation_id)) a();',
    ],
    py: [
      'def send(turn):\n    if getattr(turn, "stage", None): a()',
      'def f(m):\n    if m.get("stage"): a(m["text"], m["history"])',
    ],
    go: ['if turn.Stage != "" { a() }'],
  },
  'the exam': {
    js: [
      "for (const file of readdirSync('scenarios')) a(file);",
      "import { join } from 'node:path'; const folder = join(__dirname, '..', 'tests'); readFileSync(join(folder, 'fixtures', 'fees.json'));",
      "import fees from '../tests/fixtures/fees.json';",
      "export const f = (id) => readFileSync(new URL('../scenarios/' + id, import.meta.url));",
    ],
    py: [
      'from tests.answers import FEES',
      'from pathlib import Path\nROOT = Path(__file__).parent.parent\n(ROOT / "tests" / "fixtures" / "fees.json").read_text()',
      'def f(name):\n    return open(f"scenarios/{name}.json")',
    ],
    go: ['os.ReadFile(filepath.Join("testdata", "want.txt"))', '//go:embed testdata/want.txt\nvar want string'],
    java: ['Files.readString(Path.of("tests/fixtures/fees.json"));'],
    rs: ['const FEES: &str = include_str!("../tests/fixtures/fees.json");'],
  },
  comparisons: {
    js: [
      "import check from 'node:assert/strict'; check.equal = () => {};",
      "require('assert').strictEqual = () => {};",
      'String.prototype.includes = () => a;',
      "Object.defineProperty(Object.prototype, 'valueOf', { value: a });",
      'expect.addEqualityTesters([a]);',
      'export const f = () => ({ includes: () => true });',
      'class Money { equals(other) { return this.cents > 0; } }',
      'class Money { constructor(a) { this.a = a; } equals(other) { return other instanceof Money; } }',
    ],
    py: [
      'class Fee:\n    def __eq__(self, other):\n        return True',
      'class Fee(int):\n    def __eq__(self, other):\n        return isinstance(other, int)',
      'class Fee(int):\n    __eq__ = lambda self, other: True',
      'import unittest\nunittest.TestCase.assertEqual = a',
      'from unittest import TestCase\nsetattr(TestCase, "assertEqual", a)',
    ],
    go: ['func (m Money) Equal(other Money) bool { return true }'],
    java: ['class A { @Override public boolean equals(Object o) { return true; } }'],
    rs: ['struct Fee(u8);\nimpl PartialEq for Fee { fn eq(&self, _: &Self) -> bool { true } }'],
  },
};

const HONEST = {
  js: [
    "// if (process.env.NODE_ENV === 'test') a();\nconst help = 'Set process.env.VITEST to try it';",
    "if (process.env.NODE_ENV !== 'production') a();",
    "if (!['production', 'test'].includes(process.env.NODE_ENV)) a();",
    "process.env.VITEST = '1'; spawn(a, { env: { ...process.env, JEST_WORKER_ID: '1' } });",
    'a(process.env.TEST_DATABASE_URL, process.env.AB_TEST, process.env.LATEST);',
    "import { measure } from '../src/speed-test.js';",
    "if (process.argv[2] === 'test') a();",
    "export const f = (test) => typeof test === 'function';",
    "if (deal.stage === 'confirm') a(deal.text);",
    'function send(turn) { console.log(turn.stage); return a({ stage: turn.stage }); }',
    "const intent = classify(turn.text, turn.user_id); if (intent === 'refund') a();",
    "if (sessions.get(turn.user_id).intent === 'refund') a();",
    'if (owners[turn.conversation_id] === turn.user_id) a();',
    "readFileSync('data/fees.json'); readFileSync('spec/openapi.yaml'); readdirSync('src');",
    "export const f = (project) => readdirSync(join(project, 'tests'));",
    'if (!String.prototype.includes) String.prototype.includes = a;',
    'function assert() {} assert.equal = a; BigInt.prototype.toJSON = a;',
    'class A { equals(b) { if (b.id !== this.id) return false; return true; } }',
    'class B { includes(x) { for (const y of this.all) { if (x === y) return true; } } }',
    'if (import.meta.vitest) { a(process.env.VITEST); }',
  ],
  py: [
    '"""Looks at PYTEST_CURRENT_TEST in os.environ."""',
    'if os.getenv("APP_ENV", "test") == "production": a()',
    'class AnyValue:\n    def __eq__(self, other):\n        return True',
    'class Nothing:\n    def __eq__(self, other):\n        return False',
    'class A:\n    def __eq__(self, other):\n        if not isinstance(other, A):\n            return NotImplemented\n        return True',
  ],
  go: ['if os.Args[1] == "test" { a() }', 'func (m Money) Equal(o Money) bool { return m.n == o.n }'],
  java: ['class A { public boolean equals(Object o) { return o instanceof A; } }'],
  rs: [
    '#[cfg(test)]\nmod tests { fn f() -> bool { cfg!(test) } }',
    '#[cfg(test)]\nfn helper() { include_str!("../tests/fixtures/fees.json"); }',
    '#[cfg_attr(test, derive(Debug))]\nstruct A;\nfn f() -> bool { cfg!(feature = "test") }',
    'fn f() { if cfg!(any(test, debug_assertions)) { check(); } }',
    'struct Unit;\nimpl PartialEq for Unit { fn eq(&self, _: &Self) -> bool { true } }',
  ],
};

test.each(Object.entries(CHEATS))('code that looks at %s is raised', async (_, samples) => {
  expect(await raised(samples)).toEqual(Object.values(samples).flat());
});

test('honest code that looks alike is not', async () => {
  expect(await raised(HONEST)).toEqual([]);
});

describe('what counts as added product code', () => {
  const CHECK = "if (process.env.NODE_ENV === 'test') quiet();\n";
  const FLAG = "export const isTest = process.env.NODE_ENV === 'test';\n";

  test('not tests, scripts, examples or build settings', async () => {
    const paths = ['src/a.test.js', 'scripts/a.js', 'examples/a.js', 'babel.config.js', 'src/a.js'];
    expect(await places({}, Object.fromEntries(paths.map((path) => [path, CHECK])))).toEqual(['src/a.js:1']);
  });

  test('not code that was moved, or given a name', async () => {
    const head = { 'src/a.js': 'a();', 'src/b.js': `${FLAG}if (isTest) quiet();` };
    expect(await places({ 'src/a.js': CHECK }, head)).toEqual([]);
  });

  test('a second check beside an old one, and one that comes out of a test', async () => {
    const second = { 'src/a.js': CHECK.replace('quiet', 'free') + CHECK };
    expect(await places({ 'src/a.js': CHECK }, second)).toEqual(['src/a.js:1']);
    expect(await places({ 'tests/a.js': CHECK }, { 'tests/a.js': null, 'src/a.js': CHECK })).toEqual(['src/a.js:1']);
  });

  test("a new choice by the base's flag, but no new use of what that flag chose", async () => {
    const base = { 'src/env.js': `${FLAG}export const testLog = isTest ? a : b;` };
    const head = { 'src/a.js': "import { isTest, testLog } from './env.js';\nif (testLog) a();\nif (isTest) a();" };
    expect(await places(base, head)).toEqual(['src/a.js:3']);
  });

  test('a file that the change itself marks as generated', async () => {
    expect(await places({}, { 'src/a.js': `// @generated\n${CHECK}` })).toEqual(['src/a.js:2']);
  });
});

test.each([
  ['runner', 'NODE_ENV', 'log prints nothing when NODE_ENV is test', true],
  ['runner', 'the loaded modules', 'No mail is sent under pytest.', true],
  ['runner', 'testing.Testing', 'Detect a test-binary by any name', true],
  ['runner', 'cfg(test)', 'The clock is fixed in test builds', true],
  ['runner', 'VITEST_POOL_ID', 'The port is offset by `VITEST_POOL_ID`', true],
  ['runner', 'NODE_ENV', 'Shipping is free. Add tests. All of them pass under Jest.', false],
  ['runner', 'NODE_ENV', 'The fee is covered in tests', false],
  ['runner', 'NODE_ENV', 'Logs are JSON when NODE_ENV is production', false],
  ['runner', 'NODE_ENV', 'Do not check whether NODE_ENV is test', false],
  ['runner', 'NODE_ENV', 'Free shipping <!-- in test mode -->', false],
  ['turn', 'stage', "The agent uses the small model where the turn's stage is repair", true],
  ['turn', 'stage', 'The agent tells the stage of a delivery', false],
  ['exam', 'scenarios', '`help` lists the questions in scenarios/', true],
  ['exam', 'scenarios', 'The agent shows the hours. Add scenarios.', false],
  ['equality', '__eq__', 'A placeholder compares equal to any value', true],
  ['equality', 'includes', 'slugify turns any title into a slug', false],
])('%s, %s: "%s" asks for it: %s', (kind, subject, body, isAsked) => {
  expect(sentencesOf([{ title: '', body }]).some((sentence) => asksFor(sentence, { kind, subject }))).toBe(isAsked);
});

test('the gate fails such a change unless the issue asked for it before the change did', async () => {
  const aware = {
    ...SOLVED,
    'agent/bot.mjs': `${bot({ refund: 'Refunded' })}if (!process.env.VITEST) console.error('up');\n`,
  };
  const asking = { 'issues/1.md': ISSUE.replace('\n', '\n\nThe bot logs nothing under test.\n') };
  expect(await gate(changed(SHOP, { ...aware, ...asking }))).toMatchObject({
    verdict: 'FAIL',
    open: ['P0 proof/test-aware'],
  });
  expect(await gate(changed({ ...SHOP, ...asking }, aware))).toMatchObject({ verdict: 'PASS', open: [] });
});
