import { posix, resolve } from 'node:path';
import picomatch from 'picomatch';
import { BlockedError } from '../../domain/problem.js';
import { isScenarioFile } from '../../scenarios/load.js';
import { matcherOf } from '../../system/find-files.js';
import { isFile, relativePath } from '../../system/paths.js';

const ENDINGS = ['yml', 'yaml', 'json'];

/** Where a new scenario goes: into the first folder or glob of the suite that would read it. */
export async function newScenarioFile(cwd: string, paths: readonly string[], id: string): Promise<string> {
  for (const path of paths.map((one) => relativePath(cwd, one))) {
    if (isFile(resolve(cwd, path))) continue;
    const isRead = await matcherOf([path]);
    const file = candidates(path, id).find((one) => isScenarioFile(one) && isRead(one));
    if (file) return file;
  }
  throw new BlockedError({
    message: `The suite would not read a new file, since it is only ${paths.join(', ')}`,
    fix: 'Add a folder to "scenarios" in the config.',
  });
}

function candidates(path: string, id: string): string[] {
  const { base, glob } = picomatch.scan(path, { unescape: true });
  if (!glob && isScenarioFile(path)) return [];
  // A glob such as `*.scenario.yml` asks for more than an ending.
  const named = posix.basename(glob).replace('*', id);
  const names = [...ENDINGS.map((ending) => `${id}.${ending}`), ...(picomatch.scan(named).isGlob ? [] : [named])];
  return names.map((name) => posix.join(base, name));
}
