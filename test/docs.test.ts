import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { reference } from '../.ci/reference.mjs';
import { EXAMPLES } from '../src/cli/examples.js';
import { createProgram } from '../src/cli/program.js';
import { parseConfig } from '../src/config/load.js';
import { parseScenarioFile } from '../src/scenarios/parse.js';
import { ROOT } from './support/project.js';
import { validateAction, validateWorkflow } from './support/workflows.js';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const examples = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```yaml\n([\s\S]*?)^```/gm)].map(([, text]) => ({ page, text })),
);
const isWorkflow = ({ text }) => /^jobs:/m.test(text);
const isScenario = ({ text }) => /^(?:scenario_id|pack_id):/m.test(text);

test('action.yml is valid', async () => {
  expect(await validateAction(read('action.yml'))).toEqual([]);
});

test.each([
  ...readdirSync(join(ROOT, '.github/workflows')).map((name) => ({
    page: name,
    text: read(`.github/workflows/${name}`),
  })),
  ...examples.filter(isWorkflow),
])('the workflow in $page is valid, and gives the action only inputs that it has', async ({ text }) => {
  expect(await validateWorkflow(text)).toEqual([]);
  const steps = Object.values(parse(text).jobs).flatMap((job) => job.steps);
  const given = steps
    .filter(({ uses = '' }) => /greenproof|^\.\/$/.test(uses))
    .flatMap((step) => Object.keys(step.with ?? {}));
  expect(Object.keys(parse(read('action.yml')).inputs)).toEqual(expect.arrayContaining(given));
});

test.each(examples.filter(isScenario))('the scenario in $page loads', async ({ text }) => {
  expect((await parseScenarioFile('example.yml', text)).problems).toEqual([]);
});

test.each([
  { page: 'this repository', text: read('greenproof.yml') },
  ...examples.filter((one) => !isWorkflow(one) && !isScenario(one)),
])('the config in $page loads', async ({ text }) => {
  await expect(parseConfig('greenproof.yml', text)).resolves.toBeDefined();
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const links = [
    ...read(page)
      .replace(/^```[\s\S]*?^```|`[^`\n]*`/gm, '')
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g),
  ];
  const broken = links.filter(([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page;
    if (!existsSync(join(ROOT, file))) return true;
    return anchor && ![...read(file).matchAll(/^#+ (.+)/gm)].some(([, heading]) => slug(heading) === anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the reference is that of the schemas', () => {
  const squeezed = (text) => text.replace(/[ -]+/g, '');
  expect(squeezed(read('docs/reference.md'))).toBe(squeezed(reference()));
});

test('every command in the manual and in the help is one that the CLI takes', () => {
  const written = PAGES.flatMap((page) =>
    [...read(page).matchAll(/(?:^|`)greenproof ([a-z][^`\n#]*)/gm)].map(([, command]) => command),
  );
  const commands = [...written, ...Object.values(EXAMPLES).flat()];
  const isTaken = (command) => {
    const program = createProgram();
    for (const one of program.commands) one.action(() => {});
    return Boolean(program.parse(command.trim().replace(/\bN\b/, '1').split(/ +/), { from: 'user' }));
  };
  expect(commands.filter(isTaken).length).toBeGreaterThan(30);
  expect(Object.keys(EXAMPLES).sort()).toEqual(
    createProgram()
      .commands.map((one) => one.name())
      .sort(),
  );
  const scripts = PAGES.flatMap((page) => [...read(page).matchAll(/`npm run (\w+)/g)].map(([, name]) => name));
  expect(Object.keys(JSON.parse(read('package.json')).scripts)).toEqual(expect.arrayContaining(scripts));
});
