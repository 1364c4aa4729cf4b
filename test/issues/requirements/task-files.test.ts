import { describe, expect, it } from 'vitest';
import { type Case, textsOf } from './read.js';

const cases: Case[] = [
  [
    'Backlog.md',
    `---
id: TASK-7
labels:
  - garden
---
## Description
Trays should be easier to find.

## Acceptance Criteria
<!-- AC:BEGIN -->
- [x] #1 Trays are numbered
- [ ] #2 Numbers are never reused
<!-- AC:END -->

## Implementation Notes
- AC1: done with a counter`,
    ['Trays are numbered', 'Numbers are never reused'],
  ],
  [
    'Kiro',
    `# Requirements Document

## Introduction
The system should track trays.

## Requirements

### Requirement 1

**User Story:** As a grower, I want trays, so that I can sow.

#### Acceptance Criteria

1. WHEN a tray is added THEN the system SHALL number it
2. IF a number is taken THEN the system SHALL skip it

### Requirement 2: Watering

**User Story:** As a grower, I want reminders.

#### Acceptance Criteria

1. WHILE a tray is dry THE system SHALL show a drop`,
    [
      'WHEN a tray is added THEN the system SHALL number it',
      'IF a number is taken THEN the system SHALL skip it',
      'WHILE a tray is dry THE system SHALL show a drop',
    ],
  ],
  [
    'spec-kit',
    `# Feature Specification: Trays

**Status**: Draft

## User Scenarios & Testing *(mandatory)*

### User Story 1 - Sow a tray (Priority: P1)

A grower needs to sow.

**Why this priority**: Nothing works without it.

**Independent Test**: Sow one tray.

**Acceptance Scenarios**:

1. **Given** a tray, **When** I sow, **Then** it is full

---

### Edge Cases

- What happens when a tray is lost?
- What if it is sown twice? The later date is kept.

## Requirements *(mandatory)*

### Functional Requirements

- **FR-001**: System MUST number trays
- **FR-002**: System MUST [specific capability]

### Key Entities

- **Tray**: a grid of cells

## Success Criteria

### Measurable Outcomes

- **SC-001**: Sowing takes one click

## Review & Acceptance Checklist

### Content Quality
- [ ] Written for any reader`,
    [
      'Given a tray, When I sow, Then it is full',
      'What if it is sown twice? The later date is kept.',
      'System MUST number trays',
      'Sowing takes one click',
    ],
  ],
  [
    '.tickets',
    `---
id: g-12
deps: []
---
# Number the trays

## Design
- Add a counter

## Acceptance Criteria

Trays are numbered, numbers are never reused`,
    ['Trays are numbered, numbers are never reused'],
  ],
  [
    'a rule at the top is no front matter',
    '---\nAcceptance criteria:\n- Trays are numbered\n\n---',
    ['Trays are numbered'],
  ],
];

describe('task files', () => {
  it.each(cases)('%s', (_name, body, texts) => {
    expect(textsOf(body)).toEqual(texts);
    expect(textsOf(body.replaceAll('\n', '\r\n'))).toEqual(texts);
  });
});
