import { describe, expect, it } from 'vitest';
import { type Case, textsOf } from './read.js';

const cases: Case[] = [
  [
    'groups whose names are those of other sections',
    '## Acceptance criteria\n### Attachments\n- [ ] A photo can be added\n### Owner\n- [ ] The grower is named\n### References\n- The old catalogue',
    ['A photo can be added', 'The grower is named'],
  ],
  [
    'rows that differ in their state alone',
    '## Acceptance criteria\n| State | Result |\n| - | - |\n| sold out | it is hidden |\n| recalled | it is hidden |',
    ['sold out — it is hidden', 'recalled — it is hidden'],
  ],
  [
    'checkboxes, ticked or not, without the story and the tasks',
    `As a grower, I want a sowing calendar.

## ✅ 2. Acceptance Criteria (MVP)
- [x] Each month lists its **seeds**
- [ ] A seed links to [its packet](https://example.test/p)

## Tasks
- [ ] Draw the grid`,
    ['Each month lists its seeds', 'A seed links to its packet'],
  ],
  [
    'numbers under a bold label',
    '**Acceptance criteria**\n1. Seeds sort by name\n2) Ties sort by age',
    ['Seeds sort by name', 'Ties sort by age'],
  ],
  [
    'a label with no colon, and typed bullets',
    'ACCEPTANCE CRITERIA\n• Seeds sort by name\n• Ties sort by age',
    ['Seeds sort by name', 'Ties sort by age'],
  ],
  [
    'a label that Markdown folds into the list above',
    'Acceptance criteria:\n- Seeds sort by name\nOut of scope:\n- Bulbs',
    ['Seeds sort by name'],
  ],
  [
    'a label that is itself a list item',
    '- Priority: high\n- Acceptance criteria:\n  - Seeds sort by name\n  - Ties sort by age\n- Owner: Ines',
    ['Seeds sort by name', 'Ties sort by age'],
  ],
  [
    'bare lines',
    'Acceptance criteria:\nSeeds sort by name\nties sort by age',
    ['Seeds sort by name', 'ties sort by age'],
  ],
  [
    'wrapped prose, by sentence',
    `## Done when
A packet that has passed its date is shown in grey wherever it is
listed, e.g. in search. It says "Expired. Do not sow." on hover.`,
    [
      'A packet that has passed its date is shown in grey wherever it is listed, e.g. in search.',
      'It says "Expired. Do not sow." on hover.',
    ],
  ],
  ['a criterion on the line of its label', '**Acceptance criteria:** seeds sort by name', ['seeds sort by name']],
  [
    'sub-bullets',
    '## AC\n- A packet shows\n  - its name\n  - its age\n    - in years\n- Seeds sort by name',
    ['A packet shows: its name; its age: in years', 'Seeds sort by name'],
  ],
  [
    'labels',
    `## AC
- AC-1: One
- **FR-002** Two
- [ ] #3 Three
- [AC4] Four
- 1.5 Five
- 1.5 seconds is the limit
- UTF-8: names survive`,
    ['One', 'Two', 'Three', 'Four', 'Five', '1.5 seconds is the limit', 'UTF-8: names survive'],
  ],
  [
    'labelled criteria with no heading',
    'The list is a mess.\n\nAC1: Seeds sort by name\nAC2: Ties sort by age',
    ['Seeds sort by name', 'Ties sort by age'],
  ],
  [
    'sub-headings and several sections',
    `## Acceptance criteria
All of the following must hold.
### Design
- Rows are striped
### Validations
- A name is required
### Out of scope
- Bulbs
## Notes
- Ask Ines
## Acceptance criteria for the export
- It has a header row`,
    ['Rows are striped', 'A name is required', 'It has a header row'],
  ],
  [
    'bold groups under a bold label',
    `**Acceptance criteria**

**On phones**
- Rows stack

**On desktops**
- Rows are striped

**Notes**
- Ask Ines`,
    ['Rows stack', 'Rows are striped'],
  ],
  [
    'headings that are the criteria',
    '## Acceptance criteria\n### AC1: Seeds sort by name\n### AC2: Ties sort by age',
    ['Seeds sort by name', 'Ties sort by age'],
  ],
  [
    'a note inside the list does not end it',
    '## AC\n- Seeds sort by name\n\nNote: Ines has the old order.\n\n- Ties sort by age\n\nThanks!',
    ['Seeds sort by name', 'Ties sort by age'],
  ],
  ['a rule right under the last line', '## AC\nSeeds sort by name.\n---', ['Seeds sort by name.']],
  [
    'an over-indented list',
    'Acceptance criteria:\n\n    - Seeds sort by name\n    - Ties sort by age',
    ['Seeds sort by name', 'Ties sort by age'],
  ],
  [
    'criteria that resemble template lines, process items, markup or questions',
    `## Acceptance criteria
- [ ] List the open orders here
- [ ] Describe the packet in the tooltip
- [ ] All tests pass
- [ ] I accept an invitation in one click
- [ ] Does the page load offline?
- [ ] Names with <b> or <script> are escaped, and List<Seed> is kept
- <div> wrappers are gone
- Logs: no address is written
- [Growers can print a label]`,
    [
      'List the open orders here',
      'Describe the packet in the tooltip',
      'All tests pass',
      'I accept an invitation in one click',
      'Does the page load offline?',
      'Names with <b> or <script> are escaped, and List<Seed> is kept',
      '<div> wrappers are gone',
      'Logs: no address is written',
      '[Growers can print a label]',
    ],
  ],
  [
    'criteria that start like a template line, a label or a tag',
    `## AC
- Describe the feature flags in the README
- #12 is closed
- A <br> is shown as text
- Notes fold in a <details> element

<details><summary>Logs</summary>none</details>`,
    [
      'Describe the feature flags in the README',
      '#12 is closed',
      'A <br> is shown as text',
      'Notes fold in a <details> element',
    ],
  ],
  [
    'prose that asks for something before a list or a sample',
    `## AC
Prices below 10 are green.
- Rows are striped

The export must be valid CSV:
- It has a header

The command prints:
\`\`\`
ok
\`\`\`
It exits with 0.`,
    [
      'Prices below 10 are green.',
      'Rows are striped',
      'The export must be valid CSV:',
      'It has a header',
      'The command prints:',
      'It exits with 0.',
    ],
  ],
  [
    "groups named after a form's fields",
    '## AC\nDescription:\n- is at most 200 characters',
    ['is at most 200 characters'],
  ],
  [
    'fields and a signature after the list',
    '## AC\n- Rows are striped\n\n**Priority:** High\n**Sprint:** 4\n\n_Created from chat by Ines_',
    ['Rows are striped'],
  ],
  [
    'comments, code, struck text and open questions',
    `## AC
<!--
- [ ] Hidden

- [ ] Hidden too
-->
- [ ] Packets last ~~two~~ three years <!-- ask Ines -->
- [ ] ~~Bulbs are listed~~
- [ ] Should we list trees too?

\`\`\`
- [ ] Sample
\`\`\``,
    ['Packets last three years'],
  ],
  [
    'a generic definition of done beside criteria',
    `## AC
- Seeds sort by name
## Definition of Done
- [ ] Unit tests written and passing
- [ ] Code reviewed by a colleague
- [ ] Deployed to the QA environment
- [ ] The old sort menu is gone`,
    ['Seeds sort by name', 'The old sort menu is gone'],
  ],
  [
    'a definition of done that is the only criteria',
    `## Definition of done
- Growers can review their order before paying
- All tests pass
- Documentation updated`,
    ['Growers can review their order before paying'],
  ],
  [
    'edge cases, but not open ones',
    '## AC\n- Seeds sort by name\n## Edge cases\n- A nameless seed comes last\n- What about two gardens?',
    ['Seeds sort by name', 'A nameless seed comes last'],
  ],
  [
    'a Markdown table',
    `## Acceptance criteria
| ID | Criterion | Priority |
| -- | -- | -- |
| AC1 | Seeds sort by name | High |
| AC2 | Ties sort by \`age\` | Low |`,
    ['Seeds sort by name', 'Ties sort by `age`'],
  ],
  [
    'a table whose column names the criteria',
    '| # | Requirement |\n|-|-|\n| 1 | Seeds sort by name |',
    ['Seeds sort by name'],
  ],
  [
    'an HTML table as a form',
    `<table>
  <tr><td><b>Story</b></td><td>As a grower I want order</td></tr>
  <tr>
    <td><b>Acceptance criteria</b></td>
    <td><ul><li>Seeds sort by name</li><li>Ties sort by age</li></ul></td>
  </tr>
  <tr><td>Estimate</td><td>3 days</td></tr>
</table>`,
    ['Seeds sort by name', 'Ties sort by age'],
  ],
  [
    'an HTML table with a header',
    `<h3>Acceptance criteria</h3>
<table>
<tr><th>No</th><th>Case</th><th>Outcome</th></tr>
<tr><td>1</td><td>No stock</td><td>The row is grey</td></tr>
</table>`,
    ['No stock — The row is grey'],
  ],
  [
    'an HTML list',
    `<h2>Acceptance criteria</h2>
<ul>
  <li>Seeds sort by <code>name</code> &amp; age
  <li>A packet shows<ul><li>its age</li></ul></li>
</ul>`,
    ['Seeds sort by `name` & age', 'A packet shows: its age'],
  ],
  [
    'details',
    `<details><summary>Acceptance criteria</summary>

- Seeds sort by name

</details>

- Seen on Tuesday

<details>
<summary>Logs</summary>
value must be set
</details>`,
    ['Seeds sort by name'],
  ],
];

describe('criteria', () => {
  it.each(cases)('%s', (_name, body, texts) => {
    expect(textsOf(body)).toEqual(texts);
    expect(textsOf(body.replaceAll('\n', '\r\n'))).toEqual(texts);
  });
});
