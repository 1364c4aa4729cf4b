import { describe, expect, it } from 'vitest';
import { extractRequirements } from '../../../src/issues/requirements/extract.js';
import { type Case, issueOf, TITLE, textsOf } from './read.js';

const CRITERIA = '## Acceptance criteria\n- Rows are sorted\n';

const kinds: Record<string, Case[]> = {
  commands: [
    [
      'with verbs that no list has',
      'Cache results for five minutes. Paginate the list at 50 rows. Add a spinner. Encrypt the index on disk.',
      [
        'Cache results for five minutes.',
        'Paginate the list at 50 rows.',
        'Add a spinner.',
        'Encrypt the index on disk.',
      ],
    ],
    [
      'with no article at all',
      'Log slow queries. Retry failed calls twice.',
      ['Log slow queries.', 'Retry failed calls twice.'],
    ],
    ['with a particle', 'Trays pile up. Clean up the shed.', ['Clean up the shed.']],
    ['after a condition', 'When a tray is empty, grey the row.', ['When a tray is empty, grey the row.']],
    ['and not a report beside one', 'App crashes on save. Add a guard. Search results are empty.', ['Add a guard.']],
    [
      'and not a need that is only mentioned',
      'If rows need to be kept, the disk fills up. There is no need to hurry.',
      [TITLE],
    ],
    [
      'and not a message that is quoted',
      'It shows "Cannot connect. Please reload." I would like to know why.',
      [TITLE],
    ],
    ['and not a chore', 'You must unfold each tray manually. Growers will need to wait.', [TITLE]],
    ['and not an offer of help', 'I would like to submit a PR. Could someone advise me?', [TITLE]],
  ],
  'a rule above the list': [
    [
      'a prohibition',
      `The export must never include passwords.\n\n${CRITERIA}`,
      ['The export must never include passwords.', 'Rows are sorted'],
    ],
    [
      'above tasks',
      '## Context\nDo not log the token.\n## Tasks\n- Draw the grid',
      ['Do not log the token.', 'Draw the grid'],
    ],
    ['but not one that the list repeats', `Rows must be sorted.\n\n${CRITERIA}`, ['Rows are sorted']],
    ["nor today's chore", `Growers must sort by hand. It must be a bug.\n\n${CRITERIA}`, ['Rows are sorted']],
  ],
  'a list after the expected sentence': [
    [
      'of facts',
      '**Expected behavior**\nThe theme is kept.\n\nMy laptop\n - OS: Fedora 40\n - Browser: Firefox 128',
      ['The theme is kept.'],
    ],
    [
      'under a label',
      '### Expected\nThe theme is kept.\n\nEnvironment details:\n- Node 20\n- Fedora',
      ['The theme is kept.'],
    ],
    ['of attempts', '### Expected\nThe theme is kept.\n\nThings I tried:\n- a restart', ['The theme is kept.']],
    [
      'that adds to it',
      '### Expected\nThe theme is kept.\n- The font is too',
      ['The theme is kept.', 'The font is too'],
    ],
  ],
  "a form's boxes": [
    [
      'under a lead-in',
      '### Before filing this report, I have:\n- [x] Read the help page.\n- [x] Turned off my extensions.',
      [TITLE],
    ],
    ['beside a consent', '### Checklist\n- [x] I have searched the issues\n- [x] The title is descriptive', [TITLE]],
    [
      'that name components',
      '### Where does it show?\n- [x] The web client\n- [ ] The command line tool for servers',
      [TITLE],
    ],
    ['that name options', '### Part\n- [x] Seed import wizard\n- [ ] Label printer', [TITLE]],
    ['but not work beside them', '### Checklist\n- [x] I agree to the terms\n- [ ] Add a filter', ['Add a filter']],
  ],
  'template leftovers': [
    [
      'a greeting and a question',
      'Thanks for writing in! Please complete every field below so that we can help you sooner.\n\n* **What do you want to achieve?**\nThe page should list tides.',
      ['The page should list tides.'],
    ],
    [
      'an instruction',
      'Please search the open issues before you file a new issue.\n\nAdd a filter.',
      ['Add a filter.'],
    ],
    [
      'a long question',
      `**What is the expected behavior?**\nIt opens.\n\n**Which versions and which browsers show it? Did it work in earlier versions?**\nAll of them`,
      ['It opens.'],
    ],
    [
      'but not a request in the same words',
      'Please include the logs in the export.',
      ['Please include the logs in the export.'],
    ],
  ],
  'headings that nearly match': [
    [
      'by more words',
      '### What is the current *faulty* behavior?\n* It stops\n### What is the expected *correct* behavior?\n* It ends',
      ['It ends'],
    ],
    ['by an article', '## The current behavior\nIt stops.\n## The expected behavior\nIt ends.', ['It ends.']],
    ['by a no-break space', '#\u00a0Trays\n##\u00a0Expected\nIt ends.\n##\u00a0Other things\nBulbs.', ['It ends.']],
    ['by a typing error', '## Acceptence Criterea\n- It ends', ['It ends']],
    [
      'by their last word',
      '## Legal requirements\n- Logs last six years\n## Main benefits\n- Fewer fines',
      ['Logs last six years'],
    ],
    ['but not their opposite', '## Unexpected behavior\nIt stops.', [TITLE]],
    [
      'nor a group of criteria',
      '## Acceptance criteria\n### Error messages\n- They name the file',
      ['They name the file'],
    ],
  ],
  'a lead-in': [
    [
      'above bare lines',
      '### Expected\nThe stop command should:\n\nPrint the job\nReturn 0',
      ['Print the job', 'Return 0'],
    ],
    [
      'in free text',
      'I would like the label to:\n\nfit one line\nname the tray\n\nIt is long now.',
      ['fit one line', 'name the tray'],
    ],
    ['with no colon', 'The stop command should\n- print the job', ['print the job']],
  ],
  steps: [
    [
      'in a padded table',
      'Id: | Area: | Severity:\n-- | -- | --\n41 | Shop | minor\nSteps To Reproduce: | 1. Sign in\n|| 2. Add a lamp.\n| Actual result: | It is gone.\n| Expected Result: | It is there.',
      ['It is there.'],
    ],
    [
      'in a column',
      '| Step | Action | Expected result |\n|-|-|-|\n| 1 | Click stop | The job ends |',
      ['The job ends'],
    ],
    ['in a bare list', '1. Resize the window\n2. Add a comment\n3. The text is cut off', [TITLE]],
    [
      'that end in an expectation',
      '### Steps to reproduce\nOpen a tray. I would expect its name.',
      ['I would expect its name.'],
    ],
  ],
  'a body that the title stood in for': [
    [
      'a suggested fix',
      '**What happens**\nMail comes twice.\n\n**Suggested fix**\nOne message per day is enough.',
      ['One message per day is enough.'],
    ],
    ['a task list in its fence', '```[tasklist]\n### Tasks\n- [ ] Draw the grid\n```', ['Draw the grid']],
    ['a fix by another name', '## Recommended fix\nThe lock is taken first.', ['The lock is taken first.']],
    [
      'a scenario in Italian',
      'Dato un carrello\nQuando pago\nAllora si svuota',
      ['Dato un carrello Quando pago Allora si svuota'],
    ],
    [
      'a scenario in Dutch',
      'Gegeven een mand\nAls ik betaal\nDan is hij leeg\nEn klaar',
      ['Gegeven een mand Als ik betaal Dan is hij leeg En klaar'],
    ],
  ],
  'a definition of done': [
    [
      'that only runs commands',
      `${CRITERIA}## Definition of Done\n- [ ] #1 npx tsc --noEmit passes when TypeScript changed\n- [ ] #2 \`npm test\` passes`,
      ['Rows are sorted'],
    ],
  ],
  'indented labels': [
    [
      'in bold',
      '    **Description**\n    It is slow.\n\n    **Acceptance Criteria**\n    - It is fast',
      ['It is fast'],
    ],
    ['after other text, with tabs', '\tExported on Monday\n\t__Expected result:__ it is fast', ['it is fast']],
    ['deep', '        **Acceptance Criteria**\n        - It shows\n          - a name', ['It shows: a name']],
    [
      'below a list',
      '**Steps to reproduce**\n1. Open it\n\n    **Expected**\n    It opens.\n\n    **Actual**\n    It hangs.',
      ['It opens.'],
    ],
    ['but not code', 'It fails.\n\n    f(a,\n    **should, **be)\n    __init__ must run', [TITLE]],
  ],
};

describe.each(Object.entries(kinds))('%s', (_kind, cases) => {
  it.each(cases)('%s', (_name, body, texts) => {
    expect(textsOf(body)).toEqual(texts);
    expect(textsOf(body.replaceAll('\n', '\r\n'))).toEqual(texts);
  });
});

it("reads the lists under the author's own headings where the title asks for work", () => {
  const body = '## Retention\n- Logs last a year\n## Benefits\n- Less to store';
  const read = (title: string): string[] => extractRequirements(issueOf(body, { title })).map(({ text }) => text);
  expect([read('Add retention rules'), read('Disk is full')]).toEqual([['Logs last a year'], ['Disk is full']]);
});
