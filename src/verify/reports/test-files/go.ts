import { posix } from 'node:path';
import { groupBy } from '../../../domain/lists.js';
import type { RepositoryFiles } from '../repository-files.js';
import { type Locator, matchesIn, onlyOne, remembered } from './locator.js';

/** Go names a test's package. `go.mod` gives its folder, and one of the folder's test files has the function. */
export function goLocator(files: RepositoryFiles): Locator {
  const moduleOf = remembered((goMod) => /^module\s+"?([^\s"]+)/m.exec(files.textOf(goMod))?.[1]);
  const functionsOf = remembered(async (importPath) => {
    const folders = (await files.endingIn('go.mod')).flatMap((goMod) => {
      const module = moduleOf(goMod);
      const isInside = module !== undefined && `${importPath}/`.startsWith(`${module}/`);
      return isInside ? [posix.join(posix.dirname(goMod), importPath.slice(module.length))] : [];
    });
    const sources = (folders.length > 0 ? await files.all() : []).filter(
      (path) => path.endsWith('_test.go') && folders.includes(posix.dirname(path)),
    );
    const functions = sources.flatMap((path) =>
      [...matchesIn(files.textOf(path), /^func ([^\s(]+)\(/gm)].map(([name, line]) => ({
        name,
        place: { path, line },
      })),
    );
    return groupBy(functions, ({ name }) => name);
  });
  return {
    fits: ({ name, classname }) => /^(?:Test|Example|Fuzz|Benchmark)\S*$/.test(name) && /^\S+$/.test(classname),
    async find({ name, classname }) {
      const [parent = ''] = name.split('/', 1);
      return onlyOne((await functionsOf(classname)).get(parent) ?? [])?.place;
    },
  };
}
