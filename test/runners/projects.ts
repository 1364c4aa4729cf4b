import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { ROOT } from '../support/project.js';

// One small project for each test runner. `code` takes functions of `a` and `b` by name, as expressions. `tests` takes
// a file's name and its tests, each as a call and the number that it must give. Every test adds its name to $LOG.

const HERE = join(ROOT, 'test/runners');
const TOOLS = join(HERE, '.tools');
const BINS = [
  join(HERE, 'node_modules/.bin'),
  join(ROOT, 'node_modules/.bin'),
  join(TOOLS, 'venv/bin'),
  join(TOOLS, 'bin'),
];

/** Finds the toolchains, and keeps each of them off the network. */
export const RUNNER_ENV = {
  PATH: [...BINS, process.env.PATH].join(delimiter),
  NODE_PATH: join(HERE, 'node_modules'),
  LANG: 'C.UTF-8',
  JAVA_HOME: process.env.JAVA_HOME,
  MAVEN_OPTS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC',
  MAVEN_REPOSITORY: join(TOOLS, 'maven/repository'),
  GOCACHE: join(TOOLS, 'go-cache'),
  GOPROXY: 'off',
  GOTOOLCHAIN: 'local',
  RUSTUP_HOME: process.env.RUSTUP_HOME ?? join(homedir(), '.rustup'),
  CARGO_NET_OFFLINE: 'true',
  DO_NOT_TRACK: '1',
};

const works = (command) => spawnSync(command, { shell: true, env: RUNNER_ENV, stdio: 'ignore' }).status === 0;
const each = (entries, write) =>
  Object.entries(entries)
    .map(([name, value]) => write(name, value))
    .join('\n');
const className = (file) => `${file[0].toUpperCase()}${file.slice(1)}Test`;
const used = (tests) => [...new Set(Object.values(tests).map(([call]) => call.split('(')[0]))].join(', ');

function javascript({ script, header = '', isCommonJs = false, ...rest }) {
  const load = (names, from) =>
    isCommonJs ? `const { ${names} } = require('${from}');` : `import { ${names} } from '${from}';`;
  const exported = (name) => (isCommonJs ? `exports.${name}` : `export const ${name}`);
  return {
    run: 'npm test',
    report: 'junit.xml',
    isThere: () => works(`${script.split(' ')[0]} --version`),
    files: { 'package.json': { type: isCommonJs ? 'commonjs' : 'module', scripts: { test: script } } },
    code: (functions) => ({ 'src/cart.js': each(functions, (name, body) => `${exported(name)} = (a, b) => ${body};`) }),
    tests: (file, tests) => ({
      [`test/${file}.test.js`]: [
        header,
        load('equal', 'node:assert'),
        load('appendFileSync', 'node:fs'),
        load(used(tests), '../src/cart.js'),
        `describe('${file}', () => {`,
        each(
          tests,
          (name, [call, value]) =>
            `  it('${name}', () => {\n    appendFileSync(process.env.LOG, '${name} ');\n    equal(${call}, ${value});\n  });`,
        ),
        '});',
      ].join('\n'),
    }),
    ...rest,
  };
}

/** A change that moves a file of tests to where the runner does not look. */
const moved = (from, to) => (repo) => ({ [from]: null, [to]: repo.read(from) });
const edited = (file, edit) => (repo) => ({ [file]: edit(repo.read(file)) });

export const PROJECTS = {
  Vitest: javascript({
    script: 'vitest run --globals --reporter=junit --outputFile=junit.xml',
    lose: () => ({ 'vite.config.js': "export default { test: { exclude: ['test/cart.test.js'] } };" }),
  }),
  Jest: javascript({
    script: 'jest --reporters=jest-junit',
    isCommonJs: true,
    lose: moved('test/cart.test.js', 'test/cart.slow.js'),
  }),
  'node:test': javascript({
    script: 'node --test --test-reporter=junit --test-reporter-destination=junit.xml test/*.test.js',
    header: "import { describe, it } from 'node:test';",
    lose: edited('src/cart.js', (code) => `${code}\nif (process.argv[1].endsWith('cart.test.js')) process.exit(0);`),
  }),
  Mocha: javascript({
    script: 'mocha --reporter xunit --reporter-option output=junit.xml test',
    lose: moved('test/cart.test.js', 'test/slow/cart.test.js'),
  }),
  bun: javascript({
    script: 'bun test --reporter=junit --reporter-outfile=junit.xml',
    header: "import { describe, it } from 'bun:test';",
    lose: edited('test/cart.test.js', (tests) => tests.replace("it('adds'", "it.todo('adds'")),
  }),
  pytest: {
    run: 'python -m pytest -q --junitxml junit.xml tests',
    report: 'junit.xml',
    isThere: () => works('python -m pytest --version'),
    claim: (name) => `test_${name}`,
    code: (functions) => ({ 'cart.py': each(functions, (name, body) => `def ${name}(a, b):\n    return ${body}\n`) }),
    tests: (file, tests) => ({
      [`tests/test_${file}.py`]: `import os\nfrom cart import ${used(tests)}\n\n${each(
        tests,
        (name, [call, value]) =>
          `def test_${name}():\n    print("${name} ", file=open(os.environ["LOG"], "a"))\n    assert ${call} == ${value}\n`,
      )}`,
    }),
    lose: moved('tests/test_cart.py', 'tests/slow_cart.py'),
  },
  Go: {
    run: 'go test -count=1 -json ./... > report.json',
    report: 'report.json',
    isThere: () => works('go version'),
    claim: (name) => `Test_${name}`,
    files: {
      'go.mod': 'module example.test/shop\n\ngo 1.21\n',
      'cart/log_test.go':
        'package cart\n\nimport "os"\n\nfunc note(name string) {\n\tfile, _ := os.OpenFile(os.Getenv("LOG"), os.O_APPEND|os.O_WRONLY, 0)\n\tfile.WriteString(name + " ")\n}\n',
    },
    code: (functions) => ({
      'cart/cart.go': `package cart\n\n${each(functions, (name, body) => `func ${name}(a, b int) int { return ${body} }`)}\n`,
    }),
    tests: (file, tests) => ({
      [`cart/${file}_test.go`]: `package cart\n\nimport "testing"\n\n${each(
        tests,
        (name, [call, value]) =>
          `func Test_${name}(t *testing.T) {\n\tnote("${name}")\n\tif ${call} != ${value} {\n\t\tt.Fatal("wrong")\n\t}\n}\n`,
      )}`,
    }),
    lose: edited('cart/cart_test.go', (tests) => `//go:build slow\n\n${tests}`),
  },
  Maven: {
    run: 'mvn --offline --batch-mode --quiet -Dmaven.repo.local="$MAVEN_REPOSITORY" -DforkCount=0 test',
    report: 'target/surefire-reports/*.xml',
    isThere: () => existsSync(join(TOOLS, 'maven/ready')),
    files: { 'pom.xml': readFileSync(join(HERE, 'pom.xml'), 'utf8') },
    code: (functions) => ({
      'src/main/java/shop/Cart.java': `package shop;\n\nclass Cart {\n${each(functions, (name, body) => `  static int ${name}(int a, int b) { return ${body}; }`)}\n}\n`,
    }),
    tests: (file, tests) => ({
      [`src/test/java/shop/${className(file)}.java`]: `package shop;\n\nimport java.nio.file.*;\nimport org.junit.jupiter.api.*;\n\nclass ${className(file)} {\n${each(
        tests,
        (name, [call, value]) =>
          `  @Test\n  void ${name}() throws Exception {\n    Files.writeString(Path.of(System.getenv("LOG")), "${name} ", StandardOpenOption.APPEND);\n    Assertions.assertEquals(${value}, Cart.${call});\n  }`,
      )}\n}\n`,
    }),
    lose: edited('pom.xml', (pom) =>
      pom.replace(
        /(surefire-plugin.*?<\/version>)/,
        '$1<configuration><excludes><exclude>CartTest</exclude></excludes></configuration>',
      ),
    ),
  },
  'cargo-nextest': {
    run: 'cargo nextest run --no-fail-fast',
    report: 'target/nextest/default/junit.xml',
    isThere: () => works('cargo nextest --version'),
    files: {
      'Cargo.toml': '[package]\nname = "shop"\nversion = "0.1.0"\nedition = "2021"\n\n[profile.dev]\ndebug = false\n',
      'Cargo.lock': 'version = 3\n\n[[package]]\nname = "shop"\nversion = "0.1.0"\n',
      '.config/nextest.toml': '[profile.default.junit]\npath = "junit.xml"\n',
    },
    code: (functions) => ({
      'src/lib.rs': `${each(functions, (name, body) => `pub fn ${name}(a: i32, b: i32) -> i32 { ${body} }`)}\n`,
    }),
    tests: (file, tests) => ({
      [`tests/${file}.rs`]: `use std::io::Write;\n\n${each(
        tests,
        (name, [call, value]) =>
          `#[test]\nfn ${name}() {\n    std::fs::File::options().append(true).open(std::env::var("LOG").unwrap()).unwrap().write_all(b"${name} ").unwrap();\n    assert_eq!(shop::${call}, ${value});\n}\n`,
      )}`,
    }),
    lose: edited(
      '.config/nextest.toml',
      (config) => `[profile.default]\ndefault-filter = "not binary(cart)"\n\n${config}`,
    ),
  },
};
