import { copyFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { assetPath } from '../system/assets.js';
import type { Environment } from '../system/environment.js';
import { isFile } from '../system/paths.js';
import { makeTempFolder, type TempFolder } from '../system/temp-folder.js';
import type { Roots } from './dependencies.js';

/** It redirects nothing, so one serves every run of this process. */
let workingTreeHook: TempFolder | undefined;

/** A folder for `PYTHONPATH`, with a module that leads editable installs from the working tree into the checkout. */
export function makePythonHook({ original, checkout }: Roots): TempFolder {
  const folder = makeTempFolder();
  // The bundle has the module among its hosts, and the source tree has it in this folder.
  const module = ['hosts/checkout', '../checkouts'].map((place) => assetPath(`${place}/sitecustomize.py`)).find(isFile);
  if (module) copyFileSync(module, join(folder.path, 'sitecustomize.py'));
  writeFileSync(join(folder.path, 'roots'), [original, checkout, assetPath('hosts')].join('\0'));
  return folder;
}

/** The hook comes first on the path, in place of the working tree's. */
export function withPythonHook(env: Environment, hook: TempFolder): Environment {
  const others = env.PYTHONPATH ? env.PYTHONPATH.split(delimiter) : [];
  const folders = [hook.path, ...others.filter((folder) => folder !== workingTreeHook?.path)];
  return { ...env, PYTHONPATH: folders.join(delimiter) };
}

/** The working tree's environment with a hook too, so that a check cannot tell a checkout by having one. */
export function likeCheckout(env: Environment): Environment {
  workingTreeHook ??= makePythonHook({ original: '', checkout: '' });
  return withPythonHook(env, workingTreeHook);
}
