import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { DIST, project, ROOT } from '../support/project.js';
import { runAction } from '../support/runner.js';
import { releaseNamed } from './releases.js';
import {
  findingFact,
  judge,
  loadedScenarios,
  REPAIR,
  requirementIds,
  STRICT_REVIEW,
  shopOf,
  shopPull,
  WRITERS,
} from './samples.js';
import { actionFacts, commandFacts, exportFacts, fieldFacts, mcpClientIn, schemaFacts, toolFacts } from './surface.js';

// Writes the fixtures of the release that RELEASE names, by running the build in GREENPROOF_DIST. See README.md.

const release = releaseNamed(process.env.RELEASE);
const readBuilt = (file) => readFileSync(join(DIST, file), 'utf8');

/** Never overwrites a fixture. */
function keep(file, content) {
  const text = typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`;
  for (const local of [`${tmpdir()}/`, ROOT, DIST, '127.0.0.1']) expect(text, file).not.toContain(local);
  expect(text.split(/[^\w.-]+/), file).not.toContain(hostname());
  mkdirSync(dirname(release.path(file)), { recursive: true });
  writeFileSync(release.path(file), text, { flag: 'wx' });
}

/** The names in `export type { … }` and `type Name`, and all of a file that is exported with `export type *`. */
function exportedTypes() {
  const index = readBuilt('index.d.ts');
  const captured = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);
  return [
    ...captured(index, /^export type \{ (.+) \}/gm).flatMap((list) => list.split(', ')),
    ...captured(index, /^export \{ (.+) \}/gm).flatMap((list) => captured(list, /\btype (\w+)/g)),
    ...captured(index, /^export type \* from '(.+)\.js'/gm).flatMap((file) =>
      captured(readBuilt(`${file}.d.ts`), /^export (?:type|interface) (\w+)/gm),
    ),
  ];
}

test('the surface', async () => {
  keep('surface/commands.json', await commandFacts());
  keep('surface/exports.json', await exportFacts());
  keep('surface/types.json', exportedTypes());
  keep('surface/action.json', actionFacts(join(DIST, '../action.yml')));
  keep('surface/tools.json', await toolFacts(await mcpClientIn(project())));
  for (const name of ['config', 'scenario']) keep(`surface/${name}.json`, schemaFacts(name));
  const declarations = readdirSync(DIST, { recursive: true }).filter((file) => file.endsWith('.d.ts'));
  for (const file of declarations)
    keep(`declarations/${file}`, readBuilt(file).replace(/^ *\/\*\*[\s\S]*?\*\/\n/gm, ''));
});

test('the ids', async () => {
  keep('ids/requirements.json', await requirementIds(release));
  const [findings, fields] = [{}, {}];
  for (const [name, change] of Object.entries(release.given('changes'))) {
    const printed = await judge(change);
    const known = Object.values(fields).flat();
    findings[name] = printed.findings.map(findingFact);
    // Each field is kept once, with the first change that has it.
    fields[name] = fieldFacts(printed, change.args[0]).filter((fact) => !known.includes(fact));
  }
  keep('ids/findings.json', findings);
  keep('surface/printed-fields.json', fields);
});

test('the scenarios', async () => keep('stored/scenarios.json', await loadedScenarios(release)));

test.each(Object.entries(WRITERS))('the reports of %s', async (name, { args, files }) => {
  const shop = shopOf(release);
  await shop.run(args, STRICT_REVIEW);
  for (const file of files) keep(`stored/${name}/${file}`, shop.read(`artifacts/reports/${file}`));
});

test('a repair that is killed in its second attempt', async () => {
  const [shop, scratch] = [shopOf(release), project()];
  const env = { CODER_LOG: scratch.path('log'), CODER_PAUSES: '1', TMPDIR: scratch.folder };
  const { child, finished } = shop.start(REPAIR, { env });
  await vi.waitUntil(() => existsSync(env.CODER_LOG) && scratch.read('log').includes('hours'), { timeout: 60_000 });
  child.kill('SIGKILL');
  await finished;
  for (const file of ['repair.json', 'repair.patch'])
    keep(`stored/repair/${file}`, shop.read(`artifacts/reports/${file}`));
});

test.each(['failing', 'reviewed'])('the comment and the review of a %s pull request', async (name) => {
  const { server, pull, mend } = await shopPull(release);
  if (name === 'reviewed') mend();
  const { outputs } = await runAction({ server, pull, ...STRICT_REVIEW });
  const withoutHost = ({ body }) => body.replaceAll(server.url, 'https://github.example.test');
  keep(`stored/${name}-pull/comment.md`, withoutHost(pull.comments[0]));
  keep(`stored/${name}-pull/review.md`, withoutHost(pull.reviews[0]));
  const { verdict, coverage, 'p0-count': p0Count } = outputs;
  keep(`stored/${name}-pull/outputs.json`, { verdict, coverage, 'p0-count': p0Count });
});
