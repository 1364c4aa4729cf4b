import { expect, test } from 'vitest';
import { commandOutcomes } from '../../src/coverage/commands.js';
import { editOutcomes } from '../../src/coverage/edits/edits.js';
import { readDiff } from '../../src/system/git/diff.js';
import { changeOf, ran } from '../support/baseline.js';

const CODE = 'export function total(items) {\n  return items.length;\n}\n';
const BASE = {
  'README.md': '# Shop\n\nBig orders are welcome.\n',
  'package.json': { name: 'shop', dependencies: { ms: '2.1.2', 'ms-extra': '1.0.0' } },
  'requirements.txt': 'requests==2.31.0\n',
  'src/cart.js': CODE,
};
const readme = (text) => ({ 'README.md': `${BASE['README.md']}\n${text}\n` });
const RULE = 'The README explains the rule';

test.each([
  [RULE, readme('Orders of 50 euros or more ship free.'), 'changed'],
  [RULE, readme('Thanks to all contributors.'), 'skipped'],
  [RULE, readme('The README explains the rule.'), 'skipped'],
  [RULE, readme('TODO: orders of 50 or more ship free'), 'skipped'],
  [RULE, readme('<!-- Orders of 50 or more ship free -->'), 'skipped'],
  [RULE, { 'docs/shipping.md': 'Orders of 50 or more ship free.\n' }, 'skipped'],
  ['The docs describe the `--dry-run` flag', { 'docs/cli.md': 'With `--dry-run`, no order is sent.\n' }, 'changed'],
  ['The README states the limit of 99 items', readme('A cart holds a limit of 90 items.'), 'skipped'],
  ['The README no longer mentions big orders', { 'README.md': '# Shop\n' }, 'changed'],
  ['The README no longer mentions big orders', { 'README.md': '# Shop\n\nWe like big orders.\n' }, 'skipped'],
  ['The README no longer mentions coupons', { 'README.md': '# Shop\n' }, 'skipped'],
  ['Bump ms to 2.1.3', { 'package.json': { dependencies: { ms: '^2.1.3' } } }, 'changed'],
  ['Bump ms to 2.1.3', { 'package.json': { dependencies: { ms: '2.1.30' } } }, 'skipped'],
  ['Bump ms to 2.1.3', { 'package.json': { dependencies: { ms: '2.1.2', 'ms-extra': '2.1.3' } } }, 'skipped'],
  ['`requests` is at 2.32.0', { 'requirements.txt': 'requests==2.32.0\n' }, 'changed'],
  ['`requests` is at 2.32.0', { 'requirements.txt': 'requests==2.31.0\n# requests 2.32.0\n' }, 'skipped'],
  ['Move `src/cart.js` to `lib/`', { 'src/cart.js': null, 'lib/cart.js': CODE }, 'changed'],
  ['Move `src/cart.js` to `lib/`', { 'lib/cart.js': CODE }, 'skipped'],
  ['Move `src/cart.js` to `lib/`', { 'src/cart.js': null, 'app/cart.js': CODE }, 'skipped'],
  ['Rename `total` to `sumOf`', { 'src/cart.js': CODE.replace('total', 'sumOf') }, 'changed'],
  ['Rename `total` to `sumOf`', { 'src/cart.js': `${CODE}export const sumOf = total;\n` }, 'skipped'],
])('"%s" with %j is %s', async (text, files, kind) => {
  const { git, change } = await changeOf(BASE, files);
  const requirements = [
    { issue: '1', kind: 'behaviour', text: 'Orders of 50 or more ship free' },
    { issue: '1', kind: 'edit', text },
  ];
  const outcomes = editOutcomes(requirements, [], await readDiff(git, change, () => false));
  expect(outcomes.map(({ outcome }) => outcome.kind)).toEqual([kind]);
});

const MANIFEST = JSON.stringify({ scripts: { check: 'tsc --noEmit && eslint .', fake: 'echo lint' } });

test.each([
  ['The type check passes', 'npm run check', 0, 'verified'],
  ['Lint and types pass', 'npm run check', 0, 'verified'],
  ['Existing tests pass', 'pytest -q', 0, 'verified'],
  ['Existing tests pass', 'pytest -q', 1, 'unproven'],
  ['Tests and lint pass', 'pytest -q', 0, 'skipped'],
  ['The e2e tests pass', 'pytest -q', 0, 'skipped'],
  ['Lint passes', 'npm run fake', 0, 'skipped'],
  ['CI passes', 'npm run check', 0, 'skipped'],
])('"%s" with `%s` exiting %i is %s', async (text, run, code, kind) => {
  const runs = [{ command: { name: run, run, junit: [], sarif: [] }, result: ran('', { code }) }];
  const read = async (path) => (path === 'package.json' ? MANIFEST : undefined);
  const [{ outcome }] = await commandOutcomes([{ kind: 'process', text }], { runs, folder: '.', read });
  expect(outcome.kind).toBe(kind);
});
