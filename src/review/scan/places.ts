import { placeOf } from '../../domain/places.js';
import type { FileDiff } from '../../system/git/diff.js';

export type Language = 'js' | 'python' | 'go' | 'rust' | 'java' | 'c' | 'script';

const LANGUAGES: [Language, RegExp][] = [
  ['js', /\.(?:[cm]?[jt]sx?|vue|svelte)$/i],
  ['python', /\.pyi?$/i],
  ['go', /\.go$/i],
  ['rust', /\.rs$/i],
  ['java', /\.(?:java|kt|scala|groovy)$/i],
  ['c', /\.(?:cs|c|cc|cpp|h|hpp|swift|php|dart)$/i],
  ['script', /\.(?:rb|sh|bash|exs?)$/i],
];

export function languageOf(path: string): Language | undefined {
  return LANGUAGES.find(([, ending]) => ending.test(path))?.[0];
}

/** Whether reviewers are spared a file: by its path, or by a mark that the base had, since a change could mark any. */
export function isGenerated({ path, before }: FileDiff): boolean {
  return placeOf(path, before?.lines ?? []) === 'generated' && !/requirements[^/]*\.txt$/.test(path);
}
