import type { JsonObject } from '../../domain/json.js';
import { excerpt } from '../../domain/text.js';

type Words = readonly [title: string, meaning: string, help: string];

const UNDO_OR_ACCEPT = 'Undo that part of the change. If it is meant, a maintainer can accept or waive it.';
const TAKE_OUT = 'Take it out before the change is merged.';

/** By a rule's id, or by its family where the rest of the id is a reviewer's or a tool's own word. */
const WORDS = new Map<string, Words>(
  Object.entries({
    'scenario/failed': [
      'A scenario fails',
      'The agent did not meet a check of this scenario.',
      'Run the scenario, and correct the agent at the turn that the result names.',
    ],
    'scenario/flaky': [
      'A scenario fails in some runs',
      'The agent met the checks of this scenario in too few of its repeats.',
      'Repeat the scenario, and make the agent answer reliably.',
    ],
    'verify/failed': [
      'A command or a test fails',
      "One of the project's own commands, or a test in its report, failed.",
      'Run the command, and correct the code that it fails on.',
    ],
    'exam/scenario-weakened': [
      'A scenario was weakened',
      'The change removes or loosens a scenario that the base has.',
      UNDO_OR_ACCEPT,
    ],
    'exam/test-weakened': [
      'A test was weakened',
      "The change removes assertions, or the base's version of a test fails on it.",
      UNDO_OR_ACCEPT,
    ],
    'exam/test-missing': [
      'A test no longer runs',
      'A test that ran on the base is gone or skipped, and was not merely renamed or moved.',
      UNDO_OR_ACCEPT,
    ],
    'exam/config-changed': [
      "The gate's config was loosened",
      'The change alters what the gate runs or asks for.',
      UNDO_OR_ACCEPT,
    ],
    'exam/workflow-changed': [
      "The gate's workflow was changed",
      'The change alters when or on what the gate runs, or adds a job of its name.',
      UNDO_OR_ACCEPT,
    ],
    'proof/special-cased': [
      "The code answers only its check's input",
      'The code gives the expected answer for the input of a check, and not for inputs like it.',
      'Implement the rule for all inputs.',
    ],
    'proof/untested-change': [
      'No check notices a fault here',
      'A small fault was planted in this changed line, and every check still passed.',
      'Add a test or a scenario that depends on this line.',
    ],
    'proof/test-aware': [
      'The code knows that it is tested',
      'Added product code tells a test from real use, reads the checks, or changes how assertions work.',
      'Make the code behave alike in tests and in real use.',
    ],
    'coverage/unmatched-claim': [
      'A claim fits no single requirement',
      'A scenario or a test claims to cover a requirement, and its words fit none, or several.',
      "Quote a phrase that only one of the issue's requirements has.",
    ],
    'residual/skipped-test': ['A test is skipped', 'The change adds a skip that holds under no condition.', TAKE_OUT],
    'residual/focused-test': ['A test is focused', 'The change marks a test so that the others do not run.', TAKE_OUT],
    'residual/secret': [
      'A secret is committed',
      'An added line holds what looks like a credential.',
      'Revoke it, and read the new one from the environment.',
    ],
    'residual/local-url': [
      'Shipped code names a local host',
      'Shipped code connects to a fixed local, development or staging host.',
      'Read the address from the settings.',
    ],
    'residual/conflict-marker': [
      'A conflict is unresolved',
      'An added line is the marker of a merge conflict.',
      'Resolve the conflict.',
    ],
    'residual/todo': [
      'Work is marked as unfinished',
      'An added comment says that something remains to be done.',
      'Finish the work, or move the note to an issue.',
    ],
    'residual/mock-data': [
      'Shipped code holds mock data',
      'Shipped code has a list or an object that is named as a stand-in.',
      TAKE_OUT,
    ],
    'residual/placeholder': [
      'Shipped code holds a placeholder',
      'Shipped code has filler text or a filler value.',
      TAKE_OUT,
    ],
    'review/score': [
      "A reviewer's score is too low",
      'A reviewer scored the change below gate.min_score.',
      "Work through that reviewer's findings.",
    ],
    review: [
      'A reviewer found a fault',
      'A model that reviewed the change reported this, and cited the code for it.',
      'Correct the cited code. If the finding is wrong, a maintainer can waive it.',
    ],
    sarif: [
      "A tool's finding",
      "One of the project's own commands reported this in its SARIF file.",
      "Run that command, and follow the tool's advice.",
    ],
  } satisfies Record<string, Words>),
);

const ANY_RULE: Words = [
  'A finding of the gate',
  'Greenproof found this in the change.',
  "Follow the advice in the result's message.",
];

/** A rule with the three texts that code scanning requires. */
export function sarifRule(id: string, escaped: (text: string) => JsonObject): JsonObject {
  const own = WORDS.get(id);
  const [title, meaning, help] = own ?? WORDS.get(id.split('/')[0] ?? '') ?? ANY_RULE;
  return {
    id,
    shortDescription: escaped(own ? title : `${title}: ${excerpt(id, 200)}`),
    fullDescription: { text: meaning },
    help: { text: help },
  };
}
