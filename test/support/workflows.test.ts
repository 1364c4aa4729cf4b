import { expect, test } from 'vitest';
import { validateAction, validateWorkflow } from './workflows.js';

const WORKFLOW = `on: [pull_request, merge_group]
permissions: { contents: read }
jobs:
  test: { runs-on: ubuntu-24.04, steps: [{ run: npm test }] }
  gate:
    needs: test
    if: always()
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
        with: { ref: "\${{ github.sha }}" }
`;

const ACTION = `name: Gate
description: A gate
inputs:
  token: { description: A token, default: "\${{ github.token }}" }
runs: { using: node24, main: dist/action.js }
`;

test('sound files have no errors', () => {
  expect([validateWorkflow(WORKFLOW), validateAction(ACTION)]).toEqual([[], []]);
});

test.each([
  ['merge_group', 'merge_queue'],
  ['contents', 'content'],
  ['needs: test', 'needs: tests'],
  ['always()', 'sometimes()'],
  ['github.sha', 'gitlab.sha'],
  ['jobs:', 'jobs: ['],
  [WORKFLOW, ''],
])('a workflow is refused after change %#', (from, to) => {
  expect(validateWorkflow(WORKFLOW.replace(from, to))).not.toEqual([]);
});

test.each([
  ['main:', 'entry:'],
  ['github.token', 'secrets.TOKEN'],
])('an action is refused with %s changed to %s', (from, to) => {
  expect(validateAction(ACTION.replace(from, to))).not.toEqual([]);
});
