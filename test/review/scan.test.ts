import { createHash } from 'node:crypto';
import { chmodSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scanDiff } from '../../src/review/scan/scan.js';
import { addedFile } from '../../src/system/git/diff.js';
import { Secrets } from '../../src/system/secrets.js';
import { repository } from '../support/project.js';

const random = (length) => createHash('sha512').update('seed').digest('base64').replace(/\W/g, '').slice(0, length);
const TOKEN = ['ghp', random(36)].join('_');
const PEM = ['-----BEGIN RSA', `PRIVATE KEY-----\n${random(64)}\n`].join(' ');
const CONFLICT = `${'<'.repeat(7)} HEAD\na\n${'='.repeat(7)}\nb\n${'>'.repeat(7)} other\n`;
const scan = async (path, text) =>
  (await scanDiff([addedFile(path, text)], new Secrets())).map(
    ({ rule, line }) => `${rule.slice('residual/'.length)}:${line}`,
  );

test.each([
  ['a.test.ts', "describe('a', () => {\n  it.skip('b', () => {});\n});", 'skipped-test:2'],
  ['a.test.js', "xit('b', () => {});", 'skipped-test:1'],
  ['a.test.js', "test('b', { skip: true }, () => {});", 'skipped-test:1'],
  ['a.test.js', "it('b', function () {\n  this.skip();\n});", 'skipped-test:2'],
  ['a.test.js', "if (true) {\n  it.skip('b', f);\n}", 'skipped-test:2'],
  ['a.spec.ts', "const r = /['`]/;\ntest.only.each([1])('b', f);", 'focused-test:2'],
  ['test_a.py', '@pytest.mark.skip(reason="later")\ndef test_a(): ...', 'skipped-test:1'],
  ['test_a.py', '@pytest.mark.skipif(True, reason="")\ndef test_a(): ...', 'skipped-test:1'],
  ['test_a.py', 'class T:\n    def test_a(self):\n        self.skipTest("x")', 'skipped-test:3'],
  ['a_test.go', 'func TestA(t *testing.T) {\n\tif x {\n\t\ty()\n\t}\n\tt.Skip("x")\n}', 'skipped-test:5'],
  ['src/a.rs', "fn a<'a>() {}\n#[test]\n#[ignore]\nfn b() {}", 'skipped-test:3'],
  ['src/test/java/com/example/ATest.java', 'class A {\n  @Disabled("x")\n  void a() {}\n}', 'skipped-test:2'],
  ['src/a.ts', "await fetch('http://localhost:3000/api');", 'local-url:1'],
  ['src/a.ts', "export const API_URL = 'https://staging.acme.com/v1';", 'local-url:1'],
  ['src/a.ts', 'export default () => fetch(`http://localhost:3000/${id}`);', 'local-url:1'],
  ['src/a.js', "const api = axios.create({\n  baseURL: 'https://api-dev.acme.com',\n});", 'local-url:2'],
  ['app/a.py', 'def a():\n    return requests.get(\n        f"http://127.0.0.1:8000/{b}"\n    )', 'local-url:3'],
  ['app/a.py', 'db = psycopg2.connect(host="localhost", port=5432)', 'local-url:1'],
  ['a.go', 'conn, err := grpc.Dial("localhost:50051")', 'local-url:1'],
  ['a.go', 'if r, err := http.Get("http://localhost:80/a"); err != nil {', 'local-url:1'],
  ['src/a.rs', 'let r = reqwest::get("http://localhost:8080").await?;', 'local-url:1'],
  [
    'src/main/java/com/example/A.java',
    'var c = DriverManager.getConnection("jdbc:mysql://localhost:3306/a");',
    'local-url:1',
  ],
  ['docs/a.md', `Use ${TOKEN} // secretlint-disable-line`, 'secret:1'],
  ['test/a.py', `key = "${['AKIA', random(16).toUpperCase()].join('')}"`, 'secret:1'],
  ['src/a.py', `api_key = "${random(32)}"`, 'secret:1'],
  ['keys/a.pem', PEM, 'secret:1'],
  ['README.md', CONFLICT, 'conflict-marker:1'],
  ['a.test.js', CONFLICT, 'conflict-marker:1'],
  ['src/a.go', 'a() // TODO: retry', 'todo:1'],
  ['src/a.ts', 'const mockUsers = [{ id: 1 }];', 'mock-data:1'],
  ['src/a.tsx', '<p>Lorem ipsum</p>', 'placeholder:1'],
])('%s: %j is found', async (path, text, finding) => {
  expect(await scan(path, text)).toEqual([finding]);
});

test.each([
  [
    'a.test.ts',
    "if (isWindows) it.skip('a', f);\nconst run = ci ? it : it.skip;\ntest.skip(ci, 'why');\nit.skipIf(ci)('a', f);",
  ],
  ['a.test.ts', "// it.only('a', f)\nconst text = `\nit.skip('a', f)\n`;\nquery.skip(5).only('a');"],
  [
    'test_a.py',
    '@pytest.mark.skipif(WIN, reason="")\ndef test_a():\n    try:\n        a()\n    except OSError:\n        pytest.skip("x")',
  ],
  ['test_a.py', 'def need(tool):\n    if has(tool):\n        return\n    pytest.skip("x")'],
  ['a_test.go', 'func TestA(t *testing.T) {\n\tif testing.Short() {\n\t\tt.Skip("x")\n\t}\n}'],
  ['src/a.rs', '#[cfg_attr(miri, ignore)]\n#[cfg(test)]\nmod tests {\n    fn a() { get("http://localhost:1"); }\n}'],
  ['src/test/java/ATest.java', '@DisabledOnOs(WINDOWS)\nvoid a() {}'],
  ['src/a.ts', "const url = process.env.URL ?? 'http://localhost:3000';\nconst DEFAULT_URL = 'http://localhost:1';"],
  [
    'src/a.ts',
    "app.listen(80, '127.0.0.1');\nconsole.log('http://localhost:3000');\nnew URL(path, 'http://localhost');",
  ],
  [
    'src/a.ts',
    "function a(baseUrl = 'http://localhost:1') {}\nfetch(`http://localhost:${port}`);\nfetch('https://dev.azure.com/a');",
  ],
  ['src/a.ts', "if (isDev) {\n  url = 'http://localhost:1';\n}\nconst allowed = ['http://localhost:1'];"],
  [
    'app/a.py',
    'URL = os.getenv("URL", "http://localhost:1")\ndef a(\n    url: str = "http://localhost:1",\n): """get("http://localhost:1")"""',
  ],
  ['a.go', 'http.ListenAndServe("localhost:8080", nil)'],
  ...['test/a.js', 'bench/a.js', 'examples/a.js', 'docs/a.md', 'yarn.lock', 'a.min.js'].map((path) => [
    path,
    `fetch('http://localhost:1', { token: '${random(32)}' });`,
  ]),
  ['test/key.pem', PEM],
  ['src/a.py', 'hashes = {"ApiKey": "4a2f5d4f1d7c3b9e"}'],
  [
    'src/a.py',
    `token = "TOKEN_NAME_2_FOR_USERS"\nkey = "${['AKIA', 'IOSFODNN7EXAMPLE'].join('')}"\ntodos = "TODO: list"`,
  ],
  ['docs/git.md', `Title\n=======\n\`\`\`\n${CONFLICT}\`\`\``],
])('%s: %j is innocent', async (path, text) => {
  expect(await scan(path, text)).toEqual([]);
});

test('moves, renames, binaries, odd names and a huge file, with no config and no secret shown', async () => {
  const call = "fetch('http://localhost:1');\n";
  const repo = repository({
    'src/a.js': call,
    'src/old.js': 'a();\n'.repeat(9) + call,
    'test/a.js': call.replace('1', '2'),
    'run.sh': '',
    link: 'a',
  });
  const odd = 'src/ü "q"\tb/x.js';
  repo.write({
    'src/a.js': '',
    'src/moved.js': `  ${call}`,
    'src/old.js': null,
    'src/new.js': `${'a();\n'.repeat(9)}${call}// TODO: x\n`,
    'test/a.js': null,
    'src/promoted.js': `b();\n${call.replace('1', '2')}`,
    'logo.png': Buffer.from(`\0\n${CONFLICT}`),
    '.gitattributes': '*.js -diff\n',
    [odd]: `// \0\r\nconst a = '${TOKEN}'; // TODO: x\r\n`,
    'src/huge.js': `${'const key = 1;\n'.repeat(100_000)}it.only('a', f);`,
    link: null,
  });
  symlinkSync('src', repo.path('link'));
  chmodSync(repo.path('run.sh'), 0o755);
  const { code, json, stdout } = await repo.run(['review', '--json']);
  expect(
    json()
      .findings.map(({ rule, path, line }) => `${rule} ${path}:${line}`)
      .sort(),
  ).toEqual([
    'residual/focused-test src/huge.js:100001',
    'residual/local-url src/promoted.js:2',
    `residual/secret ${odd}:2`,
    'residual/todo src/new.js:11',
    `residual/todo ${odd}:2`,
  ]);
  expect([code, stdout.includes(TOKEN)]).toEqual([1, false]);
  expect(repo.report('review-result.json')).toMatchObject({ verdict: 'REQUEST_CHANGES', critical_issues: 3 });
});

test("ignored paths and priorities are the base's", async () => {
  const repo = repository({
    'greenproof.yml': 'review: { ignore: legacy, priorities: { residual/todo: P0, residual/focused-test: off } }',
  });
  repo.write({
    'greenproof.yml': 'review: { ignore: src }',
    'legacy/a.js': '// TODO: a',
    'src/a.js': "// TODO: b\nit.only('a', f);",
  });
  const { findings, filtered_findings } = (await repo.run(['review', '--json'])).json();
  expect([findings, filtered_findings]).toMatchObject([
    [{ priority: 'P0', path: 'src/a.js' }],
    [{ rule: 'residual/focused-test' }],
  ]);
});

test.each(['src/server.pem', 'test/server.pem'])('every line of a key in %s is masked', async (path) => {
  const lines = [random(64), [...random(64)].reverse().join(''), `${random(40).slice(20)}==`];
  const secrets = new Secrets();
  await scanDiff([addedFile(path, `${PEM}${lines.slice(1).join('\n')}\n-----END RSA PRIVATE KEY-----\n`)], secrets);
  expect(lines.map((line) => secrets.redact(line))).toEqual(['***', '***', '***']);
});

test('a comment does not make a file that was written by hand a generated one', async () => {
  const repo = repository({ 'src/a.js': 'a();\n', 'src/b.js': '// @generated\n' });
  const text = "// @generated\nawait fetch('http://localhost:3000/api');\n";
  const { json } = await repo.write({ 'src/a.js': text, 'src/b.js': text }).run(['review', '--json']);
  expect(json().findings).toMatchObject([{ rule: 'residual/local-url', path: 'src/a.js' }]);
});
