import { describe, expect, it } from 'vitest';
import { type Case, TITLE, textsOf } from './read.js';

const cases: Case[] = [
  [
    'the wish in prose',
    `Hi! The list takes ages to scan. It would be nice to group it by family. Also add a count to each group. Why is it flat? Please let me know. Thanks!`,
    ['It would be nice to group it by family.', 'Also add a count to each group.'],
  ],
  ['a polite question', 'The list is long. Could you group it by family?', ['Could you group it by family?']],
  [
    'a story on three lines',
    '**As a** grower\n**I want** trays\n**So that** I can sow',
    ['As a grower I want trays So that I can sow'],
  ],
  [
    'a list that a wish introduces',
    'Labels are bare. They should show:\n- the name\n- the date\n\nI tried:\n- another printer',
    ['the name', 'the date'],
  ],
  ['a list alone', '- Seeds sort by name\n- Ties sort by age', ['Seeds sort by name', 'Ties sort by age']],
  ['loose checkboxes', 'Priority: high\n- [ ] Seeds sort by name', ['Seeds sort by name']],
  [
    'a proposal and tasks',
    `## Background
- We should have done this in May
## Proposal
- Group by family
## Tasks
1. Count each group
## Alternatives
- Add a filter`,
    ['Group by family', 'Count each group'],
  ],
  [
    'edge cases beside a proposal',
    '## Proposal\nSeeds are grouped by family.\n## Edge cases\n- Hybrids come last',
    ['Seeds are grouped by family.', 'Hybrids come last'],
  ],
  [
    'the feature template',
    `**Is your feature request related to a problem? Please describe.**
I need ages to find a seed.

**Describe the solution you'd like**
A search box above the list.

**Describe alternatives you've considered**
We could add an index.

**Additional context**
Add any other context or screenshots about the feature request here.`,
    ['A search box above the list.'],
  ],
  [
    'a bug form',
    `### Is there an existing issue for this?

- [x] I have searched the existing issues

### What happened?

The tray count is negative.

### Expected behavior

The count stops at zero.

### Which systems?

- [x] Linux
- [ ] Windows

### Relevant log output

count must be positive

### Anything else?

_No response_`,
    ['The count stops at zero.'],
  ],
  [
    'labels within lines',
    `Steps to reproduce:
1. Add a tray
2. Remove it twice
Expected: the count is 0
Actual: the count is -1`,
    ['the count is 0'],
  ],
  [
    'a wish after the steps',
    'Steps to reproduce:\n1. Add a tray\n2. Remove it twice\n\nThe count should stop at zero.',
    ['The count should stop at zero.'],
  ],
  ['a goal', '## What\n- A button on the list\n## Why\n- Ines asked', ['A button on the list']],
  ['not a pasted error', 'Saving fails.\n\nRangeError: count must be positive', [TITLE]],
  ['a field is no proposal', 'Scope: frontend\n\nTrays should be numbered.', ['Trays should be numbered.']],
  ['the title, for an empty body', '', [TITLE]],
  [
    'the title, for a form that only tells what happened',
    '### What happened?\n\nThe count is negative.\n\n### Expected behavior\n\n_No response_',
    [TITLE],
  ],
  [
    'the wish, where only the criteria are unfilled',
    'Trays should be numbered.\n\n## Acceptance criteria\n- [ ] Criterion 1\n- [ ] TBD',
    ['Trays should be numbered.'],
  ],
  [
    'nothing, for an unfilled story template',
    `**As a** [role]
**I need** [function]
**So that** [benefit]

### Acceptance Criteria
- [ ] Add your acceptance criteria here
- [ ] ...
\`\`\`gherkin
Given [some context]
When [certain action is taken]
Then [the outcome is observed]
\`\`\``,
    [],
  ],
  [
    'nothing, for an unfilled bug template',
    `**Describe the bug**
A clear and concise description of what the bug is.

**To Reproduce**
Steps to reproduce the behavior:
1. Go to '...'
2. See error

**Expected behavior**
A clear and concise description of what you expected to happen.

**Desktop (please complete the following information):**
 - OS: [e.g. iOS]`,
    [],
  ],
  [
    'nothing, for an empty form',
    '### Description\n\n_No response_\n\n### Code of Conduct\n\n- [x] I agree to follow it',
    [],
  ],
];

describe('an issue without criteria', () => {
  it.each(cases)('%s', (_name, body, texts) => {
    expect(textsOf(body)).toEqual(texts);
    expect(textsOf(body.replaceAll('\n', '\r\n'))).toEqual(texts);
  });
});
