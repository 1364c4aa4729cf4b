import { expect, test } from 'vitest';
import { verdictSarif } from '../../src/reports/verdict/sarif.js';

test('the SARIF file has what code scanning requires, also for the rules of reviewers and tools', () => {
  const rules = ['scenario/failed', 'residual/todo', 'review/logic', 'sarif/no-{eval}', 'new/rule'];
  const findings = [...rules, rules[0]].map((rule) => ({ id: rule, rule, priority: 'P0', message: 'Wrong' }));
  const { $schema, runs } = verdictSarif({ findings, problems: [] });
  const described = runs[0].tool.driver.rules;
  const said = { text: expect.stringMatching(/\w+ \w+/) };
  expect($schema).toMatch(/^https:.*sarif-2\.1\.0\.json$/);
  expect(described).toEqual(rules.map((id) => ({ id, shortDescription: said, fullDescription: said, help: said })));
  expect(new Set(described.map(({ fullDescription }) => fullDescription.text)).size).toBe(rules.length);
  expect(described[3].shortDescription.text).toContain('no-{{eval}}');
});
