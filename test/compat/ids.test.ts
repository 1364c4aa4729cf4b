import { describe, test } from 'vitest';
import { expectKept, RELEASES } from './releases.js';
import { findingFact, judge, requirementIds } from './samples.js';
import { fieldFacts } from './surface.js';

describe.each(RELEASES)('the ids of $name', (release) => {
  const changes = Object.entries(release.given('changes'));
  const findings = release.json('ids/findings.json');

  test('each requirement keeps its id', async () => {
    const today = await requirementIds(release);
    for (const [file, ids] of Object.entries(release.json('ids/requirements.json'))) expectKept(ids, today[file], file);
  });

  test('each finding keeps its id, and what is printed keeps its fields', async () => {
    const fields = release.json('surface/printed-fields.json');
    const compare = async ([name, change]) => {
      const printed = await judge(change);
      const today = [...printed.findings.map(findingFact), ...fieldFacts(printed, change.args[0])];
      expectKept([...findings[name], ...fields[name]], today, name);
    };
    await Promise.all(changes.map(compare));
  });

  test('waivers of the released ids set their findings aside', async () => {
    const [name, change] = changes.find(([, { args }]) => args[0] === 'review');
    const waivers = findings[name].flatMap((fact) => ['--waive', fact.split(' ')[0]]);
    const printed = await judge(change, waivers);
    expectKept(findings[name], printed.findings.filter(({ waived }) => waived).map(findingFact));
  });
});
