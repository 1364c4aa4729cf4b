import { expect, test } from 'vitest';
import { lintSuite } from '../../src/scenarios/lint/lint.js';
import { parseScenarioFile } from '../../src/scenarios/parse.js';
import { harness, one, turn } from '../support/harness.js';

async function lint(...turns) {
  const { scenarios } = await parseScenarioFile(
    's.json',
    JSON.stringify({ ...one('s', ...turns), bindings: { city: 'x' } }),
  );
  return lintSuite(scenarios).map(({ severity, rule }) => `${severity} ${rule}`);
}
const say = (user, more) => turn(user, 'ok', more);

test.each([
  ['warning duplicate-turn', [say('Hi'), turn('hi', 'other')]],
  ['warning duplicate-turn', [say('a', { variants: { slang: 'a' } })]],
  ['error forward-reference', [say('{{b.id}}'), say('x', { id: 'b' })]],
  ['error forward-reference', [say('{{a.id}}', { id: 'a' })]],
  ['error forward-reference', [say('a'), say('b', { id: 'b' }), say('{{b.id}}', { after: 'turn_1' })]],
  ['error unknown-reference', [say('a', { id: 'orders' }), say('{{ordres.id}}')]],
  ['error unknown-reference', [turn('a', '{{bindings.town}}')]],
  ['warning unknown-reference', [say('Explain {{mustache}}')]],
  ['error cannot-fail', [{ user: 'a', checks: [{ type: 'assistant_matches', pattern: '.*' }] }]],
  ...['cafÃ©', 'itâ€™s', 'caf\ufffd', 'ÐŸÑ€Ð¸', 'ä½\u00a0å¥½', '?????? ???'].map((text) => [
    'error garbled-text',
    [say(text)],
  ]),
])('%s in %j', async (finding, turns) => {
  expect(await lint(...turns)).toEqual([finding]);
});

test('sound turns in many languages raise nothing', async () => {
  const texts = [
    '«ÉTÉ» à\u00a0Paris',
    'AMANHÃ”, NÃO',
    'Привет',
    '你好',
    'What???',
    'Älä',
    '{{bindings.city}} {{turn_1.id}}',
  ];
  expect(await lint(...texts.map((text) => say(text)), turn('own data', '{{turn_8.id}}'))).toEqual([]);
});

test('the command needs no agent, and its exit code tells errors from warnings', async () => {
  const suite = [one('a', say('x'), say('y', { variants: { slang: 'z' } })), one('b', say('x')), one('c', say('x'))];
  const app = harness(suite, { 'greenproof.yml': null, 'adapter.mjs': null });
  const warned = await app.run(['lint', '--json']);
  expect([warned.code, warned.json().findings.length]).toEqual([0, 1]);
  expect(warned.json().density).toMatchObject({ multi_turn_percent: 33, paraphrase_percent: 25, conversations: 4 });
  const failed = await app.write({ 'other.json': one('d', say('Ã©')) }).run(['lint', 'other.json']);
  expect([failed.code, failed.stdout]).toEqual([1, expect.stringMatching(/^other\.json:4: error \(garbled-text\)/)]);
  expect((await app.write({ 'scenarios/bad.yml': 'a: b' }).run(['lint'])).code).toBe(2);
});
