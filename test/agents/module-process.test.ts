import { chmodSync, copyFileSync, linkSync } from 'node:fs';
import { basename, delimiter } from 'node:path';
import { expect, test } from 'vitest';
import { moduleHostLaunch } from '../../src/agents/processes/module-launch.js';
import { harness, numbers, one, turn } from '../support/harness.js';
import { CLEAN_ENV, project } from '../support/project.js';

// The Windows and macOS jobs of CI run this file too.

const IS_WINDOWS = process.platform === 'win32';
const NAME = basename(process.execPath);

/** A second installation of Node. */
function otherNode() {
  const install = (path) => {
    try {
      linkSync(process.execPath, path);
    } catch {
      copyFileSync(process.execPath, path);
    }
  };
  return project({ [NAME]: install });
}

/** The Node that a `module` agent says it runs on, with this PATH. */
async function nodeOfAgent(...folders) {
  const app = harness([one('a', turn('hi'))], {
    'adapter.mjs':
      "import fs from 'node:fs';\nfs.writeFileSync('node.txt', process.execPath);\nexport default () => ({ send: ({ text }) => text });",
  });
  expect((await app.run(['run'], { env: { PATH: folders.join(delimiter) } })).code).toBe(3);
  return app.read('node.txt');
}

function script(text) {
  const folder = project({ node: `#!/bin/sh\n${text}\n` });
  chmodSync(folder.path('node'), 0o755);
  return folder.folder;
}

test("a module agent runs on the Node of the job's PATH, and on ours where that has none", async () => {
  const other = otherNode();
  expect(await nodeOfAgent(other.folder, CLEAN_ENV.PATH)).toBe(other.path(NAME));
  expect(await nodeOfAgent(project().folder)).toBe(process.execPath);
});

test.skipIf(IS_WINDOWS)(
  'a shim that closes the pipe is looked through, and a Node that is broken or too old is not used',
  async () => {
    const other = otherNode();
    expect(await nodeOfAgent(script(`exec '${other.path(NAME)}' "$@" 3>&-`))).toBe(other.path(NAME));
    for (const text of ['exit 1', `echo 'v16.20.2 ${other.path(NAME)}'`])
      expect(await nodeOfAgent(script(text))).toBe(process.execPath);
  },
);

test('the host answers while it waits to read, for which Windows needs an overlapped pipe', async () => {
  const { stdio, descriptor } = moduleHostLaunch({ cwd: '.', env: {} });
  expect(stdio[descriptor]).toBe('overlapped');
  const late =
    "export default () => ({ send: ({ text }) => new Promise((done) => setTimeout(done, 20, text + ' '.repeat(200_000))) });";
  const app = harness(
    numbers(4).map((n) => one(`s${n}`, turn('one'), turn('two'))),
    { 'adapter.mjs': late },
  );
  expect((await app.run(['confirm'])).code).toBe(0);
});
