import { delimiter } from 'node:path';
import { escapePattern } from '../domain/text.js';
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

/** An environment in which commands find the checkout's code, not the working tree's. It has no variable of its own. */
export function relocateEnvironment(env: Environment, roots: Roots): Environment {
  const moved = Object.entries(withoutRepository(env)).map(([name, value = '']) => [name, relocate(value, roots)]);
  const relocated: Record<string, string> = Object.fromEntries(moved);
  // A tool that is installed into the working tree is still found there.
  const inWorkingTree = env.PATH?.split(delimiter).filter((folder) => relocate(folder, roots) !== folder) ?? [];
  return inWorkingTree.length > 0
    ? { ...relocated, PATH: [relocated.PATH, ...inWorkingTree].join(delimiter) }
    : relocated;
}
