import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/project.js';

const FLOORS = [
  ['domain', 'system'],
  ['config', 'scenarios', 'verdict', 'codex'],
  ['agents', 'models'],
  ['replay', 'verify', 'baseline', 'review', 'coverage', 'repair', 'reports', 'hosts'],
  ['pipeline'],
  ['cli', 'action', 'mcp'],
  ['index.ts'],
];
// The ground floor has nothing below it, so its tools share the types there.
const ALLOWED = ['cli > mcp', 'system > domain'];
const EDGE_LIBRARIES = { '@actions/': ['action', 'hosts'], '@octokit/': ['hosts'], commander: ['cli'] };

const floorOf = (folder) => FLOORS.findIndex((folders) => folders.includes(folder));

function breaches(file, source) {
  const from = file.split('/')[0];
  if (floorOf(from) < 0) return [`${file} is on no floor`];
  return [...source.matchAll(/(?:\bfrom |\bimport |\bimport\()\s*'([^']+)'/g)].flatMap(([, name]) => {
    const library = Object.keys(EDGE_LIBRARIES).find((start) => name.startsWith(start));
    if (library) return EDGE_LIBRARIES[library].includes(from) ? [] : [`${file} imports ${name}`];
    if (!name.startsWith('.')) return [];
    const to = posix.join(posix.dirname(file), name).split('/')[0];
    const isFine =
      to === from || ALLOWED.includes(`${from} > ${to}`) || (floorOf(to) >= 0 && floorOf(to) < floorOf(from));
    return isFine ? [] : [`${file} imports ${name}`];
  });
}

test('each folder imports only from the floors below it', () => {
  const files = readdirSync(join(ROOT, 'src'), { recursive: true }).filter((file) => file.endsWith('.ts'));
  expect(files.length).toBeGreaterThan(100);
  expect(files.flatMap((file) => breaches(file, readFileSync(join(ROOT, 'src', file), 'utf8')))).toEqual([]);
});

test.each([
  ['domain/a.ts', "import { x } from '../config/load.js';"],
  ['replay/a.ts', "import type { X } from '../reports/b.js';"],
  ['pipeline/gate/a.ts', "await import('../../cli/main.js')"],
  ['cli/a.ts', "export * from '../index.js';"],
  ['verdict/a.ts', "import * as core from '@actions/core';"],
  ['helpers/a.ts', ''],
])('it sees a breach in %s', (file, source) => {
  expect(breaches(file, source)).toHaveLength(1);
});
