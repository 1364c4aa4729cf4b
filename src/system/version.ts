import { existsSync, readFileSync } from 'node:fs';
import { assetPath } from './assets.js';

/** The version of this build. */
export function productVersion(): string {
  // The bundle has a manifest beside it; code that runs from the source tree has the project's.
  const bundled = assetPath('package.json');
  const file = existsSync(bundled) ? bundled : assetPath('../../package.json');
  const manifest: { version: string } = JSON.parse(readFileSync(file, 'utf8'));
  return manifest.version;
}
