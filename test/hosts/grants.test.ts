import { expect, test } from 'vitest';
import * as z from 'zod';
import { readGrants } from '../../src/hosts/grants.js';
import { marker, ownPosts } from '../../src/hosts/markers.js';

const [EARLIER, HEAD] = ['1', '2'].map((digit) => `abcdef0${digit.repeat(33)}`);
const host = {
  accessOf: async () => 'write',
  isOwn: async ({ author }) => author === 'bot',
  reviews: async () => [
    { author: 'bot', body: marker('review', 'gate', { head: EARLIER, verdict: 'FAIL', findings: [] }) },
  ],
};

test.each([
  ['abcdef0', 0],
  ['abcdef02', 2],
  [HEAD, 2],
])('after a push of a commit that starts alike, %s gives %i grants', async (sha, amount) => {
  const body = `/greenproof attest 1-a1b2 ${sha} seen\n/greenproof waive coverage@${sha} a part`;
  const pull = { number: 2, author: 'author', head: { sha: HEAD } };
  const { waivers, attestations } = await readGrants(host, 'gate', pull, [{ author: 'maintainer', body }]);
  expect(waivers.length + attestations.length).toBe(amount);
});

test("a copy of a marker does not hide the bot's own post behind it", async () => {
  const posts = ['someone', 'bot'].map((author) => ({ author, body: marker('reply', 'gate', 7) }));
  expect(await ownPosts(host, posts, { kind: 'reply', name: 'gate', schema: z.number() })).toMatchObject([
    { author: 'bot', state: 7 },
  ]);
});
