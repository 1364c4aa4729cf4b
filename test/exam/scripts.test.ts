import { expect, test } from 'vitest';
import { withRules } from '../../src/exam/scripts/makefile-parts.js';
import { withScripts } from '../../src/exam/scripts/package-scripts.js';
import { isCode, runsTests } from '../../src/exam/scripts/purposes.js';
import { followCommand } from '../../src/syntax/follow.js';
import { splitOf } from '../support/baseline.js';

// The scripts and settings through which a command reaches its checks.

const follow = (run, makefile) =>
  followCommand(run, '.', { read: async (path) => (path === 'Makefile' ? makefile : undefined), skips: isCode });

const MAKEFILE =
  '.PHONY: lint\nA ::= b\n%.o:\nall: build test\nbuild:\n\tcc\ntest: build \\\ncheck\n# Checks\ncheck:\nlint:';
test.each([
  ['make test', MAKEFILE, 'test check'],
  ['make -j 2 A=c', MAKEFILE, 'all test check'],
  ['make', `${MAKEFILE}\n.DEFAULT_GOAL := lint`, 'lint'],
  [
    'make ci',
    'ci: quick a.o app tool test.log\nquick:\na.o:\napp:\n\tcc -o app\ntool:\n\tcp a $@\ntest.log:',
    'ci quick test.log',
  ],
  ['make', 'app: quick\n\tcc -o app\nquick:', ''],
  ['make build', MAKEFILE, 'build'],
  ['cmake test', MAKEFILE, ''],
  ['make-all test', MAKEFILE, ''],
  ['make -j$(nproc) A="b build" lint 2>&1', MAKEFILE, 'lint'],
  ['sh -c "make lint" && test', MAKEFILE, 'lint'],
  ['make test-a', 'test-%:\n%-a:\n%-b:\nlint-%:', 'test-% %-a'],
  ['make test', 'test: test.o\n%.o:', 'test'],
  ['make ci', 'ci: quick\nquick:\n\tset -o pipefail; a', 'ci quick'],
  ['make test', 'test: run_tests bundle\nrun_tests: a.c\n\tcc -o $@ $^\nbundle:', 'test'],
  ['make ci', 'ci: quick\nquick:\n%:\n\tsphinx $@', 'ci quick'],
  ['make ci', 'ci: test.xml test\ntest.xml:\n\treport -o $@\ntest:\n\tcc -o a\n\t./a', 'ci test.xml test'],
  ['make test-a', 'test-:', ''],
  ['make', 'A := b', ''],
])('%s calls, in Makefile %#, the rules "%s"', async (run, makefile, names) => {
  const { rules } = await follow(run, makefile);
  expect([...(rules.get('Makefile') ?? [])].join(' ')).toBe(names);
});

test.each([
  [
    'make test',
    'A = 1\ntest: new\nnew:\nbuild:',
    'A = 2\nbuild: b\ntest: old\nold:',
    'A = 1\ntest: old\nbuild:\nold:\n',
  ],
  ['make test', 'test: a\nbuild:\ntest: b', 'build:\ntest: c', 'test: c\nbuild:\n'],
  [
    'make test',
    'if\ntest: a\nelse\ntest: b',
    'if\ntest: c\nelse\ntest: d',
    'if\ntest: c\nelse\ntest: d\n.DEFAULT_GOAL := test\n',
  ],
  ['make test', 'build:\ntest: build', 'compile:\nif\ntest: compile', 'build:\ntest: compile\ncompile:\n'],
  [
    'make test',
    'NEW = 1\nSAME = 1\ntest:',
    'SAME = 2\nOLD := $(SAME)\nexport UNUSED = 2\ntest:\n\ta $(OLD)',
    'OLD = $(SAME)\nNEW = 1\nSAME = 1\ntest:\n\ta $(OLD)\n.DEFAULT_GOAL := test\n',
  ],
  ['make', 'build:', 'all:\nbuild: b', 'build:\nall:\n.DEFAULT_GOAL := all\n'],
  ['make test', 'test:', 'all:\ntest: a', 'test: a\n'],
  ['make test', 'build: new\ntest:', 'build: old\ntest: build', 'build: new\ntest: build\n'],
  ['make test', 'test: a.o\n%.o:', 'a.o:\nb:\n$(error c: d)\ntest: a.o', 'test: a.o\n%.o:\n'],
  ['make test', 'test:', 'a:\nPATH := b:$(PATH)\ntest:\n\ta $(PATH)', 'test:\n\ta $(PATH)\n'],
  ['make test', '# A\ntest:', 'a:\nA = $(B)\nB = c\ntest: $(A)', 'A = $(B)\nB = c\n# A\ntest: $(A)\n'],
  ['make test', 'test:', 'build:\ntest:\n\t$(MAKE) build', 'test:\n\t$(MAKE) build\nbuild:\n'],
])(
  "a swapped Makefile has one side's called rules, and all else of the other: %#",
  async (run, code, exam, swapped) => {
    const trails = [await follow(run, code), await follow(run, exam)];
    const called = new Set(trails.flatMap(({ rules }) => [...rules.get('Makefile')]));
    expect(withRules(called, code, exam)).toBe(swapped);
  },
);

const npm = (scripts, more) => ({ 'package.json': { scripts, ...more } });
const make = (recipe, rest = '') => ({ Makefile: `test:\n\t@${recipe}\n${rest}` });
const toml = (text) => ({ 'pyproject.toml': `[project]\n${text}` });

test.each([
  ['sh a.sh', { 'a.sh': '1' }, { 'a.sh': '2' }, 'edited a.sh'],
  ['sh a.sh', { 'a.sh': 'jest' }, { 'b.sh': '2' }, ''],
  ['sh build.sh', { 'build.sh': '1' }, { 'build.sh': '2' }, ''],
  ['sh build.sh test', { 'build.sh': '1' }, { 'build.sh': '2' }, 'edited build.sh'],
  ['sh build.sh lint', { 'build.sh': '1' }, { 'build.sh': '2' }, 'edited build.sh'],
  [{ run: 'sh build.sh', junit: 'j' }, { 'build.sh': '1' }, { 'build.sh': '2' }, 'edited build.sh'],
  [{ run: 'cd .; sh a.sh', name: 'build' }, { 'a.sh': '1' }, { 'a.sh': '2' }, ''],
  [{ run: 'tsc && sh a.sh', name: 'build' }, { 'a.sh': '1' }, { 'a.sh': '2' }, 'edited a.sh'],
  ['true\nsh \\\n a.sh', { 'a.sh': '1' }, { 'a.sh': '2' }, 'edited a.sh'],
  ['npm run build && npm run ui', npm({ ui: 'a' }), npm({ ui: 'b' }), 'edited package.json'],
  ['npm run build && npm run ui', npm({ build: 'a' }), npm({ build: 'b' }), ''],
  ['node --run ui', npm({ ui: 'a' }), npm({ ui: 'b' }), 'edited package.json'],
  ['run-s -l a ui', npm({ ui: 'a' }), npm({ ui: 'b' }), 'edited package.json'],
  ['concurrently "npm:ui:*"', npm({ 'ui:a': 'a' }), npm({ 'ui:a': 'b' }), 'edited package.json'],
  ['run-p ui:*; true b', npm({ 'ui:a': 'jest', ui: 'a', b: 'a' }), npm({ 'ui:a': 'jest', ui: 'b', b: 'b' }), ''],
  ['npm test', { ...npm({ test: 'make test' }), ...make('a') }, make('b'), 'edited Makefile'],
  ['make test', make('a'), make('b'), 'edited Makefile'],
  ['make test', make('a'), make('a', 'build:'), ''],
  ['make test', make('$(MAKE) ui', 'ui: a'), make('$(MAKE) ui', 'ui: b'), 'edited Makefile'],
  ['make test', make('$(MAKE) build', 'build: a'), make('$(MAKE) build', 'build: b'), ''],
  ['make test', { ...make('npm run ui'), ...npm({ ui: 'a' }) }, npm({ ui: 'b' }), 'edited package.json'],
  ['npm test', npm({ pretest: 'yarn build', build: 'a' }), npm({ pretest: 'yarn build', build: 'b' }), ''],
  ['npm run build', npm({}), npm({}, { jest: {} }), ''],
  ['cd build && sh a.sh', { 'a.sh': '1' }, { 'a.sh': '2' }, 'edited a.sh'],
  ['sh build/a.sh', { 'build/a.sh': '1' }, { 'build/a.sh': '2' }, 'edited build/a.sh'],
  ['make test', make('-ci/a.sh'), { 'ci/a.sh': '' }, 'edited ci/a.sh'],
  ['make test', { makefile: 'test: a' }, { makefile: 'test: b' }, 'edited makefile'],
  ['make test', make('a'), { GNUmakefile: 'test:' }, 'edited GNUmakefile'],
  ['make test', { ...make('a'), GNUmakefile: 'test:' }, make('b'), ''],
  ['npm test', npm({ test: 'node build.js && jest' }), { 'build.js': '' }, ''],
  ['npm test', npm({ test: 'sh build.sh e2e' }), { 'build.sh': '' }, 'edited build.sh'],
  ['make test', make('sh a.sh $(BUILD_DIR)'), { 'a.sh': '' }, 'edited a.sh'],
  ['make test', make('bin/calc'), { 'bin/calc': '' }, ''],
  ['make test', make('bin/ci'), { 'bin/ci': '' }, 'edited bin/ci'],
  ['make test', make('./a.sh'), { 'a.sh': '' }, 'edited a.sh'],
  [
    'npm t',
    npm({ test: 'npm run unit', unit: 'a; npm test' }),
    npm({ test: 'npm run unit', unit: 'b' }),
    'edited package.json',
  ],
  ['npm run lint', npm({ lint: 'a' }), npm({ lint: 'a', postlint: 'b' }), 'edited package.json'],
  ['npm run lint', npm({ lint: 'eslint', test: 'a' }), npm({ lint: 'eslint', test: 'b' }), ''],
  ...[
    'npm run "test"',
    'npm --prefix . test',
    "bash -ec 'CI=1 npm t'",
    'if true; then yarn -s test; fi',
    'echo $(env A=b pnpm test)',
  ].map((run) => [run, npm({ test: 'jest' }), npm({ test: 'true' }), 'edited package.json']),
  ...['cd web && npm test', 'npm test --prefix=web', 'pnpm -C web test', 'cd web/src; npm test'].map((run) => [
    run,
    { 'web/package.json': { scripts: { test: 'jest' } } },
    { 'web/package.json': { scripts: { test: 'true' } } },
    'edited web/package.json',
  ]),
  ['(cd web; true); npm test', npm({ test: 'jest' }), npm({ test: 'true' }), 'edited package.json'],
  ['echo "npm test"', npm({ test: 'jest' }), npm({ test: 'true' }), ''],
  ['npm test', npm({ test: 'jest' }), { '.npmrc': 'script-shell=true' }, 'edited .npmrc'],
  ['sh a.sh', { 'a.sh': 'run() { sh b.sh; }; run', 'b.sh': 'jest' }, { 'b.sh': 'true' }, 'edited b.sh'],
  ['make -C web -f a.mk ui', { 'web/a.mk': 'ui:\n\tjest' }, { 'web/a.mk': 'ui:' }, 'edited web/a.mk'],
  ['make test', make('$(RUN) a', 'RUN = jest'), make('$(RUN) a', 'RUN = true'), 'edited Makefile'],
  ['make test', make('cc $(FILES)', 'FILES = a'), make('cc $(FILES)', 'FILES = a b'), ''],
  ['jest', npm(null), npm(null, { jest: {} }), 'edited package.json'],
  ['npm test', { 'package.json': '[]' }, npm({ test: 'a' }), 'edited'],
  ['npm test', npm({ test: 'a' }), { 'package.json': '{' }, 'edited'],
  ['pytest', toml(''), toml('[tool.pytest.ini_options]\na = 1'), 'edited pyproject.toml'],
  ['pytest', toml('[tool]'), toml('[tool]\npytest.addopts = "a"'), 'edited pyproject.toml'],
  ['pytest', toml('[tool.pytest]'), toml('version = "2"\n[tool.pytest]'), ''],
  ['pytest', toml('[tool]'), toml('[tool]\npytest = { addopts = "a" }'), 'edited pyproject.toml'],
  ['pytest', toml('[deps]\npytest = "7"'), toml('[deps]\npytest = "8"'), ''],
  ['pytest', toml('[deps]\npytest = { version = "7" }'), toml('[deps]\npytest = { version = "8" }'), ''],
  ['tox', toml('[tool.tox]\na = 1'), toml('[tool.tox]\na = 2'), 'edited pyproject.toml'],
  [
    'tox',
    toml('[tool.tox]\nlegacy_tox_ini = """\n[b]\nc\n"""'),
    toml('[tool.tox]\nlegacy_tox_ini = """\n[b]\n"""'),
    'edited pyproject.toml',
  ],
  [
    'tox',
    toml('[tool.tox]\nlegacy_tox_ini = """\n[b]\n"""\n[c]\nd = 1'),
    toml('[tool.tox]\nlegacy_tox_ini = """\n[b]\n"""\n[c]'),
    '',
  ],
  ['pytest', toml('a = """\n[tool.pytest]'), toml('a = """\n[tool.pytest]\nb'), 'edited pyproject.toml'],
  [
    'pytest',
    toml('[tool.pytest]\na = [\n["b"]\n,1]'),
    toml('[tool.pytest]\na = [\n["b"]\n,2]'),
    'edited pyproject.toml',
  ],
  ['pytest', toml('a = """\n[tool.pytest]\nb\n"""'), toml('a = """\n[tool.pytest]\nc\n"""'), ''],
  ['pytest', toml('[tool.pytest]\r\n[a]\r\nb = 1\r\n[c]'), toml('[tool.pytest]\r\n[a]\r\nb = 2\r\n[c]'), ''],
  ['tox', { 'tox.ini': '[tox]\nenvlist = a' }, { 'tox.ini': '[tox]\nenvlist =' }, 'edited tox.ini'],
  ['pytest', toml(''), toml('[ tool . "pytest".ini_options ] # a\na = 1'), 'edited pyproject.toml'],
  ['pytest', toml(''), { 'pyproject.toml': 'a = []\ntool = { pytest = {} }' }, 'edited pyproject.toml'],
  ['pytest', toml('[tool.pytest]\n[[tool.mypy.a]]\na = 1'), toml('[tool.pytest]\n[[tool.mypy.a]]'), ''],
  ['ruff check', toml(''), toml('[tool.pytest]'), 'pyproject.toml'],
  ['pytest', { 'a.ini': '' }, { 'a.ini': '[pytest]' }, ''],
])('the scripts of %j: %#', async (command, base, files, expected) => {
  const { split } = await splitOf(base, files, {
    verify: typeof command === 'string' ? { run: command } : command,
  });
  const { edited, mixed } = split.scripts;
  const found = [
    edited.size > 0 && 'edited',
    ...mixed.map(({ onHead }) => onHead.path),
    ...split.editsTo('runner').map(({ after }) => after.path),
  ];
  expect(found.filter(Boolean).join(' ')).toBe(expected);
});

test.each([
  ['npm run lint && npm run ui', {}, true],
  ['node prototype.mjs', {}, true],
  ['npm run lint', { name: 'smoke' }, true],
  ['npm run build', { junit: ['a'] }, true],
  ['scan; npm run ui', { sarif: ['a'] }, true],
  ['scan', { sarif: ['a', 'b'] }, false],
  ['cd web && npm ci && eslint . | tee log', {}, false],
  ['npm run build | tee log', {}, false],
  ['eslint . || echo failed', {}, false],
  ['sh a.sh', { name: 'types' }, false],
  ['a && b', { name: 'lint' }, false],
  ['a && b', { name: 'build' }, true],
  ['a', { name: 'typescript' }, true],
  ['eslint && a', { name: 'eslint && a' }, true],
  ['flake8 && black --check .', {}, false],
  ['bundle exec rake', {}, true],
])('%s, with %j, may run tests: %s', (run, more, expected) => {
  expect(runsTests({ name: '', run, junit: [], sarif: [], ...more })).toBe(expected);
});

test("a swapped package.json has one side's called scripts, and all else of the other", async () => {
  const { repo, split } = await splitOf(
    npm({ test: 'old', build: 'old' }, { version: 'old' }),
    npm({ test: 'new', pretest: 'new', build: 'new' }, { version: 'new', jest: 'new' }),
    { verify: { run: 'npm test' } },
  );
  const manifestOf = async (side) => JSON.parse(repo.git('show', `${await split.tree(side)}:package.json`));
  expect([await manifestOf('newExamOnBase'), await manifestOf('oldExamOnHead')]).toEqual([
    { version: 'old', jest: 'new', scripts: { test: 'new', pretest: 'new', build: 'old' } },
    { version: 'new', scripts: { test: 'old', build: 'new' } },
  ]);
});

test('a build that the other side has renamed is still there to be called', () => {
  const exam = { test: 'npm run compile', compile: 'npm run compile:js', 'compile:js': 'a', postinstall: 'b' };
  const code = { test: 'npm run build', build: 'a' };
  const swapped = withScripts(new Set(['test']), { scripts: code }, { scripts: exam });
  expect(JSON.parse(swapped).scripts).toEqual({ ...code, ...exam, postinstall: undefined });
});

test("a swapped pyproject.toml has one side's runner sections, unless all of it is listed", async () => {
  const [base, head] = ['old', 'new'].map((side) => toml(`version = "${side}"\n[tool.pytest]\na = "${side}"`));
  async function valuesOf(config) {
    const { repo, split } = await splitOf(base, head, { verify: { run: 'pytest' }, ...config });
    const trees = [await split.tree('newExamOnBase'), await split.tree('oldExamOnHead')];
    return trees.map((tree) =>
      repo
        .git('show', `${tree}:pyproject.toml`)
        .match(/old|new/g)
        .join(),
    );
  }
  expect(await valuesOf({})).toEqual(['old,new', 'new,old']);
  expect(await valuesOf({ gate: { exam: 'pyproject.toml' } })).toEqual(['new,new', 'old,old']);
});

test.each([
  ['just test', 'just test'],
  ['$RUNNER test', '$RUNNER test'],
  ['npm test --workspaces', 'npm test --workspaces'],
  ['eslint . && eval "$TESTS"', 'eval "$TESTS"'],
  ['node run.mjs', 'node run.mjs'],
  ['if (', 'if ('],
])('%s cannot be followed, so every edited script but a build belongs to the exam', async (run, deadEnd) => {
  const files = (text) => ({
    ...npm({ ui: text, build: text }),
    justfile: text,
    'ci/a.py': text,
    'build.sh': text,
    'a.js': text,
  });
  const { repo, split } = await splitOf({ ...files('old'), 'run.mjs': '' }, files('new'), { verify: { run } });
  const tree = await split.tree('oldExamOnHead');
  const shown = (path) => repo.git('show', `${tree}:${path}`);
  expect(['justfile', 'ci/a.py', 'build.sh', 'a.js'].map(shown)).toEqual(['old', 'old', 'new', 'new']);
  expect(JSON.parse(shown('package.json')).scripts).toEqual({ ui: 'old', build: 'new' });
  expect(split.scripts.notes).toEqual([expect.stringContaining(`could not be followed past "${deadEnd}"`)]);
});

test('a command with a report is watched, so its scripts are not guessed', async () => {
  const { split } = await splitOf({ justfile: 'a' }, { justfile: 'b' }, { verify: { run: 'just test', report: 'r' } });
  expect([split.edits, split.scripts.notes]).toEqual([[], []]);
});
