import { expect, test } from 'vitest';
import { findFiles } from '../../src/system/find-files.js';
import { link, project } from '../support/project.js';

const FILES = {
  's/a.yml': '',
  's/deep/b.yml': '',
  's/deep/c.json': '',
  's/.draft.yml': '',
  's/.old/d.yml': '',
  's/node_modules/e.yml': '',
  's/deep/up': link('..'),
  's/twin': link('deep'),
  's/outside': link('../lib'),
  's/broken.yml': link('nowhere.yml'),
  'lib/f.yml': '',
  '.config/[id] (1)/g.yml': '',
};

test.each([
  ['s', 's/a.yml s/broken.yml s/deep/b.yml s/deep/c.json s/outside/f.yml'],
  ['./s/**/*.json', 's/deep/c.json'],
  ['s/*.yml', 's/a.yml s/broken.yml'],
  ['{s,lib}/{a,f}.yml', 'lib/f.yml s/a.yml'],
  ['s/twin/*.yml', 's/twin/b.yml'],
  ['.config/*/*.yml', '.config/[id] (1)/g.yml'],
  ['.config/[id] (1)', '.config/[id] (1)/g.yml'],
  ['s/.draft.yml', 's/.draft.yml'],
  ['none/*.yml', ''],
])('%s names each file once, and none that is hidden', async (pattern, found) => {
  expect((await findFiles(project(FILES).folder, pattern, () => true)).join(' ')).toBe(found);
});
