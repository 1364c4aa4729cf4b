import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/project.js';

const LAYERS = [
  ['domain', 'system'],
  ['config', 'scenarios', 'verdict', 'codex', 'syntax'],
  ['agents', 'models', 'checkouts'],
  ['replay', 'verify', 'proof', 'exam', 'issues', 'coverage', 'review', 'reports', 'hosts'],
  ['gate'],
  ['bot', 'repair', 'setup', 'standalone'],
  ['cli', 'action', 'mcp', 'console'],
  ['index.ts'],
];
// The CLI starts the MCP server and the console, the bot starts the repair loop, and the lowest layer shares its types.
const ALLOWED = ['cli > mcp', 'cli > console', 'bot > repair', 'system > domain'];
const EDGE_LIBRARIES = { '@actions/': ['action', 'hosts'], '@octokit/': ['hosts'], commander: ['cli'] };

const layerOf = (folder) => LAYERS.findIndex((folders) => folders.includes(folder));

function violations(file, source) {
  const from = file.split('/')[0];
  if (layerOf(from) < 0) return [`${file} is on no layer`];
  return [...source.matchAll(/(?:\bfrom |\bimport |\bimport\()\s*'([^']+)'/g)].flatMap(([, name]) => {
    const library = Object.keys(EDGE_LIBRARIES).find((start) => name.startsWith(start));
    if (library) return EDGE_LIBRARIES[library].includes(from) ? [] : [`${file} imports ${name}`];
    if (!name.startsWith('.')) return [];
    const to = posix.join(posix.dirname(file), name).split('/')[0];
    const isFine =
      to === from || ALLOWED.includes(`${from} > ${to}`) || (layerOf(to) >= 0 && layerOf(to) < layerOf(from));
    return isFine ? [] : [`${file} imports ${name}`];
  });
}

test('each folder imports only from the layers below it', () => {
  const files = readdirSync(join(ROOT, 'src'), { recursive: true }).filter((file) => file.endsWith('.ts'));
  expect(files.length).toBeGreaterThan(100);
  expect(files.flatMap((file) => violations(file, readFileSync(join(ROOT, 'src', file), 'utf8')))).toEqual([]);
});

test.each([
  ['domain/a.ts', "import { x } from '../config/load.js';"],
  ['replay/a.ts', "import type { X } from '../reports/b.js';"],
  ['gate/a.ts', "await import('../cli/main.js')"],
  ['cli/a.ts', "export * from '../index.js';"],
  ['verdict/a.ts', "import * as core from '@actions/core';"],
  ['helpers/a.ts', ''],
])('it sees a violation in %s', (file, source) => {
  expect(violations(file, source)).toHaveLength(1);
});
