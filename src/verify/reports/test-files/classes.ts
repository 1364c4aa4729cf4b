import type { RepositoryFiles } from '../repository-files.js';
import { type Locator, nearestTo, remembered } from './locator.js';

const ENDINGS = ['java', 'kt', 'scala', 'groovy', 'cs'];

/** The runners of the JVM and of .NET name a test's class. Its file has the class's name, and declares its package. */
export function classLocator(files: RepositoryFiles): Locator {
  const filesOf = remembered(async (classname) => {
    const steps = classname.split('.');
    const name = steps.pop();
    const named = await Promise.all(ENDINGS.map((ending) => files.endingIn(`${name}.${ending}`)));
    return named.flat().filter((path) => packageOf(files.textOf(path)) === steps.join('.'));
  });
  return {
    fits: ({ classname }) => /^(?:\w+\.)*[A-Z][\w$+]*$/.test(classname),
    async find({ classname }, report) {
      // A nested class is in the file of the class around it.
      const path = nearestTo(report, await filesOf(classname.replace(/[$+].*/, '')));
      return path === undefined ? undefined : { path };
    },
  };
}

function packageOf(source: string): string {
  return /^[ \t]*(?:package|namespace)\s+([\w.]+)/m.exec(source)?.[1] ?? '';
}
