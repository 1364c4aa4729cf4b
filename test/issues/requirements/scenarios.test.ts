import { describe, expect, it } from 'vitest';
import { type Case, TITLE, textsOf } from './read.js';

const cases: Case[] = [
  [
    'bold steps',
    `**Given** an empty tray
**When** I sow
**Then** it is full
**And** it is dated

**Given** a full tray
**Then** sowing is off`,
    ['Given an empty tray When I sow Then it is full And it is dated', 'Given a full tray Then sowing is off'],
  ],
  [
    'a step in each item, among plain criteria',
    `## AC
- Given an empty tray
- When I sow
- Then it is full
- When a tray is full, it is green
- When a tray is dry, it is red`,
    [
      'Given an empty tray When I sow Then it is full',
      'When a tray is full, it is green',
      'When a tray is dry, it is red',
    ],
  ],
  [
    'a scenario in each item',
    '1. Given a tray, when I sow, then it is full\n2. Given no tray, when I sow, then I am warned',
    ['Given a tray, when I sow, then it is full', 'Given no tray, when I sow, then I am warned'],
  ],
  [
    'steps under their first',
    '## AC\n- Given a tray\n  - When I sow\n  - Then it is full',
    ['Given a tray When I sow Then it is full'],
  ],
  [
    'named by headings',
    '## AC\n### Scenario 1: Sowing\nGIVEN a tray\nWHEN I sow\nTHEN it is full',
    ['Sowing: GIVEN a tray WHEN I sow THEN it is full'],
  ],
  [
    'keywords above lists',
    'Given:\n- a tray\n\nWhen:\n- I sow\n\nThen:\n- it is full\n- it is dated',
    ['Given: a tray When: I sow Then: it is full; it is dated'],
  ],
  [
    'a fence, without its story, background and examples',
    `**As a** grower
**I need** trays
**So that** I can sow

### Acceptance Criteria
\`\`\`gherkin
Feature: Trays
  In order to sow
  Background:
    Given I am signed in

  @slow
  Scenario Outline: Sowing
    Given a tray of <size> cells
    # any seed
    When I sow
    Then <size> seeds are used
    Examples:
      | size |
      | 12   |
\`\`\`
- Trays are numbered`,
    ['Sowing: Given a tray of <size> cells When I sow Then <size> seeds are used', 'Trays are numbered'],
  ],
  [
    'a fence with no language',
    '```\nGiven a tray\nWhen I sow\nThen it is full\n```',
    ['Given a tray When I sow Then it is full'],
  ],
  [
    'a table',
    '## AC\n| Given | When | Then |\n|-|-|-|\n| a tray | I sow | it is full |',
    ['Given a tray When I sow Then it is full'],
  ],
  ['not the tale of a bug', 'When I sow twice.\nThen the page goes blank.', [TITLE]],
  ['not steps to reproduce', '## Steps to reproduce\nGiven a tray\nWhen I sow\nThen it crashes', [TITLE]],
];

describe('scenarios', () => {
  it.each(cases)('%s', (_name, body, texts) => {
    expect(textsOf(body)).toEqual(texts);
    expect(textsOf(body.replaceAll('\n', '\r\n'))).toEqual(texts);
  });
});
