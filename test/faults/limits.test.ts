import { expect, test } from 'vitest';
import { project } from '../support/project.js';

const aliases = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`).join('\n');

test('each limit of a file refuses within a small heap', async () => {
  const app = project({
    'huge.json': Buffer.alloc(33 * 2 ** 20, '['),
    'deep.json': '['.repeat(2 ** 22),
    'deep-flow.yml': '['.repeat(2 ** 22),
    'deep-block.yml': '- '.repeat(2 ** 21),
    'aliases.yml': `a0: &a0 [x]\n${aliases}`,
  });
  const { code, json } = await app.run(['lint', '.', '--json'], { env: { NODE_OPTIONS: '--max-old-space-size=192' } });
  expect([
    code,
    json().problems.map(({ message }) => /alias|64 levels|32 MiB/i.exec(message)?.[0].toLowerCase()),
  ]).toEqual([2, ['alias', '64 levels', '64 levels', '64 levels', '32 mib']]);
});
