import { expect, test } from 'vitest';
import { splitOf } from '../support/baseline.js';

const reads = (path) => `readFileSync('${path}')`;

test.each([
  ['fixtures/receipt.txt', {}, true],
  ['src/__fixtures__/a.json', {}, true],
  ['golden/a.js', {}, true],
  ['data/prices.json', { 'test/a.js': reads('data/prices.json') }, true],
  ['cases/one.yml', { 'test/a.js': "readdirSync('../cases')" }, true],
  ['data/prices.json', {}, false],
  ['data/prices.json', { 'test/a.js': reads('data/prices.json'), 'src/a.js': reads('../data/prices.json') }, false],
  ['fixtures/users.json', { 'seed.py': reads('fixtures/users.json') }, false],
  ['locales/de.json', { 'test/a.js': reads('locales/de.json'), 'i18n.js': 'load(`locales/${language}.json`)' }, false],
  ['src/schema.sql', { 'test/a.js': reads('src/schema.sql') }, false],
  ['README.md', { 'test/a.js': reads('README.md') }, false],
  ['package.json', { 'test/a.js': reads('package.json') }, false],
  ['cart.js', { 'test/a.js': "import '../cart.js'" }, false],
])('%s, beside %j, belongs to the exam: %s', async (path, others, isExam) => {
  const { split } = await splitOf({ [path]: 'old', ...others }, { [path]: 'new' }, { verify: { run: 'jest' } });
  expect(split.edits.some(({ after }) => after.path === path)).toBe(isExam);
});

test('a change cannot take a file out of the exam by naming it in its code', async () => {
  const change = { 'fixtures/a.txt': 'new', 'src/a.js': '// See fixtures/a.txt' };
  const { split } = await splitOf({ 'fixtures/a.txt': 'old' }, change, { verify: { run: 'jest' } });
  expect(split.edits).toMatchObject([{ part: 'data', after: { path: 'fixtures/a.txt' } }]);
});

test("a new test's new data goes to the base with it", async () => {
  const change = { 'data/a.csv': 'a', 'test/a.js': reads('data/a.csv') };
  const { repo, split } = await splitOf({ 'a.js': '' }, change, { verify: { run: 'jest' } });
  expect(repo.git('show', `${await split.tree('newExamOnBase')}:data/a.csv`)).toBe('a');
});
