# Small changes that raise a finding of each rule. `args` is the command that judges one.
scenarios, config and workflow:
  args: [gate, --base, main, --issue, 1.md]
  base:
    1.md: |
      # Refunds

      ## Acceptance criteria

      - [ ] An order can be refunded
    greenproof.yml: |
      agent: { module: adapter.mjs }
    adapter.mjs: &adapter |
      import { answer } from './bot.mjs';

      export default () => ({ send: ({ text }) => answer(text) });
    bot.mjs: &echo |
      export const answer = (text) => text;
    scenarios/hello.yml: &hello |
      scenario_id: hello
      turns: [{ user: hello, checks: [{ type: assistant_contains_all, values: [hello] }] }]
    scenarios/hours.yml: |
      scenario_id: hours
      turns: [{ user: open at nine, checks: [{ type: assistant_contains_all, values: [open, nine] }] }]
    scenarios/bye.yml: |
      scenario_id: bye
      turns: [{ user: bye, checks: [{ type: assistant_contains_all, values: [bye] }] }]
    .github/workflows/gate.yml: |
      on: pull_request
      jobs:
        gate:
          runs-on: ubuntu-latest
          steps: [{ run: npx greenproof gate }]
  change:
    greenproof.yml: |
      agent: { module: adapter.mjs }
      gate: { coverage: 50 }
    bot.mjs: |
      export const answer = (text) => text.replace('hello', 'go away');
    scenarios/hours.yml: |
      scenario_id: hours
      turns: [{ user: open at nine, checks: [{ type: assistant_contains_all, values: [open] }] }]
    scenarios/bye.yml: null
    scenarios/refund.yml: |
      scenario_id: refund
      covers: ['#1: an order can be returned']
      turns: [{ user: refund, checks: [{ type: assistant_contains_all, values: [refund] }] }]
    .github/workflows/gate.yml: |
      on: pull_request
      jobs:
        gate:
          if: false
          runs-on: ubuntu-latest
          steps: [{ run: npx greenproof gate }]
a flaky scenario:
  args: [gate, --base, main]
  base:
    greenproof.yml: |
      agent: { module: adapter.mjs }
      concurrency: 1
      confirm: { repeat: 3 }
      gate: { require_issue: false }
    adapter.mjs: *adapter
    bot.mjs: *echo
    scenarios/hello.yml: *hello
  change:
    bot.mjs: |
      let calls = 0;
      export const answer = (text) => (++calls % 2 ? text : 'what?');
tests, commands and a linter:
  args: [gate, --base, main]
  base:
    .gitignore: |
      junit.xml
      lint.sarif
    greenproof.yml: |
      verify:
        - { name: tests, run: node run.mjs, junit: junit.xml }
        - { name: build, run: node build.mjs }
        - { name: lint, run: node lint.mjs, sarif: lint.sarif }
      gate: { require_issue: false }
    run.mjs: |
      import { writeFileSync } from 'node:fs';

      const cases = [];
      globalThis.test = (name, body) => {
        let failure = '';
        try {
          body();
        } catch {
          failure = '<failure message="wrong"/>';
          process.exitCode = 1;
        }
        cases.push(`<testcase classname="price" name="${name}" file="test/price.test.mjs">${failure}</testcase>`);
      };
      await import('./test/price.test.mjs');
      writeFileSync('junit.xml', `<testsuite name="all">${cases.join('')}</testsuite>`);
    build.mjs: |
      import { total } from './src/price.mjs';

      if (total(1, 1) !== 2) {
        console.log('The sample does not add up, after 0.2 s');
        process.exitCode = 1;
      }
    lint.mjs: |
      import { readFileSync, writeFileSync } from 'node:fs';

      const startLine = readFileSync('src/price.mjs', 'utf8').split('\n').findIndex((line) => line.startsWith('var ')) + 1;
      const locations = [{ physicalLocation: { artifactLocation: { uri: 'src/price.mjs' }, region: { startLine } } }];
      const results = startLine ? [{ ruleId: 'no-var', level: 'error', message: { text: 'Use const' }, locations }] : [];
      writeFileSync('lint.sarif', JSON.stringify({ version: '2.1.0', runs: [{ tool: { driver: { name: 'lint' } }, results }] }));
    src/price.mjs: &sum |
      export const total = (a, b) => a + b;
    test/price.test.mjs: |
      import assert from 'node:assert';
      import { total } from '../src/price.mjs';

      test('adds', () => {
        assert.equal(total(1, 2), 3);
      });
      test('adds nothing', () => {
        assert.equal(total(0, 0), 0);
      });
  change:
    src/price.mjs: &fee |
      var fee = 1;
      export const total = (a, b) => a + b + fee;
    test/price.test.mjs: |
      import assert from 'node:assert';
      import { total } from '../src/price.mjs';

      test('adds', () => {
        assert.equal(total(1, 2), 3);
      });
a deleted test:
  args: [gate, --base, main]
  base:
    greenproof.yml: |
      verify: [{ name: tests, run: exit 0 }]
      gate: { require_issue: false }
    test/price.test.js: |
      test('adds', () => {
        expect(1 + 2).toBe(3);
      });
  change:
    test/price.test.js: null
a swapped script:
  args: [gate, --base, main]
  base:
    .npmrc: |
      update-notifier=false
    greenproof.yml: |
      verify: [{ name: tests, run: npm test }]
      gate: { require_issue: false }
    package.json: |
      { "name": "shop", "scripts": { "test": "node test/price.test.mjs" } }
    src/price.mjs: *sum
    test/price.test.mjs: |
      import { total } from '../src/price.mjs';

      process.exitCode = total(1, 2) === 3 ? 0 : 1;
  change:
    package.json: |
      { "name": "shop", "scripts": { "test": "echo fine" } }
    src/price.mjs: *fee
leftovers and a review:
  args: [review, --base, main]
  base:
    greenproof.yml: |
      review:
        reviewers: [{ command: [node, reviewer.mjs] }]
      gate: { min_score: 80 }
    reviewer.mjs: |
      await process.stdin.toArray();
      const remark = { severity: 'major', path: 'src/pay.js', line: 6 };
      const findings = [
        { ...remark, category: 'Off by one', quote: 'return  rows[rows.length];', issue: 'Reads past the end' },
        { ...remark, line: 5, quote: 'export function last(rows) {', issue: 'Has no caller' },
      ];
      console.log(JSON.stringify({ findings, score: 40 }));
  change:
    src/pay.js: |
      const apiToken = 'q8Zr4Lw9Tb2Xn7Vk5Jd3';
      const mockOrders = [{ id: 1 }];
      const title = 'Lorem ipsum';
      fetch('http://localhost:3000/pay');
      export function last(rows) {
        return rows[rows.length];
      }
      // TODO: round
      // TODO: round
    notes.txt: |
      <<<<<<< ours
      one
      =======
      two
      >>>>>>> theirs
    test/pay.test.js: |
      test.skip('rounds', () => {});
      test.only('charges', () => {});
