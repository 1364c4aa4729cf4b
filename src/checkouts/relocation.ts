import { delimiter, dirname } from 'node:path';
import { escapePattern } from '../domain/text.js';
import { assetPath } from '../system/assets.js';
import type { Environment } from '../system/environment.js';
import type { Roots } from './dependencies.js';

const NAMES_THE_USERS_REPOSITORY = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|OBJECT_DIRECTORY)$/;

/** Text in which the paths into the working tree lead into the checkout. */
export function relocate(text: string, { original, checkout }: Roots): string {
  return text.replace(new RegExp(`(?<![\\w.-])${escapePattern(original)}(?![\\w.-])`, 'g'), () => checkout);
}

/** Without the variables that git sets for a hook. */
export function withoutRepository(env: Environment): Environment {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !NAMES_THE_USERS_REPOSITORY.test(name)));
}

/** An environment in which imports and commands find the checkout's code, not the working tree's. */
export function relocateEnvironment(env: Environment, roots: Roots): Environment {
  const moved = Object.entries(withoutRepository(env)).map(([name, value = '']) => [name, relocate(value, roots)]);
  const relocated: Record<string, string> = Object.fromEntries(moved);
  const joined = (...lists: (string | undefined)[]): string =>
    [...new Set(lists.flatMap((list) => (list ? list.split(delimiter) : [])))].join(delimiter);
  return {
    ...relocated,
    // A tool that is installed into the working tree is still found there.
    ...(env.PATH !== undefined && { PATH: joined(relocated.PATH, env.PATH) }),
    PYTHONPATH: joined(dirname(assetPath('hosts/checkout/sitecustomize.py')), relocated.PYTHONPATH),
    GREENPROOF_WORKING_TREE: roots.original,
    GREENPROOF_CHECKOUT: roots.checkout,
  };
}
