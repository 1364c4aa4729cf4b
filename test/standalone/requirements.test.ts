import { expect, test } from 'vitest';
import { project } from '../support/project.js';

test('it shows each requirement and where it came from, under the headings of the config too', async () => {
  const user = project({
    '7.md': '# Export\n\nText.\n\n## Musts\n- Rows are sorted\n',
    'greenproof.yml': 'gate: { headings: [Musts] }\n',
  });
  const result = await user.run(['requirements', '7.md', '--json']);
  expect(result.json().requirements).toMatchObject([
    { id: expect.stringMatching(/^7-[0-9a-f]{4}$/), text: 'Rows are sorted' },
  ]);
  expect(result).toMatchObject({ code: 0, stderr: expect.stringContaining('(criteria, under "Musts", line 6)') });
});

test('an issue that asks for nothing is BLOCKED', async () => {
  const result = await project({ '7.md': '' }).run(['requirements', '7.md', '--json']);
  expect([result.code, result.json().requirements]).toEqual([2, []]);
});
