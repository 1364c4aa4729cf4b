import { posix } from 'node:path';
import { parse } from 'smol-toml';
import { objectsIn, valueAt } from '../../../domain/json.js';
import type { RepositoryFiles } from '../repository-files.js';
import { type Locator, matchesIn, onlyOne, remembered } from './locator.js';

/** nextest's id of a test binary: `package`, `package::test` or `package::bin/name`. */
const BINARY_ID = /^([\w-]+)(?:::(?:(bin|example|bench)\/)?([\w-]+))?$/;
const FOLDER_OF: Record<string, string> = { test: 'tests', bin: 'src/bin', example: 'examples', bench: 'benches' };

/** nextest names a test's binary and its modules. `Cargo.toml` gives the binary's first file, and the modules lead on. */
export function rustLocator(files: RepositoryFiles): Locator {
  const manifestOf = remembered((path) => parseManifest(files.textOf(path)));
  const functionsIn = remembered((path) => [...matchesIn(files.textOf(path), /\bfn\s+(\w+)/g)]);
  const rootOf = remembered(async (binaryId) => {
    const [, name, kind = 'test', target] = BINARY_ID.exec(binaryId) ?? [];
    const manifests = await files.endingIn('Cargo.toml');
    const path = onlyOne(manifests.filter((one) => valueAt(manifestOf(one), ['package', 'name']) === name));
    if (path === undefined) return undefined;
    const roots = rootsOf(manifestOf(path), kind, target).map((root) => posix.join(posix.dirname(path), root));
    return roots.find((root) => functionsIn(root).length > 0 || files.textOf(root) !== '');
  });
  return {
    fits: ({ name, classname, suites }) =>
      BINARY_ID.test(classname) && suites[0] === classname && /^\w+(?:::\w+)*$/.test(name),
    async find({ name, classname }) {
      const root = await rootOf(classname);
      if (root === undefined) return undefined;
      const modules = name.split('::');
      const own = modules.pop();
      const path = [...moduleFiles(root, modules), root].find((one) => functionsIn(one).length > 0) ?? root;
      const found = functionsIn(path).filter(([fn]) => fn === own);
      return found.length > 0 ? { path, line: onlyOne(found)?.[1] } : undefined;
    },
  };
}

/** The files that Cargo would take for a target's first, in its order. Without a target's name, the library's. */
function rootsOf(manifest: unknown, kind: string, target: string | undefined): string[] {
  const declared =
    target === undefined
      ? valueAt(manifest, ['lib', 'path'])
      : objectsIn(valueAt(manifest, [kind])).find(({ name }) => name === target)?.path;
  if (typeof declared === 'string') return [declared];
  if (target === undefined) return ['src/lib.rs'];
  const usual = [`${FOLDER_OF[kind]}/${target}.rs`, `${FOLDER_OF[kind]}/${target}/main.rs`];
  return kind === 'bin' ? [...usual, 'src/main.rs'] : usual;
}

/** Where the innermost module may be, and then those around it, since a module can stand in its parent's file. */
function moduleFiles(root: string, modules: readonly string[]): string[] {
  return modules.flatMap((_, cut) => {
    const path = posix.join(posix.dirname(root), ...modules.slice(0, modules.length - cut));
    return [`${path}.rs`, `${path}/mod.rs`];
  });
}

function parseManifest(text: string): unknown {
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}
