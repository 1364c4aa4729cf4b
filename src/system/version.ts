import { readFileSync } from 'node:fs';
import { assetPath } from './assets.js';

/** The version of this build. */
export function productVersion(): string {
  const manifest: { version: string } = JSON.parse(readFileSync(assetPath('package.json'), 'utf8'));
  return manifest.version;
}
