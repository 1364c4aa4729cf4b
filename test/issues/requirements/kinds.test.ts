import { expect, test } from 'vitest';
import { extractRequirements } from '../../../src/issues/requirements/extract.js';
import { issueOf } from './read.js';

const kindsIn = (body: string): string[] => extractRequirements(issueOf(body)).map(({ kind }) => kind);

const examples = {
  keep: ['Smaller orders still pay 5', 'The old format is unchanged', 'Existing links continue to work'],
  tests: [
    'Tests cover the empty cart',
    'Unit tests cover the empty cart and the full one',
    'Add tests for refunds',
    'Checkout page tests cover coupons',
    'Focused cart tests pass for the new order',
  ],
  edit: [
    'The README explains the rule',
    '`ms` is at 2.1.3',
    'The module moves',
    'Move `a/b.ts` to `c/b.ts`',
    'Update the docs',
    'Add a troubleshooting section for proxies to the README',
    'Add README setup notes for Windows',
    'The README no longer mentions coupons',
    'README and CONTRIBUTING no longer mention coupons',
  ],
  process: [
    'The type check passes',
    'Existing tests pass',
    'Lint and tests pass',
    '`npm test` passes',
    'Existing tests still pass',
  ],
  manual: ['It looks right in both themes', 'It prints (manual)', 'Code is reviewed'],
  // Most of these hold the words of an easier kind.
  behaviour: [
    'Orders of 50 or more ship free',
    'The theme is still active after a restart',
    'Search still works offline',
    'Smaller orders still pay 5 and larger ones ship free',
    'Tests pass and the export is sorted',
    'Add tests and fix the crash',
    'Tests cover refunds; refunds reach the card',
    'The test page shows a timer',
    'Students who pass the tests get a badge',
    'The build passes the token to the script',
    'The type check rejects a missing field',
    'The README link opens in a new tab',
    'The docs page loads in a second',
    'The README explains the rule and the server enforces it',
    'Document upload works',
    'The README and the server enforce the rule',
    'Add a settings page to the app',
    'Orders are approved by a manager',
    'The card moves to the top',
    '`timeout` is at 2.5',
    'Las pruebas pasan',
  ],
};

test.each(Object.entries(examples).flatMap(([kind, texts]) => texts.map((text) => [text, kind])))(
  '%s: %s',
  (text, kind) => {
    expect(kindsIn(`## Acceptance criteria\n- ${text}`)).toEqual([kind]);
  },
);

test("a report's expected result is not so today, so it is nothing to keep", () => {
  expect(kindsIn('## Expected behavior\nThe list still loads.')).toEqual(['behaviour']);
});
