import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { NOTIFICATIONS, RESPONSES } from '../../src/codex/protocol.js';
import { answerRequest, QUESTIONS } from '../../src/codex/server-requests.js';
import { CODEX, call, clientOf, say, scriptedResponses } from '../support/codex.js';
import { CLEAN_ENV, tempFolder } from '../support/project.js';

/** The paths in `ours` that no branch of `theirs` has. */
function unknownFields(ours, theirs, root, path = '') {
  const branches = (schema) => {
    if (schema.$ref) return branches(root.definitions[schema.$ref.split('/').at(-1)]);
    return [schema, ...[schema.anyOf, schema.oneOf, schema.allOf].flatMap((list = []) => list.flatMap(branches))];
  };
  const inner = (pick) => ({ anyOf: branches(theirs).flatMap((branch) => pick(branch) ?? []) });
  return branches(ours).flatMap(({ items, properties = {} }) => [
    ...(items
      ? unknownFields(
          items,
          inner((branch) => branch.items),
          root,
          path,
        )
      : []),
    ...Object.entries(properties).flatMap(([name, field]) => {
      const found = inner((branch) => branch.properties?.[name]);
      return found.anyOf.length > 0 ? unknownFields(field, found, root, `${path}.${name}`) : `${path}.${name}`;
    }),
  ]);
}

test("what the client sends, reads and answers is in the binary's own schema", async () => {
  const folder = tempFolder();
  const env = { ...CLEAN_ENV, CODEX_HOME: tempFolder() };
  execFileSync(CODEX, ['app-server', 'generate-json-schema', '--experimental', '--out', folder], {
    env,
    stdio: 'ignore',
  });
  const read = (...path) => JSON.parse(readFileSync(`${join(folder, ...path)}.json`, 'utf8'));
  const [requests, notifications, questions] = ['ClientRequest', 'ServerNotification', 'ServerRequest'].map((name) =>
    read(name),
  );
  const paramsOf = (root, method) =>
    root.oneOf.find(({ properties }) => properties.method.enum[0] === method)?.properties.params;
  const responseName = (root, method) => paramsOf(root, method).$ref.split('/').at(-1).replace('Params', 'Response');
  const check = (ours, theirs, root, name) => expect(unknownFields(ours, theirs, root, name)).toEqual([]);

  for (const [method, schema] of Object.entries(RESPONSES)) {
    const theirs = read(method === 'initialize' ? 'v1' : 'v2', responseName(requests, method));
    check(z.toJSONSchema(schema), theirs, theirs, method);
  }
  for (const [method, schema] of Object.entries(NOTIFICATIONS)) {
    // This one is sent only on request, and has a file of its own.
    const raw = method.startsWith('raw') && read('v2', 'RawResponseItemCompletedNotification');
    check(z.toJSONSchema(schema), raw || paramsOf(notifications, method), raw || notifications, method);
  }
  const ajv = new Ajv({ strict: false, validateFormats: false });
  for (const method of [...Object.keys(QUESTIONS), 'item/tool/call']) {
    const answers = [(await answerRequest(method, {})).result, QUESTIONS[method]?.yes].filter(Boolean);
    expect(answers.filter((answer) => !ajv.validate(read(responseName(questions, method)), answer))).toEqual([]);
  }

  const model = await scriptedResponses((text) => (text === 'a' ? call('pause', {}) : say('ok')));
  const { client, start, log } = clientOf(model.settings);
  const thread = await start({
    stored: true,
    instructions: 'x',
    tools: [{ name: 'pause', run: () => thread.steer('b') }],
  });
  await thread.run('a');
  for await (const _step of thread.stream('c', { outputSchema: {} })) break;
  await (await thread.fork((await client.readThread(thread.id)).turns[0].id)).close();
  await client.resumeThread();
  const sent = log().filter(({ params }) => params);
  expect(new Set(sent.map(({ operation }) => operation)).size).toBeGreaterThan(11);
  for (const { operation, params } of sent) {
    const fields = { properties: Object.fromEntries(Object.keys(params).map((name) => [name, {}])) };
    check(fields, paramsOf(requests, operation), requests, operation);
    expect(ajv.validate(requests, { id: 1, method: operation, params }), operation).toBe(true);
  }
});
