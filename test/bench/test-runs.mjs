// Times the gate against one run of a slow suite, with and without the base's kept list. See docs/performance.md.
// Usage: node test/bench/test-runs.mjs [vitest|node] [ROUNDS] [probes|no-probes]
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const CLI = resolve(ROOT, process.env.GREENPROOF_DIST ?? 'dist', 'cli.js');
const [runner = 'vitest', rounds = 3, mode = 'probes'] = process.argv.slice(2);
const [FILES, TESTS_PER_FILE, TEST_MS] = [30, 5, 200];
const RUNNERS = {
  vitest: ['vitest', 'vitest run --maxWorkers=1 --reporter=junit --outputFile=junit.xml'],
  node: [
    'node:test',
    'node --test --test-concurrency=1 --test-reporter=junit --test-reporter-destination=junit.xml test',
  ],
};
const [library, script] = RUNNERS[runner];
const cwd = mkdtempSync(join(tmpdir(), 'greenproof-bench-'));
const run = (program, ...args) => execFileSync(program, args, { cwd, stdio: 'ignore' });

function commit(files, message) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  run('git', 'add', '-A');
  run('git', '-c', 'user.name=a', '-c', 'user.email=a@example.test', 'commit', '-qm', message);
}

const testFile = (tests) =>
  [
    `import assert from 'node:assert';\nimport { setTimeout } from 'node:timers/promises';\nimport { test } from '${library}';\nimport * as shop from '../shop.js';`,
    ...tests.map(
      ([name, condition]) =>
        `test('${name}', async () => {\n  await setTimeout(${TEST_MS});\n  assert.ok(${condition});\n});`,
    ),
  ].join('\n');
const oldTests = (file) =>
  Array.from({ length: TESTS_PER_FILE }, (_, n) => [
    `adds ${file} and ${n}`,
    `shop.sum(${file}, ${n}) === ${file + n}`,
  ]);

function seconds(...command) {
  const started = performance.now();
  run(...command);
  return (performance.now() - started) / 1000;
}

try {
  run('git', 'init', '-qb', 'main');
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
  const base = {
    '.gitignore': 'node_modules\njunit.xml\n',
    'package.json': JSON.stringify({ type: 'module', scripts: { test: script } }),
    'greenproof.yml': `verify: [{ name: tests, run: npm test, report: junit.xml }]\nproof: ${mode === 'probes'}`,
    '1.md':
      '## Acceptance criteria\n- Big orders ship free\n- A voucher lowers the price\n- Tax is a tenth\n- Points come with each euro\n- Heavy parcels are refused',
    'shop.js': 'export const sum = (a, b) => a + b;\nexport const shipping = () => 5;\n',
    ...Object.fromEntries(Array.from({ length: FILES }, (_, n) => [`test/part${n}.test.js`, testFile(oldTests(n))])),
  };
  commit(base, 'Base');
  run('git', 'checkout', '-qb', 'change');
  const change = {
    'shop.js': `${base['shop.js'].replace('() => 5', '(total) => (total < 50 ? 5 : 0)')}export const voucher = (a, b) => a - b;\nexport const tax = (a) => a / 10;\nexport const points = (a) => a * 2;\nexport const fits = (kilos) => kilos <= 30;\n`,
    'test/part3.test.js': testFile([
      ...oldTests(3),
      ['ships free', 'shop.shipping(50) === 0 && shop.shipping(49) === 5'],
    ]),
    'test/new.test.js': testFile([
      ['lowers', 'shop.voucher(9, 2) === 7'],
      ['taxes', 'shop.tax(50) === 5'],
      ['rewards', 'shop.points(4) === 8'],
      ['weighs', 'shop.fits(30) && !shop.fits(31)'],
    ]),
  };
  const claims = [
    'ship free => ships free',
    'voucher => lowers',
    'Tax => taxes',
    'Points => rewards',
    'Heavy => weighs',
  ];
  commit(change, claims.map((claim) => `Covers: #1: ${claim}`).join('\n'));

  const gate = () => seconds(process.execPath, CLI, 'gate', '--base', 'main', '--issue', '1.md');
  for (let round = 0; round < rounds; round++) {
    rmSync(join(cwd, '.git/greenproof'), { recursive: true, force: true });
    const [tests, first, kept] = [seconds('npm', 'test'), gate(), gate()];
    console.log(
      `${runner}: tests ${tests.toFixed(1)} s; gate ${(first / tests).toFixed(2)} times, ${(kept / tests).toFixed(2)} with the kept list`,
    );
  }
} finally {
  rmSync(cwd, { recursive: true });
}
