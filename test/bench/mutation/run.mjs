// Forces each condition to true and to false, and prints those that no test notices. See docs/development.md.
// Usage: node test/bench/mutation/run.mjs [PATTERN] [SECONDS]; only mutants whose "FILE:LINE:N true|false" matches are tried.
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createVitest } from 'vitest/node';
import { instrument } from './instrument.mjs';

const SOURCES = /^(?:scenarios\/(?:checks|matching)|issues|coverage|verdict|exam|proof)\/.*\.ts$/;
const TESTS = ['scenarios', 'issues', 'coverage', 'verdict', 'exam', 'proof', 'checkouts', 'gate', 'verify'].map(
  (name) => `test/${name}/`,
);
/** How long the tests of one mutant may take together. One that outlasts them counts as a survivor. */
const BUDGET_MS = 1000 * (process.argv[3] ?? 20);
/** A test that takes less starts no CLI. */
const QUICK_MS = 400;

const checkout = fileURLToPath(new URL('../../..', import.meta.url));
const root = mkdtempSync(join(tmpdir(), 'greenproof-mutation-'));
const texts = new Map();
const harmless = readFileSync(new URL('harmless.txt', import.meta.url), 'utf8').match(/^[^#\n].*/gm) ?? [];

/** A mutant as harmless.txt names it: without its line, which moves. */
const nameOf = ({ id, forced }) => `${id.split(':')[0]} ${forced} ${texts.get(id)}`;

function buildCopy() {
  const wanted = readdirSync(checkout).filter((name) => !['.git', 'node_modules', 'dist', 'build'].includes(name));
  const filter = (path) => !path.endsWith('node_modules');
  for (const name of wanted) cpSync(join(checkout, name), join(root, name), { recursive: true, filter });
  symlinkSync(join(checkout, 'node_modules'), join(root, 'node_modules'));
  for (const file of readdirSync(join(root, 'src'), { recursive: true }).filter((name) => SOURCES.test(name))) {
    const { code, texts: own } = instrument(file, readFileSync(join(root, 'src', file), 'utf8'));
    writeFileSync(join(root, 'src', file), code);
    for (const [id, text] of own) texts.set(id, text);
  }
  const config = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8'));
  config.compilerOptions.noCheck = true;
  writeFileSync(join(root, 'tsconfig.json'), JSON.stringify(config));
  execFileSync(process.execPath, ['.ci/bundle.mjs'], { cwd: root, stdio: 'inherit' });
}

const open = (options) =>
  createVitest('test', {
    root,
    watch: false,
    reporters: [{}],
    setupFiles: 'test/bench/mutation/setup.mjs',
    ...options,
  });

/** Each test with its time, and the values that it saw of each condition. */
async function survey() {
  const logs = join(root, 'logs');
  mkdirSync(logs);
  const vitest = await open({ provide: { mutation: { logs } } });
  const { testModules } = await vitest.start(TESTS);
  await vitest.close();
  return testModules.flatMap(({ moduleId, children }) =>
    [...children.allTests()].map((test) => {
      if (!test.ok()) throw new Error(`"${test.fullName}" fails without a mutant`);
      const log = join(logs, test.id);
      const saw = new Set(existsSync(log) ? readFileSync(log, 'utf8').split('\n') : []);
      return { id: test.id, moduleId, time: test.diagnostic()?.duration ?? 0, saw, kills: new Map() };
    }),
  );
}

/** Quick tests go first, a file at a time. Of the others, those that killed nearby or took a way of their own. */
function batchesFor(tests, file) {
  const quick = tests.filter(({ time }) => time < QUICK_MS);
  const ways = new Set();
  const isNew = ({ saw }) =>
    ways.size <
    ways.add(
      [...saw]
        .filter((key) => key.startsWith(file))
        .sort()
        .join(),
    ).size;
  const slow = tests
    .filter(({ time }) => time >= QUICK_MS)
    .sort((a, b) => (b.kills.get(file) ?? 0) - (a.kills.get(file) ?? 0) || a.time - b.time);
  const files = [...new Set(quick.map(({ moduleId }) => moduleId))].map((id) =>
    quick.filter((one) => one.moduleId === id),
  );
  return [
    ...files.sort((a, b) => b.length - a.length),
    ...[...new Set([...slow.filter(isNew), ...slow])].map((one) => [one]),
  ];
}

async function survives(vitest, { id, forced }, tests) {
  const [file] = id.split(':');
  const started = performance.now();
  vitest.provide('mutation', { id, forced });
  for (const batch of batchesFor(tests, file)) {
    if (batch[0].time >= QUICK_MS && performance.now() - started > BUDGET_MS) return 'outlasted';
    const testIds = batch.map((test) => test.id);
    const { moduleId, kills } = batch[0];
    const run = await vitest.runTestSpecifications([
      vitest.getRootProject().createSpecification(moduleId, { testIds }),
    ]);
    if (run.testModules.find((one) => one.moduleId === moduleId).ok()) continue;
    kills.set(file, (kills.get(file) ?? 0) + 1);
    return undefined;
  }
  return tests.length > 0 ? 'survived' : 'unreached';
}

try {
  buildCopy();
  const tests = await survey();
  const all = [...texts.keys()].flatMap((id) => [true, false].map((forced) => ({ id, forced })));
  const names = new Set(all.map(nameOf));
  for (const name of harmless) if (!names.has(name)) console.log(`listed as harmless, but gone: ${name}`);
  const matching = all.filter(({ id, forced }) => new RegExp(process.argv[2] ?? '').test(`${id} ${forced}`));
  const mutants = matching.filter((mutant) => !harmless.includes(nameOf(mutant)));
  const queue = mutants.values();
  let left = 0;
  const work = async () => {
    const vitest = await open({ provide: { mutation: {} }, testTimeout: 30_000 });
    await vitest.standalone();
    for (const mutant of queue) {
      const { id, forced } = mutant;
      const fate = await survives(
        vitest,
        mutant,
        tests.filter(({ saw }) => saw.has(`${id} ${!forced}`)),
      );
      if (fate) console.log(`${++left} ${fate} on line ${id.split(':')[1]}: ${nameOf(mutant)}`);
    }
    await vitest.close();
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  const skipped = matching.length - mutants.length;
  console.log(`${matching.length} mutants: ${mutants.length - left} killed, ${skipped} harmless, ${left} left`);
} finally {
  rmSync(root, { recursive: true });
}
process.exit(0);
