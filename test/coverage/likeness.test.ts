import { expect, test } from 'vitest';
import { namedBy, paraphrased } from '../../src/coverage/likeness.js';
import { scoresOf } from '../../src/coverage/ranking.js';
import { kindOf } from '../../src/issues/requirements/kinds.js';

const REQUIREMENTS = [
  'Orders of 50 or more ship free',
  'The list shows archived tasks last',
  'A refund is refused after 30 days',
  'Export writes a CSV file',
  'Export writes a JSON file',
  'Tests cover the empty cart',
].map((text) => ({ text, kind: kindOf(text) }));
const indexOf = (found) => (found ? REQUIREMENTS.indexOf(found) : 'none');

test.each([
  ['ships orders of 50 or more free', '', 0],
  ['test_refund_refused_after_30_days', '', 2],
  ['TestExportWritesCSVFile', '', 3],
  ['shows archived tasks last', 'list', 1],
  ['an empty cart costs nothing', '', 5],
  ['ships orders of 60 or more free', '', 'none'],
  ['a refund is not refused after 30 days', '', 'none'],
  ['the list hides archived tasks last', '', 'none'],
  ['export writes a file', '', 'none'],
  ['ships', '', 'none'],
  ['a full cart', '', 'none'],
  ['shows the help', 'the empty cart', 'none'],
])('the name "%s" in the suite "%s" claims %s', (name, suites, index) => {
  expect(indexOf(namedBy(name, suites, REQUIREMENTS))).toBe(index);
});

test.each([
  ['free shipping for orders', 0],
  ['refuses refunds after 30 days', 2],
  ['exports CSV', 3],
  ['refuses refunds after 60 days', 'none'],
  ['never refuses a refund', 'none'],
  ['writes a file', 'none'],
  ['orders', 'none'],
  ['orders are logged', 'none'],
])('the phrase "%s" paraphrases %s', (phrase, index) => {
  expect(indexOf(paraphrased(phrase, REQUIREMENTS))).toBe(index);
});

test('a rare word ranks a text above a common one, and no shared word scores nothing', () => {
  const [common, rare, , none] = scoresOf(['cart', 'empty'], [['cart'], ['empty'], ['cart'], ['tax']]);
  expect([rare > common, common > 0, none]).toEqual([true, true, 0]);
});
