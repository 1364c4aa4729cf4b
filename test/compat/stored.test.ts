import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { expectKept, library, RELEASES } from './releases.js';
import { loadedScenarios, REPAIR, STRICT_REVIEW, shopOf, WRITERS } from './samples.js';
import { fieldFacts, mcpClientIn } from './surface.js';

const REPORTS = 'artifacts/reports';
const idsOf = ({ results }) => results.map(({ scenario_id }) => scenario_id);
const turnsOf = ({ results }) => Object.fromEntries(results.map(({ scenario_id, turns }) => [scenario_id, turns]));

/** Without the times and the ids of calls, which differ from run to run. */
function lastingPartOf(value) {
  return JSON.parse(JSON.stringify(value, (key, field) => (/_ms$|^correlation_id$/.test(key) ? undefined : field)));
}

function expectSameFields(released, today, file) {
  expectKept(fieldFacts(released, file), fieldFacts(today, file));
}

describe.each(RELEASES)('what $name stored', (release) => {
  const failedIds = release.json('stored/run/latest.json').summary.failed_scenario_ids;

  /** The shop, with the reports that these commands of the release left. */
  function shopAfter(...writers) {
    const shop = shopOf(release);
    for (const name of writers) {
      for (const file of WRITERS[name].files)
        shop.write({ [`${REPORTS}/${file}`]: release.text(`stored/${name}/${file}`) });
    }
    return shop;
  }

  test('each form of scenario loads whole', async () => {
    expect(await loadedScenarios(release)).toMatchObject(release.json('stored/scenarios.json'));
  });

  test('each config loads', async () => {
    const { loadScenarios } = await library();
    const configs = release.given('configs');
    const app = project({ ...configs, ...release.given('scenarios') });
    for (const config of Object.keys(configs)) {
      const loading = loadScenarios({ cwd: app.folder, config, scenarios: ['scenarios'] });
      await expect(loading, config).resolves.not.toEqual([]);
    }
  });

  test('status reads the failures of a run', async () => {
    const { code, json } = await shopAfter('run').run(['status', '--json']);
    expect([code, json().failed_scenario_ids]).toEqual([1, failedIds]);
  });

  test('status still takes a confirmation for one of this tree and config', async () => {
    const { json } = await shopAfter('confirm').run(['status', '--json']);
    expect(json()).toMatchObject({ confirmation_status: 'failing', changed: [], failed_scenario_ids: failedIds });
  });

  test.each([
    ['run', REPORTS],
    ['confirm', `${REPORTS}/confirm-latest.json`],
  ])('--failed-from runs what failed in %s, from %s', async (writer, source) => {
    const shop = shopAfter(writer);
    await shop.run(['run', '--failed-from', source, '--report-dir', 'again']);
    expect(idsOf(JSON.parse(shop.read('again/latest.json')))).toEqual(failedIds);
  });

  test('merge joins the shards, with all of their turns', async () => {
    const shop = shopAfter('shard-1', 'shard-2');
    const { code } = await shop.run(['merge']);
    const [whole, merged] = [release.json('stored/confirm/confirm-latest.json'), shop.report('confirm-latest.json')];
    expect([code, turnsOf(merged)]).toMatchObject([1, lastingPartOf(turnsOf(whole))]);
    expectSameFields(whole, merged, 'confirm-latest.json');
  });

  test('import drafts a scenario of each conversation in a report', async () => {
    const shop = shopAfter('run');
    await shop.run(['import', `${REPORTS}/latest.json`, '--out', 'drafts.json']);
    const drafts = release.json('stored/run/latest.json').results.map(({ scenario_id, turns }) => ({
      scenario_id: `${scenario_id}_draft`,
      turns: turns.map(({ user }) => ({ user })),
    }));
    expect(JSON.parse(shop.read('drafts.json'))).toMatchObject(drafts);
  });

  test('the MCP server gives the diagnosis and the handoff', async () => {
    const client = await mcpClientIn(shopAfter('run', 'gate'));
    const ask = async (name) => (await client.callTool({ name, arguments: {} })).structuredContent;
    expect((await ask('get_diagnosis')).failed.map(({ scenario_id }) => scenario_id)).toEqual(failedIds);
    expect((await ask('get_handoff')).handoff).toBe(release.text('stored/gate/handoff.md'));
  });

  test('a killed repair resumes from its best patch', async () => {
    const [shop, scratch] = [shopOf(release), project()];
    const stored = release.json('stored/repair/repair.json');
    for (const file of ['repair.json', 'repair.patch'])
      shop.write({ [`${REPORTS}/${file}`]: release.text(`stored/repair/${file}`) });
    // The killed run had also left its best tree among git's objects.
    shop.git('apply', '--cached', stored.patch);
    expect(shop.git('write-tree')).toBe(stored.best_tree);
    shop.git('read-tree', 'HEAD');

    const resumed = (await shop.run([...REPAIR, '--json'], { env: { CODER_LOG: scratch.path('log') } })).json();
    expect(resumed).toMatchObject({
      status: 'accepted',
      applied: true,
      iterations: [...stored.iterations, { outcome: 'accepted' }],
    });
    expect(scratch.read('log')).toBe('hours\n');
    expectSameFields(stored, shop.report('repair.json'), 'repair.json');
  });

  test('each report that is written today has the released fields, with their types', async () => {
    const compare = async ([name, { args, files }]) => {
      const shop = shopOf(release);
      await shop.run(args, STRICT_REVIEW);
      for (const file of files.filter((one) => one.endsWith('.json')))
        expectSameFields(release.json(`stored/${name}/${file}`), shop.report(file), file);
    };
    await Promise.all(Object.entries(WRITERS).map(compare));
  });
});
