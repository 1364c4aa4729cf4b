import { isGeneratedPath, isRunnerConfig, isTestFile } from './file-kinds.js';

/** `aside`: examples, benchmarks, fixtures and development tools, which users never run in production. */
export type Place = 'shipped' | 'test' | 'aside' | 'docs' | 'generated';

const GENERATED_MARK = /^\W+.*(?:@generated|DO NOT EDIT|(?:auto-?|automatically |code |file )generated)/i;
const DOCS =
  /(?:^|\/)(?:docs?|documentation|website)\/|\.(?:mdx?|rst|txt|adoc|ipynb)$|(?:^|\/)(?:README|CHANGELOG|CHANGES|NEWS|LICENSE)[^/.]*$/i;
const ASIDE_FOLDER =
  /(?:^|\/)(?:_*(?:examples?|samples?|demos?|bench(?:es|marks?)?|fixtures?|mocks?|stories|playground)|testing|test[-_]?(?:utils?|helpers?|support)|scripts|\.[\w-]+)\//i;
const ASIDE_NAME =
  /(?:^|[/._-])(?:examples?|sample|template|bench(?:mark)?|stories|fixtures?|mocks?|dev|development|local|test|testing|testclient)(?:\.[^/]+)?$|(?:^|\/)(?:(?:vite|webpack|rollup|next|nuxt|astro)\.config\.\w+|(?:docker-)?compose[^/]*\.ya?ml)$/i;
/** In a Java package's path, `example` is a domain's name. */
const JAVA_PACKAGE = /(?<=(?:^|\/)src\/main\/)(?:java|kotlin|scala)\/.*\/|\b(?:com|org|net)\/example\//;

export function placeOf(path: string, lines: readonly string[]): Place {
  if (isGeneratedPath(path) || hasGeneratedMark(lines)) return 'generated';
  const plain = path.replace(JAVA_PACKAGE, '');
  if (DOCS.test(plain)) return 'docs';
  if (/(?:^|\/)(?:testdata|_*fixtures?_*)\//.test(plain)) return 'aside';
  if (isTestFile(plain) || isRunnerConfig(plain)) return 'test';
  return ASIDE_FOLDER.test(plain) || ASIDE_NAME.test(plain) ? 'aside' : 'shipped';
}

export function hasGeneratedMark(lines: readonly string[]): boolean {
  return lines.slice(0, 5).some((line) => GENERATED_MARK.test(line.slice(0, 200)));
}
