import { fromRoot } from '../../../domain/change.js';
import { isManifest } from '../../../domain/file-kinds.js';
import type { VerifyCommand } from '../../../domain/settings.js';
import { followCommand } from '../../../syntax/follow.js';
import { readVersions, treeReader } from '../../../system/git/trees.js';
import type { ExamSplit } from '../../split.js';

/** How runtimes and shells name a package or a program that is not installed. */
const NOT_INSTALLED = [
  /(?:Cannot find (?:package|module|dependency)|No module named|Failed to (?:resolve import|load url)|Could not resolve:?) ["']?([@\w][@\w./-]*)/g,
  /([\w.-]+): (?:command )?not found/g,
  /no required module provides package ([\w./-]+)/g,
];

/** The packages and programs that this output says are not installed. */
export function packagesMissedIn(output: string): string[] {
  return NOT_INSTALLED.flatMap((pattern) => [...output.matchAll(pattern)].map(([, name = '']) => name));
}

/** Whether the base's manifests name one of these packages, and the head's no longer do. */
export async function dropsOneOf(packages: readonly string[], { git, change }: ExamSplit): Promise<boolean> {
  const names = packages.map(packageOf);
  const manifests = names.length > 0 ? change.files.filter(({ before }) => before && isManifest(before.path)) : [];
  const textsOf = async (side: 'before' | 'after'): Promise<Set<string>> => {
    const texts = await readVersions(
      git,
      manifests.map((file) => file[side]),
    );
    return new Set(
      texts
        .join('\n')
        .match(/[@\w][@\w./-]*/g)
        ?.map(packageOf),
    );
  };
  const [old, now] = await Promise.all([textsOf('before'), textsOf('after')]);
  return names.some((name) => old.has(name) && !now.has(name));
}

/** A wrapper such as `cross-env` goes without a step being lost. A linter that goes takes its step along. */
export async function keepsItsSteps({ run }: VerifyCommand, { git, change }: ExamSplit): Promise<boolean> {
  const stepsOn = async (tree: string): Promise<number> =>
    (await followCommand(run, fromRoot(change, '.'), { read: treeReader(git, tree) })).steps.length;
  return (await stepsOn(change.tree)) >= (await stepsOn(change.base));
}

/** Without the path inside it, and in one spelling, since Python's imports have `_` for `-`. */
function packageOf(name: string): string {
  const own = /^@[^/]+\/[^/]+|^[\w-]+\.\w+\/[^/]+\/[^/]+|^[^/]+/.exec(name)?.[0] ?? name;
  return own.toLowerCase().replaceAll('_', '-');
}
