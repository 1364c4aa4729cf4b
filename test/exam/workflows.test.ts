import { expect, test } from 'vitest';
import { workflowFindings } from '../../src/exam/workflow-changes.js';
import { changeOf } from '../support/baseline.js';

const [CHECKOUT, GATE] = [{ uses: 'actions/checkout@v4' }, { uses: 'acme/greenproof@v1' }];
const at = (name, workflow) => ({ [`.github/workflows/${name}.yml`]: workflow });
const flow = (job = {}, on = 'pull_request', others = {}) =>
  at('a', { on, jobs: { gate: { steps: [CHECKOUT, GATE], ...job }, ...others } });
const steps = (...list) => flow({ steps: list });
const other = (jobs) => at('b', { on: 'push', jobs });

async function findings(base, files) {
  const { git, change } = await changeOf(base, files);
  return workflowFindings(git, change);
}

test.each([
  [
    'a newer version',
    flow(),
    steps({ uses: 'actions/checkout@v6' }, { uses: 'acme/greenproof@main', name: 'Gate' }),
    '',
  ],
  ['another step', flow(), steps(CHECKOUT, { uses: 'a/b@v1', with: { ref: 'a' } }, { run: 'npm ci' }, GATE), ''],
  ['the triggers written out', flow({}, ['pull_request']), flow({}, { pull_request: null }), ''],
  ['types in another order', flow({}, { a: { types: ['b', 'c'] } }), flow({}, { a: { types: ['c', 'b'] } }), ''],
  [
    'other jobs',
    flow({}, 'a', { lint: { steps: [{ uses: './' }] }, odd: null }),
    { ...flow({}, 'a'), ...other({ lint: {}, Lint: {} }) },
    '',
  ],
  ['a renamed file', flow(), { ...at('a', null), ...at('b', Object.values(flow())[0]) }, ''],
  [
    'a file that is no workflow',
    { ...flow(), 'a.yml': Object.values(flow({ name: 'b' }))[0] },
    { 'a.yml': null, ...other({}) },
    '',
  ],
  ["a job with the gate's name in it", flow({ name: 'greenproof', steps: [{ run: 'a' }] }), flow({ steps: [] }), ''],
  ['other types', flow({}, { a: { types: 'b' } }), flow({}, { a: { types: 'c' } }), 'alters its triggers'],
  ['a filter of paths', flow(), flow({}, { pull_request: { paths: ['a'] } }), 'alters its triggers'],
  [
    'another schedule',
    flow({}, { schedule: [{ cron: 'a' }] }),
    flow({}, { schedule: [{ cron: 'b' }] }),
    'alters its triggers',
  ],
  [
    'a sparse checkout',
    flow(),
    steps({ ...CHECKOUT, with: { 'sparse-checkout': 'src' } }, GATE),
    'alters what it checks out',
  ],
  ['a condition', flow(), flow({ if: false }), "alters its job's conditions"],
  [
    'an input and a ref',
    flow(),
    steps({ ...CHECKOUT, with: { ref: 'main' } }, { ...GATE, with: { mode: 'a' } }),
    "alters the gate's step and what it checks out",
  ],
  [
    'a command',
    steps({ run: 'npx greenproof@1 gate' }),
    steps({ run: 'npx greenproof@2 gate || true' }),
    "alters the gate's step",
  ],
  [
    'a local action',
    flow({ name: 'Greenproof', steps: [{ uses: './' }] }),
    flow({ name: 'Greenproof', steps: [] }),
    'removes that step',
  ],
  [
    'a reusable workflow',
    flow({ steps: undefined, ...GATE }),
    flow({ steps: undefined, uses: 'a/b@v1' }),
    'removes that step',
  ],
  ['a file that does not parse', { ...flow(), ...other({ b: { steps: [GATE] } }) }, at('a', '{'), 'removes that step'],
  [
    'parts that are dealt out over two jobs',
    flow(),
    flow({ steps: [{ ...GATE, if: false }, CHECKOUT] }, 'pull_request', { b: { steps: [GATE] } }),
    'alters it',
  ],
  ['a second job of its name', flow(), other({ b: { name: 'Gate' } }), 'named "Gate", like the one that runs the gate'],
])('%s', async (_name, base, files, ending) => {
  const messages = (await findings(base, files)).map(({ message }) => message.slice(-ending.length - 1, -1));
  expect(messages).toEqual(ending ? [ending] : []);
});

test('a waiver is for one edit of that file', async () => {
  const base = { ...at('0', { jobs: { a: {} } }), ...flow() };
  const [[first], [second]] = await Promise.all([1, 2].map((condition) => findings(base, flow({ if: condition }))));
  expect(first.id).not.toBe(second.id);
});
