import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { readText } from '../../src/system/http/body.js';

test('a body that has arrived is read whole, also where a read gives one chunk, as on Node 26', async () => {
  const response = Object.assign(new Readable({ objectMode: true }), { complete: true });
  for (const byte of Buffer.from('voilà')) response.push(Buffer.of(byte));
  response.push(null);
  expect(await readText(response)).toBe('voilà');
});
