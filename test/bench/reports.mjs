// Measures the peak memory and the time of a whole `gate` whose command writes a report of 200 MB.
// Run `npm run bundle` first. The first argument keeps only the rows whose name has it, and the second
// is the number of cases in the rows that have many.
import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const BYTES = 200e6;
const CASES = Number(process.argv[3] ?? 200_000);
const CLI = resolve(process.env.GREENPROOF_DIST ?? 'dist', 'cli.js');
const WORDS = 'the order was placed, and the café sent its reply at 12:00 ';
const logOf = (bytes) => WORDS.repeat(Math.ceil(bytes / WORDS.length));
const LOG = logOf(BYTES / CASES - 150);

function* times(amount, piece) {
  for (let index = 0; index < amount; index++) yield piece(index);
}
const hugeLog = (line = (text) => text) => times(BYTES / 1e5, () => line(logOf(1e5)));
const cases = (piece) => times(CASES, piece);
const commaAfter = (index) => (index < CASES - 1 ? ',' : '');
const classOf = (index) => `shop.Cart${index % 500}Test`;
const goEvent = (Action, Test, Output) => `${JSON.stringify({ Action, Package: 'shop/cart', Test, Output })}\n`;
const sarifResult = (line, log) =>
  `{"ruleId":"R1","level":"warning","message":{"text":"The value of line ${line} is unused"},"locations":[{"physicalLocation":{"artifactLocation":{"uri":"old.js"},"region":{"startLine":${line},"snippet":{"text":"${log}`;
const SARIF_START = '{"version":"2.1.0","runs":[{"tool":{"driver":{"name":"lint"}},"results":[';

const REPORTS = {
  'JUnit, one log': () => [
    '<testsuite><testcase name="a"><system-out>',
    hugeLog(),
    '</system-out></testcase></testsuite>',
  ],
  'JUnit, one failure in CDATA': () => [
    '<testsuite><testcase name="a"><failure><![CDATA[',
    hugeLog(),
    ']]></failure></testcase></testsuite>',
  ],
  'JUnit, one failure in an attribute': () => [
    '<testsuite><testcase name="a"><failure message="',
    hugeLog(),
    '"/></testcase></testsuite>',
  ],
  'JUnit, many cases': () => [
    '<testsuite name="shop">',
    cases(
      (n) =>
        `<testcase classname="${classOf(n)}" name="addsTheItemNumber${n}" time="0.01"><system-out>${LOG}${WORDS}</system-out></testcase>\n`,
    ),
    '</testsuite>',
  ],
  'TRX, one log': () => [
    '<TestRun><Results><UnitTestResult testName="a" outcome="Passed"><Output><StdOut>',
    hugeLog(),
    '</StdOut></Output></UnitTestResult></Results></TestRun>',
  ],
  'TRX, many cases': () => {
    const id = (n) => `5f0c1b9e-7a3d-4c21-9e55-${String(n).padStart(12, '0')}`;
    return [
      '<TestRun><Results>',
      cases(
        (n) =>
          `<UnitTestResult testId="${id(n)}" testName="AddsTheItemNumber${n}" outcome="Passed"><Output><StdOut>${LOG}</StdOut></Output></UnitTestResult>\n`,
      ),
      '</Results><TestDefinitions>',
      cases((n) => `<UnitTest id="${id(n)}"><TestMethod className="${classOf(n)}"/></UnitTest>\n`),
      '</TestDefinitions></TestRun>',
    ];
  },
  'TAP, one log': () => ['1..1\nnot ok 1 - a\n# ', hugeLog(), '\n'],
  'TAP, many cases': () => [
    `1..${CASES}\n`,
    cases((n) => `ok ${n + 1} - adds the item number ${n}\n# ${LOG}\n# ${WORDS}${WORDS}\n`),
  ],
  'CTRF, one log': () => ['{"results":{"tests":[{"name":"a","status":"failed","trace":"', hugeLog(), '"}]}}'],
  'CTRF, one log in lines': () => [
    '{"results":{"tests":[{"name":"a","status":"passed","stdout":[',
    times(BYTES / 120, () => `"${WORDS}${WORDS}",`),
    '""]}]}}',
  ],
  'CTRF, many cases': () => [
    '{"results":{"tests":[',
    cases(
      (n) =>
        `{"name":"adds the item number ${n}","suite":["${classOf(n)}"],"status":"passed","stdout":["${LOG}","${WORDS}"]}${commaAfter(n)}`,
    ),
    ']}}',
  ],
  'Go, one log': () => [
    goEvent('run', 'TestA'),
    times(BYTES / 190, () => goEvent('output', 'TestA', `${WORDS}${WORDS}\n`)),
    goEvent('fail', 'TestA'),
    goEvent('fail'),
  ],
  'Go, one log in one event': () => [
    goEvent('run', 'TestA'),
    '{"Action":"output","Package":"shop/cart","Test":"TestA","Output":"',
    hugeLog(),
    '"}\n',
    goEvent('pass', 'TestA'),
    goEvent('pass'),
  ],
  'Go, many cases': () => [
    cases((n) =>
      ['run', 'output', 'pass']
        .map((action) => goEvent(action, `TestAdd/item_number_${n}`, action === 'output' ? LOG : undefined))
        .join(''),
    ),
    goEvent('pass'),
  ],
  'SARIF, one snippet': () => [SARIF_START, sarifResult(1, ''), hugeLog(), '"}}}}]}]}]}'],
  'SARIF, many results': () => [SARIF_START, cases((n) => `${sarifResult(n + 1, LOG)}"}}}}]}${commaAfter(n)}`), ']}]}'],
};

function writeReport(path, parts) {
  const handle = openSync(path, 'w');
  let size = 0;
  for (const part of parts)
    for (const piece of typeof part === 'string' ? [part] : part) size += writeSync(handle, piece);
  closeSync(handle);
  return size;
}

function makeRepository(folder, key) {
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.test', ...args], { cwd: folder });
  const config = {
    verify: [{ run: 'mv ../report out', [key]: 'out' }],
    baseline: false,
    gate: { require_issue: false },
  };
  mkdirSync(folder);
  for (const [file, text] of Object.entries({
    'greenproof.yml': JSON.stringify(config),
    '.gitignore': 'out\n',
    'old.js': '',
  }))
    writeFileSync(join(folder, file), text);
  git('init', '-qb', 'main');
  git('add', '-A');
  git('commit', '-qm', 'Start');
  writeFileSync(join(folder, 'new.js'), 'export {};\n');
}

for (const [name, parts] of Object.entries(REPORTS)) {
  if (!name.includes(process.argv[2] ?? '')) continue;
  const folder = mkdtempSync(join(tmpdir(), 'greenproof-bench-'));
  const [cwd, peak, hook] = ['repository', 'peak', 'hook.cjs'].map((entry) => join(folder, entry));
  makeRepository(cwd, name.startsWith('SARIF') ? 'sarif' : 'report');
  const size = writeReport(join(folder, 'report'), parts());
  writeFileSync(
    hook,
    `process.on('exit', () => require('node:fs').writeFileSync(${JSON.stringify(peak)}, String(process.resourceUsage().maxRSS)));`,
  );
  const started = performance.now();
  const { stdout } = spawnSync(process.execPath, ['--require', hook, CLI, 'gate', '--base', 'main', '--json'], {
    cwd,
    encoding: 'utf8',
  });
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  const { verdict, gates } = JSON.parse(stdout);
  const { summary } = gates.find((gate) => gate.name === 'verify');
  const memory = Math.round(Number(readFileSync(peak, 'utf8')) / 1024);
  console.log(`${name}: ${Math.round(size / 1e6)} MB, ${memory} MiB, ${seconds} s, ${verdict} (${summary})`);
  rmSync(folder, { recursive: true });
}
