import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The path of a file that the build puts into `dist/` beside the bundle. */
export function assetPath(name: string): string {
  // Written so that the bundler cannot work the path out, since it would copy and rename what it finds there.
  return resolve(...[dirname(fileURLToPath(import.meta.url)), name]);
}
